//! A gate's code, with the way to its parameters, so that calling it again needs no core.

use std::rc::Rc;

use noun::Noun;

use super::stack::Frame;
use crate::axis::{Path, within};
use crate::code::Code;
use crate::operand::Slot;

const SAMPLE: u64 = 6;

pub(crate) struct Prepared {
    pub(super) code: Rc<Code>,
    parameters: Vec<Parameter>,
    /// The other parts that the sample must have.
    present: Vec<Path>,
}

enum Parameter {
    InSample(Path),
    Constant(Noun),
    /// The payload or the whole core, which the code reads as one noun.
    Around {
        battery: Option<Noun>,
        context: Noun,
    },
}

impl Prepared {
    /// For code that has accepted this gate with some sample, unless it guesses at that sample.
    pub(super) fn new(code: &Rc<Code>, gate: &Noun) -> Option<Prepared> {
        let terms = &code.terms;
        let is_fixed = |axis| within(2, axis).or(within(7, axis)).is_some();
        let in_sample = |&axis: &u64| within(SAMPLE, axis).map(Path::to);
        let parameters = terms.parameters.iter().map(|axis| match in_sample(axis) {
            Some(path) => Some(Parameter::InSample(path)),
            None if is_fixed(*axis) => gate.at(*axis).cloned().map(Parameter::Constant),
            None => Some(Parameter::Around {
                battery: gate.head().filter(|_| *axis == 1).cloned(),
                context: gate.at(7)?.clone(),
            }),
        });
        let lasts = terms.guards.iter().all(|guard| is_fixed(guard.axis));
        Some(Prepared {
            code: lasts.then(|| code.clone())?,
            parameters: parameters.collect::<Option<_>>()?,
            present: terms.present.iter().filter_map(in_sample).collect(),
        })
    }

    /// Fills a new frame, or leaves it empty if the sample lacks a part.
    #[inline(always)]
    pub(super) fn hand_over(&self, sample: &Noun, mut frame: Frame) -> Option<()> {
        (self.present.iter()).try_for_each(|path| path.follow(sample).map(drop))?;
        for (pair, parameter) in self.parameters.iter().enumerate() {
            let value = match parameter {
                Parameter::InSample(path) => path.follow(sample).cloned(),
                Parameter::Constant(noun) => Some(noun.clone()),
                Parameter::Around { battery, context } => {
                    let payload = Noun::cell(sample, context);
                    Some(
                        battery
                            .iter()
                            .fold(payload, |payload, battery| Noun::cell(battery, payload)),
                    )
                }
            };
            let Some(value) = value else {
                frame.release(0, pair);
                return None;
            };
            frame.fill(Slot::owned(pair), value);
        }
        Some(())
    }
}
