//! A type as the printer sees it: finite, with its loops numbered and its idioms named (`$wine`).

use std::rc::Rc;

use noun::Atom;
use noun::limits;
use rustc_hash::FxHashMap;

/// A shape, with the bodies of the loops that it refers to (`$cape`).
pub(crate) struct Outline {
    pub root: Shape,
    pub loops: Loops,
}

pub(crate) type Loops = FxHashMap<usize, Shape>;

#[derive(Clone)]
pub(crate) struct Shape(Rc<Node>);

struct Node(Form);

#[derive(Default)]
pub(crate) enum Form {
    #[default]
    Noun,
    Void,
    /// The type of types.
    Type,
    Path,
    Tape,
    /// A list of cords (`$wain`).
    Cords,
    /// A list of tapes (`$wall`).
    Tapes,
    /// Any atom of an aura.
    Atom(Vec<u8>),
    Constant(Vec<u8>, Atom),
    Cell(Shape, Shape),
    /// A label such as `1.abc`, and the payload.
    Core(String, Shape),
    Face(Vec<u8>, Shape),
    Fork(Vec<Shape>),
    /// A container, the letters of its faces (`it`, `nlr`, `u`), and its items.
    Holding(Container, Vec<u8>, Shape),
    Loop(usize),
    /// A structure that `$+` named, such as `#tank`.
    Named(Vec<u8>, Shape),
}

#[derive(Clone, Copy)]
pub(crate) enum Container {
    List,
    Tree,
    Unit,
}

impl From<Form> for Shape {
    fn from(form: Form) -> Shape {
        Shape(Rc::new(Node(form)))
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        limits::with_stack(|| drop(std::mem::take(&mut self.0)));
    }
}

impl Shape {
    pub fn form(&self) -> &Form {
        &self.0.0
    }

    /// The parts of a tuple: the heads along its spine, then the last tail.
    pub fn parts(&self) -> impl Iterator<Item = &Shape> {
        let mut rest = Some(self);
        std::iter::from_fn(move || {
            let shape = rest.take()?;
            let Form::Cell(head, tail) = shape.form() else {
                return Some(shape);
            };
            rest = Some(tail);
            Some(head)
        })
    }

    /// The list, tree or unit that this shape spells out, or else the shape itself (`+doge`).
    pub fn recognised(self, loops: &Loops) -> Shape {
        let container = match self.form() {
            Form::Fork(options) => as_unit(options),
            Form::Loop(number) => loops
                .get(number)
                .and_then(|body| as_list_or_tree(body, *number)),
            _ => None,
        };
        container.map_or(self, Shape::from)
    }

    fn is_null(&self) -> bool {
        matches!(self.form(), Form::Constant(aura, value) if aura == b"n" && value.is_zero())
    }

    /// The letter and the inside of a face of one letter.
    fn lettered(&self) -> Option<(u8, &Shape)> {
        match self.form() {
            Form::Face(name, inner) if name.len() == 1 => Some((name[0], inner)),
            _ => None,
        }
    }
}

fn as_unit(options: &[Shape]) -> Option<Form> {
    let [none, some] = options else { return None };
    let Form::Cell(head, tail) = some.form() else {
        return None;
    };
    let (letter, item) = tail.lettered()?;
    (none.is_null() && head.is_null())
        .then(|| Form::Holding(Container::Unit, vec![letter], item.clone()))
}

fn as_list_or_tree(body: &Shape, number: usize) -> Option<Form> {
    let Form::Fork(options) = body.form() else {
        return None;
    };
    let node = match options.as_slice() {
        [null, node] | [node, null] if null.is_null() => node,
        _ => return None,
    };
    let fields: Vec<_> = node
        .parts()
        .take(4)
        .map(Shape::lettered)
        .collect::<Option<_>>()?;
    let ((_, item), links) = fields.split_first()?;
    if !links
        .iter()
        .all(|(_, link)| matches!(link.form(), Form::Loop(target) if *target == number))
    {
        return None;
    }
    let letters = fields.iter().map(|&(letter, _)| letter).collect();
    Some(match (links.len(), item.form()) {
        (1, Form::Atom(aura)) if aura == b"ta" => Form::Path,
        (1, Form::Atom(aura)) if aura == b"t" => Form::Cords,
        (1, Form::Atom(aura)) if aura == b"tD" => Form::Tape,
        (1, Form::Tape) => Form::Tapes,
        (1, _) => Form::Holding(Container::List, letters, (*item).clone()),
        (2, _) => Form::Holding(Container::Tree, letters, (*item).clone()),
        _ => return None,
    })
}
