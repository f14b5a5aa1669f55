//! One copy of each type, so that comparing or hashing a type costs one word.

use std::cell::{Cell, OnceCell, RefCell};
use std::hash::{BuildHasher, Hash, Hasher};
use std::mem::ManuallyDrop;
use std::rc::{Rc, Weak};

use hashbrown::HashTable;
use noun::Noun;
use rustc_hash::FxBuildHasher;

use super::TypeKind;

/// Sweeping also empties the memos, so it waits for this much growth at least.
const SWEEP_AFTER: usize = 200_000;

/// A Hoon type. Equal types are the same object.
#[derive(Clone)]
pub struct Type(Rc<Node>);

struct Node {
    kind: TypeKind,
    /// Counts up, so a type's parts always have lower ones.
    serial: u64,
    /// The first type in which this was the newest part. Most types are in only one other, so this
    /// spares most a place in the hash table, whose every use is a cache miss.
    first_parent: OnceCell<Weak<Node>>,
    noun: OnceCell<Noun>,
    /// What a hold stands for, once that is known. A sweep forgets it, since it may be a cycle.
    expansion: Cell<Option<Type>>,
}

/// The hash of the structure lies beside the type, so that growing the table follows no pointer.
struct Entry {
    hash: u64,
    node: Weak<Node>,
}

struct Table {
    /// Oldest first.
    all: Vec<Type>,
    /// The types that are no `first_parent`.
    by_hash: HashTable<Entry>,
    made: u64,
    survivors: usize,
}

thread_local! {
    // The table outlives every type in it, so dropping a type never recurses.
    static TABLE: ManuallyDrop<RefCell<Table>> = const {
        ManuallyDrop::new(RefCell::new(Table {
            all: Vec::new(),
            by_hash: HashTable::new(),
            made: 0,
            survivors: 0,
        }))
    };
}

impl Table {
    fn add(&mut self, kind: TypeKind) -> Type {
        self.made += 1;
        let ty = Type(Rc::new(Node {
            kind,
            serial: self.made,
            first_parent: OnceCell::new(),
            noun: OnceCell::new(),
            expansion: Cell::new(None),
        }));
        self.all.push(ty.clone());
        ty
    }

    fn find_or_add(&mut self, kind: TypeKind) -> Type {
        if let Some(part) = newest_part(&kind) {
            let Some(parent) = part.0.first_parent.get() else {
                let (part, ty) = (part.clone(), self.add(kind));
                part.0.first_parent.get_or_init(|| Rc::downgrade(&ty.0));
                return ty;
            };
            if let Some(known) = if_it_is(parent, &kind) {
                return known;
            }
        }
        let hash = FxBuildHasher.hash_one(&kind);
        let mut alike = self.by_hash.iter_hash(hash).filter(|it| it.hash == hash);
        if let Some(known) = alike.find_map(|entry| if_it_is(&entry.node, &kind)) {
            return known;
        }
        let ty = self.add(kind);
        let node = Rc::downgrade(&ty.0);
        self.by_hash
            .insert_unique(hash, Entry { hash, node }, |entry| entry.hash);
        ty
    }
}

#[inline]
fn if_it_is(node: &Weak<Node>, kind: &TypeKind) -> Option<Type> {
    node.upgrade().filter(|node| node.kind == *kind).map(Type)
}

fn newest_part(kind: &TypeKind) -> Option<&Type> {
    let newer = |a, b| std::cmp::max_by_key(a, b, |ty: &&Type| ty.0.serial);
    match kind {
        TypeKind::Noun | TypeKind::Void | TypeKind::Atom(..) => None,
        TypeKind::Cell(a, b) | TypeKind::Hint(a, _, b) => Some(newer(a, b)),
        TypeKind::Core(payload, coil) => Some(newer(payload, &coil.context)),
        TypeKind::Face(_, only) | TypeKind::Hold(only, _) => Some(only),
        TypeKind::Fork(branches) => branches.iter().reduce(newer),
    }
}

impl Type {
    pub(super) fn intern(kind: TypeKind) -> Type {
        TABLE.with(|table| table.borrow_mut().find_or_add(kind))
    }

    pub fn kind(&self) -> &TypeKind {
        &self.0.kind
    }

    pub(crate) fn serial(&self) -> u64 {
        self.0.serial
    }

    pub(crate) fn known_expansion(&self) -> Option<Type> {
        let known = self.0.expansion.take();
        self.0.expansion.set(known.clone());
        known
    }

    pub(crate) fn keep_expansion(&self, expansion: Type) {
        self.0.expansion.set(Some(expansion));
    }

    pub(super) fn noun_cache(&self) -> &OnceCell<Noun> {
        &self.0.noun
    }
}

/// A core's type holds its syntax, so each expression compiled since the last sweep counts as a type.
pub(crate) fn sweep_is_due(expressions: usize) -> bool {
    TABLE.with(|table| {
        let table = table.borrow();
        table.all.len() + expressions > table.survivors + table.survivors / 2 + SWEEP_AFTER
    })
}

/// Drops each type that only the table holds: newest first, since that frees its parts in turn.
pub(crate) fn sweep() {
    TABLE.with(|table| {
        let mut table = table.borrow_mut();
        table.all.iter().for_each(|ty| ty.0.expansion.set(None));
        let all = std::mem::take(&mut table.all).into_iter();
        table.all = all.rev().filter(|ty| Rc::strong_count(&ty.0) > 1).collect();
        table.all.reverse();
        table.by_hash.retain(|entry| entry.node.strong_count() > 0);
        table.survivors = table.all.len();
    });
}

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Type {}

impl Hash for Type {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.serial);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_types_are_one_object_across_a_sweep() {
        let part = Type::atom("sweep");
        let under = |name: &str| Type::face(name, part.clone());
        let (first, second) = (under("a"), under("b"));
        assert!(first == under("a") && second == under("b") && first != second);
        let freed = Rc::downgrade(&first.0);
        drop(first);
        sweep();
        assert_eq!(freed.strong_count(), 0);
        assert!(second == under("b") && under("a") == under("a"));
    }
}
