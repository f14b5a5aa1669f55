//! Structures: the `$` runes, calls of mold builders, and the irregular forms of both.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::many0;
use nom::sequence::{preceded, terminated};
use noun::Atom;

use super::expression::{spec_from, wide, wide_spec};
use super::input::{Input, Parsed};
use super::layout::{Body, Form, rune_with};
use super::lexical::{
    after_sign, aura, enclosed, name, name_or_buc, space, spaced, token, unlisted,
};
use super::{atoms, paths, wings};
use crate::ast::SpecKind::{self, *};
use crate::ast::{self, SkinKind, Spec, Term};
use crate::error::{Expected, Refusal};

pub(super) fn structure(input: Input, allowed: Form) -> Parsed<Spec> {
    let body = match input.rest() {
        [b'$', second, ..] => buc(*second),
        [b'%', second, ..] => cen(*second),
        _ => None,
    };
    let parsed = match body {
        Some(body) => alt((|input| rune_with(input, allowed, body), irregular)).parse(input),
        None => irregular(input),
    };
    spec_from(input, parsed)
}

pub(super) fn buc(second: u8) -> Option<Body<SpecKind>> {
    Some(match second {
        b'%' => |c| Ok(BucCen(c.specs()?)),
        b'&' => |c| Ok(BucPam(c.spec()?, c.hoon()?)),
        b'+' => |c| Ok(BucLus(c.take(name)?.into(), c.spec()?)),
        b'-' => |c| Ok(BucHep(c.spec()?, c.spec()?)),
        b':' => |c| Ok(BucCol(c.specs()?)),
        b';' => |c| Ok(BucMic(c.hoon()?)),
        b'<' => |c| Ok(BucGal(c.spec()?, c.spec()?)),
        b'=' => |c| Ok(faced(c.take(name)?, c.spec()?)),
        b'>' => |c| Ok(BucGar(c.spec()?, c.spec()?)),
        b'?' => |c| Ok(BucWut(c.specs()?)),
        b'@' => |c| Ok(BucPat(c.spec()?, c.spec()?)),
        b'^' => |c| Ok(BucKet(c.spec()?, c.spec()?)),
        b'_' => |c| Ok(BucCab(c.hoon()?)),
        b'|' => |c| Ok(BucBar(c.spec()?, c.hoon()?)),
        b'~' => |c| Ok(BucSig(c.hoon()?, c.spec()?)),
        _ => return None,
    })
}

fn cen(second: u8) -> Option<Body<SpecKind>> {
    Some(match second {
        b'+' => |c| Ok(Make(c.hoon()?, vec![c.spec()?, c.spec()?])),
        b'-' => |c| Ok(Make(c.hoon()?, vec![c.spec()?])),
        b'.' => |c| {
            let argument = c.spec()?;
            Ok(Make(c.hoon()?, vec![argument]))
        },
        b':' => |c| Ok(Make(c.hoon()?, c.specs()?)),
        b'^' => |c| Ok(Make(c.hoon()?, vec![c.spec()?, c.spec()?, c.spec()?])),
        _ => return None,
    })
}

fn faced(name: Term, spec: Spec) -> SpecKind {
    BucTis(SkinKind::Term(name).into(), spec)
}

pub(super) fn irregular(input: Input) -> Parsed<SpecKind> {
    let next = input.skip(1);
    let base = |base| move |input| Ok((Input::skip(input, 1), Base(Clone::clone(&base))));
    match input.peek() {
        Some(b'a'..=b'z') => {
            let named =
                (terminated(name, unlisted(b'=')), wide_spec).map(|(name, spec)| faced(name, spec));
            alt((named, reference)).parse(input)
        }
        Some(b'$') => reference(input),
        Some(b'^') => alt((reference, base(ast::Base::Cell))).parse(input),
        Some(b'*') => base(ast::Base::Noun)(input),
        Some(b'~') => base(ast::Base::Null)(input),
        Some(b'?') => alt((union, base(ast::Base::Flag))).parse(input),
        Some(b'!') => token("!!").map(|()| Base(ast::Base::Void)).parse(input),
        Some(b'@') => aura.map(|aura| Base(ast::Base::Atom(aura))).parse(input),
        Some(b'%') => atoms::constant
            .map(|(aura, value)| Leaf(aura, value))
            .parse(next),
        Some(b'_') => wide.map(BucCab).parse(next),
        Some(b',') => wide.map(BucMic).parse(next),
        Some(b'/') => name_or_buc.map(Loop).parse(next),
        Some(b'[') => enclosed("[", spaced(wide_spec), "]")
            .map(BucCol)
            .parse(input),
        Some(b'(') => enclosed("(", (wide, many0(preceded(space, wide_spec))), ")")
            .map(|(builder, arguments)| Make(builder, arguments))
            .parse(input),
        Some(b'=') => prefixed_name(input),
        Some(b'#') => paths::typed_path_spec(input),
        _ => input.miss(Expected::Mold),
    }
}

/// A mold by name: `a` or `a:b`.
fn reference(input: Input) -> Parsed<SpecKind> {
    wings::chain
        .map(|mut wings| Like(wings.remove(0), wings))
        .parse(input)
}

/// `?(a b)`
pub(super) fn union(input: Input) -> Parsed<SpecKind> {
    preceded(unlisted(b'?'), after_sign(spaced(wide_spec)))
        .map(BucWut)
        .parse(input)
}

/// `=mold`, and the name that the mold lends.
pub(super) fn self_named(input: Input) -> Parsed<(Term, Spec)> {
    let (rest, spec) = preceded(unlisted(b'='), wide_spec).parse(input)?;
    let name = match spec.kind() {
        // The inner `=` has found the name already.
        BucTis(face, _)
            if input.sees("===")
                && let SkinKind::Term(name) = face.kind() =>
        {
            Some(name.clone())
        }
        _ => spec.autoname(),
    };
    match name {
        Some(name) => Ok((rest, (name, spec))),
        None => input.refuse(rest, Refusal::NamelessMold),
    }
}

/// `=mold`, or `=prefix=mold`, whose face is `prefix-mold`.
fn prefixed_name(input: Input) -> Parsed<SpecKind> {
    let prefixed = (terminated(name, unlisted(b'=')), wide_spec);
    let (rest, Some((prefix, spec))) = opt(prefixed).parse(input.skip(1))? else {
        return self_named
            .map(|(name, spec)| faced(name, spec))
            .parse(input);
    };
    match spec.autoname() {
        Some(name) => Ok((
            rest,
            faced(
                Atom::from_bytes(&[prefix.to_bytes(), name.to_bytes()].join(&b'-')),
                spec,
            ),
        )),
        None => input.refuse(rest, Refusal::NamelessMold),
    }
}
