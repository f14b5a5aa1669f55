//! The `?` runes that test a wing, and how they take any expression in its place (`+ah`).

use nom::Parser;
use nom::branch::alt;
use nom::sequence::{delimited, terminated};
use noun::Atom;

use super::expression::{tall, wide};
use super::input::{Input, Parsed};
use super::layout::{Child, Children, Form, Separator};
use super::lexical::{gap, maybe, name, token};
use super::wings::wing;
use crate::ast::{Hoon, Limb, Rune, Skin, SkinKind, Span, Spec, SpecKind, Term, Wing};

enum Value {
    Wing(Wing),
    /// An expression, which is pushed onto the subject to be tested there.
    Pushed(Hoon),
}

/// What is tested, and the name that the branches know it by (`$tiki`).
struct Tested {
    name: Option<Term>,
    value: Value,
    span: Span,
}

fn old_subject() -> Wing {
    vec![Limb::Axis(Atom::small(3))]
}

impl Tested {
    fn wing(&self) -> Wing {
        match (&self.value, &self.name) {
            (Value::Pushed(_), _) => vec![Limb::Axis(Atom::small(2))],
            (Value::Wing(_), Some(name)) => vec![Limb::Name(name.clone())],
            (Value::Wing(wing), None) => wing.clone(),
        }
    }

    fn is_pushed(&self) -> bool {
        matches!(self.value, Value::Pushed(_))
    }

    /// A value without a name stays out of the branches' sight.
    fn branch(&self, body: Hoon) -> Hoon {
        if !self.is_pushed() || self.name.is_some() {
            return body;
        }
        let span = body.span();
        Hoon::new(Rune::TisGar(Rune::Axis(Atom::small(3)).into(), body), span)
    }

    fn cases(&self, cases: Vec<(Spec, Hoon)>) -> Vec<(Spec, Hoon)> {
        cases
            .into_iter()
            .map(|(spec, body)| (spec, self.branch(body)))
            .collect()
    }

    /// Puts the value where `test` looks for it.
    fn around(self, test: Rune) -> Rune {
        let node = |rune| Hoon::new(rune, self.span);
        match (self.value, self.name) {
            (Value::Wing(_), None) => test,
            (Value::Wing(wing), Some(name)) => {
                Rune::TisTar((name, None), node(Rune::Wing(wing)), node(test))
            }
            (Value::Pushed(value), None) => Rune::TisLus(value, node(test)),
            (Value::Pushed(value), Some(name)) => Rune::TisLus(
                node(Rune::KetTis(SkinKind::Term(name).into(), value)),
                node(test),
            ),
        }
    }
}

fn tested<'a>(form: Form, input: Input<'a>) -> Parsed<'a, Tested> {
    let value = |hoon: fn(Input<'a>) -> Parsed<'a, Hoon>| {
        alt((wing.map(Value::Wing), hoon.map(Value::Pushed)))
    };
    let named = (terminated(name, token("=")).map(Some), value(wide));
    let wide_forms = alt((named, value(wide).map(|value| (None, value))));
    let tall_named = (
        delimited((token("^="), gap), name, gap).map(Some),
        value(tall),
    );
    let (rest, (name, value)) = match (maybe(wide_forms, input)?, form) {
        ((rest, Some(found)), _) => (rest, found),
        (_, Form::Tall) => {
            alt((tall_named, tall.map(|hoon| (None, Value::Pushed(hoon))))).parse(input)?
        }
        (_, Form::Wide) => return input.miss(crate::error::Expected::Expression),
    };
    Ok((
        rest,
        Tested {
            name,
            value,
            span: input.span_to(rest),
        },
    ))
}

fn case(form: Form, input: Input) -> Parsed<(Spec, Hoon)> {
    let (rest, spec) = form.spec(input)?;
    let (rest, body) = form.hoon(form.separate(Separator::Documented, rest)?.0)?;
    Ok((rest, (spec, body)))
}

/// `?@`, `?^` and `?~`
pub(super) fn fork(c: &mut Children, rune: fn(Wing, Hoon, Hoon) -> Rune) -> Child<Rune> {
    let tested = c.plain().in_form(tested)?;
    let test = rune(
        tested.wing(),
        tested.branch(c.hoon()?),
        tested.branch(c.hoon()?),
    );
    Ok(tested.around(test))
}

/// `?-`
pub(super) fn switch(c: &mut Children) -> Child<Rune> {
    let tested = c.plain().in_form(tested)?;
    let test = Rune::WutHep(
        tested.wing(),
        tested.cases(c.list(Separator::DocumentedComma, case)?),
    );
    Ok(tested.around(test))
}

/// `?+`
pub(super) fn switch_with_default(c: &mut Children) -> Child<Rune> {
    let tested = c.plain().in_form(tested)?;
    let default = tested.branch(c.hoon()?);
    let test = Rune::WutLus(
        tested.wing(),
        default,
        tested.cases(c.list(Separator::DocumentedComma, case)?),
    );
    Ok(tested.around(test))
}

/// `?=`
pub(super) fn fits_spec(c: &mut Children) -> Child<Rune> {
    let (mut spec, tested) = (c.plain().spec()?, c.in_form(tested)?);
    if tested.is_pushed() {
        spec = Spec::new(SpecKind::Over(old_subject(), spec.clone()), spec.span());
    }
    let test = Rune::WutTis(spec, tested.wing());
    Ok(tested.around(test))
}

/// `?#`
pub(super) fn fits_skin(c: &mut Children) -> Child<Rune> {
    let (mut skin, tested) = (c.plain().skin()?, c.in_form(tested)?);
    if tested.is_pushed() {
        skin = Skin::new(SkinKind::Over(old_subject(), skin.clone()), skin.span());
    }
    let test = Rune::WutHax(skin, tested.wing());
    Ok(tested.around(test))
}
