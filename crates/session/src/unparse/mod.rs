//! Syntax trees as Hoon text that parses, and means the same.
//!
//! `hoons` and `specs` say how each node is written, and `layout` chooses between wide and tall.
//! A node that has no spelling is written as what it expands to. Comments and `!:` are left out.

mod expansion;
mod hoons;
mod layout;
mod literals;
mod specs;

use engine::Failure;
use rune::ast::Hoon;

pub(crate) use expansion::expansion;

/// The expression with its outermost rune in regular form, in lines of about `width`.
pub(crate) fn lines(hoon: &Hoon, width: usize) -> Result<Vec<String>, Failure> {
    Ok(layout::lines(&hoons::regular(hoon)?, width)?)
}

/// The rune that `lines` begins with, if it begins with one.
pub(crate) fn symbol(hoon: &Hoon) -> Result<Option<&'static str>, Failure> {
    Ok(hoons::regular(hoon)?.symbol())
}
