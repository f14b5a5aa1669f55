//! What the built-in library means for a verdict: its names, and a layout that is not a ship's.

use std::collections::HashSet;
use std::sync::LazyLock;

use session::Session;

use crate::pattern::pattern;
use crate::syntax::{Reach, Through};

/// Whether the arms lie at other axes than a ship's, and have other code. Every allowance for the
/// library's layout hangs on this.
fn has_own_layout() -> bool {
    !engine::has_kernel()
}

static ARMS: LazyLock<HashSet<&str>> =
    LazyLock::new(|| engine::library_arms().map(|arm| arm.wing).collect());

pub(crate) fn has_arm(name: &str) -> bool {
    ARMS.contains(name)
}

/// Whether a name may be a slip for an arm's.
pub(crate) fn resembles_arm(name: &str) -> bool {
    let ends = |word: &str| {
        (
            word.bytes().next(),
            word.as_bytes().get(1).copied(),
            word.bytes().last(),
        )
    };
    ARMS.iter().any(|arm| {
        let slips = if ends(arm) == ends(name) { 2 } else { 1 };
        arm.len().abs_diff(name.len()) <= slips && strsim::osa_distance(arm, name) <= slips
    })
}

/// How much of the library's insides a value may show.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Exposure {
    #[default]
    None,
    /// The axes of the arms that a formula calls.
    Calls,
    /// An arm's code.
    Battery,
    Anything,
}

/// What a reach shows of the library. It asks the session whether the value is a core built on it.
pub(crate) fn exposure(reach: &Reach, is_own: bool, session: &mut Session) -> Exposure {
    if !has_own_layout() || session.is_waiting() {
        return Exposure::None;
    }
    let core = session.answer(&format!("-:!>({})", reach.wing.join(":")));
    if !shows_core(&core.output) {
        return Exposure::None;
    }
    let is_layer = reach.wing[0].starts_with("..");
    match (reach.through, &reach.steps[..]) {
        (Through::Value | Through::Noun, [true, false, ..]) if !is_layer => Exposure::None,
        (Through::Value | Through::Noun, [false, ..]) if is_own => Exposure::Calls,
        // The page's own core has the page's values first in its context.
        (Through::Value, _) if is_own && !is_layer => Exposure::None,
        (Through::Value, [false]) => Exposure::Battery,
        // The comparison of cores already allows for their context.
        (Through::Value, [] | [true]) if !is_layer => Exposure::None,
        (Through::Vase, [false]) if is_own => Exposure::None,
        // Deep in a product's type lies the source of the arm that gave it.
        (Through::Product, [false, _, _, ..]) if !is_own => Exposure::Anything,
        (Through::Product, _) => Exposure::None,
        _ => Exposure::Anything,
    }
}

/// Whether the output prints a core that has the library in it.
pub(crate) fn shows_core(output: &[String]) -> bool {
    let innermost = pattern!(r"[0-9][.|?&*][a-z]{3}\s+%1[0-9]{2}\s*>");
    has_own_layout()
        && output.iter().any(|it| it.contains("%1"))
        && innermost.is_match(&output.join(" "))
}

/// Whether the output has a formula that reaches the library, far down the tail of its subject.
pub(crate) fn shows_call(output: &[String]) -> bool {
    let is_call = |pair: &[String]| pair[0] == "0" && is_far_tail(&pair[1]);
    has_own_layout() && numbers(output).windows(2).any(is_call)
}

/// Whether two outputs have the same formula, but for where the library and its arms lie.
pub(crate) fn differ_in_axes(page: &[String], printed: &[String]) -> bool {
    let (shown, said) = (numbers(page), numbers(printed));
    let is_axis = |at: usize| match at.checked_sub(1).map(|it| said[it].as_str()) {
        Some("9") => true,
        Some("0") => is_far_tail(&said[at]) && is_far_tail(&shown[at]),
        _ => false,
    };
    shown.len() == said.len()
        && shown != said
        && (0..said.len()).all(|at| shown[at] == said[at] || is_axis(at))
}

fn numbers(lines: &[String]) -> Vec<String> {
    let found = lines
        .iter()
        .flat_map(|it| pattern!(r"\b[0-9][0-9.]*").find_iter(it));
    found.map(|it| it.as_str().replace('.', "")).collect()
}

fn is_far_tail(axis: &str) -> bool {
    let axis = axis.parse::<u128>().unwrap_or(0);
    axis >= 15 && axis.count_zeros() == axis.leading_zeros()
}
