//! The natives through which Hoon reaches the evaluator, the parser and the builder.

mod building;
mod parsing;
mod virtualization;

use nock::Error;
use noun::{Atom, Noun};
use rune::Piece;

pub(crate) use virtualization::run_without_scry;

pub(crate) const NATIVES: &[(&str, nock::Native)] = &[
    ("mink", virtualization::mink),
    ("mook", virtualization::mook),
    ("mure:vi", virtualization::trap_to_unit),
    ("mute:vi", virtualization::trap_to_each),
    // These two are casts that Hoon cannot write: the subject is the untyped product.
    ("mole:vi", |product| Ok(product.clone())),
    ("mule:vi", |product| Ok(product.clone())),
    ("tall:vast", |core| {
        parsing::rule(core, |parser, at| parser.tall(at))
    }),
    ("wide:vast", |core| {
        parsing::rule(core, |parser, at| parser.wide(at))
    }),
    ("scat:vast", |core| {
        parsing::rule(core, |parser, at| parser.simple(at))
    }),
    ("loan:vast", |core| {
        parsing::rule(core, |parser, at| parser.tall_spec(at))
    }),
    ("wyde:vast", |core| {
        parsing::rule(core, |parser, at| parser.wide_spec(at))
    }),
    ("scad:vast", |core| {
        parsing::rule(core, |parser, at| parser.piece(at, Piece::IrregularSpec))
    }),
    ("rope:vast", |core| {
        parsing::rule(core, |parser, at| parser.piece(at, Piece::Wing))
    }),
    ("soil:vast", |core| {
        parsing::rule(core, |parser, at| parser.piece(at, Piece::Tape))
    }),
    ("gash:vast", |core| {
        parsing::rule(core, |parser, at| parser.piece(at, Piece::PathTemplate))
    }),
    ("poor:vast", |core| {
        parsing::rule(core, |parser, at| parser.piece(at, Piece::PathSegments))
    }),
    ("open:ap", building::open),
    ("example:ax", building::example),
    ("mint:ut", building::mint),
    ("play:ut", building::play),
    ("nest:ut", building::nest),
    ("peek:ut", building::peek),
    ("fuse:ut", |core| building::combine(core, builder::fuse)),
    ("crop:ut", |core| building::combine(core, builder::crop)),
    ("redo:ut", |core| building::combine(core, builder::redo)),
    ("miss:ut", building::miss),
    ("fish:ut", building::fish),
    ("repo:ut", building::repo),
    ("slab", building::slab),
];

/// The sample of the gate or door that a native is given.
const SAMPLE: u64 = 6;
const SAMPLE_HEAD: u64 = 12;
const SAMPLE_TAIL: u64 = 13;
/// The sample of the door that holds the gate.
const DOOR_SAMPLE: u64 = 30;

fn part(core: &Noun, axis: u64) -> Result<&Noun, Error> {
    core.at(axis).ok_or_else(Error::crash)
}

fn atom(core: &Noun, axis: u64) -> Result<&Atom, Error> {
    part(core, axis)?.as_atom().ok_or_else(Error::crash)
}

fn is_yes(core: &Noun, axis: u64) -> Result<bool, Error> {
    Ok(atom(core, axis)?.is_zero())
}
