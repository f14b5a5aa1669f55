//! The `~` runes, and the labels and numbers that they take.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::separated_list0;
use nom::sequence::{delimited, preceded, separated_pair};
use noun::{Atom, Noun};

use super::atoms::digits;
use super::expression::wide;
use super::input::{Input, Parsed};
use super::layout::{Body, Child, Children, Form, Separator};
use super::lexical::{closer, enclosed, gap, name, space, term, token};
use crate::ast::Rune::{self, *};
use crate::ast::{Hint, Hoon, Term};
use crate::error::Expected;

pub(super) fn sig(second: u8) -> Option<Body<Rune>> {
    Some(match second {
        b'!' => |c| Ok(SigZap(c.hoon()?, c.hoon()?)),
        b'$' => |c| Ok(SigBuc(c.take(term)?, c.hoon()?)),
        b'%' => |c| {
            Ok(SigCen(
                c.plain().take(jet_name)?,
                c.hoon()?,
                c.in_form(hooks)?,
                c.documented().hoon()?,
            ))
        },
        b'&' => |c| {
            counted(c, b'>', 3, |c, count| {
                Ok(SigPam(count, c.hoon()?, c.hoon()?))
            })
        },
        b'+' => |c| counted(c, b'=', usize::MAX, |c, count| Ok(SigLus(count, c.hoon()?))),
        b'/' => |c| Ok(SigFas(c.take(jet_name)?, c.hoon()?)),
        b'<' => |c| Ok(SigGal(c.in_form(hint)?, c.hoon()?)),
        b'=' => |c| Ok(SigTis(c.hoon()?, c.hoon()?)),
        b'>' => |c| Ok(SigGar(c.in_form(hint)?, c.hoon()?)),
        b'?' => |c| {
            counted(c, b'>', 3, |c, count| {
                Ok(SigWut(count, c.hoon()?, c.hoon()?, c.hoon()?))
            })
        },
        b'_' => |c| Ok(SigCab(c.hoon()?, c.hoon()?)),
        b'|' => |c| Ok(SigBar(c.hoon()?, c.hoon()?)),
        _ => return None,
    })
}

/// An optional first child of up to `most` copies of `mark`, whose count goes to `rest`.
fn counted(
    children: &mut Children,
    mark: u8,
    most: usize,
    rest: fn(&mut Children, Atom) -> Child<Rune>,
) -> Child<Rune> {
    let marks = |input| match Input::run(input, |byte| byte == mark).1.len().min(most) {
        0 => input.miss(Expected::Nothing),
        count => Ok((input.skip(count), Atom::from(count as u64))),
    };
    children.either(
        |c| c.take(marks).and_then(|count| rest(c, count)),
        |c| rest(c, Atom::default()),
    )
}

/// `%tag`, or `%tag.clue`.
fn hint(form: Form, input: Input) -> Parsed<Hint> {
    let apart = |input| form.hoon(form.separate(Separator::Plain, input)?.0);
    let clue = preceded(token("."), alt((wide, apart)));
    (term, opt(clue))
        .map(|(tag, clue)| Hint { tag, clue })
        .parse(input)
}

/// A `$chum`: `%name`, `%name.1`, `%vendor:name.1` or `%vendor:name..1`.
fn jet_name(input: Input) -> Parsed<Noun> {
    let version = || preceded(token("."), digits);
    let product = (
        preceded(token(":"), name),
        alt((preceded(token("."), version()), version())),
    );
    let rest = alt((
        product.map(|(name, version)| Noun::cell(name, version)),
        version().map(Noun::from),
    ));
    let join = |(first, rest): (Term, Option<Noun>)| match rest {
        Some(rest) => Noun::cell(first, rest),
        None => first.into(),
    };
    (term, opt(rest)).map(join).parse(input)
}

/// The named hooks of `~%`, or `~` for none.
fn hooks(form: Form, input: Input) -> Parsed<Vec<(Term, Hoon)>> {
    let hook = (term, |input| {
        form.hoon(form.separate(Separator::Plain, input)?.0)
    });
    let hooks = separated_list0(|input| form.separate(Separator::PlainComma, input), hook);
    match form {
        _ if input.sees("~") => Ok((input.skip(1), Vec::new())),
        Form::Tall => delimited((token("=="), gap), hooks, closer).parse(input),
        Form::Wide => enclosed("(", hooks, ")")(input),
    }
}

/// The kelvin, or the pair of them, that `!?` takes.
pub(super) fn versions(input: Input) -> Parsed<Noun> {
    let range = enclosed("[", separated_pair(digits, space, digits), "]");
    alt((
        digits.map(Noun::from),
        range.map(|(first, second)| Noun::cell(first, second)),
    ))
    .parse(input)
}
