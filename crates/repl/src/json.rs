//! `dojo --json`: one request a line in, one answer a line out.

use std::io::{self, BufRead, Read};

use serde::{Deserialize, Serialize};

use crate::answer::{Answer, Kind};
use crate::cli::Exit;
use crate::failure::Failure;
use crate::session::MAX_INPUT_BYTES;
use crate::shell::Shell;
use crate::{console, signals};

/// JSON may spell one byte of input with six.
const MAX_REQUEST_BYTES: usize = 6 * MAX_INPUT_BYTES;

#[derive(Deserialize)]
struct Request {
    input: String,
}

#[derive(Serialize)]
struct Reply<'a> {
    ok: bool,
    output: &'a [String],
    log: &'a [String],
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    notes: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<ReplyError<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    question: Option<&'a str>,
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

/// Answers requests until standard input ends.
pub(crate) fn serve(shell: &mut Shell) -> Exit {
    let mut stdin = io::stdin().lock();
    while !signals::interrupted() {
        match read_request(&mut stdin) {
            Ok(None) => return Exit::Success,
            Ok(Some(Ok(input))) => {
                let answer = shell.session.answer(&input);
                shell.unsaved |= answer.bound.is_some();
                shell.save();
                write(&answer);
            }
            Ok(Some(Err(failure))) => write(&Answer {
                error: Some(failure.problem()),
                ..Answer::default()
            }),
            Err(error) => {
                console::complain(format!("cannot read standard input: {error}"));
                return Exit::Usage;
            }
        }
    }
    Exit::Interrupted
}

/// The input of the next line, or why that line is not a request; nothing at the end of the stream.
fn read_request(stream: &mut impl BufRead) -> io::Result<Option<Result<String, Failure>>> {
    let mut line = Vec::new();
    let length = stream
        .take(MAX_REQUEST_BYTES as u64)
        .read_until(b'\n', &mut line)?;
    if length == MAX_REQUEST_BYTES && !line.ends_with(b"\n") {
        stream.skip_until(b'\n')?;
        return Ok(Some(Err(Failure::input_too_long())));
    }
    Ok((length > 0).then(|| decode(line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&line))))
}

fn decode(line: &[u8]) -> Result<String, Failure> {
    let refuse = |why: &str| {
        Failure::new(Kind::Request, format!("this line is not a request: {why}"))
            .hint(r#"send one object a line, such as {"input": "(add 2 2)"}"#)
    };
    let line = str::from_utf8(line)
        .map_err(|_| refuse("it is not UTF-8"))?
        .trim();
    // Serde would also read a struct from an array.
    if !line.starts_with('{') {
        return Err(refuse("it is not a JSON object"));
    }
    let request: Request =
        serde_json::from_str(line).map_err(|error| refuse(&error.to_string()))?;
    Ok(request.input)
}

/// Writes an answer as one line.
pub(crate) fn write(answer: &Answer) {
    let error = answer.error.as_ref().map(|problem| {
        let place = problem.place.as_ref();
        ReplyError {
            kind: problem.kind,
            message: &problem.message,
            source: place.and_then(|place| place.source_name()),
            line: place.map(|place| place.line()),
            column: place.map(|place| place.column()),
            hint: problem.hint.as_deref(),
        }
    });
    let Answer {
        output, log, notes, ..
    } = answer;
    let question = answer
        .question
        .as_ref()
        .map(|question| question.prompt.as_str());
    let reply = Reply {
        ok: answer.ok(),
        output,
        log,
        notes,
        error,
        question,
    };
    let line = serde_json::to_string(&reply).expect("strings and numbers always serialise");
    console::out(escape_upper_controls(line));
}

/// JSON lets DEL and the C1 controls through, and some terminals obey them.
fn escape_upper_controls(line: String) -> String {
    if !line.contains(char::is_control) {
        return line;
    }
    let escape = |c: char| match c.is_control() {
        true => format!("\\u{:04x}", u32::from(c)),
        false => c.to_string(),
    };
    line.chars().map(escape).collect()
}
