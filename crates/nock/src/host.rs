//! What the program that embeds the evaluator supplies: natives, a log, a clock and answers to scries.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use noun::{Atom, Noun};
use rustc_hash::FxHashMap;

use crate::{Error, cache, memo};

/// Rust that stands for `[11 [%native 1 name] 0 0]`. It is given the subject, which may be any noun.
pub type Native = fn(core: &Noun) -> Result<Noun, Error>;

/// Takes the priority and the tank of each `%slog` hint. The tank may be any noun.
pub type LogSink = Rc<dyn Fn(u64, &Noun)>;

/// Gives the time since some fixed moment, for `%bout` hints.
pub type Stopwatch = Rc<dyn Fn() -> Duration>;

/// Answers a Nock 12, given its reference and its path.
pub type ScryHandler = Rc<dyn Fn(&Noun, &Noun) -> Result<Noun, Error>>;

thread_local! {
    static NATIVES: RefCell<FxHashMap<Atom, Native>> = RefCell::default();
    static LOG_SINK: RefCell<Option<LogSink>> = const { RefCell::new(None) };
    static STOPWATCH: RefCell<Option<Stopwatch>> = const { RefCell::new(None) };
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

/// Times this thread's `%bout` hints by `stopwatch`, and gives back the one that it replaces. With
/// none, they log nothing.
pub fn set_stopwatch(stopwatch: Option<Stopwatch>) -> Option<Stopwatch> {
    STOPWATCH.replace(stopwatch)
}

/// The stopwatch's reading, in microseconds.
pub(crate) fn microseconds() -> Option<u64> {
    let stopwatch = STOPWATCH.with_borrow(Clone::clone)?;
    Some(stopwatch().as_micros() as u64)
}

/// Logs the time since `start`. A `clue` that is a cell gives the priority and a caption.
pub(crate) fn log_time(clue: &Noun, start: &Noun) {
    let Some((now, start)) = microseconds().zip(start.as_u64()) else {
        return;
    };
    let taken = now.saturating_sub(start);
    let report = match (taken / 1_000_000, taken / 1000 % 1000, taken % 1000) {
        (0, 0, micro) => format!("took µs/{micro}"),
        (0, milli, micro) => format!("took ms/{milli}.{micro:03}"),
        (whole, milli, micro) => format!("took s/{whole}.{milli:03}.{micro:03}"),
    };
    let report = Noun::from(&*report);
    log(&match clue.as_cell() {
        None => Noun::cell(0, report),
        Some((priority, caption)) => {
            let separator = Noun::list(b": ".map(|byte| u64::from(byte).into()));
            let style = Noun::tuple([separator, Noun::NULL, Noun::NULL]);
            let items = Noun::list([caption.clone(), report]);
            Noun::tuple([priority.clone(), "rose".into(), style, items])
        }
    });
}

/// Does `work`, with `handler` answering each Nock 12 that it runs on this thread, at any depth.
/// Any error of the handler ends the run that asked.
pub fn with_scry_handler<T>(handler: ScryHandler, work: impl FnOnce() -> T) -> T {
    struct Withdraw;
    impl Drop for Withdraw {
        fn drop(&mut self) {
            SCRY_HANDLERS.with_borrow_mut(Vec::pop);
        }
    }
    SCRY_HANDLERS.with_borrow_mut(|handlers| handlers.push(handler));
    let _withdraw = Withdraw;
    work()
}

/// Asks the innermost handler, whose own scries go to the one outside it.
pub(crate) fn scry(reference: &Noun, path: &Noun) -> Result<Noun, Error> {
    struct SetAside(ScryHandler);
    impl Drop for SetAside {
        fn drop(&mut self) {
            SCRY_HANDLERS.with_borrow_mut(|handlers| handlers.push(self.0.clone()));
        }
    }
    memo::note_scry();
    let Some(handler) = SCRY_HANDLERS.with_borrow_mut(Vec::pop) else {
        return Err(Error::Scry {
            reference: reference.clone(),
            path: path.clone(),
        });
    };
    SetAside(handler).0(reference, path)
}
