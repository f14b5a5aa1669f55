//! The arms and chapters of a core.

use nom::Parser;
use nom::branch::alt;
use nom::multi::separated_list1;
use nom::sequence::{delimited, preceded, separated_pair};
use noun::Noun;
use rustc_hash::{FxHashMap, FxHashSet};

use super::docs::{self, After, Before, documented, gap_before_docs};
use super::expression::{tall, tall_spec};
use super::input::{Input, Parsed};
use super::layout::Form;
use super::lexical::{gap, maybe, name, name_or_buc, term, token};
use crate::ast::{Chapter, Chapters, Hoon, Note, Rune, Span, Spec, SpecKind, Term};
use crate::error::Expected;

type Named = Vec<(Term, Hoon)>;

struct Arm {
    name: Term,
    /// The kind of link that refers to it: "funk" for `++`, "plan" for `+$`.
    link: &'static str,
    comment: After,
    body: Hoon,
}

/// What follows a door's sample: its aliases and its arms.
pub(super) fn door(form: Form, input: Input) -> Parsed<(Named, Chapters)> {
    let alias = separated_pair(name, gap, |input| form.undocumented_hoon(input));
    let (rest, aliases) = match form {
        Form::Tall => maybe(
            delimited((token("+*"), gap), separated_list1(gap, alias), gap),
            input,
        )?,
        Form::Wide => (input, None),
    };
    let (rest, chapters) = chapters(form, rest)?;
    Ok((rest, (aliases.unwrap_or_default(), chapters)))
}

/// A core's arms and its `--`. Either all arms are in named chapters, or none is.
pub(super) fn chapters(form: Form, input: Input) -> Parsed<Chapters> {
    if form == Form::Wide {
        return input.miss(Expected::Arms);
    }
    if let Ok((rest, ())) = token("--")(input) {
        return Ok((rest, Chapters::default()));
    }
    let named = separated_list1(gap_before_docs, chapter).map(without_repeats);
    let (rest, chapters) = alt((named, arms.map(Chapters::plain))).parse(input)?;
    Ok((token("--")(gap(rest)?.0)?.0, chapters))
}

fn chapter(input: Input) -> Parsed<Chapter> {
    let (rest, (before, name, after)) = documented(input, preceded((token("+|"), gap), term))?;
    let own_link = Noun::list([Noun::cell("chat", &name)]);
    let linked = |links: &Noun| {
        before
            .iter()
            .rfind(|(found, _)| found == links)
            .map(|(_, text)| text.clone())
    };
    let about = match after {
        Some(text) if before.is_empty() => Some(docs::summary(text)),
        _ => linked(&own_link).or_else(|| linked(&Noun::NULL)),
    };
    let (rest, arms) = arms(gap_before_docs(rest).map_or(rest, |(rest, ())| rest))?;
    Ok((
        rest,
        Chapter {
            name,
            about: about.map_or(Noun::NULL, |text| Noun::cell(Noun::NULL, text)),
            arms,
        },
    ))
}

fn arm(input: Input) -> Parsed<Arm> {
    if input.sees("+$") {
        let (rest, (name, comment)) = preceded(gap, (name, docs::after)).parse(input.skip(2))?;
        let (rest, spec) = preceded(gap_before_docs, tall_spec).parse(rest)?;
        let span = spec.span();
        let body = Hoon::new(
            Rune::KetCol(Spec::new(SpecKind::Name(name.clone(), spec), span)),
            span,
        );
        return Ok((
            rest,
            Arm {
                name,
                link: "plan",
                comment,
                body,
            },
        ));
    }
    let (rest, (name, comment)) =
        preceded((token("++"), gap), (name_or_buc, docs::after)).parse(input)?;
    let (rest, body) = preceded(gap_before_docs, tall).parse(rest)?;
    Ok((
        rest,
        Arm {
            name,
            link: "funk",
            comment,
            body,
        },
    ))
}

fn arms(input: Input) -> Parsed<Named> {
    separated_list1(gap_before_docs, (docs::before, arm))
        .map(gather)
        .parse(input)
}

/// An arm that fails to compile with this message.
fn fault(message: &str, name: &Term, span: Span) -> Hoon {
    let text = [message.as_bytes(), &name.to_bytes()].concat();
    Hoon::new(
        Rune::Error(Noun::list(
            text.into_iter().map(|byte| Noun::from(u64::from(byte))),
        )),
        span,
    )
}

fn annotate(body: &mut Hoon, help: Noun) {
    *body = Hoon::new(Rune::Note(Note::Help(help), body.clone()), body.span());
}

/// The arm that a comment's first link names.
fn linked_arm(help: &Noun) -> Option<&Term> {
    let (kind, name) = help.at(4)?.as_cell()?;
    name.as_atom()
        .filter(|_| *kind == Noun::from("funk") || *kind == Noun::from("plan"))
}

/// One chapter's arms. A comment with a link goes to the arm that it names, wherever it stands.
fn gather(parsed: Vec<(Before, Arm)>) -> Named {
    let mut arms = Named::new();
    let mut places = FxHashMap::<Term, usize>::default();
    let mut linked = Vec::new();
    for (
        before,
        Arm {
            name,
            link,
            comment,
            mut body,
        },
    ) in parsed
    {
        for help in docs::notes(before, None).into_iter().rev() {
            match help.at(2) {
                Some(links) if links.is_null() => annotate(&mut body, help),
                _ => linked.push(help),
            }
        }
        linked
            .extend(comment.map(|text| {
                Noun::cell(Noun::list([Noun::cell(link, &name)]), docs::summary(text))
            }));
        match places.get(&name) {
            Some(place) => arms[*place].1 = fault("duplicate arm: +", &name, body.span()),
            None => {
                places.insert(name.clone(), arms.len());
                arms.push((name, body));
            }
        }
    }
    for help in linked.into_iter().rev() {
        if let Some(place) = linked_arm(&help).and_then(|name| places.get(name)) {
            annotate(&mut arms[*place].1, help);
        }
    }
    arms
}

/// Turns an arm or a chapter that a later chapter repeats into a fault.
fn without_repeats(chapters: Vec<Chapter>) -> Chapters {
    let mut later_arms = FxHashSet::default();
    let mut places = FxHashMap::<Term, usize>::default();
    let mut kept: Vec<Chapter> = Vec::new();
    for mut chapter in chapters.into_iter().rev() {
        for (name, body) in &mut chapter.arms {
            if !later_arms.insert(name.clone()) {
                *body = fault("duplicate arm: +", name, body.span());
            }
        }
        match places.get(&chapter.name) {
            Some(place) => {
                let span = chapter
                    .arms
                    .first()
                    .map_or(Span::NONE, |(_, body)| body.span());
                chapter.arms = vec![(
                    Term::default(),
                    fault("duplicate chapter: |", &chapter.name, span),
                )];
                kept[*place] = chapter;
            }
            None => {
                places.insert(chapter.name.clone(), kept.len());
                kept.push(chapter);
            }
        }
    }
    kept.reverse();
    Chapters(kept)
}
