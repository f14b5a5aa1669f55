//! A core that is not what it is cast to: the arm that is extra, missing, misspelt or wrong.

use std::ops::Range;

use builder::{Cause, Place, Step, Type};
use rune::ast::{Hoon, Rune};

use super::alignment::{Turn, difference};
use super::misfit::{Misfit, Role};
use crate::code::{self, peeled};
use crate::explanation::{Explanation, Mend};
use crate::spelling::distance;
use crate::trial::Scene;
use crate::types::*;
use crate::words::listed;

/// The core that is needed and the one that is given, where a misfit comes down to two with
/// different arms, and the place at which the second is written.
fn cores<'a>(scene: &Scene<'a>, misfit: &Misfit) -> Option<(Type, Type, Option<&'a Place>)> {
    let cores = difference(&misfit.need, &misfit.have);
    let (model, core) = (coil(&cores.need)?, coil(&cores.have)?);
    let has_gate = is_gate(&cores.need) || is_gate(&cores.have);
    if has_gate || model.arms == core.arms || cores.way.contains(&Turn::Item) {
        return None;
    }
    let mut written = scene
        .places()
        .filter(|place| !code::arms(&place.hoon).is_empty());
    let written = written.find(|place| {
        let ty = type_of(&place.subject, &place.hoon).as_ref().and_then(coil);
        ty.is_some_and(|it| it.arms == core.arms)
    });
    Some((bare(&cores.need), cores.have, written))
}

/// A core that refers to itself fails in every arm once one is wrong. The one to blame is the one
/// that fails without going round through the core again.
pub(super) fn arm_at_fault(scene: &Scene, misfit: &Misfit) -> Option<Misfit> {
    let (model, _, Some(written)) = cores(scene, misfit)? else {
        return None;
    };
    let subject = type_of(&written.subject, &written.hoon)?;
    let failure = |(name, body): (String, Hoon)| {
        let (need, have) = (named(&model, &name)?, named(&subject, &name)?);
        let refusal = builder::require_nest(&need, &have).err()?;
        let Cause::Mismatch(mismatch) = refusal.cause() else {
            return None;
        };
        let rounds = mismatch.path.iter().filter(|it| **it == Step::Core).count();
        let own = usize::from(is_gate(&need) && is_gate(&have));
        Some((rounds.saturating_sub(own), name, body, need))
    };
    let failures = code::arms(&written.hoon).into_iter().filter_map(failure);
    let (_, name, body, need) = failures.min_by_key(|(rounds, ..)| *rounds)?;
    Misfit::new(
        &with_aliases(&subject, &written.hoon)?,
        &body,
        &need,
        Role::Arm(name),
    )
}

/// The subject of a door's arms, which has the aliases of its `+*`.
fn with_aliases(core: &Type, written: &Hoon) -> Option<Type> {
    let Rune::BarCab(_, aliases, _) = peeled(written).kind() else {
        return Some(core.clone());
    };
    let whole = Hoon::from(Rune::Axis(1u64.into()));
    let aliased = aliases.iter().rfold(whole, |body, (name, meaning)| {
        Rune::TisTar((name.clone(), None), meaning.clone(), body).into()
    });
    type_of(core, &aliased)
}

/// None if the cores have the same arms, in the same chapters.
pub(super) fn other_arms(scene: &Scene, misfit: &Misfit) -> Option<Explanation> {
    let (goal, core, place) = cores(scene, misfit)?;
    let goal = &goal;
    let (mut needed, mut given) = (arm_names(goal), arm_names(&core));
    needed.sort();
    given.sort();
    let missing: Vec<_> = needed
        .iter()
        .filter(|it| !given.contains(it))
        .cloned()
        .collect();
    let extra: Vec<_> = given
        .into_iter()
        .filter(|it| !needed.contains(it))
        .collect();
    let whole = place.and_then(|place| scene.source.range_of(&place.hoon));
    let (kind, rule) = match is_agent(goal) {
        true => ("an agent", "an agent has exactly ten arms".to_owned()),
        false => (
            "the core that this is cast to",
            format!("it has exactly {}", listed(needed.clone(), "and")),
        ),
    };
    let Some(name) = extra.first() else {
        if missing.is_empty() {
            let whole = whole?;
            let chapter = whole.start + scene.source.text[whole].find("\n+|")? + 1;
            let message = format!("this core's chapters are not those of {kind}");
            return Some(
                Explanation::new(message)
                    .hint("remove each `+|`")
                    .at(chapter..chapter + 2),
            )
            .filter(|_| is_agent(goal));
        }
        let this = if is_agent(goal) { "agent" } else { "core" };
        let message = format!("this {this} lacks {}", listed(missing.clone(), "and"));
        let defaults = || with_defaults(scene, whole.clone()?, &missing);
        return Some(
            Explanation::new(message)
                .or_mend(defaults)
                .hint(rule)
                .at(whole),
        );
    };
    let written = place
        .map(|place| code::arms(&place.hoon))
        .unwrap_or_default();
    let body = written
        .iter()
        .find(|(arm, _)| arm == name)
        .and_then(|(_, body)| scene.source.range_of(body));
    let range = body.and_then(|it| scene.source.arm_before(it.start));
    let range = range.filter(|it| scene.source.text[it.clone()] == *name);
    let mut meant = missing.clone();
    meant.sort_by_key(|other| distance(name, other));
    let renamed = meant.iter().filter_map(|other| {
        let hint = format!("`{other}` is missing: rename `{name}` to `{other}`");
        Some(Mend::saying(range.clone()?, other, hint))
    });
    let names = listed(extra.clone(), "and");
    let verb = if extra.len() == 1 {
        "is not an arm"
    } else {
        "are not arms"
    };
    let hint = match &missing[..] {
        [] => format!(
            "{rule}; move {names} to a helper core, or under the arm that uses it with `|^`"
        ),
        _ => format!("{rule}, and this lacks {}", listed(missing.clone(), "and")),
    };
    let explanation = Explanation::new(format!("{names} {verb} of {kind}"))
        .or_mend(|| scene.first_that_works(renamed))
        .hint(hint);
    Some(explanation.at(range.clone()).at(whole))
}

/// The core with each missing arm left to `default-agent`.
fn with_defaults(scene: &Scene, core: Range<usize>, missing: &[String]) -> Option<Mend> {
    let end = core.start + scene.source.text[core].rfind("--")?;
    let indent = &scene.source.text[scene.source.line_at(end).start..end];
    let arms = missing
        .iter()
        .map(|name| format!("++  {name}  {name}:def\n{indent}"));
    let hint = format!(
        "an agent has exactly ten arms; to take the default, add `++  {0}  {0}:def`",
        missing.first()?
    );
    scene.first_that_works([Mend::saying(end..end, arms.collect::<String>(), hint)])
}
