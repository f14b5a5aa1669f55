//! Conversion from one mark to another.

use builder::Vase;
use engine::{Failure, Kind, vase};
use rune::ast::{Hoon, Rune};

use super::parts::{evaluate, has_arm, named_mark, of_vase};
use crate::cache::Product;
use crate::desk::Desk;
use crate::refusal::{attempt, needs_more, refusal, within};

impl Desk {
    /// A value of one mark as one of another.
    pub fn convert(&self, from: &str, to: &str, value: &Vase) -> Result<Vase, Failure> {
        match from == to {
            true => Ok(value.clone()),
            false => vase::slam(&self.cast(from, to)?, value).map_err(|it| refused(it, from, to)),
        }
    }

    /// The gate from one mark to another (`%f`).
    pub fn cast(&self, from: &str, to: &str) -> Result<Vase, Failure> {
        self.remember(Product::Cast(from.into(), to.into()), || {
            self.find_cast(from, to)
        })
    }

    /// The same as a gate on vases (`%c`).
    pub fn tube(&self, from: &str, to: &str) -> Result<Vase, Failure> {
        self.remember(Product::Tube(from.into(), to.into()), || {
            let cast = of_vase(&self.cast(from, to)?)?;
            evaluate(
                &[("cast", &cast)],
                "`tube:clay`|=(value=vase (slam cast value))",
            )
        })
    }

    /// Clay's order: `grow`, a gate in `grab`, `jump`, a mark in `grab`, and last any value is a noun.
    fn find_cast(&self, from: &str, to: &str) -> Result<Vase, Failure> {
        match (from, to) {
            _ if from == to => return evaluate(&[], "same"),
            ("mime", "hoon") => return evaluate(&[], "|=(m=mime q.q.m)"),
            _ => {}
        }
        let source = self.door(from)?;
        if has_arm(&source, "grow", to)? {
            let gate = format!("|:(v=+<.door {to}:~(grow door v))");
            return evaluate(&[("door", &source)], &gate);
        }
        let target = self.door(to)?;
        let grabbed = match has_arm(&target, "grab", from)? {
            true => pull(&target, "grab", from)?,
            false => None,
        };
        if let Some(gate) = grabbed.as_ref().filter(|it| it.value.is_cell()) {
            return Ok(gate.clone());
        }
        // Clay looks in `jump` only if that has an arm for the mark's own name.
        let jumped = match has_arm(&source, "jump", from)? {
            true => pull(&source, "jump", to)?,
            false => None,
        };
        match jumped.or(grabbed) {
            Some(arm) => {
                let between = named_mark(&arm)?;
                let (first, second) = (self.cast(from, &between)?, self.cast(&between, to)?);
                let named = [("first", &first), ("second", &second)];
                evaluate(&named, "|=(_+<.first (second (first +<)))")
            }
            None if to == "noun" => evaluate(&[], "same"),
            None => Err(self.no_cast(from, to, has_arm(&source, "jump", to)?)),
        }
    }

    fn no_cast(&self, from: &str, to: &str, has_jump: bool) -> Failure {
        let message = format!("there is no conversion from %{from} to %{to}");
        // A ship's own marks have a few more than those that are built in.
        let failure = match self.has_own_files() {
            true => refusal(message),
            false => needs_more(message),
        };
        failure.hint(match has_jump {
            true => {
                format!("Clay follows the +jump of %{from} only if that also has an arm +{from}")
            }
            false => format!(
                "it takes an arm +{to} in the +grow of %{from}, or +{from} in the +grab of %{to}"
            ),
        })
    }
}

/// Explains a conversion that would not take its value.
fn refused(mut failure: Failure, from: &str, to: &str) -> Failure {
    // A mold crashes with no place and no trace of its own.
    if failure.diagnostic.kind == Kind::Crash && failure.tanks.is_empty() {
        failure.diagnostic.message = "the value has another shape".to_owned();
        failure = failure.hint(format!("`*&{to}` shows a value of the mark"));
    }
    within(failure, &format!("from %{from} to %{to}"))
}

/// The arm for a mark in one of a door's cores, unless it is missing or crashes.
fn pull(door: &Vase, core: &str, mark: &str) -> Result<Option<Vase>, Failure> {
    let limb = |name: &str| Hoon::from(Rune::Limb(name.into()));
    attempt(vase::slap(door, &limb(core)).and_then(|core| vase::slap(&core, &limb(mark))))
}
