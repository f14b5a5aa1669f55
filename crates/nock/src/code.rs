//! Register code: what a formula is compiled to.
//!
//! Register 0 holds the subject. In a formula that calls itself, the next few hold the parts of the
//! subject that those calls change, its variables, and register 0's own copy of them goes stale.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use noun::{Atom, Noun};

use crate::Native;
use crate::axis::Path;
use crate::expected::Expected;
use crate::jets::{Registered, Update};
use crate::operand::{Operand, Register};
use crate::trace::Places;

/// An index in `Code::ops`, or the number of a label while the code is being compiled.
pub(crate) type Target = u32;

pub(crate) struct Code {
    pub(crate) formula: Noun,
    pub(crate) ops: Box<[Op]>,
    pub(crate) registers: usize,
    /// What the code takes for granted about its subject.
    pub(crate) guards: Box<[Expected]>,
    /// The axis and path in the subject of each variable.
    pub(crate) variables: Box<[(u64, Path)]>,
    /// The axes at which earlier code for this formula met a subject that it did not expect.
    pub(crate) unstable: Vec<u64>,
    pub(crate) jets: Box<[Rc<Registered>]>,
    pub(crate) places: Places,
}

impl Code {
    /// An axis at which `subject` is not what this code needs.
    #[inline(always)]
    pub(crate) fn objection_to(&self, subject: &Noun) -> Option<u64> {
        if let Some(guard) = self.guards.iter().find(|guard| !guard.is_in(subject)) {
            return Some(guard.axis);
        }
        self.variables
            .iter()
            .find(|(_, path)| path.follow(subject).is_none())
            .map(|found| found.0)
    }
}

/// The code that a call last ran.
pub(crate) type LastCallee = Cell<Weak<Code>>;

/// Goes to `target` if a test comes out as `when`.
pub(crate) struct Branch {
    pub(crate) when: bool,
    pub(crate) target: Target,
}

/// One operation. It writes its product to `to`.
///
/// A call's `to` is the highest register in use, and becomes register 0 of the callee.
#[repr(u8)]
pub(crate) enum Op {
    Check(Operand),
    Copy {
        to: Register,
        from: Operand,
    },
    Cons {
        to: Register,
        head: Operand,
        tail: Operand,
    },
    Increment {
        to: Register,
        of: Operand,
    },
    IsCell {
        to: Register,
        of: Operand,
    },
    Equal {
        to: Register,
        a: Operand,
        b: Operand,
    },

    Jump(Target),
    IfYes {
        branch: Branch,
        test: Operand,
    },
    IfCell {
        branch: Branch,
        test: Operand,
    },
    IfEqual {
        branch: Branch,
        a: Operand,
        b: Operand,
    },
    IfOrdered {
        answers: [bool; 3],
        branch: Branch,
        a: Operand,
        b: Operand,
        jet: Rc<Registered>,
    },

    Add {
        to: Register,
        a: Operand,
        b: Operand,
        jet: Rc<Registered>,
    },
    Subtract {
        to: Register,
        a: Operand,
        b: Operand,
        jet: Rc<Registered>,
    },
    Words {
        to: Register,
        a: Operand,
        b: Operand,
        jet: Rc<Registered>,
        apply: fn(u64, u64) -> Option<u64>,
    },
    Jet {
        to: Register,
        arguments: Box<[Operand]>,
        jet: Rc<Registered>,
    },

    /// A jet that changes its first argument, in place if this is that argument's last use.
    Update {
        to: Register,
        arguments: Box<[Operand]>,
        jet: Rc<Registered>,
        update: Update,
    },

    Call {
        to: Register,
        subject: Operand,
        formula: Operand,
        last: LastCallee,
    },
    TailCall {
        used: Register,
        subject: Operand,
        formula: Operand,
        last: LastCallee,
        site: Option<u64>,
    },
    /// Calls this same code, with new values for all its variables.
    Recurse {
        to: Register,
        variables: Box<[Operand]>,
    },
    /// Starts this same code again, after changing some variables one after another.
    Repeat {
        changes: Box<[(Register, Operand)]>,
    },
    Return {
        used: Register,
        product: Operand,
    },

    /// Jumps, with the remembered product in `to`, if there is one.
    Recall {
        to: Register,
        found: Target,
        subject: Operand,
        formula: Noun,
    },
    Remember {
        subject: Operand,
        product: Operand,
        formula: Noun,
    },
    Rare {
        to: Register,
        job: Job,
        a: Operand,
        b: Operand,
    },
    Crash,
}

/// Work that is slow or seldom needed, on one operand or two.
pub(crate) enum Job {
    Native(Native),
    MissingNative(Atom),
    Log,
    ReadStopwatch,
    LogTime,
    Scry,
    /// Nock 0 and 10, at an axis too large for a word.
    Slot(Atom),
    Edit(Atom),
}

impl Op {
    pub(crate) fn branch_mut(&mut self) -> Option<&mut Branch> {
        match self {
            Op::IfYes { branch, .. }
            | Op::IfCell { branch, .. }
            | Op::IfEqual { branch, .. }
            | Op::IfOrdered { branch, .. } => Some(branch),
            _ => None,
        }
    }

    pub(crate) fn target_mut(&mut self) -> Option<&mut Target> {
        match self {
            Op::Jump(target) | Op::Recall { found: target, .. } => Some(target),
            other => other.branch_mut().map(|branch| &mut branch.target),
        }
    }
}
