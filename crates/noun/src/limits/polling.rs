//! Lets an embedder with one thread look up from long work, since nothing else can raise a stop.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// Looks for a reason to stop, and raises it on the thread's `Handle`. It must not run Hoon.
pub type Poll = Rc<dyn Fn()>;

/// A millisecond of work at most, as a rule, and seldom enough that reading a clock costs little.
const CHECKS_PER_POLL: usize = 4096;

thread_local! {
    static POLL: RefCell<Option<Poll>> = const { RefCell::new(None) };
    static CHECKS_LEFT: Cell<usize> = const { Cell::new(CHECKS_PER_POLL) };
}

/// Has `poll` called now and then during long work, and gives back the one that it replaces.
///
/// Only WebAssembly polls. Elsewhere another thread raises the stop, and work counts nothing.
pub fn set_poll(poll: Option<Poll>) -> Option<Poll> {
    POLL.replace(poll)
}

/// Counts work that is worth this many checks.
#[inline(always)]
pub(super) fn spend(checks: usize) {
    match CHECKS_LEFT.get().checked_sub(checks) {
        Some(left) => CHECKS_LEFT.set(left),
        None => poll(),
    }
}

#[cold]
#[inline(never)]
fn poll() {
    CHECKS_LEFT.set(CHECKS_PER_POLL);
    if let Some(poll) = POLL.with_borrow(Clone::clone) {
        poll();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_steps_poll_seldom_and_a_large_one_at_once() {
        let polls = Rc::new(Cell::new(0));
        let counted = polls.clone();
        set_poll(Some(Rc::new(move || counted.set(counted.get() + 1))));
        (0..3 * (CHECKS_PER_POLL + 1)).for_each(|_| spend(1));
        assert_eq!(polls.get(), 3);
        spend(usize::MAX);
        assert_eq!(polls.get(), 4);
    }
}
