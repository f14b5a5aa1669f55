//! What went wrong, in plain words and with a place, as data for a front end to draw.

use serde::Serialize;

use crate::place::Place;

/// The stage at which an input failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Syntax,
    Compile,
    Crash,
    Desk,
    Limit,
    Request,
}

/// A failure in plain words.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub kind: Kind,
    pub message: String,
    pub hint: Option<String>,
    pub place: Option<Place>,
    /// An edit that was tried, and ends this error.
    pub fix: Option<Fix>,
    /// The input may well be right, but only a ship can answer it.
    pub needs_ship: bool,
}

/// New text for a stretch of the source, which is empty for an insertion.
#[derive(Clone, Debug)]
pub struct Fix {
    pub place: Place,
    pub replacement: String,
}

impl Diagnostic {
    pub fn new(kind: Kind, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            kind,
            message: message.into(),
            hint: None,
            place: None,
            fix: None,
            needs_ship: false,
        }
    }
}
