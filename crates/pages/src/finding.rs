//! What came of an example, for a front end to show.

use desk::text::Edit;

use crate::example::{Example, Role};
use crate::verdict::{Comparison, Verdict};

/// An example and what came of it. Unlike an answer, it can go to another thread.
pub struct Finding {
    pub(crate) example: Example,
    pub comparison: Comparison,
    /// The input as a ship needs it, if it was repaired.
    pub repaired: Option<String>,
    /// Why it failed, if it did.
    pub problem: Option<String>,
    /// Why an update leaves its output as it is, though that is wrong or restyled.
    pub kept: Option<&'static str>,
}

impl Finding {
    /// The line of the page on which the input starts.
    pub fn line(&self) -> usize {
        self.example.line
    }

    pub fn input(&self) -> &str {
        &self.example.input
    }

    /// Whether it is only a binding that later examples need.
    pub fn is_setup(&self) -> bool {
        self.example.role != Role::Prompted
    }

    pub fn verdict(&self) -> &Verdict {
        &self.comparison.verdict
    }

    /// Whether Dojo's output is fit to stand on the page in the place of what is there.
    pub fn is_outdated(&self) -> bool {
        matches!(self.verdict(), Verdict::Wrong | Verdict::Restyled(_)) && self.kept.is_none()
    }

    /// The edit that brings the page up to date, if it needs one.
    pub fn update(&self, page: &str) -> Option<Edit> {
        let old = &self.example.below[self.comparison.output.clone()];
        let rewrite = || {
            self.example
                .site
                .rewrite(page, old, &self.comparison.actual)
        };
        self.is_outdated().then(rewrite)
    }
}
