//! A sentence and a hint for a crash at run time, from its trace and the code at its place.

use noun::limits::Stop;
use pretty::Tank;
use rune::ast::Span;

use crate::diagnostic::{Diagnostic, Kind};
use crate::{lexer, texts};

/// What to look for, what happened, and what to do.
type Advice = (&'static str, &'static str, &'static str);

/// By the last line of the trace.
const BY_MESSAGE: &[Advice] = &[
    (
        "decrement-underflow",
        "this takes one from zero, and atoms do not go below zero",
        "test for zero first, as in `?:  =(0 n)`",
    ),
    (
        "subtract-underflow",
        "this subtracts a number from a smaller one, and atoms do not go below zero",
        "compare the two with `gte` first, or use signed numbers, as in `(dif:si --1 --2)`",
    ),
    (
        "divide-by-zero",
        "this divides by zero",
        "test the divisor first, as in `?:  =(0 b)`",
    ),
    (
        "syntax error",
        "a parser did not match all of its text",
        "the pair in braces is the line and column where it stopped; `rush` and `rust` give `~` instead of crashing",
    ),
    (
        "nest-fail",
        "a type that is checked at run time does not fit",
        "`!<` and `slam` compare a vase's type with the one they need; `-.vase` shows it",
    ),
];

/// By how the code at the place begins.
const BY_RUNE: &[Advice] = &[
    ("!!", "this reached `!!`, which always crashes", TRACE_IT),
    ("?>", "the test of this `?>` is false", TRACE_IT),
    ("?<", "the test of this `?<` is true", TRACE_IT),
    (
        ";;",
        "this value does not have the mold's shape",
        "`((soft mold) value)` gives `~` instead of crashing",
    ),
    (
        "!<",
        "the vase's type does not fit this structure",
        "`-.vase` shows its type",
    ),
    (
        ".*",
        "this Nock formula crashed",
        "check that each axis that it reads is in its subject; `mack` gives `~` instead of crashing",
    ),
];

/// By the first name in the code at the place.
const BY_ARM: &[Advice] = &[
    (
        "got",
        "the map has no such key",
        "`get` gives a unit instead of crashing, and `gut` takes a default",
    ),
    (
        "jab",
        "the map has no such key",
        "test for the key with `has` first",
    ),
    (
        "need",
        "this opens a unit that is empty",
        "test the unit with `?~` first, or give a default with `fall`",
    ),
    (
        "snag",
        "this asks for an item past the end of the list",
        "items count from 0, so the last is at `(dec (lent a))`",
    ),
    (
        "slav",
        "the text is not an atom of that aura",
        "`slaw` gives `~` instead of crashing; numbers from 1.000 up need their dots",
    ),
    (
        "rear",
        "the list is empty, so it has no last item",
        "test the list with `?~` first",
    ),
    (
        "gulf",
        "the range starts above its end",
        "`gulf` counts upwards; `flop` the result to count down",
    ),
    (
        "slap",
        "the Hoon given to `slap` does not compile, or crashes",
        "its names are looked up in the vase, and not among the bindings",
    ),
    (
        "cue",
        "this atom is not a jammed noun",
        "`cue` reads only what `jam` wrote",
    ),
];

/// How the code of a mold begins.
const MOLD_STARTS: &[&str] = &[
    "$%", "$:", "$?", "$@", "$^", "$|", "$&", "$<", "$>", "?(", "^:", "@", ",",
];

const WRONG_SHAPE: Advice = (
    "",
    "this mold was given a noun of another shape",
    "`((soft mold) value)` gives `~` instead of crashing",
);

const NO_SUCH_PART: Advice = (
    "",
    "this reads the head or tail of an atom",
    "only a cell has parts; test for one with `?^`, or for the end of a list with `?~`",
);

const TRACE_IT: &str = "put `~|  value` above it to see a value in the trace";

const OTHERWISE: Advice = (
    "",
    "this crashed while it ran",
    "a mold crashes on a noun of another shape, and a gate on a sample that it refuses; `~&  value` prints a value on the way",
);

/// The lines of the crash's trace, in the order in which they print, and its cause.
pub(crate) fn explain(crash: &nock::Crash) -> Result<(Vec<Tank>, Diagnostic), Stop> {
    let mut tanks = prelude::trace_tanks(crash)?;
    tanks.reverse();
    let last_line = tanks
        .last()
        .map(pretty::flat)
        .transpose()?
        .unwrap_or_default();
    let place = crash
        .site
        .and_then(|site| texts::locate(Span::from_site(site)));
    let code = place.as_ref().map_or("", |place| place.marked());
    let arm = lexer::words(code).next();
    let (_, message, hint) = (BY_MESSAGE.iter().find(|advice| advice.0 == last_line))
        .or_else(|| BY_RUNE.iter().find(|advice| code.starts_with(advice.0)))
        .or_else(|| is_positional(code).then_some(&NO_SUCH_PART))
        .or_else(|| BY_ARM.iter().find(|advice| Some(advice.0) == arm))
        .or_else(|| {
            let is_mold = MOLD_STARTS.iter().any(|start| code.starts_with(start));
            is_mold.then_some(&WRONG_SHAPE)
        })
        .unwrap_or(&OTHERWISE);
    let diagnostic = Diagnostic {
        hint: Some((*hint).to_owned()),
        place,
        ..Diagnostic::new(Kind::Crash, *message)
    };
    Ok((tanks, diagnostic))
}

/// Whether code is a wing such as `-.a` or `+6`, which calls nothing.
fn is_positional(code: &str) -> bool {
    let wing = code.split(':').next().unwrap_or_default();
    let is_step = |limb: &str| {
        matches!(
            limb.as_bytes(),
            [b'-' | b'+', ..] | [b'&' | b'|', b'0'..=b'9', ..]
        )
    };
    !wing.contains(['(', ' ', '\n', '$']) && wing.split('.').any(is_step)
}
