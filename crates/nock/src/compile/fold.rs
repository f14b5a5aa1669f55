//! Works out a call ahead of time, when all of its subject is known and the work is short and pure.
//!
//! Making a gate, or a parser out of parsers, is such work. What then calls it knows its battery.

use noun::Noun;

use super::hints::has_effect;
use crate::{axis, jets, library};

/// The steps that one compilation may spend here, and that one call may.
pub(super) const FUEL: usize = 12_000;
const MOST_STEPS: usize = 4000;
const MOST_DEPTH: usize = 192;

/// Gives `None` for anything but a product, and leaves that to happen when the code runs.
pub(super) fn fold(subject: &Noun, formula: &Noun, fuel: &mut usize) -> Option<Noun> {
    let granted = MOST_STEPS.min(*fuel);
    let mut folder = Folder {
        steps: granted,
        depth: 0,
    };
    let product = folder.call(subject, formula);
    *fuel -= granted - folder.steps;
    product
}

struct Folder {
    steps: usize,
    depth: usize,
}

impl Folder {
    fn call(&mut self, subject: &Noun, formula: &Noun) -> Option<Noun> {
        // A jet may take any time, and its Hoon far more.
        jets::for_battery(formula)
            .is_empty()
            .then(|| self.run(subject, formula))?
    }

    fn run(&mut self, subject: &Noun, formula: &Noun) -> Option<Noun> {
        self.steps = self
            .steps
            .checked_sub(1)
            .filter(|_| self.depth < MOST_DEPTH)?;
        self.depth += 1;
        let product = self.apply_rule(subject, formula)?;
        self.depth -= 1;
        Some(product)
    }

    fn apply_rule(&mut self, subject: &Noun, formula: &Noun) -> Option<Noun> {
        let (rule, rest) = formula.as_cell()?;
        let mut run = |formula| self.run(subject, formula);
        match (rule.as_atom().map(|rule| rule.as_u64()), rest.as_cell()) {
            (None, _) => Some(Noun::cell(run(rule)?, run(rest)?)),
            (Some(Some(0)), _) => subject.slot(rest.as_atom()?).cloned(),
            (Some(Some(1)), _) => Some(rest.clone()),
            (Some(Some(3)), _) => Some(run(rest)?.is_cell().into()),
            (Some(Some(4)), _) => Some((run(rest)?.as_direct()? + 1).into()),
            (Some(rule), pair) => self.apply_to_pair(subject, rule?, pair?),
        }
    }

    fn apply_to_pair(&mut self, subject: &Noun, rule: u64, (b, c): (&Noun, &Noun)) -> Option<Noun> {
        let mut run = |formula| self.run(subject, formula);
        match rule {
            2 => {
                let (subject, formula) = (run(b)?, run(c)?);
                self.call(&subject, &formula)
            }
            5 => Some((run(b)? == run(c)?).into()),
            6 => {
                let arms: [&Noun; 2] = c.as_tuple()?;
                let answer = usize::try_from(run(b)?.as_u64()?).ok()?;
                run(arms.get(answer)?)
            }
            7 => run(b).and_then(|subject| self.run(&subject, c)),
            8 => run(b).and_then(|pushed| self.run(&Noun::cell(pushed, subject), c)),
            9 => {
                let (axis, core) = (b.as_u64()?, run(c)?);
                library::product(&core, axis).or_else(|| self.call(&core, core.at(axis)?))
            }
            10 => axis::edit(run(c)?, b.head()?.as_atom()?, run(b.tail()?)?),
            11 if !has_effect(b.head().unwrap_or(b).as_atom()?) => {
                if let Some(clue) = b.tail() {
                    run(clue)?;
                }
                run(c)
            }
            _ => None,
        }
    }
}
