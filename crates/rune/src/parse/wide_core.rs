//! Cores written wide, as in `|%(++(a 1))`. Hoon has no such form: a repair rewrites them tall.

use nom::Parser;
use nom::branch::alt;

use super::expression::{hoon_from, tall, tall_spec};
use super::input::{Input, Miss, Parsed};
use super::layout::Form;
use super::lexical::{maybe, name, name_or_buc, skip_blank, term, token};
use crate::ast::{Hoon, Rune};
use crate::error::Expected;
use crate::repair::{Edit, Repair};

type Step<'a> = Result<Input<'a>, nom::Err<Miss>>;

pub(super) fn is_ahead(input: Input) -> bool {
    matches!(input.rest(), [b'|', b'%' | b'@' | b'_' | b'^', b'(', ..])
}

/// The changes that make one core tall. They are proposed only once all of it has parsed.
#[derive(Default)]
struct Rewrite(Vec<Edit>);

/// Proposes the tall form. The tree is a stand-in, since the repaired text is parsed again.
pub(super) fn core(input: Input, allowed: Form) -> Parsed<Hoon> {
    let mut rewrite = Rewrite::default();
    // Brackets with a space inside are the one way to hold tall form within wide form.
    let (opening, closing) = if allowed == Form::Tall {
        ("", "--")
    } else {
        ("[ ", "--  ]")
    };
    rewrite.replace(input, input, opening);
    let (rest, ()) = input.opening(|input| {
        let mut rest = rewrite.replace(input.skip(2), input.skip(3), "  ");
        rest = match input.peek_at(1) {
            Some(b'_') => rewrite.gap(tall_spec(rest)?.0),
            Some(b'^') => rewrite.gap(tall(rest)?.0),
            _ => rest,
        };
        while rest.sees("+") {
            rest = rewrite.arm(rest)?;
            rest = rewrite.gap(rest);
        }
        let (end, ()) = alt((token(")"), token("--)"))).parse(rest)?;
        Ok((rewrite.replace(rest, end, closing), ()))
    })?;
    rewrite.0.into_iter().for_each(|edit| input.propose(edit));
    hoon_from(input, Ok((rest, Rune::ZapZap)))
}

impl Rewrite {
    fn replace<'a>(&mut self, start: Input, end: Input<'a>, text: &'static str) -> Input<'a> {
        self.0.push(Edit {
            range: start.at()..end.at(),
            text,
            repair: Repair::WideCore,
        });
        end
    }

    /// Makes a gap of what separates two parts, which may be nothing or hold a comma.
    fn gap<'a>(&mut self, input: Input<'a>) -> Input<'a> {
        let end = skip_blank(input.skip(usize::from(input.sees(","))));
        match input.text_to(end) {
            [b'\n', ..] | [b' ', _, ..] => end,
            _ => self.replace(input, end, "  "),
        }
    }

    /// `++(name body)` and its kin, with or without the parentheses.
    fn arm<'a>(&mut self, input: Input<'a>) -> Step<'a> {
        let enclosed = input.peek_at(2) == Some(b'(');
        let start = if enclosed {
            self.replace(input.skip(2), input.skip(3), "  ")
        } else {
            self.gap(input.skip(2))
        };
        let rest = match input.peek_at(1) {
            Some(b'+') => tall(self.gap(name_or_buc(start)?.0))?.0,
            Some(b'$') => tall_spec(self.gap(name(start)?.0))?.0,
            Some(b'|') => term(start)?.0,
            Some(b'*') => self.aliases(start)?,
            _ => input.skip(1).miss::<()>(Expected::Token("++"))?.0,
        };
        Ok(if enclosed {
            self.replace(rest, token(")")(rest)?.0, "")
        } else {
            rest
        })
    }

    fn aliases<'a>(&mut self, mut input: Input<'a>) -> Step<'a> {
        loop {
            let rest = tall(self.gap(name(input)?.0))?.0;
            let next = skip_blank(rest.skip(usize::from(rest.sees(","))));
            if maybe(name, next)?.1.is_none() {
                return Ok(rest);
            }
            input = self.gap(rest);
        }
    }
}
