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

pub(crate) fn unreachable_file(message: String, is_link_out: bool) -> Failure {
    match is_link_out {
        true => refusal(message)
            .hint("give the desk that it leads to with `--with DIR`, or copy the file in"),
        false => refusal(message),
    }
}

/// The value of work that may fail, as `+mule` would have it: a limit is not caught.
pub(crate) fn attempt<T>(result: Result<T, Failure>) -> Result<Option<T>, Failure> {
    match result {
        Err(failure) if failure.diagnostic.kind == Kind::Limit => Err(failure),
        other => Ok(other.ok()),
    }
}

/// Says what was being done, before a failure's own sentence.
pub(crate) fn within(mut failure: Failure, work: &str) -> Failure {
    if failure.diagnostic.kind != Kind::Limit {
        failure
            .diagnostic
            .message
            .insert_str(0, &format!("{work}: "));
    }
    failure
}
