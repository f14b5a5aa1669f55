//! The machine that runs register code: how a run begins and ends, and how a crash is explained.

mod calls;
mod cursor;
mod execute;
mod jobs;
mod prepared;
mod stack;

use std::cell::Cell;
use std::rc::Rc;

use noun::Noun;
use noun::limits::{self, Stop};

use crate::code::{Code, Op};
use crate::{Error, cache, memo};
use cursor::Cursor;
pub(crate) use prepared::Prepared;
use stack::{Frame, Stack};

thread_local! {
    static MACHINES: Cell<usize> = const { Cell::new(0) };
}

/// Errors are boxed inside the machine, so that its results fit in the processor's registers.
type Fallible<T> = Result<T, Box<Error>>;

pub(crate) struct Machine(Stack);

impl Drop for Machine {
    fn drop(&mut self) {
        MACHINES.set(MACHINES.get() - 1);
        if MACHINES.get() == 0 {
            memo::clear();
            cache::release_data();
            noun::forget_comparisons();
        }
    }
}

impl Machine {
    pub(crate) fn new() -> Machine {
        MACHINES.set(MACHINES.get() + 1);
        Machine(Stack::default())
    }

    pub(crate) fn run(&mut self, subject: Noun, formula: &Noun) -> Result<Noun, Error> {
        limits::descend(|| {
            let code = cache::versions_of(formula).choose(&subject, None);
            self.run_code(subject, code)
        })
    }

    /// Calls a gate on a sample. `kept` is the code that served an earlier call of the same gate.
    pub(crate) fn call(
        &mut self,
        gate: &Noun,
        sample: Noun,
        kept: &mut Option<Prepared>,
    ) -> Result<Noun, Error> {
        limits::descend(|| {
            if let Some(prepared) = kept {
                let frame = self.0.bottom(prepared.code.size)?;
                if prepared.hand_over(&sample, frame).is_some() {
                    drop(sample);
                    return self.start(prepared.code.clone(), frame);
                }
            }
            let [battery, _, context] = gate.as_tuple().ok_or_else(Error::crash)?;
            let core = Noun::cell(battery, Noun::cell(sample, context));
            let versions = cache::versions_of(battery);
            let code = versions.choose(&core, None);
            if !Rc::ptr_eq(&code, &versions.plain) {
                *kept = Prepared::new(&code, gate);
            }
            self.run_code(core, code)
        })
    }

    /// Like `run`, on code in which no jet stands for the whole formula unless it takes the subject.
    pub(crate) fn run_plainly(&mut self, subject: Noun, formula: &Noun) -> Result<Noun, Error> {
        limits::descend(|| self.run_code(subject, cache::versions_of(formula).plain.clone()))
    }

    fn run_code(&mut self, subject: Noun, code: Rc<Code>) -> Result<Noun, Error> {
        let frame = self.0.bottom(code.size)?;
        calls::hand_over(subject, &code, frame);
        self.start(code, frame)
    }

    /// Runs code whose parameters are in the first frame.
    #[inline]
    fn start(&mut self, code: Rc<Code>, frame: Frame) -> Result<Noun, Error> {
        // The first call returns to something that is not a landing.
        let end = [Op::Crash];
        let start = Cursor::start(&code.ops);
        frame.open(Cursor::start(&end), Some(code));
        execute::execute(&mut self.0, frame, start).map_err(|(error, frame, at)| {
            let error = unwind(*error, frame, at);
            self.0 = Stack::default();
            if error == Error::Stop(Stop::Memory) {
                cache::clear();
            }
            error
        })
    }
}

/// Abandons every call, adding to a crash what each had in force. The innermost had got to `at`.
#[cold]
fn unwind(mut error: Error, mut frame: Frame, mut at: Cursor) -> Error {
    loop {
        // Calls of the same code leave it to the first of them to hold it.
        let mut holder = frame;
        let code = loop {
            match holder.replace_code(None) {
                Some(code) => break code,
                None => holder = holder.caller().expect("the first call holds its code").0,
            }
        };
        loop {
            if let Error::Crash(crash) = &mut error {
                let read = |slot| frame.get(slot).clone();
                code.places.explain(at.index_in(&code), &read, crash);
                crash.site = crash.site.or(frame.mark());
                if let Err(stop) = limits::check() {
                    error = stop.into();
                }
            }
            let was_holder = frame == holder;
            match frame.caller() {
                Some(caller) => (frame, at) = caller,
                None => return error,
            }
            if was_holder {
                break;
            }
        }
    }
}

#[cold]
#[inline(never)]
fn crash() -> Box<Error> {
    Box::new(Error::crash())
}

#[cold]
#[inline(never)]
fn stopped(stop: Stop) -> Box<Error> {
    Box::new(stop.into())
}
