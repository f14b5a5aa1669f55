//! Turns the raw frames of a crash into tanks (`+mook`).

use nock::{Crash, Error};
use noun::aura::{self, Coin};
use noun::limits::{self, Stop};
use noun::{Atom, Noun};
use pretty::Tank;

use crate::natives::kernel::run_without_scry;

/// A longer trace keeps only this many frames at each end.
const FRAMES_AT_EACH_END: usize = 512;

/// A tank for each frame of a crash, innermost first.
pub fn trace_tanks(crash: &Crash) -> Result<Vec<Tank>, Stop> {
    let trace = &crash.trace;
    let skipped = trace.len().saturating_sub(2 * FRAMES_AT_EACH_END);
    let (inner, outer) = trace.split_at(FRAMES_AT_EACH_END.min(trace.len()));
    let mut tanks = inner
        .iter()
        .map(frame_tank)
        .collect::<Result<Vec<_>, _>>()?;
    if skipped > 0 {
        let count = atom_text("ud", &Atom::from(skipped as u64))?;
        tanks.push(Tank::leaf(format!("[skipped {count} frames]")));
    }
    for frame in &outer[skipped..] {
        tanks.push(frame_tank(frame)?);
    }
    Ok(tanks)
}

fn frame_tank((tag, clue): &(Atom, Noun)) -> Result<Tank, Stop> {
    limits::check()?;
    let tag = tag.to_bytes();
    let tank = match (tag.as_slice(), clue.as_atom()) {
        (b"mean" | b"lose", Some(text)) => Some(Tank::leaf(text.to_bytes())),
        (b"mean", None) => message_tank(clue)?,
        (b"hunk", _) => clue.tail().and_then(path_tank),
        (b"spot", _) => spot_tank(clue)?,
        (b"hand", _) => Some(Tank::leaf(atom_text("p", &u64::from(clue.mug()).into())?)),
        _ => None,
    };
    Ok(tank.unwrap_or_else(|| Tank::leaf([b"mook.", tag.as_slice()].concat())))
}

/// The tank that a trap gives.
fn message_tank(trap: &Noun) -> Result<Option<Tank>, Stop> {
    match run_without_scry(trap.clone(), trap.head().unwrap_or(trap)) {
        Ok(tank) => match Tank::from_noun(&tank) {
            Err(pretty::Error::Stop(stop)) => Err(stop),
            decoded => Ok(decoded.ok()),
        },
        Err(Error::Stop(stop)) => Err(stop),
        Err(_) => Ok(Some(Tank::leaf("####"))),
    }
}

pub(crate) fn path_tank(path: &Noun) -> Option<Tank> {
    let mut segments = path.items();
    let leaves = segments
        .by_ref()
        .map(|segment| Some(Tank::leaf(segment.as_atom()?.to_bytes())));
    let leaves = leaves.collect::<Option<_>>()?;
    segments
        .rest()
        .is_null()
        .then(|| Tank::rose("/", "/", "", leaves))
}

fn spot_tank(spot: &Noun) -> Result<Option<Tank>, Stop> {
    let Some(path) = spot.head().and_then(path_tank) else {
        return Ok(None);
    };
    let mut numbers = Vec::new();
    for axis in [12, 13, 14, 15] {
        match spot.at(axis).and_then(Noun::as_atom) {
            Some(number) => numbers.push(atom_text("ud", number)?),
            None => return Ok(None),
        }
    }
    let range = format!(
        "<[{}].[{}]>",
        numbers[..2].join(" "),
        numbers[2..].join(" ")
    );
    Ok(Some(Tank::rose(":", "", "", vec![path, Tank::leaf(range)])))
}

fn atom_text(aura: &str, value: &Atom) -> Result<String, Stop> {
    aura::print(&Coin::Dime(aura.into(), value.clone()))
}
