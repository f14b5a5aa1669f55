//! Narrows a mismatch down to the smallest expression that is not of the type needed there.

use builder::{Cause, Error, Mismatch, Place, Type};
use rune::ast::{Hoon, Limb, Rune, Wing};

use super::alignment::{Flaw, align, chosen_case};
use crate::call::Call;
use crate::code::{self, name_of, peeled, wing_text};
use crate::trial::Scene;
use crate::types::*;

const MOST_STEPS: usize = 24;
const MOST_ITEMS: usize = 1000;

/// An expression whose type does not nest in the one that its place needs.
#[derive(Clone)]
pub(super) struct Misfit {
    pub subject: Type,
    pub hoon: Hoon,
    pub need: Type,
    pub have: Type,
    pub role: Role,
}

/// What an expression is to the one around it.
#[derive(Clone, PartialEq)]
pub(super) enum Role {
    Plain,
    /// A part of a cell: "the `paths` of this `%fact`".
    Part(String),
    /// The gate, and "for `b`" or "as argument 2".
    Argument(String, String),
    /// The new value of this wing.
    Change(String),
    /// The pair that `=^` takes apart, for this wing.
    Pair(String),
    /// The body of this arm.
    Arm(String),
}

impl Misfit {
    pub fn new(subject: &Type, hoon: &Hoon, need: &Type, role: Role) -> Option<Misfit> {
        let have = type_of(subject, hoon).filter(|have| !fits(need, have))?;
        Some(Misfit {
            subject: subject.clone(),
            hoon: hoon.clone(),
            need: need.clone(),
            have,
            role,
        })
    }

    /// The misfit that a mismatch reports, in the expression at this place. None for the sample
    /// of a call that the place only expands to.
    pub fn reported(place: &Place, mismatch: &Mismatch) -> Option<Misfit> {
        let Place { hoon, subject } = place;
        let is_change = mismatch.in_call
            || matches!(
                peeled(hoon).kind(),
                Rune::TisDot(..) | Rune::TisWut(..) | Rune::TisCol(..) | Rune::CenCab(..)
            );
        let own = || match peeled(hoon).kind() {
            Rune::TisKet(_, wing, value, _) => {
                let need = Type::cell(Type::noun(), type_at(subject, wing)?);
                Misfit::new(subject, value, &need, Role::Pair(wing_text(wing)))
            }
            _ if is_change => bad_change(subject, hoon),
            _ => None,
        };
        own().or_else(|| {
            (!mismatch.in_call).then(|| Misfit {
                subject: subject.clone(),
                hoon: hoon.clone(),
                need: mismatch.need.clone(),
                have: mismatch.have.clone(),
                role: Role::Plain,
            })
        })
    }

    pub fn argument(call: &Call, index: usize, need: &Type) -> Option<Misfit> {
        let which = match face(need) {
            Some(face) => format!("for `{face}`"),
            None => format!("as argument {}", index + 1),
        };
        let role = Role::Argument(call.name(), which);
        Misfit::new(&call.place.subject, call.arguments.get(index)?, need, role)
    }

    /// This misfit, and each smaller one that explains the one before.
    pub fn narrowed(self, scene: &Scene) -> Vec<Misfit> {
        let smaller = |outer: &Misfit| {
            let inner = outer.smaller(scene)?;
            let is_here = scene.source.range_of(&inner.hoon).is_some();
            is_here.then_some(inner)
        };
        let steps = std::iter::successors(Some(self), smaller);
        steps.take(MOST_STEPS).collect()
    }

    /// The items, where the expression is a cell that its writer thinks of as one.
    pub fn items(&self, scene: &Scene) -> Option<(Vec<Hoon>, Vec<Type>)> {
        let text = scene.source.text_of(&self.hoon)?;
        let is_path =
            text.starts_with(['/', '%']) && !list_item(&self.need).is_some_and(|it| is_cord(&it));
        let items =
            code::items(&self.hoon).filter(|items| !is_path && items.len() <= MOST_ITEMS)?;
        let types: Option<Vec<_>> = items.iter().map(|it| type_of(&self.subject, it)).collect();
        Some((items, types?))
    }

    fn smaller(&self, scene: &Scene) -> Option<Misfit> {
        if let Some((items, types)) = self.items(scene) {
            let Flaw::Item(index, need) = align(&self.need, &types)? else {
                return None;
            };
            let is_end = index + 1 == items.len() && face(&need).as_deref() == Some("t");
            let lacks_null = is_end && list_item(&need).is_some_and(|it| fits(&it, &types[index]));
            let role = Role::Part(self.part_name(scene, &types, index, &need));
            return Misfit::new(&self.subject, &items[index], &need, role).filter(|_| !lacks_null);
        }
        if let Some(change) = bad_change(&self.subject, &self.hoon).filter(|_| self.is_changed()) {
            return Some(change);
        }
        if is_gate(&self.need) && is_gate(&self.have) {
            return self.in_gate(scene);
        }
        self.in_loop()
            .or_else(|| self.passed_through())
            .or_else(|| self.in_branch(scene))
    }

    /// The argument of a gate that gives it back, as the gate of `(slog ...)` does.
    fn passed_through(&self) -> Option<Misfit> {
        let (Rune::CenHep(_, argument) | Rune::CenDot(argument, _)) = peeled(&self.hoon).kind()
        else {
            return None;
        };
        let inner = Misfit::new(&self.subject, argument, &self.need, self.role.clone())?;
        (fits(&inner.have, &self.have) && fits(&self.have, &inner.have)).then_some(inner)
    }

    /// The body of `|-` or `|^`, which takes no goal from outside.
    fn in_loop(&self) -> Option<Misfit> {
        let hoon = peeled(&self.hoon);
        let (Rune::BarHep(body) | Rune::BarKet(body, _)) = hoon.kind() else {
            return None;
        };
        let (Rune::TisGal(_, core) | Rune::TisGar(core, _)) = hoon.expand().ok()??.kind() else {
            return None;
        };
        Misfit::new(
            &type_of(&self.subject, core)?,
            body,
            &self.need,
            self.role.clone(),
        )
    }

    /// The aura of the backtick cast whose value this is.
    pub fn cast_to(&self, scene: &Scene) -> Option<String> {
        let start = scene.source.range_of(&self.hoon)?.start;
        let (_, to) = scene.source.text[..start]
            .strip_suffix('`')?
            .rsplit_once("`@")?;
        let is_aura = to.chars().all(|it| it.is_ascii_alphabetic());
        (is_aura && aura(&self.need).as_deref() == Some("")).then(|| to.to_owned())
    }

    /// Whether it is the cast with which an arm declares its product.
    pub fn is_cast(&self) -> bool {
        let is_cast = matches!(peeled(&self.hoon).kind(), Rune::KetHep(..));
        is_cast
            && (matches!(self.role, Role::Arm(_))
                || is_step(&self.need)
                || unit_item(&self.need).is_some_and(|it| unit_item(&it).is_some()))
    }

    /// Whether it is what `!<` opens, which nobody makes a vase of first.
    pub fn is_opened(&self) -> bool {
        matches!(&self.role, Role::Argument(gate, _) if gate == "`!<`")
    }

    /// Whether the expression would fit without its changes.
    fn is_changed(&self) -> bool {
        let Rune::CenTis(wing, _) = peeled(&self.hoon).kind() else {
            return false;
        };
        type_at(&self.subject, wing).is_some_and(|was| fits(&self.need, &was) || is_agent(&was))
    }

    fn part_name(&self, scene: &Scene, items: &[Type], index: usize, need: &Type) -> String {
        let case = head_of(&chosen_case(&self.need, &items[..index]))
            .as_ref()
            .and_then(tag);
        let whole = case
            .as_ref()
            .map_or("this cell".into(), |tag| format!("this `%{tag}`"));
        let is_path = scene
            .source
            .text_of(&self.hoon)
            .is_some_and(|it| it.starts_with('/'));
        match (face(need).as_deref(), items[..index].last().and_then(tag)) {
            (Some("i"), _) if is_path => "a segment of a path".into(),
            (Some("i"), _) => format!("item {} of this list", index + 1),
            (Some("t"), _) => "the rest of this list".into(),
            (Some("u"), _) => "the value of this unit".into(),
            (Some("p"), _) if case.as_deref() == Some("pass") => "the wire of this `%pass`".into(),
            _ if is_step(&self.need) && index == 0 => "what comes before the agent".into(),
            _ if is_step(&self.need) => "what follows the cards".into(),
            (Some(face), _) if face.len() > 1 => format!("the `{face}` of {whole}"),
            (_, Some(tag)) => format!("what follows `%{tag}`"),
            _ if cases(need).iter().all(is_constant) && !is_null(need) && !is_flag(need) => {
                "the tag here".into()
            }
            _ => format!("item {} of this cell", index + 1),
        }
    }

    /// Whether the gate that is given cannot take all that the needed one does.
    pub fn has_wrong_sample(&self) -> bool {
        let samples = sample(&self.have).zip(sample(&self.need));
        let are_gates = is_gate(&self.have) && is_gate(&self.need) && !is_trap(&self.need);
        are_gates && samples.is_some_and(|(takes, given)| !fits(&takes, &given))
    }

    /// The body of a gate that is written here, whose product is wrong.
    fn in_gate(&self, scene: &Scene) -> Option<Misfit> {
        let (Rune::BarTis(_, body) | Rune::BarSig(_, body)) = peeled(&self.hoon).kind() else {
            return self.in_branch(scene);
        };
        let role = match &self.role {
            Role::Arm(_) => self.role.clone(),
            _ => Role::Part("the product of this gate".into()),
        };
        let inner = Misfit::new(&self.have, body, &product(&self.need)?, role);
        inner.filter(|_| !self.has_wrong_sample())
    }

    /// Within a cell, nothing hands a goal down to branches and bodies. This does.
    fn in_branch(&self, scene: &Scene) -> Option<Misfit> {
        if name_of(&self.hoon).is_some() {
            return None;
        }
        // An agent that is at fault in one arm fails wherever `this` stands, so spare that at first.
        let cards = head_of(&self.need).filter(|_| is_step(&self.need));
        let lenient = cards.map(|cards| Type::cell(cards, Type::noun()));
        let goals = lenient.iter().chain([&self.need]);
        let failure = |goal| scene.rehearse(&self.subject, goal, &self.hoon).err();
        let error: Error = goals.filter_map(failure).next()?;
        let Cause::Mismatch(mismatch) = error.cause() else {
            return None;
        };
        let place = error
            .place()
            .filter(|it| it.hoon.span() != self.hoon.span())?;
        if mismatch.in_call || error.is_in_wet_arm() {
            return None;
        }
        // A loop's own recursion has the type of the whole, and is not to blame.
        let is_recursion = scene.source.text_of(&place.hoon)?.starts_with('$');
        let mut inner = Misfit::reported(place, mismatch).filter(|_| !is_recursion)?;
        if Some(&inner.need) == lenient.as_ref() {
            inner.need = self.need.clone();
        }
        if inner.role == Role::Plain {
            inner.role = self.role.clone();
        }
        Some(inner)
    }
}

/// The first new value that is not of the type of the leg that it goes into.
fn bad_change(subject: &Type, hoon: &Hoon) -> Option<Misfit> {
    let whole = match peeled(hoon).kind() {
        Rune::CenTis(wing, _) | Rune::CenCab(wing, _) => {
            let as_leg: Wing = [Limb::Axis(1u64.into())]
                .into_iter()
                .chain(wing.clone())
                .collect();
            let whole = type_at(subject, &as_leg)?;
            // Tests may have narrowed a core's payload, but its arms need only what they declared.
            coil(&whole).map_or(whole, |coil| coil.context)
        }
        _ => subject.clone(),
    };
    code::changes(hoon).into_iter().find_map(|(wing, value)| {
        Misfit::new(
            subject,
            value,
            &type_at(&whole, wing)?,
            Role::Change(wing_text(wing)),
        )
    })
}
