//! Reading one input: whether it is finished, and what it says once repaired.

use rune::{Options, Parser, Repaired, SyntaxError};

use crate::grammar::{self, Line};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    /// Nothing but space and comments.
    Blank,
    Complete,
    /// More lines could complete it.
    Unfinished,
    Invalid,
}

/// How far an input is, without running it. Outside `strict`, repairs count.
pub(crate) fn status(text: &str, strict: bool) -> Status {
    // Only the shape of the path matters here.
    let path = grammar::working_path("~zod".to_owned(), "0".to_owned());
    let options = Options {
        path,
        ..Options::default()
    };
    match read(text, &options, strict) {
        Ok((Line::Blank, _)) => Status::Blank,
        Ok(_) => Status::Complete,
        Err(error) if error.stop.is_some() => Status::Invalid,
        Err(error) if error.unfinished => Status::Unfinished,
        Err(_) if !strict && rune::unfinished_after_repair(&ended(text), &options, accepts) => {
            Status::Unfinished
        }
        Err(_) => Status::Invalid,
    }
}

/// The line, and the repair that it needed.
pub(crate) fn read(
    text: &str,
    options: &Options,
    strict: bool,
) -> Result<(Line, Option<Repaired>), SyntaxError> {
    let text = ended(text);
    let error = match parse(&text, options, strict) {
        Ok(line) => return Ok((line, None)),
        Err(error) if strict || error.stop.is_some() => return Err(error),
        Err(error) => error,
    };
    let mut repaired = rune::repair(&text, options, accepts).ok_or(error)?;
    let line = parse(&repaired.text, options, strict)?;
    repaired.text.truncate(repaired.text.trim_end().len());
    Ok((line, Some(repaired)))
}

/// Whether one line of text holds only space and a comment.
pub(crate) fn is_blank(line: &str) -> bool {
    let line = line.trim_start();
    line.is_empty() || line.starts_with("::")
}

/// The name in `=name …` or `=name`, even where the rest does not parse.
pub(crate) fn bound_name(text: &str) -> Option<&str> {
    let rest = text.trim_start().strip_prefix('=')?;
    let name = rest.split(char::is_whitespace).next()?;
    let valid = name.starts_with(|c: char| c.is_ascii_lowercase())
        && name.bytes().all(crate::lexer::is_name_byte);
    valid.then_some(name)
}

/// Dojo parses a line together with the newline that entered it.
fn ended(text: &str) -> String {
    [text, "\n"].concat()
}

fn accepts(parser: &Parser) -> bool {
    grammar::line(parser, false).is_some()
}

fn parse(text: &str, options: &Options, strict: bool) -> Result<Line, SyntaxError> {
    let parser = Parser::new(text.as_bytes(), options);
    grammar::line(&parser, strict).ok_or_else(|| parser.error())
}
