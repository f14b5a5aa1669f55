//! The one way to stop any computation: interrupts, and limits on time, memory and depth.
//!
//! Every limit belongs to the thread that sets it.

use std::cell::Cell;
use std::fmt;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

pub use crate::meter::MeteredAllocator;

/// The memory limit of a thread that has set none.
pub(crate) const DEFAULT_MEMORY_LIMIT: usize = 2 << 30;

/// The stack that a function may use between two calls of `descend`.
const RED_ZONE: usize = 256 << 10;
const STACK_SEGMENT: usize = 8 << 20;
const STACK_BUDGET: usize = 512 << 20;

/// Why a computation was abandoned. Unlike a crash, no Hoon program can catch this.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stop {
    Interrupted,
    Time,
    Memory,
    Depth,
    Size,
}

const STOPS: [Stop; 5] = [
    Stop::Interrupted,
    Stop::Time,
    Stop::Memory,
    Stop::Depth,
    Stop::Size,
];

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Stop::Interrupted => "interrupted",
            Stop::Time => "out of time",
            Stop::Memory => "out of memory",
            Stop::Depth => "recursion too deep",
            Stop::Size => "result too large",
        })
    }
}

impl std::error::Error for Stop {}

/// The signal of every thread that has handed out no `Handle`.
static NEVER_RAISED: AtomicU8 = AtomicU8::new(0);

thread_local! {
    static SIGNAL: Cell<&'static AtomicU8> = const { Cell::new(&NEVER_RAISED) };
    static MEMORY_LIMIT: Cell<usize> = const { Cell::new(DEFAULT_MEMORY_LIMIT) };
    static PASSED_LIMIT: Cell<bool> = const { Cell::new(false) };
    static NOUN_BYTES: Cell<usize> = const { Cell::new(0) };
    /// Signed, since a thread may free what another allocated.
    static METERED_BYTES: Cell<isize> = const { Cell::new(0) };
    static STACK_BYTES: Cell<usize> = const { Cell::new(0) };
}

/// Stops the thread that made it, from any thread or from a signal handler.
#[derive(Clone, Copy, Debug)]
pub struct Handle(&'static AtomicU8);

impl Handle {
    /// Makes every `check` fail with `stop` until `clear` is called.
    pub fn raise(&self, stop: Stop) {
        self.0.store(stop as u8 + 1, Relaxed);
    }

    pub fn clear(&self) {
        self.0.store(0, Relaxed);
    }

    /// What has been raised and not yet cleared.
    pub fn raised(&self) -> Option<Stop> {
        STOPS
            .get(usize::from(self.0.load(Relaxed)).checked_sub(1)?)
            .copied()
    }
}

/// The handle that stops this thread.
pub fn handle() -> Handle {
    if std::ptr::eq(SIGNAL.get(), &NEVER_RAISED) {
        SIGNAL.set(Box::leak(Box::new(AtomicU8::new(0))));
    }
    Handle(SIGNAL.get())
}

/// Fails if the computation should stop. It is cheap, so call it in every long loop.
#[inline(always)]
pub fn check() -> Result<(), Stop> {
    if SIGNAL.get().load(Relaxed) | u8::from(PASSED_LIMIT.get()) == 0 {
        Ok(())
    } else {
        diagnose()
    }
}

#[cold]
#[inline(never)]
fn diagnose() -> Result<(), Stop> {
    if let Some(stop) = Handle(SIGNAL.get()).raised() {
        return Err(stop);
    }
    PASSED_LIMIT.set(false);
    reserve(0)
}

/// Takes one step of a recursion over the user's data: checks, and makes room on the native stack.
#[inline]
pub fn descend<T, E: From<Stop>>(step: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    check()?;
    if stack_is_low() && STACK_BYTES.get() >= STACK_BUDGET {
        return Err(Stop::Depth.into());
    }
    with_stack(step)
}

/// Makes room on the native stack for one step of a recursion that cannot fail.
#[inline]
pub fn with_stack<T>(step: impl FnOnce() -> T) -> T {
    if stack_is_low() {
        on_new_segment(step)
    } else {
        step()
    }
}

#[inline]
fn stack_is_low() -> bool {
    stacker::remaining_stack().is_none_or(|left| left < RED_ZONE)
}

#[cold]
#[inline(never)]
fn on_new_segment<T>(step: impl FnOnce() -> T) -> T {
    struct Restore(usize);
    impl Drop for Restore {
        fn drop(&mut self) {
            STACK_BYTES.set(self.0);
        }
    }
    let _restore = Restore(STACK_BYTES.replace(STACK_BYTES.get() + STACK_SEGMENT));
    stacker::grow(STACK_SEGMENT, step)
}

/// Fails unless `bytes` more would fit in the memory limit. Call it before a big allocation.
#[inline]
pub fn reserve(bytes: usize) -> Result<(), Stop> {
    let fits = || memory_in_use().saturating_add(bytes) <= MEMORY_LIMIT.get();
    if !fits() && bytes <= MEMORY_LIMIT.get() {
        release_unused_memory();
    }
    if fits() { Ok(()) } else { Err(Stop::Memory) }
}

/// Sets how many bytes this thread may hold.
pub fn set_memory_limit(bytes: usize) {
    MEMORY_LIMIT.set(bytes);
}

pub fn memory_limit() -> usize {
    MEMORY_LIMIT.get()
}

/// The bytes that count against the limit now.
#[inline]
pub(crate) fn memory_in_use() -> usize {
    NOUN_BYTES.get().max(METERED_BYTES.get().max(0) as usize)
}

/// Returns the memory of freed cells to the system. It takes time in proportion to the heap.
#[cold]
pub(crate) fn release_unused_memory() {
    crate::forget_comparisons();
    crate::heap::trim();
}

#[inline]
pub(crate) fn charge(bytes: usize) {
    NOUN_BYTES.set(NOUN_BYTES.get() + bytes);
    if NOUN_BYTES.get() > MEMORY_LIMIT.get() {
        PASSED_LIMIT.set(true);
    }
}

#[inline]
pub(crate) fn refund(bytes: usize) {
    NOUN_BYTES.set(NOUN_BYTES.get() - bytes);
}

#[inline]
pub(crate) fn meter(change: isize) {
    let total = METERED_BYTES.get().wrapping_add(change);
    METERED_BYTES.set(total);
    if change > 0 && total > 0 && total as usize > MEMORY_LIMIT.get() {
        PASSED_LIMIT.set(true);
    }
}
