//! Memory and stack from an operating system.

use memmap2::{MmapMut, MmapOptions, MmapRaw};

use crate::limits;

/// Memory that is aligned for any use, and is metered as the allocator's is.
pub(crate) struct Block(MmapRaw);

impl Block {
    pub(crate) fn new(bytes: usize) -> Option<Block> {
        let memory = MmapMut::map_anon(bytes).ok()?;
        // Only advice: without it, the same memory comes in small pages.
        #[cfg(target_os = "linux")]
        let _ = memory.advise(memmap2::Advice::HugePage);
        limits::meter(bytes as isize);
        Some(Block(memory.into()))
    }

    pub(crate) fn start(&self) -> *mut u8 {
        self.0.as_mut_ptr()
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }
}

impl Drop for Block {
    fn drop(&mut self) {
        limits::meter(-(self.len() as isize));
    }
}

/// Whether this much address space is free. No page of it is touched.
pub(crate) fn can_give(bytes: usize) -> bool {
    let probe = MmapOptions::new().len(bytes).no_reserve_swap().map_anon();
    probe.is_ok()
}

#[inline]
pub(crate) fn stack_left() -> usize {
    stacker::remaining_stack().unwrap_or(0)
}

pub(crate) fn on_new_stack<T>(bytes: usize, step: impl FnOnce() -> T) -> T {
    stacker::grow(bytes, step)
}
