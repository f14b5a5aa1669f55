//! The formula that tests a noun against a type (`+fish`).

use noun::limits::descend;
use noun::{Atom, Noun};

use crate::formula::{and, constant, head_of, is_cell_at, is_value_at, not, or, tail_of};
use crate::trail::Trail;
use crate::{Builder, Error, Fault, Result, Type, TypeKind};

impl Builder {
    pub(crate) fn test_for(&mut self, ty: &Type, axis: &Atom) -> Result<Noun> {
        self.test_past(ty, axis, &Trail::EMPTY)
    }

    fn test_past(&mut self, ty: &Type, axis: &Atom, holds: &Trail<&Type>) -> Result<Noun> {
        descend(|| match ty.kind() {
            TypeKind::Noun => Ok(constant(true)),
            TypeKind::Void => Ok(constant(false)),
            TypeKind::Atom(_, None) => Ok(not(is_cell_at(axis))),
            TypeKind::Atom(_, Some(value)) => Ok(is_value_at(value, axis)),
            TypeKind::Cell(head, tail) => {
                let head = self.test_past(head, &head_of(axis), holds)?;
                Ok(and(
                    is_cell_at(axis),
                    and(head, self.test_past(tail, &tail_of(axis), holds)?),
                ))
            }
            TypeKind::Core(..) => Err(Error::of(Fault::CorePattern, "fish-core")),
            TypeKind::Face(_, inner) | TypeKind::Hint(_, _, inner) => {
                self.test_past(inner, axis, holds)
            }
            TypeKind::Fork(branches) => {
                let tests = branches
                    .iter()
                    .map(|branch| self.test_past(branch, axis, holds));
                let tests = tests.collect::<Result<Vec<_>>>()?;
                Ok(tests
                    .into_iter()
                    .rfold(constant(false), |rest, test| or(test, rest)))
            }
            TypeKind::Hold(..) if holds.contains(&ty) => {
                Err(Error::of(Fault::RecursivePattern, "fish-loop"))
            }
            TypeKind::Hold(..) => {
                let opened = self.expand(ty)?;
                self.test_past(&opened, axis, &holds.with(ty))
            }
        })
    }
}
