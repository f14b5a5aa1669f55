//! Natives for floats, the text of atoms, and the printer.

pub(crate) mod floats;
mod hardware;
mod printing;
mod text;

use nock::Error;
use noun::aura::syllables::{PREFIXES, SUFFIXES};
use noun::aura::{Fault, scramble};
use noun::{Atom, Noun};
use rustc_apfloat::ieee::{Double, Half, Quad, Single};

/// Lists the given natives, and every arm of each float door.
macro_rules! with_float_doors {
    ($($door:literal: $float:ty),*; $($other:expr,)*) => {
        &[$($other,)* $(
            (concat!("add:", $door), |core| floats::on_two(core, floats::add::<$float>)),
            (concat!("sub:", $door), |core| floats::on_two(core, floats::subtract::<$float>)),
            (concat!("mul:", $door), |core| floats::on_two(core, floats::multiply::<$float>)),
            (concat!("div:", $door), |core| floats::on_two(core, floats::divide::<$float>)),
            (concat!("fma:", $door), floats::multiply_add::<$float>),
            (concat!("sqt:", $door), floats::square_root::<$float>),
            (concat!("lth:", $door), |core| floats::on_two(core, |x| floats::compare::<$float>(x, |order| order.is_lt()))),
            (concat!("lte:", $door), |core| floats::on_two(core, |x| floats::compare::<$float>(x, |order| order.is_le()))),
            (concat!("equ:", $door), |core| floats::on_two(core, |x| floats::compare::<$float>(x, |order| order.is_eq()))),
            (concat!("gte:", $door), |core| floats::on_two(core, |x| floats::compare::<$float>(x, |order| order.is_ge()))),
            (concat!("gth:", $door), |core| floats::on_two(core, |x| floats::compare::<$float>(x, |order| order.is_gt()))),
            (concat!("drg:", $door), floats::to_decimal::<$float>),
            (concat!("grd:", $door), floats::from_decimal::<$float>),
        )*]
    };
}

pub(crate) const NATIVES: &[(&str, nock::Native)] = with_float_doors![
    "rh": Half, "rs": Single, "rd": Double, "rq": Quad;
    ("shortest:fl", floats::shortest),
    ("decimal-text:co", floats::decimal_text),
    ("coin-text:co", text::coin_text),
    ("scot", text::scot),
    ("scow", text::scow),
    ("slaw", text::slaw),
    ("slay", text::slay),
    ("tos:po", |core| text::spell_syllable(core, &PREFIXES)),
    ("tod:po", |core| text::spell_syllable(core, &SUFFIXES)),
    ("ins:po", |core| text::find_syllable(core, &PREFIXES)),
    ("ind:po", |core| text::find_syllable(core, &SUFFIXES)),
    ("fein:ob", |core| text::rescramble(core, scramble::conceal)),
    ("fynd:ob", |core| text::rescramble(core, scramble::reveal)),
    ("flat:re", printing::flat),
    ("wash", printing::wash),
    ("sell", printing::sell),
    ("skol", printing::skol),
    ("text", printing::text),
];

#[inline]
fn noun_at(core: &Noun, axis: u64) -> Result<&Noun, Error> {
    core.at(axis).ok_or_else(Error::crash)
}

#[inline]
fn atom_at(core: &Noun, axis: u64) -> Result<&Atom, Error> {
    core.at(axis)
        .and_then(Noun::as_atom)
        .ok_or_else(Error::crash)
}

fn unit(value: Option<impl Into<Noun>>) -> Noun {
    value.map_or(Noun::NULL, |value| Noun::cell(Noun::NULL, value))
}

fn crash_on(fault: Fault) -> Error {
    match fault {
        Fault::Invalid(_) => Error::crash(),
        Fault::Stop(stop) => stop.into(),
    }
}
