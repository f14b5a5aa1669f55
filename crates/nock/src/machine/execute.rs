//! What each operation does.

use std::mem;

use noun::{Noun, limits};

use super::{Fallible, Machine, Position, Transfer, crash, stopped};
use crate::code::{Code, Job, Op};
use crate::jets::{MOST_ARGUMENTS, Registered, Update};
use crate::operand::Operand;
use crate::{Error, axis, cache, host, memo};

impl Machine {
    /// Runs `code` from `at` until other code must run.
    #[inline(always)]
    pub(super) fn execute(&mut self, code: &Code, at: &mut Position) -> Fallible<Transfer> {
        let (ops, mut next) = (&*code.ops, at.next as usize);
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
        macro_rules! own {
            ($operand:expr) => {
                attempt!($operand.own(registers).ok_or_else(crash))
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
            let op = &ops[next];
            next += 1;
            match op {
                Op::Check(part) => _ = read!(part),
                Op::Copy { to, from } => registers[*to as usize] = own!(from),
                Op::Cons { to, head, tail } => {
                    registers[*to as usize] = Noun::cell(own!(head), own!(tail));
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

                Op::Update {
                    to,
                    arguments,
                    jet,
                    update,
                } => {
                    registers[*to as usize] =
                        attempt!(run_update(*update, jet, arguments, registers));
                }

                Op::Call {
                    to,
                    subject,
                    formula,
                    last,
                } => {
                    let subject = own!(subject);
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
                    let subject = own!(subject);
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
                        registers[to + 1 + index] = own!(variable);
                    }
                    at.next = mem::take(&mut next) as u32;
                    self.suspend(at, to as u32)?;
                    registers = &mut self.registers[base + to..];
                }
                Op::Repeat { changes } => {
                    attempt!(limits::check().map_err(stopped));
                    for (variable, value) in changes {
                        registers[*variable as usize] = own!(value);
                    }
                    next = 0;
                }
                Op::Return { used, product } => {
                    keep_only(own!(product), &mut registers[..*used as usize]);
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
fn run_update(
    update: Update,
    jet: &Registered,
    arguments: &[Operand],
    registers: &mut [Noun],
) -> Fallible<Noun> {
    let mut changed = arguments[0].own(registers).ok_or_else(crash)?;
    let mut values = [jet.battery(); MOST_ARGUMENTS];
    for (value, argument) in values.iter_mut().zip(arguments).skip(1) {
        *value = argument.read(registers).ok_or_else(crash)?;
    }
    if update(&mut changed, &values[1..arguments.len()]) {
        return Ok(changed);
    }
    values[0] = &changed;
    jet.call(&values[..arguments.len()])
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
        Job::ReadStopwatch => Ok(host::microseconds().unwrap_or(0).into()),
        Job::LogTime => {
            host::log_time(a, b);
            Ok(Noun::NULL)
        }
        Job::Scry => Ok(host::scry(a, b)?),
        Job::Slot(axis) => a.slot(axis).cloned().ok_or_else(crash),
        Job::Edit(axis) => axis::edit(a.clone(), axis, b.clone()).ok_or_else(crash),
    }
}
