//! Small questions about the structure of a type.

use builder::{Type, TypeKind};
use rune::ast::Tool;

/// No real type has this many faces, hints and holds around its structure.
const MOST_WRAPPERS: usize = 100;

/// The type under its faces, hints and holds.
pub fn bare(ty: &Type) -> Type {
    let unwrap = |ty: &Type| match ty.kind() {
        TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Hold(..) => ty.expand().ok(),
        _ => None,
    };
    let layers = std::iter::successors(Some(ty.clone()), unwrap);
    layers.take(MOST_WRAPPERS).last().unwrap_or_else(Type::void)
}

pub fn branches(ty: &Type) -> Vec<Type> {
    let ty = bare(ty);
    match ty.kind() {
        TypeKind::Fork(branches) => branches.iter().map(bare).collect(),
        _ => vec![ty],
    }
}

pub fn face(ty: &Type) -> Option<String> {
    match ty.kind() {
        TypeKind::Face(Tool::Name(name), _) => Some(name.text()),
        TypeKind::Hint(_, _, inner) => face(inner),
        _ => None,
    }
}

/// The type under the face that names it, if one does.
pub fn unfaced(ty: &Type) -> Type {
    match ty.kind() {
        TypeKind::Face(_, inner) => inner.clone(),
        TypeKind::Hint(_, _, inner) if face(inner).is_some() => unfaced(inner),
        _ => ty.clone(),
    }
}

pub fn head_of(ty: &Type) -> Option<Type> {
    match bare(ty).kind() {
        TypeKind::Cell(head, _) => Some(head.clone()),
        _ => None,
    }
}

/// The parts of the first branch that is a cell.
pub fn cell_branch(ty: &Type) -> Option<(Type, Type)> {
    branches(ty).iter().find_map(|branch| match branch.kind() {
        TypeKind::Cell(head, tail) => Some((head.clone(), tail.clone())),
        _ => None,
    })
}

/// The items' type, for a list or for one that is known not to be empty.
pub fn list_item(ty: &Type) -> Option<Type> {
    cell_branch(ty)
        .filter(|(head, _)| face(head).as_deref() == Some("i"))
        .map(|(head, _)| bare(&head))
}

pub fn is_tape(ty: &Type) -> bool {
    list_item(ty).and_then(|item| aura(&item)).as_deref() == Some("tD")
}

pub fn is_null(ty: &Type) -> bool {
    bare(ty) == Type::constant("n", 0u64)
}

pub fn is_gate(ty: &Type) -> bool {
    matches!(bare(ty).kind(), TypeKind::Core(_, coil) if coil.arms.iter().all(|(name, _)| name.is_zero()))
}

pub fn aura(ty: &Type) -> Option<String> {
    match bare(ty).kind() {
        TypeKind::Atom(aura, _) => Some(aura.text()),
        _ => None,
    }
}

/// The items of a tuple. A face on a tail makes it one item.
pub fn tuple_items(ty: &Type) -> Vec<Type> {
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
