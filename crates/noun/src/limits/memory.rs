//! The memory limit: what a thread holds, against what it may hold and what the system can give.

use std::cell::Cell;

use super::{IS_WASM, Stop, polling};
use crate::system;

/// The limit of a thread that has set none.
const DEFAULT_LIMIT: usize = if IS_WASM { 1 << 30 } else { 2 << 30 };

/// How far use may grow before the system is asked again whether it has more.
const REVIEW_STEP: usize = 8 << 20;
/// What is kept free for the work between two reviews, and for reporting a limit.
const SPARE: usize = 4 * REVIEW_STEP;

/// Making this many bytes takes about as long as the work between two checks.
const BYTES_PER_CHECK: usize = 64;

thread_local! {
    static LIMIT: Cell<usize> = const { Cell::new(DEFAULT_LIMIT) };
    /// Use up to here is known to fit.
    static GRANTED: Cell<usize> = const { Cell::new(REVIEW_STEP) };
    static PASSED_GRANT: Cell<bool> = const { Cell::new(false) };
    static NOUN_BYTES: Cell<usize> = const { Cell::new(0) };
    /// Signed, since a thread may free what another allocated.
    static METERED_BYTES: Cell<isize> = const { Cell::new(0) };
}

/// Sets how many bytes this thread may hold.
pub fn set_memory_limit(bytes: usize) {
    LIMIT.set(bytes);
    GRANTED.set(GRANTED.get().min(bytes));
}

pub fn memory_limit() -> usize {
    LIMIT.get()
}

/// Whether nouns take so much of the limit that a cache should not keep any alive.
pub fn nouns_are_many() -> bool {
    NOUN_BYTES.get() > LIMIT.get() / 8
}

/// Fails unless `bytes` more would fit in the memory limit. Call it before a big allocation.
#[inline]
pub fn reserve(bytes: usize) -> Result<(), Stop> {
    if IS_WASM {
        polling::spend(bytes / BYTES_PER_CHECK);
    }
    if in_use().saturating_add(bytes) <= GRANTED.get() {
        Ok(())
    } else {
        review(bytes)
    }
}

#[inline(always)]
pub(super) fn needs_review() -> bool {
    PASSED_GRANT.get()
}

/// Fails unless `bytes` more can be had, if need be after giving back the memory of freed cells.
#[cold]
pub(super) fn review(bytes: usize) -> Result<(), Stop> {
    PASSED_GRANT.set(false);
    let wanted = || in_use().saturating_add(bytes);
    let fits = || wanted() <= LIMIT.get() && system_has(bytes);
    if !fits() {
        if bytes <= LIMIT.get() {
            crate::forget_comparisons();
            crate::heap::trim();
        }
        if !fits() {
            return Err(Stop::Memory);
        }
    }
    GRANTED.set(wanted().saturating_add(REVIEW_STEP).min(LIMIT.get()));
    Ok(())
}

/// Whether the stack can take `bytes` more. What the heap was granted before no longer counts.
pub(super) fn admits_stack(bytes: usize) -> bool {
    GRANTED.set(GRANTED.get().min(in_use() + REVIEW_STEP));
    // The stack leaves more than the heap asks for, so that deep nesting meets the depth limit.
    system_has(bytes + SPARE)
}

/// Whether the system can give `bytes`, and still let any one buffer double with no warning.
fn system_has(bytes: usize) -> bool {
    system::can_give(bytes.saturating_add(in_use()).saturating_add(SPARE))
}

/// The bytes that count against the limit now.
#[inline]
fn in_use() -> usize {
    NOUN_BYTES.get().max(METERED_BYTES.get().max(0) as usize)
}

#[inline]
pub(crate) fn charge(bytes: usize) {
    NOUN_BYTES.set(NOUN_BYTES.get() + bytes);
    if NOUN_BYTES.get() > GRANTED.get() {
        PASSED_GRANT.set(true);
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
    if change > 0 && total > 0 && total as usize > GRANTED.get() {
        PASSED_GRANT.set(true);
    }
}
