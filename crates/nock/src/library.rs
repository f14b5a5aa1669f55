//! The cores that nearly every subject holds unchanged. Knowing them affects only speed.

use std::cell::RefCell;

use noun::Noun;
use rustc_hash::FxHashMap;

use crate::Error;
use crate::axis::{depth, within};

#[derive(Default)]
struct Library {
    /// By identity.
    layers: FxHashMap<u64, Noun>,
    /// By the layer's identity and the arm's axis. `None` if the arm crashes or is being run.
    products: FxHashMap<(u64, u64), Option<Noun>>,
}

thread_local! {
    static LIBRARY: RefCell<Library> = RefCell::default();
}

/// Says that most subjects on this thread will hold `core` and the cores in its tail.
///
/// Code can then look for the outermost of them once, rather than for each battery. Their arms are
/// run ahead of need and only once, so each must finish, without logging.
pub fn settle(core: &Noun) {
    let layers = std::iter::successors(Some(core), |core| core.tail());
    let layers = layers
        .filter(|core| core.is_cell())
        .map(|core| (core.id(), core.clone()));
    LIBRARY.with_borrow_mut(|library| library.layers.extend(layers));
}

pub(crate) fn is_layer(core: &Noun) -> bool {
    LIBRARY.with_borrow(|library| library.layers.contains_key(&core.id()))
}

/// The product of the arm at `axis`, if `core` is a layer and the arm has one.
pub(crate) fn product(core: &Noun, axis: u64) -> Option<Noun> {
    if axis == 0 || within(2, axis).is_none() || !is_layer(core) {
        return None;
    }
    let key = (core.id(), axis);
    if let Some(known) = LIBRARY.with_borrow(|library| library.products.get(&key).cloned()) {
        return known;
    }
    // Above an arm there are only pairs of formulas. A piece of an arm might never finish.
    let is_pair = |steps| {
        core.at(axis >> steps)
            .and_then(Noun::head)
            .is_some_and(Noun::is_cell)
    };
    let arm = core.at(axis).filter(|_| (1..depth(axis)).all(is_pair))?;
    LIBRARY.with_borrow_mut(|library| library.products.insert(key, None));
    let result = crate::run(core.clone(), arm);
    LIBRARY.with_borrow_mut(|library| match &result {
        Ok(product) => _ = library.products.insert(key, Some(product.clone())),
        Err(Error::Stop(_)) => _ = library.products.remove(&key),
        Err(_) => {}
    });
    result.ok()
}
