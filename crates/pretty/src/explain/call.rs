//! Faults of a call: the wrong number of arguments, the wrong kind, or no gate to call.

use builder::{Mismatch, Place, Step, Type, TypeKind};
use rune::ast::{Hoon, Rune, Span};

use super::facts::*;
use super::{Explanation, mismatch};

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

    pub(super) fn name(&self) -> String {
        name_of(self.gate).map_or("this gate".into(), |name| format!("`{name}`"))
    }

    fn type_of(&self, hoon: &Hoon) -> Option<Type> {
        builder::infer(&self.place.subject, hoon).ok()
    }

    pub(super) fn span(&self) -> Span {
        self.place.hoon.span()
    }

    pub(super) fn is_wet(&self) -> bool {
        let gate = self.type_of(self.gate).map(|gate| bare(&gate));
        gate.is_some_and(|gate| matches!(gate.kind(), TypeKind::Core(_, coil) if coil.wet))
    }

    pub(super) fn sample(&self) -> Option<Type> {
        head_of(&declared_payload(&self.type_of(self.gate)?)?)
    }

    pub(super) fn argument_types(&self) -> Vec<Type> {
        self.arguments
            .iter()
            .filter_map(|argument| self.type_of(argument))
            .collect()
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
        head_of(&declared_payload(&self.type_of(door)?)?)?;
        let (arm, door) = (name_of(arm)?, name_of(door)?);
        Some(format!(
            "if `{door}` is a door, give it its sample as in `~({arm} {door} 1)`"
        ))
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
        let (need, have) = mismatch::parts_shown(mismatch);
        let whole = self.type_of(self.arguments[index])?;
        let likely = mismatch::by_whole(&mismatch.need_part, &whole);
        let have = match is_case_of(&mismatch.have_part, &whole) {
            true => shown(&whole),
            false => have,
        };
        let explanation = self.wrong_argument(index, mismatch::faces_along(path), &need, &have);
        Some(
            explanation
                .maybe_hint(likely)
                .maybe_hint(mismatch::by_types(mismatch)),
        )
    }

    /// `need` and `have` are as they should read in the sentence.
    pub(super) fn wrong_argument(
        &self,
        index: usize,
        face: Option<String>,
        need: &str,
        have: &str,
    ) -> Explanation {
        let which = match face {
            Some(face) => format!("for {face}"),
            None => format!("as argument {}", index + 1),
        };
        Explanation::new(format!(
            "{} needs {need} {which}, but this is {have}",
            self.name()
        ))
        .maybe_hint(self.swapped())
        .at(self.arguments[index].span())
    }

    /// Each argument beside its part of the sample. Empty where their counts differ.
    pub(super) fn given(&self) -> Vec<Given> {
        let parts = self.sample().map(|sample| tuple_items(&sample));
        let parts = parts.filter(|parts| parts.len() == self.arguments.len());
        let pair = |(index, part)| {
            let argument: &Hoon = self.arguments[index];
            Some(Given {
                index,
                part,
                ty: self.type_of(argument)?,
                span: argument.span(),
            })
        };
        parts
            .into_iter()
            .flatten()
            .enumerate()
            .filter_map(pair)
            .collect()
    }

    fn swapped(&self) -> Option<String> {
        let [first, second] = &self.given()[..] else {
            return None;
        };
        let sample = written(&self.sample()?);
        (could_fill(&first.part, &second.ty) && could_fill(&second.part, &first.ty)).then(|| {
            format!("the arguments would fit in the other order: its sample is `{sample}`")
        })
    }
}

/// One argument of a call.
pub(super) struct Given {
    pub index: usize,
    /// The part of the sample that it fills.
    pub part: Type,
    pub ty: Type,
    pub span: Span,
}

/// Any core may fill a core's place: a wet gate's `gate` stands for gates of every sample.
pub(super) fn could_fill(part: &Type, argument: &Type) -> bool {
    match is_core(part) {
        true => is_core(argument),
        false => builder::nests(part, argument).unwrap_or(true),
    }
}
