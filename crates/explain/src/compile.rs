//! Chooses how to explain a compile error, by its cause.

use builder::{Cause, Error, Fault};

use crate::explanation::Explanation;
use crate::source::Source;
use crate::trial::Scene;
use crate::{branches, faults, names, shapes, slips};

/// `source` is the text of [`Error::span`]; an empty one will do where that is not at hand.
pub fn compile_error(error: &Error, source: Source) -> Explanation {
    let scene = &Scene::new(error, source);
    let is_about_types = match error.cause() {
        Cause::Missing(missing) => {
            error.is_in_wet_arm() || missing.wing[missing.limb].name().is_none()
        }
        _ => true,
    };
    let by_cause = || match (error.cause(), error.fault()) {
        (Cause::Limit(stop), _) => Explanation::new(stop.to_string()),
        _ if error.is_in_wet_arm() => shapes::in_wet_arm(scene),
        (_, Some(Fault::OtherArms | Fault::UnwantedCore)) => shapes::unfit_core(scene),
        (_, Some(Fault::Unreachable)) => branches::unreachable(scene),
        (Cause::Mismatch(mismatch), _) => shapes::mismatch(scene, mismatch),
        (Cause::Missing(missing), None | Some(Fault::NameInSomeCases)) => {
            names::missing(scene, missing)
        }
        (_, Some(Fault::CoreReplaced))
            if let Some(explanation) = branches::void_argument(scene) =>
        {
            explanation
        }
        (Cause::Lost(left), _) => branches::lost(left),
        _ => faults::explain(error),
    };
    let of_child = || shapes::wrong_child(scene, scene.places().next()?).filter(|_| is_about_types);
    slips::explain(scene)
        .or_else(of_child)
        .or_else(|| names::foreign_arm(scene))
        .unwrap_or_else(by_cause)
        .at(scene.range())
}
