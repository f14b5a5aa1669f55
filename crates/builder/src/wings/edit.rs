//! The type of a whole once one part of it has a new type (`+take`, `+tack`, `+toss`).

use noun::Atom;
use noun::limits::descend;
use rune::ast::Limb;

use super::{Access, Found, Part, axis_along};
use crate::formula::turns;
use crate::trail::Trail;
use crate::{Builder, Error, Fault, Frame, Result, Type, TypeKind};

/// Gives the new type of a part from its old one.
pub(crate) type Change<'a> = &'a dyn Fn(&mut Builder, &Type) -> Result<Type>;

/// What is left of a route, and what to do at its end.
#[derive(Clone, Copy)]
struct Edit<'a> {
    route: &'a [Option<Atom>],
    change: Change<'a>,
}

impl Builder {
    /// Stores a `value` at `wing` in a leg, or in the cores of an arm, and gives the wing's axis.
    pub(crate) fn assign(
        &mut self,
        target: &mut Part,
        wing: &[Limb],
        value: &Type,
    ) -> Result<Atom> {
        let arms = match target {
            Part::Leg(whole) => return self.assign_in(whole, wing, value),
            Part::Arm(_, arms) => arms,
        };
        let (mut first, mut agree) = (None, true);
        for arm in arms {
            let axis = self.assign_in(&mut arm.core, wing, value)?;
            agree &= *first.get_or_insert_with(|| axis.clone()) == axis;
        }
        first
            .filter(|_| agree)
            .ok_or_else(|| Error::named("'mate'"))
    }

    fn assign_in(&mut self, whole: &mut Type, wing: &[Limb], value: &Type) -> Result<Atom> {
        let mut assign = || {
            let Found::Part(route, _) = self.find(whole, Access::Write, wing)? else {
                return Err(Error::silent().blaming(Fault::ChangeOfComputed));
            };
            *whole = self.edit(whole, &route, &|_, _| Ok(value.clone()))?;
            Ok(axis_along(&route))
        };
        assign().map_err(|error| error.under(Frame::Wing("tack", wing.to_vec())))
    }

    pub(crate) fn edit(
        &mut self,
        whole: &Type,
        route: &[Option<Atom>],
        change: Change,
    ) -> Result<Type> {
        let Some((step, route)) = route.split_first() else {
            return change(self, whole);
        };
        let rest = Edit { route, change };
        match step {
            Some(axis) => self.edit_at(whole, &turns(axis), rest, &Trail::EMPTY),
            None => self.edit_under_face(whole, rest),
        }
    }

    fn edit_under_face(&mut self, whole: &Type, rest: Edit) -> Result<Type> {
        descend(|| match whole.kind() {
            TypeKind::Hint(..) | TypeKind::Fork(_) => {
                whole.map_inside(|inner| self.edit_under_face(inner, rest))
            }
            TypeKind::Hold(..) => {
                let opened = self.expand(whole)?;
                self.edit_under_face(&opened, rest)
            }
            _ => whole.map_inside(|inner| self.edit(inner, rest.route, rest.change)),
        })
    }

    fn edit_at(
        &mut self,
        whole: &Type,
        turns: &[bool],
        rest: Edit,
        holds: &Trail<&Type>,
    ) -> Result<Type> {
        descend(|| match (whole.kind(), turns) {
            (_, []) => self.edit(whole, rest.route, rest.change),
            (TypeKind::Void | TypeKind::Atom(..), _) => Ok(Type::void()),
            (TypeKind::Noun, _) => self.edit_at(&Type::any_cell(), turns, rest, holds),
            (TypeKind::Cell(head, tail), [false, turns @ ..]) => {
                let new = self.edit_at(head, turns, rest, holds)?;
                Ok(whole.replacing(head, new, |head| Type::cell(head, tail.clone())))
            }
            (TypeKind::Cell(head, tail), [true, turns @ ..]) => {
                let new = self.edit_at(tail, turns, rest, holds)?;
                Ok(whole.replacing(tail, new, |tail| Type::cell(head.clone(), tail)))
            }
            (TypeKind::Core(payload, coil), [true, turns @ ..]) => {
                let new = self.edit_at(payload, turns, rest, holds)?;
                Ok(whole.replacing(payload, new, |payload| Type::core(payload, coil.clone())))
            }
            (TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Fork(_), _) => {
                whole.map_inside(|inner| self.edit_at(inner, turns, rest, holds))
            }
            (TypeKind::Hold(..), _) if holds.contains(&whole) => Ok(Type::void()),
            // A core whose battery is changed is only a cell.
            (TypeKind::Hold(..) | TypeKind::Core(..), _) => {
                let opened = self.expand(whole)?;
                self.edit_at(&opened, turns, rest, &holds.with(whole))
            }
        })
    }
}
