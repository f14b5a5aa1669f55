//! An allocator that counts, so that the memory limit covers more than nouns.
//!
//! It also keeps small blocks on lists of its own, since types and syntax are made of little else.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{mem, ptr};

use crate::limits::meter;
use crate::system::{self, Block, HUGE_PAGE};

/// Small blocks come in multiples of this size, and are told from the system's by their addresses:
/// those are multiples of it too, and these lie halfway between.
const GRAIN: usize = 16;
const SIZES: usize = 16;
/// A thread that allocates little takes no more than this.
const FIRST_CHUNK: usize = 64 << 10;

/// What all threads may yet take for small blocks. It is never given back, so it is bounded: by
/// what a large desk's types and syntax need.
static UNCLAIMED: AtomicUsize = AtomicUsize::new(512 << 20);

struct Pool {
    /// For each size, the first free block, which holds the address of the next.
    free: [Cell<*mut u8>; SIZES],
    /// The part of the latest chunk that has never been used.
    fresh: Cell<*mut u8>,
    fresh_bytes: Cell<usize>,
}

thread_local! {
    static POOL: Pool = const {
        Pool {
            free: [const { Cell::new(ptr::null_mut()) }; SIZES],
            fresh: Cell::new(ptr::null_mut()),
            fresh_bytes: Cell::new(0),
        }
    };
}

/// The system's allocator, counting each thread's bytes against that thread's memory limit.
///
/// Nouns are always counted. A program that names this as its `#[global_allocator]` has everything
/// else counted too.
pub struct MeteredAllocator;

/// Which list is for blocks like this, if they are small.
#[inline(always)]
fn list_for(layout: Layout) -> Option<usize> {
    let list = layout.size().wrapping_sub(1) / GRAIN;
    (list < SIZES && layout.align() <= GRAIN / 2).then_some(list)
}

/// What to ask the system for, when the pool has no small block.
fn on_grain(list: usize) -> Layout {
    Layout::from_size_align((list + 1) * GRAIN, GRAIN).unwrap_or(Layout::new::<u128>())
}

impl Pool {
    #[inline(always)]
    fn take(&self, list: usize) -> *mut u8 {
        let (block, bytes) = (self.free[list].get(), (list + 1) * GRAIN);
        if !block.is_null() {
            // SAFETY: a free block is ours, aligned for an address, and holds one.
            self.free[list].set(unsafe { block.cast::<*mut u8>().read() });
            return block;
        }
        if self.fresh_bytes.get() < bytes && !self.refill() {
            // SAFETY: the size is not zero.
            return unsafe { System.alloc(on_grain(list)) };
        }
        self.fresh_bytes.set(self.fresh_bytes.get() - bytes);
        self.fresh.replace(self.fresh.get().wrapping_add(bytes))
    }

    #[cold]
    #[inline(never)]
    fn refill(&self) -> bool {
        let bytes = if self.fresh.get().is_null() {
            FIRST_CHUNK
        } else {
            HUGE_PAGE
        };
        let claim = UNCLAIMED.fetch_update(Relaxed, Relaxed, |left| left.checked_sub(bytes));
        let Some(chunk) = claim.ok().and_then(|_| Block::new(bytes)) else {
            return false;
        };
        // Its blocks are counted one by one.
        meter(-(bytes as isize));
        let skipped = GRAIN + GRAIN / 2 - chunk.start().addr() % GRAIN;
        self.fresh.set(chunk.start().wrapping_add(skipped));
        self.fresh_bytes.set(bytes - skipped);
        mem::forget(chunk);
        true
    }
}

// SAFETY: a small block is cut from a chunk that is never freed, and is on a free list only between
// its uses. Every other request is passed to `System`. Counting never allocates.
unsafe impl GlobalAlloc for MeteredAllocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        meter(layout.size() as isize);
        match list_for(layout) {
            Some(list) => POOL.with(|pool| pool.take(list)),
            // SAFETY: the caller's promises are the ones `System` asks for.
            None => system::advised(unsafe { System.alloc(layout) }, layout.size()),
        }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        if list_for(layout).is_none() {
            meter(layout.size() as isize);
            // SAFETY: as above.
            return system::advised(unsafe { System.alloc_zeroed(layout) }, layout.size());
        }
        // SAFETY: as above, and a block that is not null has that size.
        unsafe {
            let block = self.alloc(layout);
            if !block.is_null() {
                block.write_bytes(0, layout.size());
            }
            block
        }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        meter(-(layout.size() as isize));
        // SAFETY: the block is no longer used, and goes back to where `alloc` got it from, or to
        // another thread's list of the same size.
        unsafe {
            match list_for(layout) {
                None => System.dealloc(block, layout),
                Some(list) if block.addr().is_multiple_of(GRAIN) => {
                    System.dealloc(block, on_grain(list))
                }
                Some(list) => block
                    .cast::<*mut u8>()
                    .write(POOL.with(|pool| pool.free[list].replace(block))),
            }
        }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller promises that the new size suits the alignment, and that the block is
        // of the old layout. What is copied fits both blocks.
        unsafe {
            let wanted = Layout::from_size_align_unchecked(size, layout.align());
            if list_for(layout).or(list_for(wanted)).is_none() {
                meter(size as isize - layout.size() as isize);
                return system::advised(System.realloc(block, layout, size), size);
            }
            let moved = self.alloc(wanted);
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                self.dealloc(block, layout);
            }
            moved
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_keep_their_bytes_and_alignment_before_and_after_the_pool_runs_out() {
        let layouts = (1..600)
            .flat_map(|size| [1, 8, 16].map(|align| Layout::from_size_align(size, align).unwrap()));
        let fill = |(index, layout): (usize, Layout)| {
            let grown = Layout::from_size_align(layout.size() + 40, layout.align()).unwrap();
            // SAFETY: each block is used within its layout.
            unsafe {
                let block = MeteredAllocator.alloc_zeroed(layout);
                assert!((0..layout.size()).all(|at| block.add(at).replace(index as u8) == 0));
                (
                    index as u8,
                    MeteredAllocator.realloc(block, layout, grown.size()),
                    grown,
                )
            }
        };
        let mut held: Vec<_> = layouts.clone().enumerate().map(fill).collect();
        UNCLAIMED.store(0, Relaxed);
        POOL.with(|pool| pool.fresh_bytes.set(0));
        held.extend(layouts.enumerate().map(fill));
        for (byte, block, layout) in held {
            assert!(block.addr().is_multiple_of(layout.align()));
            // SAFETY: as above, and each is freed once.
            unsafe {
                assert!((0..layout.size() - 40).all(|at| *block.add(at) == byte));
                MeteredAllocator.dealloc(block, layout);
            }
        }
    }
}
