//! Small questions about types, syntax and traces, which explanations are chosen by.

use builder::{Error, Frame, Place, Type, TypeKind};
use rune::ast::{Hoon, Limb, Rune, Term, Tool};

/// A type longer than this would bury the sentence around it.
const MOST_TYPE_CHARS: usize = 70;

/// No real type has this many faces, hints and holds around its structure.
const MOST_WRAPPERS: usize = 100;

/// The type under its faces, hints and holds.
pub(super) fn bare(ty: &Type) -> Type {
    let unwrap = |ty: &Type| match ty.kind() {
        TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Hold(..) => ty.expand().ok(),
        _ => None,
    };
    let layers = std::iter::successors(Some(ty.clone()), unwrap);
    layers.take(MOST_WRAPPERS).last().unwrap_or_else(Type::void)
}

pub(super) fn branches(ty: &Type) -> Vec<Type> {
    let ty = bare(ty);
    match ty.kind() {
        TypeKind::Fork(branches) => branches.iter().map(bare).collect(),
        _ => vec![ty],
    }
}

pub(super) fn face(ty: &Type) -> Option<String> {
    match ty.kind() {
        TypeKind::Face(Tool::Name(name), _) => Some(name.text()),
        TypeKind::Hint(_, _, inner) => face(inner),
        _ => None,
    }
}

/// The type under the face that names it, if one does.
pub(super) fn unfaced(ty: &Type) -> Type {
    match ty.kind() {
        TypeKind::Face(_, inner) => inner.clone(),
        TypeKind::Hint(_, _, inner) if face(inner).is_some() => unfaced(inner),
        _ => ty.clone(),
    }
}

pub(super) fn head_of(ty: &Type) -> Option<Type> {
    match bare(ty).kind() {
        TypeKind::Cell(head, _) => Some(head.clone()),
        _ => None,
    }
}

/// The payload that a core's arms were compiled against.
pub(super) fn declared_payload(core: &Type) -> Option<Type> {
    match bare(core).kind() {
        TypeKind::Core(_, coil) => Some(coil.context.clone()),
        _ => None,
    }
}

/// The parts of the first branch that is a cell.
fn cell_branch(ty: &Type) -> Option<(Type, Type)> {
    branches(ty).iter().find_map(|branch| match branch.kind() {
        TypeKind::Cell(head, tail) => Some((head.clone(), tail.clone())),
        _ => None,
    })
}

/// The items' type, for a list or for one that is known not to be empty.
pub(super) fn list_item(ty: &Type) -> Option<Type> {
    cell_branch(ty)
        .filter(|(head, _)| face(head).as_deref() == Some("i"))
        .map(|(head, _)| bare(&head))
}

pub(super) fn is_tape(ty: &Type) -> bool {
    list_item(ty).and_then(|item| aura(&item)).as_deref() == Some("tD")
}

pub(super) fn is_tree(ty: &Type) -> bool {
    cell_branch(ty).is_some_and(|(head, _)| face(&head).as_deref() == Some("n"))
}

/// The type of `~[1 2]`: a tuple that ends in `~`.
pub(super) fn is_literal_list(ty: &Type) -> bool {
    matches!(&tuple_items(&bare(ty))[..], [_, .., last] if is_null(last))
}

/// The names that a mold builder, such as `list`, gives to the molds that it takes.
pub(super) fn builder_parameters(ty: &Type) -> Option<Vec<String>> {
    let is_wet = matches!(bare(ty).kind(), TypeKind::Core(_, coil) if coil.wet);
    let sample = head_of(&declared_payload(ty).filter(|_| is_wet)?)?;
    let name = |item: &Type| face(item).filter(|_| is_gate(item));
    tuple_items(&sample).iter().map(name).collect()
}

/// What is left of a core or a cell without its code or its head.
pub(super) fn outer_scope(ty: &Type) -> Option<Type> {
    match bare(ty).kind() {
        TypeKind::Core(outer, _) | TypeKind::Cell(_, outer) => Some(outer.clone()),
        _ => None,
    }
}

pub(super) fn is_unit(ty: &Type) -> bool {
    cell_branch(ty).is_some_and(|(_, tail)| face(&tail).as_deref() == Some("u"))
}

pub(super) fn is_null(ty: &Type) -> bool {
    bare(ty) == Type::constant("n", 0u64)
}

pub(super) fn is_core(ty: &Type) -> bool {
    matches!(bare(ty).kind(), TypeKind::Core(..))
}

pub(super) fn is_gate(ty: &Type) -> bool {
    matches!(bare(ty).kind(), TypeKind::Core(_, coil) if coil.arms.iter().all(|(name, _)| name.is_zero()))
}

/// Whether `part` is one of several cases of `whole`.
pub(super) fn is_case_of(part: &Type, whole: &Type) -> bool {
    let cases = branches(whole);
    cases.len() > 1 && cases.contains(&bare(part))
}

pub(super) fn aura(ty: &Type) -> Option<String> {
    match bare(ty).kind() {
        TypeKind::Atom(aura, _) => Some(aura.text()),
        _ => None,
    }
}

/// The items of a tuple. A face on a tail makes it one item.
pub(super) fn tuple_items(ty: &Type) -> Vec<Type> {
    let (mut items, mut rest) = (vec![], ty.clone());
    while let (None, TypeKind::Cell(head, tail)) = (face(&rest), bare(&rest).kind()) {
        items.push(head.clone());
        rest = tail.clone();
        if items.len() > MOST_WRAPPERS {
            break;
        }
    }
    items.push(rest);
    items
}

/// A type in backticks, or in words where that says more.
pub(super) fn shown(ty: &Type) -> String {
    match bare(ty).kind() {
        _ if is_tape(ty) => "a tape".into(),
        _ if is_gate(ty) => "a gate".into(),
        TypeKind::Core(..) => "a core".into(),
        TypeKind::Noun => "`*` (any noun)".into(),
        _ if list_item(ty).is_some_and(|item| item.is_void() || item == Type::noun()) => {
            "a list".into()
        }
        _ => format!("`{}`", written(ty)),
    }
}

pub(super) fn written(ty: &Type) -> String {
    let text = super::sketch(ty);
    match text.char_indices().nth(MOST_TYPE_CHARS) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text,
    }
}

pub(super) fn spelled(name: &Term) -> String {
    if name.is_zero() {
        "$".into()
    } else {
        name.text()
    }
}

pub(super) fn wing_text(wing: &[Limb]) -> String {
    let limb = |limb: &Limb| match limb {
        Limb::Name(name) => spelled(name),
        Limb::Axis(axis) => match axis.as_u64() {
            Some(2) => "-".into(),
            Some(3) => "+".into(),
            _ => format!("+{axis}"),
        },
        Limb::Skip(_, None) => ",".into(),
        Limb::Skip(count, Some(name)) => "^".repeat((*count).min(20) as usize) + &spelled(name),
    };
    wing.iter().map(limb).collect::<Vec<_>>().join(".")
}

/// The text of an expression that is only a name, such as `add:rs`.
pub(super) fn name_of(hoon: &Hoon) -> Option<String> {
    match hoon.kind() {
        Rune::TisGal(inner, outer) => Some(format!(
            "{}:{}",
            wing_text(&inner.to_wing()?),
            wing_text(&outer.to_wing()?)
        )),
        Rune::CenSig(arm, door, _) => Some(format!(
            "{}:{}",
            wing_text(arm),
            wing_text(&door.to_wing()?)
        )),
        _ => hoon.to_wing().map(|wing| wing_text(&wing)),
    }
}

pub(super) fn has_line(error: &Error, wanted: &str) -> bool {
    error
        .frames()
        .any(|frame| matches!(frame, Frame::Text(line) if line == wanted))
}

/// The expression at fault, then each one around it in the same source.
pub(super) fn surroundings(error: &Error) -> impl Iterator<Item = &Place> {
    let source = error.span().map(|span| span.source);
    error
        .places()
        .iter()
        .filter(move |place| Some(place.hoon.span().source) == source)
}

/// "`a`, `b` or `c`"
pub(super) fn listed(items: impl IntoIterator<Item = String>, joiner: &str) -> String {
    let mut items: Vec<_> = items.into_iter().map(|item| format!("`{item}`")).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {joiner} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}
