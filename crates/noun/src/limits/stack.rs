//! The depth limit. The native stack grows in segments; on WebAssembly, steps are counted instead.

use std::cell::Cell;

use super::{IS_WASM, Stop, check, memory};
use crate::system;

/// The stack that a function may use between two calls of `descend`.
const RED_ZONE: usize = 256 << 10;
const SEGMENT_BYTES: usize = 8 << 20;
const MOST_SEGMENTS: usize = 64;

/// Fits the half megabyte or so that a browser gives the calls of a worker.
const DEFAULT_MOST_STEPS: usize = 400;

thread_local! {
    /// The segments in use, or on WebAssembly the steps under way.
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    static MOST_STEPS: Cell<usize> = const { Cell::new(DEFAULT_MOST_STEPS) };
}

/// Sets how many steps of `descend` and `with_stack` may be under way at once on WebAssembly, where
/// only the embedder knows how much stack its engine has. Elsewhere the stack itself is measured.
pub fn set_depth_limit(steps: usize) {
    MOST_STEPS.set(steps);
}

/// Takes one step of a recursion over the user's data: checks, and makes room on the native stack.
#[inline]
pub fn descend<T, E: From<Stop>>(step: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    check()?;
    if IS_WASM {
        return counting(step);
    }
    if !is_low() {
        step()
    } else if DEPTH.get() < MOST_SEGMENTS && memory::admits_stack(SEGMENT_BYTES) {
        on_new_segment(step)
    } else {
        Err(Stop::Depth.into())
    }
}

/// Makes room on the native stack for one step of a recursion that cannot fail.
#[inline]
pub fn with_stack<T>(step: impl FnOnce() -> T) -> T {
    if IS_WASM {
        deeper(step)
    } else if is_low() {
        on_new_segment(step)
    } else {
        step()
    }
}

#[inline]
fn counting<T, E: From<Stop>>(step: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    if DEPTH.get() >= MOST_STEPS.get() || is_low() {
        return Err(Stop::Depth.into());
    }
    deeper(step)
}

#[inline]
fn is_low() -> bool {
    !system::stack_has(RED_ZONE)
}

#[cold]
#[inline(never)]
fn on_new_segment<T>(step: impl FnOnce() -> T) -> T {
    deeper(|| system::on_new_stack(SEGMENT_BYTES, step))
}

#[inline]
fn deeper<T>(step: impl FnOnce() -> T) -> T {
    struct Restore(usize);
    impl Drop for Restore {
        fn drop(&mut self) {
            DEPTH.set(self.0);
        }
    }
    let _restore = Restore(DEPTH.replace(DEPTH.get() + 1));
    step()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counted_steps_stop_at_the_limit_and_are_given_back() {
        fn nest(steps: usize) -> Result<(), Stop> {
            steps
                .checked_sub(1)
                .map_or(Ok(()), |left| counting(|| nest(left)))
        }
        set_depth_limit(30);
        assert_eq!([nest(31), nest(30)], [Err(Stop::Depth), Ok(())]);
    }
}
