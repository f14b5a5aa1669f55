//! What help and completion ask of a type: its names, and its sample if it is a gate or a door.

use std::rc::Rc;

use builder::{Access, Coil, Type, TypeKind};
use noun::Atom;
use rune::ast::Tool;

use crate::subject::Subject;

/// How many faces, notes and holds are looked through; a type may have no end of them.
pub(crate) const MAX_WRAPPERS: usize = 64;

/// Every name that reaches something in the type.
pub fn within(ty: &Type) -> Vec<String> {
    let visible = builder::names_in(ty)
        .into_iter()
        .filter(|name| name.hidden_by.is_none() && !name.name.is_zero());
    visible.map(|name| name.name.text()).collect()
}

/// The names of the type itself: of a core, only its arms.
pub(crate) fn own(ty: &Type) -> Vec<String> {
    match coil(ty).filter(|_| !matches!(ty.kind(), TypeKind::Face(Tool::Name(_), _))) {
        Some(coil) => arms(&coil),
        None => within(ty),
    }
}

/// Each binding, and each import that has a face, as a wing and a type.
pub(crate) fn bound(subject: &Subject) -> Vec<(String, Type)> {
    let mut bound = Vec::new();
    for (name, vase) in subject.bindings() {
        bound.push((name.to_owned(), vase.ty.clone()));
        if matches!(name, "lib" | "sur") {
            let faces = builder::names_in(&vase.ty)
                .into_iter()
                .filter(|it| !it.is_arm);
            let import = |face: String| Some((format!("{face}:{name}"), type_of(&vase.ty, &face)?));
            bound.extend(faces.filter_map(|face| import(face.name.text())));
        }
    }
    bound
}

pub(crate) fn type_of(subject: &Type, hoon: &str) -> Option<Type> {
    builder::infer(subject, &rune::parse(hoon, &rune::Options::default()).ok()?).ok()
}

/// The names of a core's arms but `$`, in order.
pub(crate) fn arms(coil: &Coil) -> Vec<String> {
    let mut names: Vec<String> = coil
        .arms
        .iter()
        .map(|(name, _)| name.text())
        .filter(|name| !name.is_empty())
        .collect();
    names.sort();
    names
}

/// The names of a core's arms but `$`, if the type is a core.
pub fn arms_of(ty: &Type) -> Option<Vec<String>> {
    coil(ty).map(|coil| arms(&coil))
}

/// The description of the core that the type is, if it is one.
pub(crate) fn coil(ty: &Type) -> Option<Rc<Coil>> {
    let mut ty = ty.clone();
    for _ in 0..MAX_WRAPPERS {
        ty = match ty.kind() {
            TypeKind::Core(_, coil) => return Some(Rc::clone(coil)),
            TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Hold(..) => ty.expand().ok()?,
            _ => return None,
        };
    }
    None
}

/// The sample of a gate.
pub fn sample_of(ty: &Type) -> Option<Type> {
    let coil = coil(ty).filter(|coil| has_sample(&coil.context))?;
    coil.arms.iter().find(|(name, _)| name.is_zero())?;
    builder::peek(ty, Access::Free, &Atom::small(6))
        .ok()
        .filter(|sample| !sample.is_void())
}

/// Whether it has the layout of an input's subject: `[bindings [our now eny] library]`.
pub(crate) fn is_subject(ty: &Type) -> bool {
    let half = |ty: &Type, side: usize| match ty.kind() {
        TypeKind::Cell(head, tail) => Some([head, tail][side].clone()),
        _ => None,
    };
    let our = half(ty, 1).and_then(|rest| half(&half(&rest, 0)?, 0));
    our == Some(Type::face("our", Type::atom("p")))
}

/// A sample is whatever was pushed onto a subject to make the payload.
pub(crate) fn has_sample(payload: &Type) -> bool {
    coil(payload).is_none() && !is_subject(payload) && !matches!(payload.kind(), TypeKind::Atom(..))
}
