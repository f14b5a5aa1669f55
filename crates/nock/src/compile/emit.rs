//! Writes operations: registers, operands, labels, and the checks that Nock 0 is owed.

use std::mem;

use noun::limits::with_stack;

use super::{Compiler, Goal, Location, Shape, Value};
use crate::axis::is_beneath;
use crate::code::{Branch, Job, Op, Target};
use crate::operand::{Operand, Register};

/// How many of the parts known to exist are searched. Missing one only costs a check.
const RECENT_PARTS: usize = 48;

#[derive(Clone, Copy)]
pub(super) struct Label(pub(super) Target);

impl Compiler<'_> {
    /// Writes an operation that has no effect, beyond a crash that adds nothing to the trace. Such a
    /// crash cannot be told from a missing part, so checks may wait until after it.
    pub(super) fn emit(&mut self, op: Op) {
        self.ops.push(op);
        self.places.of_ops.push(self.place);
    }

    /// Writes any other operation.
    pub(super) fn emit_in_order(&mut self, op: Op) {
        self.settle_checks();
        self.emit(op);
    }

    /// Makes sure that every part named so far exists.
    pub(super) fn settle_checks(&mut self) {
        self.settle_checks_after(0);
    }

    /// As `settle_checks`, but the first `waiting` parts may wait still.
    pub(super) fn settle_checks_after(&mut self, waiting: usize) {
        // Later parts tend to lie deeper, and so vouch for earlier ones.
        while self.unchecked.len() > waiting
            && let Some((register, axis)) = self.unchecked.pop()
        {
            if !self.is_present((register, axis)) {
                self.present.push((register, axis));
                self.emit(Op::Check(Operand::part(register, axis)));
            }
        }
    }

    pub(super) fn is_present(&self, (register, axis): Location) -> bool {
        let vouches = |other: u64| is_beneath(axis / 2, other);
        let mut recent = self.present.iter().rev().take(RECENT_PARTS);
        axis == 1
            || recent.any(|&(holder, other)| holder == register && vouches(other))
            || register == 0
                && (self.guarded(axis).is_some()
                    || self.guards.iter().any(|guard| vouches(guard.axis))
                    || self.variables.iter().any(|&variable| vouches(variable)))
    }

    pub(super) fn new_register(&mut self) -> Register {
        self.used += 1;
        self.most_used = self.most_used.max(self.used);
        self.used - 1
    }

    /// How the next operation can read `value`, which it must then do. Builds the value if need be.
    pub(super) fn operand(&mut self, value: Value) -> Operand {
        if let Some(noun) = self.known(value) {
            return Operand::constant(noun.clone());
        }
        match *self.shape(value) {
            Shape::Part { register, axis: 1 }
            | Shape::Cons {
                built: Some(register),
                ..
            } => Operand::whole(register),
            Shape::Part { register, axis } => {
                self.present.push((register, axis));
                Operand::part(register, axis)
            }
            Shape::Cons { head, tail, .. } => {
                let (head, tail) = with_stack(|| (self.operand(head), self.operand(tail)));
                let to = self.new_register();
                self.emit(Op::Cons { to, head, tail });
                self.set_built(value, Some(to));
                self.built.push(value);
                Operand::whole(to)
            }
            Shape::Constant(_) => unreachable!("a constant is known"),
        }
    }

    fn set_built(&mut self, value: Value, register: Option<Register>) {
        if let Shape::Cons { built, .. } = &mut self.shapes[value.index()] {
            *built = register;
        }
    }

    /// Puts `value` in a new register.
    pub(super) fn copy(&mut self, value: Value) -> Register {
        let from = self.operand(value);
        let to = self.new_register();
        self.emit(Op::Copy { to, from });
        to
    }

    /// The product of an operation that `emit` may write.
    pub(super) fn pure(&mut self, op: impl FnOnce(Register) -> Op) -> Value {
        let to = self.new_register();
        self.emit(op(to));
        self.whole(to)
    }

    /// The product of any other operation.
    pub(super) fn impure(&mut self, op: impl FnOnce(Register) -> Op) -> Value {
        self.settle_checks();
        self.pure(op)
    }

    pub(super) fn rare(&mut self, job: Job, a: Value, b: Value) -> Value {
        let (a, b) = (self.operand(a), self.operand(b));
        self.impure(|to| Op::Rare { to, job, a, b })
    }

    /// Compiles code that may not run, and forgets what it built and learnt. It ends in a jump.
    pub(super) fn conditionally(&mut self, compile: impl FnOnce(&mut Self)) {
        self.settle_checks();
        let (built, present, used) = (self.built.len(), self.present.len(), self.used);
        compile(self);
        for value in self.built.split_off(built) {
            self.set_built(value, None);
        }
        self.present.truncate(present);
        self.used = used;
    }

    /// Does with `value` what `goal` asks, and gives it back.
    pub(super) fn deliver(&mut self, value: Value, goal: Goal) -> Value {
        match goal {
            Goal::Value => {}
            Goal::Return => {
                let product = self.operand(value);
                self.emit_in_order(Op::Return {
                    used: self.used,
                    product,
                });
            }
            Goal::Branch { yes, no } => match self.known(value).and_then(|noun| noun.as_u64()) {
                Some(0) => self.jump(yes),
                Some(1) => self.jump(no),
                _ => {
                    let test = self.operand(value);
                    self.branch(yes, no, |branch| Op::IfYes { branch, test });
                }
            },
        }
        value
    }

    pub(super) fn new_label(&mut self) -> Label {
        self.labels.push(0);
        Label(self.labels.len() as Target - 1)
    }

    pub(super) fn jump(&mut self, label: Label) {
        self.emit_in_order(Op::Jump(label.0));
    }

    pub(super) fn branch(&mut self, yes: Label, no: Label, test: impl FnOnce(Branch) -> Op) {
        self.emit_in_order(test(Branch {
            when: false,
            target: no.0,
        }));
        self.jump(yes);
    }

    /// Makes `label` stand here, and drops a jump that falling through can replace.
    pub(super) fn put_label(&mut self, label: Label) {
        let labelled = |back: usize| {
            self.latest_label_at
                .is_some_and(|at| at + back >= self.ops.len())
        };
        let (end_labelled, jump_labelled) = (labelled(0), labelled(1));
        let jump_is_needless = match &mut self.ops[..] {
            [.., Op::Jump(target)] if *target == label.0 => !end_labelled,
            [.., test, Op::Jump(target)] if !jump_labelled => match test.branch_mut() {
                Some(branch) if branch.target == label.0 => {
                    branch.when = !branch.when;
                    mem::swap(&mut branch.target, target);
                    true
                }
                _ => false,
            },
            _ => false,
        };
        if jump_is_needless {
            self.ops.pop();
            self.places.of_ops.pop();
        }
        self.labels[label.0 as usize] = self.ops.len() as u32;
        self.latest_label_at = Some(self.ops.len());
    }
}
