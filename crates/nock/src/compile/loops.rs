//! Formulas that call themselves, as `$(a b)` does: what those calls change is kept in registers.
//!
//! A first compilation notes which axes of the subject change, and a second makes them variables.

use super::{Compiler, Goal, Shape, Value};
use crate::axis::{is_beneath, peg};
use crate::code::Op;
use crate::operand::{Operand, Register};

const MOST_VARIABLES: usize = 16;
/// How many cells of a new subject are compared with the old one.
const MOST_COMPARED: usize = 128;

impl Compiler<'_> {
    /// The subject on entry: register 0, with each variable read from its own register.
    pub(super) fn subject_with_variables(&mut self) -> Value {
        let register = self.new_register();
        let mut subject = self.whole(register);
        for &axis in self.variables {
            let register = self.new_register();
            let variable = self.whole(register);
            subject = self.replace(subject, axis, variable);
        }
        subject
    }

    pub(super) fn choose_variables(&self) -> Vec<u64> {
        let is_outermost = |&axis: &u64| !self.changed.iter().any(|&outer| is_beneath(outer, axis));
        let mut axes: Vec<u64> = self.changed.iter().copied().filter(is_outermost).collect();
        axes.sort_unstable();
        axes.dedup();
        axes.retain(|&axis| self.is_stable(axis) && self.example.at(axis).is_some());
        axes.truncate(MOST_VARIABLES);
        axes
    }

    /// Calls the formula being compiled, unless `subject` differs from its own outside the variables.
    pub(super) fn call_self(&mut self, subject: Value, goal: Goal) -> Option<Value> {
        let mut values = vec![subject; self.variables.len()];
        if !self.find_variables(subject, 1, &mut values) {
            let changes = self.changes(subject, 1, &mut { MOST_COMPARED });
            self.changed
                .extend(changes.into_iter().filter(|&axis| axis > 1));
            return None;
        }
        let operands: Vec<Operand> = values
            .into_iter()
            .map(|value| self.operand(value))
            .collect();
        if let Goal::Return = goal {
            self.repeat(operands);
            return Some(subject);
        }
        let product = self.impure(|to| Op::Recurse {
            to,
            variables: operands.into(),
        });
        Some(self.deliver(product, goal))
    }

    fn repeat(&mut self, operands: Vec<Operand>) {
        self.settle_checks();
        let mut changes: Vec<(Register, Operand)> = Vec::new();
        for (variable, mut from) in (1..).zip(operands) {
            if from.register() == Some(variable) && !from.is_part() {
                continue;
            }
            if changes
                .iter()
                .any(|(earlier, _)| from.register() == Some(*earlier))
            {
                let to = self.new_register();
                self.emit(Op::Copy { to, from });
                from = Operand::whole(to);
            }
            changes.push((variable, from));
        }
        self.emit(Op::Repeat {
            changes: changes.into(),
        });
    }

    /// Puts each variable's new value in `values`, and says whether all else at `axis` is unchanged.
    fn find_variables(&mut self, value: Value, axis: u64, values: &mut [Value]) -> bool {
        if let Some(index) = self.variables.iter().position(|&variable| variable == axis) {
            values[index] = value;
            return true;
        }
        if !self
            .variables
            .iter()
            .any(|&variable| is_beneath(axis, variable))
        {
            return self.is_unchanged(value, axis);
        }
        let Shape::Cons { head, tail, .. } = *self.shape(value) else {
            return false;
        };
        self.find_variables(head, 2 * axis, values)
            && self.find_variables(tail, 2 * axis + 1, values)
    }

    fn is_unchanged(&mut self, value: Value, axis: u64) -> bool {
        if matches!(*self.shape(value), Shape::Part { register: 0, axis: from } if from == axis) {
            return true;
        }
        // An arm that calls itself by name makes its gate anew, with the battery as a constant.
        let as_in_example = self.known(value).zip(self.example.at(axis));
        as_in_example.is_some_and(|(new, old)| new.same(old) && (axis == 2 || axis & 1 == 1))
            && self.guess(axis).is_some()
    }

    /// The axes, at or beneath `axis`, at which `value` is not what the subject has there.
    fn changes(&mut self, value: Value, axis: u64, budget: &mut usize) -> Vec<u64> {
        if self.is_unchanged(value, axis) {
            return Vec::new();
        }
        if let Shape::Cons { head, tail, .. } = *self.shape(value)
            && let Some(left) = peg(axis, 2).filter(|_| *budget > 0)
        {
            *budget -= 1;
            let changes = [
                self.changes(head, left, budget),
                self.changes(tail, left + 1, budget),
            ];
            // A cell that is new in both halves is one new value.
            if changes != [[left], [left + 1]] {
                return changes.concat();
            }
        }
        vec![axis]
    }
}
