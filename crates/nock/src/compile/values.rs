//! Symbolic values: nouns as the compiler knows them, and Nock's cons, slot and edit upon them.

use noun::{Atom, Noun};

use super::Compiler;
use crate::axis::{first_step, peg};
use crate::code::{Job, Op};
use crate::operand::Register;

/// An index in the compiler's shapes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Value(u32);

pub(crate) enum Shape {
    Constant(Noun),
    Part {
        register: Register,
        axis: u64,
    },
    /// A cell that need not exist. It is `known` if both halves are, and `built` if a register holds it.
    Cons {
        head: Value,
        tail: Value,
        known: Option<Noun>,
        built: Option<Register>,
    },
}

impl Value {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Compiler<'_> {
    pub(super) fn shape(&self, value: Value) -> &Shape {
        &self.shapes[value.index()]
    }

    fn add_shape(&mut self, shape: Shape) -> Value {
        self.shapes.push(shape);
        Value(self.shapes.len() as u32 - 1)
    }

    pub(super) fn constant(&mut self, noun: Noun) -> Value {
        self.add_shape(Shape::Constant(noun))
    }

    pub(super) fn whole(&mut self, register: Register) -> Value {
        self.add_shape(Shape::Part { register, axis: 1 })
    }

    pub(super) fn cons(&mut self, head: Value, tail: Value) -> Value {
        let known = self
            .known(head)
            .and_then(|head| Some(Noun::cell(head, self.known(tail)?)));
        self.add_shape(Shape::Cons {
            head,
            tail,
            known,
            built: None,
        })
    }

    /// The noun that `value` is sure to be.
    pub(super) fn known(&self, value: Value) -> Option<&Noun> {
        match self.shape(value) {
            Shape::Constant(noun) => Some(noun),
            Shape::Cons { known, .. } => known.as_ref(),
            Shape::Part { register: 0, axis } => self.guarded(*axis),
            Shape::Part { .. } => None,
        }
    }

    /// Emits a crash. The value is for the code after it, which never runs.
    pub(super) fn crash(&mut self) -> Value {
        self.emit(Op::Crash);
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
        match self.shape(value) {
            _ if axis == 1 => value,
            Shape::Constant(noun) => match noun.at(axis) {
                Some(part) => self.constant(part.clone()),
                None => self.crash(),
            },
            &Shape::Part {
                register,
                axis: outer,
            } => {
                let (register, axis) = match peg(outer, axis) {
                    Some(axis) => (register, axis),
                    None => (self.copy(value), axis),
                };
                self.unchecked.push((register, axis));
                self.add_shape(Shape::Part { register, axis })
            }
            Shape::Cons { .. } => unreachable!("descend stops at a cons only at axis 1"),
        }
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

    /// Nock 10, at any axis.
    pub(super) fn edit(&mut self, target: Value, axis: &Atom, new: Value) -> Value {
        match axis.as_u64() {
            Some(0) => self.crash(),
            Some(axis) => self.replace(target, axis, new),
            None => self.rare(Job::Edit(axis.clone()), target, new),
        }
    }

    /// Nock 10, at a nonzero axis.
    pub(super) fn replace(&mut self, target: Value, axis: u64, new: Value) -> Value {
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
