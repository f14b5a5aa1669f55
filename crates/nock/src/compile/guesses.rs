//! Guesses that parts of the subject will always be as in the example, and guards each guess.
//!
//! The largest guess comes first: a whole core costs one test, and makes all that is in it constant.

use noun::Noun;

use super::{Compiler, Recursion, SUBJECT, Shape, Value};
use crate::axis::{ancestors, peg, within};
use crate::code::{Basis, Guard};
use crate::library;
use crate::site::Site;

/// Every guard that its caller is not sure of is tested on every call, whichever branch needs it.
const MOST_GUARDS: usize = 12;
/// After this many wrong guesses, a formula's data is no longer guessed, and then nor is its code.
const MOST_MISTAKES: [usize; 2] = [16, 32];

/// What the failures of a formula's earlier versions have shown about its subjects.
#[derive(Clone, Default)]
pub(crate) struct Lessons {
    /// The axes that should not be guessed.
    pub(crate) unsteady: Vec<u64>,
    /// The axes that are not always cells.
    pub(crate) atoms: Vec<u64>,
    /// The guards that have just failed. What differs from the example inside one is unsteady too.
    pub(crate) outdated: Vec<Guard>,
    /// The next version is for any caller, so what this one is sure of does not count.
    pub(crate) is_for_all: bool,
}

pub(super) struct Guesser<'a> {
    pub(super) example: &'a Noun,
    pub(super) caller: Option<&'a Site>,
    lessons: Lessons,
    /// The axes that the formula changes when it calls itself.
    pub(super) changed: Vec<u64>,
    wishes: Vec<u64>,
}

impl<'a> Guesser<'a> {
    pub(super) fn new(example: &'a Noun, caller: Option<&'a Site>, lessons: Lessons) -> Self {
        let (changed, wishes) = Default::default();
        Guesser {
            example,
            caller,
            lessons,
            changed,
            wishes,
        }
    }

    /// The lessons, and the wishes of the code.
    pub(super) fn finish(mut self) -> (Lessons, Vec<u64>) {
        self.wishes.sort_unstable();
        self.wishes.dedup();
        (self.lessons, self.wishes)
    }

    /// Whether code may count on a cell at `axis`.
    pub(super) fn expects_cell(&self, axis: u64) -> bool {
        self.example.at(axis).is_some_and(Noun::is_cell)
            && self.lessons.atoms.len() < MOST_MISTAKES[0]
            && !ancestors(axis).any(|outer| self.lessons.atoms.contains(&outer))
    }

    /// Whether a guess on this basis could outlast the formula's calls of itself.
    pub(super) fn survives(&self, axis: u64, basis: Basis) -> bool {
        self.changed.iter().all(|&changed| match basis {
            Basis::Caller => within(axis, changed).or(within(changed, axis)).is_none(),
            Basis::Data => within(axis, changed).is_none(),
            Basis::Code => true,
        })
    }

    /// The best guard that covers the cell at `axis`, which is needed to call `core`.
    fn guard(&mut self, axis: u64, core: Option<u64>) -> Option<Guard> {
        self.example.at(axis).filter(|noun| noun.is_cell())?;
        ancestors(axis).rev().find_map(|outer| {
            let value = self.example.at(outer)?;
            let is_constant = self.survives(outer, Basis::Caller);
            let caller = self.caller.filter(|_| !self.lessons.is_for_all);
            let basis = if is_constant && caller.is_some_and(|site| site.knows(outer)) {
                Basis::Caller
            } else if outer == axis || library::is_layer(value) {
                Basis::Code
            } else {
                (core == Some(outer) && self.survives(outer, Basis::Data)).then_some(Basis::Data)?
            };
            if !self.is_steady(outer, value, basis) {
                self.wishes.extend(is_constant.then_some(outer));
                return None;
            }
            // A caller that knows the rest of the core would have this code pass that on.
            let core = outer / 2;
            if basis == Basis::Code
                && outer == axis
                && core > 1
                && self.survives(core, Basis::Caller)
            {
                self.wishes.push(core);
            }
            let value = value.clone();
            Some(Guard {
                axis: outer,
                value,
                basis,
            })
        })
    }

    fn is_steady(&mut self, axis: u64, value: &Noun, basis: Basis) -> bool {
        let Lessons {
            unsteady, outdated, ..
        } = &mut self.lessons;
        let has_changed = |old: &Guard| {
            within(old.axis, axis)
                .is_some_and(|rest| !old.value.at(rest).is_some_and(|old| old.same(value)))
        };
        match basis {
            Basis::Caller => true,
            _ if unsteady.contains(&axis) => false,
            Basis::Data if outdated.iter().any(has_changed) => {
                unsteady.push(axis);
                false
            }
            _ => unsteady.len() < MOST_MISTAKES[usize::from(basis == Basis::Code)],
        }
    }
}

impl Compiler<'_> {
    /// What a guard says that the subject has at `axis`.
    pub(super) fn guarded(&self, axis: u64) -> Option<&Noun> {
        let mut guards = self.guards.iter();
        guards.find_map(|guard| guard.value.at(within(guard.axis, axis)?))
    }

    /// The cell at `axis` of `value`, if it is known or can be guessed.
    pub(super) fn guess_part(&mut self, value: Value, axis: u64) -> Option<&Noun> {
        if let Some(found) = self.axis_in_subject(value, axis) {
            self.guess(found, None);
        }
        self.known_at(value, axis)
    }

    /// Guesses the battery of a core that is about to be called, and if it can the rest as well.
    pub(super) fn guess_core(&mut self, core: Value) {
        if let Some(battery) = self.axis_in_subject(core, 2) {
            // A changed copy of the subject is a loop's next turn, so the subject does not last.
            let is_turn = battery == 2 && self.axis_in_subject(core, 1).is_none();
            self.guess(
                battery,
                (battery % 2 == 0 && !is_turn).then_some(battery / 2),
            );
        }
    }

    fn axis_in_subject(&self, value: Value, axis: u64) -> Option<u64> {
        let (value, rest) = self.descend(value, axis);
        match *self.shape(value) {
            Shape::Part((SUBJECT, outer)) => peg(outer, rest),
            _ => None,
        }
    }

    fn guess(&mut self, axis: u64, core: Option<u64>) {
        let is_open = self.block.is_some()
            && self.guards.len() < MOST_GUARDS
            && !matches!(self.recursion, Recursion::Direct);
        if is_open
            && self.guarded(axis).is_none()
            && let Some(new) = self
                .guesser
                .as_mut()
                .and_then(|guesser| guesser.guard(axis, core))
        {
            self.guards
                .retain(|guard| within(new.axis, guard.axis).is_none());
            self.guards.push(new);
        }
    }
}
