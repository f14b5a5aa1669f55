//! An example that has run, with all that is known of it.

use session::Answer;

use crate::example::Example;
use crate::lineage::Lineage;
use crate::syntax::Syntax;

pub(crate) struct Case<'a> {
    pub(crate) example: &'a Example,
    pub(crate) syntax: &'a Syntax,
    pub(crate) answer: &'a Answer,
    pub(crate) lineage: &'a Lineage,
    /// The output on the page, and Dojo's.
    pub(crate) expected: &'a [String],
    pub(crate) actual: &'a [String],
}
