//! Register code: what a formula is compiled to.
//!
//! Code is not handed its subject, but only the parts of it that it reads: its parameters.

use std::cell::Cell;
use std::rc::Rc;

use noun::{Atom, Noun};

use crate::Native;
use crate::axis::Path;
use crate::jets::Registered;
use crate::operand::{Operand, Slot, Source};
use crate::site::Site;
use crate::trace::Places;

/// The most parameters that any code has.
pub(crate) const MOST_PARAMETERS: usize = 40;

pub(crate) struct Code {
    pub(crate) formula: Noun,
    /// The last never goes on to a next.
    pub(crate) ops: Box<[Op]>,
    /// How many pairs of slots it uses.
    pub(crate) size: u16,
    pub(crate) terms: Terms,
    pub(crate) places: Places,
    /// It made a guess that has failed since, so no call should keep a link to it.
    pub(crate) is_retired: Cell<bool>,
}

/// What code asks of its subject.
#[derive(Default)]
pub(crate) struct Terms {
    /// The axes that go to its first owned slots.
    pub(crate) parameters: Vec<u64>,
    /// Other axes that must be there.
    pub(crate) present: Vec<u64>,
    pub(crate) guards: Vec<Guard>,
    /// The axes at which it would gain by a caller that is sure of its subject.
    pub(crate) wishes: Vec<u64>,
}

/// A cell that code takes its subject to have at an axis.
#[derive(Clone)]
pub(crate) struct Guard {
    pub(crate) axis: u64,
    pub(crate) value: Noun,
    pub(crate) basis: Basis,
}

/// Why a guess was made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Basis {
    /// The caller knew it for certain.
    Caller,
    /// It is a battery or a core of the library, of which a formula meets few.
    Code,
    /// It is some other core, whose payload may be new on each call.
    Data,
}

/// A jet and its arguments.
pub(crate) struct JetCall {
    pub(crate) jet: Rc<Registered>,
    pub(crate) arguments: Box<[Operand]>,
}

/// How many operations to pass over, or a label until the code is finished.
pub(crate) type Offset = i32;

/// Stands for no mark, where an `Option` would cost too much.
pub(crate) const NO_MARK: u64 = u64::MAX;

/// One operation. It reads all its operands, and then writes its product to `to`.
///
/// The first four write a view. A test jumps if it holds. Where there is `dirty`, the owned slots of
/// that many pairs may hold something, and are emptied.
#[rustfmt::skip]
#[repr(u16)]
pub(crate) enum Op {
    View { to: Slot, constant: Noun },
    Head { to: Slot, of: Slot },
    Tail { to: Slot, of: Slot },
    Part { to: Slot, of: Slot, path: Path },

    Set { to: Slot, constant: Noun },
    Copy { to: Slot, from: Source },
    Cons { to: Slot, head: Source, tail: Source },
    ConsAfter { to: Slot, tail: Source, head: Noun },
    ConsBefore { to: Slot, head: Source, tail: Noun },
    Increment { to: Slot, of: Slot },
    IsCell { to: Slot, of: Slot },
    Equal { to: Slot, a: Slot, b: Slot },
    Jet { to: Slot, call: Box<JetCall> },
    /// A jet that changes its first argument, in place if nothing else holds that.
    Update { to: Slot, of: Source, call: Box<JetCall> },
    Rare { to: Slot, a: Slot, b: Slot, job: Box<Job> },

    Jump { jump: Offset },
    IfAnswer { answer: bool, test: Slot, jump: Offset },
    IfCell { test: Slot, jump: Offset },
    IfAtom { test: Slot, jump: Offset },
    IfEqual { a: Slot, b: Slot, jump: Offset },
    IfUnequal { a: Slot, b: Slot, jump: Offset },
    IfSame { a: Slot, jump: Offset, constant: Noun },
    IfOther { a: Slot, jump: Offset, constant: Noun },
    /// Jumps unless the noun has this very cell at the end of the path.
    IfLacks { a: Slot, jump: Offset, expected: Box<(Path, Noun)> },
    IfJet { answer: bool, jump: Offset, call: Box<JetCall> },

    // Each of these is followed by its jet, and passes over that if all is in words.
    Add { to: Slot, a: Slot, b: Slot },
    AddWord { to: Slot, a: Slot, b: u32 },
    Subtract { to: Slot, a: Slot, b: Slot },
    SubtractWord { to: Slot, a: Slot, b: u32 },
    Apply { to: Slot, a: Slot, b: Slot, apply: fn(u64, u64) -> Option<u64> },
    ApplyToWord { to: Slot, a: Slot, b: u16, apply: fn(u64, u64) -> Option<u64> },
    IfLess { a: Slot, b: Slot, jump: Offset },
    IfNotLess { a: Slot, b: Slot, jump: Offset },
    IfBelow { a: Slot, b: u32, jump: Offset },
    IfNotBelow { a: Slot, b: u32, jump: Offset },

    Call { site: Box<Site> },
    TailCall { site: Box<Site> },
    /// Calls this same code. One parameter is copied first, and the others are in place.
    Recurse { to: Slot, from: Source, below: u16, size: u16 },
    /// The same for a tail call, which empties all but the `kept` parameters.
    Repeat { to: Slot, from: Source, kept: u16, dirty: u16 },
    /// A tail call of this same code, with nothing to copy or to empty.
    Again { mark: u64 },
    Return { product: Source, dirty: u16 },
    Crash,

    // These are never run, only read.
    /// Follows each call that returns. Its jump leads to the start of the code.
    Land { to: Slot, below: u16, jump: Offset },
    /// Follows each `Repeat`.
    Mark { mark: u64 },
}

const _: () = assert!(size_of::<Op>() == 16);

/// Work that is slow or seldom needed, on one operand or two.
pub(crate) enum Job {
    Native(Native),
    MissingNative(Atom),
    Log,
    ReadStopwatch,
    LogTime,
    Scry,
    /// Nock 0 and 10, at any axis.
    Slot(Atom),
    Edit(Atom),
    /// Gives the product of the first of these jets that takes the core, as a unit.
    TryJets(Vec<Rc<Registered>>),
    /// Gives the product that is remembered for this formula on a subject, as a unit.
    Recall(Noun),
    Remember(Noun),
}

impl Op {
    pub(crate) fn jump_mut(&mut self) -> Option<&mut Offset> {
        match self {
            Op::Jump { jump, .. }
            | Op::IfAnswer { jump, .. }
            | Op::IfCell { jump, .. }
            | Op::IfAtom { jump, .. }
            | Op::IfEqual { jump, .. }
            | Op::IfUnequal { jump, .. }
            | Op::IfSame { jump, .. }
            | Op::IfOther { jump, .. }
            | Op::IfLacks { jump, .. }
            | Op::IfJet { jump, .. }
            | Op::IfLess { jump, .. }
            | Op::IfNotLess { jump, .. }
            | Op::IfBelow { jump, .. }
            | Op::IfNotBelow { jump, .. }
            | Op::Land { jump, .. } => Some(jump),
            _ => None,
        }
    }
}

impl Code {
    pub(crate) fn sites(&self) -> impl Iterator<Item = &Site> {
        self.ops.iter().filter_map(|op| match op {
            Op::Call { site } | Op::TailCall { site } => Some(&**site),
            _ => None,
        })
    }
}

impl Guard {
    /// Whether `subject` has the very cell, or one that is equal and that `caller` is sure of.
    pub(crate) fn holds(&self, subject: &Noun, caller: Option<&Site>) -> bool {
        subject.at(self.axis).is_some_and(|found| {
            found.same(&self.value)
                || caller.is_some_and(|site| site.knows(self.axis)) && *found == self.value
        })
    }
}

impl Terms {
    pub(crate) fn are_met(&self, subject: &Noun, caller: Option<&Site>) -> bool {
        self.guards.iter().all(|guard| guard.holds(subject, caller))
            && self.missing_from(subject).next().is_none()
    }

    /// The axes that should be in `subject` and are not.
    pub(crate) fn missing_from(&self, subject: &Noun) -> impl Iterator<Item = u64> {
        let needed = self.parameters.iter().chain(&self.present);
        needed.copied().filter(|&axis| subject.at(axis).is_none())
    }
}
