//! What is said about one error.

use std::ops::Range;

use crate::source::Edit;
use crate::words::quoted;

/// Its ranges are in the text of the source.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Explanation {
    pub message: String,
    pub hint: Option<String>,
    pub range: Option<Range<usize>>,
    pub fix: Option<Fix>,
    /// A name that is not in reach, for which an import would be the better cure.
    pub unknown: Option<String>,
}

/// An edit that was tried, and ends the error.
pub type Fix = Edit;

/// An edit that may end an error, and the hint to give if it does.
pub(crate) struct Mend {
    pub edit: Edit,
    pub hint: String,
}

impl Mend {
    /// The hint is the reason, and then the new text.
    pub fn new(range: Range<usize>, text: impl Into<String>, reason: &str) -> Mend {
        let text = text.into();
        Mend::showing(range, text.clone(), reason, &text)
    }

    /// As `new`, where the reader is better served by other text than the replacement.
    pub fn showing(range: Range<usize>, text: String, reason: &str, shown: &str) -> Mend {
        Mend::saying(range, text, format!("{reason}: write {}", quoted(shown)))
    }

    pub fn saying(range: Range<usize>, text: impl Into<String>, hint: impl Into<String>) -> Mend {
        let (text, hint) = (text.into(), hint.into());
        let edit = Edit { range, text };
        Mend { edit, hint }
    }
}

impl Explanation {
    pub(crate) fn new(message: impl Into<String>) -> Explanation {
        Explanation {
            message: message.into(),
            ..Explanation::default()
        }
    }

    pub(crate) fn hint(self, hint: impl Into<String>) -> Explanation {
        self.or_hint(|| Some(hint.into()))
    }

    /// The first hint given stays.
    pub(crate) fn or_hint(mut self, hint: impl FnOnce() -> Option<String>) -> Explanation {
        self.hint = self.hint.or_else(hint);
        self
    }

    /// Takes a mend that works, unless there is a hint already.
    pub(crate) fn or_mend(mut self, find: impl FnOnce() -> Option<Mend>) -> Explanation {
        if self.hint.is_none()
            && let Some(Mend { edit, hint }) = find()
        {
            (self.hint, self.fix) = (Some(hint), Some(edit));
        }
        self
    }

    pub(crate) fn mended(self, mend: Mend) -> Explanation {
        self.or_mend(|| Some(mend))
    }

    /// The first place given stays.
    pub(crate) fn at(mut self, range: impl Into<Option<Range<usize>>>) -> Explanation {
        self.range = self.range.or(range.into());
        self
    }
}
