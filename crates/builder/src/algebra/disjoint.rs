//! Whether two types have no value in common (`+miss`).

use noun::limits::descend;

use crate::trail::Trail;
use crate::{Builder, Result, Type, TypeKind};

impl Builder {
    pub(crate) fn disjoint(&mut self, one: &Type, other: &Type) -> Result<bool> {
        self.disjoint_past(one, other, &Trail::EMPTY)
    }

    fn disjoint_past(
        &mut self,
        one: &Type,
        other: &Type,
        holds: &Trail<(&Type, &Type)>,
    ) -> Result<bool> {
        use TypeKind::*;
        if one == other || one.is_noun() {
            return self.nests(&Type::void(), other);
        }
        descend(|| match (one.kind(), other.kind()) {
            (Void, _) | (Atom(..), Cell(..)) | (Cell(..) | Core(..), Atom(..)) => Ok(true),
            (Atom(_, value), Atom(_, other)) => {
                Ok(value.is_some() && other.is_some() && value != other)
            }
            (Cell(head, tail), Cell(other_head, other_tail)) => Ok(self
                .disjoint_past(head, other_head, holds)?
                || self.disjoint_past(tail, other_tail, holds)?),
            (Core(..), _) => self.disjoint_past(&Type::any_cell(), other, holds),
            (Face(_, inner) | Hint(_, _, inner), _) => self.disjoint_past(inner, other, holds),
            (Fork(branches), _) => {
                for branch in branches {
                    if !self.disjoint_past(branch, other, holds)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            (Hold(..), _) if holds.contains(&(one, other)) || holds.contains(&(other, one)) => {
                Ok(true)
            }
            (Hold(..), _) => {
                let opened = self.expand(one)?;
                self.disjoint_past(&opened, other, &holds.with((one, other)))
            }
            _ => self.disjoint_past(other, one, holds),
        })
    }
}
