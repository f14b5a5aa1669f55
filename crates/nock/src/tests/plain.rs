//! Nock by the book, with the hints that leave a trace or a log.

use noun::{Atom, Noun, UBig};

use super::gates;
use crate::{Crash, Error, marks};

#[derive(Default)]
pub(super) struct Plain {
    steps: usize,
    trace: Vec<(Atom, Noun)>,
    site: Option<u64>,
    log: Vec<Noun>,
}

const MOST_STEPS: usize = 5000;

fn edit(axis: u64, new: Noun, target: &Noun) -> Option<Noun> {
    match axis {
        0 => None,
        1 => Some(new),
        _ if axis.is_multiple_of(2) => {
            edit(axis / 2, Noun::cell(new, target.at(axis + 1)?), target)
        }
        _ => edit(axis / 2, Noun::cell(target.at(axis - 1)?, new), target),
    }
}

impl Plain {
    /// The result and the log, unless they take too long.
    pub(super) fn outcome(
        subject: &Noun,
        formula: &Noun,
    ) -> Option<(Result<Noun, Error>, Vec<Noun>)> {
        let mut plain = Plain::default();
        let product = plain.run(subject, formula);
        let Plain {
            steps,
            trace,
            site,
            log,
        } = plain;
        (steps <= MOST_STEPS).then(|| (product.ok_or(Error::Crash(Crash { trace, site })), log))
    }

    fn run(&mut self, subject: &Noun, formula: &Noun) -> Option<Noun> {
        self.steps += 1;
        if self.steps > MOST_STEPS {
            return None;
        }
        let product = noun::limits::with_stack(|| self.step(subject, formula));
        if product.is_none() {
            self.site = self.site.or(marks::site_of(formula));
        }
        product
    }

    fn step(&mut self, a: &Noun, formula: &Noun) -> Option<Noun> {
        let (rule, rest) = formula.as_cell()?;
        if rule.is_cell() {
            return Some(Noun::cell(self.run(a, rule)?, self.run(a, rest)?));
        }
        match (rule.as_u64()?, rest.as_cell()) {
            (0, _) => a.slot(rest.as_atom()?).cloned(),
            (1, _) => Some(rest.clone()),
            (2, Some((b, c))) => {
                let (subject, formula) = (self.run(a, b)?, self.run(a, c)?);
                self.run(&subject, &formula)
            }
            (3, _) => Some(self.run(a, rest)?.is_cell().into()),
            (4, _) => Some((self.run(a, rest)?.as_atom()?.to_ubig() + UBig::from(1_u8)).into()),
            (5, Some((b, c))) => Some((self.run(a, b)? == self.run(a, c)?).into()),
            (6, Some((test, arms))) => {
                let (yes, no) = arms.as_cell()?;
                match self.run(a, test)?.as_u64()? {
                    0 => self.run(a, yes),
                    1 => self.run(a, no),
                    _ => None,
                }
            }
            (7, Some((b, c))) => self.run(a, b).and_then(|subject| self.run(&subject, c)),
            (8, Some((b, c))) => self
                .run(a, b)
                .and_then(|new| self.run(&Noun::cell(new, a), c)),
            (9, Some((axis, c))) => {
                let (axis, core) = (axis.as_atom()?, self.run(a, c)?);
                self.run(&core, core.slot(axis)?)
            }
            (10, Some((change, d))) => {
                let axis = change.head()?.as_u64().filter(|&axis| axis > 0)?;
                let target = self.run(a, d)?;
                edit(axis, self.run(a, change.tail()?)?, &target)
            }
            (11, Some((hint, body))) => {
                let Some((tag, clue)) = hint.as_cell() else {
                    return gates::product(hint, a).or_else(|| self.run(a, body));
                };
                let (tag, clue) = (tag.as_atom()?, self.run(a, clue)?);
                if *tag == Atom::from("slog") {
                    self.log.extend(clue.tail().cloned());
                }
                if *tag != Atom::from("mean") {
                    return self.run(a, body);
                }
                self.trace.insert(0, (tag.clone(), clue));
                let product = self.run(a, body)?;
                self.trace.remove(0);
                Some(product)
            }
            _ => None,
        }
    }
}
