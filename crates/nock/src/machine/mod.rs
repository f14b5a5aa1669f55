//! The machine that runs register code: its stack of calls, and how it enters and leaves them.

mod execute;

use std::cell::Cell;
use std::mem::{self, size_of};
use std::rc::Rc;

use noun::Noun;
use noun::limits::{self, Stop};

use crate::code::{Code, LastCallee};
use crate::jets::Refusal;
use crate::{Error, cache, memo};

/// The most calls that may be waiting, and the most registers that they may hold.
const MOST_FRAMES: usize = 1 << 24;
const MOST_REGISTERS: usize = 1 << 26;

/// Stands for no site in `Position::site`, which is too hot to be an `Option`.
const NO_SITE: u64 = u64::MAX;

thread_local! {
    static MACHINES: Cell<usize> = const { Cell::new(0) };
}

/// Errors are boxed inside the machine, so that its results fit in the processor's registers.
type Fallible<T> = Result<T, Box<Error>>;

/// How far a call has got.
#[derive(Clone, Copy)]
struct Position {
    /// The operation after the one that is running.
    next: u32,
    /// Where the call's registers begin.
    base: u32,
    /// The latest marked formula that made a tail call on the way here.
    site: u64,
}

/// A call that waits for another.
struct Frame {
    /// `None` while the call that it waits for is running the same code.
    code: Option<Rc<Code>>,
    position: Position,
}

/// What ends a stretch of work within one piece of code.
enum Transfer {
    Enter(Rc<Code>),
    Resume(Rc<Code>),
    Finish,
}

pub(crate) struct Machine {
    /// A register that is not in use may hold a stale noun: writing to one always drops what it held.
    registers: Vec<Noun>,
    frames: Vec<Frame>,
    last: LastCallee,
}

impl Drop for Machine {
    fn drop(&mut self) {
        MACHINES.set(MACHINES.get() - 1);
        if MACHINES.get() == 0 {
            memo::clear();
            noun::forget_comparisons();
        }
    }
}

impl Machine {
    pub(crate) fn new() -> Machine {
        MACHINES.set(MACHINES.get() + 1);
        Machine {
            registers: vec![Noun::NULL; 16],
            frames: Vec::new(),
            last: LastCallee::default(),
        }
    }

    pub(crate) fn run(&mut self, subject: Noun, formula: &Noun) -> Result<Noun, Error> {
        limits::descend(|| {
            let mut code = cache::code_for(&subject, formula, &self.last);
            let mut position = Position {
                next: 0,
                base: 0,
                site: NO_SITE,
            };
            self.registers[0] = subject;
            match self.drive(&mut code, &mut position) {
                Ok(()) => Ok(mem::take(&mut self.registers[0])),
                Err(error) => Err(self.unwind(*error, code, position)),
            }
        })
    }

    /// Runs until the first call returns. After an error, `code` and `at` say where it happened.
    fn drive(&mut self, code: &mut Rc<Code>, at: &mut Position) -> Fallible<()> {
        let mut entering = true;
        loop {
            let transfer = if entering && self.enter(code, at.base as usize)? {
                self.leave(at)
                    .unwrap_or_else(|| Transfer::Resume(code.clone()))
            } else {
                self.execute(code, at)?
            };
            entering = !matches!(transfer, Transfer::Resume(_));
            match transfer {
                Transfer::Enter(callee) => {
                    let left = mem::replace(code, callee);
                    if let Some(frame) = self.frames.last_mut() {
                        frame.code.get_or_insert(left);
                    }
                }
                Transfer::Resume(caller) => *code = caller,
                Transfer::Finish => return Ok(()),
            }
        }
    }

    /// Prepares the registers for `code`, or runs its jet. Says whether a jet gave the product.
    #[inline(always)]
    fn enter(&mut self, code: &Code, base: usize) -> Fallible<bool> {
        limits::check().map_err(stopped)?;
        for jet in &code.jets {
            match jet.try_on(&self.registers[base]) {
                Ok(product) => {
                    self.registers[base] = product;
                    return Ok(true);
                }
                Err(Refusal::Failed(error)) => return Err(error),
                Err(Refusal::Declined) => {}
            }
        }
        self.make_room(base + code.registers)?;
        for (index, (_, path)) in code.variables.iter().enumerate() {
            let value = path
                .follow(&self.registers[base])
                .ok_or_else(crash)?
                .clone();
            self.registers[base + 1 + index] = value;
        }
        Ok(false)
    }

    /// Goes back to the waiting call. Gives `None` if that runs the same code.
    #[inline(always)]
    fn leave(&mut self, at: &mut Position) -> Option<Transfer> {
        let Some(frame) = self.frames.pop() else {
            return Some(Transfer::Finish);
        };
        *at = frame.position;
        frame.code.map(Transfer::Resume)
    }

    /// Makes the current call wait, for one whose registers begin `offset` further on.
    #[inline(always)]
    fn suspend(&mut self, at: &mut Position, offset: u32) -> Fallible<()> {
        if self.frames.len() == self.frames.capacity() {
            let wanted = self.frames.len() + 1;
            grow(&mut self.frames, wanted, MOST_FRAMES)?;
        }
        self.frames.push(Frame {
            code: None,
            position: *at,
        });
        *at = Position {
            next: 0,
            base: at.base + offset,
            site: NO_SITE,
        };
        Ok(())
    }

    #[inline(always)]
    fn make_room(&mut self, registers: usize) -> Fallible<()> {
        if registers > self.registers.len() {
            self.add_registers(registers)
        } else {
            Ok(())
        }
    }

    #[cold]
    fn add_registers(&mut self, registers: usize) -> Fallible<()> {
        let registers = registers + registers.min(4096);
        if registers > self.registers.capacity() {
            grow(&mut self.registers, registers, MOST_REGISTERS)?;
        }
        self.registers.resize(registers, Noun::NULL);
        Ok(())
    }

    /// Abandons every call, adding to a crash what each had in force.
    #[cold]
    fn unwind(&mut self, mut error: Error, mut code: Rc<Code>, mut at: Position) -> Error {
        while let Error::Crash(crash) = &mut error {
            // A jet crashes before the first operation of its code.
            if let Some(index) = at.next.checked_sub(1) {
                code.places
                    .explain(index as usize, &self.registers[at.base as usize..], crash);
            }
            crash.site = crash.site.or((at.site != NO_SITE).then_some(at.site));
            let Some(frame) = self.frames.pop() else {
                break;
            };
            (code, at) = (frame.code.unwrap_or(code), frame.position);
            if let Err(stop) = limits::check() {
                error = stop.into();
            }
        }
        if error == Error::Stop(Stop::Memory) {
            cache::clear();
        }
        self.frames = Vec::new();
        self.registers = vec![Noun::NULL];
        error
    }
}

#[cold]
fn grow<T>(stack: &mut Vec<T>, wanted: usize, most: usize) -> Fallible<()> {
    if wanted > most {
        return Err(stopped(Stop::Depth));
    }
    let more = wanted.next_power_of_two().max(16) - stack.len();
    limits::reserve(more * size_of::<T>()).map_err(stopped)?;
    stack
        .try_reserve_exact(more)
        .map_err(|_| stopped(Stop::Memory))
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
