//! `:tree`: a noun as a tree of cells, each part with its address and its face.

use std::collections::VecDeque;

use builder::{Coil, Type, TypeKind, Vase};
use engine::Failure;
use noun::Noun;
use noun::limits::{Stop, with_stack};
use rune::ast::Tool;
use serde::Serialize;

use crate::help::names::{self, MAX_WRAPPERS, has_sample, is_subject};

/// How many cells are opened, the nearest first, and how deep.
const MAX_CELLS: usize = 24;
const MAX_DEPTH: u32 = 12;

const MAX_LABEL: usize = 60;

/// How deep a value is compared with a union's cases, to tell which it is.
const MATCH_DEPTH: usize = 8;

/// One part of a noun.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Node {
    /// `+6`
    pub axis: String,
    /// `+<`, or `.` for the whole.
    pub lark: String,
    pub face: Option<String>,
    /// In a core: `battery`, `payload`, `sample` or `context`.
    pub role: Option<&'static str>,
    /// The start of the value, a battery's arms, or the kind of a core.
    pub label: String,
    /// It is a cell that is not opened, for want of room.
    pub cut: bool,
    /// The head and the tail, or nothing.
    pub children: Vec<Node>,
}

/// A part that may yet be opened.
struct Part {
    axis: u64,
    ty: Type,
    value: Noun,
    role: Option<&'static str>,
    /// In a context, where a core or the subject is named but not opened.
    is_context: bool,
}

pub(super) fn grow(Vase { ty, value }: Vase) -> Result<Node, Failure> {
    let whole = Part {
        axis: 1,
        ty,
        value,
        role: None,
        is_context: false,
    };
    let (mut nodes, mut waiting, mut opened) = (Vec::new(), VecDeque::from([whole]), 0);
    while let Some(part) = waiting.pop_front() {
        let (mut node, halves) = describe(&part)?;
        if let Some(halves) = halves {
            node.cut = opened == MAX_CELLS || part.axis.ilog2() == MAX_DEPTH;
            if !node.cut {
                opened += 1;
                waiting.extend(halves);
            }
        }
        nodes.push((part.axis, node));
    }
    // The parts came in the order of their axes, so each is whole before it joins its parent.
    loop {
        let (axis, node) = nodes.pop().expect("the whole has no parent");
        match nodes.iter_mut().find(|(other, _)| *other == axis / 2) {
            Some((_, parent)) => parent.children.insert(0, node),
            None => return Ok(node),
        }
    }
}

/// A part's node, and its halves if it is to be opened.
fn describe(part: &Part) -> Result<(Node, Option<[Part; 2]>), Failure> {
    let Part {
        axis, value, role, ..
    } = part;
    let (faces, ty) = unwrap(&part.ty, value);
    let (mut roles, mut types) = ([None; 2], [Type::noun(), Type::noun()]);
    let (mut battery, mut is_closed) = (None, false);
    let label = match ty.kind() {
        TypeKind::Core(payload, coil) => {
            let has_sample = has_sample(payload) && value.at(3).is_some_and(Noun::is_cell);
            roles = [
                Some("battery"),
                Some(if has_sample { "payload" } else { "context" }),
            ];
            types[1] = payload.clone();
            (battery, is_closed) = (Some(ty.clone()), part.is_context);
            kind_of_core(coil, has_sample)
        }
        _ if is_subject(&ty) && *axis > 1 => {
            is_closed = true;
            "the subject: bindings, our, now, eny and the library".to_owned()
        }
        kind => {
            if let TypeKind::Cell(head, tail) = kind {
                types = [head.clone(), tail.clone()];
            }
            if *role == Some("payload") {
                roles = [Some("sample"), Some("context")];
            }
            let is_mixed = *role == Some("payload") || part.is_context || is_subject(&ty);
            match is_mixed && value.is_cell() {
                true => "cell".to_owned(),
                false => preview(&part.ty, &faces, value)?,
            }
        }
    };
    // A battery is handed its core's type, which has the arms.
    let (label, is_closed) = match (role, ty.kind()) {
        (Some("battery"), TypeKind::Core(_, coil)) => (arm_list(coil), true),
        _ => (label, is_closed),
    };
    types[0] = battery.unwrap_or_else(|| types[0].clone());
    let half = |side: usize, value: &Noun| Part {
        axis: axis * 2 + side as u64,
        ty: types[side].clone(),
        value: value.clone(),
        role: roles[side],
        is_context: part.is_context || roles[side] == Some("context"),
    };
    let halves = value.as_cell().filter(|_| !is_closed);
    let node = Node {
        axis: format!("+{axis}"),
        lark: lark(*axis),
        face: (!faces.is_empty()).then(|| faces.join("=")),
        role: *role,
        label: shortened(&label, MAX_LABEL),
        cut: false,
        children: Vec::new(),
    };
    Ok((
        node,
        halves.map(|(head, tail)| [half(0, head), half(1, tail)]),
    ))
}

/// The value as Dojo prints it, less the faces around it.
fn preview(ty: &Type, faces: &[String], value: &Noun) -> Result<String, Failure> {
    const PARTS: usize = 40;
    const MAX_BITS: usize = 1 << 16;
    if let Some(atom) = value.as_atom().filter(|atom| atom.bit_len() > MAX_BITS) {
        return Ok(format!("an atom of {} bytes", atom.bit_len().div_ceil(8)));
    }
    let tank = match pretty::preview(ty, value, PARTS) {
        Err(pretty::Error::Mismatch) => pretty::preview(&Type::noun(), value, PARTS),
        tank => tank,
    };
    let text = match tank.and_then(|tank| Ok(pretty::flat(&tank)?)) {
        Err(pretty::Error::Stop(Stop::Size)) => return Ok("cell".to_owned()),
        text => text?,
    };
    let bare = faces.iter().fold(text.as_str(), |text, face| {
        text.strip_prefix(&format!("{face}=")).unwrap_or(text)
    });
    Ok(bare.to_owned())
}

/// The faces around a type, and the structure under them that the value has.
fn unwrap(ty: &Type, value: &Noun) -> (Vec<String>, Type) {
    let (mut faces, mut ty) = (Vec::new(), ty.clone());
    for _ in 0..MAX_WRAPPERS {
        if let TypeKind::Face(Tool::Name(name), _) = ty.kind() {
            faces.push(name.text());
        }
        ty = match ty.kind() {
            TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Hold(..) => ty.expand().ok(),
            TypeKind::Fork(cases) => {
                let could_be = |case: &&Type| could_be(case, value, MATCH_DEPTH, &mut Vec::new());
                cases.iter().find(could_be).cloned()
            }
            _ => return (faces, ty),
        }
        .unwrap_or_else(Type::noun);
    }
    (faces, Type::noun())
}

/// Adds the type to those passed, unless it is among them.
fn is_new(ty: &Type, passed: &mut Vec<Type>) -> bool {
    let is_new = !passed.contains(ty);
    if is_new {
        passed.push(ty.clone());
    }
    is_new
}

/// `passed` has the types that have been tried on this same value.
fn could_be(ty: &Type, value: &Noun, depth: usize, passed: &mut Vec<Type>) -> bool {
    let inside = |ty, value| depth == 0 || could_be(ty, value, depth - 1, &mut Vec::new());
    match ty.kind() {
        TypeKind::Noun => true,
        TypeKind::Void => false,
        TypeKind::Atom(_, None) => !value.is_cell(),
        TypeKind::Atom(_, only) => value.as_atom() == only.as_ref(),
        TypeKind::Core(..) => value.is_cell(),
        TypeKind::Cell(head, tail) => value
            .as_cell()
            .is_some_and(|(a, b)| inside(head, a) && inside(tail, b)),
        _ if passed.len() > 16 * MAX_WRAPPERS || !is_new(ty, passed) => false,
        TypeKind::Fork(cases) => cases
            .iter()
            .any(|case| could_be(case, value, depth, passed)),
        _ => with_stack(|| {
            ty.expand()
                .is_ok_and(|ty| could_be(&ty, value, depth, passed))
        }),
    }
}

fn kind_of_core(coil: &Coil, has_sample: bool) -> String {
    let count = coil.arms.count();
    let is_single = count == 1 && names::arms(coil).is_empty();
    let plural = if count == 1 { "" } else { "s" };
    match (is_single, has_sample) {
        (true, true) => "gate".to_owned(),
        (true, false) => "trap".to_owned(),
        (false, true) => format!("door with {count} arm{plural}"),
        (false, false) => format!("core with {count} arm{plural}"),
    }
}

fn arm_list(coil: &Coil) -> String {
    let mut arms = names::arms(coil);
    if arms.len() < coil.arms.count() {
        arms.insert(0, "$".to_owned());
    }
    match arms.is_empty() {
        true => "no arms".to_owned(),
        false => arms.join(" "),
    }
}

fn lark(axis: u64) -> String {
    let steps = (0..axis.ilog2()).rev().enumerate();
    let signs =
        steps.map(|(step, bit)| [['-', '+'], ['<', '>']][step % 2][(axis >> bit) as usize & 1]);
    match axis {
        1 => ".".to_owned(),
        _ => signs.collect(),
    }
}

fn shortened(text: &str, room: usize) -> String {
    match text.chars().count() > room {
        true => text.chars().take(room - 1).chain(['…']).collect(),
        false => text.to_owned(),
    }
}

impl Node {
    pub(super) fn is_cut_anywhere(&self) -> bool {
        self.cut || self.children.iter().any(Node::is_cut_anywhere)
    }

    /// A row for each part: its axis, its lark, its branch and what it is.
    pub(super) fn lines(&self, width: usize) -> Vec<String> {
        const LEAST_ROOM: usize = 16;
        let mut rows = Vec::new();
        self.rows("", "", &mut rows);
        let widest = |of: fn(&Node) -> &String| rows.iter().map(|(it, _)| of(it).len()).max();
        let axes = widest(|node| &node.axis).unwrap_or_default();
        let larks = widest(|node| &node.lark).unwrap_or_default();
        let line = |(node, branch): &(&Node, String)| {
            let role = node.role.map(|it| format!("{it}: ")).unwrap_or_default();
            let face = node
                .face
                .as_ref()
                .map(|it| format!("{it}="))
                .unwrap_or_default();
            let start = format!(
                "{:axes$}  {:larks$}  {branch}{role}{face}",
                node.axis, node.lark
            );
            let end = if node.cut { "  (cut)" } else { "" };
            let room = width.saturating_sub(start.chars().count() + end.len());
            format!(
                "{start}{}{end}",
                shortened(&node.label, room.max(LEAST_ROOM))
            )
        };
        rows.iter().map(line).collect()
    }

    fn rows<'a>(&'a self, branch: &str, margin: &str, rows: &mut Vec<(&'a Node, String)>) {
        rows.push((self, branch.to_owned()));
        for (child, (twig, stem)) in self.children.iter().zip([("├ ", "│ "), ("└ ", "  ")]) {
            child.rows(&format!("{margin}{twig}"), &format!("{margin}{stem}"), rows);
        }
    }
}
