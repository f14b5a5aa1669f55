//! Nock 2 and 9: a call becomes a jet, a loop, the callee's own code in line, or else a call.

use std::rc::Rc;

use noun::Noun;

use super::{Compiler, FUEL, Goal, Shape, Value};
use crate::axis::peg;
use crate::code::{LastCallee, Op};
use crate::jets::{self, Registered, Shortcut};
use crate::operand::Operand;

/// The most subformulas in a callee that is compiled in line, and how deeply such callees may nest.
const MOST_INLINED: usize = 48;
const MOST_INLINING: usize = 5;

impl Compiler<'_> {
    pub(super) fn call(&mut self, subject: Value, formula: Value, goal: Goal) -> Value {
        let Some(callee) = self.known(formula).cloned() else {
            return self.call_out_of_line(subject, formula, goal);
        };
        let jets = jets::for_battery(&callee);
        if let Some(jet) = jets.iter().find(|jet| self.is_gate_of(subject, jet)) {
            return self.call_jet(jet.clone(), subject, goal);
        }
        if callee.same(self.formula) {
            if let Some(product) = self.call_self(subject, goal) {
                return product;
            }
        } else if jets.is_empty() && self.should_inline(&callee) {
            self.inlining.push(callee.clone());
            let product = self.compile(&callee, subject, goal);
            self.inlining.pop();
            return product;
        }
        self.call_out_of_line(subject, formula, goal)
    }

    pub(super) fn call_out_of_line(&mut self, subject: Value, formula: Value, goal: Goal) -> Value {
        let product = subject;
        let (subject, formula) = (self.operand(subject), self.operand(formula));
        let last = LastCallee::default();
        if let Goal::Return = goal {
            let (used, site) = (self.used, self.place.site);
            self.emit_in_order(Op::TailCall {
                used,
                subject,
                formula,
                last,
                site,
            });
            return product;
        }
        let product = self.impure(|to| Op::Call {
            to,
            subject,
            formula,
            last,
        });
        self.deliver(product, goal)
    }

    fn should_inline(&self, callee: &Noun) -> bool {
        self.fuel > FUEL / 2
            && self.inlining.len() < MOST_INLINING
            && !self.inlining.iter().any(|outer| outer.same(callee))
            && spend_on(callee, &mut { MOST_INLINED }).is_some()
    }

    /// Whether `core` is sure to be the gate that `jet` stands for, with all its arguments.
    fn is_gate_of(&mut self, core: Value, jet: &Registered) -> bool {
        jet.jet
            .arguments
            .iter()
            .all(|&axis| self.has_part(core, axis))
            && self.guess_part(core, 2) == Some(jet.battery())
            && (jet.context.iter()).all(|part| {
                self.guess_part(core, part.axis)
                    .is_some_and(|found| part.is(found))
            })
    }

    fn has_part(&self, value: Value, axis: u64) -> bool {
        let (value, axis) = self.descend(value, axis);
        match self.shape(value) {
            _ if axis == 1 => true,
            Shape::Constant(noun) => noun.at(axis).is_some(),
            Shape::Part {
                register,
                axis: outer,
            } => peg(*outer, axis).is_some_and(|axis| self.is_present((*register, axis))),
            Shape::Cons { .. } => false,
        }
    }

    fn call_jet(&mut self, jet: Rc<Registered>, core: Value, goal: Goal) -> Value {
        let axes = jet.jet.arguments.iter();
        let values: Vec<Value> = axes.map(|&axis| self.part(core, axis)).collect();
        let arguments: Vec<Operand> = values
            .into_iter()
            .map(|value| self.operand(value))
            .collect();
        let pair = match (&arguments[..], jet.jet.shortcut) {
            ([a], Shortcut::Decrement) => Some((a.clone(), Operand::constant(Noun::from(1)))),
            ([a, b], _) => Some((a.clone(), b.clone())),
            _ => None,
        };
        let product = match (jet.jet.shortcut, pair, goal) {
            (Shortcut::Compare(answers), Some((a, b)), Goal::Branch { yes, no }) => {
                self.branch(yes, no, |branch| Op::IfOrdered {
                    answers,
                    branch,
                    a,
                    b,
                    jet,
                });
                return core;
            }
            (Shortcut::Add, Some((a, b)), _) => self.impure(|to| Op::Add { to, a, b, jet }),
            (Shortcut::Subtract | Shortcut::Decrement, Some((a, b)), _) => {
                self.impure(|to| Op::Subtract { to, a, b, jet })
            }
            (Shortcut::Words(apply), Some((a, b)), _) => self.impure(|to| Op::Words {
                to,
                a,
                b,
                jet,
                apply,
            }),
            (Shortcut::Update(update), ..) => self.impure(|to| Op::Update {
                to,
                arguments: arguments.into(),
                jet,
                update,
            }),
            _ => self.impure(|to| Op::Jet {
                to,
                arguments: arguments.into(),
                jet,
            }),
        };
        self.deliver(product, goal)
    }
}

/// Takes one from `budget` for each subformula. Gives `None` if it runs out or one is malformed.
fn spend_on(formula: &Noun, budget: &mut usize) -> Option<()> {
    *budget = budget.checked_sub(1)?;
    let (rule, rest) = formula.as_cell()?;
    let parts = match rule.as_u64() {
        None => [Some(rule), Some(rest), None],
        Some(0 | 1) => [None; 3],
        Some(3 | 4) => [Some(rest), None, None],
        Some(6) => rest.as_tuple()?.map(Some),
        Some(9) => [rest.tail(), None, None],
        Some(10 | 11) => [rest.at(5), rest.tail(), None],
        Some(_) => [rest.head(), rest.tail(), None],
    };
    parts
        .into_iter()
        .flatten()
        .try_for_each(|part| spend_on(part, budget))
}
