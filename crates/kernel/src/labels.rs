//! Finds the cores that `%fast` hints label, as a runtime does: by watching them being made.
//!
//! A label is a core's name after those of its parents, as in `one/two/by/put`. The root's name,
//! which is `k` and a version of Hoon, is left off.

use builder::Vase;
use nock::Error;
use noun::limits::{Stop, descend};
use noun::{Atom, Noun};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::cores::{compile_text, layers};
use crate::jets;

#[derive(Default)]
pub(crate) struct Labels {
    by_battery: FxHashMap<Noun, String>,
    /// A gate for each label that has a jet.
    examples: Vec<(String, Noun)>,
    /// Cores whose arms may make more.
    waiting: Vec<Noun>,
    searched: FxHashSet<Noun>,
    /// Whether a piece of code holds a hint for a jet, however deeply quoted.
    promising: FxHashMap<Noun, bool>,
}

impl Labels {
    /// A list of `[label gate]`.
    pub(crate) fn into_examples(self) -> Noun {
        let pairs = self.examples.into_iter();
        Noun::list(pairs.map(|(label, gate)| Noun::cell(label.as_str(), gate)))
    }

    /// Runs each arm of the library that may lead to a jetted gate, and attaches the jets.
    pub(crate) fn search(&mut self, library: &Vase) -> Result<(), Stop> {
        // The innermost layer is taken first, since the arms of the others need its arithmetic.
        self.waiting = layers(&library.value).cloned().collect();
        while let Some(core) = self.waiting.pop() {
            let Some(battery) = core.head().filter(|&it| self.searched.insert(it.clone())) else {
                continue;
            };
            for arm in arms(battery) {
                if self.is_promising(arm)? {
                    self.follow(&core, arm)?;
                }
            }
        }
        match compile_text(&library.ty, jets::argon2::EXAMPLE) {
            Some((_, formula)) => self.follow(&library.value, &formula),
            None => Ok(()),
        }
    }

    /// An arm that crashes only has no jets.
    fn follow(&mut self, core: &Noun, arm: &Noun) -> Result<(), Stop> {
        match self.run(core.clone(), arm) {
            Ok(product) => self.waiting.push(product),
            Err(Error::Stop(stop)) => return Err(stop),
            Err(_) => {}
        }
        Ok(())
    }

    /// Runs a formula, noting each label on the way. Only the rules that lead to a hint are
    /// followed here: the evaluator has the rest.
    pub(crate) fn run(&mut self, subject: Noun, formula: &Noun) -> Result<Noun, Error> {
        descend(|| {
            let Some([rule, first, second]) = formula.as_tuple() else {
                return nock::run(subject, formula);
            };
            match rule.as_u64() {
                Some(6) => match (
                    nock::run(subject.clone(), first)?.as_u64(),
                    second.as_cell(),
                ) {
                    (Some(0), Some((yes, _))) => self.run(subject, yes),
                    (Some(1), Some((_, no))) => self.run(subject, no),
                    _ => Err(Error::crash()),
                },
                Some(7) => {
                    let subject = self.run(subject, first)?;
                    self.run(subject, second)
                }
                Some(8) => {
                    let pushed = self.run(subject.clone(), first)?;
                    self.run(Noun::cell(pushed, subject), second)
                }
                Some(9) => {
                    let core = self.run(subject, second)?;
                    let arm = first.as_atom().and_then(|axis| core.slot(axis));
                    match arm.cloned() {
                        Some(arm) if self.is_promising(&arm)? => self.run(core, &arm),
                        Some(arm) => nock::run(core, &arm),
                        None => Err(Error::crash()),
                    }
                }
                Some(11) => match fast_clue(formula) {
                    Some(clue) => {
                        let clue = nock::run(subject.clone(), clue)?;
                        let core = self.run(subject, second)?;
                        self.note(&core, &clue);
                        Ok(core)
                    }
                    None if holds_hint(second) => self.run(subject, second),
                    None => nock::run(subject, formula),
                },
                _ => nock::run(subject, formula),
            }
        })
    }

    /// A clue that is malformed, or whose parent has no label, labels nothing.
    fn note(&mut self, core: &Noun, clue: &Noun) -> Option<()> {
        let [name, parent, _hooks] = clue.as_tuple()?;
        let parent = nock::run(core.clone(), parent).ok()?;
        let label = match parent.head() {
            None if name.head() == Some(&"k".into()) => String::new(),
            None => return None,
            Some(battery) => match (self.by_battery.get(battery)?, name.as_atom()?.text()) {
                (root, name) if root.is_empty() => name,
                (parent, name) => format!("{parent}/{name}"),
            },
        };
        let is_new = self.examples.iter().all(|(known, _)| *known != label);
        if is_new && jets::attach(&label, core) {
            self.examples.push((label.clone(), core.clone()));
        }
        self.by_battery.entry(core.head()?.clone()).or_insert(label);
        self.waiting.push(core.clone());
        Some(())
    }

    fn is_promising(&mut self, code: &Noun) -> Result<bool, Stop> {
        let Some((head, tail)) = code.as_cell() else {
            return Ok(false);
        };
        if let Some(&known) = self.promising.get(code) {
            return Ok(known);
        }
        // The clue is a constant: `[1 name parent hooks]`.
        let name = fast_clue(code).and_then(|clue| clue.at(6)?.as_atom());
        let found = name.is_some_and(has_jet)
            || descend(|| Ok::<_, Stop>(self.is_promising(head)? || self.is_promising(tail)?))?;
        self.promising.insert(code.clone(), found);
        Ok(found)
    }
}

fn has_jet(name: &Atom) -> bool {
    let name = name.text();
    jets::jet_labels().any(|label| label.rsplit('/').next() == Some(&name))
}

/// The formula of the clue, if this is `[11 [%fast clue] body]`.
fn fast_clue(formula: &Noun) -> Option<&Noun> {
    let [rule, hint, _] = formula.as_tuple()?;
    let (tag, clue) = hint.as_cell().filter(|_| rule.as_u64() == Some(11))?;
    (*tag == "fast".into()).then_some(clue)
}

/// Whether a formula could come to a `%fast` hint by the rules that `Labels::run` follows.
fn holds_hint(formula: &Noun) -> bool {
    matches!(formula.head().and_then(Noun::as_u64), Some(6..=9 | 11))
}

/// The formulas of a battery. `[[1 battery] 0 1]` is one arm that makes a core, and not two arms.
fn arms(battery: &Noun) -> Vec<&Noun> {
    let (mut arms, mut waiting) = (Vec::new(), vec![battery]);
    while let Some(formula) = waiting.pop() {
        match formula.as_cell() {
            Some((head, tail)) if head.is_cell() && *tail != Noun::cell(0, 1) => {
                waiting.extend([head, tail]);
            }
            _ => arms.push(formula),
        }
    }
    arms
}
