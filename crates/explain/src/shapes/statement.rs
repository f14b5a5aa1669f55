//! Tells a misfit: at the level where a mend works, or else at the smallest part that is wrong.

use super::alignment::{Flaw, align};
use super::misfit::{Misfit, Role};
use super::{advice, arms, flaws, mends};
use crate::call::Call;
use crate::explanation::Explanation;
use crate::molds::{contrasted, described, mold};
use crate::trial::Scene;
use crate::types::*;
use crate::words::shortened;

pub(super) fn told(scene: &Scene, misfit: Misfit) -> Explanation {
    if let Some(explanation) = arms::other_arms(scene, &misfit) {
        return explanation;
    }
    let chain = arms::arm_at_fault(scene, &misfit)
        .unwrap_or(misfit)
        .narrowed(scene);
    let (last, smallest) = (chain.len() - 1, &chain[chain.len() - 1]);
    let mended = |level: usize| {
        let mend = scene.first_that_works(mends::for_misfit(scene, &chain[..=level]))?;
        let flawed = flaws::in_cell(scene, &chain[level])
            .filter(|it| it.range.as_ref() == Some(&mend.edit.range));
        let told = flawed.unwrap_or_else(|| stated(scene, &chain[level]));
        Some(Explanation { hint: None, ..told }.mended(mend))
    };
    // With a second mistake beside it, a mend that is right for this part cures nothing yet.
    let partly_mended = || {
        let mut mends = mends::for_misfit(scene, &chain).into_iter();
        let own = scene
            .source
            .range_of(&smallest.hoon)
            .filter(|_| !is_constant(&smallest.have))?;
        let fits_here = |text: &str| scene.fits(&smallest.subject, &smallest.need, text);
        Some(
            mends
                .find(|mend| mend.edit.range == own && fits_here(&mend.edit.text))?
                .hint,
        )
    };
    mended(last)
        .or_else(|| flaws::in_cell(scene, smallest))
        .or_else(|| (0..last).rev().find_map(mended))
        .unwrap_or_else(|| {
            stated(scene, smallest)
                .or_hint(partly_mended)
                .or_hint(|| advice::on(scene, smallest))
        })
}

/// The arguments do not fit the sample.
pub(crate) fn mismatch_of_call(scene: &Scene, call: &Call) -> Option<Explanation> {
    let (types, parameters) = (call.argument_types()?, call.parameters());
    let is_short = types.len() < parameters.len();
    let (index, need) = match align(&call.sample()?, &types) {
        Some(Flaw::Skipped(_, field)) if is_short => return call.miscounted(scene, &[field]),
        Some(Flaw::Short(fields)) if is_short => return call.miscounted(scene, &fields),
        Some(Flaw::Item(index, need)) => (index, need),
        Some(Flaw::Skipped(index, need)) if index + 1 < parameters.len() => (index, need),
        _ if types.len() == 1 => (0, call.sample()?),
        _ if types.len() == parameters.len() => (types.len() - 1, parameters.last()?.clone()),
        _ => return call.miscounted(scene, &[]),
    };
    // One cell may fill several parts of the sample, and several arguments one cell.
    let is_cell = |ty: &builder::Type| halves(ty).is_some() && !is_vase(ty) && !is_list(ty);
    let is_spread = is_cell(if is_short {
        types.last()?
    } else {
        parameters.last()?
    });
    if !is_spread && let Some(miscounted) = call.miscounted(scene, &[]) {
        return Some(miscounted);
    }
    Some(wrong_argument(
        scene,
        call,
        Misfit::argument(call, index, &need)?,
    ))
}

pub(super) fn wrong_argument(scene: &Scene, call: &Call, misfit: Misfit) -> Explanation {
    match scene.first_that_works(call.reordered(scene.source)) {
        Some(mend) => stated(scene, &misfit).mended(mend),
        None => told(scene, misfit),
    }
}

fn stated(scene: &Scene, misfit: &Misfit) -> Explanation {
    let range = scene.source.range_of(&misfit.hoon);
    let (before, text) = range.clone().map_or(("", ""), |it| {
        (&scene.source.text[..it.start], &scene.source.text[it])
    });
    let (mut need, mut have) = contrasted(&misfit.need, &misfit.have);
    if text.starts_with('/') && need != "a `path`" {
        have = "a path".into();
    }
    if let Some(aura) = misfit.cast_to(scene) {
        need = format!("an atom, to be cast to `@{aura}`");
    }
    let takes = |gate| {
        sample(gate)
            .map(|it| shortened(&mold(&it)))
            .unwrap_or_default()
    };
    let message = match &misfit.role {
        role if misfit.has_wrong_sample() => {
            let (given, takes) = (takes(&misfit.need), takes(&misfit.have));
            match role {
                Role::Argument(gate, _) => {
                    format!("this gate takes `{takes}`, but {gate} calls it with `{given}`")
                }
                Role::Arm(name) => {
                    format!("`{name}` is called with `{given}`, but this gate takes `{takes}`")
                }
                _ => format!("this gate is called with `{given}`, but it takes `{takes}`"),
            }
        }
        _ if before.ends_with('{') => {
            format!("what stands in `{{}}` must be {need}, but this is {have}")
        }
        Role::Plain => format!("this must be {need}, but it is {have}"),
        Role::Part(part) => format!("{part} must be {need}, but this is {have}"),
        Role::Argument(gate, which) => format!("{gate} needs {need} {which}, but this is {have}"),
        Role::Change(wing) => format!("`{wing}` holds {need}, but this is {have}"),
        Role::Arm(name) if is_gate(&misfit.need) => {
            format!(
                "`{name}` must be a gate that takes `{}`, but this is {have}",
                takes(&misfit.need)
            )
        }
        Role::Arm(name) => format!("`{name}` must give {need}, but this is {have}"),
        Role::Pair(wing) => {
            let state = halves(&misfit.need)
                .map(|(_, state)| described(&state))
                .unwrap_or_default();
            format!("`=^` needs a pair of a result and {state} for `{wing}`, but this is {have}")
        }
    };
    Explanation::new(message).at(range)
}
