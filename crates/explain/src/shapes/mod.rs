//! Explains `nest-fail`: which part has the wrong shape, and what belongs there.

mod advice;
mod alignment;
mod arms;
mod flaws;
mod mends;
mod misfit;
mod statement;
mod threads;
mod wet;

use builder::{Mismatch, Place};
use rune::ast::Rune;

pub(crate) use statement::mismatch_of_call;
pub(crate) use wet::in_wet_arm;

use crate::call::Call;
use crate::code::{name_of, peeled};
use crate::explanation::Explanation;
use crate::molds::contrasted;
use crate::trial::Scene;
use crate::types::*;
use misfit::{Misfit, Role};
use statement::told;

pub(crate) fn mismatch(scene: &Scene, mismatch: &Mismatch) -> Explanation {
    // A goal is handed down to the `a` of `a:b`, but it is the whole name that has the type.
    let names = scene
        .surroundings()
        .take_while(|place| !mismatch.in_call && name_of(&place.hoon).is_some());
    let of_place = names.last().or(scene.places().next()).and_then(|place| {
        let of_call = || mismatch_of_call(scene, &Call::at(place).filter(|_| mismatch.in_call)?);
        threads::bound_step(scene, place)
            .or_else(of_call)
            .or_else(|| Some(told(scene, Misfit::reported(place, mismatch)?)))
    });
    of_place.unwrap_or_else(|| {
        let samples = head_of(&mismatch.need).zip(head_of(&mismatch.have));
        let whole = (mismatch.need.clone(), mismatch.have.clone());
        let (need, have) = samples.filter(|_| mismatch.in_call).unwrap_or(whole);
        let (needed, given) = contrasted(&need, &have);
        let message = match mismatch.in_call {
            true => format!("a gate that needs {needed} is called with {given}"),
            false => format!("{given} is given where {needed} is needed"),
        };
        Explanation::new(message)
            .or_hint(|| advice::by_types(&need, &have).or_else(|| advice::by_parts(&need, &have)))
    })
}

/// A core stands where the goal is no core, or one with other arms.
pub(crate) fn unfit_core(scene: &Scene) -> Explanation {
    let mut places = scene.error.places().iter().zip(scene.error.goals());
    let misfit = places.next().and_then(|(place, goal)| {
        Misfit::new(&place.subject, &place.hoon, goal.as_ref()?, Role::Plain)
    });
    match misfit {
        Some(misfit) => told(scene, misfit),
        None => Explanation::new("this core is not of the type that it is cast to"),
    }
}

/// `!<`, `;:` and `;~` expand to calls that nobody wrote, so their children are checked here.
pub(crate) fn wrong_child(scene: &Scene, place: &Place) -> Option<Explanation> {
    let misfit = match peeled(&place.hoon).kind() {
        Rune::ZapGal(_, vase) => {
            let need = library_mold(&place.subject, "vase")?;
            Misfit::new(
                &place.subject,
                vase,
                &need,
                Role::Argument("`!<`".into(), "to open".into()),
            )
        }
        Rune::MicCol(gate, arguments) => {
            let need = head_of(&sample(&type_of(&place.subject, gate)?)?)?;
            let role = Role::Argument(format!("`{}`", name_of(gate)?), "for each argument".into());
            arguments
                .iter()
                .find_map(|it| Misfit::new(&place.subject, it, &need, role.clone()))
        }
        Rune::MicSig(_, rules) => {
            let rule = named(&place.subject, "next")?;
            let role = Role::Argument("`;~`".into(), "for each part".into());
            let mut misfits = rules
                .iter()
                .filter_map(|it| Misfit::new(&place.subject, it, &rule, role.clone()));
            misfits.find(|misfit| !is_core(&misfit.have))
        }
        _ => None,
    };
    Some(told(scene, misfit?))
}
