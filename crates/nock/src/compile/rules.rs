//! Nock's rules, one by one.

use noun::Noun;

use super::{Compiler, Fact, Goal, MOST_DEPTH, Value};
use crate::code::Job;
use crate::graph::{Action, Label, Operand, Test};
use crate::marks;

impl Compiler<'_> {
    /// Compiles `formula`. What it gives back is the product only if the goal is `Goal::Value`.
    pub(super) fn compile(&mut self, formula: &Noun, subject: Value, goal: Goal) -> Value {
        if self.block.is_none() {
            return subject;
        }
        let is_leaf = matches!(formula.head().and_then(Noun::as_u64), Some(0 | 1));
        if !is_leaf && (self.is_exhausted() || self.depth >= MOST_DEPTH) {
            let formula = self.constant(formula.clone());
            return self.call_out_of_line(subject, formula, goal);
        }
        self.fuel = self.fuel.saturating_sub(1);
        self.depth += 1;
        let outer = self.place.mark;
        self.place.mark = marks::site_of(formula).or(outer);
        let product = self.apply_rule(formula, subject, goal);
        let product = product.unwrap_or_else(|| self.crash());
        self.place.mark = outer;
        self.depth -= 1;
        product
    }

    pub(super) fn value(&mut self, formula: &Noun, subject: Value) -> Value {
        self.compile(formula, subject, Goal::Value)
    }

    fn values(&mut self, formulas: &Noun, subject: Value) -> Option<(Value, Value)> {
        let (first, second) = formulas.as_cell()?;
        Some((self.value(first, subject), self.value(second, subject)))
    }

    /// Gives `None`, having written nothing, if no rule fits the formula.
    fn apply_rule(&mut self, formula: &Noun, subject: Value, goal: Goal) -> Option<Value> {
        let (rule, rest) = formula.as_cell()?;
        if rule.is_cell() {
            let (head, tail) = self.values(formula, subject)?;
            let cell = self.cons(head, tail);
            return Some(self.deliver(cell, goal));
        }
        let product = match rule.as_u64()? {
            0 => {
                let earlier = self.unchecked.len();
                let part = self.slot(subject, rest.as_atom()?);
                // A check that waited would crash at another site.
                if marks::site_of(formula).is_some() {
                    self.settle_checks_after(earlier);
                }
                part
            }
            1 => self.constant(rest.clone()),
            2 => {
                let (subject, formula) = self.values(rest, subject)?;
                return Some(self.call(subject, formula, goal));
            }
            3 => {
                let of = self.value(rest, subject);
                return Some(self.ask(self.is_cell(of), Test::Cell, &[of], goal));
            }
            4 => {
                let of = self.value(rest, subject);
                self.increment(of)
            }
            5 => {
                let (a, b) = self.values(rest, subject)?;
                return Some(self.ask(self.are_equal(a, b), Test::Equal, &[a, b], goal));
            }
            6 => return Some(self.choose(rest.as_tuple()?, subject, goal)),
            7 => {
                let (first, then) = rest.as_cell()?;
                let subject = self.value(first, subject);
                return Some(self.compile(then, subject, goal));
            }
            8 => {
                let (pushed, then) = rest.as_cell()?;
                let pushed = self.value(pushed, subject);
                let subject = self.cons(pushed, subject);
                return Some(self.compile(then, subject, goal));
            }
            9 => {
                let (axis, core) = rest.as_cell()?;
                let axis = axis.as_atom()?;
                let core = self.value(core, subject);
                return Some(self.pull(core, axis, goal));
            }
            10 => {
                let (change, target) = rest.as_cell()?;
                let (axis, new) = change.as_cell()?;
                let axis = axis.as_atom().filter(|axis| !axis.is_zero())?;
                let target = self.value(target, subject);
                let new = self.value(new, subject);
                self.edit(target, axis, new)
            }
            11 => {
                let (hint, body) = rest.as_cell()?;
                return self.hint(hint, body, subject, goal);
            }
            12 => {
                let (reference, path) = self.values(rest, subject)?;
                self.rare(Job::Scry, reference, path)
            }
            _ => return None,
        };
        Some(self.deliver(product, goal))
    }

    /// Nock 3 or 5, whose `answer` may be known already.
    fn ask(&mut self, answer: Option<bool>, test: Test, values: &[Value], goal: Goal) -> Value {
        if let Some(answer) = answer {
            let answer = self.constant(answer.into());
            return self.deliver(answer, goal);
        }
        let from = values.iter().map(|&value| self.operand(value)).collect();
        if let Goal::Branch { yes, no } = goal {
            self.end(Action::Branch { test, yes, no }, from);
            return values[0];
        }
        let answer = match test {
            Test::Cell => self.compute(Action::IsCell, from),
            _ => self.compute(Action::Equal, from),
        };
        let answer = self.whole(answer);
        self.deliver(answer, goal)
    }

    /// Nock 4.
    fn increment(&mut self, of: Value) -> Value {
        let of = self.operand(of);
        if let Some(word) = of.word() {
            return self.constant(Noun::from(word + 1));
        }
        let make = |this: &mut Self| this.compute(Action::Increment, vec![of.clone()]);
        let product = match of {
            Operand::Held(register) => self.once(Fact::Incremented(register), make),
            Operand::Constant(_) => make(self),
        };
        self.whole(product)
    }

    /// Nock 6.
    fn choose(&mut self, [test, yes, no]: [&Noun; 3], subject: Value, goal: Goal) -> Value {
        let arms = [yes, no].map(|arm| match shortcut(arm, goal) {
            Some(label) => (None, label),
            None => (Some(arm), self.new_label()),
        });
        let [(_, yes), (_, no)] = arms;
        self.compile(test, subject, Goal::Branch { yes, no });
        let ways = arms.map(|(arm, label)| {
            let arm = arm?;
            self.start(label);
            let product = self.compile(arm, subject, goal);
            self.pause(product)
        });
        self.join(ways)
    }
}

/// Where a test may go straight away, if an arm within it is a constant answer.
fn shortcut(arm: &Noun, goal: Goal) -> Option<Label> {
    let (rule, answer) = arm.as_cell()?;
    match (goal, rule.as_u64()?, answer.as_u64()?) {
        (Goal::Branch { yes, .. }, 1, 0) => Some(yes),
        (Goal::Branch { no, .. }, 1, 1) => Some(no),
        _ => None,
    }
}
