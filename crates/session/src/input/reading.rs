//! Reading one input: whether it is finished, and what it says once repaired.

use engine::{Failure, Kind, lexer};
use rune::{Options, Parser, Repaired, SyntaxError};

use super::grammar::{self, Input};

pub const MAX_BYTES: usize = 32 << 20;

/// The failure of an input that has more than [`MAX_BYTES`].
pub fn too_long() -> Failure {
    let megabytes = MAX_BYTES >> 20;
    Failure::new(
        Kind::Limit,
        format!("this input is over the size limit of {megabytes} MB"),
    )
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// Nothing but space and comments.
    Blank,
    Complete,
    /// More lines could complete it.
    Unfinished,
    Invalid,
}

/// How far an input is, without running it. Outside `strict`, repairs count.
pub fn status(text: &str, strict: bool) -> Status {
    status_and_reach(text, strict).0
}

/// The status, and the offset up to which the text is right as it stands.
pub(crate) fn status_and_reach(text: &str, strict: bool) -> (Status, usize) {
    // Only the shape of the path matters here.
    let path = ["~zod", "base", "0"].map(Into::into).to_vec();
    let options = Options {
        path,
        ..Options::default()
    };
    let text = ended(text);
    let error = match parse(&text, &options, strict) {
        Ok(Input::Blank) => return (Status::Blank, text.len()),
        Ok(_) => return (Status::Complete, text.len()),
        Err(error) => error,
    };
    let status = if error.stop.is_some() {
        Status::Invalid
    } else if error.unfinished {
        Status::Unfinished
    } else if strict {
        Status::Invalid
    } else if rune::repair(&text, &options, accepts).is_some() {
        Status::Complete
    } else if rune::unfinished_after_repair(&text, &options, accepts) {
        Status::Unfinished
    } else {
        Status::Invalid
    };
    (status, error.offset)
}

/// The line, and the repair that it needed.
pub(crate) fn read(
    text: &str,
    options: &Options,
    strict: bool,
) -> Result<(Input, Option<Repaired>), Failure> {
    let text = ended(text);
    let explained = |error| Failure::from_syntax(error, &accepts);
    let error = match parse(&text, options, strict) {
        Ok(line) => return Ok((line, None)),
        Err(error) if strict || error.stop.is_some() => return Err(explained(error)),
        Err(error) => error,
    };
    let mut repaired = rune::repair(&text, options, accepts).ok_or_else(|| explained(error))?;
    let line = parse(&repaired.text, options, strict)?;
    repaired.text.truncate(repaired.text.trim_end().len());
    Ok((line, Some(repaired)))
}

/// Whether one line of text holds only space and a comment.
pub fn is_blank(line: &str) -> bool {
    let line = line.trim_start();
    line.is_empty() || line.starts_with("::")
}

/// The name in `=name …` or `=name`, even where the rest does not parse.
pub fn bound_name(text: &str) -> Option<&str> {
    let rest = text.trim_start().strip_prefix('=')?;
    let name = rest.split(char::is_whitespace).next()?;
    let valid =
        name.starts_with(|c: char| c.is_ascii_lowercase()) && name.bytes().all(lexer::is_name_byte);
    valid.then_some(name)
}

/// Dojo parses a line together with the newline that entered it.
fn ended(text: &str) -> String {
    [text, "\n"].concat()
}

fn accepts(parser: &Parser) -> bool {
    grammar::line(parser, false).is_some()
}

fn parse(text: &str, options: &Options, strict: bool) -> Result<Input, SyntaxError> {
    let parser = Parser::new(text.as_bytes(), options);
    grammar::line(&parser, strict).ok_or_else(|| parser.error())
}
