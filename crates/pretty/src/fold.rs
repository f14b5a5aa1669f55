//! Shortens a long tank by leaving out the context of each core in it.

use noun::limits::with_stack;

use crate::tank::{CELL, Kind, Marks, Tank};
use crate::types::CORE;

/// A tank of up to this many bytes fills a dozen lines or so, and is left as it is.
const SHORT: usize = 1000;

/// The tank with `...` for the context of each core, if it is long and that makes it shorter.
pub fn fold_cores(tank: &Tank) -> Option<Tank> {
    let folded = (tank.width() > SHORT).then(|| fold(tank))?;
    (folded.width() < tank.width()).then_some(folded)
}

fn fold(tank: &Tank) -> Tank {
    let Kind::Group(marks, items) = tank.kind() else {
        return tank.clone();
    };
    let items = match &items[..] {
        [label, payload] if is(marks, &CORE) => vec![label.clone(), sample_of(payload)],
        [label, _, ..] if is(marks, &CORE) => vec![label.clone(), Tank::leaf("...")],
        _ => with_stack(|| items.iter().map(fold).collect()),
    };
    Tank::new(Kind::Group(marks.clone(), items))
}

fn sample_of(payload: &Tank) -> Tank {
    match payload.kind() {
        Kind::Group(marks, items) if is(marks, &CELL) && !items.is_empty() => {
            let sample = match with_stack(|| fold(&items[0])) {
                sample if sample.width() <= SHORT => sample,
                _ => Tank::leaf("..."),
            };
            Tank::group(&CELL, vec![sample, Tank::leaf("...")])
        }
        Kind::Group(..) => Tank::leaf("..."),
        _ => payload.clone(),
    }
}

fn is(marks: &Marks, kind: &Marks) -> bool {
    marks.open == kind.open && marks.close == kind.close
}
