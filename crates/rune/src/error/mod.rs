//! Syntax errors: where the text stops being Hoon, and what could have stood there.

mod hint;
mod refusal;
mod rune_shape;

pub(crate) use refusal::Refusal;
pub use rune_shape::OpenRune;
pub(crate) use rune_shape::starts_with_rune;

use std::fmt;
use std::ops::Range;

use noun::limits::Stop;

use crate::ast::Span;
use crate::parse::Context;

/// Why a text is not Hoon.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// The furthest byte that any reading of the text reached.
    pub offset: usize,
    /// The line of `offset`, from 1.
    pub line: usize,
    /// The column of `offset` in bytes, from 1. With `line`, it is the `{1 5}` that a ship prints.
    pub column: usize,
    /// What to mark in the source.
    pub span: Span,
    /// Whether more lines could complete the text.
    pub unfinished: bool,
    /// What was expected, as a clause with no capital and no full stop. The hint is written alike.
    pub message: String,
    /// The likely cause.
    pub hint: Option<String>,
    /// Set when a limit ended the parse, so that the text may well be valid.
    pub stop: Option<Stop>,
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line, self.column, self.message)
    }
}

impl std::error::Error for SyntaxError {}

const GAP: &str = "a gap (two spaces or a line break)";

/// What a rule looked for and did not find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    /// Nothing worth naming: only the place counts.
    Nothing,
    /// The rest of a literal that has begun.
    MoreLiteral,
    Token(&'static str),
    /// The rest of a token whose first bytes matched.
    RestOf(&'static str),
    Space,
    Gap,
    /// The second byte of a gap.
    SecondSpace,
    Newline,
    Indentation,
    End,
    Expression,
    Mold,
    Name,
    Wing,
    Number,
    Escape,
    Arms,
}

impl Expected {
    fn describe(self) -> Option<String> {
        let words = match self {
            Expected::Nothing | Expected::MoreLiteral | Expected::Newline => return None,
            Expected::Token(text) | Expected::RestOf(text) => return Some(quote(text)),
            Expected::Space => "one space",
            Expected::Gap | Expected::SecondSpace => GAP,
            Expected::Indentation => "the next line to be indented as far as the opening quotes",
            Expected::End => "the end of the input",
            Expected::Expression => "an expression",
            Expected::Mold => "a mold",
            Expected::Name => "a name",
            Expected::Wing => "a wing",
            Expected::Number => "a number",
            Expected::Arms => "arms in tall form",
            Expected::Escape => "an escape",
        };
        Some(words.to_owned())
    }
}

fn quote(text: &str) -> String {
    match text.trim_end() {
        "`" => "a backtick".to_owned(),
        text => format!("`{text}`"),
    }
}

/// The furthest place at which a rule failed, and all that was looked for there.
#[derive(Clone, Default)]
pub(crate) struct Frontier {
    pub offset: usize,
    expected: Vec<Expected>,
    /// The innermost rune, bracket or quote that was open.
    open: Option<usize>,
    pub refused: Option<(Range<usize>, Refusal)>,
    /// An earlier failure that explains more.
    pub likely: Option<Box<Frontier>>,
}

impl Frontier {
    pub fn note(&mut self, offset: usize, expected: Expected, open: Option<usize>) {
        if offset < self.offset {
            return;
        }
        if offset > self.offset {
            self.offset = offset;
            self.expected.clear();
            self.open = None;
            self.refused = None;
            self.likely = None;
        }
        if !self.expected.contains(&expected) {
            self.expected.push(expected);
        }
        if expected != Expected::Nothing {
            self.open = self.open.max(open);
        }
    }

    pub fn likeliest(&self) -> &Frontier {
        self.likely.as_deref().unwrap_or(self)
    }

    pub fn expects(&self, expected: Expected) -> bool {
        self.expected.contains(&expected)
    }

    /// What was expected, without the tokens and names that a wider phrase covers.
    fn phrases(&self) -> Vec<String> {
        let wide = self.expects(Expected::Expression) || self.expects(Expected::Mold);
        let mut phrases = Vec::new();
        for expected in &self.expected {
            let covered = match expected {
                Expected::Token(text) => wide && !matches!(*text, "==" | "--" | "++" | "+$"),
                Expected::Name | Expected::Wing | Expected::Number => wide,
                Expected::Mold => self.expects(Expected::Expression),
                Expected::Gap | Expected::SecondSpace | Expected::Space => {
                    wide || self.expects(Expected::End)
                }
                _ => false,
            };
            if let Some(phrase) = expected
                .describe()
                .filter(|phrase| !covered && !phrases.contains(phrase))
            {
                phrases.push(phrase);
            }
        }
        phrases
    }
}

/// The character at the start of `text`, or U+FFFD for a stray byte.
fn first_char(text: &[u8]) -> Option<char> {
    String::from_utf8_lossy(&text[..text.len().min(4)])
        .chars()
        .next()
}

/// The word or character at the start of `text`: how to name it, and its length.
fn found(text: &[u8]) -> (String, usize) {
    let word = text
        .iter()
        .take(24)
        .take_while(|byte| byte.is_ascii_alphanumeric())
        .count();
    match first_char(text) {
        None => ("the end of the input".to_owned(), 0),
        Some('\n') => ("the end of the line".to_owned(), 0),
        Some(' ') => ("a space".to_owned(), 1),
        Some('\t') => ("a tab".to_owned(), 1),
        Some('\r') => ("a carriage return".to_owned(), 1),
        Some('\u{a0}') => ("a no-break space".to_owned(), 2),
        Some(char::REPLACEMENT_CHARACTER) => (format!("the byte 0x{:02x}", text[0]), 1),
        Some(_) if word > 0 => (quote(&String::from_utf8_lossy(&text[..word])), word),
        Some(other) if other.is_control() || other.is_whitespace() => (
            format!("the character U+{:04X}", u32::from(other)),
            other.len_utf8(),
        ),
        Some(other) => (quote(&other.to_string()), other.len_utf8()),
    }
}

fn sentence(mut phrases: Vec<String>, found: &str) -> String {
    match phrases.pop() {
        None => format!("the expression cannot go on with {found}"),
        Some(last) if phrases.is_empty() => format!("expected {last}, but found {found}"),
        Some(last) => format!(
            "expected {} or {last}, but found {found}",
            phrases.join(", ")
        ),
    }
}

impl SyntaxError {
    pub(crate) fn new(context: &Context) -> Self {
        let furthest = context.frontier.borrow();
        let (line, column) = context.position(furthest.offset);
        let frontier = furthest.likeliest();
        let offset = frontier.offset;
        let phrases = frontier.phrases();
        let lone_space = frontier.expects(Expected::SecondSpace) && phrases == [GAP];
        let (found, length) = found(&context.text[offset..]);
        let (message, marked) = if !lone_space {
            (sentence(phrases, &found), offset..offset + length)
        } else if context.text[..offset].ends_with(b"  ") {
            let message = "expected one space, but found two".to_owned();
            (message, offset - 1..offset)
        } else {
            (sentence(phrases, "one space"), offset - 1..offset)
        };
        let mut error = SyntaxError {
            offset: furthest.offset,
            line,
            column,
            span: context
                .input(marked.start)
                .span_to(context.input(marked.end)),
            unfinished: false,
            message,
            hint: None,
            stop: context.stop.get(),
        };
        if let Some(stop) = error.stop {
            error.message = format!("the input could not be read: {stop}");
            return error;
        }
        error.unfinished = furthest.offset == context.text.len()
            && (furthest.expects(Expected::Newline) || context.text.ends_with(b"\n"));
        if let Some(advice) = hint::advise(context, frontier) {
            error.hint = Some(advice.hint);
            error.message = advice.message.unwrap_or(error.message);
            if let Some(range) = advice.range {
                error.span = context.input(range.start).span_to(context.input(range.end));
            }
        }
        error
    }
}
