//! The one way to stop any computation: interrupts, and limits on time, memory and depth.
//!
//! Every limit belongs to the thread that sets it.

mod memory;
mod polling;
mod stack;

use std::cell::Cell;
use std::fmt;
use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

pub use crate::meter::MeteredAllocator;
pub(crate) use memory::{charge, meter, refund};
pub use memory::{memory_limit, nouns_are_many, reserve, set_memory_limit};
pub use polling::{Poll, set_poll};
pub use stack::{descend, set_depth_limit, with_stack};

/// WebAssembly has one thread, and a stack of calls that the program can neither see nor grow.
const IS_WASM: bool = cfg!(target_family = "wasm");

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
    if IS_WASM {
        polling::spend(1);
    }
    if SIGNAL.get().load(Relaxed) | u8::from(memory::needs_review()) == 0 {
        Ok(())
    } else {
        diagnose()
    }
}

#[cold]
#[inline(never)]
fn diagnose() -> Result<(), Stop> {
    match Handle(SIGNAL.get()).raised() {
        Some(stop) => Err(stop),
        None => memory::review(0),
    }
}
