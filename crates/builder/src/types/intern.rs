//! One copy of each type, so that comparing or hashing a type costs one word.

use std::borrow::Borrow;
use std::cell::{OnceCell, RefCell};
use std::hash::{Hash, Hasher};
use std::mem::ManuallyDrop;
use std::rc::Rc;

use noun::Noun;
use rustc_hash::FxHashSet;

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

/// A type that hashes by its structure.
struct Entry(Type);

#[derive(Default)]
struct Table {
    types: FxHashSet<Entry>,
    made: u64,
    survivors: usize,
}

thread_local! {
    // The table outlives every type in it, so dropping a type never recurses.
    static TABLE: ManuallyDrop<RefCell<Table>> = ManuallyDrop::default();
}

impl Type {
    pub(super) fn intern(kind: TypeKind) -> Type {
        TABLE.with(|table| {
            let mut table = table.borrow_mut();
            if let Some(Entry(known)) = table.types.get(&kind) {
                return known.clone();
            }
            table.made += 1;
            let ty = Type(Rc::new(Node {
                kind,
                serial: table.made,
                noun: OnceCell::new(),
            }));
            table.types.insert(Entry(ty.clone()));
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
        let table = RefCell::borrow(table);
        table.types.len() > 2 * table.survivors + SWEEP_AFTER
    })
}

/// Drops each type that only the table holds: newest first, since that frees its parts in turn.
pub(crate) fn sweep() {
    TABLE.with(|table| {
        let mut table = table.borrow_mut();
        let mut all: Vec<Entry> = std::mem::take(&mut table.types).into_iter().collect();
        all.sort_unstable_by_key(|entry| entry.0.serial());
        table.types.extend(
            all.into_iter()
                .rev()
                .filter(|Entry(ty)| Rc::strong_count(&ty.0) > 1),
        );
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

impl Borrow<TypeKind> for Entry {
    fn borrow(&self) -> &TypeKind {
        self.0.kind()
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Entry) -> bool {
        self.0.kind() == other.0.kind()
    }
}

impl Eq for Entry {}

impl Hash for Entry {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.kind().hash(state);
    }
}
