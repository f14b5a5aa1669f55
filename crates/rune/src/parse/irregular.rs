//! The irregular forms of expressions, chosen by their first byte.

use nom::Parser;
use nom::branch::alt;
use nom::multi::separated_list1;
use nom::sequence::{delimited, preceded, separated_pair};
use noun::Noun;
use noun::aura::Form;

use super::expression::{hoon_from, spec_from, tall, wide, wide_spec};
use super::input::{Input, Parsed};
use super::lexical::{after_sign, aura, enclosed, gap, maybe, space, spaced, token, unlisted};
use super::strings::{cord, joined_tapes};
use super::wings::wing;
use super::{atoms, layout, molds, paths};
use crate::ast::Rune::{self, *};
use crate::ast::{self, Hoon, Limb, SkinKind, SpecKind, Term, Woof};
use crate::error::{Expected, Refusal, starts_with_rune};

/// An irregular form, and what may follow it: `=value`, `:subject`, `^tail` or `(changes)`.
pub(super) fn suffixed<'a>(input: Input<'a>) -> Parsed<'a, Hoon> {
    let (rest, first) = primary(input)?;
    let joined = |rest| match Input::peek(rest) {
        Some(b'(') => {
            let (end, changes) =
                enclosed("(", |input| layout::Form::Wide.changes(input), ")")(rest)?;
            match first.to_wing() {
                Some(wing) => Ok((end, CenTis(wing, changes))),
                None => input.refuse_outright(rest, Refusal::NotWing),
            }
        }
        Some(b'=') => {
            let (end, value) = wide(rest.skip(1))?;
            match first.to_skin() {
                Some(skin) => Ok((end, KetTis(skin, value))),
                None => input.refuse_outright(rest, Refusal::Skin),
            }
        }
        Some(b'^') => wide
            .map(|tail| Pair(first.clone(), tail))
            .parse(rest.skip(1)),
        Some(b':') if !matches!(first.kind(), Base(ast::Base::Flag)) => wide
            .map(|subject| TisGal(first.clone(), subject))
            .parse(rest.skip(1)),
        _ => rest.miss(Expected::Nothing),
    };
    // After `|=(` or `~(` has failed, `|` or `~` with a suffix is the unlikely reading.
    let unlikely = starts_with_rune(input.rest()) || input.sees("~(");
    match maybe(
        |rest: Input<'a>| {
            if unlikely {
                rest.long_shot(joined)
            } else {
                joined(rest)
            }
        },
        rest,
    )? {
        (end, Some(rune)) => hoon_from(input, Ok((end, rune))),
        (_, None) => Ok((rest, first)),
    }
}

pub(super) fn primary(input: Input) -> Parsed<Hoon> {
    let next = input.skip(1);
    let base = |base: ast::Base| move |_| Ok((next, Base(base.clone())));
    let parsed = match input.peek() {
        Some(b'a'..=b'z') => named(input),
        Some(b'0'..=b'9') => number(input),
        Some(b'(') => call(input),
        Some(b'[') => tuple(input, false),
        Some(b'\'') => cord.map(|text| Sand("t".into(), text.into())).parse(input),
        Some(b'"') => joined_tapes("", input).map(|(rest, pieces)| (rest, Knit(pieces))),
        Some(b'/') => return paths::path(input),
        Some(b'%') => return alt((constant, paths::path)).parse(input),
        Some(b'#') => paths::typed_path(input),
        Some(b'$') => alt((leaf, named)).parse(input),
        Some(b'&') => loobean(input, true, WutPam),
        Some(b'|') => loobean(input, false, WutBar),
        Some(b'~') => sig(input),
        Some(b'+') => lus(input),
        Some(b'-') => hep(input),
        Some(b'.') => alt((|_| atoms::literal(Form::AfterDot, false, next), place)).parse(input),
        Some(b'=') => tis(input),
        Some(b'`') => tic(next),
        Some(b'!') => alt((wide.map(WutZap), unlisted(b'!').map(|()| ZapZap))).parse(next),
        Some(b':') => col(next),
        Some(b'<') => enclosed("<", spaced(wide), ">").map(Tell).parse(input),
        Some(b'>') => enclosed(">", spaced(wide), "<").map(Yell).parse(input),
        Some(b',') => alt((
            preceded(unlisted(b','), wide_spec).map(KetCol),
            wing.map(Wing),
        ))
        .parse(input),
        Some(b'_') => spec_from(input, wide.map(SpecKind::BucCab).parse(next))
            .map(|(rest, spec)| (rest, KetCol(spec))),
        Some(b'*') => alt((wide_spec.map(KetTar), base(ast::Base::Noun))).parse(next),
        Some(b'@') => aura.map(|aura| Base(ast::Base::Atom(aura))).parse(input),
        Some(b'?') => alt((
            (|input| spec_from(input, molds::union(input))).map(KetCol),
            base(ast::Base::Flag),
        ))
        .parse(input),
        Some(b'^') => alt((wing.map(Wing), base(ast::Base::Cell))).parse(input),
        _ => input.miss(Expected::Expression),
    };
    hoon_from(input, parsed)
}

/// The `+value` or `/value` that makes a cell with a constant head.
fn tail(input: Input) -> Parsed<Option<Hoon>> {
    match input.peek() {
        Some(b'+' | b'/') => maybe(wide, input.skip(1))
            .map(|(rest, tail)| (if tail.is_some() { rest } else { input }, tail)),
        _ => Ok((input, None)),
    }
}

/// `alone`, or the cell of `head` and the tail that follows.
fn with_tail<'a>(start: Input<'a>, end: Input<'a>, head: Rune, alone: Rune) -> Parsed<'a, Rune> {
    let (rest, tail) = tail(end)?;
    Ok((
        rest,
        tail.map_or(alone, |tail| {
            Pair(Hoon::new(head, start.span_to(end)), tail)
        }),
    ))
}

/// A wing, or `tag+value`.
fn named(input: Input) -> Parsed<Rune> {
    let (end, wing) = wing(input)?;
    match (tail(end)?, &wing[..]) {
        ((_, None), _) => Ok((end, Wing(wing))),
        ((rest, Some(tail)), [Limb::Name(tag)]) => Ok((
            rest,
            Pair(
                Hoon::new(Rock("tas".into(), tag.into()), input.span_to(end)),
                tail,
            ),
        )),
        _ => input.refuse_outright(end, Refusal::NotTag),
    }
}

/// A wing that begins with an axis.
fn place(input: Input) -> Parsed<Rune> {
    wing.map(|wing| CenTis(wing, Vec::new())).parse(input)
}

fn number(input: Input) -> Parsed<Rune> {
    let (end, (aura, value)) = atoms::dime(Form::Unsigned, input)?;
    with_tail(
        input,
        end,
        Rock(aura.clone(), (&value).into()),
        Sand(aura, value.into()),
    )
}

/// `(gate a b)`
pub(super) fn call(input: Input) -> Parsed<Rune> {
    enclosed("(", spaced(wide), ")")
        .map(|mut items| CenCol(items.remove(0), items))
        .parse(input)
}

/// `[a b]`, or the items of `~[a b]`. A `~` after either makes it the one item of a list.
fn tuple(input: Input, list: bool) -> Parsed<Rune> {
    let tall_items = delimited(unlisted(b' '), separated_list1(gap, tall), gap);
    let (end, items) = enclosed("[", alt((tall_items, spaced(wide))), "]")(input)?;
    let rune = if list { ColSig(items) } else { ColTar(items) };
    Ok(match end.peek() {
        Some(b'~') => (
            end.skip(1),
            ColSig(vec![Hoon::new(rune, input.span_to(end))]),
        ),
        _ => (end, rune),
    })
}

/// `%term`, `%5`, `%'text'` and the like.
fn constant(input: Input) -> Parsed<Hoon> {
    let special = atoms::special_constant.map(|(aura, value)| Rock(aura, value.into()));
    hoon_from(
        input,
        alt((special, |input| atoms::literal(Form::Any, true, input))).parse(input.skip(1)),
    )
}

/// `$term`, an old spelling of the mold `%term`.
fn leaf(input: Input) -> Parsed<Rune> {
    match input.peek_at(1) {
        Some(b'&' | b'|') => input.miss(Expected::Nothing),
        _ => atoms::constant
            .map(|(aura, value)| Leaf(aura, value))
            .parse(input.skip(1)),
    }
}

/// What begins with `&` or `|`: a wing, a test of several values, or the loobean.
fn loobean(input: Input, value: bool, test: fn(Vec<Hoon>) -> Rune) -> Parsed<Rune> {
    let next = input.skip(1);
    let plain = |_| {
        with_tail(
            input,
            next,
            Rock("f".into(), value.into()),
            Sand("f".into(), value.into()),
        )
    };
    alt((
        place,
        |_| after_sign(spaced(wide)).map(test).parse(next),
        plain,
    ))
    .parse(input)
}

fn sig(input: Input) -> Parsed<Rune> {
    let next = input.skip(1);
    let door = (wing, preceded(space, wide), preceded(space, spaced(wide)));
    let other = |next| match Input::peek(next) {
        Some(b'[') => tuple(next, true),
        _ => atoms::literal(Form::AfterSig, false, next),
    };
    let null = |_| with_tail(input, next, Bust(ast::Base::Null), Bust(ast::Base::Null));
    alt((
        after_sign(door).map(|(arm, door, sample)| CenSig(arm, door, sample)),
        other,
        null,
    ))
    .parse(next)
}

fn lus(input: Input) -> Parsed<Rune> {
    let special = |input| match Input::peek_at(input, 1) {
        Some(b'"') => hoon_from(
            input,
            joined_tapes("+", input).map(|(rest, pieces)| (rest, Knit(pieces))),
        )
        .map(|(rest, tape)| (rest, MicFas(tape))),
        _ => after_sign(wide).map(DotLus).parse(input.skip(1)),
    };
    alt((special, place)).parse(input)
}

fn hep(input: Input) -> Parsed<Rune> {
    let special = |input| match Input::peek_at(input, 1) {
        Some(b'"') => {
            joined_tapes("-", input).map(|(rest, pieces)| (rest, ColSig(text_nodes(pieces))))
        }
        _ => atoms::literal(Form::Signed, false, input),
    };
    alt((special, place)).parse(input)
}

/// The nodes of `-"text {node}"`: each run of text as one, and each interpolation as it is.
fn text_nodes(pieces: Vec<Woof>) -> Vec<Hoon> {
    let runs = pieces.chunk_by(|a, b| matches!((a, b), (Woof::Byte(_), Woof::Byte(_))));
    let node = |run: &[Woof]| match run {
        [Woof::Hoon(node)] => node.clone(),
        text => MicFas(Knit(text.to_vec()).into()).into(),
    };
    runs.map(node).collect()
}

/// `=(a b)`, or `=mold` in a pattern.
fn tis(input: Input) -> Parsed<Rune> {
    let equality = preceded(
        unlisted(b'='),
        after_sign(separated_pair(wide, space, wide)),
    );
    let face = |(name, spec): (Term, ast::Spec)| {
        KetTis(
            SkinKind::Term(name).into(),
            Hoon::new(KetTar(spec.clone()), spec.span()),
        )
    };
    alt((
        equality.map(|(left, right)| DotTis(left, right)),
        molds::self_named.map(face),
    ))
    .parse(input)
}

/// After a backtick: a cast, or the value of a unit.
fn tic(input: Input) -> Parsed<Rune> {
    let value = || preceded(token("`"), wide);
    let cast = |aura: Term, value| KetLus(Sand(aura, Noun::NULL).into(), value);
    alt((
        (aura, value()).map(|(aura, value)| {
            cast(
                aura,
                Hoon::new(cast(Term::default(), value.clone()), value.span()),
            )
        }),
        preceded(unlisted(b'*'), value())
            .map(|value| KetHep(SpecKind::Base(ast::Base::Noun).into(), value)),
        (wide_spec, value()).map(|(spec, value)| KetHep(spec, value)),
        preceded(unlisted(b'+'), (wide, value())).map(|(example, value)| KetLus(example, value)),
        wide.map(|value| Pair(Rock("n".into(), Noun::NULL).into(), value)),
    ))
    .parse(input)
}

/// After a colon: `:(gate a b c)` or `:/tape`.
fn col(input: Input) -> Parsed<Rune> {
    let fold = after_sign(spaced(wide)).map(|mut items| MicCol(items.remove(0), items));
    alt((fold, preceded(unlisted(b'/'), wide).map(MicFas))).parse(input)
}
