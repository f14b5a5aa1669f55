//! Narrows a type to the values that fail a test (`+crop`).

use noun::limits::descend;

use crate::trail::Trail;
use crate::{Builder, Error, Fault, Result, Type, TypeKind};

impl Builder {
    /// The result may keep values of `filter`, where no type can say that they are gone.
    pub(crate) fn subtract(&mut self, ty: &Type, filter: &Type) -> Result<Type> {
        self.subtract_past(ty, filter, &Trail::EMPTY)
    }

    fn subtract_past(
        &mut self,
        ty: &Type,
        filter: &Type,
        holds: &Trail<(&Type, &Type)>,
    ) -> Result<Type> {
        use TypeKind::*;
        if ty == filter || filter.is_noun() {
            return Ok(Type::void());
        }
        let step = || match (ty.kind(), filter.kind()) {
            (Void, _) | (_, Void) => Ok(ty.clone()),
            (Face(..) | Hint(..) | Fork(_), _) => {
                ty.map_inside(|inner| self.subtract_past(inner, filter, holds))
            }
            (Hold(..), _) if holds.contains(&(ty, filter)) => Err(Error::silent()),
            (Hold(..) | Noun, _) => {
                let opened = self.expand(ty)?;
                self.subtract_past(&opened, filter, &holds.with((ty, filter)))
            }
            (Atom(_, value), Atom(_, removed)) if removed.is_none() || removed == value => {
                Ok(Type::void())
            }
            (Cell(head, tail), Cell(filter_head, filter_tail))
                if self.nests(filter_head, head)? =>
            {
                Ok(Type::cell(
                    head.clone(),
                    self.subtract_past(tail, filter_tail, holds)?,
                ))
            }
            (_, Fork(branches)) => branches.iter().try_fold(ty.clone(), |left, branch| {
                self.subtract_past(&left, branch, holds)
            }),
            (_, Face(..) | Hint(..) | Hold(..)) => {
                let opened = self.expand(filter)?;
                self.subtract_past(ty, &opened, holds)
            }
            _ => Ok(ty.clone()),
        };
        descend(step).map_err(|error| error.because(Fault::RecursiveNarrowing, "crop"))
    }
}
