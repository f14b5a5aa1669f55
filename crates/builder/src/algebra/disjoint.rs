//! Whether two types have no value in common (`+miss`).

use noun::limits::descend;

use crate::{Builder, Result, Type, TypeKind, memo};

impl Builder {
    pub(crate) fn disjoint(&mut self, one: &Type, other: &Type) -> Result<bool> {
        // Expanding a hold can ask a question of its own, in the middle of another.
        if self.assumed_disjoint.is_empty() {
            return self.disjoint_past(one, other);
        }
        #[allow(
            clippy::mutable_key_type,
            reason = "a type is hashed by its serial number"
        )]
        let around = std::mem::take(&mut self.assumed_disjoint);
        let answer = self.disjoint_past(one, other);
        self.assumed_disjoint = around;
        answer
    }

    fn disjoint_past(&mut self, one: &Type, other: &Type) -> Result<bool> {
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
                .disjoint_past(head, other_head)?
                || self.disjoint_past(tail, other_tail)?),
            (Core(..), _) => self.disjoint_past(&Type::any_cell(), other),
            (Face(_, inner) | Hint(_, _, inner), _) => self.disjoint_past(inner, other),
            (Fork(branches), _) => {
                for branch in branches {
                    if !self.disjoint_past(branch, other)? {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
            (Hold(..), _) => self.hold_is_disjoint(one, other),
            _ => self.disjoint_past(other, one),
        })
    }

    /// An assumption can only make types disjoint, so an overlap stands and is remembered. Without
    /// that, each item of a written list would be followed to the list's end.
    fn hold_is_disjoint(&mut self, hold: &Type, other: &Type) -> Result<bool> {
        let pair = (hold.clone(), other.clone());
        if memo::with(|memo| memo.overlapping.contains(&pair)) {
            return Ok(false);
        }
        if self
            .assumed_disjoint
            .contains(&(other.clone(), hold.clone()))
            || !self.assumed_disjoint.insert(pair.clone())
        {
            return Ok(true);
        }
        let answer = self
            .expand(hold)
            .and_then(|opened| self.disjoint_past(&opened, other));
        self.assumed_disjoint.remove(&pair);
        if matches!(answer, Ok(false)) {
            memo::with(|memo| memo.overlapping.insert(pair));
        }
        answer
    }
}
