//! A short sketch of a type, for builds that have no printer.

use std::fmt;

use rune::ast::Tool;

use super::{Type, TypeKind};

const DEPTH: usize = 6;

struct Sketch<'a>(&'a Type, usize);

impl fmt::Debug for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        Sketch(self, DEPTH).fmt(out)
    }
}

impl fmt::Debug for Sketch<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(depth) = self.1.checked_sub(1) else {
            return write!(out, "...");
        };
        let part = |ty| Sketch(ty, depth);
        match self.0.kind() {
            TypeKind::Noun => write!(out, "*"),
            TypeKind::Void => write!(out, "#!"),
            TypeKind::Atom(aura, None) => write!(out, "@{}", aura.text()),
            TypeKind::Atom(aura, Some(value)) => write!(out, "%{}.{value}", aura.text()),
            TypeKind::Cell(head, tail) => write!(out, "[{:?} {:?}]", part(head), part(tail)),
            TypeKind::Core(payload, coil) => {
                write!(
                    out,
                    "<{} {:?}>",
                    coil.arms.count(),
                    Sketch(payload, depth / 2)
                )
            }
            TypeKind::Face(Tool::Name(name), inner) => {
                write!(out, "{}={:?}", name.text(), part(inner))
            }
            TypeKind::Face(_, inner) | TypeKind::Hint(_, _, inner) => part(inner).fmt(out),
            TypeKind::Fork(branches) => {
                write!(out, "?")?;
                out.debug_set().entries(branches.iter().map(part)).finish()
            }
            TypeKind::Hold(..) => match self.0.expand() {
                Ok(expanded) => Sketch(&expanded, depth).fmt(out),
                Err(_) => write!(out, "#hold"),
            },
        }
    }
}
