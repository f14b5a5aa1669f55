//! The holds that a recursive walk has passed on its way down, kept on the stack.

use crate::Type;

/// A hold, perhaps with the type that it was set against.
pub(crate) trait Passed: PartialEq {
    fn hold(&self) -> &Type;
}

impl Passed for &Type {
    fn hold(&self) -> &Type {
        self
    }
}

impl Passed for (&Type, &Type) {
    fn hold(&self) -> &Type {
        self.0
    }
}

pub(crate) struct Trail<'a, T> {
    last: Option<(T, &'a Trail<'a, T>)>,
    /// The highest serial number among the holds. In a long chain each is newer than all before it.
    newest: u64,
}

impl<T: Passed> Trail<'_, T> {
    pub(crate) const EMPTY: Self = Trail {
        last: None,
        newest: 0,
    };

    pub(crate) fn with(&self, item: T) -> Trail<'_, T> {
        Trail {
            newest: self.newest.max(item.hold().serial()),
            last: Some((item, self)),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.last.is_none()
    }

    pub(crate) fn contains(&self, wanted: &T) -> bool {
        let (mut trail, serial) = (self, wanted.hold().serial());
        while let Some((item, rest)) = trail.last.as_ref().filter(|_| serial <= trail.newest) {
            if item == wanted {
                return true;
            }
            trail = rest;
        }
        false
    }
}
