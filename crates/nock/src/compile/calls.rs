//! Nock 2 and 9: a call becomes a constant, a jet, a loop, the callee's code in line, or else a call.

use std::rc::Rc;

use noun::{Atom, Noun};

use super::fold::fold;
use super::{Compiler, FUEL, Goal, Guesser, MOST_DEPTH, Recursion, SUBJECT, Shape, Value};
use crate::axis::{is_beneath, peg, within};
use crate::code::Job;
use crate::graph::{Action, Operand, Test};
use crate::jets::{self, Registered, Shortcut};
use crate::{cache, library};

/// The most subformulas in a callee that is compiled in line: for any, and for one known to run.
const MOST_INLINED: [usize; 2] = [32, 200];
const MOST_INLINING: usize = 12;
/// A subject is handed over in at most this many pieces, and this many values are searched for
/// constants inside them.
const MOST_PIECES: usize = 9;
const MOST_SEARCHED: usize = 48;

impl<'a> Compiler<'a> {
    /// Compiles a jet's formula to that jet alone, if the example is its gate.
    pub(super) fn for_jet(
        formula: &'a Noun,
        guesser: Guesser<'a>,
        jets: &[Rc<Registered>],
    ) -> Option<Self> {
        let jet = jets.iter().find(|jet| jet.stands_for(guesser.example))?;
        let mut parameters = jet.jet.arguments.to_vec();
        parameters.push(2);
        parameters.extend(jet.context.iter().map(|part| part.axis));
        let mut compiler = Compiler::new(formula, Some(guesser), parameters, Recursion::Ordinary);
        let core = compiler.whole(SUBJECT);
        compiler.is_gate_of(core, jet).then(|| {
            compiler.call_jet(jet.clone(), core, Goal::Return);
            compiler
        })
    }

    /// Returns at once if a jet for this formula takes the subject.
    pub(super) fn try_jets(&mut self, subject: Value) {
        let jets = jets::for_battery(self.formula);
        if !jets.is_empty() {
            let unit = self.rare(Job::TryJets(jets), subject, subject);
            let from = vec![self.operand(unit)];
            let declined = self.provided(Test::Cell, from);
            let product = self.part(unit, 3);
            self.deliver(product, Goal::Return);
            self.start(declined);
        }
    }

    /// Nock 9.
    pub(super) fn pull(&mut self, core: Value, axis: &Atom, goal: Goal) -> Value {
        self.guess_core(core);
        let known = self.known(core).zip(axis.as_u64());
        if let Some(product) = known.and_then(|(core, axis)| library::product(core, axis)) {
            let product = self.constant(product);
            return self.deliver(product, goal);
        }
        let arm = self.slot(core, axis);
        self.call(core, arm, goal)
    }

    /// Nock 2.
    pub(super) fn call(&mut self, subject: Value, formula: Value, goal: Goal) -> Value {
        let Some(callee) = self.known(formula).cloned() else {
            return self.call_out_of_line(subject, formula, goal);
        };
        let jets = jets::for_battery(&callee);
        if let Some(jet) = jets.iter().find(|jet| self.is_gate_of(subject, jet)) {
            return self.call_jet(jet.clone(), subject, goal);
        }
        let product = (self.guesser.is_some() && jets.is_empty())
            .then(|| self.call_known(subject, &callee, goal));
        (product.flatten()).unwrap_or_else(|| self.call_out_of_line(subject, formula, goal))
    }

    /// Gives `None`, having written nothing, if there is nothing better than a call.
    fn call_known(&mut self, subject: Value, callee: &Noun, goal: Goal) -> Option<Value> {
        if let Some(known) = self.known(subject).cloned()
            && let Some(product) = fold(&known, callee, &mut self.fuel_for_folding)
        {
            let product = self.constant(product);
            return Some(self.deliver(product, goal));
        }
        // One battery in two contexts is two closures, and one may well call the other.
        let context = self.known_at(subject, 7).filter(|noun| noun.is_cell());
        let own = self.guesser.as_ref()?.example.at(7);
        if callee.same(self.formula) && context.is_none_or(|context| own == Some(context)) {
            return self.call_self(subject, goal);
        }
        let closure = (callee.id(), context.map(Noun::id));
        if self.inlining.contains(&closure) || !self.has_room_for(callee) {
            return None;
        }
        self.inlining.push(closure);
        let product = self.compile(callee, subject, goal);
        self.inlining.pop();
        Some(product)
    }

    fn has_room_for(&self, callee: &Noun) -> bool {
        let is_roomy = self.fuel > FUEL * 2 / 3 && cache::has_run(callee);
        self.fuel > FUEL / 3
            && self.inlining.len() < MOST_INLINING
            && self.depth < MOST_DEPTH * 3 / 4
            && spend_on(callee, &mut { MOST_INLINED[usize::from(is_roomy)] }).is_some()
    }

    pub(super) fn call_out_of_line(&mut self, subject: Value, formula: Value, goal: Goal) -> Value {
        let mut pieces = vec![(1, subject)];
        while pieces.len() < MOST_PIECES {
            let apart = (0..pieces.len()).filter(|&index| self.is_apart(pieces[index].1));
            let Some(index) = apart.min_by_key(|&index| pieces[index].0) else {
                break;
            };
            let (axis, cell) = pieces[index];
            let halves = [0, 1].map(|side| (2 * axis + side, self.half(cell, 2 + side)));
            pieces.splice(index..=index, halves);
        }
        let (mut from, mut sure) = (vec![self.operand(formula)], Vec::new());
        for &(axis, piece) in &pieces {
            from.push(self.operand(piece));
            if self.known(piece).is_none() && self.guesser.is_some() {
                self.find_constants(piece, axis, &mut sure, &mut { MOST_SEARCHED });
            }
        }
        let axes = pieces.into_iter().map(|(axis, _)| axis).collect();
        self.make_call(Action::Call { axes, sure }, from, goal)
    }

    /// Writes a call, which is a tail call if its product is to be returned.
    pub(super) fn make_call(&mut self, call: Action, from: Vec<Operand>, goal: Goal) -> Value {
        if let Goal::Return = goal {
            self.end(call, from);
            return self.constant(Noun::NULL);
        }
        let product = self.perform(call, from);
        self.deliver(product, goal)
    }

    /// Adds the cells that are known inside `value`, which is at `axis` of a callee's subject.
    fn find_constants(
        &self,
        value: Value,
        axis: u64,
        found: &mut Vec<(u64, Noun)>,
        budget: &mut usize,
    ) {
        *budget = budget.saturating_sub(1);
        match (self.known(value), self.shape(value)) {
            (Some(noun), _) => found.extend(noun.is_cell().then(|| (axis, noun.clone()))),
            (_, &Shape::Part((SUBJECT, outer))) => {
                let inside = self
                    .guards
                    .iter()
                    .filter(|guard| is_beneath(outer, guard.axis));
                found.extend(inside.filter_map(|guard| {
                    Some((peg(axis, within(outer, guard.axis)?)?, guard.value.clone()))
                }));
            }
            (_, &Shape::Cons { head, tail, .. }) => {
                if let Some(left) = peg(axis, 2).filter(|_| *budget > 0) {
                    self.find_constants(tail, left + 1, found, budget);
                    self.find_constants(head, left, found, budget);
                }
            }
            _ => {}
        }
    }

    /// Whether `core` is sure to be the gate that `jet` stands for, with all its arguments.
    fn is_gate_of(&mut self, core: Value, jet: &Registered) -> bool {
        (jet.jet.arguments.iter()).all(|&axis| self.has_part(core, axis))
            && self.guess_part(core, 2) == Some(&jet.battery)
            && (jet.context.iter()).all(|part| {
                self.guess_part(core, part.axis)
                    .is_some_and(|found| part.is(found))
            })
    }

    fn call_jet(&mut self, jet: Rc<Registered>, core: Value, goal: Goal) -> Value {
        let arguments = jet.jet.arguments.iter().map(|&axis| {
            let argument = self.part(core, axis);
            self.operand(argument)
        });
        let from: Vec<_> = arguments.collect();
        if let (Shortcut::Compare([less, equal, greater]), Goal::Branch { yes, no }) =
            (jet.jet.shortcut, goal)
            && less != greater
            && from.len() == 2
        {
            let test = Test::Less {
                jet,
                is_reversed: less == equal,
                means: !equal,
            };
            self.end(Action::Branch { test, yes, no }, from);
            return core;
        }
        let product = self.perform(Action::Jet(jet), from);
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
