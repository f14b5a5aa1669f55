//! Types (`$type`) and their constructors.

mod arms;
mod aura;
mod debug;
mod intern;
mod nouns;

use std::cmp::Ordering;
use std::rc::Rc;

use noun::{Atom, Noun, order};
use rune::ast::{Hoon, Note, Term, Tool};
use smallvec::SmallVec;

pub use arms::Arms;
pub(crate) use arms::{Arm, ArmTree, WeakArms};
pub(crate) use aura::aura_nests;
pub use intern::Type;
pub(crate) use intern::{sweep, sweep_is_due};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum TypeKind {
    Noun,
    Void,
    /// An aura, and the value if it is a constant.
    Atom(Term, Option<Atom>),
    Cell(Type, Type),
    /// The payload as it is now, and the rest.
    Core(Type, Rc<Coil>),
    Face(Tool, Type),
    /// In the order of `+tap`.
    Fork(Box<[Type]>),
    /// The subject of a note, the note, and the type that it is about.
    Hint(Type, Note, Type),
    /// The type of an expression on a subject, not yet worked out. Recursive types are made of it.
    Hold(Type, Hoon),
}

/// What a core's type knows apart from its present payload.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Coil {
    pub name: Option<Term>,
    pub wet: bool,
    pub metal: Metal,
    /// The payload that the arms were compiled for.
    pub context: Type,
    pub arms: Arms,
    pub(crate) battery: Battery,
}

/// How much of its payload a core shows (`$vair`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Metal {
    Gold,
    Iron,
    Lead,
    Zinc,
}

/// What constant folding can know of a core's code.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Battery {
    Unknown,
    /// The core is being compiled, and each arm can be compiled on demand.
    Pending,
    Known(Noun),
}

/// A value with its type.
#[derive(Clone, Debug)]
pub struct Vase {
    pub ty: Type,
    pub value: Noun,
}

/// A type with a void part is itself void, so the constructors of compound types may give that.
impl Type {
    pub fn noun() -> Type {
        thread_local!(static NOUN: Type = Type::intern(TypeKind::Noun));
        NOUN.with(Type::clone)
    }

    pub fn void() -> Type {
        thread_local!(static VOID: Type = Type::intern(TypeKind::Void));
        VOID.with(Type::clone)
    }

    pub fn atom(aura: impl Into<Term>) -> Type {
        Type::intern(TypeKind::Atom(aura.into(), None))
    }

    pub fn constant(aura: impl Into<Term>, value: impl Into<Atom>) -> Type {
        Type::intern(TypeKind::Atom(aura.into(), Some(value.into())))
    }

    pub fn flag() -> Type {
        thread_local!(static FLAG: Type = Type::fork([0u64, 1].map(|value| Type::constant("f", value))));
        FLAG.with(Type::clone)
    }

    pub fn cell(head: Type, tail: Type) -> Type {
        if head.is_void() || tail.is_void() {
            return Type::void();
        }
        Type::intern(TypeKind::Cell(head, tail))
    }

    pub(crate) fn any_cell() -> Type {
        Type::cell(Type::noun(), Type::noun())
    }

    pub fn face(name: impl Into<Term>, inner: Type) -> Type {
        Type::under_face(Tool::Name(name.into()), inner)
    }

    pub(crate) fn under_face(face: Tool, inner: Type) -> Type {
        if inner.is_void() {
            inner
        } else {
            Type::intern(TypeKind::Face(face, inner))
        }
    }

    pub(crate) fn core(payload: Type, coil: impl Into<Rc<Coil>>) -> Type {
        if payload.is_void() {
            payload
        } else {
            Type::intern(TypeKind::Core(payload, coil.into()))
        }
    }

    pub(crate) fn hint(subject: &Type, note: &Note, inner: Type) -> Type {
        match inner.kind() {
            TypeKind::Void | TypeKind::Noun => inner,
            _ => Type::intern(TypeKind::Hint(subject.clone(), note.clone(), inner)),
        }
    }

    pub fn hold(subject: Type, hoon: Hoon) -> Type {
        Type::intern(TypeKind::Hold(subject, hoon))
    }

    /// The union of some types.
    pub fn fork(branches: impl IntoIterator<Item = Type>) -> Type {
        let mut all = SmallVec::<[Type; 4]>::new();
        for branch in branches {
            match branch.kind() {
                TypeKind::Void => {}
                TypeKind::Fork(inner) => all.extend(inner.iter().cloned()),
                _ if all.last() == Some(&branch) => {}
                _ => all.push(branch),
            }
        }
        if all.len() < 2 {
            return all.pop().unwrap_or_else(Type::void);
        }
        // A stable sort merges the branches of forks, which are in order already.
        all.sort_by(Type::order_in_fork);
        all.dedup();
        Type::intern(TypeKind::Fork(all.into_boxed_slice()))
    }

    /// The order of a set, which shows in formulas and decides which branch an error names.
    fn order_in_fork(&self, other: &Type) -> Ordering {
        let (a, b) = (self.noun_form(), other.noun_form());
        (b.mug().cmp(&a.mug()))
            .then_with(|| order::gor(a, b).cmp(&order::gor(b, a)))
            .then(self.serial().cmp(&other.serial()))
    }

    pub fn is_void(&self) -> bool {
        matches!(self.kind(), TypeKind::Void)
    }

    pub(crate) fn is_noun(&self) -> bool {
        matches!(self.kind(), TypeKind::Noun)
    }

    /// What `build` makes of a `new` part, which is this type if that is its `old` part.
    pub(crate) fn replacing(
        &self,
        old: &Type,
        new: Type,
        build: impl FnOnce(Type) -> Type,
    ) -> Type {
        match new == *old && !new.is_void() {
            true => self.clone(),
            false => build(new),
        }
    }

    /// Rebuilds a face, hint or fork around what `change` makes of each type directly inside it.
    /// Any other type is changed whole.
    pub(crate) fn map_inside<E>(
        &self,
        mut change: impl FnMut(&Type) -> Result<Type, E>,
    ) -> Result<Type, E> {
        Ok(match self.kind() {
            TypeKind::Face(face, inner) => self.replacing(inner, change(inner)?, |inner| {
                Type::under_face(face.clone(), inner)
            }),
            TypeKind::Hint(subject, note, inner) => Type::hint(subject, note, change(inner)?),
            TypeKind::Fork(branches) => {
                let mut changed = SmallVec::<[Type; 4]>::new();
                for branch in branches {
                    changed.push(change(branch)?);
                }
                match changed[..] == branches[..] {
                    true => self.clone(),
                    false => Type::fork(changed),
                }
            }
            _ => change(self)?,
        })
    }
}

impl Coil {
    /// The core as its arms see it: gold, with the payload that they were compiled for.
    pub(crate) fn generic_core(self: &Rc<Coil>) -> Type {
        Type::core(self.context.clone(), self.with_metal(Metal::Gold))
    }

    pub(crate) fn with_metal(self: &Rc<Coil>, metal: Metal) -> Rc<Coil> {
        if self.metal == metal {
            self.clone()
        } else {
            Rc::new(Coil {
                metal,
                ..Coil::clone(self)
            })
        }
    }
}
