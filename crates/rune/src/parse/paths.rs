//! Paths: `/a/b`, those that borrow from the current path with `%` and `=`, and typed `#/a/1`.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::{separated_list0, separated_list1};
use nom::sequence::{preceded, terminated};
use noun::aura::{self, Coin, Form};
use noun::{Atom, Noun};

use super::atoms::{coin, dime};
use super::expression::{hoon_from, wide};
use super::input::{Input, Parsed};
use super::irregular::call;
use super::lexical::{self, enclosed, maybe, name, token, unlisted};
use super::strings::cord;
use crate::ast::{Base, Hoon, Rune, SkinKind, Spec, SpecKind, Term};
use crate::error::{Expected, Refusal};

/// Segments, with `None` for each `=`, which copies the segment in the same place of another path.
type Template = Vec<Option<Hoon>>;

fn text_segment(aura: &str, text: impl Into<Noun>) -> Rune {
    Rune::Sand(aura.into(), text.into())
}

/// `[expression]` or `(gate argument)`.
fn computed(input: Input) -> Parsed<Hoon> {
    match input.peek() {
        Some(b'[') => enclosed("[", wide, "]")(input),
        Some(b'(') => hoon_from(input, call(input)),
        _ => input.miss(Expected::Nothing),
    }
}

fn segment(input: Input) -> Parsed<Hoon> {
    input.count_part()?;
    let parsed = match input.peek() {
        Some(b'[' | b'(') => return computed(input),
        Some(b'$') => (input.skip(1), text_segment("tas", 0)),
        Some(b'\'') => cord.map(|text| text_segment("t", text)).parse(input)?,
        _ => {
            let (rest, coin) = coin(Form::Any, input)?;
            let is_term = matches!(&coin, Coin::Dime(aura, _) if *aura == Term::from("tas"));
            let text = input.allow(aura::print(&coin))?;
            (
                rest,
                text_segment(if is_term { "tas" } else { "ta" }, text.as_str()),
            )
        }
    };
    hoon_from(input, Ok(parsed))
}

/// What stands between two slashes. Each further slash before it is an empty segment.
fn stretch(input: Input) -> Parsed<Template> {
    let (rest, slashes) = input.run(|byte| byte == b'/');
    let mut template = vec![Some(text_segment("tas", 0).into()); slashes.len()];
    let (rest, leading) = rest.run(|byte| byte == b'=');
    template.extend(leading.iter().map(|_| None));
    let (rest, segment) = if leading.is_empty() {
        segment.map(Some).parse(rest)?
    } else {
        maybe(segment, rest)?
    };
    template.extend(segment.map(Some));
    let (rest, trailing) = rest.run(|byte| byte == b'=');
    template.extend(trailing.iter().map(|_| None));
    Ok((rest, template))
}

/// The segments after a slash.
pub(super) fn stretches(input: Input) -> Parsed<Template> {
    separated_list0(unlisted(b'/'), stretch)
        .map(|stretches| stretches.concat())
        .parse(input)
}

fn fill(template: Template, model: &[Hoon]) -> Option<Vec<Hoon>> {
    let segments = template.into_iter().enumerate();
    segments
        .map(|(place, segment)| segment.or_else(|| model.get(place).cloned()))
        .collect()
}

/// `%`, one more `%` for each segment to drop, and the segments to add.
fn climb(input: Input) -> Parsed<(usize, Option<Template>)> {
    let (rest, ups) = unlisted(b'%')(input)?.0.run(|byte| byte == b'%');
    opt(preceded(unlisted(b'/'), stretches))
        .map(|template| (ups.len(), template))
        .parse(rest)
}

/// Replaces the last `ups` segments of `base` by `template`, whose `=` copy from them.
fn rebase(mut base: Vec<Hoon>, ups: usize, template: Template) -> Option<Vec<Hoon>> {
    let dropped = base.split_off(base.len().saturating_sub(ups));
    base.extend(fill(template, &dropped)?);
    Some(base)
}

fn current_path(input: Input) -> Vec<Hoon> {
    input
        .context
        .options
        .path
        .iter()
        .map(|segment| text_segment("ta", segment).into())
        .collect()
}

/// What follows a path's first slash; `None` if it borrows more than the current path has.
pub(super) fn absolute(input: Input) -> Parsed<Option<Vec<Hoon>>> {
    let current = current_path(input);
    let (rest, start) = stretches(input)?;
    let start = fill(start, &current);
    Ok(match maybe(climb, rest)? {
        (rest, Some((ups, Some(template)))) => {
            let base = start
                .map(|start| [&start, current.get(start.len()..).unwrap_or_default()].concat());
            (rest, base.and_then(|base| rebase(base, ups, template)))
        }
        _ => (rest, start),
    })
}

/// A path that begins with `/` or `%`.
pub(super) fn path(input: Input) -> Parsed<Hoon> {
    let (rest, segments) = if input.sees("%") {
        let (rest, (ups, template)) = climb(input)?;
        (
            rest,
            rebase(current_path(input), ups, template.unwrap_or_default()),
        )
    } else {
        absolute(token("/")(input)?.0)?
    };
    match segments {
        Some(segments) => hoon_from(input, Ok((rest, Rune::ColSig(segments)))),
        None => input.refuse_outright(rest, Refusal::ShortPath),
    }
}

/// `#/a/1`: a path whose atoms keep their auras (`$pith`).
pub(super) fn typed_path(input: Input) -> Parsed<Rune> {
    preceded(token("#/"), separated_list1(unlisted(b'/'), typed_segment))
        .map(Rune::ColSig)
        .parse(input)
}

fn typed_segment(input: Input) -> Parsed<Hoon> {
    let term = |name: Term| Rune::Rock("tas".into(), name.into());
    let tagged = |tag, value| Rune::ColHep(term(tag).into(), value);
    if let (rest, Some(hoon)) = maybe(computed, input)? {
        return Ok((rest, hoon));
    }
    let forms = alt((
        (terminated(name, unlisted(b'+')), computed).map(|(tag, value)| tagged(tag, value)),
        lexical::name_or_buc.map(term),
        typed_atom.map(|(aura, value)| tagged(aura.clone(), Rune::Sand(aura, value.into()).into())),
    ));
    hoon_from(
        input,
        opt(forms)
            .map(|rune| rune.unwrap_or_else(|| term(Term::default())))
            .parse(input),
    )
}

fn typed_atom(input: Input) -> Parsed<(Term, Atom)> {
    match input.peek() {
        Some(b'0'..=b'9') => dime(Form::Unsigned, input),
        Some(b'-') => dime(Form::Signed, input),
        Some(b'.') => dime(Form::AtomAfterDot, input.skip(1)),
        Some(b'\'') => cord.map(|text| ("t".into(), text)).parse(input),
        Some(b'~') => match maybe(|input| dime(Form::AtomAfterSig, input), input.skip(1))? {
            (rest, Some((aura, _))) if aura == Term::from("c") => rest.miss(Expected::Nothing),
            (rest, found) => Ok((rest, found.unwrap_or_else(|| ("n".into(), Atom::default())))),
        },
        _ => input.miss(Expected::Nothing),
    }
}

/// `#/a/b=@ud/*`: the structure of a typed path, which `/*` leaves open.
pub(super) fn typed_path_spec(input: Input) -> Parsed<SpecKind> {
    let slash = |input| {
        if Input::sees(input, "/*") {
            input.miss(Expected::Nothing)
        } else {
            unlisted(b'/')(input)
        }
    };
    let (rest, mut items) =
        preceded(token("#/"), separated_list1(slash, typed_segment_spec)).parse(input)?;
    let (rest, end) = if rest.sees("/*") {
        (rest.skip(2), Base::Noun)
    } else {
        (rest, Base::Null)
    };
    items.push(SpecKind::Base(end).into());
    Ok((rest, SpecKind::BucCol(items)))
}

fn typed_segment_spec(input: Input) -> Parsed<Spec> {
    let term = |name: Term| SpecKind::Leaf("tas".into(), name);
    let tagged =
        |tag: Term, value: SpecKind| SpecKind::BucCol(vec![term(tag).into(), value.into()]);
    let named = |(name, aura): (Term, Term)| {
        let base = match aura.text().as_str() {
            "f" => Base::Flag,
            "n" => Base::Null,
            _ => Base::Atom(aura.clone()),
        };
        tagged(
            aura,
            SpecKind::BucTis(SkinKind::Term(name).into(), SpecKind::Base(base).into()),
        )
    };
    let forms = alt((
        (terminated(name, unlisted(b'=')), lexical::aura).map(named),
        lexical::name_or_buc.map(term),
        lexical::aura.map(|aura| tagged(aura.clone(), SpecKind::Base(Base::Atom(aura)))),
        unlisted(b'?').map(|()| tagged("f".into(), SpecKind::Base(Base::Flag))),
        unlisted(b'~').map(|()| tagged("n".into(), SpecKind::Base(Base::Null))),
    ));
    let (rest, kind) = maybe(forms, input)?;
    Ok((
        rest,
        Spec::new(
            kind.unwrap_or_else(|| term(Term::default())),
            input.span_to(rest),
        ),
    ))
}
