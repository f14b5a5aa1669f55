//! Narrows a type to the values that pass a test (`+fuse`).

use noun::limits::descend;

use crate::trail::Trail;
use crate::types::aura_nests;
use crate::{Builder, Error, Fault, Result, Type, TypeKind};

impl Builder {
    pub(crate) fn intersect(&mut self, ty: &Type, filter: &Type) -> Result<Type> {
        self.intersect_past(ty, filter, &Trail::EMPTY)
    }

    fn intersect_past(
        &mut self,
        ty: &Type,
        filter: &Type,
        holds: &Trail<(&Type, &Type)>,
    ) -> Result<Type> {
        use TypeKind::*;
        if ty == filter || filter.is_noun() {
            return Ok(ty.clone());
        }
        descend(|| match (ty.kind(), filter.kind()) {
            (Noun, _) => Ok(filter.clone()),
            (Void, _) | (Atom(..), Cell(..)) => Ok(Type::void()),
            (Atom(aura, value), Atom(filter_aura, wanted)) => {
                let aura = if aura_nests(filter_aura, aura) {
                    aura
                } else {
                    filter_aura
                }
                .clone();
                Ok(match (value, wanted) {
                    (Some(value), Some(wanted)) if value != wanted => Type::void(),
                    (Some(value), _) | (_, Some(value)) => Type::constant(aura, value.clone()),
                    (None, None) => Type::atom(aura),
                })
            }
            (Cell(head, tail), Cell(filter_head, filter_tail)) => Ok(Type::cell(
                self.intersect_past(head, filter_head, holds)?,
                self.intersect_past(tail, filter_tail, holds)?,
            )),
            (Atom(..) | Cell(..), _) => self.intersect_past(filter, ty, holds),
            (Face(..) | Hint(..) | Fork(_), _) => {
                ty.map_inside(|inner| self.intersect_past(inner, filter, holds))
            }
            (Hold(..), _) if holds.contains(&(ty, filter)) => {
                Err(Error::of(Fault::RecursiveNarrowing, "fuse-loop"))
            }
            (Hold(..) | Core(..), _) => {
                let opened = self.expand(ty)?;
                self.intersect_past(&opened, filter, &holds.with((ty, filter)))
            }
        })
    }
}
