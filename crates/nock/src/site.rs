//! A place in code that makes a call, and its links to the code that it has called before.
//!
//! The caller holds the new subject in pieces. A link says how to get one callee's parameters
//! straight from those, and which of the callee's guards are left to test.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use noun::Noun;

use crate::axis::{Path, is_beneath, within};
use crate::code::Code;
use crate::operand::{Operand, Slot};

const MOST_LINKS: usize = 6;
/// After this many calls that no link served, a site settles for any code that works, or if it is
/// full starts afresh.
const PATIENCE: u32 = if cfg!(test) { 5 } else { 1024 };

/// A part of the subject, at its axis.
pub(crate) type Piece = (u64, Operand);

pub(crate) struct Site {
    pub(crate) formula: Operand,
    /// The whole subject, from left to right.
    pub(crate) pieces: Box<[Piece]>,
    /// Cells that are sure to be inside the pieces, at their axes in the subject.
    pub(crate) sure: Box<[(u64, Noun)]>,
    /// The owned slots that the call is the last to read.
    pub(crate) spent: Box<[Slot]>,
    /// How many pairs lie between the caller's frame and the callee's.
    pub(crate) below: u16,
    /// The innermost marked formula around the call.
    pub(crate) mark: u64,
    pub(crate) links: RefCell<Vec<Link>>,
    pub(crate) misses: Cell<u32>,
}

pub(crate) struct Link {
    /// The identity of the callee's formula.
    pub(crate) formula: u64,
    pub(crate) callee: Rc<Code>,
    /// Those that can fail come first.
    pub(crate) steps: Box<[Pass]>,
}

/// One step of a link. `to` is a parameter of the callee.
#[rustfmt::skip]
pub(crate) enum Pass {
    /// Fails unless the noun with this identity is there.
    Expect { of: Slot, path: Path, id: u64 },
    Require { of: Slot, path: Path },
    Part { to: Slot, of: Slot, path: Path },
    Constant { to: Slot, constant: Noun },
    /// Builds the cell at `axis`, from the piece at `first` and those after it.
    Build { to: Slot, axis: u64, first: usize },
    Copy { to: Slot, from: Slot },
    Move { to: Slot, from: Slot },
    Release(Slot),
}

/// Where a site has the part of its subject at some axis.
enum Found<'a> {
    Constant(&'a Noun),
    /// At this axis of what a slot holds.
    Inside(Slot, u64),
    /// In several pieces, of which this is the first.
    Spread(usize),
}

impl Site {
    /// Gives `None` if the subject cannot have that axis.
    fn find(&self, axis: u64) -> Option<Found<'_>> {
        for (index, (at, piece)) in self.pieces.iter().enumerate() {
            match (within(*at, axis), piece) {
                (Some(rest), Operand::Constant(noun)) => return noun.at(rest).map(Found::Constant),
                (Some(rest), Operand::Held(slot)) => {
                    let mut sure = self.sure.iter();
                    let known = sure.find_map(|(at, noun)| noun.at(within(*at, axis)?));
                    return Some(known.map_or(Found::Inside(*slot, rest), Found::Constant));
                }
                _ if is_beneath(axis, *at) => return Some(Found::Spread(index)),
                _ => {}
            }
        }
        None
    }

    /// Whether the subject has the same noun at `axis` on every call.
    pub(crate) fn knows(&self, axis: u64) -> bool {
        matches!(self.find(axis), Some(Found::Constant(_)))
    }

    /// Counts a call that no link served, and says whether the site can take another link.
    pub(crate) fn note_miss(&self) -> bool {
        let mut links = self.links.borrow_mut();
        links.retain(|link| !link.callee.is_retired.get());
        self.misses.set(self.misses.get() + 1);
        if links.len() == MOST_LINKS && !self.is_patient() {
            links.clear();
            self.misses.set(0);
        }
        links.len() < MOST_LINKS
    }

    pub(crate) fn is_patient(&self) -> bool {
        self.misses.get() < PATIENCE
    }

    /// Links to code that has just accepted this site's subject.
    pub(crate) fn link(&self, callee: &Rc<Code>) {
        if let Some(steps) = self.steps_to(callee) {
            self.misses.set(0);
            self.links.borrow_mut().push(Link {
                formula: callee.formula.id(),
                callee: callee.clone(),
                steps: steps.into(),
            });
        }
    }

    fn steps_to(&self, callee: &Code) -> Option<Vec<Pass>> {
        let (terms, mut steps) = (&callee.terms, Vec::new());
        for guard in &terms.guards {
            match self.find(guard.axis)? {
                Found::Constant(_) => {}
                Found::Inside(of, 1)
                    if self.formula.holder() == Some(of) && guard.value.same(&callee.formula) => {}
                Found::Inside(of, axis) => {
                    let (path, id) = (Path::to(axis), guard.value.id());
                    steps.push(Pass::Expect { of, path, id });
                }
                Found::Spread(_) => return None,
            }
        }
        for &axis in &terms.present {
            if let Found::Inside(of, rest @ 2..) = self.find(axis)?
                && !self.sure.iter().any(|(at, _)| is_beneath(axis / 2, *at))
            {
                let path = Path::to(rest);
                steps.push(Pass::Require { of, path });
            }
        }
        let mut wholes = Vec::new();
        for (index, &axis) in terms.parameters.iter().enumerate() {
            let to = Slot::owned(index);
            match self.find(axis)? {
                Found::Inside(from, 1) => wholes.push((to, from)),
                Found::Inside(of, axis) => {
                    let path = Path::to(axis);
                    steps.push(Pass::Part { to, of, path });
                }
                Found::Constant(constant) => {
                    let constant = constant.clone();
                    steps.push(Pass::Constant { to, constant });
                }
                Found::Spread(first) => steps.push(Pass::Build { to, axis, first }),
            }
        }
        let mut unmoved = self.spent.to_vec();
        for (index, &(to, from)) in wholes.iter().enumerate() {
            let is_last = !wholes[index + 1..].iter().any(|later| later.1 == from);
            let is_spent = is_last && unmoved.contains(&from);
            unmoved.retain(|&slot| !(is_spent && slot == from));
            steps.push(match is_spent {
                true => Pass::Move { to, from },
                false => Pass::Copy { to, from },
            });
        }
        steps.extend(unmoved.into_iter().map(Pass::Release));
        Some(steps)
    }
}
