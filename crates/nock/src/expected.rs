//! Asks, many times over, whether some part of a subject still has a known value.

use std::cell::RefCell;

use noun::Noun;

use crate::axis::Path;

/// A value that a subject should have at an axis.
pub(crate) struct Expected {
    pub(crate) axis: u64,
    pub(crate) value: Noun,
    path: Path,
    /// The last equal copy met, such as one that `cue` made, so that it is compared only once.
    copy: RefCell<Noun>,
}

impl Expected {
    pub(crate) fn new(axis: u64, value: Noun) -> Expected {
        Expected {
            axis,
            path: Path::to(axis),
            copy: RefCell::new(value.clone()),
            value,
        }
    }

    #[inline(always)]
    pub(crate) fn is_in(&self, subject: &Noun) -> bool {
        self.path
            .follow(subject)
            .is_some_and(|found| self.is(found))
    }

    #[inline(always)]
    pub(crate) fn is(&self, found: &Noun) -> bool {
        found.same(&self.value) || self.is_copy(found)
    }

    #[inline(never)]
    fn is_copy(&self, found: &Noun) -> bool {
        if found.same(&self.copy.borrow()) {
            return true;
        }
        let equal = found.mug() == self.value.mug() && *found == self.value;
        if equal {
            self.copy.replace(found.clone());
        }
        equal
    }
}
