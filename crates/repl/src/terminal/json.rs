//! An answer as a JSON line.

use engine::{Diagnostic, Kind};
use serde::Serialize;
use session::Answer;
use session::report::is_command;

use super::streams;

#[derive(Serialize)]
struct Reply<'a> {
    ok: bool,
    output: &'a [String],
    log: Vec<&'a String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    terminal: Vec<&'a String>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<ReplyError<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    hidden: bool,
}

#[derive(Serialize)]
struct ReplyError<'a> {
    kind: Kind,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hint: Option<&'a str>,
}

impl ReplyError<'_> {
    fn of(diagnostic: &Diagnostic) -> ReplyError<'_> {
        let place = diagnostic.place.as_ref();
        ReplyError {
            kind: diagnostic.kind,
            message: &diagnostic.message,
            source: place.and_then(|place| place.source_name()),
            line: place.map(|place| place.line()),
            column: place.map(|place| place.column()),
            hint: diagnostic.hint.as_deref(),
        }
    }
}

/// The `error` of a line.
pub(crate) fn error(diagnostic: &Diagnostic) -> serde_json::Value {
    serde_json::json!(ReplyError::of(diagnostic))
}

/// Writes an answer as one line.
pub(crate) fn write(answer: &Answer) {
    let error = answer.error.as_ref().map(ReplyError::of);
    let Answer { output, notes, .. } = answer;
    let (mut log, mut terminal) = (Vec::new(), Vec::new());
    for (at, line) in answer.log.iter().enumerate() {
        match answer.terminal.binary_search(&at) {
            Ok(_) => terminal.push(line),
            Err(_) => log.push(line),
        }
    }
    let question = answer
        .question
        .as_ref()
        .map(|question| question.prompt.as_str());
    let reply = Reply {
        ok: answer.ok(),
        output,
        log,
        terminal,
        notes,
        error,
        question,
        hidden: answer.question.as_ref().is_some_and(|it| !it.visible),
    };
    write_line(&reply);
}

pub(crate) fn write_line(value: &impl Serialize) {
    let line = serde_json::to_string(value).expect("strings and numbers always serialise");
    streams::out(escape_upper_controls(line));
}

/// JSON lets DEL, the C1 controls and those of direction through, and terminals obey them.
fn escape_upper_controls(line: String) -> String {
    if !line.contains(is_command) {
        return line;
    }
    let escape = |c: char| match is_command(c) {
        true => format!("\\u{:04x}", u32::from(c)),
        false => c.to_string(),
    };
    line.chars().map(escape).collect()
}
