//! Lines and characters as the protocol counts them, to and from byte offsets.

use std::ops::Range;

use serde::Deserialize;
use serde_json::{Value, json};

#[derive(Clone, Copy, Deserialize)]
pub(super) struct Position {
    line: usize,
    character: usize,
}

#[derive(Clone, Copy, Deserialize)]
pub(super) struct Span {
    start: Position,
    end: Position,
}

/// What a `character` counts.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Utf8,
    Utf16,
}

impl Unit {
    pub fn name(self) -> &'static str {
        match self {
            Unit::Utf8 => "utf-8",
            Unit::Utf16 => "utf-16",
        }
    }

    pub fn count(self, text: &str) -> usize {
        match self {
            Unit::Utf8 => text.len(),
            Unit::Utf16 => text.encode_utf16().count(),
        }
    }
}

/// A text with `\n` line ends, and where each of its lines starts.
pub(super) struct Lines<'a> {
    text: &'a str,
    starts: Vec<usize>,
    unit: Unit,
}

impl<'a> Lines<'a> {
    pub fn of(text: &'a str, unit: Unit) -> Lines<'a> {
        let later = text.match_indices('\n').map(|(at, _)| at + 1);
        Lines {
            text,
            starts: std::iter::once(0).chain(later).collect(),
            unit,
        }
    }

    /// A position past the end of its line, or of the text, is that end.
    pub fn offset(&self, Position { line, character }: Position) -> usize {
        let Some(&start) = self.starts.get(line) else {
            return self.text.len();
        };
        let line = self.text[start..].split('\n').next().unwrap_or_default();
        let mut counted = 0;
        let passes = |(_, c): &(usize, char)| {
            counted += self.unit.count(c.encode_utf8(&mut [0; 4]));
            counted > character
        };
        start
            + line
                .char_indices()
                .find(passes)
                .map_or(line.len(), |(at, _)| at)
    }

    pub fn offsets(&self, span: Span) -> Range<usize> {
        let start = self.offset(span.start);
        start..self.offset(span.end).max(start)
    }

    pub fn span(&self, range: &Range<usize>) -> Value {
        json!({"start": self.position(range.start), "end": self.position(range.end)})
    }

    fn position(&self, offset: usize) -> Value {
        let offset = self.text.floor_char_boundary(offset);
        let line = self.starts.partition_point(|start| *start <= offset) - 1;
        json!({"line": line, "character": self.unit.count(&self.text[self.starts[line]..offset])})
    }
}

/// Any line end counts as one in a position, so making them all `\n` moves none.
pub(super) fn with_plain_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}
