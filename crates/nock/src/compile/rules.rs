//! Nock's rules, one by one, and its hints.

use noun::{Atom, Noun};

use super::emit::Label;
use super::{Compiler, Goal, MOST_DEPTH, Value};
use crate::code::{Job, Op};
use crate::operand::Register;
use crate::trace::Hint;
use crate::{host, library, marks};

const fn term(name: &[u8]) -> u64 {
    match name {
        [] => 0,
        [first, rest @ ..] => *first as u64 | term(rest) << 8,
    }
}

const TRACED: [u64; 5] = [
    term(b"mean"),
    term(b"spot"),
    term(b"hunk"),
    term(b"hand"),
    term(b"lose"),
];
const SLOG: u64 = term(b"slog");
const BOUT: u64 = term(b"bout");
const MEMO: u64 = term(b"memo");
const NATIVE: u64 = term(b"native");

impl Compiler<'_> {
    /// Compiles `formula`. What it gives back is the product only if the goal is `Goal::Value`.
    pub(super) fn compile(&mut self, formula: &Noun, subject: Value, goal: Goal) -> Value {
        let is_leaf = matches!(formula.head().and_then(Noun::as_u64), Some(0 | 1));
        if !is_leaf && (self.fuel == 0 || self.depth >= MOST_DEPTH) {
            let formula = self.constant(formula.clone());
            return self.call_out_of_line(subject, formula, goal);
        }
        self.fuel = self.fuel.saturating_sub(1);
        self.depth += 1;
        let outer = self.place.site;
        self.place.site = marks::site_of(formula).or(outer);
        let product = self.apply_rule(formula, subject, goal).unwrap_or_else(|| {
            let nothing = self.crash();
            self.deliver(nothing, goal)
        });
        self.place.site = outer;
        self.depth -= 1;
        product
    }

    fn value(&mut self, formula: &Noun, subject: Value) -> Value {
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
                let of = self.operand(of);
                if let Goal::Branch { yes, no } = goal {
                    self.branch(yes, no, |branch| Op::IfCell { branch, test: of });
                    return Some(subject);
                }
                self.pure(|to| Op::IsCell { to, of })
            }
            4 => {
                let of = self.value(rest, subject);
                let of = self.operand(of);
                self.pure(|to| Op::Increment { to, of })
            }
            5 => {
                let (a, b) = self.values(rest, subject)?;
                let (a, b) = (self.operand(a), self.operand(b));
                if let Goal::Branch { yes, no } = goal {
                    self.branch(yes, no, |branch| Op::IfEqual { branch, a, b });
                    return Some(subject);
                }
                self.pure(|to| Op::Equal { to, a, b })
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
                self.guess_part(core, 2);
                let known = self.known(core).zip(axis.as_u64());
                let Some(product) = known.and_then(|(core, axis)| library::product(core, axis))
                else {
                    let arm = self.slot(core, axis);
                    return Some(self.call(core, arm, goal));
                };
                self.constant(product)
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
                let Some((tag, clue)) = hint.as_cell() else {
                    if hint.as_u64() == Some(BOUT) {
                        let clue = self.constant(Noun::NULL);
                        let product = self.time(clue, body, subject);
                        return Some(self.deliver(product, goal));
                    }
                    return Some(self.compile(body, subject, goal));
                };
                let tag = tag.as_atom()?;
                let clue = self.value(clue, subject);
                return Some(self.hint(tag, clue, body, subject, goal));
            }
            12 => {
                let (reference, path) = self.values(rest, subject)?;
                self.rare(Job::Scry, reference, path)
            }
            _ => return None,
        };
        Some(self.deliver(product, goal))
    }

    /// Nock 6.
    fn choose(&mut self, [test, yes, no]: [&Noun; 3], subject: Value, goal: Goal) -> Value {
        let arms = [yes, no].map(|arm| match shortcut(arm, goal) {
            Some(label) => (None, label),
            None => (Some(arm), self.new_label()),
        });
        let join = matches!(goal, Goal::Value).then(|| (self.new_register(), self.new_label()));
        let branch = Goal::Branch {
            yes: arms[0].1,
            no: arms[1].1,
        };
        self.conditionally(|this| _ = this.compile(test, subject, branch));
        for (arm, label) in arms {
            let Some(arm) = arm else { continue };
            self.put_label(label);
            self.conditionally(|this| {
                let product = this.compile(arm, subject, goal);
                if let Some((to, end)) = join {
                    this.join(product, to, end);
                }
            });
        }
        let Some((to, end)) = join else {
            return subject;
        };
        self.put_label(end);
        self.whole(to)
    }

    fn join(&mut self, product: Value, to: Register, end: Label) {
        let from = self.operand(product);
        self.emit(Op::Copy { to, from });
        self.jump(end);
    }

    /// Nock 11 with a clue.
    fn hint(&mut self, tag: &Atom, clue: Value, body: &Noun, subject: Value, goal: Goal) -> Value {
        let name = self.known(clue).and_then(Noun::as_atom).cloned();
        let product = match (tag.as_u64().unwrap_or(0), name) {
            (traced, _) if TRACED.contains(&traced) => self.trace(tag, clue, body, subject),
            (BOUT, _) => self.time(clue, body, subject),
            (MEMO, _) => self.memoize(body, subject),
            (NATIVE, Some(name)) if *body == Noun::cell(0, 0) => {
                let job = host::native(&name).map_or(Job::MissingNative(name), Job::Native);
                self.rare(job, subject, subject)
            }
            (other, _) => {
                if other == SLOG {
                    self.rare(Job::Log, clue, clue);
                }
                return self.compile(body, subject, goal);
            }
        };
        self.deliver(product, goal)
    }

    fn trace(&mut self, tag: &Atom, clue: Value, body: &Noun, subject: Value) -> Value {
        self.settle_checks();
        let outer = self.place.hint.replace(self.places.hints.len() as u32);
        self.places.hints.push(Hint {
            tag: tag.clone(),
            clue,
            outer,
        });
        let product = self.value(body, subject);
        self.settle_checks();
        self.place.hint = outer;
        product
    }

    fn time(&mut self, clue: Value, body: &Noun, subject: Value) -> Value {
        let start = self.rare(Job::ReadStopwatch, clue, clue);
        let product = self.value(body, subject);
        self.rare(Job::LogTime, clue, start);
        product
    }

    fn memoize(&mut self, body: &Noun, subject: Value) -> Value {
        let key = self.operand(subject);
        let (to, end) = (self.new_register(), self.new_label());
        let formula = body.clone();
        self.emit_in_order(Op::Recall {
            to,
            found: end.0,
            subject: key.clone(),
            formula,
        });
        self.conditionally(|this| {
            let value = this.value(body, subject);
            let product = this.operand(value);
            this.emit_in_order(Op::Remember {
                subject: key,
                product,
                formula: body.clone(),
            });
            this.join(value, to, end);
        });
        self.put_label(end);
        self.whole(to)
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
