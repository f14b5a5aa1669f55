//! The parser's input: a cursor into the text, and what all cursors of one parse share.

use std::cell::{Cell, OnceCell, RefCell};

use nom::IResult;
use nom::error::{ErrorKind, ParseError};
use noun::limits::{self, Stop};

use super::Options;
use super::memo::Memo;
use crate::ast::Span;
use crate::error::{Expected, Frontier, Refusal, starts_with_rune};
use crate::repair::Edit;

/// A rule did not match. Where and why is kept in the [`Frontier`], since Hoon reports the furthest
/// place that any alternative reached, even one that an optional rule went on to forget.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Miss;

pub(crate) type Parsed<'a, T> = IResult<Input<'a>, T, Miss>;

impl ParseError<Input<'_>> for Miss {
    fn from_error_kind(_: Input, _: ErrorKind) -> Self {
        Miss
    }

    fn append(_: Input, _: ErrorKind, other: Self) -> Self {
        other
    }
}

/// Where a text begins in its source. Only Udon, which parses each paragraph anew, starts late.
#[derive(Clone, Copy)]
pub(crate) struct Origin {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
    /// The length of the source, which no span may pass.
    pub limit: usize,
}

/// How many expressions, limbs, path segments and bytes of tapes one parse may try. A literal of more
/// would only fill the memory, and then pass the builder's depth limit.
const MOST_PARTS: usize = 1 << 20;

/// The state of one parse.
pub(crate) struct Context<'a> {
    pub text: &'a [u8],
    pub options: &'a Options,
    pub origin: Origin,
    pub frontier: RefCell<Frontier>,
    pub memo: RefCell<Memo>,
    pub stop: Cell<Option<Stop>>,
    /// Where the innermost unclosed rune, bracket or quote begins.
    pub open: Cell<Option<usize>>,
    /// Present during a repair: the changes that would make the text read so far valid.
    pub edits: Option<RefCell<Vec<Edit>>>,
    parts: Cell<usize>,
    line_starts: OnceCell<Vec<usize>>,
}

impl<'a> Context<'a> {
    pub fn new(text: &'a [u8], options: &'a Options) -> Self {
        Context {
            text,
            options,
            origin: Origin {
                offset: 0,
                line: 1,
                column: 1,
                limit: text.len(),
            },
            frontier: RefCell::default(),
            memo: RefCell::default(),
            stop: Cell::new(u32::try_from(text.len()).is_err().then_some(Stop::Size)),
            open: Cell::new(None),
            edits: None,
            parts: Cell::new(0),
            line_starts: OnceCell::new(),
        }
    }

    pub fn input(&self, at: usize) -> Input<'_> {
        let end = if self.stop.get().is_some() {
            0
        } else {
            self.text.len()
        };
        Input {
            context: self,
            at: at.min(end) as u32,
            end: end as u32,
            mode: Mode {
                indent: 0,
                docs: self.options.docs,
                debug: self.options.debug,
            },
        }
    }

    /// The line and the column in bytes, both from 1.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let starts = self.line_starts.get_or_init(|| {
            let breaks = self
                .text
                .iter()
                .enumerate()
                .filter(|(_, byte)| **byte == b'\n');
            breaks.map(|(at, _)| at + 1).collect()
        });
        match starts.partition_point(|start| *start <= offset) {
            0 => (self.origin.line, self.origin.column + offset),
            breaks => (self.origin.line + breaks, offset - starts[breaks - 1] + 1),
        }
    }
}

/// What changes how the text ahead is read, for the extent of one rule.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Mode {
    /// Inside a block string, the spaces that every line must begin with.
    pub indent: u32,
    pub docs: bool,
    pub debug: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub context: &'a Context<'a>,
    at: u32,
    end: u32,
    pub mode: Mode,
}

impl<'a> Input<'a> {
    pub fn at(self) -> usize {
        self.at as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn rest(self) -> &'a [u8] {
        &self.context.text[self.at()..self.end()]
    }

    pub fn peek(self) -> Option<u8> {
        self.rest().first().copied()
    }

    pub fn peek_at(self, ahead: usize) -> Option<u8> {
        self.rest().get(ahead).copied()
    }

    pub fn sees(self, text: &str) -> bool {
        self.rest().starts_with(text.as_bytes())
    }

    pub fn skip(self, count: usize) -> Self {
        self.seek(self.at() + count)
    }

    pub fn seek(self, at: usize) -> Self {
        Input {
            at: at.min(self.end()) as u32,
            ..self
        }
    }

    /// The same place, with the text cut off where `end` stands.
    pub fn cut_at(self, end: Self) -> Self {
        Input {
            end: end.at,
            ..self
        }
    }

    /// The longest run of bytes that pass `test`, and the input after it.
    pub fn run(self, test: impl Fn(u8) -> bool) -> (Self, &'a [u8]) {
        let count = self.rest().iter().take_while(|byte| test(**byte)).count();
        (self.skip(count), &self.rest()[..count])
    }

    pub fn text_to(self, end: Self) -> &'a [u8] {
        &self.context.text[self.at()..end.at()]
    }

    pub fn span_to(self, end: Self) -> Span {
        let Origin { offset, limit, .. } = self.context.origin;
        let place = |input: Self| (offset + input.at()).min(limit) as u32;
        Span {
            source: self.context.options.source,
            start: place(self),
            end: place(end),
        }
    }

    pub fn column(self) -> usize {
        self.context.position(self.at()).1
    }

    /// Records that something else could have stood here.
    pub fn note(self, expected: Expected) {
        self.context
            .frontier
            .borrow_mut()
            .note(self.at(), expected, self.context.open.get());
    }

    pub fn miss<T>(self, expected: Expected) -> Parsed<'a, T> {
        self.note(expected);
        Err(nom::Err::Error(Miss))
    }

    /// Turns down the text from here to `end`, which no other rule could read.
    pub fn refuse_outright<T>(self, end: Self, refusal: Refusal) -> Parsed<'a, T> {
        end.note(Expected::Nothing);
        self.context.frontier.borrow_mut().refused = Some((self.at()..end.at(), refusal));
        Err(nom::Err::Error(Miss))
    }

    /// Turns down the text from here to `end`, unless it has a better reading that also failed.
    pub fn refuse<T>(self, end: Self, refusal: Refusal) -> Parsed<'a, T> {
        if starts_with_rune(self.rest()) || self.context.frontier.borrow().offset > end.at() {
            return end.miss(Expected::Nothing);
        }
        self.refuse_outright(end, refusal)
    }

    /// Runs a rule that the writer hardly meant. If it fails, the failure before it stays the one
    /// to explain, although a ship reports the further of the two.
    pub fn long_shot<T>(self, rule: impl FnOnce(Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        let likely = self.context.frontier.borrow().likeliest().clone();
        rule(self)
            .inspect_err(|_| self.context.frontier.borrow_mut().likely = Some(Box::new(likely)))
    }

    /// Ends the whole parse if a limit was met.
    pub fn allow<T>(self, result: Result<T, Stop>) -> Result<T, nom::Err<Miss>> {
        result.map_err(|stop| {
            self.context.stop.set(Some(stop));
            nom::Err::Failure(Miss)
        })
    }

    /// Counts one part of the tree against the limit.
    pub fn count_part(self) -> Result<(), nom::Err<Miss>> {
        let parts = &self.context.parts;
        parts.set(parts.get() + 1);
        self.allow((parts.get() <= MOST_PARTS).then_some(()).ok_or(Stop::Size))
    }

    /// Runs a rule that may recur without bound.
    pub fn descend<T>(self, rule: impl FnOnce(Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        self.allow(limits::descend(|| Ok(rule(self))))?
    }

    /// Runs a rule whose first characters open something, for the sake of error messages.
    pub fn opening<T>(self, rule: impl FnOnce(Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        let outer = self.context.open.replace(Some(self.at()));
        let result = rule(self);
        self.context.open.set(outer);
        result
    }

    pub fn in_mode<T>(self, mode: Mode, rule: impl FnOnce(Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        let (rest, value) = rule(Input { mode, ..self })?;
        Ok((
            Input {
                mode: self.mode,
                ..rest
            },
            value,
        ))
    }

    /// Runs a rule on a block whose later lines are indented to this column (`+iny`).
    pub fn indented<T>(self, rule: impl FnOnce(Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        self.in_mode(
            Mode {
                indent: self.column() as u32 - 1,
                ..self.mode
            },
            rule,
        )
    }

    pub fn lenient(self) -> bool {
        self.context.edits.is_some()
    }

    pub fn propose(self, edit: Edit) {
        if let Some(edits) = &self.context.edits {
            edits.borrow_mut().push(edit);
        }
    }
}

impl<'a> nom::Input for Input<'a> {
    type Item = u8;
    type Iter = std::iter::Copied<std::slice::Iter<'a, u8>>;
    type IterIndices = std::iter::Enumerate<Self::Iter>;

    fn input_len(&self) -> usize {
        self.rest().len()
    }

    fn take(&self, index: usize) -> Self {
        self.cut_at(self.skip(index))
    }

    fn take_from(&self, index: usize) -> Self {
        self.skip(index)
    }

    fn take_split(&self, index: usize) -> (Self, Self) {
        (self.take_from(index), self.take(index))
    }

    fn position<P: Fn(u8) -> bool>(&self, predicate: P) -> Option<usize> {
        self.iter_elements().position(predicate)
    }

    fn iter_elements(&self) -> Self::Iter {
        self.rest().iter().copied()
    }

    fn iter_indices(&self) -> Self::IterIndices {
        self.iter_elements().enumerate()
    }

    fn slice_index(&self, count: usize) -> Result<usize, nom::Needed> {
        self.rest().slice_index(count)
    }
}
