//! Constant folding for `^~`: runs a formula on what the subject's type says of it (`+musk`).

use noun::limits::{check, descend};
use noun::{Atom, Noun};

use super::partial::Partial;
use crate::formula::{Turns, argument_of, constant, op2, slot, turns};
use crate::{Builder, Error, Result, Type};

/// Why a run gave no value.
enum Halt {
    /// The formula crashes; that is left for run time.
    Crash,
    Build(Error),
}

impl<E: Into<Error>> From<E> for Halt {
    fn from(error: E) -> Halt {
        Halt::Build(error.into())
    }
}

type Run<T = Partial> = std::result::Result<T, Halt>;

fn cell(noun: &Noun) -> Run<(&Noun, &Noun)> {
    noun.as_cell().ok_or(Halt::Crash)
}

fn path(axis: &Noun) -> Run<Turns> {
    axis.as_atom()
        .filter(|axis| !axis.is_zero())
        .map(turns)
        .ok_or(Halt::Crash)
}

/// Leaves a run on known nouns to the evaluator, with its jets.
fn evaluate(subject: Noun, formula: &Noun) -> Run {
    match nock::run(subject, formula) {
        Ok(value) => Ok(Partial::Known(value)),
        Err(nock::Error::Stop(stop)) => Err(stop.into()),
        Err(_) => Err(Halt::Crash),
    }
}

/// A rule's product, or the tail call that gives it.
enum Next {
    Value(Partial),
    Call(Partial, Noun),
}

impl Builder {
    /// A constant for the formula's product if that is known, else the formula.
    pub(super) fn fold(&mut self, subject: &Type, formula: Noun) -> Result<Noun> {
        if argument_of(1, &formula).is_some() {
            return Ok(formula);
        }
        match self.run_partly(Partial::Of(subject.clone()), &formula) {
            Ok(product) => Ok(self.whole(&product, true)?.map_or(formula, constant)),
            Err(Halt::Crash) => Ok(formula),
            Err(Halt::Build(error)) => Err(error),
        }
    }

    fn run_partly(&mut self, subject: Partial, formula: &Noun) -> Run {
        descend(|| {
            let mut next = self.step(&subject, formula)?;
            loop {
                check()?;
                match next {
                    Next::Value(product) => return Ok(product),
                    Next::Call(subject, formula) => next = self.step(&subject, &formula)?,
                }
            }
        })
    }

    fn known(&mut self, subject: &Partial, formula: &Noun) -> Run<Option<Noun>> {
        let product = self.run_partly(subject.clone(), formula)?;
        Ok(self.whole(&product, true)?)
    }

    fn step(&mut self, subject: &Partial, formula: &Noun) -> Run<Next> {
        const UNKNOWN: Run<Next> = Ok(Next::Value(Partial::Unknown));
        let (code, rest) = cell(formula)?;
        let mut run = |formula| self.run_partly(subject.clone(), formula);
        let product = match code.as_u64() {
            _ if code.is_cell() => Partial::cell(run(code)?, run(rest)?),
            Some(0) => self.fragment(subject.clone(), &path(rest)?)?,
            Some(1) => Partial::Known(rest.clone()),
            Some(2) => {
                let (operand, code) = cell(rest)?;
                let Some(code) = self.known(subject, code)? else {
                    return UNKNOWN;
                };
                return Ok(Next::Call(self.run_partly(subject.clone(), operand)?, code));
            }
            Some(code @ (3 | 4)) => {
                let Some(operand) = self.known(subject, rest)? else {
                    return UNKNOWN;
                };
                evaluate(Noun::NULL, &op2(code, 1u64, operand))?
            }
            Some(5) => {
                let (left, right) = cell(rest)?;
                let Some(left) = self.known(subject, left)? else {
                    return UNKNOWN;
                };
                let Some(right) = self.known(subject, right)? else {
                    return UNKNOWN;
                };
                Partial::Known((left == right).into())
            }
            Some(6) => {
                let [test, yes, no] = rest.as_tuple().ok_or(Halt::Crash)?;
                let Some(test) = self.known(subject, test)? else {
                    return UNKNOWN;
                };
                return match test.as_u64() {
                    Some(0) => Ok(Next::Call(subject.clone(), yes.clone())),
                    Some(1) => Ok(Next::Call(subject.clone(), no.clone())),
                    _ => Err(Halt::Crash),
                };
            }
            Some(7) => {
                return cell(rest)
                    .and_then(|(first, then)| Ok(Next::Call(run(first)?, then.clone())));
            }
            Some(8) => {
                let (pushed, then) = cell(rest)?;
                return Ok(Next::Call(
                    Partial::cell(run(pushed)?, subject.clone()),
                    then.clone(),
                ));
            }
            Some(9) => {
                let (axis, core) = cell(rest)?;
                let core = run(core)?;
                if let Some(core) = self.whole(&core, false)? {
                    return evaluate(core, &op2(9, axis, slot(&Atom::small(1)))).map(Next::Value);
                }
                let arm = self.fragment(core.clone(), &path(axis)?)?;
                return self
                    .whole(&arm, true)?
                    .map_or(UNKNOWN, |arm| Ok(Next::Call(core, arm)));
            }
            Some(10) => {
                let (edit, target) = cell(rest)?;
                let (axis, value) = cell(edit)?;
                let (target, value) = (run(target)?, run(value)?);
                self.replace(target, &path(axis)?, value)?
            }
            Some(11) => {
                let (hint, body) = cell(rest)?;
                hint.tail().map(run).transpose()?;
                return Ok(Next::Call(subject.clone(), body.clone()));
            }
            _ => return Err(Halt::Crash),
        };
        Ok(Next::Value(product))
    }

    fn fragment(&mut self, whole: Partial, turns: &[bool]) -> Run {
        turns.iter().try_fold(whole, |whole, &to_tail| {
            let (head, tail) = self.split(&whole)?.ok_or(Halt::Crash)?;
            Ok(if to_tail { tail } else { head })
        })
    }

    fn replace(&mut self, whole: Partial, turns: &[bool], value: Partial) -> Run {
        let Some((&to_tail, turns)) = turns.split_first() else {
            return Ok(value);
        };
        let (head, tail) = self.split(&whole)?.ok_or(Halt::Crash)?;
        descend(|| match to_tail {
            true => Ok(Partial::cell(head, self.replace(tail, turns, value)?)),
            false => Ok(Partial::cell(self.replace(head, turns, value)?, tail)),
        })
    }
}
