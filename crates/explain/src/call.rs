//! A call, and its faults: the wrong number of arguments, their order, or no gate to call.

use std::ops::Range;

use builder::{Place, Type};
use rune::ast::{Hoon, Rune};

use crate::code::{self, name_of, peeled};
use crate::explanation::{Explanation, Mend};
use crate::molds::{described, fields, spelled_out};
use crate::source::{Source, is_wide};
use crate::trial::Scene;
use crate::types::*;
use crate::words::{brief, counted, listed};

/// The gates whose first argument names an aura.
const TAKE_AN_AURA: [&str; 4] = ["scot", "scow", "slav", "slaw"];

const TAKE_A_BITE: [&str; 5] = ["lsh", "rsh", "end", "rep", "rip"];

/// The gates that people expect to take any number of arguments.
const FOLDED: [&str; 10] = [
    "add", "mul", "weld", "welp", "max", "min", "con", "dis", "mix", "add:rs",
];

pub(crate) struct Call<'a> {
    pub place: &'a Place,
    pub gate: &'a Hoon,
    /// As the gate gets them: those of `(f [a b])` are `a` and `b`, if it takes more than one.
    pub arguments: Vec<Hoon>,
}

impl<'a> Call<'a> {
    pub fn at(place: &'a Place) -> Option<Call<'a>> {
        let (gate, arguments) = match peeled(&place.hoon).kind() {
            Rune::CenCol(gate, arguments) | Rune::CenSig(_, gate, arguments) => {
                (gate, arguments.iter().collect())
            }
            Rune::CenHep(gate, only) | Rune::CenDot(only, gate) => (gate, vec![only]),
            Rune::CenLus(gate, first, second) => (gate, vec![first, second]),
            Rune::CenKet(gate, first, second, third) => (gate, vec![first, second, third]),
            _ => return None,
        };
        let arguments = arguments.into_iter().cloned().collect();
        let mut call = Call {
            place,
            gate,
            arguments,
        };
        if let [only] = &call.arguments[..]
            && matches!(peeled(only).kind(), Rune::ColTar(_))
            && call.parameters().len() > 1
        {
            call.arguments = code::items(only)?;
        }
        Some(call)
    }

    pub fn name(&self) -> String {
        name_of(self.gate).map_or("this gate".into(), |name| format!("`{name}`"))
    }

    pub fn type_of(&self, hoon: &Hoon) -> Option<Type> {
        type_of(&self.place.subject, hoon)
    }

    pub fn is_wet(&self) -> bool {
        let gate = self.type_of(self.gate).as_ref().and_then(coil);
        gate.is_some_and(|coil| coil.wet)
    }

    pub fn sample(&self) -> Option<Type> {
        sample(&self.type_of(self.gate)?)
    }

    /// The parts of the sample that callers give one by one.
    pub fn parameters(&self) -> Vec<Type> {
        match self.sample() {
            Some(sample) if halves(&sample).is_none() || is_vase(&sample) => vec![sample],
            Some(sample) if face(&sample).is_some() && !self.takes_an_aura() => vec![sample],
            Some(sample) => fields(&sample),
            None => vec![],
        }
    }

    fn takes_an_aura(&self) -> bool {
        name_of(self.gate).is_some_and(|name| TAKE_AN_AURA.contains(&name.as_str()))
    }

    pub fn argument_types(&self) -> Option<Vec<Type>> {
        self.arguments.iter().map(|it| self.type_of(it)).collect()
    }

    /// None where the count is right. `missing` are the parts known to be left out.
    pub fn miscounted(&self, scene: &Scene, missing: &[Type]) -> Option<Explanation> {
        let (takes, given) = (self.parameters().len(), self.arguments.len());
        if takes == given || takes == 0 {
            return None;
        }
        let name = self.name();
        if let Some(molds) = builder_parameters(&self.type_of(self.gate)?) {
            let message = format!(
                "{name} takes {}, but is given {given}",
                counted(takes, "mold")
            );
            return Some(
                Explanation::new(message)
                    .hint(format!("it needs one for {}", listed(molds, "and"))),
            );
        }
        let takes_words = counted(takes, "argument");
        let message = format!("{name} takes {takes_words}, but this call gives it {given}");
        let sample = match &self.parameters()[..] {
            [only] => crate::molds::mold(only),
            _ => spelled_out(&self.sample()?),
        };
        let sample = format!("its sample is `{sample}`");
        let missing: Option<Vec<_>> = missing.iter().map(face).collect();
        let hint = match missing.unwrap_or_default() {
            names if names.is_empty() => sample,
            names if names.len() == 1 => format!("`{}` is missing: {sample}", names[0]),
            names => format!("{} are missing: {sample}", listed(names, "and")),
        };
        let explanation = Explanation::new(message)
            .or_mend(|| scene.first_that_works(self.recounted(scene.source, takes)))
            .hint(hint);
        Some(explanation.at(scene.source.range_of(&self.place.hoon)))
    }

    /// The call's range and its text without the parentheses, if it is written in them.
    pub fn in_parentheses<'s>(&self, source: Source<'s>) -> Option<(Range<usize>, &'s str)> {
        let range = source.range_of(&self.place.hoon)?;
        let inside = source.text[range.clone()]
            .strip_prefix('(')?
            .strip_suffix(')')?;
        Some((range, inside))
    }

    fn recounted(&self, source: Source, takes: usize) -> Vec<Mend> {
        let mut mends = vec![];
        let Some((range, inside)) = self.in_parentheses(source) else {
            return mends;
        };
        let Some((gate, rest)) = inside.split_once(' ') else {
            return mends;
        };
        if self.takes_an_aura() && self.arguments.len() == 1 {
            let given = self.type_of(&self.arguments[0]).as_ref().and_then(aura);
            let aura = given.filter(|aura| gate.starts_with("sc") && !aura.is_empty());
            let text = format!("({gate} %{} {rest})", aura.as_deref().unwrap_or("ud"));
            mends.push(Mend::new(range.clone(), text, "it needs an aura first"));
        }
        // `(add 1 mul 2 3)` lacks parentheses, and is no fold.
        let is_gate = |it: &Hoon| self.type_of(it).is_some_and(|ty| is_gate(&ty));
        for inner in self.arguments.iter().filter(|it| is_gate(it)) {
            let Some(start) = source.range_of(inner).map(|it| it.start) else {
                continue;
            };
            let (before, call) = (
                &source.text[range.start..start],
                &source.text[start..range.end],
            );
            let reason = "a call inside a call needs parentheses of its own";
            mends.push(Mend::new(
                range.clone(),
                format!("{before}({call})"),
                reason,
            ));
        }
        if let [bloq, step, _] = rest.splitn(3, ' ').collect::<Vec<_>>()[..]
            && TAKE_A_BITE.contains(&gate)
        {
            let value = &rest[bloq.len() + step.len() + 2..];
            let reason = "the block size and the count are one argument";
            mends.push(Mend::new(
                range,
                format!("({gate} [{bloq} {step}] {value})"),
                reason,
            ));
        } else if takes == 2 && self.arguments.len() > 2 && FOLDED.contains(&gate) {
            let reason = "`:(` applies a gate of two arguments across more";
            mends.push(Mend::new(range, format!(":({inside})"), reason));
        }
        mends
    }

    /// The call with each two arguments in one another's place.
    pub fn reordered(&self, source: Source) -> Vec<Mend> {
        let reason = "the arguments are in the wrong order";
        swaps(source, &self.place.hoon, &self.arguments, reason)
    }

    pub fn not_a_gate(&self, scene: &Scene) -> Option<Explanation> {
        let is_door = matches!(peeled(&self.place.hoon).kind(), Rune::CenSig(..));
        let ty = self
            .type_of(self.gate)
            .filter(|ty| !is_gate(ty) && !is_door)?;
        let name = name_of(self.gate).map_or("this".into(), |name| format!("`{name}`"));
        let message = format!(
            "{name} is {}, not a gate, so it cannot be called",
            described(&ty)
        );
        let explanation = Explanation::new(message)
            .or_hint(|| self.hidden_gate(scene))
            .or_mend(|| scene.first_that_works(self.uncalled(scene.source, &ty)))
            .or_hint(|| {
                let arms = Some(arm_names(&ty)).filter(|arms| !arms.is_empty())?;
                let example = format!(
                    "({}:{} ...)",
                    arms[0],
                    name_of(self.gate).unwrap_or("core".into())
                );
                Some(format!(
                    "call one of its arms, as in `{example}`; it has {}",
                    listed(arms, "and")
                ))
            });
        Some(explanation.at(scene.source.range_of(self.gate)))
    }

    /// A face that hides the gate of the same name.
    fn hidden_gate(&self, scene: &Scene) -> Option<String> {
        let (name, range) = (name_of(self.gate)?, scene.source.range_of(self.gate)?);
        let hint = format!(
            "this `{name}` hides the gate of that name: rename it, or write `^{name}` to pass over it"
        );
        let mend = Mend::saying(range, format!("^{name}"), hint);
        scene.works(&mend.edit).then_some(mend.hint)
    }

    /// What a call of something that is no gate may have been meant as.
    fn uncalled(&self, source: Source, ty: &Type) -> Vec<Mend> {
        let mut mends = vec![];
        let Some((range, inside)) = self.in_parentheses(source) else {
            return mends;
        };
        let mut offer = |text: String, reason| mends.push(Mend::new(range.clone(), text, reason));
        let gate = source.text_of(self.gate).unwrap_or(inside);
        let Some(rest) = inside.get(gate.len() + 1..) else {
            offer(inside.into(), "parentheses are a call, and do not group");
            return mends;
        };
        if let Some((arm, door)) = gate.split_once(':') {
            let reason = "a door takes its sample before its arm is used";
            offer(format!("~({arm} {door} {rest})"), reason);
        }
        if is_list(ty) {
            offer(
                format!("(snag {rest} {gate})"),
                "`snag` takes an item from a list",
            );
        } else if is_map(ty) {
            offer(
                format!("(~(get by {gate}) {rest})"),
                "a map is read through `by`",
            );
        }
        if let [second, others @ ..] = &self.arguments[..]
            && self.type_of(second).is_some_and(|it| is_gate(&it))
            && let Some(second) = source.text_of(second).filter(|_| others.len() < 2)
        {
            let others = rest.get(second.len()..).unwrap_or_default();
            offer(format!("({second} {gate}{others})"), "the gate comes first");
        }
        if name_of(self.gate).is_none() && !is_core(ty) && !gate.starts_with(['(', '~']) {
            offer(
                format!("[{inside}]"),
                "parentheses call their first item, and brackets make a cell",
            );
        }
        mends
    }
}

/// `whole` with each two of a few parts in one another's place.
pub(crate) fn swaps(source: Source, whole: &Hoon, parts: &[Hoon], reason: &str) -> Vec<Mend> {
    const MOST_PARTS: usize = 8;
    let mut ranges: Vec<_> = parts.iter().filter_map(|it| source.range_of(it)).collect();
    ranges.sort_by_key(|range| range.start);
    let Some(whole) = source
        .range_of(whole)
        .filter(|_| ranges.len() <= MOST_PARTS)
    else {
        return vec![];
    };
    let swap = |first: &Range<usize>, second: &Range<usize>| {
        let text = |range: Range<usize>| source.text.get(range);
        let (one, other) = (text(first.clone())?, text(second.clone())?);
        let pieces = [
            text(whole.start..first.start)?,
            other,
            text(first.end..second.start)?,
            one,
            text(second.end..whole.end)?,
        ];
        let swapped = pieces.concat();
        Some(match is_wide(&swapped) && brief(&swapped) == swapped {
            true => Mend::new(whole.clone(), swapped, reason),
            false => {
                let hint = format!("{reason}: swap `{}` and `{}`", brief(one), brief(other));
                Mend::saying(whole.clone(), swapped, hint)
            }
        })
    };
    let apart = (1..ranges.len()).flat_map(|gap| ranges.iter().zip(&ranges[gap..]));
    apart
        .filter_map(|(first, second)| swap(first, second))
        .collect()
}
