//! Guesses that parts of the subject will always be as in the example, and guards each guess.

use noun::Noun;

use super::{Compiler, Shape, Value};
use crate::axis::{depth, peg, within};
use crate::expected::Expected;
use crate::library;

/// Every guard is tested on every call, whichever branch needs it.
const MOST_GUARDS: usize = 12;
/// After this many wrong guesses, a formula is compiled with none.
const MOST_MISTAKES: usize = 12;

impl Compiler<'_> {
    /// What a guard says that the subject has at `axis`.
    pub(super) fn guarded(&self, axis: u64) -> Option<&Noun> {
        self.guards
            .iter()
            .find_map(|guard| guard.value.at(within(guard.axis, axis)?))
    }

    pub(super) fn is_stable(&self, axis: u64) -> bool {
        self.unstable.len() < MOST_MISTAKES && !self.unstable.contains(&axis)
    }

    /// The noun at `axis` of `value`, if it is known or can be guessed.
    pub(super) fn guess_part(&mut self, value: Value, axis: u64) -> Option<&Noun> {
        let (value, axis) = self.descend(value, axis);
        match *self.shape(value) {
            Shape::Part {
                register: 0,
                axis: outer,
            } => self.guess(peg(outer, axis)?),
            _ => self.known(value)?.at(axis),
        }
    }

    /// The cell at `axis` of the subject, if it can be guessed.
    pub(super) fn guess(&mut self, axis: u64) -> Option<&Noun> {
        if self.guarded(axis).is_none() && self.guards.len() < MOST_GUARDS {
            self.example.at(axis).filter(|noun| noun.is_cell())?;
            let overlaps = |a: u64, b: u64| within(a, b).or(within(b, a)).is_some();
            // One guard on a library core serves for everything in it.
            let (outer, noun) = (0..=depth(axis)).rev().find_map(|steps| {
                let (outer, noun) = (axis >> steps, self.example.at(axis >> steps)?);
                let fits = (steps == 0 || library::is_layer(noun))
                    && self.is_stable(outer)
                    && !self
                        .variables
                        .iter()
                        .any(|&variable| overlaps(variable, outer));
                fits.then_some((outer, noun))
            })?;
            self.guards
                .retain(|guard| within(outer, guard.axis).is_none());
            self.guards.push(Expected::new(outer, noun.clone()));
        }
        self.guarded(axis)
    }
}
