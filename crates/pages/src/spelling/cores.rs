//! Printed cores, whose letters and context differ from ship to ship.

use std::ops::Range;

use super::types::same_type;
use crate::layout::outline;
use crate::pattern::pattern;
use crate::shape::Nesting;

/// A core with this many arms is taken for the library's, whose counts differ from a ship's.
const LIBRARY_ARMS: usize = 5;

struct Core<'a> {
    span: Range<usize>,
    arms: usize,
    variance: &'a str,
    /// What follows the letters.
    payload: &'a str,
}

/// The cores that are not inside another.
fn cores(text: &str) -> impl Iterator<Item = Core<'_>> {
    let mut from = 0;
    std::iter::from_fn(move || {
        let found = pattern!(r"<\s*([0-9]+)([.|?&*])[a-z]{3}\b").captures_at(text, from)?;
        let head = found.get(0)?;
        let mut depth = 0;
        let length = text[head.start()..].find(|character| {
            depth += i32::from(character == '<') - i32::from(character == '>');
            depth == 0
        });
        from = length.map_or(text.len(), |length| head.start() + length + 1);
        Some(Core {
            span: head.start()..from,
            arms: found[1].parse().unwrap_or(LIBRARY_ARMS).min(LIBRARY_ARMS),
            variance: found.get(2)?.as_str(),
            payload: &text[head.end()..from],
        })
    })
}

/// The text with each core reduced to its number of arms and its variance.
pub(crate) fn without_cores(text: &str) -> String {
    let (mut result, mut copied) = (String::new(), 0);
    for core in cores(text) {
        let (before, variance) = (
            &text[copied..core.span.start],
            core.variance.replace('*', "."),
        );
        result += &format!("{before}<{}{variance}>", core.arms);
        copied = core.span.end;
    }
    result + &text[copied..]
}

/// Whether the cores of two texts have the same samples, where both show one.
pub(super) fn same_samples(page: &str, printed: &str) -> bool {
    let (page, printed) = (outline(page), outline(printed));
    cores(&page).zip(cores(&printed)).all(|(shown, said)| {
        let samples = sample(&shown).zip(sample(&said));
        samples.is_none_or(|(shown, said)| same_type(&shown, &said))
    })
}

/// The head of the payload, unless that is Dojo's subject or is cut short.
fn sample(core: &Core) -> Option<String> {
    let payload = without_cores(core.payload.trim_start().strip_prefix(['[', '{'])?);
    let mut nesting = Nesting::default();
    let end = payload.find(|character| {
        nesting.read(character);
        character == ' ' && !nesting.is_open()
    })?;
    let sample = &payload[..end];
    // A face alone has lost its value to the layout.
    let is_no_sample = pattern!(r"\bhelp[=/]@t|\bour[=/]@p now|\.{3}|…|\A[a-z][a-z0-9-]*\z");
    (!is_no_sample.is_match(sample)).then(|| sample.to_string())
}
