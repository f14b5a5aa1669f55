//! An allocator that counts, so that the memory limit covers more than nouns.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};

use crate::limits::meter;

/// The system's allocator, counting each thread's bytes against that thread's memory limit.
///
/// Nouns are always counted. A program that names this as its `#[global_allocator]` has everything
/// else counted too.
pub struct MeteredAllocator;

// SAFETY: every request is passed to `System` unchanged, and counting never allocates.
unsafe impl GlobalAlloc for MeteredAllocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        meter(layout.size() as isize);
        // SAFETY: the caller's promises are the ones `System` asks for.
        unsafe { System.alloc(layout) }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        meter(layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.alloc_zeroed(layout) }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        meter(-(layout.size() as isize));
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        meter(size as isize - layout.size() as isize);
        // SAFETY: as above.
        unsafe { System.realloc(block, layout, size) }
    }
}
