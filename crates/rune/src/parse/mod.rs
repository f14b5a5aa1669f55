//! Hoon's grammar (`+vast`), on nom. Alternatives are ordered, and the first that matches wins.

mod arms;
mod atoms;
mod branches;
mod docs;
mod expression;
mod hints;
mod imports;
mod input;
mod irregular;
mod layout;
mod lexical;
mod markup;
mod memo;
mod molds;
mod paths;
mod runes;
mod strings;
mod wide_core;
mod wings;

use std::cell::RefCell;

use nom::Parser as _;
use noun::{Atom, Noun};

pub use imports::{File, Import, ImportKind};
pub(crate) use input::Context;
use input::{Input, Parsed};

use crate::ast::{Hoon, Shape, Spec};
use crate::error::{OpenRune, Refusal, SyntaxError};
use crate::repair::{Edit, Repair};

/// How to read a text. The default is as `+ream` reads.
#[derive(Clone, Debug)]
pub struct Options {
    /// The source that every span names.
    pub source: u32,
    /// The current path, which `%` and `=` in paths refer to and which debug spots name.
    pub path: Vec<Atom>,
    /// Whether every expression is wrapped in its spot, as under `!:`.
    pub debug: bool,
    /// Whether formal comments become notes in the tree.
    pub docs: bool,
}

impl Default for Options {
    fn default() -> Self {
        Options {
            source: 0,
            path: Vec::new(),
            debug: false,
            docs: true,
        }
    }
}

/// One expression, with a gap before or after it if you like (`+ream`).
pub fn parse(text: impl AsRef<[u8]>, options: &Options) -> Result<Hoon, SyntaxError> {
    Parser::new(text.as_ref(), options).whole(|input| {
        let (rest, hoon) = expression::tall(lexical::skip_gap(input))?;
        Ok((lexical::last_gap(rest)?.0, hoon))
    })
}

/// A file of a desk: its imports, then one or more expressions.
pub fn parse_file(text: impl AsRef<[u8]>, options: &Options) -> Result<File, SyntaxError> {
    Parser::new(text.as_ref(), options).whole(imports::file)
}

/// A part of the grammar that is no whole expression.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Piece {
    /// `+scad`
    IrregularSpec,
    /// `+rope`
    Wing,
    /// `+soil`
    Tape,
    /// A path after its first slash, with `~` for each `=` (`+gash`).
    PathTemplate,
    /// The same, filled in from the current path (`+poor`).
    PathSegments,
}

/// Reads pieces of Hoon out of a text that has a grammar of its own.
///
/// Each method takes a byte offset and gives the offset after what it read, or `None`. When no
/// reading of the text works, [`Parser::error`] describes the furthest failure.
pub struct Parser<'a> {
    context: Context<'a>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a [u8], options: &'a Options) -> Self {
        Parser {
            context: Context::new(text, options),
        }
    }

    /// A parser that takes what [`repair`](crate::repair) can mend in gaps and cores. Its trees are
    /// not to be run.
    pub(crate) fn new_lenient(text: &'a [u8], options: &'a Options) -> Self {
        let mut parser = Parser::new(text, options);
        parser.context.edits = Some(RefCell::default());
        parser
    }

    pub fn text(&self) -> &'a [u8] {
        self.context.text
    }

    pub fn lenient(&self) -> bool {
        self.context.edits.is_some()
    }

    pub fn error(&self) -> SyntaxError {
        SyntaxError::new(&self.context)
    }

    /// The rune that was being read at the place of [`Parser::error`], unless a bracket was.
    pub fn open_rune(&self) -> Option<OpenRune> {
        OpenRune::new(&self.context)
    }

    /// The whole text as a file of a desk.
    pub fn file(&self) -> Option<File> {
        self.run(0, imports::file).map(|(file, _)| file)
    }

    /// The furthest offset that any reading has looked at so far.
    pub fn furthest(&self) -> usize {
        self.context.frontier.borrow().offset
    }

    /// An expression in any form, with the formal comments before and after it.
    pub fn tall(&self, at: usize) -> Option<(Hoon, usize)> {
        self.run(at, expression::tall)
    }

    pub fn wide(&self, at: usize) -> Option<(Hoon, usize)> {
        self.run(at, expression::wide)
    }

    /// One irregular form, without a suffix such as `=value` or `:subject` (`+scat`).
    pub fn simple(&self, at: usize) -> Option<(Hoon, usize)> {
        self.run(at, irregular::primary)
    }

    pub fn wide_spec(&self, at: usize) -> Option<(Spec, usize)> {
        self.run(at, expression::wide_spec)
    }

    pub fn tall_spec(&self, at: usize) -> Option<(Spec, usize)> {
        self.run(at, expression::tall_spec)
    }

    /// A path that begins with `/` or `%`, as the `:~` of its segments.
    pub fn path(&self, at: usize) -> Option<(Hoon, usize)> {
        self.run(at, paths::path)
    }

    /// A piece, as the noun that the reference's rule for it gives.
    pub fn piece(&self, at: usize, piece: Piece) -> Option<(Noun, usize)> {
        self.run(at, |input| match piece {
            Piece::IrregularSpec => molds::irregular
                .map(|kind| Spec::from(kind).encode())
                .parse(input),
            Piece::Wing => wings::wing.map(|wing| wing.encode()).parse(input),
            Piece::Tape => strings::tape.map(|tape| tape.encode()).parse(input),
            Piece::PathTemplate => paths::stretches.map(|path| path.encode()).parse(input),
            Piece::PathSegments => {
                let (rest, segments) = paths::absolute(input)?;
                match segments {
                    Some(segments) => Ok((rest, segments.encode())),
                    None => input.refuse_outright(rest, Refusal::ShortPath),
                }
            }
        })
    }

    /// A lower-case name.
    pub fn name(&self, at: usize) -> Option<(String, usize)> {
        self.run(at, imports::name)
    }

    /// One import rune and what it names, such as `/+  a, b=c`.
    pub fn imports(&self, at: usize) -> Option<(Vec<Import>, usize)> {
        self.run(at, imports::line)
    }

    pub fn token(&self, at: usize, token: &'static str) -> Option<usize> {
        self.run(at, lexical::token(token)).map(|((), end)| end)
    }

    /// One space. A lenient parser takes several, and proposes one.
    pub fn space(&self, at: usize) -> Option<usize> {
        let ((), end) = self.run(at, lexical::space)?;
        let input = self.context.input(end);
        if !self.lenient() || input.peek() != Some(b' ') {
            return Some(end);
        }
        let end = lexical::skip_spaces(input).at();
        input.propose(Edit {
            range: at..end,
            text: " ",
            repair: Repair::ExtraSpaces,
        });
        Some(end)
    }

    pub fn gap(&self, at: usize) -> Option<usize> {
        self.run(at, lexical::gap).map(|((), end)| end)
    }

    /// Skips any spaces, line breaks and comments, the last of which may lack its line break.
    pub fn blank(&self, at: usize) -> usize {
        let rest = lexical::skip_blank(self.context.input(at));
        let (after, _) = rest.run(lexical::is_printable);
        if rest.sees("::") && after.peek().is_none() {
            after.at()
        } else {
            rest.at()
        }
    }

    /// Succeeds if only blanks remain.
    pub fn end(&self, at: usize) -> Option<()> {
        self.run(self.blank(at), lexical::end_of_text).map(drop)
    }

    pub(crate) fn stopped(&self) -> bool {
        self.context.stop.get().is_some()
    }

    pub(crate) fn edits(&self) -> Vec<Edit> {
        self.context
            .edits
            .as_ref()
            .map(RefCell::take)
            .unwrap_or_default()
    }

    fn run<'s, T>(
        &'s self,
        at: usize,
        rule: impl FnOnce(Input<'s>) -> Parsed<'s, T>,
    ) -> Option<(T, usize)> {
        if self.stopped() {
            return None;
        }
        rule(self.context.input(at))
            .ok()
            .map(|(rest, value)| (value, rest.at()))
    }

    fn whole<'s, T>(
        &'s self,
        rule: impl FnOnce(Input<'s>) -> Parsed<'s, T>,
    ) -> Result<T, SyntaxError> {
        self.run(0, rule)
            .map(|(value, _)| value)
            .ok_or_else(|| self.error())
    }
}
