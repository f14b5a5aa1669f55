//! What came of one file or test, as a JSON line and for a person.

use colored::Colorize;
use engine::{Diagnostic, Failure};
use serde::Serialize;
use serde_json::Value;
use session::Session;
use session::report::safe;

use crate::terminal::{json, messages, streams};

/// It holds no nouns, so it may come from another thread.
#[derive(Default, Serialize)]
pub(crate) struct Verdict {
    pub file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub test: Option<String>,
    pub ok: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    more_errors: Vec<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub output: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    log: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// The output with the contexts of cores left out, if it is long.
    #[serde(skip)]
    pub folded: Option<Vec<String>>,
    /// Each error as it is drawn.
    #[serde(skip)]
    pub drawn: Vec<String>,
}

impl Verdict {
    /// A pass, with what the session has to say of the work.
    pub fn new(file: &str, log: Vec<String>, session: &Session) -> Self {
        Self {
            file: file.to_owned(),
            ok: true,
            log,
            notes: session.desk.take_notes(),
            ..Self::default()
        }
    }

    /// Adds a failure. The first gives the lines that a ship would print.
    pub fn fail(&mut self, failure: Failure, session: &mut Session) {
        if !self.ok {
            return self.add(&failure.diagnostic);
        }
        let answer = session.conclude(|_| Err(failure));
        (self.output, self.folded) = (answer.output, answer.folded);
        answer.error.iter().for_each(|error| self.add(error));
    }

    fn add(&mut self, diagnostic: &Diagnostic) {
        self.ok = false;
        self.drawn.push(messages::diagnostic(diagnostic));
        match self.error {
            None => self.error = Some(json::error(diagnostic)),
            Some(_) => self.more_errors.push(json::error(diagnostic)),
        }
    }

    /// Writes the notes and the log to standard error.
    pub fn write_asides(&self) {
        (self.notes.iter()).for_each(|note| streams::err(messages::note(note)));
        self.log.iter().for_each(|line| streams::err(safe(line)));
    }
}

/// Writes text under the line of a verdict.
pub(crate) fn write_indented(text: &str) {
    streams::out(format!("  {}", text.replace('\n', "\n  ")));
}

/// Writes the last line: `3 passed, 0 failed`.
pub(crate) fn write_summary(good: usize, verb: &str, failed: usize) {
    let summary = format!("{good} {verb}, {failed} failed");
    let summary = if failed == 0 {
        summary.green()
    } else {
        summary.red()
    };
    streams::out(summary.to_string());
}
