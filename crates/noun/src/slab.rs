//! The blocks of memory that cells are cut from.

use std::alloc::{Layout, handle_alloc_error};

use crate::limits;
use crate::system::Block;

const SMALL_BYTES: usize = 256 << 10;

/// One huge page. A large map is walked at random, and on small pages most steps miss the TLB.
const LARGE_BYTES: usize = 2 << 20;

/// A thread that holds few nouns never takes a large slab.
const SMALL_SLABS: usize = 4;

/// Memory that counts against the memory limit until it is dropped.
pub(crate) struct Slab(Block);

impl Slab {
    /// The next slab for a thread that has `held` of them.
    pub(crate) fn after(held: usize) -> Slab {
        let bytes = if held < SMALL_SLABS {
            SMALL_BYTES
        } else {
            LARGE_BYTES
        };
        let block = Block::new(bytes)
            .unwrap_or_else(|| handle_alloc_error(Layout::new::<[u8; LARGE_BYTES]>()));
        limits::charge(bytes);
        Slab(block)
    }

    /// The address of each `T` that fits.
    pub(crate) fn places_from_last<T>(&self) -> impl Iterator<Item = *mut T> {
        let (first, count) = (self.0.start().cast::<T>(), self.0.len() / size_of::<T>());
        (0..count).rev().map(move |index| first.wrapping_add(index))
    }
}

impl Drop for Slab {
    fn drop(&mut self) {
        limits::refund(self.0.len());
    }
}
