//! Finds each register's last use, and drops the operations whose products nothing uses.
//!
//! A last use moves its noun, so that a map in a loop has one owner and can be changed in place. The
//! comparison at the end of every mold is unused, and would make a mold quadratic in a list's length.

use std::slice;

use super::{Compiler, Shape};
use crate::code::Op;
use crate::operand::{Operand, Register};

/// A set of registers. Those too high for it always count as members.
#[derive(Clone, Copy, Default)]
struct Live(u128);

impl Live {
    fn bit(register: Register) -> u128 {
        1_u128.checked_shl(register).unwrap_or(0)
    }

    fn has(self, register: Register) -> bool {
        self.0 & Live::bit(register) == Live::bit(register)
    }

    fn write(&mut self, register: Register, pinned: Live) {
        self.0 = self.0 & !Live::bit(register) | pinned.0;
    }

    fn read(&mut self, operand: &mut Operand) {
        if let Some(register) = operand.register() {
            if !self.has(register) {
                operand.mark_last_use();
            }
            self.0 |= Live::bit(register);
        }
    }
}

impl Compiler<'_> {
    /// Also turns labels into positions, now that those are final.
    pub(super) fn trim(&mut self) {
        let pinned = self.clue_registers();
        let mut live_before = vec![pinned; self.ops.len() + 1];
        let mut is_kept = vec![true; self.ops.len()];
        // Every jump goes forwards, so one pass backwards is enough.
        for (index, op) in self.ops.iter_mut().enumerate().rev() {
            let mut live = match op {
                Op::Jump(_) | Op::Return { .. } | Op::TailCall { .. } | Op::Crash => pinned,
                Op::Repeat { .. } => {
                    Live((Live::bit(self.variables.len() as Register + 1) - 1) | pinned.0)
                }
                _ => live_before[index + 1],
            };
            if let Some(&mut label) = op.target_mut() {
                live.0 |= live_before[self.labels[label as usize] as usize].0;
            }
            is_kept[index] = keep_if_needed(op, live);
            if is_kept[index] {
                step_back(op, &mut live, pinned);
            }
            live_before[index] = live;
        }
        let mut kept_before = vec![0];
        for (index, &kept) in is_kept.iter().enumerate() {
            kept_before.push(kept_before[index] + u32::from(kept));
        }
        for target in self.ops.iter_mut().filter_map(Op::target_mut) {
            *target = kept_before[self.labels[*target as usize] as usize];
        }
        retain_by(&mut self.ops, &is_kept);
        retain_by(&mut self.places.of_ops, &is_kept);
    }

    /// The registers from which a crash may have to build a clue.
    fn clue_registers(&self) -> Live {
        let mut is_needed = vec![false; self.shapes.len()];
        for hint in &self.places.hints {
            is_needed[hint.clue.index()] = true;
        }
        let mut registers = Live::default();
        for (index, shape) in self.shapes.iter().enumerate().rev() {
            match shape {
                Shape::Part { register, .. } if is_needed[index] => {
                    registers.0 |= Live::bit(*register)
                }
                Shape::Cons { head, tail, .. } if is_needed[index] => {
                    (is_needed[head.index()], is_needed[tail.index()]) = (true, true);
                }
                _ => {}
            }
        }
        registers
    }
}

fn retain_by<T>(items: &mut Vec<T>, is_kept: &[bool]) {
    let mut is_kept = is_kept.iter();
    items.retain(|_| is_kept.next() == Some(&true));
}

/// Cuts an operation with an unused product down to its checks, and says whether any is left.
fn keep_if_needed(op: &mut Op, live: Live) -> bool {
    let (Op::Equal { to, a, b }
    | Op::Cons {
        to,
        head: a,
        tail: b,
    }) = op
    else {
        return true;
    };
    if live.has(*to) {
        return true;
    }
    *op = match (a.is_part(), b.is_part()) {
        (false, false) => return false,
        (true, false) => Op::Check(a.clone()),
        (false, true) => Op::Check(b.clone()),
        (true, true) => Op::Cons {
            to: *to,
            head: a.clone(),
            tail: b.clone(),
        },
    };
    true
}

/// Turns what is live after `op` into what is live before it.
fn step_back(op: &mut Op, live: &mut Live, pinned: Live) {
    // The operands are in the order in which the machine reads them.
    let (written, first, rest): (_, Option<&mut Operand>, &mut [Operand]) = match op {
        Op::Jump(_) | Op::Crash => (None, None, &mut []),
        Op::Check(a)
        | Op::IfYes { test: a, .. }
        | Op::IfCell { test: a, .. }
        | Op::Return { product: a, .. }
        | Op::Recall { subject: a, .. } => (None, Some(a), &mut []),
        Op::Copy { to, from: a } | Op::Increment { to, of: a } | Op::IsCell { to, of: a } => {
            (Some(*to), Some(a), &mut [])
        }
        Op::IfEqual { a, b, .. }
        | Op::IfOrdered { a, b, .. }
        | Op::TailCall {
            subject: a,
            formula: b,
            ..
        }
        | Op::Remember {
            subject: a,
            product: b,
            ..
        } => (None, Some(a), slice::from_mut(b)),
        Op::Cons {
            to,
            head: a,
            tail: b,
        }
        | Op::Equal { to, a, b }
        | Op::Add { to, a, b, .. }
        | Op::Subtract { to, a, b, .. }
        | Op::Words { to, a, b, .. }
        | Op::Call {
            to,
            subject: a,
            formula: b,
            ..
        }
        | Op::Rare { to, a, b, .. } => (Some(*to), Some(a), slice::from_mut(b)),
        Op::Jet { to, arguments, .. } | Op::Update { to, arguments, .. } => {
            (Some(*to), None, arguments)
        }
        Op::Recurse { to, variables } => {
            live.0 |= Live::bit(0);
            (Some(*to), None, variables)
        }
        Op::Repeat { changes } => {
            for (variable, value) in changes.iter_mut().rev() {
                live.write(*variable, pinned);
                live.read(value);
            }
            return;
        }
    };
    if let Some(register) = written {
        live.write(register, pinned);
    }
    rest.iter_mut()
        .rev()
        .chain(first)
        .for_each(|operand| live.read(operand));
}
