//! `dojo --json`: one request a line in, one answer a line out.

use std::io::{self, BufRead, Read};

use engine::{Failure, Kind};
use serde::Deserialize;
use session::input;

use crate::exit::Exit;
use crate::shell::Shell;
use crate::terminal::{json, signals, streams};

/// JSON may spell one byte of input with six.
const MAX_REQUEST_BYTES: usize = 6 * input::MAX_BYTES;

#[derive(Deserialize)]
struct Request {
    input: String,
}

/// Answers requests until standard input ends.
pub(crate) fn run(shell: &mut Shell) -> Exit {
    let mut stdin = io::stdin().lock();
    while !signals::interrupted() {
        match read_request(&mut stdin) {
            Ok(None) => return Exit::Success,
            Ok(Some(Ok(input))) => {
                let answer = shell.session.answer(&input);
                shell.save();
                json::write(&answer);
            }
            Ok(Some(Err(failure))) => json::write(&failure.into()),
            Err(error) => {
                streams::complain(format!("cannot read standard input: {error}"));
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
        return Ok(Some(Err(input::too_long())));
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
