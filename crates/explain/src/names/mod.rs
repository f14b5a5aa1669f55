//! Explains `-find`: where the name is, what it was meant as, or why it is out of reach.

mod foreign;
mod near;
mod qualified;
mod reach;
mod sought;
mod unknown;
mod untested;

use builder::{Fault, Missing};
use rune::ast::Rune;

pub use unknown::UnknownName;

use crate::call::Call;
use crate::code::{peeled, spelled, wing_text};
use crate::explanation::{Explanation, Mend};
use crate::molds::described;
use crate::shapes::mismatch_of_call;
use crate::trial::Scene;
use crate::types::*;
use crate::words::{MOST_LISTED, listed};
use sought::Sought;

/// A mold builder's body is never this many scopes below the builder.
const MOST_SCOPES: usize = 16;

pub(crate) fn missing(scene: &Scene, missing: &Missing) -> Explanation {
    let limb = &missing.wing[missing.limb];
    let call = scene.places().next().and_then(Call::at);
    let of_call = call.and_then(|call| match limb.name() {
        None => call
            .not_a_gate(scene)
            .or_else(|| mismatch_of_call(scene, &call)),
        Some(name) if name.is_zero() => call.not_a_gate(scene),
        _ => None,
    });
    if let Some(explanation) = of_call {
        return explanation;
    }
    let Some(name) = limb.name().map(spelled) else {
        let (whole, wing) = (described(&missing.searched), wing_text(&missing.wing));
        return Explanation::new(format!("{whole} has no part `{wing}`"));
    };
    match Sought::new(scene, missing, &name) {
        Some(sought) if scene.error.fault() == Some(&Fault::NameInSomeCases) => {
            untested::explain(&sought)
        }
        Some(sought) => not_found(&sought),
        None if scene.error.fault() == Some(&Fault::NameInSomeCases) => {
            Explanation::new(format!("this uses a `{name}` that only some cases of its type have"))
                .hint("find out which case it is first, with `?=`, `?~` or `?-`; `=( )` does not narrow a type")
        }
        None => unwritten(scene, missing, &name),
    }
}

/// `~(arm door sample)` with an arm that is not the door's, but is found in its context.
pub(crate) fn foreign_arm(scene: &Scene) -> Option<Explanation> {
    let place = scene.places().next()?;
    let Rune::CenSig(arm, door, _) = peeled(&place.hoon).kind() else {
        return None;
    };
    let (name, searched) = (arm.first()?.name()?.text(), type_of(&place.subject, door)?);
    let own = arm_names(&searched);
    if name.is_empty() || own.is_empty() || own.contains(&name) {
        return None;
    }
    let wing = arm.clone();
    let missing = Missing {
        wing,
        limb: 0,
        searched,
    };
    Some(not_found(&Sought::new(scene, &missing, &name)?))
}

fn not_found(sought: &Sought) -> Explanation {
    let scene = sought.scene;
    let message = match (sought.holder.as_str(), sought.is_change) {
        ("", false) => format!("there is no `{}`", sought.written()),
        ("", true) => format!("there is no `{}` to change", sought.written()),
        (holder, _) => format!("there is no `{}` in `{holder}`", sought.written()),
    };
    let mut explanation = Explanation::new(message)
        .at(sought.reference.clone())
        .or_mend(|| scene.first_that_works(qualified::rearranged(sought)))
        .or_mend(|| scene.first_that_works(qualified::held_by_own(sought)))
        .or_mend(|| reach::defined_below(sought))
        .or_mend(|| reach::turned_around(sought))
        .or_hint(|| reach::hidden(sought))
        .or_hint(|| reach::out_of_scope(sought));
    if explanation.hint.is_none() && sought.is_plain() {
        explanation.unknown = Some(sought.name.to_owned());
    }
    let explanation = explanation
        .or_mend(|| scene.first_that_works(qualified::held_by_library(sought)))
        .or_mend(|| scene.first_that_works(foreign::signs(sought)));
    let explanation = foreign::word(sought, explanation);
    near::offer(sought, explanation)
        .or_hint(|| qualified::arm_of_door(sought))
        .or_hint(|| reach::by_position(sought))
        .or_hint(|| what_there_is(sought))
}

fn what_there_is(sought: &Sought) -> Option<String> {
    let holder = Some(&sought.holder).filter(|holder| !holder.is_empty())?;
    let mut names = sought.own_names();
    if is_core(&sought.searched) {
        names.sort();
    }
    match names.len() {
        _ if is_vase(&sought.searched) => {
            Some(format!("`{holder}` is a vase; open it first with `!<`"))
        }
        _ if is_null(&sought.searched) => Some(format!(
            "`{holder}` is `~` here, as in the first branch of `?~`, or at the end of a pattern"
        )),
        _ if tree_item(&sought.searched).is_some() => {
            Some(format!("`{holder}` is {}", described(&sought.searched)))
        }
        0 => Some(format!(
            "`{holder}` is {}, which has no faces",
            described(&sought.searched)
        )),
        1..=MOST_LISTED => Some(format!("`{holder}` has {}", listed(names, "and"))),
        _ => prelude::help(holder).map(|_| format!("`:help {holder}` lists its arms")),
    }
}

/// A name that a rune or a mold looks up by itself.
fn unwritten(scene: &Scene, missing: &Missing, name: &str) -> Explanation {
    let scopes = std::iter::successors(Some(missing.searched.clone()), outer_scope);
    let mut builders = scopes
        .take(MOST_SCOPES)
        .filter_map(|it| builder_parameters(&it));
    if let Some(parameters) = builders.find(|all| all.iter().any(|it| it == name)) {
        let count = parameters.len();
        return Explanation::new(format!(
            "a mold builder here takes {count} molds, and is given fewer"
        ))
        .hint(format!("it needs one for {}", listed(parameters, "and")));
    }
    if name != "$" && scene.range().is_none() {
        let what = described(&missing.searched);
        return Explanation::new(format!(
            "the type of this value cannot be worked out: {what} has no `{name}`"
        ));
    }
    if name != "$" {
        return Explanation::new(format!("this needs `{name}`, which is not in its subject"));
    }
    let what = described(&missing.searched);
    if scene.range().is_none() {
        return Explanation::new(format!("{what} is not a gate, so it cannot be called"));
    }
    let text = scene
        .range()
        .map(|range| (&scene.source.text[range.clone()], range));
    let explanation = Explanation::new(format!("a mold is needed here, but this names {what}"));
    let is_mold_cell =
        halves(&missing.searched).is_some() && tuple_items(&missing.searched).iter().all(is_gate);
    if is_mold_cell {
        return explanation.hint("a cell of molds is not a mold: define it with `+$`, or with a comma in front, as in `,[x=@ y=@]`");
    }
    let example = text
        .filter(|_| !is_core(&missing.searched))
        .and_then(|(text, range)| {
            let (start, _) = mold_name_in(scene, text, &missing.searched)?;
            let at = range.start + start;
            Some(Mend::saying(
                at..at,
                "_",
                "it is a value, not a mold; for the type of a value, put `_` before it",
            ))
        });
    explanation.or_mend(|| scene.first_that_works(example))
}

/// The first word of some code that names a value of this type.
fn mold_name_in<'a>(scene: &Scene, code: &'a str, ty: &builder::Type) -> Option<(usize, &'a str)> {
    let subject = &scene.places().next()?.subject;
    let words = code
        .split(|it| !crate::source::is_name_char(it))
        .take(MOST_SCOPES);
    let mut words = words.filter(|word| crate::source::is_name(word));
    let word = words.find(|word| named(subject, word).is_some_and(|it| bare(&it) == bare(ty)))?;
    Some((word.as_ptr() as usize - code.as_ptr() as usize, word))
}
