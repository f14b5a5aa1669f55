//! Each `%fast` label that has a jet, with the arm of the built-in library that does the same job.
//!
//! A label is here if that arm is quicker than the kernel's Hoon, or if a ship's jet answers
//! otherwise than the Hoon would.

use nock::Error;
use nock::jets::{DOOR_SAMPLE, Outcome};
use noun::Noun;

use super::twin::{OnCrash, SAMPLE, Twin};

pub(super) struct Entry {
    /// The last segment of the label.
    pub(super) name: &'static str,
    pub(super) twin: &'static Twin,
    pub(super) run: fn(&[&Noun]) -> Outcome,
}

/// Each entry is a name, then the name of its twin in `$context` if that differs. A jet is a plain
/// function, so each needs its own.
macro_rules! entries {
    (@twin $name:literal) => { $name };
    (@twin $name:literal $twin:literal) => { $twin };
    ($axes:expr, $on_crash:ident $context:literal: $($name:literal $(= $twin:literal)?)*) => {
        &[$({
            const WING: &str = concat!(entries!(@twin $name $($twin)?), $context);
            static TWIN: Twin = Twin::new(WING, $axes, OnCrash::$on_crash);
            Entry { name: $name, twin: &TWIN, run: |arguments| TWIN.run(arguments) }
        }),*]
    };
}

macro_rules! gates {
    ($($entries:tt)*) => { entries!(&[SAMPLE], $($entries)*) };
}

/// Gates that also depend on the sample of the core that holds them.
macro_rules! door {
    ($($entries:tt)*) => { entries!(&[DOOR_SAMPLE, SAMPLE], $($entries)*) };
}

macro_rules! floats {
    ($context:literal) => {
        door!(Decline $context: "add" "sub" "mul" "div" "fma" "sqt" "lth" "lte" "equ" "gte" "gth")
    };
}

/// The label of a core in Arvo, Lull or Zuse.
macro_rules! hex {
    ($rest:literal) => {
        concat!("one/two/tri/qua/pen/hex", $rest)
    };
}

/// A ship's `+need` crashes without the line that its Hoon has. It is too brief to bear a second call.
const NEED: Entry = {
    static TWIN: Twin = Twin::new("need", &[SAMPLE], OnCrash::Fail);
    Entry {
        name: "need",
        twin: &TWIN,
        run: |unit| Ok(unit[0].tail().ok_or_else(Error::crash)?.clone()),
    }
};

/// Entries by the label of their parent.
#[rustfmt::skip]
pub(super) static GROUPS: &[(&str, &[Entry])] = &[
    ("one", gates!(Fail "": "add" "dec" "div" "dvr" "gte" "gth" "lte" "lth" "mod" "mul" "sub" "peg")),
    ("one/two", &[NEED]),
    ("one/two", gates!(Fail "":
        "flop" "lent" "reap" "scag" "slag" "snag" "sort" "weld" "welp" "zing"
        "bex" "can" "cat" "cut" "end" "fil" "lsh" "met" "rap" "rep" "rev" "rip" "rsh" "swp"
        "con" "dis" "mix" "muk" "mug" "aor" "dor" "gor" "mor" "pow" "cue" "jam")),
    ("one/two/in", door!(Fail ":in": "del" "gas" "has" "put")),
    ("one/two/by", door!(Fail ":by": "del" "gas" "get" "put")),
    ("one/two/tri", gates!(Decline "": "shay" "shal")),
    ("one/two/tri/sha", gates!(Decline ":sha": "sha1" = "sha-1l")),
    ("one/two/tri/ob", gates!(Decline ":ob": "fein" "fynd")),
    ("one/two/tri/rh", floats!(":rh")),
    ("one/two/tri/rs", floats!(":rs")),
    ("one/two/tri/rd", floats!(":rd")),
    ("one/two/tri/rq", floats!(":rq")),
    ("one/two/tri/qua", gates!(Decline "": "trip" "scot" "scow" "slaw")),
    ("one/two/tri/qua/po", gates!(Decline ":po": "ins" "ind" "tos" "tod")),
    // The Hoon of `+bend` crashes where its gate refuses a pair.
    ("one/two/tri/qua/bend", door!(Fail ":bend": "fun" = "$")),
    // That of `+stir` parses its text once more for a type, at each level of nesting.
    ("one/two/tri/qua/stir", door!(Fail ":stir": "fun" = "$")),
    // Before Hoon 136, `+mole` and `+mule` had no door.
    ("one/two/tri/qua", gates!(Fail "": "mink" "mole" "mule")),
    ("one/two/tri/qua/vi", door!(Fail ":vi": "mole" "mule")),
    ("one/two/tri/qua/pen", gates!(Decline "": "sell" "vest")),
    ("one/two/tri/qua/pen/ut", door!(Fail ":ut": "crop" "fish" "fuse" "mint" "nest" "peek" "play" "redo")),
    (hex!(""), gates!(Fail "":
        "leer" = "to-wain:format" "loss" = "loss:differ" "lune" = "lune:unix:userlib")),
    (hex!("/json"), gates!(Decline ":json:html": "de" "en")),
    (hex!("/mimes/base16"), gates!(Decline ":base16:mimes:html": "en")),
    (hex!("/checksum/adler"), gates!(Decline ":adler:checksum": "adler32")),
    (hex!("/checksum/crc"), gates!(Decline ":crc:checksum": "crc32")),
    (hex!("/kecc"), gates!(Decline ":keccak:crypto":
        "k224" = "keccak-224" "k256" = "keccak-256" "k384" = "keccak-384" "k512" = "keccak-512")),
    (hex!("/ripemd"), gates!(Decline ":ripemd:crypto": "ripemd160" = "ripemd-160")),
    (hex!("/blake"), gates!(Decline ":blake:crypto": "blake2b")),
    (hex!("/blake/blake3-impl/blake3"), gates!(Decline ":blake3:blake:crypto": "hash")),
    (hex!("/chacha"), gates!(Decline ":chacha:crypto": "crypt" "xchacha")),
    (hex!("/scr"), gates!(Decline ":scr:crypto": "hsl")),
    (hex!("/coed/ed"), gates!(Decline ":ed:crypto":
        "point-neg" "point-add" "scalarmult" "scalarmult-base" "slar")),
    (hex!("/aes/ecba"), door!(Decline ":ecba:aes:crypto": "en" "de")),
    (hex!("/aes/ecbb"), door!(Decline ":ecbb:aes:crypto": "en" "de")),
    (hex!("/aes/ecbc"), door!(Decline ":ecbc:aes:crypto": "en" "de")),
    (hex!("/aes/cbca"), door!(Decline ":cbca:aes:crypto": "en" "de")),
    (hex!("/aes/cbcb"), door!(Decline ":cbcb:aes:crypto": "en" "de")),
    (hex!("/aes/cbcc"), door!(Decline ":cbcc:aes:crypto": "en" "de")),
    (hex!("/aes/ctra"), door!(Decline ":ctra:aes:crypto": "en")),
    (hex!("/aes/ctrb"), door!(Decline ":ctrb:aes:crypto": "en")),
    (hex!("/aes/ctrc"), door!(Decline ":ctrc:aes:crypto": "en")),
];
