//! Picks the operations for one step.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use noun::Noun;

use super::Lowering;
use super::moves::HEADER;
use crate::axis::Path;
use crate::code::{JetCall, NO_MARK, Offset, Op};
use crate::graph::{self, Action, Label, Register, Test};
use crate::jets::{Registered, Shortcut};
use crate::operand::{Operand, Slot, Source};
use crate::site::Site;

impl Lowering<'_> {
    pub(super) fn select(&mut self, action: Action, to: Option<Register>, from: &[graph::Operand]) {
        match (action, to) {
            (Action::Call { axes, sure }, _) => self.call(to, axes, sure, from),
            (Action::Recurse, Some(to)) => self.recurse(to, from),
            (Action::Repeat, _) => self.repeat(from),
            (Action::Jump(label), _) => self.jump_with(label, from),
            (Action::Branch { test, yes, no }, _) => self.branch(test, yes, no, from),
            (Action::Return, _) => {
                let product = self.source(&from[0], &[]);
                let dirty = self.frame.dirty_pairs(&[]) as u16;
                self.emit(Op::Return { product, dirty });
            }
            (action, Some(to)) => {
                let op = self.computation(action, to, from);
                self.emit(op);
            }
            (_, None) => self.emit(Op::Crash),
        }
    }

    pub(super) fn operand(&self, operand: &graph::Operand) -> Operand {
        match operand {
            Operand::Constant(noun) => Operand::Constant(noun.clone()),
            Operand::Held(register) => Operand::Held(self.frame.slot(*register)),
        }
    }

    /// The slot in which the next operation finds an operand. A constant is put in a view.
    fn slot(&mut self, operand: &graph::Operand) -> Slot {
        match self.operand(operand) {
            Operand::Held(slot) => slot,
            Operand::Constant(constant) => {
                let to = self.frame.first_free(Slot::view);
                self.frame.take(to);
                self.borrowed.push(to);
                self.emit(Op::View { to, constant });
                to
            }
        }
    }

    /// As `slot`, for an operand that is kept. It is moved if this is its last use, and none of the
    /// `later` operands needs it.
    fn source(&mut self, operand: &graph::Operand, later: &[graph::Operand]) -> Source {
        let mut later = later.iter().filter_map(Operand::holder);
        let moves = operand.holder().is_some_and(|register| {
            self.expiring.contains(&register)
                && later.all(|other| self.graph.owners[other as usize] != register)
        });
        let slot = self.slot(operand);
        self.source_in(slot, moves)
    }

    pub(super) fn source_in(&mut self, slot: Slot, moves: bool) -> Source {
        let source = Source::new(slot, moves);
        if source.moves() {
            self.frame.note_emptied(slot);
        }
        source
    }

    /// Frees the slots that the step in hand is the last to read.
    pub(super) fn expire(&mut self) {
        let expiring = self
            .expiring
            .iter()
            .filter_map(|&register| self.frame.slot_if_any(register));
        let slots: Vec<Slot> = expiring.chain(self.borrowed.drain(..)).collect();
        slots.into_iter().for_each(|slot| self.frame.free(slot));
    }

    /// The slot for a step's product. Call it after finding the operands, whose slots it may reuse.
    pub(super) fn destination(&mut self, product: Register) -> Slot {
        self.expire();
        let slot = self.frame.allocate(product);
        self.frame.note_written(slot);
        if self.expiring.contains(&product) {
            self.frame.free(slot);
        }
        slot
    }

    // A struct's fields are evaluated in the order written, so `to` comes last.
    fn computation(&mut self, action: Action, to: Register, from: &[graph::Operand]) -> Op {
        match (action, from) {
            (Action::Part { axis, .. }, [of]) => {
                match (self.slot(of), self.destination(to), axis) {
                    (of, to, 2) => Op::Head { to, of },
                    (of, to, 3) => Op::Tail { to, of },
                    (of, to, _) => Op::Part {
                        to,
                        of,
                        path: Path::to(axis),
                    },
                }
            }
            (Action::Cons, [Operand::Constant(head), tail]) => Op::ConsAfter {
                head: head.clone(),
                tail: self.source(tail, &[]),
                to: self.destination(to),
            },
            (Action::Cons, [head, Operand::Constant(tail)]) => Op::ConsBefore {
                head: self.source(head, &[]),
                tail: tail.clone(),
                to: self.destination(to),
            },
            (Action::Cons, [head, tail]) => Op::Cons {
                head: self.source(head, &from[1..]),
                tail: self.source(tail, &[]),
                to: self.destination(to),
            },
            (Action::Increment, [of]) => Op::Increment {
                of: self.slot(of),
                to: self.destination(to),
            },
            (Action::IsCell, [of]) => Op::IsCell {
                of: self.slot(of),
                to: self.destination(to),
            },
            (Action::Equal, [a, b]) => Op::Equal {
                a: self.slot(a),
                b: self.slot(b),
                to: self.destination(to),
            },
            (Action::Rare(job), [a, b]) => Op::Rare {
                a: self.slot(a),
                b: self.slot(b),
                job: Box::new(job),
                to: self.destination(to),
            },
            (Action::Jet(jet), _) => self.jet(jet, to, from),
            _ => unreachable!("each step has the operands of its action"),
        }
    }

    fn jet_call(&self, jet: Rc<Registered>, from: &[graph::Operand]) -> Box<JetCall> {
        let arguments = from.iter().map(|operand| self.operand(operand)).collect();
        Box::new(JetCall { jet, arguments })
    }

    fn jet(&mut self, jet: Rc<Registered>, to: Register, from: &[graph::Operand]) -> Op {
        let (shortcut, call) = (jet.jet.shortcut, self.jet_call(jet, from));
        let on_words = match (shortcut, from) {
            (Shortcut::Decrement, [a]) => Op::SubtractWord {
                a: self.slot(a),
                b: 1,
                to: self.destination(to),
            },
            (Shortcut::Add, [a, b] | [b, a]) if let Some(b) = small(b) => Op::AddWord {
                a: self.slot(a),
                b,
                to: self.destination(to),
            },
            (Shortcut::Add, [a, b]) => Op::Add {
                a: self.slot(a),
                b: self.slot(b),
                to: self.destination(to),
            },
            (Shortcut::Subtract, [a, b]) => match (self.slot(a), small(b)) {
                (a, Some(b)) => Op::SubtractWord {
                    a,
                    b,
                    to: self.destination(to),
                },
                (a, None) => Op::Subtract {
                    a,
                    b: self.slot(b),
                    to: self.destination(to),
                },
            },
            (Shortcut::Words(apply), [a, b]) => match (self.slot(a), small(b)) {
                (a, Some(b)) => Op::ApplyToWord {
                    a,
                    b,
                    apply,
                    to: self.destination(to),
                },
                (a, None) => Op::Apply {
                    a,
                    b: self.slot(b),
                    apply,
                    to: self.destination(to),
                },
            },
            (_, [settled @ .., a])
                if let Some(curry) = call.jet.curry.get()
                    && let Some((apply, b)) =
                        constants(settled).and_then(|known| curry(&known)) =>
            {
                Op::ApplyToWord {
                    a: self.slot(a),
                    b,
                    apply,
                    to: self.destination(to),
                }
            }
            (Shortcut::Update(_), [of, others @ ..]) => {
                return Op::Update {
                    of: self.source(of, others),
                    call,
                    to: self.destination(to),
                };
            }
            _ => {
                return Op::Jet {
                    call,
                    to: self.destination(to),
                };
            }
        };
        self.emit(on_words);
        Op::Jet {
            call,
            to: self.frame.slot(to),
        }
    }

    /// Jumps if `a < b` is `when`, and both are words.
    fn comparison(
        &mut self,
        a: &graph::Operand,
        b: &graph::Operand,
        when: bool,
        jump: Offset,
    ) -> Op {
        let (a, b, when) = match (small(a).and_then(|a: u32| a.checked_add(1)), small(b)) {
            (_, Some(bound)) => (a, bound, when),
            (Some(bound), _) => (b, bound, !when),
            _ if when => {
                return Op::IfLess {
                    a: self.slot(a),
                    b: self.slot(b),
                    jump,
                };
            }
            _ => {
                return Op::IfNotLess {
                    a: self.slot(a),
                    b: self.slot(b),
                    jump,
                };
            }
        };
        match self.slot(a) {
            a if when => Op::IfBelow { a, b, jump },
            a => Op::IfNotBelow { a, b, jump },
        }
    }

    fn branch(&mut self, test: Test, yes: Label, no: Label, from: &[graph::Operand]) {
        // Jump on the answer that does not lead to the next block.
        let answer = self.following != Some(yes) && !matches!(test, Test::Has(..));
        let (taken, otherwise) = if answer { (yes, no) } else { (no, yes) };
        let jump = taken as Offset;
        let op = match (test, from) {
            (Test::Yes, [test]) => Op::IfAnswer {
                test: self.slot(test),
                answer,
                jump,
            },
            (Test::Cell, [test]) if answer => Op::IfCell {
                test: self.slot(test),
                jump,
            },
            (Test::Cell, [test]) => Op::IfAtom {
                test: self.slot(test),
                jump,
            },
            (Test::Equal, [a, b] | [b, a]) if let Some(word) = b.word() => {
                match (self.slot(a), word.into()) {
                    (a, constant) if answer => Op::IfSame { a, constant, jump },
                    (a, constant) => Op::IfOther { a, constant, jump },
                }
            }
            (Test::Equal, [a, b]) if answer => Op::IfEqual {
                a: self.slot(a),
                b: self.slot(b),
                jump,
            },
            (Test::Equal, [a, b]) => Op::IfUnequal {
                a: self.slot(a),
                b: self.slot(b),
                jump,
            },
            (Test::Has(axis, cell), [a]) => Op::IfLacks {
                a: self.slot(a),
                expected: Box::new((Path::to(axis), cell)),
                jump,
            },
            (
                Test::Less {
                    jet,
                    is_reversed,
                    means,
                },
                [a, b],
            ) => {
                let (a, b) = if is_reversed { (b, a) } else { (a, b) };
                let on_words = self.comparison(a, b, answer == means, jump);
                self.emit(on_words);
                Op::IfJet {
                    call: self.jet_call(jet, from),
                    answer,
                    jump,
                }
            }
            _ => unreachable!("each test has its operands"),
        };
        self.emit(op);
        self.expire();
        self.arrive_at(taken);
        self.jump(otherwise);
    }

    fn call(
        &mut self,
        to: Option<Register>,
        axes: Vec<u64>,
        sure: Vec<(u64, Noun)>,
        from: &[graph::Operand],
    ) {
        let mut operands = from.iter().map(|operand| self.operand(operand));
        let formula = operands.next().expect("a call has a formula");
        let pieces = axes.into_iter().zip(operands).collect();
        let expiring = self
            .expiring
            .iter()
            .filter_map(|&register| self.frame.slot_if_any(register));
        let spent: Box<[Slot]> = expiring.filter(|slot| slot.is_owned()).collect();
        let below = (self.frame.pairs_in_use(&[]) + HEADER) as u16;
        spent.iter().for_each(|&slot| self.frame.note_emptied(slot));
        let site = Box::new(Site {
            formula,
            pieces,
            sure: sure.into(),
            spent,
            below,
            mark: self.place.mark.unwrap_or(NO_MARK),
            links: RefCell::default(),
            misses: Cell::new(0),
        });
        let Some(product) = to else {
            return self.emit(Op::TailCall { site });
        };
        self.emit(Op::Call { site });
        self.land(product, below);
    }
}

fn constants(operands: &[graph::Operand]) -> Option<Vec<&Noun>> {
    let each = operands.iter().map(|operand| match operand {
        Operand::Constant(noun) => Some(noun),
        Operand::Held(_) => None,
    });
    each.collect()
}

/// A constant that fits in an operation.
fn small<T: TryFrom<u64>>(operand: &graph::Operand) -> Option<T> {
    operand.word()?.try_into().ok()
}
