//! Passes values to the parameters of a block, or of the code itself, as if all at once.

use super::Lowering;
use crate::code::{NO_MARK, Offset, Op};
use crate::graph::{self, ENTRY, Label, Register};
use crate::operand::{Operand, Slot, Source};

struct Move {
    to: Slot,
    from: Operand,
    /// The slot that keeps `from` alive.
    owner: Option<Slot>,
    is_last_use: bool,
}

/// The pairs that a frame's header takes.
pub(super) const HEADER: usize = 1;

/// A copy that changes nothing.
fn idle_copy() -> (Slot, Source) {
    (Slot::FIRST, Source::new(Slot::FIRST, true))
}

impl Lowering<'_> {
    pub(super) fn jump_with(&mut self, label: Label, from: &[graph::Operand]) {
        let arguments = self.arguments(label, from);
        let mut moves = self.moves(&arguments);
        self.expire();
        // The first jump to a block places its parameters, where they already are if it can.
        for ((parameter, _), passed) in arguments.iter().zip(&moves) {
            if self.frame.slot_if_any(*parameter).is_none()
                && let Some(slot) = passed.from.holder()
                && slot.is_owned()
                && self.frame.is_free(slot)
            {
                self.frame.assign(*parameter, slot);
            }
        }
        for (&(parameter, _), passed) in arguments.iter().zip(&mut moves) {
            let placed = self.frame.slot_if_any(parameter);
            passed.to = placed.unwrap_or_else(|| self.frame.allocate(parameter));
        }
        self.emit_moves(moves);
        self.jump(label);
    }

    pub(super) fn repeat(&mut self, from: &[graph::Operand]) {
        let moves = self.moves(&self.arguments(ENTRY, from));
        let (kept, mark) = (moves.len() as u16, self.place.mark.unwrap_or(NO_MARK));
        let last = self.emit_all_but_last(moves);
        let dirty = self.frame.dirty_pairs(&[]) as u16;
        if last.is_none() && dirty <= kept {
            return self.emit(Op::Again { mark });
        }
        let (to, from) = last.unwrap_or_else(idle_copy);
        self.emit(Op::Repeat {
            to,
            from,
            kept,
            dirty,
        });
        self.emit(Op::Mark { mark });
    }

    pub(super) fn recurse(&mut self, product: Register, from: &[graph::Operand]) {
        let mut moves = self.moves(&self.arguments(ENTRY, from));
        let spent = moves.iter().filter(|passed| passed.is_last_use);
        let spent: Vec<Slot> = spent.filter_map(|passed| passed.from.holder()).collect();
        let below = self.frame.pairs_in_use(&spent) + HEADER;
        let theirs: Vec<Slot> = (below..below + moves.len()).map(Slot::owned).collect();
        moves
            .iter_mut()
            .zip(&theirs)
            .for_each(|(passed, slot)| passed.to = *slot);
        let (to, from) = self.emit_all_but_last(moves).unwrap_or_else(idle_copy);
        theirs
            .iter()
            .for_each(|&slot| self.frame.note_emptied(slot));
        let below = below as u16;
        self.emit(Op::Recurse {
            to,
            from,
            below,
            size: 0,
        });
        self.land(product, below);
    }

    pub(super) fn land(&mut self, product: Register, below: u16) {
        let to = self.destination(product);
        self.emit(Op::Land {
            to,
            below,
            jump: ENTRY as Offset,
        });
    }

    /// The parameters of a block that are read, each with its value.
    fn arguments<'f>(
        &self,
        label: Label,
        from: &'f [graph::Operand],
    ) -> Vec<(Register, &'f graph::Operand)> {
        let all = self.parameters[label].iter().zip(from);
        all.filter_map(|(parameter, value)| Some(((*parameter)?, value)))
            .collect()
    }

    /// Moves to the first owned slots.
    fn moves(&self, arguments: &[(Register, &graph::Operand)]) -> Vec<Move> {
        let each = arguments.iter().enumerate().map(|(pair, (_, value))| Move {
            to: Slot::owned(pair),
            from: self.operand(value),
            owner: value.holder().map(|register| self.frame.owner(register)),
            is_last_use: value
                .holder()
                .is_some_and(|register| self.expiring.contains(&register)),
        });
        each.collect()
    }

    /// Gives the last copy, which the next operation is to make.
    fn emit_all_but_last(&mut self, moves: Vec<Move>) -> Option<(Slot, Source)> {
        let before = self.ops.len();
        self.emit_moves(moves);
        if let [.., Op::Copy { to, from }] = self.ops[before..] {
            self.ops.pop();
            self.places.pop();
            return Some((to, from));
        }
        None
    }

    fn emit_moves(&mut self, mut moves: Vec<Move>) {
        let targets: Vec<Slot> = moves.iter().map(|passed| passed.to).collect();
        let is_in_place = |passed: &mut Move| passed.from.holder() == Some(passed.to);
        let staying: Vec<Slot> = moves
            .extract_if(.., is_in_place)
            .map(|passed| passed.to)
            .collect();
        while !moves.is_empty() {
            let is_ready = |index: &usize| {
                let mut others = moves.iter().enumerate().filter(|(other, _)| other != index);
                others.all(|(_, other)| other.owner != Some(moves[*index].to))
            };
            let passed = match (0..moves.len()).find(is_ready) {
                Some(index) => moves.remove(index),
                None => self.break_circle(&mut moves, &targets),
            };
            let to = passed.to;
            match passed.from {
                Operand::Constant(constant) => self.emit(Op::Set { to, constant }),
                Operand::Held(slot) => {
                    // A view of a moved noun stays good, since no parameter is written twice.
                    let is_wanted = staying.contains(&slot)
                        || moves.iter().any(|later| later.from.holder() == Some(slot));
                    let from = self.source_in(slot, passed.is_last_use && !is_wanted);
                    self.emit(Op::Copy { to, from });
                }
            }
            self.frame.note_written(to);
        }
    }

    /// Makes one of the moves go by way of a spare slot, and gives the first half of it.
    fn break_circle(&mut self, moves: &mut [Move], targets: &[Slot]) -> Move {
        let above_targets = targets
            .iter()
            .map(|slot| slot.pair() + 1)
            .max()
            .unwrap_or(0);
        let spare = Slot::owned(self.frame.pairs_in_use(&[]).max(above_targets));
        let is_blocking =
            |passed: &&mut Move| passed.owner.is_some_and(|owner| targets.contains(&owner));
        let passed = moves
            .iter_mut()
            .find(is_blocking)
            .expect("some move is in another's way");
        let second = Move {
            to: passed.to,
            from: Operand::Held(spare),
            owner: Some(spare),
            is_last_use: true,
        };
        Move {
            to: spare,
            is_last_use: false,
            ..std::mem::replace(passed, second)
        }
    }
}
