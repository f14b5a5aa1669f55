//! Gets values into registers when operations need them, and makes the checks that Nock 0 is owed.

use noun::limits::with_stack;

use super::{Compiler, Fact, Location, SUBJECT, Shape, Value};
use crate::axis::{ancestors, is_beneath, within};
use crate::graph::{Action, Operand, Register};

impl Compiler<'_> {
    /// How an operation can read `value`. Builds the value if need be.
    pub(super) fn operand(&mut self, value: Value) -> Operand {
        if let Some(noun) = self.known(value) {
            return Operand::Constant(noun.clone());
        }
        match *self.shape(value) {
            Shape::Part(location) => {
                if let (SUBJECT, axis) = location {
                    self.reads.push(axis);
                }
                self.load(location)
            }
            Shape::Cons { head, tail, .. } => {
                Operand::Held(self.once(Fact::Built(value), |this| {
                    let halves = with_stack(|| vec![this.operand(head), this.operand(tail)]);
                    this.compute(Action::Cons, halves)
                }))
            }
            Shape::Constant(_) => unreachable!("a constant is known"),
        }
    }

    /// The register that `make` gives, unless it has already been made on the way here.
    pub(super) fn once(
        &mut self,
        fact: Fact,
        make: impl FnOnce(&mut Self) -> Register,
    ) -> Register {
        self.facts.get(fact).unwrap_or_else(|| {
            let register = make(self);
            self.facts.learn(fact, register);
            register
        })
    }

    fn load(&mut self, location @ (register, axis): Location) -> Operand {
        if let Some(noun) = self.guarded(axis).filter(|_| register == SUBJECT) {
            return Operand::Constant(noun.clone());
        }
        Operand::Held(match self.nearest_holder(location) {
            Some((holder, 1)) => holder,
            Some((holder, rest)) => self.once(Fact::Loaded(register, axis), |this| {
                let is_sure = !this.note_present(location);
                let part = Action::Part {
                    axis: rest,
                    is_sure,
                };
                let view = this.compute(part, vec![Operand::Held(holder)]);
                this.graph.owners[view as usize] = this.graph.owners[holder as usize];
                view
            }),
            None => self.once(Fact::Loaded(register, axis), |this| {
                let halves = [2 * axis, 2 * axis + 1].map(|half| this.load((register, half)));
                this.compute(Action::Cons, halves.into())
            }),
        })
    }

    /// The register from which a part is reached in the fewest steps, and its axis there. There is
    /// none for a cell of the subject whose halves were handed over apart.
    pub(super) fn nearest_holder(&self, (register, axis): Location) -> Option<Location> {
        let loaded = ancestors(axis).find_map(|outer| {
            let holder = self.facts.get(Fact::Loaded(register, outer))?;
            Some((holder, within(outer, axis)?))
        });
        loaded.or((register != SUBJECT).then_some((register, axis)))
    }

    /// Whether `value` is a cell that nothing has built, or needs to for its halves to be read.
    pub(super) fn is_apart(&self, value: Value) -> bool {
        self.known(value).is_none()
            && match *self.shape(value) {
                Shape::Part(location) => self.nearest_holder(location).is_none(),
                _ => self.facts.get(Fact::Built(value)).is_none(),
            }
    }

    pub(super) fn is_cell_at(&self, (register, axis): Location) -> bool {
        let is_guarded = || {
            self.guards.iter().any(|guard| is_beneath(axis, guard.axis))
                || self.guarded(axis).is_some_and(|noun| noun.is_cell())
        };
        self.facts.get(Fact::Cell(register, axis)).is_some() || register == SUBJECT && is_guarded()
    }

    pub(super) fn is_present(&self, (register, axis): Location) -> bool {
        axis == 1 || self.is_cell_at((register, axis / 2))
    }

    /// Learns that a part exists, and says whether that was in doubt.
    pub(super) fn note_present(&mut self, location @ (register, axis): Location) -> bool {
        let was_in_doubt = !self.is_present(location);
        for outer in ancestors(axis).skip(1) {
            if !self.facts.learn(Fact::Cell(register, outer), register) {
                break;
            }
        }
        was_in_doubt
    }

    /// Makes sure that every part named so far exists.
    pub(super) fn settle_checks(&mut self) {
        self.settle_checks_after(0);
    }

    /// As `settle_checks`, but the first `waiting` parts may wait still.
    pub(super) fn settle_checks_after(&mut self, waiting: usize) {
        // Later parts tend to lie deeper, and so vouch for earlier ones.
        while self.unchecked.len() > waiting
            && let Some(location) = self.unchecked.pop()
        {
            if !self.is_present(location) {
                if let (SUBJECT, axis) = location {
                    self.checks.push(axis);
                }
                self.load(location);
            }
        }
    }
}
