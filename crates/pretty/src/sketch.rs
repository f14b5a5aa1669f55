//! A type as a person would write its mold. Dojo unrolls lists and trees, or names them by letters.

use builder::{Metal, Type, TypeKind};

use crate::facts::*;

const MOST_DEPTH: usize = 6;

/// The type on one line, with its containers as `(list @)`, `(unit @)` and `(tree @)`.
pub fn sketch(ty: &Type) -> String {
    within(ty, MOST_DEPTH)
}

fn within(ty: &Type, depth: usize) -> String {
    with_containers(ty, depth).unwrap_or_else(|| as_dojo_writes(ty))
}

fn as_dojo_writes(ty: &Type) -> String {
    let tank = crate::type_tank(ty).ok();
    tank.and_then(|tank| crate::flat(&tank).ok())
        .unwrap_or_else(|| "?".into())
}

/// `None` for a type with no container near its top.
fn with_containers(ty: &Type, depth: usize) -> Option<String> {
    let depth = depth.checked_sub(1)?;
    let structure = bare(ty);
    let text = match structure.kind() {
        TypeKind::Fork(_) => match container(&structure)? {
            ("list", _) if is_tape(&structure) => "tape".to_owned(),
            (name, item) => format!("({name} {})", within(&item, depth)),
        },
        TypeKind::Cell(..) => {
            let items = tuple_items(&structure);
            let sketches: Vec<_> = (items.iter().map(|it| with_containers(it, depth))).collect();
            sketches.iter().flatten().next()?;
            let texts = sketches.into_iter().zip(&items);
            let texts = texts.map(|(text, item)| text.unwrap_or_else(|| as_dojo_writes(item)));
            format!("[{}]", texts.collect::<Vec<_>>().join(" "))
        }
        TypeKind::Core(_, coil) if coil.metal == Metal::Iron && is_gate(&structure) => {
            head_of(&coil.context).filter(|sample| bare(sample) == Type::noun())?;
            "gate".to_owned()
        }
        _ => return None,
    };
    Some(face(ty).map_or(text.clone(), |name| format!("{name}={text}")))
}

/// The mold builder that a union looks like, and the type of its items.
fn container(union: &Type) -> Option<(&'static str, Type)> {
    let cases = branches(union);
    let node = match &cases[..] {
        [null, node] | [node, null] if is_null(null) => node,
        _ => return None,
    };
    let fields = tuple_items(node);
    let faces: Vec<_> = fields.iter().map(face).collect();
    let faces: Vec<_> = faces.iter().map(Option::as_deref).collect();
    let (name, item) = match faces[..] {
        [Some("i"), Some("t") | None] if recurs(&fields[1]) => ("list", &fields[0]),
        [Some("n"), _, _] if recurs(&fields[1]) => ("tree", &fields[0]),
        [None, Some("u")] if is_null(&fields[0]) => ("unit", &fields[1]),
        _ => return None,
    };
    Some((name, unfaced(item)))
}

/// Whether a link may be null or another node.
fn recurs(link: &Type) -> bool {
    let cases = branches(link);
    cases.len() == 2 && cases.iter().any(is_null)
}
