//! One run of an input.

use engine::{Event, Origin};

/// An input, with all that its result depends on besides the subject and the desk.
pub(crate) struct Attempt {
    pub text: String,
    pub origin: Origin,
    pub event: Event,
    /// What was typed in answer to `%ask` generators.
    pub replies: Vec<String>,
    /// One of those was hidden, so none may be kept.
    pub is_secret: bool,
    /// It comes from a saved session.
    pub is_replay: bool,
}
