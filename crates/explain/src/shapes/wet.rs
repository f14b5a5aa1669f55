//! Explains `mull-grow`: a fault inside a wet arm, told from the call that led there.

use builder::{Cause, Mismatch, Type};
use rune::ast::{Hoon, Rune};

use super::advice;
use super::alignment::difference;
use super::misfit::Misfit;
use super::statement::{told, wrong_argument};
use crate::call::{Call, swaps};
use crate::code::{self, name_of, peeled, wing_text};
use crate::explanation::{Explanation, Mend};
use crate::faults;
use crate::molds::{contrasted, described, mold};
use crate::source::is_wide;
use crate::trial::Scene;
use crate::types::*;
use crate::words::{brief, shortened};

/// How far out from the wet arm its call is sought.
const MOST_PLACES: usize = 8;

pub(crate) fn in_wet_arm(scene: &Scene) -> Explanation {
    // The calls inside a wet arm, which is only being checked again, have no goal.
    let places = scene.error.places().iter().zip(scene.error.goals());
    let compiled = places
        .filter(|(_, goal)| goal.is_some())
        .map(|(place, _)| place);
    let calls = compiled
        .take(MOST_PLACES)
        .chain(scene.places())
        .filter_map(Call::at);
    let Some(call) = calls
        .filter(|it| scene.source.range_of(&it.place.hoon).is_some())
        .find(Call::is_wet)
    else {
        let message = format!("a wet arm does not work on this sample: {}", inside(scene));
        return Explanation::new(message).or_hint(|| advice_inside(scene));
    };
    let explanation = wrong_door(scene, &call)
        .or_else(|| miscounted(scene, &call))
        .or_else(|| wrong_kind(scene, &call))
        .or_else(|| wrong_gate(scene, &call))
        .or_else(|| uncast_list(scene, &call))
        .or_else(|| named_in_mismatch(scene, &call));
    let explanation = explanation.unwrap_or_else(|| {
        let name = call.name();
        let message = format!(
            "{name} does not work on these arguments: inside it, {}",
            inside(scene)
        );
        Explanation::new(message)
            .or_mend(|| scene.first_that_works(call.reordered(scene.source)))
            .or_mend(|| {
                let cells = call
                    .arguments
                    .iter()
                    .filter_map(|it| Some((it, code::items(it)?)));
                scene.first_that_works(cells.flat_map(|(it, items)| {
                    swaps(scene.source, it, &items, "these are in the wrong order")
                }))
            })
            .or_hint(|| advice_inside(scene))
            .or_hint(|| Some(format!("{name}: {}", prelude::help(&name_of(call.gate)?)?)))
    });
    explanation.at(scene.source.range_of(&call.place.hoon))
}

fn mismatch_in<'a>(scene: &Scene<'a>) -> Option<&'a Mismatch> {
    match scene.error.cause() {
        Cause::Mismatch(mismatch) => Some(mismatch),
        _ => None,
    }
}

fn inside(scene: &Scene) -> String {
    match scene.error.cause() {
        Cause::Mismatch(mismatch) => {
            let inner = difference(&mismatch.need_part, &mismatch.have_part);
            let (need, have) = contrasted(&inner.need, &inner.have);
            match bare(&inner.need).is_void() {
                true => format!("{have} is not of the shape that it takes apart"),
                false => format!("{have} turns up where {need} is needed"),
            }
        }
        Cause::Missing(missing) => format!("`{}` is not found", wing_text(&missing.wing)),
        _ if scene.error.fault() == Some(&builder::Fault::CoreReplaced) => {
            "an atom is taken apart as if it were a cell".into()
        }
        _ => faults::explain(scene.error).message,
    }
}

fn advice_inside(scene: &Scene) -> Option<String> {
    let mismatch = mismatch_in(scene)?;
    let inner = difference(&mismatch.need_part, &mismatch.have_part);
    advice::by_types(&inner.need, &inner.have).filter(|_| !is_noun(&inner.have))
}

/// Each argument with its index and its part of the sample. Empty where their counts differ.
fn given(call: &Call) -> Vec<(usize, Type, Type)> {
    let parts = call.parameters();
    let types = call
        .argument_types()
        .filter(|types| types.len() == parts.len());
    let pairs = parts.into_iter().zip(types.unwrap_or_default()).enumerate();
    pairs.map(|(index, (part, ty))| (index, part, ty)).collect()
}

/// `in` on a map, or `by` on a set.
fn wrong_door(scene: &Scene, call: &Call) -> Option<Explanation> {
    let pull = [call.gate, &call.place.hoon]
        .into_iter()
        .find_map(|it| match peeled(it).kind() {
            Rune::CenSig(_, door, sample) => Some((door, sample.first()?)),
            _ => None,
        });
    let (door, container) = pull?;
    let ty = call.type_of(container)?;
    let (kind, other) = match name_of(door)?.as_str() {
        "in" if is_map(&ty) => ("map", "by"),
        "by" if tree_item(&ty).is_some() && !is_map(&ty) => ("set", "in"),
        door @ ("in" | "by") if is_null(&ty) || is_leaf(&ty) => {
            let (kind, example) = if door == "by" {
                ("map", "*(map @t @ud)")
            } else {
                ("set", "*(set @ud)")
            };
            let is_its_fault = mismatch_in(scene).is_some_and(|it| is_null(&it.need_part));
            let message = format!(
                "this has the type of exactly its value, which is narrower than a {kind}'s"
            );
            let explanation = Explanation::new(message).hint(format!(
                "start from an empty {kind} with a type, such as `{example}`"
            ));
            return is_its_fault.then(|| explanation.at(scene.source.range_of(container)));
        }
        "in" | "by" if tree_item(&ty).is_none() => {
            let need = sample(&call.type_of(door)?)?;
            let role = super::misfit::Role::Argument(
                format!("`{}`", name_of(door)?),
                "as its sample".into(),
            );
            return Some(told(
                scene,
                Misfit::new(&call.place.subject, container, &need, role)?,
            ));
        }
        _ => return None,
    };
    let range = scene.source.range_of(door)?;
    let mend = Mend::saying(
        range.clone(),
        other,
        format!("a {kind} takes the door `{other}`"),
    );
    let message = format!(
        "this is a {kind}, and `{}` does not work on it here",
        name_of(door)?
    );
    let explanation = Explanation::new(message).at(range);
    match scene.first_that_works([mend]) {
        Some(mend) => Some(explanation.mended(mend)),
        None => (kind == "set").then(|| explanation.hint("`by` is for maps, and `in` for sets")),
    }
}

/// `[item ~ ~]`, which is meant as a tree.
fn is_leaf(ty: &Type) -> bool {
    matches!(&tuple_items(&bare(ty))[..], [_, left, _] if is_null(left))
}

fn miscounted(scene: &Scene, call: &Call) -> Option<Explanation> {
    let (parts, types) = (call.parameters(), call.argument_types()?);
    let last = types.last()?;
    let is_wrong = match parts.get(types.len()..) {
        Some([]) => false,
        // One cell may hold the rest, and a loose last part may take more than one.
        Some(_) => halves(last).is_none() || is_list(last) || is_literal_list(last),
        None => !is_noun(parts.last()?),
    };
    call.miscounted(scene, &[]).filter(|_| is_wrong)
}

/// An argument that is not even of the kind that the sample declares.
fn wrong_kind(scene: &Scene, call: &Call) -> Option<Explanation> {
    let is_tree = |(_, part, ty): &(usize, Type, Type)| is_list(part) && tree_item(ty).is_some();
    if let Some((index, part, _)) = given(call).into_iter().find(is_tree) {
        // A tree happens to nest in a list of nouns, but not in one of atoms.
        let misfit = Misfit::argument(
            call,
            index,
            &face_of(&part, library_mold(&call.place.subject, "path")?),
        )?;
        return Some(wrong_argument(
            scene,
            call,
            Misfit {
                need: part,
                ..misfit
            },
        ));
    }
    // A wet gate's `gate` stands for gates of every sample.
    let could_fill = |part: &Type, ty: &Type| match is_core(part) {
        true => is_core(ty),
        false => fits(part, ty),
    };
    let (index, part, _) = given(call)
        .into_iter()
        .find(|(_, part, ty)| !could_fill(part, ty))?;
    Some(wrong_argument(
        scene,
        call,
        Misfit::argument(call, index, &part)?,
    ))
}

/// A gate among the arguments cannot take what it is handed, or gives the wrong thing.
fn wrong_gate(scene: &Scene, call: &Call) -> Option<Explanation> {
    let name = call.name();
    given(call).into_iter().find_map(|(index, part, gate)| {
        let payload = coil(&gate)?.context;
        let takes = shortened(&mold(&head_of(&payload)?));
        let gives = product(&gate)?;
        let explanation = match scene.error.cause() {
            Cause::Mismatch(mismatch) if mismatch.in_call && mismatch.need == payload => {
                let handed = described(&as_handed(&head_of(&mismatch.have)?));
                let inner = difference(&mismatch.need_part, &mismatch.have_part);
                Explanation::new(format!(
                    "this gate takes `{takes}`, but {name} calls it with {handed}"
                ))
                .or_hint(|| {
                    is_null(&inner.need).then(|| {
                        "a sample of `~` can only be `~`; give it a type, as in `all=(list @)`"
                            .into()
                    })
                })
            }
            Cause::Mismatch(mismatch)
                if mismatch.have == gives || bare(&mismatch.have) == bare(&gives) =>
            {
                let (need, have) = contrasted(&mismatch.need, &gives);
                Explanation::new(format!(
                    "the gate of {name} must give {need}, but this one gives {have}"
                ))
                .or_hint(|| advice::by_types(&mismatch.need, &gives))
            }
            Cause::Missing(missing) if missing.wing[missing.limb].name().is_none() => {
                let holder = missing.wing.last()?.name()?.text();
                face(&part).filter(|face| *face == holder)?;
                Explanation::new(format!(
                    "this gate takes only `{takes}`, but {name} calls it with two arguments"
                ))
                .hint("a gate of two arguments starts `|=  [a=@ b=@]`")
            }
            _ if product(&part).is_some_and(|it| unit_item(&it).is_some())
                && !is_unit_like(&gives) =>
            {
                Explanation::new(format!(
                    "the gate of {name} must give a unit, but this one gives {}",
                    described(&gives)
                ))
            }
            _ => return None,
        };
        Some(explanation.at(scene.source.range_of(&call.arguments[index])))
    })
}

fn is_unit_like(ty: &Type) -> bool {
    cases(ty)
        .iter()
        .all(|case| is_null(case) || head_of(case).is_some_and(|it| is_null(&it)))
}

/// A changed sample, without the faces that the gate gave its items.
fn as_handed(sample: &Type) -> Type {
    let items = match face(sample).is_some() || is_list(sample) {
        true => vec![sample.clone()],
        false => tuple_items(sample),
    };
    tuple_of(
        &items
            .iter()
            .map(|item| unfaced(&unfaced(item)))
            .collect::<Vec<_>>(),
    )
}

/// An argument that looks like a list, but whose type is narrower than a list's.
fn uncast_list(scene: &Scene, call: &Call) -> Option<Explanation> {
    let cast = |argument: &Hoon| {
        let (ty, range) = (call.type_of(argument)?, scene.source.range_of(argument)?);
        let text = &scene.source.text[range.clone()];
        let (item, why) = match tuple_items(&bare(&ty)).split_last()? {
            _ if is_full_list(&ty) => (unfaced(&head_of(&ty)?), "is known not to be empty"),
            (_, items) if is_literal_list(&ty) => {
                (common(items), "has the type of exactly these items")
            }
            _ => return None,
        };
        let list = Some(format!("(list {})", mold(&item))).filter(|it| it != "(list @tD)");
        let list = list.unwrap_or("tape".into());
        let cast = |text: &str| match is_wide(text) {
            true => format!("`{list}`{text}"),
            false => format!("^-  {list}  {text}"),
        };
        let mend = Mend::showing(
            range.clone(),
            cast(text),
            "cast it to a list",
            &cast(&brief(text)),
        );
        let message = format!(
            "this {why}, which is narrower than the list that {} needs",
            call.name()
        );
        Some(
            Explanation::new(message)
                .mended(scene.first_that_works([mend])?)
                .at(range),
        )
    };
    call.arguments.iter().find_map(cast)
}

/// A type for all the items of a literal list.
fn common(items: &[Type]) -> Type {
    let widened = |item: &Type| match aura(item) {
        Some(aura) => Type::atom(aura.as_str()),
        None => item.clone(),
    };
    let candidates = items
        .first()
        .map(widened)
        .into_iter()
        .chain([Type::atom("")]);
    let mut candidates = candidates.filter(|ty| items.iter().all(|item| fits(ty, item)));
    candidates.next().unwrap_or_else(Type::noun)
}

/// The one argument whose type is the one that the mismatch has.
fn named_in_mismatch(scene: &Scene, call: &Call) -> Option<Explanation> {
    let mismatch = mismatch_in(scene)?;
    let types = call.argument_types()?;
    let pairs = [
        (&mismatch.need, &mismatch.have),
        (&mismatch.need_part, &mismatch.have_part),
    ];
    let inner = difference(&mismatch.need_part, &mismatch.have_part);
    pairs
        .into_iter()
        .chain([(&inner.need, &inner.have)])
        .find_map(|(need, have)| {
            let is_it = |ty: &Type| {
                described(ty) == described(have)
                    || cases(ty).iter().any(|it| bare(it) == bare(have))
            };
            let mut matching = (0..types.len()).filter(|index| is_it(&types[*index]));
            let (index, None) = (matching.next()?, matching.next()) else {
                return None;
            };
            let need = face_of(
                call.parameters().get(index).unwrap_or(&Type::noun()),
                unfaced(need),
            );
            // What a wet gate needs of a list comes from the list itself, and says nothing.
            let misfit = Misfit::argument(call, index, &need)
                .filter(|_| !is_null(&need) && !is_full_list(&need) && !bare(&need).is_void())?;
            Some(wrong_argument(scene, call, misfit))
        })
}

/// The type under the face of a part of the sample.
fn face_of(part: &Type, ty: Type) -> Type {
    match face(part) {
        Some(name) => Type::face(name.as_str(), ty),
        None => ty,
    }
}
