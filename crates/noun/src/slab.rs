//! The blocks of memory that cells are cut from.

use std::alloc::{Layout, handle_alloc_error};

use memmap2::{MmapMut, MmapRaw};

use crate::limits;

const SMALL_BYTES: usize = 256 << 10;

/// One huge page. A large map is walked at random, and on small pages most steps miss the TLB.
const LARGE_BYTES: usize = 2 << 20;

/// A thread that holds few nouns never takes a large slab.
const SMALL_SLABS: usize = 4;

/// Page-aligned memory that counts against the memory limit until it is dropped.
pub(crate) struct Slab(MmapRaw);

impl Slab {
    /// The next slab for a thread that has `held` of them.
    pub(crate) fn after(held: usize) -> Slab {
        let bytes = if held < SMALL_SLABS {
            SMALL_BYTES
        } else {
            LARGE_BYTES
        };
        let memory = MmapMut::map_anon(bytes)
            .unwrap_or_else(|_| handle_alloc_error(Layout::new::<[u8; LARGE_BYTES]>()));
        // Only advice: without it, the same memory comes in small pages.
        #[cfg(target_os = "linux")]
        let _ = memory.advise(memmap2::Advice::HugePage);
        limits::charge(bytes);
        limits::meter(bytes as isize);
        Slab(memory.into())
    }

    /// The address of each `T` that fits.
    pub(crate) fn places_from_last<T>(&self) -> impl Iterator<Item = *mut T> {
        let (first, count) = (
            self.0.as_mut_ptr().cast::<T>(),
            self.0.len() / size_of::<T>(),
        );
        (0..count).rev().map(move |index| first.wrapping_add(index))
    }
}

impl Drop for Slab {
    fn drop(&mut self) {
        limits::refund(self.0.len());
        limits::meter(-(self.0.len() as isize));
    }
}
