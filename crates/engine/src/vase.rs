//! Running Hoon on typed values.

use builder::{Type, Vase};
use noun::{Atom, Noun};
use rune::ast::{Hoon, Limb, Rune};

use crate::diagnostic::Kind;
use crate::failure::Failure;
use crate::library::library;

/// A value with the mark that says how to print it.
#[derive(Clone)]
pub struct Cage {
    pub mark: Atom,
    pub vase: Vase,
}

impl Cage {
    pub fn noun(vase: Vase) -> Cage {
        Cage {
            mark: "noun".into(),
            vase,
        }
    }
}

/// Compiles an expression against a subject and runs it.
pub fn slap(subject: &Vase, hoon: &Hoon) -> Result<Vase, Failure> {
    let placed = |failure: Failure| failure.or_endless_default(hoon.span()).at(hoon.span());
    let (ty, formula) =
        builder::compile(&subject.ty, &Type::noun(), hoon).map_err(|error| placed(error.into()))?;
    let value = nock::run(subject.value.clone(), &formula)
        .map_err(|error| placed(Failure::from(error).or_endless_recursion(hoon.span())))?;
    Ok(Vase { ty, value })
}

/// Calls a gate.
pub fn slam(gate: &Vase, sample: &Vase) -> Result<Vase, Failure> {
    let axis = |axis| Hoon::from(Rune::Wing(vec![Limb::Axis(Atom::small(axis))]));
    slap(
        &slop(gate.clone(), sample.clone()),
        &Rune::CenCol(axis(2), vec![axis(3)]).into(),
    )
}

/// The cell of two values.
pub fn slop(head: Vase, tail: Vase) -> Vase {
    Vase {
        ty: Type::cell(head.ty, tail.ty),
        value: Noun::cell(head.value, tail.value),
    }
}

pub fn with_face(name: &str, vase: Vase) -> Vase {
    Vase {
        ty: Type::face(name, vase.ty),
        value: vase.value,
    }
}

pub fn atom(aura: &str, value: &Atom) -> Vase {
    Vase {
        ty: Type::atom(aura),
        value: value.into(),
    }
}

/// Parses Hoon that is written in this program.
pub fn parse(text: &str) -> Result<Hoon, Failure> {
    rune::parse(text, &rune::Options::default()).map_err(Failure::from)
}

pub fn evaluate(subject: &Vase, text: &str) -> Result<Vase, Failure> {
    slap(subject, &parse(text)?)
}

/// The type of a structure, as written against the library.
pub fn library_type(spec: &str) -> Result<Type, Failure> {
    Ok(builder::infer(&library().ty, &parse(&format!("*{spec}"))?)?)
}

/// The part of a vase at an axis, if its value has one (`+slew`).
pub fn try_part(vase: &Vase, axis: u64) -> Result<Option<Vase>, Failure> {
    let Some(value) = vase.value.at(axis).cloned() else {
        return Ok(None);
    };
    let ty = builder::peek(&vase.ty, builder::Access::Free, &axis.into())?;
    Ok(Some(Vase { ty, value }))
}

/// The part of a vase at an axis (`+slot`); `complaint` is the message if it has none.
pub fn part(vase: &Vase, axis: u64, complaint: &str) -> Result<Vase, Failure> {
    try_part(vase, axis)?.ok_or_else(|| Failure::new(Kind::Crash, complaint))
}
