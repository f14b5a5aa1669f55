//! Explains `mull-grow`: a fault inside a wet arm, told from the outermost call that led there.

use builder::{Cause, Error, Mismatch, Type, TypeKind};

use super::call::{Call, could_fill};
use super::facts::*;
use super::nearest::nearest;
use super::{Explanation, mismatch, others};

const GENERAL: &str =
    "a wet gate is checked again at each call, with the types of that call's arguments";

pub(super) fn explain(error: &Error) -> Explanation {
    let Some(call) = surroundings(error).filter_map(Call::at).find(Call::is_wet) else {
        let (inside, likely) = fault_inside(error, &[]);
        return Explanation::new(format!("a wet arm does not work on this sample: {inside}"))
            .maybe_hint(likely)
            .hint(GENERAL);
    };
    misfit(&call)
        .or_else(|| gate_argument(&call, error))
        .unwrap_or_else(|| whole_call(&call, error))
}

/// An argument that is not even of the kind that the sample declares.
fn misfit(call: &Call) -> Option<Explanation> {
    let mut given = call.given().into_iter();
    let given = given.find(|given| !could_fill(&given.part, &given.ty))?;
    let refusal = builder::require_nest(&given.part, &given.ty).err()?;
    let Cause::Mismatch(mismatch) = refusal.cause() else {
        return None;
    };
    let face = face(&given.part).map(|face| format!("`{face}`"));
    let explanation = call.wrong_argument(
        given.index,
        face,
        &shown(&unfaced(&given.part)),
        &shown(&given.ty),
    );
    Some(
        explanation
            .maybe_hint(mismatch::by_whole(&given.part, &given.ty))
            .maybe_hint(mismatch::by_types(mismatch)),
    )
}

/// A gate among the arguments cannot take what the wet gate hands it.
fn gate_argument(call: &Call, error: &Error) -> Option<Explanation> {
    let name = call.name();
    call.given().into_iter().find_map(|given| {
        let payload = declared_payload(&given.ty)?;
        let takes = written(&head_of(&payload)?);
        let explanation = match error.cause() {
            Cause::Mismatch(mismatch) if mismatch.in_call && mismatch.need == payload => {
                let handed = shown(&as_handed(&head_of(&mismatch.have)?));
                Explanation::new(format!(
                    "this gate takes `{takes}`, but {name} calls it with {handed}"
                ))
                .maybe_hint(mismatch::by_types(mismatch))
                .hint("give the gate a sample of that type")
            }
            Cause::Missing(missing) if missing.wing[missing.limb].name().is_none() => {
                let holder = missing.wing.last()?.name()?.text();
                face(&given.part).filter(|face| *face == holder)?;
                Explanation::new(format!(
                    "this gate takes only `{takes}`, but {name} calls it with more"
                ))
                .hint("a gate of two arguments starts `|=  [a=@ b=@]`")
            }
            _ => return None,
        };
        Some(explanation.at(given.span))
    })
}

/// A changed sample, without the faces that the gate gave its items.
fn as_handed(sample: &Type) -> Type {
    let strip = |item: &Type| unfaced(&unfaced(item));
    let items = match face(sample).is_some() || list_item(sample).is_some() {
        true => vec![sample.clone()],
        false => tuple_items(sample),
    };
    let tuple = items
        .iter()
        .map(strip)
        .rev()
        .reduce(|tail, head| Type::cell(head, tail));
    tuple.unwrap_or_else(Type::void)
}

fn whole_call(call: &Call, error: &Error) -> Explanation {
    let arguments = call.argument_types();
    let (inside, likely) = fault_inside(error, &arguments);
    let narrow = arguments
        .iter()
        .filter(|_| may_be_about_list_end(error))
        .find_map(too_narrow_list);
    let too_few = call
        .miscounted()
        .filter(|_| arguments.len() == 1)
        .and_then(|miscounted| Some(format!("{}: {}", miscounted.message, miscounted.hint?)));
    let sample = call
        .sample()
        .map(|sample| format!("{GENERAL}; its sample is `{}`", written(&sample)));
    Explanation::new(format!(
        "{} does not work on these arguments: inside it, {inside}",
        call.name()
    ))
    .maybe_hint(too_few.or(narrow).or(likely).or(sample))
    .at(call.span())
}

/// What went wrong in the arm, and its likely cause.
fn fault_inside(error: &Error, arguments: &[Type]) -> (String, Option<String>) {
    match error.cause() {
        Cause::Mismatch(mismatch) => {
            let mismatch = nearest(mismatch).unwrap_or_else(|| mismatch.clone());
            // Dojo names one case of a union, where the reader knows the whole argument.
            let whole = arguments
                .iter()
                .find(|it| is_case_of(&mismatch.have_part, it));
            let likely = whole.and_then(|whole| mismatch::by_whole(&mismatch.need_part, whole));
            let (need, have) = mismatch::parts_shown(&mismatch);
            let have = whole.filter(|_| likely.is_some()).map_or(have, shown);
            (
                format!("{have} turns up where {need} is needed"),
                likely.or_else(|| mismatch::by_parts(&mismatch)),
            )
        }
        Cause::Missing(missing) => (format!("`{}` is not found", wing_text(&missing.wing)), None),
        _ => (others::by_name(error).message, None),
    }
}

/// A list that is too narrow fails where `~` meets a cell, and never on the type of an item.
fn may_be_about_list_end(error: &Error) -> bool {
    let Cause::Mismatch(Mismatch {
        need_part,
        have_part,
        ..
    }) = error.cause()
    else {
        return true;
    };
    is_null(need_part) || is_null(have_part) && is_cell(need_part)
}

/// For an argument that looks like a list, but whose type is narrower than a list's.
fn too_narrow_list(ty: &Type) -> Option<String> {
    if is_cell(ty) && list_item(ty).is_some() {
        return Some("a list known not to be empty has a narrower type than a list; cast it back, as in `(list @)`a".into());
    }
    (is_null(ty) || is_literal_list(ty)).then(|| {
        "`~[1 2]` and `~` have the types of exactly those nouns, not of lists; cast them, as in `(list @)`~[1 2]".into()
    })
}

fn is_cell(ty: &Type) -> bool {
    matches!(bare(ty).kind(), TypeKind::Cell(..))
}
