//! The sample of the gate that is being called, and which part of it is being typed.

use std::ops::Range;

use builder::{Type, TypeKind};
use engine::lexer::{self, Class};
use rune::ast::{Hoon, Rune};
use session::help;

use crate::context::Context;
use crate::definition::library_arm;
use crate::mention::{line_around, open_brackets};
use crate::names;

#[non_exhaustive]
pub struct Signature {
    /// The call, with the sample in the place of the arguments.
    pub label: String,
    /// Where each part of the sample stands in the label.
    pub parameters: Vec<Range<usize>>,
    pub active: usize,
    pub help: &'static str,
}

struct Call {
    gate: String,
    ty: Type,
    /// How many arguments come before the cursor.
    given: usize,
}

pub(crate) fn signature(context: &Context, offset: usize) -> Option<Signature> {
    let call = wide_call(context, offset).or_else(|| tall_call(context, offset))?;
    let name = call
        .gate
        .trim_start_matches("~(")
        .split([':', '.', ' '])
        .next()?;
    let listed = match call.ty.kind() {
        TypeKind::Hold(_, body) => library_arm(name, body),
        _ => None,
    };
    let sample = match listed.filter(|arm| !arm.sample.is_empty()) {
        Some(arm) => arm.sample.to_owned(),
        None => help::mold_of(&help::sample_of(&call.ty)?),
    };
    let inside = sample
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let parts = words(inside.unwrap_or(&sample));
    let (mut label, mut parameters) = (format!("({}", call.gate), Vec::new());
    for part in &parts {
        parameters.push(label.len() + 1..label.len() + 1 + part.len());
        label += &format!(" {part}");
    }
    let active = call.given.min(parts.len() - 1);
    Some(Signature {
        label: label + ")",
        parameters,
        active,
        help: listed.map_or("", |arm| arm.help),
    })
}

/// `(gate a b`, which is read from the line, since it is seldom finished.
fn wide_call(context: &Context, offset: usize) -> Option<Call> {
    let start = line_around(context.text(), offset).start;
    let before = &context.text()[start..offset];
    open_brackets(before).iter().rev().find_map(|open| {
        let lead = before[..open.start].chars().next_back();
        let is_call = open.text == "(" && lead.is_none_or(|c| " ([{`'=".contains(c));
        // `=(a b)` is a test, and `name=(gate a)` a call.
        let is_test =
            lead == Some('=') && !before[..open.start - 1].ends_with(|c: char| c.is_alphanumeric());
        let words = words(&before[open.start + 1..]);
        let [gate, arguments @ .., _] = &words[..] else {
            return None;
        };
        (is_call && !is_test).then_some(())?;
        let at = start + open.start;
        let ty = names::infer(&context.scope(at..at + 1).subject, gate)?;
        Some(Call {
            gate: gate.to_string(),
            ty,
            given: arguments.len(),
        })
    })
}

/// `%+  gate  a  b` and its kin.
fn tall_call(context: &Context, offset: usize) -> Option<Call> {
    let scope = context.scope(offset..offset);
    let inner = scope.levels.iter().skip(1).map(|level| level.range.start);
    let mut levels = scope
        .levels
        .iter()
        .zip(inner)
        .collect::<Vec<_>>()
        .into_iter()
        .rev();
    levels.find_map(|(level, place)| {
        let (gate, arguments): (&Hoon, Vec<&Hoon>) = match level.node.kind() {
            Rune::CenHep(gate, a) => (gate, vec![a]),
            Rune::CenLus(gate, a, b) => (gate, vec![a, b]),
            Rune::CenKet(gate, a, b, c) => (gate, vec![a, b, c]),
            Rune::CenCol(gate, arguments) => (gate, arguments.iter().collect()),
            _ => return None,
        };
        let given = arguments
            .iter()
            .rposition(|it| it.span().start as usize <= place)?;
        let written = scope
            .text
            .get(gate.span().start as usize..gate.span().end as usize)?;
        let ty = builder::infer(&level.subject, gate).ok()?;
        (!written.contains('\n')).then(|| Call {
            gate: written.to_owned(),
            ty,
            given,
        })
    })
}

/// A text in pieces at the spaces that are outside brackets and quotes.
fn words(text: &str) -> Vec<&str> {
    let (mut words, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for token in lexer::tokens(text) {
        match token.class {
            Class::Open => depth += 1,
            Class::Close => depth = depth.saturating_sub(1),
            _ if token.text == " " && depth == 0 => {
                words.push(&text[start..token.start]);
                start = token.start + 1;
            }
            _ => {}
        }
    }
    words.push(&text[start..]);
    words
}
