//! Small operations on vases that building and generators share.

use builder::{Type, Vase};
use rune::ast::Hoon;

use crate::answer::Kind;
use crate::eval;
use crate::failure::Failure;

/// Parses Hoon that is written in this program.
pub(super) fn parse(text: &str) -> Result<Hoon, Failure> {
    rune::parse(text, &rune::Options::default()).map_err(Failure::from)
}

pub(super) fn evaluate(subject: &Vase, text: &str) -> Result<Vase, Failure> {
    eval::slap(subject, &parse(text)?)
}

/// The type of a structure, as written against the library.
pub(crate) fn library_type(spec: &str) -> Result<Type, Failure> {
    Ok(builder::infer(
        &prelude::load().ty,
        &parse(&format!("*{spec}"))?,
    )?)
}

/// The part of a vase at an axis, if its value has one (`+slew`).
pub(super) fn try_part(vase: &Vase, axis: u64) -> Result<Option<Vase>, Failure> {
    let Some(value) = vase.value.at(axis).cloned() else {
        return Ok(None);
    };
    let ty = builder::peek(&vase.ty, builder::Access::Free, &axis.into())?;
    Ok(Some(Vase { ty, value }))
}

/// The part of a vase at an axis (`+slot`); `complaint` is the message if it has none.
pub(super) fn part(vase: &Vase, axis: u64, complaint: &str) -> Result<Vase, Failure> {
    try_part(vase, axis)?.ok_or_else(|| Failure::new(Kind::Crash, complaint))
}
