//! Formulas that call themselves, as `$(a b)` does, and the choice of parameters.
//!
//! A first pass notes what those calls change and what the formula reads. In a second, each change
//! is a parameter, and so is each part that is read and never changes.

use std::mem;

use noun::Noun;

use super::{Compiler, Goal, Guesser, Recursion, SUBJECT, Shape, Value};
use crate::axis::{ancestors, is_beneath, peg, within};
use crate::code::MOST_PARAMETERS;
use crate::graph::{Action, Test};

/// How many of the subject's cells may be handed over as two halves.
const MOST_SPLIT: usize = 27;
/// How many parts that never change may be handed over besides.
const MOST_HOISTED: usize = MOST_PARAMETERS - MOST_SPLIT - 1;
/// How many cells of a new subject are compared with the old one.
const MOST_COMPARED: usize = 128;

impl<'a> Compiler<'a> {
    pub(super) fn with_loops(formula: &'a Noun, guesser: Guesser<'a>) -> Self {
        let mut survey = Compiler::survey(formula, guesser);
        let Some(mut changed) = survey.changed_axes() else {
            return survey;
        };
        let mut guesser = survey.take_guesser();
        guesser.changed = changed.clone();
        if !survey
            .guards
            .iter()
            .all(|guard| guesser.survives(guard.axis, guard.basis))
        {
            survey = Compiler::survey(formula, guesser);
            changed = survey.changed_axes().unwrap_or_default();
            guesser = survey.take_guesser();
        }
        let mut parameters = cover(&guesser, &changed);
        parameters.extend(survey.hoisted(&guesser, &parameters, &changed));
        let mut compiler = Compiler::new(formula, Some(guesser), parameters, Recursion::Direct);
        compiler.guards = survey.guards;
        compiler.run()
    }

    /// A pass that takes the subject in the caller's pieces. It stands if it meets no loop.
    fn survey(formula: &'a Noun, guesser: Guesser<'a>) -> Self {
        let pieces = guesser.caller.into_iter().flat_map(|site| &site.pieces);
        let parameters = cover(&guesser, &pieces.map(|piece| piece.0).collect::<Vec<_>>());
        let (subjects, has_tail_call) = Default::default();
        let recursion = Recursion::Surveyed {
            subjects,
            has_tail_call,
        };
        Compiler::new(formula, Some(guesser), parameters, recursion).run()
    }

    fn take_guesser(&mut self) -> Guesser<'a> {
        self.guesser.take().expect("a survey has a guesser")
    }

    /// The outermost axes that the formula's calls of itself change, if it makes any.
    fn changed_axes(&mut self) -> Option<Vec<u64>> {
        let subjects = match &mut self.recursion {
            Recursion::Surveyed { subjects, .. } if !subjects.is_empty() => mem::take(subjects),
            _ => return None,
        };
        let mut changed = Vec::new();
        // What a change is made of counts as read, and what is read bears on how changes are told.
        for _ in 0..2 {
            let each = subjects
                .iter()
                .map(|&subject| self.changes(subject, 1, &mut { MOST_COMPARED }));
            changed = each.flatten().collect();
        }
        Some(outermost(changed))
    }

    /// The axes, at or beneath `axis`, at which `value` is not what the subject has there.
    fn changes(&mut self, value: Value, axis: u64, budget: &mut usize) -> Vec<u64> {
        let is_same = |(new, old): (&Noun, &Noun)| new.same(old);
        match *self.shape(value) {
            Shape::Part(location) if location == (SUBJECT, axis) => return Vec::new(),
            _ if self
                .known(value)
                .zip(self.guarded(axis))
                .is_some_and(is_same) =>
            {
                return Vec::new();
            }
            Shape::Part((SUBJECT, from)) => self.reads.push(from),
            Shape::Cons { head, tail, .. }
                if let Some(left) = peg(axis, 2).filter(|_| *budget > 0) =>
            {
                *budget -= 1;
                let changes = [(head, left), (tail, left + 1)]
                    .map(|(half, axis)| self.changes(half, axis, budget));
                // A list that gains an item is one new value, but a tuple of variables is not.
                if changes != [[left], [left + 1]] || !self.reads.contains(&axis) {
                    return changes.concat();
                }
            }
            _ => {}
        }
        vec![axis]
    }

    /// The parts that the survey read inside those `pieces` of the subject that never change.
    fn hoisted(&self, guesser: &Guesser, pieces: &[u64], changed: &[u64]) -> Vec<u64> {
        let guarded = self.guards.iter().map(|guard| &guard.axis);
        let vouchers = self.reads.iter().chain(pieces).chain(guarded);
        let is_vouched = |axis: u64| vouchers.clone().any(|&other| is_beneath(axis / 2, other));
        let mut wanted: Vec<u64> = self
            .checks
            .iter()
            .copied()
            .filter(|&axis| !is_vouched(axis))
            .collect();
        let is_loop = matches!(
            self.recursion,
            Recursion::Surveyed {
                has_tail_call: true,
                ..
            }
        );
        // A call that is not a loop copies each parameter, so it gains only if the piece is then unread.
        let is_above = |axis: u64| pieces.iter().any(|&piece| is_beneath(axis, piece));
        wanted.extend(
            self.reads
                .iter()
                .filter(|&&axis| !(is_loop && is_above(axis))),
        );
        let mut wanted = outermost(wanted);
        wanted.retain(|&axis| {
            pieces.iter().any(|&piece| is_beneath(piece, axis))
                && !changed.iter().any(|&outer| within(outer, axis).is_some())
                && self.guarded(axis).is_none()
                && guesser.expects_cell(axis / 2)
        });
        wanted.truncate(MOST_HOISTED);
        wanted
    }

    /// Calls the formula being compiled. Gives `None`, having written nothing, if that takes a link.
    pub(super) fn call_self(&mut self, subject: Value, goal: Goal) -> Option<Value> {
        let is_tail = matches!(goal, Goal::Return);
        match &mut self.recursion {
            Recursion::Ordinary => None,
            Recursion::Surveyed {
                subjects,
                has_tail_call,
            } => {
                subjects.push(subject);
                *has_tail_call |= is_tail;
                Some(self.make_call(Action::Recurse, Vec::new(), goal))
            }
            Recursion::Direct => {
                let doubts = self
                    .doubts(subject)
                    .filter(|doubts| is_tail || doubts.is_empty())?;
                let fits = self
                    .parameters
                    .iter()
                    .all(|&axis| self.has_part(subject, axis));
                fits.then(|| self.call_directly(subject, doubts, goal))
            }
        }
    }

    /// The tests that a new subject must pass to meet the guards, unless it is sure not to.
    fn doubts(&self, subject: Value) -> Option<Vec<(Value, Test)>> {
        let mut doubts = Vec::new();
        for guard in &self.guards {
            let (value, rest) = self.descend(subject, guard.axis);
            match (self.known_at(value, rest), self.shape(value)) {
                (Some(noun), _) if *noun == guard.value => {}
                (None, Shape::Part(_)) => {
                    doubts.push((value, Test::Has(rest, guard.value.clone())))
                }
                _ => return None,
            }
        }
        Some(doubts)
    }

    fn call_directly(&mut self, subject: Value, doubts: Vec<(Value, Test)>, goal: Goal) -> Value {
        let otherwise = self.new_label();
        for (value, test) in doubts {
            let (from, yes, no) = (vec![self.operand(value)], self.new_label(), otherwise);
            self.end(Action::Branch { test, yes, no }, from);
            self.start(yes);
        }
        let arguments = self.parameters.clone().into_iter().map(|axis| {
            let argument = self.part(subject, axis);
            self.operand(argument)
        });
        let from = arguments.collect();
        let Goal::Return = goal else {
            return self.make_call(Action::Recurse, from, goal);
        };
        self.end(Action::Repeat, from);
        self.start(otherwise);
        let formula = self.constant(self.formula.clone());
        self.call_out_of_line(subject, formula, goal)
    }
}

/// The fewest axes that cover the subject and include the `wanted` ones, as far as limits allow.
fn cover(guesser: &Guesser, wanted: &[u64]) -> Vec<u64> {
    let mut split: Vec<u64> = wanted
        .iter()
        .flat_map(|&axis| ancestors(axis).skip(1))
        .collect();
    split.sort_unstable();
    split.dedup();
    split.retain(|&axis| guesser.expects_cell(axis));
    split.truncate(MOST_SPLIT);
    let halves = split.iter().flat_map(|&axis| [2 * axis, 2 * axis + 1]);
    halves
        .chain([1])
        .filter(|axis| !split.contains(axis))
        .collect()
}

/// Each axis that lies beneath no other, once.
fn outermost(mut axes: Vec<u64>) -> Vec<u64> {
    axes.sort_unstable();
    axes.dedup();
    let is_inner = |axis| {
        ancestors(axis)
            .skip(1)
            .any(|outer| axes.binary_search(&outer).is_ok())
    };
    axes.iter()
        .copied()
        .filter(|&axis| !is_inner(axis))
        .collect()
}
