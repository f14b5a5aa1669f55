//! What a session says about one input, as data for a front end to show.

use std::ops::Range;

use serde::Serialize;

use crate::sources::Place;

pub(crate) type Styles = Vec<(Range<usize>, pretty::Style)>;

/// Everything that one input produced.
#[derive(Clone, Debug, Default)]
pub(crate) struct Answer {
    /// Exactly what Dojo prints.
    pub output: Vec<String>,
    /// For each line of output, which parts are of which aura.
    pub styles: Vec<Styles>,
    /// What `~&` and other hints printed.
    pub log: Vec<String>,
    /// What this program adds of its own, such as a repair.
    pub notes: Vec<String>,
    /// The text that ran, where the input needed a repair.
    pub repaired: Option<String>,
    pub error: Option<Problem>,
    /// The name that the input bound or unbound.
    pub bound: Option<String>,
    /// A generator waits for the next input as its answer to this.
    pub question: Option<Question>,
}

#[derive(Clone, Debug)]
pub(crate) struct Question {
    pub prompt: String,
    /// False for a password.
    pub visible: bool,
}

impl Answer {
    pub fn ok(&self) -> bool {
        self.error.is_none()
    }
}

/// The stage at which an input failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    Syntax,
    Compile,
    Crash,
    Desk,
    Limit,
    Request,
}

/// A failure in plain words.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub kind: Kind,
    pub message: String,
    pub hint: Option<String>,
    pub place: Option<Place>,
    /// The input may well be right, but only a ship can answer it.
    pub needs_ship: bool,
}

impl Problem {
    pub fn new(kind: Kind, message: impl Into<String>) -> Problem {
        Problem {
            kind,
            message: message.into(),
            hint: None,
            place: None,
            needs_ship: false,
        }
    }
}
