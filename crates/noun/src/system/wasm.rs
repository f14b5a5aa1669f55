//! Memory and stack on WebAssembly, which has one linear memory and no operating system.

use std::cell::Cell;

/// There are no pages to choose, so this is only a size for large blocks.
pub(crate) const HUGE_PAGE: usize = 2 << 20;

/// Memory that is aligned for words. It comes from the allocator, which meters it.
pub(crate) struct Block(Vec<Cell<u64>>);

impl Block {
    pub(crate) fn new(bytes: usize) -> Option<Block> {
        let mut words = Vec::new();
        words.try_reserve_exact(bytes / 8).ok()?;
        words.resize(bytes / 8, Cell::new(0));
        Some(Block(words))
    }

    pub(crate) fn start(&self) -> *mut u8 {
        self.0.as_ptr().cast_mut().cast()
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len() * 8
    }
}

pub(crate) fn advised(block: *mut u8, _bytes: usize) -> *mut u8 {
    block
}

/// Asking would grow the memory for good, so the embedder's limit is trusted.
pub(crate) fn can_give(_bytes: usize) -> bool {
    true
}

/// Whether this much is left of the stack for locals, which Rust puts first in memory, growing down to zero.
#[inline]
pub(crate) fn stack_has(bytes: usize) -> bool {
    let local = 0_u8;
    (&raw const local).addr() >= bytes
}

/// The engine's stack of calls cannot be changed.
pub(crate) fn on_new_stack<T>(_bytes: usize, step: impl FnOnce() -> T) -> T {
    step()
}
