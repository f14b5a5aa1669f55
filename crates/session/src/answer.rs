//! What a session says about one input, as data for a front end to show.

use std::ops::Range;

use engine::{Diagnostic, Failure};

pub type Styles = Vec<(Range<usize>, pretty::Style)>;

/// Everything that one input produced.
#[derive(Clone, Debug, Default)]
pub struct Answer {
    /// Exactly what Dojo prints.
    pub output: Vec<String>,
    /// What to show a person instead, where a failure prints the long contexts of cores.
    pub folded: Option<Vec<String>>,
    /// For each line of output, which parts are of which aura.
    pub styles: Vec<Styles>,
    /// What `~&` and other hints printed.
    pub log: Vec<String>,
    /// Which lines of the log an agent or a thread sent to the terminal, through Dill.
    pub terminal: Vec<usize>,
    /// What this program adds of its own, such as a repair.
    pub notes: Vec<String>,
    /// The text that ran, where the input needed a repair.
    pub repaired: Option<String>,
    pub error: Option<Diagnostic>,
    /// The name that the input bound or unbound.
    pub bound: Option<String>,
    /// A generator waits for the next input as its answer to this.
    pub question: Option<Question>,
}

#[derive(Clone, Debug)]
pub struct Question {
    pub prompt: String,
    /// False for a password.
    pub visible: bool,
}

impl Answer {
    pub fn ok(&self) -> bool {
        self.error.is_none()
    }
}

impl From<Failure> for Answer {
    /// An answer with none of Dojo's lines.
    fn from(failure: Failure) -> Answer {
        Answer {
            error: Some(failure.into_diagnostic()),
            ..Answer::default()
        }
    }
}
