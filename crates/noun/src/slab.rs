//! The blocks of memory that cells are cut from.

use std::alloc::{Layout, handle_alloc_error};

use crate::limits;
use crate::system::{Block, HUGE_PAGE};

/// A thread that holds few nouns takes no more than this.
const SMALL_BYTES: usize = 256 << 10;

/// Memory that counts against the memory limit until it is dropped.
pub(crate) struct Slab(Block);

impl Slab {
    /// The next slab for a thread that has `held` of them.
    pub(crate) fn after(held: usize) -> Slab {
        Slab::holding(if held == 0 { SMALL_BYTES } else { HUGE_PAGE })
    }

    /// A slab of at least this many bytes.
    pub(crate) fn holding(bytes: usize) -> Slab {
        let bytes = bytes.next_multiple_of(if bytes <= SMALL_BYTES {
            SMALL_BYTES
        } else {
            HUGE_PAGE
        });
        let block = Block::new(bytes)
            .unwrap_or_else(|| handle_alloc_error(Layout::new::<[u8; HUGE_PAGE]>()));
        limits::charge(bytes);
        Slab(block)
    }

    pub(crate) fn first_place<T>(&self) -> *mut T {
        self.0.start().cast()
    }

    /// The address of each `T` that fits, but for the first `skipped`.
    pub(crate) fn places_from_last<T>(&self, skipped: usize) -> impl Iterator<Item = *mut T> {
        let (first, count) = (self.first_place::<T>(), self.0.len() / size_of::<T>());
        (skipped..count)
            .rev()
            .map(move |index| first.wrapping_add(index))
    }
}

impl Drop for Slab {
    fn drop(&mut self) {
        limits::refund(self.0.len());
    }
}
