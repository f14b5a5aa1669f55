//! Running Hoon on typed values.

use builder::{Type, Vase};
use noun::{Atom, Noun};
use rune::ast::{Hoon, Limb, Rune};

use crate::failure::Failure;

/// A value with the mark that says how to print it.
#[derive(Clone)]
pub(crate) struct Cage {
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
pub(crate) fn slap(subject: &Vase, hoon: &Hoon) -> Result<Vase, Failure> {
    let placed = |failure: Failure| failure.at(hoon.span());
    let (ty, formula) =
        builder::compile(&subject.ty, &Type::noun(), hoon).map_err(|error| placed(error.into()))?;
    let value = nock::run(subject.value.clone(), &formula).map_err(|error| placed(error.into()))?;
    Ok(Vase { ty, value })
}

/// Calls a gate.
pub(crate) fn slam(gate: &Vase, sample: &Vase) -> Result<Vase, Failure> {
    let axis = |axis| Hoon::from(Rune::Wing(vec![Limb::Axis(Atom::small(axis))]));
    slap(
        &slop(gate.clone(), sample.clone()),
        &Rune::CenCol(axis(2), vec![axis(3)]).into(),
    )
}

/// The cell of two values.
pub(crate) fn slop(head: Vase, tail: Vase) -> Vase {
    Vase {
        ty: Type::cell(head.ty, tail.ty),
        value: Noun::cell(head.value, tail.value),
    }
}

pub(crate) fn with_face(name: &str, vase: Vase) -> Vase {
    Vase {
        ty: Type::face(name, vase.ty),
        value: vase.value,
    }
}

pub(crate) fn atom(aura: &str, value: &Atom) -> Vase {
    Vase {
        ty: Type::atom(aura),
        value: value.into(),
    }
}
