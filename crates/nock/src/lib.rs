//! The Nock evaluator.
//!
//! A formula is compiled (`compile`, then `lower`) to register code, which a machine with its own
//! stack runs (`machine`). One that runs often is compiled again for its subjects (`versions`).
//! All state belongs to the thread, and every entry point is re-entrant.

mod axis;
mod cache;
mod code;
mod compile;
mod error;
mod expected;
mod graph;
mod host;
pub mod jets;
mod library;
mod lower;
mod machine;
mod marks;
mod memo;
mod operand;
mod site;
#[cfg(test)]
mod tests;
mod trace;
mod versions;

use noun::Noun;

pub use error::{Crash, Error};
pub use host::{
    LogSink, Native, ScryHandler, Stopwatch, register_natives, set_log_sink, set_stopwatch,
    with_scry_handler,
};
pub use library::settle;
pub use marks::{copy_mark, mark};

use machine::{Machine, Prepared};

/// Evaluates `formula` against `subject`.
pub fn run(subject: Noun, formula: &Noun) -> Result<Noun, Error> {
    Machine::new().run(subject, formula)
}

/// Like `run`, with `handler` answering each Nock 12. Any error of the handler ends the run.
pub fn run_with_scry(subject: Noun, formula: &Noun, handler: ScryHandler) -> Result<Noun, Error> {
    with_scry_handler(handler, || run(subject, formula))
}

/// Frees compiled code, and the formulas that only it or their marks keep alive.
#[doc(hidden)]
pub fn forget_code() {
    cache::clear();
    marks::sweep();
}

/// Calls `gate` on `sample`.
pub fn call(gate: &Noun, sample: Noun) -> Result<Noun, Error> {
    Gate::new(gate).call(sample)
}

/// A gate made ready to be called many times.
pub struct Gate<'a> {
    core: &'a Noun,
    machine: Machine,
    prepared: Option<Prepared>,
}

impl<'a> Gate<'a> {
    pub fn new(core: &'a Noun) -> Gate<'a> {
        Gate {
            core,
            machine: Machine::new(),
            prepared: None,
        }
    }

    pub fn call(&mut self, sample: Noun) -> Result<Noun, Error> {
        self.machine.call(self.core, sample, &mut self.prepared)
    }
}
