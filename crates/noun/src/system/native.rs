//! Memory and stack from an operating system.

use std::cell::Cell;

use memmap2::{MmapMut, MmapOptions, MmapRaw};

use crate::limits;

/// On small pages, most steps through a large map miss the TLB, and each new page costs a fault.
pub(crate) const HUGE_PAGE: usize = 2 << 20;

thread_local! {
    /// The lowest address of the stack in use, or more than any if that is not yet known.
    static STACK_END: Cell<usize> = const { Cell::new(usize::MAX) };
}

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

/// The same block of the system's allocator, which is to come in huge pages if it is large.
#[inline]
pub(crate) fn advised(block: *mut u8, bytes: usize) -> *mut u8 {
    #[cfg(target_os = "linux")]
    #[allow(unsafe_code)]
    if bytes >= 2 * HUGE_PAGE && !block.is_null() {
        // From the start of its page, so that its mapping stays in one piece and can be moved.
        let before = block.addr() % 4096;
        // SAFETY: this advice changes no byte and no right of access.
        unsafe {
            libc::madvise(
                block.wrapping_sub(before).cast(),
                before + bytes,
                libc::MADV_HUGEPAGE,
            )
        };
    }
    let _ = bytes;
    block
}

/// Whether this much address space is free. No page of it is touched.
pub(crate) fn can_give(bytes: usize) -> bool {
    let probe = MmapOptions::new().len(bytes).no_reserve_swap().map_anon();
    probe.is_ok()
}

#[inline(always)]
pub(crate) fn stack_has(bytes: usize) -> bool {
    stack_address().saturating_sub(STACK_END.get()) >= bytes || measure_stack() >= bytes
}

#[inline(always)]
fn stack_address() -> usize {
    let local = 0_u8;
    (&raw const local).addr()
}

#[cold]
#[inline(never)]
fn measure_stack() -> usize {
    let left = stacker::remaining_stack().unwrap_or(0);
    STACK_END.set(stack_address().saturating_sub(left));
    left
}

pub(crate) fn on_new_stack<T>(bytes: usize, step: impl FnOnce() -> T) -> T {
    struct Forget;
    impl Drop for Forget {
        fn drop(&mut self) {
            STACK_END.set(usize::MAX);
        }
    }
    STACK_END.set(usize::MAX);
    let _forget = Forget;
    stacker::grow(bytes, step)
}
