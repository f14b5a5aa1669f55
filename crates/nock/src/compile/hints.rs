//! Nock 11: the hints that trace, log, time, remember, or stand for a native.

use noun::limits::with_stack;
use noun::{Atom, Noun};

use super::{Compiler, Fact, Goal, SUBJECT, Shape, Value};
use crate::axis::{ancestors, within};
use crate::code::Job;
use crate::graph::{Register, Test};
use crate::host;
use crate::trace::{Hint, Recipe};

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

/// Whether a hint with this tag matters even when its body has a product.
pub(super) fn has_effect(tag: &Atom) -> bool {
    matches!(tag.as_u64(), Some(SLOG | BOUT | NATIVE))
}

impl Compiler<'_> {
    /// Gives `None`, having written nothing, if the hint is malformed.
    pub(super) fn hint(
        &mut self,
        hint: &Noun,
        body: &Noun,
        subject: Value,
        goal: Goal,
    ) -> Option<Value> {
        let (tag, clue) = match hint.as_cell() {
            Some((tag, clue)) => (tag.as_atom()?, self.value(clue, subject)),
            None if hint.as_u64() == Some(BOUT) => (hint.as_atom()?, self.constant(Noun::NULL)),
            None => return Some(self.compile(body, subject, goal)),
        };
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
                return Some(self.compile(body, subject, goal));
            }
        };
        Some(self.deliver(product, goal))
    }

    fn time(&mut self, clue: Value, body: &Noun, subject: Value) -> Value {
        let start = self.rare(Job::ReadStopwatch, clue, clue);
        let product = self.value(body, subject);
        self.rare(Job::LogTime, clue, start);
        product
    }

    fn memoize(&mut self, body: &Noun, subject: Value) -> Value {
        let unit = self.rare(Job::Recall(body.clone()), subject, subject);
        let from = vec![self.operand(unit)];
        let unknown = self.provided(Test::Cell, from);
        let product = self.part(unit, 3);
        let recalled = self.pause(product);
        self.start(unknown);
        let product = self.value(body, subject);
        self.rare(Job::Remember(body.clone()), subject, product);
        let computed = self.pause(product);
        self.join([recalled, computed])
    }

    fn trace(&mut self, tag: &Atom, clue: Value, body: &Noun, subject: Value) -> Value {
        self.settle_checks();
        let (tag, clue, outer) = (tag.clone(), self.recipe(clue), self.place.hint);
        let mut registers = self.ingredients(clue);
        if let Some(outer) = outer {
            registers.extend(&self.graph.hints[outer as usize].registers);
        }
        registers.sort_unstable();
        registers.dedup();
        self.place.hint = Some(self.graph.hints.len() as u32);
        self.graph.hints.push(Hint {
            tag,
            clue,
            outer,
            registers,
        });
        let product = self.value(body, subject);
        self.settle_checks();
        self.place.hint = outer;
        product
    }

    /// How to build `value` from the registers that it was made of, which hold wherever it does.
    fn recipe(&mut self, value: Value) -> u32 {
        if let Some(&known) = self.recipes.get(&value) {
            return known;
        }
        let recipe = match (self.known(value), self.shape(value)) {
            (Some(noun), _) => Recipe::Constant(noun.clone()),
            (_, &Shape::Part((register, axis))) if register != SUBJECT => {
                Recipe::Part(register, axis)
            }
            (_, &Shape::Part((_, axis)))
                if let Some((register, rest)) = self.parameter_with(axis) =>
            {
                self.reads.push(axis);
                Recipe::Part(register, rest)
            }
            _ => Recipe::Cons([2, 3].map(|axis| {
                let half = self.half(value, axis);
                with_stack(|| self.recipe(half))
            })),
        };
        let index = self.graph.recipes.len() as u32;
        self.graph.recipes.push(recipe);
        self.recipes.insert(value, index);
        index
    }

    /// The parameter that holds an axis of the subject, and the axis within it.
    fn parameter_with(&self, axis: u64) -> Option<(Register, u64)> {
        let outer = ancestors(axis).find(|outer| self.parameters.contains(outer))?;
        self.facts
            .get(Fact::Loaded(SUBJECT, outer))
            .zip(within(outer, axis))
    }

    fn ingredients(&self, recipe: u32) -> Vec<Register> {
        let (mut pending, mut registers) = (vec![recipe], Vec::new());
        let mut is_seen = vec![false; self.graph.recipes.len()];
        while let Some(next) = pending.pop() {
            match &self.graph.recipes[next as usize] {
                _ if std::mem::replace(&mut is_seen[next as usize], true) => {}
                Recipe::Constant(_) => {}
                Recipe::Part(register, _) => registers.push(*register),
                Recipe::Cons(halves) => pending.extend(halves),
            }
        }
        registers
    }
}
