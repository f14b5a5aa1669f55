//! A `;<` whose step or rest is no thread, or whose step gives another type than it is bound as.

use builder::{Place, Type};
use rune::ast::{Hoon, Rune, Spec};

use super::misfit::{Misfit, Role};
use super::statement::told;
use crate::code::peeled;
use crate::explanation::{Explanation, Mend};
use crate::molds::{contrasted, described, mold};
use crate::trial::Scene;
use crate::types::*;

pub(super) fn bound_step(scene: &Scene, place: &Place) -> Option<Explanation> {
    let Rune::MicGal(bound, bind, step, body) = peeled(&place.hoon).kind() else {
        return None;
    };
    let strand = scene.source.text_of(bind)?.strip_prefix("bind:")?;
    let value = type_of(&place.subject, bound.example().ok()?)?;
    wrong_step(scene, place, bound, &value, step).or_else(|| {
        let form = rune::parse(format!("*form:{strand}"), &rune::Options::default()).ok()?;
        let (form, subject) = (
            type_of(&place.subject, &form)?,
            Type::cell(value, place.subject.clone()),
        );
        let role = Role::Part("what follows a `;<`".into());
        Some(told(scene, Misfit::new(&subject, body, &form, role)?))
    })
}

fn wrong_step(
    scene: &Scene,
    place: &Place,
    bound: &Spec,
    value: &Type,
    step: &Hoon,
) -> Option<Explanation> {
    let (source, ty) = (scene.source, type_of(&place.subject, step)?);
    let Some(result) = thread_result(&ty) else {
        let is_uncalled = product(&ty).is_some_and(|it| thread_result(&it).is_some());
        let bare_name = source.text_of(step)?.trim_matches(['(', ')']);
        let uncalled = Mend::new(
            source.range_of(step)?,
            bare_name,
            "it is a thread already, and takes no call",
        );
        let hint = match sample(&ty) {
            Some(sample) if is_uncalled => format!("call it first: it takes `{}`", mold(&sample)),
            _ if is_core(&ty) => return None,
            _ => "`=/` names a plain value, and `(pure:m ...)` makes a thread of one".into(),
        };
        let explanation = Explanation::new(format!(
            "`;<` needs a thread to run, but this is {}",
            described(&ty)
        ));
        let explanation = explanation.or_mend(|| scene.first_that_works([uncalled]));
        return Some(explanation.hint(hint).at(source.range_of(step)));
    };
    let range = source
        .range(bound.span())
        .filter(|_| !fits(value, &result))?;
    let (bound_as, gives) = contrasted(value, &result);
    let text = match face(value) {
        Some(name) if !is_null(&result) => format!("{name}={}", mold(&unfaced(&result))),
        _ => mold(&unfaced(&result)),
    };
    let mend = Mend::new(range.clone(), text, "bind it as what it is");
    let message = format!("this step gives {gives}, but `;<` binds its result as {bound_as}");
    Some(
        Explanation::new(message)
            .or_mend(|| scene.first_that_works([mend]))
            .at(range),
    )
}
