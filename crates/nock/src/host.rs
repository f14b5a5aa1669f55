//! What the program that embeds the evaluator supplies: natives, a log, and answers to scries.

use std::cell::RefCell;
use std::rc::Rc;

use noun::{Atom, Noun};
use rustc_hash::FxHashMap;

use crate::{Error, cache, memo};

/// Rust that stands for `[11 [%native 1 name] 0 0]`. It is given the subject, which may be any noun.
pub type Native = fn(core: &Noun) -> Result<Noun, Error>;

/// Takes the priority and the tank of each `%slog` hint. The tank may be any noun.
pub type LogSink = Rc<dyn Fn(u64, &Noun)>;

/// Answers a Nock 12, given its reference and its path.
pub type ScryHandler = Rc<dyn Fn(&Noun, &Noun) -> Result<Noun, Error>>;

thread_local! {
    static NATIVES: RefCell<FxHashMap<Atom, Native>> = RefCell::default();
    static LOG_SINK: RefCell<Option<LogSink>> = const { RefCell::new(None) };
    /// Innermost last.
    static SCRY_HANDLERS: RefCell<Vec<ScryHandler>> = const { RefCell::new(Vec::new()) };
}

/// Makes these natives known to this thread.
pub fn register_natives(natives: &[(&str, Native)]) {
    let named = natives
        .iter()
        .map(|&(name, native)| (Atom::from(name), native));
    NATIVES.with_borrow_mut(|known| known.extend(named));
    cache::clear();
}

pub(crate) fn native(name: &Atom) -> Option<Native> {
    NATIVES.with_borrow(|known| known.get(name).copied())
}

/// Sends this thread's `%slog` hints to `sink`, and gives back the sink that it replaces.
pub fn set_log_sink(sink: Option<LogSink>) -> Option<LogSink> {
    LOG_SINK.replace(sink)
}

pub(crate) fn log(clue: &Noun) {
    if let Some((priority, tank)) = clue.as_cell()
        && let Some(sink) = LOG_SINK.with_borrow(Clone::clone)
    {
        sink(priority.as_u64().unwrap_or(0), tank);
    }
}

pub(crate) fn with_scry_handler<T>(handler: ScryHandler, run: impl FnOnce() -> T) -> T {
    SCRY_HANDLERS.with_borrow_mut(|handlers| handlers.push(handler));
    let result = run();
    SCRY_HANDLERS.with_borrow_mut(Vec::pop);
    result
}

/// Asks the innermost handler, whose own scries go to the one outside it.
pub(crate) fn scry(reference: &Noun, path: &Noun) -> Result<Noun, Error> {
    memo::note_scry();
    let Some(handler) = SCRY_HANDLERS.with_borrow_mut(Vec::pop) else {
        return Err(Error::Scry {
            reference: reference.clone(),
            path: path.clone(),
        });
    };
    let answer = handler(reference, path);
    SCRY_HANDLERS.with_borrow_mut(|handlers| handlers.push(handler));
    answer
}
