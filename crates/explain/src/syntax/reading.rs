//! A text that does not parse, with the means to try edits on it.

use std::cell::Cell;
use std::ops::Range;

use noun::Atom;
use rune::{OpenRune, Options, Parser, SyntaxError};

use crate::source::{Edit, Source};

/// How many bytes all the trials for one error may parse.
const BYTES: usize = 4 << 20;

pub(super) struct Reading<'a> {
    pub source: Source<'a>,
    /// Where the parser's explanation points.
    pub marked: Range<usize>,
    pub offset: usize,
    grammar: &'a dyn Fn(&Parser) -> bool,
    bytes: Cell<usize>,
}

/// Where a text stops being Hoon.
pub(super) struct Halt {
    pub offset: usize,
    pub open: Option<OpenRune>,
}

impl<'a> Reading<'a> {
    pub fn new(
        source: Source<'a>,
        grammar: &'a dyn Fn(&Parser) -> bool,
        error: &SyntaxError,
    ) -> Self {
        let last = source.text.trim_end_matches('\n').len();
        let within = |offset: u32| source.text.floor_char_boundary(last.min(offset as usize));
        Reading {
            source,
            marked: within(error.span.start)..within(error.span.end),
            offset: within(error.span.start),
            grammar,
            bytes: Cell::new(BYTES),
        }
    }

    /// None if the budget has run out.
    pub fn read(&self, text: &str) -> Option<Result<(), Halt>> {
        self.bytes.set(self.bytes.get().checked_sub(text.len())?);
        let options = Options {
            path: ["~zod", "base", "0"].map(Atom::from).to_vec(),
            ..Options::default()
        };
        let text = [text, "\n"].concat();
        let parser = Parser::new(text.as_bytes(), &options);
        Some(match (self.grammar)(&parser) {
            true => Ok(()),
            false => Err(Halt {
                offset: parser.furthest(),
                open: parser.open_rune(),
            }),
        })
    }

    fn edited(&self, edit: &Edit) -> Option<Result<(), Halt>> {
        self.read(&edit.applied_to(self.source.text)?)
    }

    pub fn parses(&self, edit: &Edit) -> bool {
        matches!(self.edited(edit), Some(Ok(())))
    }

    /// Whether the edited text parses, or fails only within some later line.
    pub fn gets_further(&self, edit: &Edit) -> bool {
        let Some(outcome) = self.edited(edit) else {
            return false;
        };
        let Err(halt) = outcome else {
            return true;
        };
        let was_at = (halt.offset + edit.range.len()).saturating_sub(edit.text.len());
        let line = self.source.line_at(was_at.min(self.source.text.len()));
        let rest = self.source.text[line.clone()].trim_start();
        let is_between_lines =
            was_at >= self.source.text.len() || was_at <= line.end - rest.len() + 2;
        line.start > self.offset && !is_between_lines
    }
}
