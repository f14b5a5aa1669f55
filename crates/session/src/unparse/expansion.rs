//! What is left to do with a node that has no spelling: expand it, or fail.

use engine::{Failure, Kind};
use rune::ast::Hoon;
use rune::expand::ExpandError;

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

pub(super) fn no_spelling() -> Failure {
    Failure::new(Kind::Request, "this syntax cannot be written as Hoon")
}
