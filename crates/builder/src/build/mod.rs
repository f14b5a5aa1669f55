//! The three walks over syntax, and what they share.

mod compile;
mod cores;
mod fold;
mod infer;
mod narrow;
mod partial;
mod recheck;

use noun::Noun;
use noun::limits::with_stack;
use rune::ast::{Hoon, Rune, Term, Tool, Tune, Wing};

use crate::{Builder, Error, Frame, Metal, Result, Type};

/// One step of expansion, for a rune that a walk does not know.
fn expansion<'a>(hoon: &'a Hoon, failure: &str) -> Result<&'a Hoon> {
    hoon.expand()?.ok_or_else(|| Error::named(failure))
}

/// The type of a `%rock`: exactly this noun.
fn constant_type(aura: &Term, value: &Noun) -> Type {
    match (value.as_cell(), value.as_atom()) {
        (Some((head, tail)), _) => {
            with_stack(|| Type::cell(constant_type(aura, head), constant_type(aura, tail)))
        }
        (_, atom) => Type::constant(aura.clone(), atom.cloned().unwrap_or_default()),
    }
}

/// The type of a `%sand`: any atom of the aura.
fn literal_type(aura: &Term, value: &Noun) -> Result<Type> {
    let is = |name: &str| *aura == name.into();
    match value.as_u64() {
        _ if value.is_cell() => Ok(constant_type(aura, value)),
        Some(0) if is("n") => Ok(constant_type(aura, value)),
        Some(0 | 1) if is("f") => Ok(Type::flag()),
        _ if is("n") || is("f") => Err(Error::silent()),
        _ => Ok(Type::atom(aura.clone())),
    }
}

/// The subject inside `=,` (`+busk`).
fn bridged(subject: &Type, namespace: &Hoon) -> Type {
    Type::under_face(
        Tool::Tune(Tune {
            aliases: vec![],
            bridges: vec![namespace.clone()],
        }),
        subject.clone(),
    )
}

fn default_of(spec: &rune::ast::Spec) -> Hoon {
    Rune::KetTar(spec.clone()).into()
}

/// For `^|`, `^&` and `^?`.
fn metal_of(rune: &Rune) -> Metal {
    match rune {
        Rune::KetBar(_) => Metal::Iron,
        Rune::KetPam(_) => Metal::Zinc,
        _ => Metal::Lead,
    }
}

/// The same wing, through the subject's own axis, so that it names a leg.
fn as_leg(wing: &Wing) -> Wing {
    [rune::ast::Limb::Axis(noun::Atom::small(1))]
        .into_iter()
        .chain(wing.iter().cloned())
        .collect()
}

impl Builder {
    /// Passes on a type that meets its goal (`+nice`). `line` names the walk in the trace.
    fn meeting(&mut self, goal: &Type, ty: Type, line: Option<&str>) -> Result<Type> {
        if !self.lenient && !goal.is_noun() {
            self.require_nest(goal, &ty)
                .map_err(|error| line.into_iter().fold(error, Error::saying))?;
        }
        Ok(ty)
    }

    /// The branch of `!@` that applies.
    fn by_wings<'a>(
        &mut self,
        subject: &Type,
        wings: &[Wing],
        [missing, found]: [&'a Hoon; 2],
    ) -> Result<&'a Hoon> {
        Ok(match self.resolves(subject, wings)? {
            true => found,
            false => missing,
        })
    }

    /// Adds the type that `~!` shows to a failure.
    fn showing(&mut self, error: Error, subject: &Type, shown: &Hoon) -> Error {
        match error.stop().is_none().then(|| self.infer(subject, shown)) {
            Some(Ok(ty)) => error.under(Frame::Type(ty)),
            Some(Err(_)) => error.saying("####"),
            None => error,
        }
    }
}
