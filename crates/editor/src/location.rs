//! A stretch of a file that an answer points to.

use std::ops::Range;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Home {
    /// A file by its name in the desk. It may be one that is built in.
    Desk(String),
    /// A source file of the library, or of the kernel that stands in for it.
    Library(String),
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Location {
    pub home: Home,
    /// The whole text, of which the range counts bytes.
    pub text: Rc<str>,
    pub range: Range<usize>,
}

impl Location {
    pub(crate) fn is(&self, other: &Location) -> bool {
        self.home == other.home && self.range == other.range
    }
}
