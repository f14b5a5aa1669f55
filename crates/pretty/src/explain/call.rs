//! Faults of a call: the wrong number of arguments, the wrong kind, or no gate to call.

use builder::{Cause, Error, Mismatch, Place, Step, Type, TypeKind};
use rune::ast::{Hoon, Rune};

use super::facts::*;
use super::nearest::nearest;
use super::{Explanation, mismatch, others};

pub(super) struct Call<'a> {
    place: &'a Place,
    gate: &'a Hoon,
    arguments: Vec<&'a Hoon>,
}

impl<'a> Call<'a> {
    pub(super) fn at(place: &'a Place) -> Option<Call<'a>> {
        let (gate, arguments) = match place.hoon.kind() {
            Rune::CenCol(gate, arguments) | Rune::CenSig(_, gate, arguments) => {
                (gate, arguments.iter().collect())
            }
            Rune::CenHep(gate, only) | Rune::CenDot(only, gate) => (gate, vec![only]),
            Rune::CenLus(gate, first, second) => (gate, vec![first, second]),
            Rune::CenKet(gate, first, second, third) => (gate, vec![first, second, third]),
            _ => return None,
        };
        Some(Call {
            place,
            gate,
            arguments,
        })
    }

    fn name(&self) -> String {
        name_of(self.gate).map_or("this gate".into(), |name| format!("`{name}`"))
    }

    fn type_of(&self, hoon: &Hoon) -> Option<Type> {
        builder::infer(&self.place.subject, hoon).ok()
    }

    fn sample(&self) -> Option<Type> {
        let gate = bare(&self.type_of(self.gate)?);
        let TypeKind::Core(_, coil) = gate.kind() else {
            return None;
        };
        match bare(&coil.context).kind() {
            TypeKind::Cell(sample, _) => Some(sample.clone()),
            _ => None,
        }
    }

    /// `None` where the count is right.
    pub(super) fn miscounted(&self) -> Option<Explanation> {
        let sample = self.sample()?;
        let (takes, given) = (tuple_items(&sample).len(), self.arguments.len());
        if takes == given {
            return None;
        }
        let (name, plural) = (self.name(), if takes == 1 { "" } else { "s" });
        let message =
            format!("{name} takes {takes} argument{plural}, but this call gives it {given}");
        let sample = format!("its sample is `{}`", written(&sample));
        let hint = match name_of(self.gate) {
            Some(gate) if takes == 2 && given > 2 => {
                format!("{sample}; to apply it across more, write `:({gate} a b c)`")
            }
            _ => sample,
        };
        Some(Explanation::new(message).hint(hint))
    }

    pub(super) fn not_a_gate(&self) -> Option<Explanation> {
        let ty = self.type_of(self.gate)?;
        let name = name_of(self.gate).map_or("this".into(), |name| format!("`{name}`"));
        let explanation = Explanation::new(format!(
            "{name} is {}, not a gate, so it cannot be called",
            shown(&ty)
        ));
        let hint = match is_core(&ty) {
            true => "call one of its arms, as in `(arm:core 1)`, or `~(arm door 1)` for a door",
            false => "parentheses call their first item; for a cell write brackets, as in `[1 2]`",
        };
        let explanation = explanation.maybe_hint(self.arm_of_door()).hint(hint);
        Some(explanation.at(self.gate.span()))
    }

    /// For `(arm:door 1)`, where the door is what takes the argument.
    fn arm_of_door(&self) -> Option<String> {
        let Rune::TisGal(arm, door) = self.gate.kind() else {
            return None;
        };
        let ty = bare(&self.type_of(door)?);
        let TypeKind::Core(_, coil) = ty.kind() else {
            return None;
        };
        let (arm, door) = (name_of(arm)?, name_of(door)?);
        matches!(bare(&coil.context).kind(), TypeKind::Cell(..))
            .then(|| format!("if `{door}` is a door, give it its sample as in `~({arm} {door} 1)`"))
    }

    /// The arguments do not nest in a dry gate's sample.
    pub(super) fn mismatched(&self, mismatch: &Mismatch) -> Option<Explanation> {
        let [Step::Head, path @ ..] = &mismatch.path[..] else {
            return None;
        };
        let tails = path.iter().take_while(|step| **step == Step::Tail).count();
        let index = tails.min(self.arguments.len().checked_sub(1)?);
        let is_last = index + 1 == self.arguments.len();
        if let Some(miscounted) = self.miscounted().filter(|_| is_last && path.len() == tails) {
            return Some(miscounted);
        }
        let which = match mismatch::faces_along(path) {
            Some(face) => format!("for {face}"),
            None => format!("as argument {}", index + 1),
        };
        let (need, have) = mismatch::parts_shown(mismatch);
        let argument = self.arguments[index];
        let likely = self
            .type_of(argument)
            .and_then(|whole| mismatch::by_whole(&mismatch.need_part, &whole));
        let explanation = Explanation::new(format!(
            "{} needs {need} {which}, but this is {have}",
            self.name()
        ));
        Some(
            explanation
                .maybe_hint(likely)
                .maybe_hint(mismatch::by_types(mismatch))
                .at(argument.span()),
        )
    }

    /// An argument that looks like a list, but whose type is narrower than a list's.
    fn too_narrow_list(&self) -> Option<String> {
        self.arguments.iter().find_map(|argument| {
            let ty = bare(&self.type_of(argument)?);
            let is_cell = matches!(ty.kind(), TypeKind::Cell(..));
            if is_cell && list_item(&ty).is_some() {
                return Some("a list known not to be empty has a narrower type than a list; cast it back, as in `(list @)`a".into());
            }
            (is_null(&ty) || is_cell && tuple_items(&ty).last().is_some_and(is_null)).then(|| {
                "`~[1 2]` and `~` have the types of exactly those nouns, not of lists; cast them, as in `(list @)`~[1 2]".into()
            })
        })
    }
}

/// A fault inside a wet arm, which is told from the outermost call that led there.
pub(super) fn wet(error: &Error) -> Explanation {
    let is_wet = |call: &Call| {
        let gate = call.type_of(call.gate).map(|gate| bare(&gate));
        gate.is_some_and(|gate| matches!(gate.kind(), TypeKind::Core(_, coil) if coil.wet))
    };
    let call = surroundings(error).filter_map(Call::at).find(is_wet);
    let (inside, likely) = match error.cause() {
        Cause::Mismatch(mismatch) => {
            let inner = nearest(mismatch);
            let mismatch = inner.as_ref().unwrap_or(mismatch);
            let (need, have) = mismatch::parts_shown(mismatch);
            (
                format!("{have} turns up where {need} is needed"),
                mismatch::by_parts(mismatch),
            )
        }
        Cause::Missing(missing) => (format!("`{}` is not found", wing_text(&missing.wing)), None),
        _ => (others::by_name(error).message, None),
    };
    let general =
        "a wet gate is checked again at each call, with the types of that call's arguments";
    let Some(call) = call else {
        return Explanation::new(format!("a wet arm does not work on this sample: {inside}"))
            .maybe_hint(likely)
            .hint(general);
    };
    let sample = call
        .sample()
        .map(|sample| format!("{general}; its sample is `{}`", written(&sample)));
    let too_few = call
        .miscounted()
        .filter(|_| call.arguments.len() == 1)
        .and_then(|miscounted| Some(format!("{}: {}", miscounted.message, miscounted.hint?)));
    let narrow = call.too_narrow_list().filter(|_| match error.cause() {
        Cause::Mismatch(mismatch) => {
            !(aura(&mismatch.need_part).is_some() && aura(&mismatch.have_part).is_some())
                || is_null(&mismatch.need_part)
        }
        _ => true,
    });
    Explanation::new(format!(
        "{} does not work on these arguments: inside it, {inside}",
        call.name()
    ))
    .maybe_hint(narrow.or(likely).or(too_few).or(sample))
    .at(call.place.hoon.span())
}
