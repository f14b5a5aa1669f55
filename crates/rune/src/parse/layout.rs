//! How a rune's children are set out: between gaps in tall form, or in parentheses in wide form.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::separated_list1;
use nom::sequence::preceded;

use super::docs::gap_before_docs;
use super::expression::{tall, tall_spec, wide, wide_spec};
use super::input::{Input, Miss, Mode, Parsed};
use super::lexical::{self, closer, gap, space, token};
use super::wings::wing;
use crate::ast::{Base, Hoon, Skin, SkinKind, Spec, Wing};
use crate::error::Refusal;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Form {
    Tall,
    Wide,
}

/// What stands between two children.
#[derive(Clone, Copy)]
pub(super) enum Separator {
    /// A space, or a gap whose formal comments go to the next child.
    Documented,
    /// A space, or a gap whose comments are all dropped.
    Plain,
    /// A comma and a space, or a gap as for `Documented`.
    DocumentedComma,
    /// A comma and a space, or a gap as for `Plain`.
    PlainComma,
}

impl Form {
    pub fn hoon(self, input: Input) -> Parsed<Hoon> {
        match self {
            Form::Tall => tall(input),
            Form::Wide => wide(input),
        }
    }

    pub fn spec(self, input: Input) -> Parsed<Spec> {
        match self {
            Form::Tall => tall_spec(input),
            Form::Wide => wide_spec(input),
        }
    }

    /// An expression whose comments are dropped, as an alias's are.
    pub fn undocumented_hoon(self, input: Input) -> Parsed<Hoon> {
        input.in_mode(
            Mode {
                docs: false,
                ..input.mode
            },
            |input| self.hoon(input),
        )
    }

    pub fn separate(self, separator: Separator, input: Input) -> Parsed<()> {
        use Separator::*;
        match (self, separator) {
            (Form::Tall, Documented | DocumentedComma) => gap_before_docs(input),
            (Form::Tall, Plain | PlainComma) => gap(input),
            (Form::Wide, Documented | Plain) => space(input),
            (Form::Wide, DocumentedComma | PlainComma) => space(token(",")(input)?.0),
        }
    }

    /// One or more pairs of a wing and its new value.
    pub fn changes(self, input: Input) -> Parsed<Vec<(Wing, Hoon)>> {
        let value = |input| self.hoon(self.separate(Separator::Documented, input)?.0);
        separated_list1(
            |input| self.separate(Separator::PlainComma, input),
            (wing, value),
        )
        .parse(input)
    }
}

pub(super) type Child<T> = Result<T, nom::Err<Miss>>;

/// Reads a rune's children in turn, with the separator before each but the first.
pub(super) struct Children<'a> {
    pub input: Input<'a>,
    pub form: Form,
    separator: Separator,
    started: bool,
}

impl<'a> Children<'a> {
    /// Drops formal comments between the children that follow.
    pub fn plain(&mut self) -> &mut Self {
        self.separator = Separator::Plain;
        self
    }

    pub fn documented(&mut self) -> &mut Self {
        self.separator = Separator::Documented;
        self
    }

    fn advance(&mut self) -> Child<Input<'a>> {
        if std::mem::replace(&mut self.started, true) {
            self.input = self.form.separate(self.separator, self.input)?.0;
        }
        Ok(self.input)
    }

    pub fn take<T>(&mut self, rule: impl FnOnce(Input<'a>) -> Parsed<'a, T>) -> Child<T> {
        let (rest, value) = rule(self.advance()?)?;
        self.input = rest;
        Ok(value)
    }

    pub fn in_form<T>(&mut self, rule: impl FnOnce(Form, Input<'a>) -> Parsed<'a, T>) -> Child<T> {
        let form = self.form;
        self.take(|input| rule(form, input))
    }

    pub fn hoon(&mut self) -> Child<Hoon> {
        self.in_form(Form::hoon)
    }

    pub fn spec(&mut self) -> Child<Spec> {
        self.in_form(Form::spec)
    }

    pub fn wing(&mut self) -> Child<Wing> {
        self.take(wing)
    }

    /// An expression that spells a pattern.
    pub fn skin(&mut self) -> Child<Skin> {
        self.in_form(|form, input| {
            let (rest, hoon) = form.hoon(input)?;
            match hoon.to_skin() {
                Some(skin) => Ok((rest, skin)),
                None => input.refuse_outright(rest, Refusal::Skin),
            }
        })
    }

    pub fn variable(&mut self) -> Child<Skin> {
        self.take(variable)
    }

    /// The `==` of a tall rune.
    pub fn close(&mut self) -> Child<()> {
        if self.form == Form::Tall {
            self.input = closer(self.input)?.0;
        }
        Ok(())
    }

    /// One or more of `item`, and the end of the list.
    pub fn list<T>(
        &mut self,
        between: Separator,
        item: fn(Form, Input<'a>) -> Parsed<'a, T>,
    ) -> Child<Vec<T>> {
        let items = self.in_form(|form, input| {
            separated_list1(
                |input| form.separate(between, input),
                |input| item(form, input),
            )
            .parse(input)
        })?;
        self.close()?;
        Ok(items)
    }

    pub fn hoons(&mut self) -> Child<Vec<Hoon>> {
        self.list(Separator::Documented, Form::hoon)
    }

    pub fn specs(&mut self) -> Child<Vec<Spec>> {
        self.list(Separator::Documented, Form::spec)
    }

    pub fn changes(&mut self) -> Child<Vec<(Wing, Hoon)>> {
        let changes = self.in_form(Form::changes)?;
        self.close()?;
        Ok(changes)
    }

    /// Reads children with `first`, or else from the same place with `second`.
    pub fn either<T>(
        &mut self,
        first: impl FnOnce(&mut Self) -> Child<T>,
        second: impl FnOnce(&mut Self) -> Child<T>,
    ) -> Child<T> {
        let start = Children { ..*self };
        match first(self) {
            Err(nom::Err::Error(_)) => {
                *self = start;
                second(self)
            }
            result => result,
        }
    }
}

/// Reads the children of one rune, and makes its node.
pub(super) type Body<T> = for<'a, 'b> fn(&'b mut Children<'a>) -> Child<T>;

/// The rune at `input`, whose children `body` reads. Where tall form is allowed, so is wide.
pub(super) fn rune_with<T>(input: Input, allowed: Form, body: Body<T>) -> Parsed<T> {
    let read = |input, form| {
        let mut children = Children {
            input,
            form,
            separator: Separator::Documented,
            started: false,
        };
        body(&mut children).map(|value| (children.input, value))
    };
    input.opening(|input| {
        let start = input.skip(2);
        if allowed == Form::Wide || start.sees("(") {
            let (rest, value) = read(token("(")(start)?.0, Form::Wide)?;
            return Ok((token(")")(rest)?.0, value));
        }
        let (first, ()) = gap_before_docs(start)?;
        match read(first, Form::Tall) {
            // The first child may be one that takes no formal comment.
            Err(nom::Err::Error(_)) if first.sees("::") => read(gap(start)?.0, Form::Tall),
            result => result,
        }
    })
}

/// What `=/` binds: `name`, `name=mold`, `=mold` or a mold alone (`+wise`).
fn variable(input: Input) -> Parsed<Skin> {
    let typed = |spec| SkinKind::Spec(spec, SkinKind::Base(Base::Noun).into());
    let mold = preceded(alt((token("="), token("/"))), wide_spec);
    let (rest, kind) = alt((
        super::molds::self_named.map(|(name, spec)| SkinKind::Name(name, typed(spec).into())),
        (lexical::name, opt(mold)).map(|(name, spec)| match spec {
            Some(spec) => SkinKind::Name(name, typed(spec).into()),
            None => SkinKind::Term(name),
        }),
        wide_spec.map(typed),
    ))
    .parse(input)?;
    Ok((rest, Skin::new(kind, input.span_to(rest))))
}
