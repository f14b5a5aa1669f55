//! What a recursive walk has passed on its way down, kept on the stack.

pub(crate) struct Trail<'a, T>(Option<(T, &'a Trail<'a, T>)>);

impl<T: PartialEq> Trail<'_, T> {
    pub(crate) const EMPTY: Self = Trail(None);

    pub(crate) fn with(&self, item: T) -> Trail<'_, T> {
        Trail(Some((item, self)))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub(crate) fn contains(&self, wanted: &T) -> bool {
        let mut trail = self;
        while let Some((item, rest)) = &trail.0 {
            if item == wanted {
                return true;
            }
            trail = rest;
        }
        false
    }
}
