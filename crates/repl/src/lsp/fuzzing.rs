//! The protocol's readers as the fuzzer calls them.

use lsp_server::{Message, Notification, Request};
use serde::Deserialize;

use super::position::{Lines, Span, Unit, with_plain_line_ends};
use super::{transport, uri};

/// Reads each frame, and the `uri`, `text` and `range` in its parameters.
pub fn read_messages(mut stream: &[u8]) {
    while let Some(message) = transport::receive(&mut stream) {
        let params = match message {
            Ok(Message::Request(Request { params, .. })) => params,
            Ok(Message::Notification(Notification { params, .. })) => params,
            _ => continue,
        };
        if let Some(path) = params["uri"].as_str().and_then(uri::to_path) {
            let read_back = uri::to_path(&uri::of_path(&path));
            assert!(path.is_relative() || read_back == Some(path));
        }
        let text = with_plain_line_ends(params["text"].as_str().unwrap_or_default());
        let Ok(span) = Span::deserialize(&params["range"]) else {
            continue;
        };
        for lines in [Unit::Utf8, Unit::Utf16].map(|unit| Lines::of(&text, unit)) {
            let range = lines.offsets(span);
            let written = Span::deserialize(&lines.span(&range)).expect("a span is written");
            assert!(text.get(range.clone()).is_some() && lines.offsets(written) == range);
        }
    }
}
