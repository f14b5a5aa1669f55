//! Nouns of which only parts are known at compile time (`$seminoun`).

use std::rc::Rc;

use noun::limits::{descend, with_stack};
use noun::{Atom, Noun};

use crate::formula::{head_of, tail_of};
use crate::trail::Trail;
use crate::types::Battery;
use crate::{Builder, Coil, Result, Type, TypeKind, memo};

#[derive(Clone)]
pub(super) enum Partial {
    Unknown,
    Known(Noun),
    /// At least one half is not `Known`.
    Cell(Rc<Halves>),
    /// Whatever a type says of its values. It is read only as far as a formula looks.
    Of(Type),
    /// The part at this axis of a battery that is being compiled.
    Pending(Rc<Coil>, Atom),
}

pub(super) struct Halves(Partial, Partial);

impl Drop for Halves {
    fn drop(&mut self) {
        let halves =
            [&mut self.0, &mut self.1].map(|half| std::mem::replace(half, Partial::Unknown));
        with_stack(|| drop(halves));
    }
}

impl Partial {
    pub(super) fn cell(head: Partial, tail: Partial) -> Partial {
        match (head, tail) {
            (Partial::Known(head), Partial::Known(tail)) => Partial::Known(Noun::cell(head, tail)),
            (Partial::Unknown, Partial::Unknown) => Partial::Unknown,
            (head, tail) => Partial::Cell(Rc::new(Halves(head, tail))),
        }
    }
}

impl Builder {
    /// The head and tail, or `None` for a known atom.
    pub(super) fn split(&mut self, whole: &Partial) -> Result<Option<(Partial, Partial)>> {
        let known = |noun: &Noun| Partial::Known(noun.clone());
        Ok(match whole {
            Partial::Unknown => Some((Partial::Unknown, Partial::Unknown)),
            Partial::Known(noun) => noun
                .as_cell()
                .map(|(head, tail)| (known(head), known(tail))),
            Partial::Cell(halves) => Some((halves.0.clone(), halves.1.clone())),
            Partial::Pending(coil, axis) => Some((
                Partial::Pending(coil.clone(), head_of(axis)),
                Partial::Pending(coil.clone(), tail_of(axis)),
            )),
            Partial::Of(ty) => {
                let opened = self.open_type(ty, &Trail::EMPTY)?;
                return self.split(&opened);
            }
        })
    }

    /// The outermost layer of what a type says (`+bran`). It is never `Of`.
    fn open_type(&mut self, ty: &Type, holds: &Trail<&Type>) -> Result<Partial> {
        let of = |ty: &Type| Partial::Of(ty.clone());
        descend(|| {
            Ok(match ty.kind() {
                TypeKind::Atom(_, Some(value)) => Partial::Known(value.into()),
                TypeKind::Cell(head, tail) => Partial::cell(of(head), of(tail)),
                TypeKind::Core(payload, coil) => {
                    let battery = match &coil.battery {
                        Battery::Known(code) => Partial::Known(code.clone()),
                        Battery::Pending => Partial::Pending(coil.clone(), Atom::small(1)),
                        Battery::Unknown => Partial::Unknown,
                    };
                    Partial::cell(battery, of(payload))
                }
                TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Hold(..)
                    if !holds.contains(&ty) =>
                {
                    let opened = self.expand(ty)?;
                    self.open_type(&opened, &holds.with(ty))?
                }
                _ => Partial::Unknown,
            })
        })
    }

    /// The noun, if all of it is known. Arms still to be compiled count only with `compile_arms`.
    pub(super) fn whole(&mut self, value: &Partial, compile_arms: bool) -> Result<Option<Noun>> {
        match value {
            Partial::Known(noun) => Ok(Some(noun.clone())),
            Partial::Of(ty) => self.only_value(ty),
            Partial::Cell(halves) => descend(|| {
                let Some(head) = self.whole(&halves.0, compile_arms)? else {
                    return Ok(None);
                };
                Ok(self
                    .whole(&halves.1, compile_arms)?
                    .map(|tail| Noun::cell(head, tail)))
            }),
            Partial::Pending(coil, axis) if compile_arms && axis.as_u64() != Some(1) => {
                match coil.arms.at(axis) {
                    Some(arm) => {
                        self.compile_arm(&coil.generic_core(), coil.wet, arm, Type::noun())
                    }
                    None => Ok(None),
                }
            }
            Partial::Pending(..) | Partial::Unknown => Ok(None),
        }
    }

    fn only_value(&mut self, ty: &Type) -> Result<Option<Noun>> {
        if let Some(known) = memo::with(|memo| memo.constants.get(ty).cloned()) {
            return Ok(known);
        }
        // A type that contains itself has no one value.
        memo::with(|memo| memo.constants.insert(ty.clone(), None));
        let value = self
            .open_type(ty, &Trail::EMPTY)
            .and_then(|opened| self.whole(&opened, false));
        memo::with(|memo| match &value {
            Ok(value) => memo.constants.insert(ty.clone(), value.clone()),
            Err(_) => memo.constants.remove(ty),
        });
        value
    }
}
