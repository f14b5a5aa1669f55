//! The type of a part, by its axis (`+peek`).

use noun::Atom;
use noun::limits::descend;

use crate::formula::turns;
use crate::trail::Trail;
use crate::{Access, Builder, Error, Fault, Result, Type, TypeKind};

impl Builder {
    pub(crate) fn peek(&mut self, whole: &Type, access: Access, axis: &Atom) -> Result<Type> {
        if axis.is_zero() {
            return Err(Error::silent());
        }
        self.part(whole, access, &turns(axis))
    }

    pub(crate) fn halves(&mut self, whole: &Type, access: Access) -> Result<(Type, Type)> {
        Ok((
            self.part(whole, access, &[false])?,
            self.part(whole, access, &[true])?,
        ))
    }

    pub(crate) fn part(&mut self, whole: &Type, access: Access, turns: &[bool]) -> Result<Type> {
        self.part_past(whole, access, turns, &Trail::EMPTY)
    }

    fn part_past(
        &mut self,
        whole: &Type,
        access: Access,
        turns: &[bool],
        holds: &Trail<&Type>,
    ) -> Result<Type> {
        let Some((&to_tail, rest)) = turns.split_first() else {
            return Ok(whole.clone());
        };
        descend(|| match whole.kind() {
            TypeKind::Noun => Ok(Type::noun()),
            TypeKind::Void | TypeKind::Atom(..) => Ok(Type::void()),
            TypeKind::Cell(head, tail) => {
                self.part(if to_tail { tail } else { head }, access, rest)
            }
            TypeKind::Core(..) if !to_tail => Ok(Type::noun()),
            TypeKind::Core(payload, coil) => {
                let shown = access.shown(coil.metal);
                let is_open = match rest.first() {
                    Some(false) => shown.sample,
                    _ => shown.context,
                };
                if is_open {
                    return self.part(payload, access, rest);
                }
                if access != Access::Read {
                    return Err(Error::of(Fault::HiddenPayload, "payload-block"));
                }
                let sample = if shown.sample {
                    self.part(payload, access, &[false])?
                } else {
                    Type::noun()
                };
                self.part(&Type::cell(sample, Type::noun()), access, rest)
            }
            TypeKind::Face(_, inner) | TypeKind::Hint(_, _, inner) => {
                self.part_past(inner, access, turns, holds)
            }
            TypeKind::Fork(_) => {
                whole.map_inside(|branch| self.part_past(branch, access, turns, holds))
            }
            TypeKind::Hold(..) if holds.contains(&whole) => Ok(Type::void()),
            TypeKind::Hold(..) => {
                let opened = self.expand(whole)?;
                self.part_past(&opened, access, turns, &holds.with(whole))
            }
        })
    }
}
