//! Each `%fast` label that we know, with the arm of the built-in library that does the same job.
//!
//! A label is here only if that arm is quicker than the kernel's Hoon: it is Rust, or leads to Rust.

use nock::jets::{DOOR_SAMPLE, Outcome};
use noun::Noun;

use super::stand_in::{call, or_decline, or_fail};

const SAMPLE: u64 = 6;

/// The axes of a jet's arguments, and its function.
type StandIn = (&'static [u64], fn(&[&Noun]) -> Outcome);

pub(super) struct Entry {
    /// The last segment of the label.
    pub(super) name: &'static str,
    pub(super) wing: &'static str,
    /// A call of the built-in gate, for when that has no jet of its own to lend.
    pub(super) stand_in: Option<StandIn>,
}

/// Gates whose built-in twins have jets, under the same names.
macro_rules! jets {
    ($context:literal: $($name:ident)*) => {
        &[$(Entry {
            name: stringify!($name),
            wing: concat!(stringify!($name), $context),
            stand_in: None,
        }),*]
    };
}

/// Gates that call their built-in twins. Each is its name, then its twin's if that differs.
macro_rules! stand_ins {
    (@name $name:literal) => { $name };
    (@name $name:literal $twin:literal) => { $twin };
    ($axes:expr, $on_crash:ident, $context:literal: $($name:literal $(= $twin:literal)?),*) => {
        &[$({
            const WING: &str = concat!(stand_ins!(@name $name $($twin)?), $context);
            Entry {
                name: $name,
                wing: WING,
                stand_in: Some(($axes, |arguments| $on_crash(call(WING, arguments)))),
            }
        }),*]
    };
}

macro_rules! gates {
    ($($entries:tt)*) => { stand_ins!(&[SAMPLE], or_decline, $($entries)*) };
}

macro_rules! door {
    ($($entries:tt)*) => { stand_ins!(&[DOOR_SAMPLE, SAMPLE], or_decline, $($entries)*) };
}

macro_rules! floats {
    ($context:literal) => {
        door!($context: "add", "sub", "mul", "div", "fma", "sqt", "lth", "lte", "equ", "gte", "gth")
    };
}

/// The label of a core in Arvo, Lull or Zuse.
macro_rules! hex {
    ($rest:literal) => {
        concat!("one/two/tri/qua/pen/hex", $rest)
    };
}

/// Entries by the label of their parent.
#[rustfmt::skip]
pub(super) const GROUPS: &[(&str, &[Entry])] = &[
    ("one", jets!("": add dec div dvr gte gth lte lth mod mul sub peg)),
    ("one/two", jets!("": flop lent reap scag slag snag sort weld welp zing)),
    ("one/two", jets!("": bex can cat cut end fil lsh met rap rep rev rip rsh swp con dis mix)),
    ("one/two", jets!("": muk mug aor dor gor mor pow cue jam)),
    ("one/two/in", jets!(":in": del gas has put)),
    ("one/two/by", jets!(":by": del gas get put)),
    ("one/two/tri", gates!("": "shay", "shal")),
    ("one/two/tri/sha", gates!(":sha": "sha1" = "sha-1l")),
    ("one/two/tri/ob", gates!(":ob": "fein", "fynd")),
    ("one/two/tri/rh", floats!(":rh")),
    ("one/two/tri/rs", floats!(":rs")),
    ("one/two/tri/rd", floats!(":rd")),
    ("one/two/tri/rq", floats!(":rq")),
    ("one/two/tri/qua", gates!("": "trip", "scot", "scow", "slaw")),
    ("one/two/tri/qua/po", gates!(":po": "ins", "ind", "tos", "tod")),
    // Before Hoon 136, `+mole` and `+mule` had no door.
    ("one/two/tri/qua", stand_ins!(&[SAMPLE], or_fail, "": "mink", "mole", "mule")),
    ("one/two/tri/qua/vi", door!(":vi": "mole", "mule")),
    ("one/two/tri/qua/pen", gates!("": "sell", "vest")),
    ("one/two/tri/qua/pen/ut", stand_ins!(&[DOOR_SAMPLE, SAMPLE], or_fail, ":ut":
        "crop", "fish", "fuse", "mint", "nest", "peek", "play", "redo")),
    (hex!(""), gates!("": "leer" = "to-wain:format", "loss" = "loss:differ")),
    (hex!("/json"), gates!(":json:html": "de", "en")),
    (hex!("/mimes/base16"), gates!(":base16:mimes:html": "en")),
    (hex!("/checksum/adler"), gates!(":adler:checksum": "adler32")),
    (hex!("/checksum/crc"), gates!(":crc:checksum": "crc32")),
    (hex!("/kecc"), gates!(":keccak:crypto":
        "k224" = "keccak-224", "k256" = "keccak-256", "k384" = "keccak-384", "k512" = "keccak-512")),
    (hex!("/ripemd"), gates!(":ripemd:crypto": "ripemd160" = "ripemd-160")),
    (hex!("/blake"), gates!(":blake:crypto": "blake2b")),
    (hex!("/blake/blake3-impl/blake3"), gates!(":blake3:blake:crypto": "hash")),
    (hex!("/chacha"), gates!(":chacha:crypto": "crypt", "xchacha")),
    (hex!("/scr"), gates!(":scr:crypto": "hsl")),
    (hex!("/coed/ed"), gates!(":ed:crypto":
        "point-neg", "point-add", "scalarmult", "scalarmult-base", "slar")),
    (hex!("/aes/ecba"), door!(":ecba:aes:crypto": "en", "de")),
    (hex!("/aes/ecbb"), door!(":ecbb:aes:crypto": "en", "de")),
    (hex!("/aes/ecbc"), door!(":ecbc:aes:crypto": "en", "de")),
    (hex!("/aes/cbca"), door!(":cbca:aes:crypto": "en", "de")),
    (hex!("/aes/cbcb"), door!(":cbcb:aes:crypto": "en", "de")),
    (hex!("/aes/cbcc"), door!(":cbcc:aes:crypto": "en", "de")),
    (hex!("/aes/ctra"), door!(":ctra:aes:crypto": "en")),
    (hex!("/aes/ctrb"), door!(":ctrb:aes:crypto": "en")),
    (hex!("/aes/ctrc"), door!(":ctrc:aes:crypto": "en")),
];
