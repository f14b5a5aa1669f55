//! One copy of each type, so that comparing or hashing a type costs one word.

use std::cell::{OnceCell, RefCell};
use std::hash::{BuildHasher, Hash, Hasher};
use std::mem::ManuallyDrop;
use std::rc::Rc;

use hashbrown::HashTable;
use noun::Noun;
use rustc_hash::FxBuildHasher;

use super::TypeKind;

/// Sweeping also empties the memos, so it waits for this many new types at least.
const SWEEP_AFTER: usize = 100_000;

/// A Hoon type. Equal types are the same object.
#[derive(Clone)]
pub struct Type(Rc<Node>);

struct Node {
    kind: TypeKind,
    /// Counts up, so a type's parts always have lower ones.
    serial: u64,
    noun: OnceCell<Noun>,
}

/// The hash of the structure lies beside the type, so that growing the table follows no pointer.
struct Entry {
    hash: u64,
    ty: Type,
}

#[derive(Default)]
struct Table {
    types: HashTable<Entry>,
    made: u64,
    survivors: usize,
}

thread_local! {
    // The table outlives every type in it, so dropping a type never recurses.
    static TABLE: ManuallyDrop<RefCell<Table>> = ManuallyDrop::default();
}

impl Table {
    fn insert(&mut self, entry: Entry) {
        self.types
            .insert_unique(entry.hash, entry, |entry| entry.hash);
    }
}

impl Type {
    pub(super) fn intern(kind: TypeKind) -> Type {
        TABLE.with(|table| {
            let mut table = table.borrow_mut();
            let hash = FxBuildHasher.hash_one(&kind);
            let is_it = |entry: &Entry| entry.hash == hash && *entry.ty.kind() == kind;
            if let Some(known) = table.types.find(hash, is_it) {
                return known.ty.clone();
            }
            table.made += 1;
            let ty = Type(Rc::new(Node {
                kind,
                serial: table.made,
                noun: OnceCell::new(),
            }));
            table.insert(Entry {
                hash,
                ty: ty.clone(),
            });
            ty
        })
    }

    pub fn kind(&self) -> &TypeKind {
        &self.0.kind
    }

    pub(super) fn serial(&self) -> u64 {
        self.0.serial
    }

    pub(super) fn noun_cache(&self) -> &OnceCell<Noun> {
        &self.0.noun
    }
}

pub(crate) fn sweep_is_due() -> bool {
    TABLE.with(|table| {
        let table = table.borrow();
        table.types.len() > 2 * table.survivors + SWEEP_AFTER
    })
}

/// Drops each type that only the table holds: newest first, since that frees its parts in turn.
pub(crate) fn sweep() {
    TABLE.with(|table| {
        let mut table = table.borrow_mut();
        let mut all: Vec<Entry> = std::mem::take(&mut table.types).into_iter().collect();
        all.sort_by_cached_key(|entry| entry.ty.serial());
        let in_use = |entry: &Entry| Rc::strong_count(&entry.ty.0) > 1;
        all.into_iter()
            .rev()
            .filter(in_use)
            .for_each(|entry| table.insert(entry));
        table.survivors = table.types.len();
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
