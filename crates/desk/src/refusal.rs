//! Failures in Clay's voice.

use std::fmt::Display;

use engine::{Failure, Kind};

pub(crate) fn refusal(message: impl Display) -> Failure {
    let line = format!("clay: {message}");
    Failure::new(Kind::Desk, message.to_string()).line(&line)
}

/// A refusal of what could well work on a ship, with its files and marks.
pub(crate) fn needs_more(message: String) -> Failure {
    let mut failure = refusal(message);
    failure.diagnostic.needs_ship = true;
    failure
}
