//! Syntax trees as Hoon text that parses, and means the same.
//!
//! `hoons` and `specs` say how each node is written, and `layout` chooses between wide and tall.
//! A node that has no spelling is written as what it expands to. Comments and `!:` are left out.

mod hoons;
mod layout;
mod literals;
mod specs;

use engine::{Failure, Kind};
use rune::ast::Hoon;
use rune::expand::ExpandError;

use layout::Form;

type Written = Result<Form, Failure>;

/// The expression with its outermost rune in regular form, in lines of about `width`.
pub(crate) fn lines(hoon: &Hoon, width: usize) -> Result<Vec<String>, Failure> {
    Ok(layout::lines(&hoons::regular(hoon)?, width)?)
}

/// The rune that `lines` begins with, if it begins with one.
pub(crate) fn symbol(hoon: &Hoon) -> Result<Option<&'static str>, Failure> {
    Ok(hoons::regular(hoon)?.symbol())
}

/// One step of expansion, or None for a form that the compiler knows.
pub(crate) fn expansion(hoon: &Hoon) -> Result<Option<&Hoon>, Failure> {
    hoon.expand().map_err(|error| match error {
        ExpandError::Stop(stop) => stop.into(),
        ExpandError::Message(message) => {
            Failure::new(Kind::Compile, format!("this has no expansion ({message})"))
                .at(hoon.span())
        }
        ExpandError::Malformed(_) => no_spelling(),
    })
}

fn no_spelling() -> Failure {
    Failure::new(Kind::Request, "this syntax cannot be written as Hoon")
}
