//! Compiles `|%` and `|@` to a battery (`+mine`).

use noun::limits::descend;
use noun::{Atom, Noun, treap};
use rune::ast::{Hoon, Rune, Term};

use crate::formula::{constant, slot};
use crate::types::{Arm, ArmTree, Battery};
use crate::{Arms, Builder, Coil, Error, Fault, Metal, Result, Type, TypeKind, rewritten};

fn coil(subject: &Type, core: &Hoon, battery: Battery) -> Coil {
    let (name, wet) = match core.kind() {
        Rune::BarPat(name, _) => (name.clone(), true),
        Rune::BarCen(name, _) => (name.clone(), false),
        _ => (None, false),
    };
    Coil {
        name,
        wet,
        metal: Metal::Gold,
        context: subject.clone(),
        arms: Arms::written_in(core),
        battery,
    }
}

pub(super) fn core_type(subject: &Type, core: &Hoon, battery: Battery) -> Type {
    Type::core(subject.clone(), coil(subject, core, battery))
}

impl Builder {
    pub(super) fn compile_core(
        &mut self,
        subject: &Type,
        goal: &Type,
        core: &Hoon,
    ) -> Result<(Type, Noun)> {
        // These arms have this source's spans; those of an equal, interned type may not.
        let coil = coil(subject, core, Battery::Pending);
        let pending = Type::core(subject.clone(), coil.clone());
        rewritten::note(&pending, core);
        let model = self.model_in(goal, &coil.arms)?;
        let battery = battery_of(coil.arms.chapters(), &mut |chapter| {
            let promised = model
                .as_ref()
                .map(|model| promised_arms(model, &chapter.name, &chapter.arms))
                .transpose()?;
            battery_of(&chapter.arms, &mut |arm| {
                let goal = match model.as_ref().zip(promised) {
                    Some(((model, _), promised)) => {
                        self.infer(model, promised_body(promised, &arm.name)?)?
                    }
                    None => Type::noun(),
                };
                match self.compile_arm(&pending, coil.wet, arm, goal) {
                    Ok(formula) => formula.ok_or_else(Error::silent),
                    Err(error) => self.excusing(error),
                }
            })
        })?;
        let ty = Type::core(
            subject.clone(),
            Coil {
                battery: Battery::Known(battery.clone()),
                ..coil
            },
        );
        rewritten::note(&ty, core);
        Ok((
            self.checked(goal, ty)?,
            Noun::cell(constant(battery), slot(&Atom::small(1))),
        ))
    }

    /// Compiles each arm once, since constant folding may ask for it first. `None` is for an arm
    /// whose own constants need it.
    pub(super) fn compile_arm(
        &mut self,
        core: &Type,
        wet: bool,
        arm: &Arm,
        goal: Type,
    ) -> Result<Option<Noun>> {
        let key = (
            core.clone(),
            arm.axis.clone(),
            goal.clone(),
            wet || self.lenient,
        );
        if let Some(known) = self.compiled_arms.get(&key) {
            return Ok(known.clone());
        }
        self.compiled_arms.insert(key.clone(), None);
        let compile = |builder: &mut Builder| builder.compile(core, &goal, &arm.body);
        let compiled = if wet {
            self.leniently(compile)
        } else {
            compile(self)
        };
        let formula = compiled
            .inspect_err(|_| _ = self.compiled_arms.remove(&key))?
            .1;
        self.compiled_arms.insert(key, Some(formula.clone()));
        Ok(Some(formula))
    }

    /// Checks that a core could meet the goal. If the goal is one core, gives it and its arms.
    fn model_in(&mut self, goal: &Type, arms: &Arms) -> Result<Option<(Type, Arms)>> {
        descend(|| match goal.kind() {
            TypeKind::Noun => Ok(None),
            TypeKind::Void | TypeKind::Atom(..) => Err(Error::of(Fault::UnwantedCore, "core-nice")),
            TypeKind::Cell(battery, _) => self.require_nest(battery, &Type::noun()).map(|()| None),
            TypeKind::Core(_, coil)
                if coil.arms.chapters().items().count() != arms.chapters().items().count() =>
            {
                Err(Error::of(Fault::OtherArms, "core-nice").saying("core-number-of-chapters"))
            }
            TypeKind::Core(payload, coil) => Ok(Some((
                Type::core(payload.clone(), coil.with_metal(Metal::Gold)),
                coil.arms.clone(),
            ))),
            TypeKind::Fork(branches) => branches
                .iter()
                .try_for_each(|branch| self.model_in(branch, arms).map(drop))
                .map(|()| None),
            TypeKind::Face(..) | TypeKind::Hint(..) | TypeKind::Hold(..) => {
                let opened = self.expand(goal)?;
                self.model_in(&opened, arms)
            }
        })
    }
}

/// A node's formula, then those of the branches that it has.
fn battery_of<T>(tree: &ArmTree<T>, compile: &mut impl FnMut(&T) -> Result<Noun>) -> Result<Noun> {
    let Some((item, left, right)) = tree.0.as_deref() else {
        return Ok(Noun::NULL);
    };
    let mut parts = vec![compile(item)?];
    for branch in [left, right]
        .into_iter()
        .filter(|branch| branch.0.is_some())
    {
        parts.push(descend(|| battery_of(branch, compile))?);
    }
    Ok(parts
        .into_iter()
        .rev()
        .reduce(|rest, part| Noun::cell(part, rest))
        .unwrap_or_default())
}

/// The goal's arms for a chapter, which must be as many as the core's.
fn promised_arms<'a>(
    (_, model): &'a (Type, Arms),
    chapter: &Term,
    arms: &ArmTree<Arm>,
) -> Result<&'a ArmTree<Arm>> {
    let found = model
        .chapters()
        .items()
        .find(|promised| promised.name == *chapter);
    // The misspelling is Dojo's.
    let promised = &found
        .ok_or_else(|| {
            Error::of(
                Fault::OtherArms,
                format!("unexpcted-chapter.{}", chapter.text()),
            )
        })?
        .arms;
    let names = |arms: &ArmTree<Arm>| arms.items().map(|arm| arm.name.clone()).collect::<Vec<_>>();
    let (need, have) = (names(promised), names(arms));
    if need.len() == have.len() {
        return Ok(promised);
    }
    Err(Error::of(Fault::OtherArms, "core-nice")
        .saying(format!("have.{}", listed(&have, &[])))
        .saying(format!("extra.{}", listed(&have, &need)))
        .saying(format!("missing.{}", listed(&need, &have)))
        .saying(format!(
            "core-number-of-arms.exp={}.hav={}",
            need.len(),
            have.len()
        )))
}

fn promised_body<'a>(promised: &'a ArmTree<Arm>, name: &Term) -> Result<&'a Hoon> {
    let found = promised.items().find(|arm| arm.name == *name);
    found
        .map(|arm| &arm.body)
        .ok_or_else(|| Error::of(Fault::OtherArms, format!("unexpected-arm.{}", name.text())))
}

/// The names that are not among `except`, as Dojo prints the list of a set.
fn listed(names: &[Term], except: &[Term]) -> String {
    let set = treap::set_from(
        names
            .iter()
            .filter(|name| !except.contains(name))
            .map(Noun::from),
    );
    let spelled = |name: &Term| {
        if name.is_zero() {
            "%$".into()
        } else {
            format!("%{}", name.text())
        }
    };
    let names: Vec<_> = treap::nodes(&set)
        .into_iter()
        .filter_map(Noun::as_atom)
        .map(spelled)
        .collect();
    if names.is_empty() {
        "~".into()
    } else {
        format!("~[{}]", names.join(" "))
    }
}
