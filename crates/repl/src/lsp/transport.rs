//! Messages in their frames. `lsp_server`'s own reader ends at the first malformed one.

use std::io::{self, BufRead, Read, Write};

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};

/// Room for the largest input, with every byte escaped.
const MAX_BODY_BYTES: u64 = 6 * session::input::MAX_BYTES as u64;
const MAX_HEADER_BYTES: u64 = 4096;
const LENGTH: &str = "content-length:";

/// What came in place of a message.
pub(super) struct Malformed {
    id: Value,
    code: ErrorCode,
    why: String,
}

impl Malformed {
    fn unreadable(why: impl ToString) -> Malformed {
        Malformed {
            id: Value::Null,
            code: ErrorCode::ParseError,
            why: why.to_string(),
        }
    }

    /// The reply may have no id, which `lsp_server` cannot write.
    pub fn answer(self) -> io::Result<()> {
        let error = json!({"code": self.code as i32, "message": self.why});
        let body = json!({"jsonrpc": "2.0", "id": self.id, "error": error}).to_string();
        let mut stream = io::stdout().lock();
        write!(stream, "Content-Length: {}\r\n\r\n{body}", body.len())?;
        stream.flush()
    }
}

pub(super) fn send(message: impl Into<Message>) -> io::Result<()> {
    message.into().write(&mut io::stdout().lock())
}

/// The next message; nothing at the end of the stream.
pub(super) fn receive(stream: &mut impl BufRead) -> Option<Result<Message, Malformed>> {
    let (mut length, mut has_header) = (None, false);
    loop {
        let mut line = Vec::new();
        let read = stream.take(MAX_HEADER_BYTES).read_until(b'\n', &mut line);
        read.ok().filter(|count| *count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        match line.trim() {
            "" if has_header => break,
            "" => continue,
            // After a frame of the wrong length, the header follows what is left of that frame.
            line => {
                length = line
                    .rsplit_once(LENGTH)
                    .map_or(length, |(_, n)| n.trim().parse().ok())
            }
        }
        has_header = true;
    }
    let Some(length) = length.filter(|length| *length <= MAX_BODY_BYTES) else {
        return Some(Err(Malformed::unreadable(
            "the Content-Length is missing or too large",
        )));
    };
    let mut body = Vec::new();
    stream.take(length).read_to_end(&mut body).ok()?;
    Some(decode(&body))
}

fn decode(body: &[u8]) -> Result<Message, Malformed> {
    let value: Value = serde_json::from_slice(body).map_err(Malformed::unreadable)?;
    let id = value.get("id").cloned().unwrap_or_default();
    match serde_json::from_value(value) {
        // A request whose id is of no allowed type would pass for a notification.
        Ok(message) if id.is_null() || !matches!(message, Message::Notification(_)) => Ok(message),
        _ => {
            let why = "this is not a request, a response or a notification".to_owned();
            Err(Malformed {
                id,
                code: ErrorCode::InvalidRequest,
                why,
            })
        }
    }
}
