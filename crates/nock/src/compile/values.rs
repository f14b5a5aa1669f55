//! Symbolic values: nouns as the compiler knows them, and Nock's cons, slot and edit upon them.

use noun::{Atom, Noun};

use super::{Compiler, Location, SUBJECT};
use crate::axis::{first_step, peg};
use crate::code::Job;
use crate::graph::{Action, Operand, Register};

/// An index in the compiler's shapes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Value(u32);

pub(super) enum Shape {
    Constant(Noun),
    Part(Location),
    /// A cell that need not exist. It is `known` if both halves are.
    Cons {
        head: Value,
        tail: Value,
        known: Option<Noun>,
    },
}

impl Compiler<'_> {
    pub(super) fn shape(&self, value: Value) -> &Shape {
        &self.shapes[value.0 as usize]
    }

    fn add_shape(&mut self, shape: Shape) -> Value {
        self.shapes.push(shape);
        Value(self.shapes.len() as u32 - 1)
    }

    pub(super) fn constant(&mut self, noun: Noun) -> Value {
        self.add_shape(Shape::Constant(noun))
    }

    pub(super) fn whole(&mut self, register: Register) -> Value {
        self.add_shape(Shape::Part((register, 1)))
    }

    pub(super) fn cons(&mut self, head: Value, tail: Value) -> Value {
        let known = (self.known(head)).and_then(|head| Some(Noun::cell(head, self.known(tail)?)));
        self.add_shape(Shape::Cons { head, tail, known })
    }

    /// The noun that `value` is sure to be.
    pub(super) fn known(&self, value: Value) -> Option<&Noun> {
        match self.shape(value) {
            Shape::Constant(noun) => Some(noun),
            Shape::Cons { known, .. } => known.as_ref(),
            Shape::Part((SUBJECT, axis)) => self.guarded(*axis),
            Shape::Part(_) => None,
        }
    }

    /// The noun that is sure to be at `axis` of `value`.
    pub(super) fn known_at(&self, value: Value, axis: u64) -> Option<&Noun> {
        let (value, rest) = self.descend(value, axis);
        match self.shape(value) {
            Shape::Part((SUBJECT, outer)) => self.guarded(peg(*outer, rest)?),
            _ => self.known(value)?.at(rest),
        }
    }

    /// Whether `value` is a cell, if that is sure either way.
    pub(super) fn is_cell(&self, value: Value) -> Option<bool> {
        match *self.shape(value) {
            Shape::Cons { .. } => Some(true),
            Shape::Part(location) if self.is_cell_at(location) => Some(true),
            _ => self.known(value).map(Noun::is_cell),
        }
    }

    /// Whether two values are equal, if that is sure either way.
    pub(super) fn are_equal(&self, a: Value, b: Value) -> Option<bool> {
        match (self.shape(a), self.shape(b)) {
            _ if a == b => Some(true),
            (Shape::Part(a), Shape::Part(b)) if a == b => Some(true),
            _ if self.is_cell(a)? != self.is_cell(b)? => Some(false),
            _ => Some(self.known(a)? == self.known(b)?),
        }
    }

    /// Whether `value` is sure to have `axis`.
    pub(super) fn has_part(&self, value: Value, axis: u64) -> bool {
        let (value, rest) = self.descend(value, axis);
        match *self.shape(value) {
            _ if rest == 1 => true,
            Shape::Part((register, outer)) => {
                peg(outer, rest).is_some_and(|axis| self.is_present((register, axis)))
            }
            _ => self.known_at(value, rest).is_some(),
        }
    }

    /// Writes a crash. The value is for the code after it, which never runs.
    pub(super) fn crash(&mut self) -> Value {
        self.end(Action::Crash, Vec::new());
        self.constant(Noun::NULL)
    }

    /// Nock 0, at any axis.
    pub(super) fn slot(&mut self, value: Value, axis: &Atom) -> Value {
        match axis.as_u64() {
            Some(0) => self.crash(),
            Some(axis) => self.part(value, axis),
            None => match self.known(value).and_then(|noun| noun.slot(axis)) {
                Some(part) => self.constant(part.clone()),
                None => self.rare(Job::Slot(axis.clone()), value, value),
            },
        }
    }

    /// Nock 0, at a nonzero axis.
    pub(super) fn part(&mut self, value: Value, axis: u64) -> Value {
        let (value, axis) = self.descend(value, axis);
        let location = match *self.shape(value) {
            _ if axis == 1 => return value,
            Shape::Part((register, outer)) => peg(outer, axis).map(|axis| (register, axis)),
            _ => None,
        };
        let location = match location {
            Some(location) => location,
            None => match self.operand(value) {
                Operand::Held(register) => (register, axis),
                Operand::Constant(noun) => {
                    return match noun.at(axis) {
                        Some(part) => self.constant(part.clone()),
                        None => self.crash(),
                    };
                }
            },
        };
        self.unchecked.push(location);
        self.add_shape(Shape::Part(location))
    }

    /// Axis 2 or 3 of a value that `is_cell`, which writes no step.
    pub(super) fn half(&mut self, cell: Value, axis: u64) -> Value {
        let waiting = self.unchecked.len();
        let half = self.part(cell, axis);
        self.unchecked.truncate(waiting);
        half
    }

    /// Follows `axis` through conses. Gives the value reached, and what is left of the axis.
    pub(super) fn descend(&self, mut value: Value, mut axis: u64) -> (Value, u64) {
        while axis > 1
            && let &Shape::Cons { head, tail, .. } = self.shape(value)
        {
            let (to_tail, rest) = first_step(axis);
            (value, axis) = (if to_tail { tail } else { head }, rest);
        }
        (value, axis)
    }

    /// Nock 10, at a nonzero axis of any size.
    pub(super) fn edit(&mut self, target: Value, axis: &Atom, new: Value) -> Value {
        match axis.as_u64() {
            Some(axis) if !self.is_exhausted() => self.replace(target, axis, new),
            _ => self.rare(Job::Edit(axis.clone()), target, new),
        }
    }

    fn replace(&mut self, target: Value, axis: u64, new: Value) -> Value {
        if axis == 1 {
            return new;
        }
        let (to_tail, rest) = first_step(axis);
        let (head, tail) = (self.part(target, 2), self.part(target, 3));
        if to_tail {
            let tail = self.replace(tail, rest, new);
            self.cons(head, tail)
        } else {
            let head = self.replace(head, rest, new);
            self.cons(head, tail)
        }
    }
}
