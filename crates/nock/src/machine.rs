//! Runs register code, on a stack of its own.

use std::cell::Cell;
use std::mem::{self, size_of};
use std::rc::Rc;

use noun::Noun;
use noun::limits::{self, Stop};

use crate::code::{Code, Job, LastCallee, Op, Operand};
use crate::jets::{MOST_ARGUMENTS, Refusal};
use crate::{Error, axis, cache, host, memo};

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

    /// Runs `code` from `at` until other code must run.
    #[inline(always)]
    fn execute(&mut self, code: &Code, at: &mut Position) -> Fallible<Transfer> {
        let mut next = at.next as usize;
        let mut registers = &mut self.registers[at.base as usize..];
        // Only an error or a call needs `at` to be up to date.
        macro_rules! attempt {
            ($result:expr) => {
                match $result {
                    Ok(value) => value,
                    Err(error) => {
                        at.next = next as u32;
                        return Err(error);
                    }
                }
            };
        }
        macro_rules! read {
            ($operand:expr) => {
                attempt!($operand.read(registers).ok_or_else(crash))
            };
        }
        macro_rules! branch {
            ($branch:expr, $answer:expr) => {
                if ($answer) == $branch.when {
                    next = $branch.target as usize;
                }
            };
        }
        macro_rules! arithmetic {
            ($to:expr, $a:expr, $b:expr, $jet:expr, $on_words:expr) => {{
                let (a, b) = (read!($a), read!($b));
                let words = a.as_direct().zip(b.as_direct());
                registers[*$to as usize] = match words.and_then(|(a, b)| $on_words(a, b)) {
                    Some(word) => Noun::from(word),
                    None => attempt!($jet.call_on_pair(a, b)),
                };
            }};
        }
        loop {
            let op = &code.ops[next];
            next += 1;
            match op {
                Op::Check(part) => _ = read!(part),
                Op::Copy { to, from } => registers[*to as usize] = read!(from).clone(),
                Op::Cons { to, head, tail } => {
                    registers[*to as usize] = Noun::cell(read!(head), read!(tail));
                }
                Op::Increment { to, of } => {
                    let of = read!(of);
                    registers[*to as usize] = match of.as_direct() {
                        Some(word) => Noun::from(word + 1),
                        None => attempt!(increment(of)),
                    };
                }
                Op::IsCell { to, of } => registers[*to as usize] = read!(of).is_cell().into(),
                Op::Equal { to, a, b } => registers[*to as usize] = (read!(a) == read!(b)).into(),

                Op::Jump(target) => next = *target as usize,
                Op::IfYes { branch, test } => branch!(branch, attempt!(loobean(read!(test)))),
                Op::IfCell { branch, test } => branch!(branch, read!(test).is_cell()),
                Op::IfEqual { branch, a, b } => branch!(branch, read!(a) == read!(b)),
                Op::IfOrdered {
                    answers,
                    branch,
                    a,
                    b,
                    jet,
                } => {
                    let (a, b) = (read!(a), read!(b));
                    let answer = match a.as_direct().zip(b.as_direct()) {
                        Some((a, b)) => answers[usize::from(a >= b) + usize::from(a > b)],
                        None => attempt!(loobean(&attempt!(jet.call_on_pair(a, b)))),
                    };
                    branch!(branch, answer);
                }

                Op::Add { to, a, b, jet } => arithmetic!(to, a, b, jet, u64::checked_add),
                Op::Subtract { to, a, b, jet } => arithmetic!(to, a, b, jet, u64::checked_sub),
                Op::Words {
                    to,
                    a,
                    b,
                    jet,
                    apply,
                } => arithmetic!(to, a, b, jet, apply),
                Op::Jet { to, arguments, jet } => {
                    let mut values = [&code.formula; MOST_ARGUMENTS];
                    for (value, argument) in values.iter_mut().zip(arguments) {
                        *value = read!(argument);
                    }
                    registers[*to as usize] = attempt!(jet.call(&values[..arguments.len()]));
                }

                Op::Call {
                    to,
                    subject,
                    formula,
                    last,
                } => {
                    let subject = read!(subject).clone();
                    let callee = cache::code_for(&subject, read!(formula), last);
                    registers[*to as usize] = subject;
                    at.next = next as u32;
                    self.suspend(at, *to)?;
                    return Ok(Transfer::Enter(callee));
                }
                Op::TailCall {
                    used,
                    subject,
                    formula,
                    last,
                    site,
                } => {
                    let subject = read!(subject).clone();
                    let callee = cache::code_for(&subject, read!(formula), last);
                    keep_only(subject, &mut registers[..*used as usize]);
                    (at.next, at.site) = (0, site.unwrap_or(at.site));
                    return Ok(Transfer::Enter(callee));
                }
                Op::Recurse { to, variables } => {
                    attempt!(limits::check().map_err(stopped));
                    let (base, to) = (at.base as usize, *to as usize);
                    self.make_room(base + to + code.registers)?;
                    registers = &mut self.registers[base..];
                    registers[to] = registers[0].clone();
                    for (index, variable) in variables.iter().enumerate() {
                        registers[to + 1 + index] = read!(variable).clone();
                    }
                    at.next = mem::take(&mut next) as u32;
                    self.suspend(at, to as u32)?;
                    registers = &mut self.registers[base + to..];
                }
                Op::Repeat { changes } => {
                    attempt!(limits::check().map_err(stopped));
                    for (variable, value) in changes {
                        registers[*variable as usize] = read!(value).clone();
                    }
                    next = 0;
                }
                Op::Return { used, product } => {
                    keep_only(read!(product).clone(), &mut registers[..*used as usize]);
                    if let Some(transfer) = self.leave(at) {
                        return Ok(transfer);
                    }
                    next = at.next as usize;
                    registers = &mut self.registers[at.base as usize..];
                }

                Op::Recall {
                    to,
                    found,
                    subject,
                    formula,
                } => {
                    if let Some(product) = memo::recall(read!(subject), formula) {
                        registers[*to as usize] = product;
                        next = *found as usize;
                    }
                }
                Op::Remember {
                    subject,
                    product,
                    formula,
                } => {
                    memo::remember(read!(subject), formula, read!(product));
                }
                Op::Rare { to, job, a, b } => {
                    registers[*to as usize] = attempt!(perform(job, a, b, registers));
                }
                Op::Crash => attempt!(Err(crash())),
            }
        }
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

/// Leaves `noun` in the first register, and lets go of what the others hold.
#[inline(always)]
fn keep_only(noun: Noun, registers: &mut [Noun]) {
    if let [first, others @ ..] = registers {
        *first = noun;
        for register in others {
            *register = Noun::NULL;
        }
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

#[inline(always)]
fn loobean(noun: &Noun) -> Fallible<bool> {
    match noun.as_direct() {
        Some(answer @ (0 | 1)) => Ok(answer == 0),
        _ => Err(crash()),
    }
}

#[inline(never)]
fn increment(noun: &Noun) -> Fallible<Noun> {
    let mut words = [&noun.as_atom().ok_or_else(crash)?.words()[..], &[0]].concat();
    for word in &mut words {
        *word = word.wrapping_add(1);
        if *word != 0 {
            break;
        }
    }
    Ok(noun::Atom::from_words(words).into())
}

#[inline(never)]
fn perform(job: &Job, a: &Operand, b: &Operand, registers: &[Noun]) -> Fallible<Noun> {
    let (a, b) = a.read(registers).zip(b.read(registers)).ok_or_else(crash)?;
    match job {
        Job::Native(native) => Ok(native(a)?),
        Job::MissingNative(name) => {
            Err(Error::mean(Noun::from(&*format!("no native {}", name.text()))).into())
        }
        Job::Log => {
            host::log(a);
            Ok(Noun::NULL)
        }
        Job::Scry => Ok(host::scry(a, b)?),
        Job::Slot(axis) => a.slot(axis).cloned().ok_or_else(crash),
        Job::Edit(axis) => axis::edit(a.clone(), axis, b.clone()).ok_or_else(crash),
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
