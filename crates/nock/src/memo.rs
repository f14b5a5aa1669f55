//! The cache behind `%memo` hints (`~+`). It is bounded, and lasts for one outermost run.

use std::cell::{Cell, RefCell};
use std::mem;

use noun::Noun;
use rustc_hash::FxHashMap;

/// When this many products are recent, they become the old ones, and the old ones are forgotten.
const GENERATION: usize = 400_000;

/// Products by subject and formula.
type Products = FxHashMap<(Noun, Noun), Noun>;

#[derive(Default)]
struct Memo {
    recent: Products,
    old: Products,
}

thread_local! {
    static MEMO: RefCell<Memo> = RefCell::default();
    /// After a scry, a product may depend on more than its subject and formula.
    static HAS_SCRIED: Cell<bool> = const { Cell::new(false) };
}

impl Memo {
    fn insert(&mut self, key: (Noun, Noun), product: Noun) {
        if self.recent.len() >= GENERATION {
            self.old = mem::take(&mut self.recent);
        }
        self.recent.insert(key, product);
    }
}

pub(crate) fn recall(subject: &Noun, formula: &Noun) -> Option<Noun> {
    let key = (subject.clone(), formula.clone());
    MEMO.with_borrow_mut(|memo| {
        if let Some(product) = memo.recent.get(&key) {
            return Some(product.clone());
        }
        let product = memo.old.remove(&key)?;
        memo.insert(key, product.clone());
        Some(product)
    })
}

pub(crate) fn remember(subject: &Noun, formula: &Noun, product: &Noun) {
    if !HAS_SCRIED.get() {
        MEMO.with_borrow_mut(|memo| memo.insert((subject.into(), formula.into()), product.into()));
    }
}

pub(crate) fn note_scry() {
    HAS_SCRIED.set(true);
}

pub(crate) fn clear() {
    MEMO.take();
    HAS_SCRIED.set(false);
}
