//! What a crash means, by its last message, or by the rune or arm at its place.

/// What to look for, what happened, and what to do.
pub(super) type Advice = (&'static str, &'static str, &'static str);

/// By the last line of the trace.
pub(super) const BY_MESSAGE: &[Advice] = &[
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
pub(super) const BY_RUNE: &[Advice] = &[
    ("!!", "this reached `!!`, which always crashes", TRACE_IT),
    ("?>", "the test of this `?>` is false", TRACE_IT),
    ("?<", "the test of this `?<` is true", TRACE_IT),
    (
        ";;",
        "this value does not have the mold's shape",
        "`((soft mold) value)` gives `~` instead of crashing",
    ),
    (
        ".*",
        "this Nock formula crashed",
        "check that each axis that it reads is in its subject; `mack` gives `~` instead of crashing",
    ),
];

/// By the first name in the code at the place.
pub(super) const BY_ARM: &[Advice] = &[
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
        "it is spelled as the literal is, as in '1.000' or '~zod'; `slaw` gives `~` instead of crashing",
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
        "stab",
        "the text is not a path",
        "a path starts with `/`, as in '/a/b'",
    ),
    (
        "cue",
        "this atom is not a jammed noun",
        "`cue` reads only what `jam` wrote",
    ),
];

/// How the code of a mold begins.
pub(super) const MOLD_STARTS: &[&str] = &[
    "$%", "$:", "$?", "$@", "$^", "$|", "$&", "$<", "$>", "?(", "^:", "@", ",",
];

pub(super) const WRONG_SHAPE: Advice = (
    "",
    "this mold was given a noun of another shape",
    "`((soft mold) value)` gives `~` instead of crashing",
);

pub(super) const NO_SUCH_PART: Advice = (
    "",
    "this reads the head or tail of an atom",
    "only a cell has parts; test for one with `?^`, or for the end of a list with `?~`",
);

pub(super) const TRACE_IT: &str = "put `~|  value` above it to see a value in the trace";

/// The mold builders whose molds people call.
pub(super) const MOLD_BUILDERS: &[&str] = &["list", "unit", "set", "map", "pair", "tape", "path"];

/// The arms of `dejs:format`.
pub(super) const DECODERS: &[&str] = &[
    "ar", "as", "at", "bo", "cu", "di", "mu", "ne", "ni", "no", "nu", "of", "om", "op", "ot", "ou",
    "pa", "sa", "se", "so", "su",
];

pub(super) const WRONG_JSON: Advice = (
    "",
    "the JSON does not have the shape that this decoder reads",
    "a key that is missing, or a value of another kind, crashes; `dejs-soft:format` gives `~` instead",
);
