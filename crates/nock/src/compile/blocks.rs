//! Writes steps into blocks, and brings together the ways that a choice can go.

use noun::Noun;

use super::{Compiler, Goal, Moment, Shape, Value};
use crate::code::Job;
use crate::graph::{Action, Block, Label, Operand, Register, Step, Test};

/// How many cells may stay unbuilt where two ways meet.
const MOST_MERGED: usize = 8;

/// A block that is left open at the end of one way, with that way's product.
pub(super) struct Ending {
    block: Label,
    moment: Moment,
    product: Value,
}

impl Compiler<'_> {
    pub(super) fn new_register(&mut self) -> Register {
        let register = self.graph.owners.len() as Register;
        self.graph.owners.push(register);
        register
    }

    pub(super) fn new_label(&mut self) -> Label {
        self.graph.blocks.push(Block::default());
        self.arrivals.push(None);
        self.arrivals.len() - 1
    }

    fn write(&mut self, action: Action, to: Option<Register>, from: Vec<Operand>) {
        if let Some(block) = self.block {
            let place = self.place;
            let step = Step {
                action,
                to,
                from,
                place,
            };
            self.graph.blocks[block].steps.push(step);
        }
    }

    /// Writes a step that has no effect, beyond a crash that adds nothing to the trace. Such a crash
    /// cannot be told from a missing part, so checks may wait until after it.
    pub(super) fn compute(&mut self, action: Action, from: Vec<Operand>) -> Register {
        let to = self.new_register();
        self.write(action, Some(to), from);
        to
    }

    /// Writes any other step that has a product.
    pub(super) fn perform(&mut self, action: Action, from: Vec<Operand>) -> Value {
        self.settle_checks();
        let product = self.compute(action, from);
        self.whole(product)
    }

    pub(super) fn rare(&mut self, job: Job, a: Value, b: Value) -> Value {
        let from = vec![self.operand(a), self.operand(b)];
        self.perform(Action::Rare(job), from)
    }

    /// Writes the last step of a block.
    pub(super) fn end(&mut self, action: Action, from: Vec<Operand>) {
        self.settle_checks();
        match action {
            _ if self.block.is_none() => return,
            Action::Jump(label) => self.arrive_at(label),
            Action::Branch { yes, no, .. } => _ = [yes, no].map(|label| self.arrive_at(label)),
            _ => {}
        }
        self.write(action, None, from);
        self.block = None;
    }

    fn arrive_at(&mut self, label: Label) {
        let now = self.facts.now();
        let earlier = self.arrivals[label].unwrap_or(now);
        self.arrivals[label] = Some(self.facts.common(earlier, now));
    }

    /// Goes on in the block at `label`, if anything leads there.
    pub(super) fn start(&mut self, label: Label) {
        // Any that are left were named after a crash.
        self.unchecked.clear();
        self.block = self.arrivals[label].map(|moment| {
            self.facts.go_to(moment);
            self.graph.order.push(label);
            label
        });
    }

    /// Goes on here if the test holds. Gives the label to start for when it does not.
    pub(super) fn provided(&mut self, test: Test, from: Vec<Operand>) -> Label {
        let (yes, no) = (self.new_label(), self.new_label());
        self.end(Action::Branch { test, yes, no }, from);
        self.start(yes);
        no
    }

    /// Does with `value` what `goal` asks, and gives it back.
    pub(super) fn deliver(&mut self, value: Value, goal: Goal) -> Value {
        match goal {
            Goal::Value => {}
            Goal::Return => {
                let product = self.operand(value);
                self.end(Action::Return, vec![product]);
            }
            Goal::Branch { yes, no } => match self.known(value).and_then(Noun::as_u64) {
                Some(0) => self.end(Action::Jump(yes), Vec::new()),
                Some(1) => self.end(Action::Jump(no), Vec::new()),
                _ => {
                    let (test, answer) = (Test::Yes, self.operand(value));
                    self.end(Action::Branch { test, yes, no }, vec![answer]);
                }
            },
        }
        value
    }

    /// Sets the current block aside, if the way has not ended.
    pub(super) fn pause(&mut self, product: Value) -> Option<Ending> {
        self.settle_checks();
        let (block, moment) = (self.block.take()?, self.facts.now());
        Some(Ending {
            block,
            moment,
            product,
        })
    }

    fn resume(&mut self, ending: &Ending) {
        self.block = Some(ending.block);
        self.facts.go_to(ending.moment);
    }

    /// Goes on after both ways, and gives the product of whichever was taken.
    pub(super) fn join(&mut self, ways: [Option<Ending>; 2]) -> Value {
        let ways = match ways {
            [Some(a), Some(b)] => [a, b],
            [Some(only), None] | [None, Some(only)] => {
                self.resume(&only);
                return only.product;
            }
            [None, None] => return self.constant(Noun::NULL),
        };
        let [a, b] = &ways;
        self.facts.go_to(self.facts.common(a.moment, b.moment));
        let (label, mut differences) = (self.new_label(), Vec::new());
        let product = self.merge([a.product, b.product], &mut differences, &mut {
            MOST_MERGED
        });
        for (side, way) in ways.iter().enumerate() {
            self.resume(way);
            let from = differences
                .iter()
                .map(|(_, values)| self.operand(values[side]));
            let from = from.collect();
            self.end(Action::Jump(label), from);
        }
        let registers = differences.into_iter().map(|(register, _)| register);
        self.graph.blocks[label].parameters = registers.collect();
        self.start(label);
        product
    }

    /// One value for two, which keeps what they share. Each difference gets a register.
    fn merge(
        &mut self,
        values @ [a, b]: [Value; 2],
        differences: &mut Vec<(Register, [Value; 2])>,
        budget: &mut usize,
    ) -> Value {
        let is_same = match (
            self.shape(a),
            self.shape(b),
            self.known(a).zip(self.known(b)),
        ) {
            (.., Some((a, b))) => a.same(b),
            (Shape::Part(a), Shape::Part(b), _) => a == b,
            _ => a == b,
        };
        if is_same {
            return a;
        }
        let are_cells = values
            .iter()
            .all(|&value| self.is_cell(value) == Some(true));
        if are_cells && *budget > 0 && (self.is_apart(a) || self.is_apart(b)) {
            *budget -= 1;
            let [head, tail] = [2, 3].map(|axis| {
                let halves = values.map(|value| self.half(value, axis));
                self.merge(halves, differences, budget)
            });
            return self.cons(head, tail);
        }
        let register = self.new_register();
        differences.push((register, values));
        self.whole(register)
    }
}
