//! Formal comments, which become notes in the tree and so count towards a core's letters.
//!
//! Before an expression, a comment is formal if its text is indented by four spaces, or by two and
//! begins with a link such as `+name`. After one, on the same line, two spaces are enough.

use nom::Parser;
use nom::branch::alt;
use nom::multi::{many0, many1};
use nom::sequence::{delimited, preceded};
use noun::aura::Form;
use noun::{Atom, Noun, treap};

use super::atoms;
use super::input::{Input, Miss, Parsed};
use super::lexical::{self, Rule, is_printable, maybe, newline, skip_blank, skip_spaces};
use crate::error::Expected;

/// The formal comments before something: each one's links (`$cuff`) and text (`$crib`).
pub(super) type Before = Vec<(Noun, Noun)>;

/// The formal comment after something.
pub(super) type After = Option<Atom>;

/// Exactly this text. Comments are optional, so a miss is not worth reporting.
fn quietly<'a>(text: &'static str) -> impl Fn(Input<'a>) -> Parsed<'a, ()> {
    move |input| {
        if input.sees(text) {
            Ok((input.skip(text.len()), ()))
        } else {
            Err(nom::Err::Error(Miss))
        }
    }
}

fn comment_start(input: Input) -> Parsed<()> {
    quietly("::")(skip_spaces(input))
}

/// The rest of a line, which must not begin with a space.
fn words(input: Input) -> Parsed<Atom> {
    if input.sees(" ") {
        return Err(nom::Err::Error(Miss));
    }
    let (rest, text) = input.run(is_printable);
    Ok((rest, Atom::from_bytes(text)))
}

/// `|chapter`, `.face`, `+arm`, `$mold` or `%123`.
fn link(input: Input) -> Parsed<Noun> {
    let kind = match input.peek() {
        Some(b'|') => "chat",
        Some(b'.') => "frag",
        Some(b'+') => "funk",
        Some(b'$') => "plan",
        Some(b'%') => {
            let (rest, (aura, value)) = atoms::dime(Form::Unsigned, input.skip(1))?;
            return Ok((rest, Noun::cell("cone", Noun::cell(aura, value))));
        }
        _ => return Err(nom::Err::Error(Miss)),
    };
    let (rest, name) = lexical::name(input.skip(1))?;
    Ok((rest, Noun::cell(kind, name)))
}

/// The paragraphs under a summary. Prose is indented by `prose`, and code by six spaces.
fn details<'a>(input: Input<'a>, prose: &'static str) -> Parsed<'a, Noun> {
    let text = alt((
        preceded(quietly(prose), words).map(|line| Noun::cell(true, line)),
        preceded(quietly("      "), words).map(|line| Noun::cell(false, line)),
    ));
    let empty_line = |input| newline(skip_spaces(comment_start(input)?.0));
    let paragraph = preceded(empty_line, many1(delimited(comment_start, text, newline)));
    many0(paragraph.map(Noun::list))
        .map(Noun::list)
        .parse(input)
}

/// A formal comment, after its `::`.
fn formal(input: Input) -> Parsed<(Noun, Noun)> {
    let large = input.sees("    ");
    let (start, ()) = quietly(if large { "    " } else { "  " })(input)?;
    let (after_links, mut links) = many0(link).parse(start)?;
    let labelled = !links.is_empty() && after_links.sees(": ");
    let (rest, summary) = match (large, labelled) {
        (true, true) => words(after_links.skip(2))?,
        (true, false) => {
            links.clear();
            words(start)?
        }
        (false, true) => {
            let (rest, text) = after_links.skip(2).run(is_printable);
            (rest, Atom::from_bytes(text))
        }
        (false, false) if links.is_empty() => return Err(nom::Err::Error(Miss)),
        (false, false) => (skip_spaces(after_links), Atom::default()),
    };
    if summary.is_zero() && (large || labelled) || rest.peek() != Some(b'\n') {
        return Err(nom::Err::Error(Miss));
    }
    let (rest, details) = details(newline(rest)?.0, if large { "  " } else { "    " })?;
    Ok((rest, (Noun::list(links), Noun::cell(summary, details))))
}

fn informal_comment(input: Input) -> Parsed<()> {
    match preceded(quietly("::"), formal).parse(input) {
        Ok(_) => input.miss(Expected::Nothing),
        Err(_) => lexical::comment(input),
    }
}

/// A gap that stops before a formal comment if it can, to leave it for what follows (`+jump`).
pub(super) fn gap_before_docs(input: Input) -> Parsed<()> {
    lexical::gap_with(input, informal_comment).or_else(|_| lexical::gap(input))
}

/// Any gap and formal comments before something.
pub(super) fn before(input: Input) -> Parsed<Before> {
    if !matches!(input.peek(), None | Some(b' ' | b'\n')) && !input.sees("::") {
        return Ok((input, Vec::new()));
    }
    let one = |input| {
        let start = lexical::gap_with(input, informal_comment).map_or(input, |(rest, ())| rest);
        formal(comment_start(start)?.0)
    };
    let (rest, comments) = if input.mode.docs {
        many0(one).parse(input)?
    } else {
        (input, Vec::new())
    };
    Ok((
        if comments.is_empty() {
            lexical::skip_gap(rest)
        } else {
            skip_blank(rest)
        },
        comments,
    ))
}

/// A comment on the rest of the line, unless it begins with a link and so speaks of what follows.
pub(super) fn after(input: Input) -> Parsed<After> {
    let start = skip_spaces(input);
    if !input.mode.docs {
        return Ok((input, None));
    }
    if !start.sees("::  ") {
        start.note(Expected::Nothing);
        return Ok((input, None));
    }
    let start = start.skip(4);
    if (link, quietly(": ")).parse(start).is_ok() {
        return Ok((input, None));
    }
    Ok(match maybe(words, start)? {
        (rest, Some(text)) => (rest, Some(text).filter(|text| !text.is_zero())),
        (_, None) => (input, None),
    })
}

pub(super) fn documented<'a, T>(
    input: Input<'a>,
    rule: impl Rule<'a, T>,
) -> Parsed<'a, (Before, T, After)> {
    (before, rule, after).parse(input)
}

/// A `$crib` with no details.
pub(super) fn summary(text: Atom) -> Noun {
    Noun::cell(text, Noun::NULL)
}

/// The `$help` of each comment, innermost first. Of two with the same links, the later counts.
pub(super) fn notes(before: Before, after: After) -> Vec<Noun> {
    let after = after.map(|text| Noun::cell(Noun::NULL, summary(text)));
    let before = treap::map_from(before);
    after
        .into_iter()
        .chain(treap::nodes(&before).into_iter().cloned())
        .collect()
}
