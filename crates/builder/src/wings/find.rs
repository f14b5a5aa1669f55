//! Resolves a wing, limb by limb (`+find`, `+fond`).

use noun::{Atom, Noun};
use rune::ast::{Limb, Rune, Wing};
use smallvec::smallvec;

use super::search::Outcome;
use super::{Access, Found, Part, Route, axis_along};
use crate::formula::{compose, op2, slot};
use crate::{Builder, Cause, Error, Fault, Frame, Missing, Result, Type};

impl Builder {
    pub(crate) fn find(&mut self, subject: &Type, access: Access, wing: &[Limb]) -> Result<Found> {
        let framed = |error: Error| error.under(Frame::Wing("find", wing.to_vec()));
        self.try_find(subject, access, wing)
            .map_err(framed)?
            .map_err(|missing| framed(Error::new(Cause::Missing(missing))))
    }

    fn try_find(
        &mut self,
        subject: &Type,
        access: Access,
        wing: &[Limb],
    ) -> Result<std::result::Result<Found, Missing>> {
        let mut found = Found::Part(Route::new(), Part::Leg(subject.clone()));
        for (index, limb) in wing.iter().enumerate().rev() {
            let (mut route, searched) = match found {
                Found::Part(route, Part::Leg(ty)) => (route, ty),
                Found::Part(route, Part::Arm(_, arms)) => {
                    (route, Type::fork(arms.into_iter().map(|arm| arm.core)))
                }
                Found::Computed(ty, formula) => {
                    let (ty, inner) =
                        self.compile(&ty, &Type::noun(), &Rune::Wing(vec![limb.clone()]).into())?;
                    found = Found::Computed(ty, compose(formula, inner));
                    continue;
                }
            };
            let missing = || Missing {
                wing: wing.to_vec(),
                limb: index,
                searched: searched.clone(),
            };
            let outcome = match limb {
                Limb::Axis(axis) => self.peek(&searched, access, axis).map(|ty| {
                    Outcome::Found(Found::Part(smallvec![Some(axis.clone())], Part::Leg(ty)))
                }),
                Limb::Name(name) => self.search(&searched, access, Some(name), 0),
                Limb::Skip(count, name) => self.search(&searched, access, name.as_ref(), *count),
            };
            found = match outcome {
                Ok(Outcome::Found(Found::Part(rest, part))) if !route.is_empty() => {
                    route.extend(rest);
                    Found::Part(route, part)
                }
                Ok(Outcome::Found(found)) => found,
                Ok(_) => return Ok(Err(missing())),
                Err(mut error) => {
                    if matches!(error.cause(), Cause::Other) && error.places().is_empty() {
                        *error.cause_mut() = Cause::Missing(missing());
                    }
                    return Err(error);
                }
            };
        }
        Ok(Ok(found))
    }

    /// The type and axis of a wing that must name a leg (`+fend`).
    pub(crate) fn find_leg(&mut self, subject: &Type, wing: &[Limb]) -> Result<(Type, Atom)> {
        match self.find(subject, Access::Read, wing)? {
            Found::Part(route, Part::Leg(ty)) => Ok((ty, axis_along(&route))),
            _ => Err(Error::of(Fault::TestOfComputed, "fend-fragment")),
        }
    }

    pub(crate) fn reaches_part(
        &mut self,
        subject: &Type,
        access: Access,
        wing: &[Limb],
    ) -> Result<bool> {
        Ok(matches!(
            self.try_find(subject, access, wing)?,
            Ok(Found::Part(..))
        ))
    }

    /// Whether `a:b:c` resolves (`+feel`).
    pub(crate) fn resolves(&mut self, subject: &Type, wings: &[Wing]) -> Result<bool> {
        let mut subject = subject.clone();
        for wing in wings.iter().rev() {
            let Ok(found) = self.try_find(&subject, Access::Free, wing)? else {
                return Ok(false);
            };
            subject = self.value_of(&subject, found)?.0;
        }
        Ok(true)
    }

    /// The type and formula of what was found (`+fine`).
    pub(crate) fn value_of(&mut self, subject: &Type, found: Found) -> Result<(Type, Noun)> {
        Ok(match found {
            Found::Computed(ty, formula) => (ty, formula),
            Found::Part(route, Part::Leg(ty)) => (ty, slot(&axis_along(&route))),
            Found::Part(route, Part::Arm(axis, arms)) => (
                self.pull(subject, &arms)?,
                op2(9, axis, slot(&axis_along(&route))),
            ),
        })
    }
}
