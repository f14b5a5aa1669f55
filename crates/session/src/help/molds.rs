//! A type in the words of a mold.

use builder::{Type, TypeKind};
use rune::ast::Tool;

use super::names;

/// How deep gates and tuples are spelled out; a gate may give itself.
const MAX_DEPTH: usize = 8;

/// The type as a mold on one line, with a gate as `$-(sample product)`.
pub fn mold_of(ty: &Type) -> String {
    within(ty, MAX_DEPTH)
}

fn within(ty: &Type, depth: usize) -> String {
    let short = engine::mold(ty);
    let Some(depth) = depth.checked_sub(1) else {
        return short;
    };
    let is_whole = !["...", "gate", "trap"].iter().any(|it| short.contains(it));
    match ty.kind() {
        TypeKind::Face(Tool::Name(name), inner) if !is_whole => {
            format!("{}={}", name.text(), within(inner, depth))
        }
        TypeKind::Cell(..) if !is_whole => {
            let (mut items, mut rest) = (Vec::new(), ty);
            while let TypeKind::Cell(head, tail) = rest.kind() {
                items.push(within(head, depth));
                rest = tail;
            }
            format!("[{} {}]", items.join(" "), within(rest, depth))
        }
        _ if let Some(sample) = names::sample_of(ty) => {
            let product = product(ty).map_or("*".to_owned(), |it| within(&it, depth));
            format!("$-({} {product})", within(&sample, depth))
        }
        _ if names::arms_of(ty).is_some_and(|arms| arms.is_empty())
            && let Some(product) = product(ty) =>
        {
            format!("(trap {})", within(&product, depth))
        }
        _ if names::coil(ty).is_some() => "core".to_owned(),
        TypeKind::Void => "!!".to_owned(),
        _ => short,
    }
}

/// What a dry gate gives. That of a wet one follows from its argument.
pub(super) fn product(gate: &Type) -> Option<Type> {
    names::coil(gate).filter(|coil| !coil.wet)?;
    names::type_of(gate, "$")
}

pub(super) fn product_in_words(gate: &Type) -> String {
    let wet = || "a type that follows from the argument's".to_owned();
    product(gate).map_or_else(wet, |product| mold_of(&product))
}

/// A type on one line, with a gate as what it takes and gives, and a core as its arms.
pub(crate) fn describe(ty: &Type) -> String {
    match (names::sample_of(ty), names::arms_of(ty)) {
        (Some(sample), _) => format!("gate {} -> {}", mold_of(&sample), product_in_words(ty)),
        (None, Some(arms)) if !arms.is_empty() => format!("core with {}", arms.join(", ")),
        _ => mold_of(ty),
    }
}
