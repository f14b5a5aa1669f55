//! A sentence and a hint for a crash at run time, from its trace and the code at its place.

use noun::limits::Stop;
use rune::ast::Span;

use crate::answer::Kind;
use crate::failure::Failure;
use crate::{lexer, sources};

/// What to look for, what happened, and what to do.
type Advice = (&'static str, &'static str, &'static str);

/// By the last line of the trace.
const BY_MESSAGE: &[Advice] = &[
    (
        "decrement-underflow",
        "This takes one from zero, and atoms do not go below zero.",
        "Test for zero first: ?:  =(0 n).",
    ),
    (
        "subtract-underflow",
        "This subtracts a larger number from a smaller one, and atoms do not go below zero.",
        "Compare the two with gte first, or use signed numbers: (dif:si --1 --2).",
    ),
    (
        "divide-by-zero",
        "This divides by zero.",
        "Test the divisor first: ?:  =(0 b).",
    ),
    (
        "snag-fail",
        "This asks for an item past the end of the list.",
        "Items count from 0, so the last is at (dec (lent list)).",
    ),
    (
        "need",
        "This opens a unit that is empty.",
        "Test the unit with ?~ first, or give a default: (fall unit default).",
    ),
    (
        "syntax error",
        "A parser did not match all of its text; the pair in braces is the line and column where it stopped.",
        "rush and rust give ~ where rash and scan crash.",
    ),
    (
        "nest-fail",
        "A type checked at run time did not fit.",
        "!< and slam compare a vase's type with the one they need; -.vase shows it.",
    ),
];

/// By how the code at the place begins.
const BY_RUNE: &[Advice] = &[
    (
        "!!",
        "This reached !!, which always crashes.",
        "Put ~|  value above it to see a value in the trace.",
    ),
    (
        "?>",
        "This assertion is false.",
        "?> goes on only if its test is %.y. Put ~|  value above it to see a value in the trace.",
    ),
    (
        "?<",
        "This assertion is true, and ?< needs it false.",
        "?< goes on only if its test is %.n. Put ~|  value above it to see a value in the trace.",
    ),
    (
        ";;",
        "This value does not have the mold's shape.",
        "((soft mold) value) gives ~ instead of crashing.",
    ),
    (
        ".*",
        "This Nock formula crashed.",
        "Check that each axis it reads is in its subject; mack gives ~ instead of crashing.",
    ),
];

/// By the first name in the code at the place.
const BY_ARM: &[Advice] = &[
    (
        "got",
        "The map has no such key.",
        "get gives a unit instead of crashing, and gut takes a default.",
    ),
    (
        "jab",
        "The map has no such key.",
        "Test for the key with has first.",
    ),
    (
        "need",
        "This opens a unit that is empty.",
        "Test the unit with ?~ first, or give a default: (fall unit default).",
    ),
    (
        "slav",
        "The text is not an atom of that aura.",
        "slaw gives ~ instead of crashing. Numbers from 1.000 up need their dots.",
    ),
    (
        "rear",
        "The list is empty, so it has no last item.",
        "Test the list with ?~ first.",
    ),
    (
        "gulf",
        "The range starts above its end.",
        "gulf counts upwards; flop the result to count down.",
    ),
    (
        "cue",
        "This atom is not a jammed noun.",
        "cue reads only what jam wrote.",
    ),
];

const OTHERWISE: Advice = (
    "",
    "This crashed while it ran.",
    "A mold crashes on a noun of another shape, and a gate on a sample that it refuses. ~&  value prints a value on the way.",
);

pub(crate) fn failure(crash: &nock::Crash) -> Result<Failure, Stop> {
    let mut tanks = prelude::trace_tanks(crash)?;
    tanks.reverse();
    let last_line = tanks
        .last()
        .map(pretty::flat)
        .transpose()?
        .unwrap_or_default();
    let place = crash
        .site
        .and_then(|site| sources::locate(Span::from_site(site)));
    let code = place.as_ref().map_or("", |place| place.marked());
    let arm = lexer::words(code).next();
    let (_, message, hint) = (BY_MESSAGE.iter().find(|advice| advice.0 == last_line))
        .or_else(|| BY_RUNE.iter().find(|advice| code.starts_with(advice.0)))
        .or_else(|| BY_ARM.iter().find(|advice| Some(advice.0) == arm))
        .unwrap_or(&OTHERWISE);
    let mut failure = Failure::new(Kind::Crash, *message).hint(*hint);
    failure.problem.place = place;
    Ok(Failure { tanks, ..failure })
}
