//! The four entry points of the grammar: an expression or a structure, tall or wide.

use nom::Parser;
use nom::branch::alt;
use nom::multi::separated_list1;
use nom::sequence::delimited;
use noun::Noun;

use super::docs::{self, documented};
use super::input::{Input, Parsed};
use super::layout::Form;
use super::lexical::{enclosed, gap};
use super::memo::remembered;
use super::{irregular, markup, molds, runes};
use crate::ast::{Hoon, Note, Rune, Spec, SpecKind};

/// Gives a rule's product the span of what the rule read.
pub(super) fn hoon_from<'a>(input: Input<'a>, parsed: Parsed<'a, Rune>) -> Parsed<'a, Hoon> {
    parsed.map(|(rest, rune)| (rest, Hoon::new(rune, input.span_to(rest))))
}

pub(super) fn spec_from<'a>(input: Input<'a>, parsed: Parsed<'a, SpecKind>) -> Parsed<'a, Spec> {
    parsed.map(|(rest, kind)| (rest, Spec::new(kind, input.span_to(rest))))
}

pub(super) fn wide(input: Input) -> Parsed<Hoon> {
    remembered(input, Form::Wide, |input| {
        let (rest, hoon) = alt((
            |input| runes::rune(input, Form::Wide),
            irregular::suffixed,
            |input| markup::template(input, Form::Wide),
        ))
        .parse(input)?;
        Ok((rest, spotted_hoon(input, rest, hoon)))
    })
}

pub(super) fn tall(input: Input) -> Parsed<Hoon> {
    remembered(input, Form::Tall, |input| {
        let forms = alt((
            |input| runes::rune(input, Form::Tall),
            irregular::suffixed,
            tall_tuple,
            |input| markup::template(input, Form::Tall),
        ));
        let (rest, (before, mut hoon, after)) = documented(input, forms)?;
        for help in docs::notes(before, after) {
            let span = hoon.span();
            hoon = Hoon::new(Rune::Note(Note::Help(help), hoon), span);
        }
        Ok((rest, spotted_hoon(input, rest, hoon)))
    })
}

pub(super) fn wide_spec(input: Input) -> Parsed<Spec> {
    remembered(input, Form::Wide, |input| {
        let (rest, spec) = molds::structure(input, Form::Wide)?;
        Ok((rest, spotted_spec(input, rest, spec)))
    })
}

pub(super) fn tall_spec(input: Input) -> Parsed<Spec> {
    remembered(input, Form::Tall, |input| {
        let (rest, (before, mut spec, after)) =
            documented(input, |input| molds::structure(input, Form::Tall))?;
        for help in docs::notes(before, after) {
            let span = spec.span();
            spec = Spec::new(SpecKind::Gist(Note::Help(help), spec), span);
        }
        Ok((rest, spotted_spec(input, rest, spec)))
    })
}

/// `[`, tall expressions and `]`, with gaps between them all.
fn tall_tuple(input: Input) -> Parsed<Hoon> {
    let items = delimited(gap, separated_list1(gap, tall), gap);
    hoon_from(
        input,
        enclosed("[", items, "]").map(Rune::ColTar).parse(input),
    )
}

/// A `$spot`: the current path, and the lines and columns between two places.
fn spot(start: Input, end: Input) -> Noun {
    let hair = |input: Input| {
        let (line, column) = input.context.position(input.at());
        Noun::cell(
            line as u64,
            column.saturating_sub(input.mode.indent as usize) as u64,
        )
    };
    let path = Noun::list(start.context.options.path.iter().map(Noun::from));
    Noun::cell(path, Noun::cell(hair(start), hair(end)))
}

fn spotted_hoon(start: Input, end: Input, hoon: Hoon) -> Hoon {
    let span = hoon.span();
    if start.mode.debug {
        Hoon::new(Rune::Debug(spot(start, end), hoon), span)
    } else {
        hoon
    }
}

fn spotted_spec(start: Input, end: Input, spec: Spec) -> Spec {
    let span = spec.span();
    if start.mode.debug {
        Spec::new(SpecKind::Debug(spot(start, end), spec), span)
    } else {
        spec
    }
}
