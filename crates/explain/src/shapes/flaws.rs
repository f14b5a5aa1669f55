//! A cell whose items are right, but too few or too many.

use builder::Type;

use super::alignment::{Flaw, align, chosen_case};
use super::misfit::Misfit;
use crate::explanation::Explanation;
use crate::molds::{described, is_called, mold, spelled_out};
use crate::trial::Scene;
use crate::types::*;
use crate::words::{counted, listed};

pub(super) fn in_cell(scene: &Scene, misfit: &Misfit) -> Option<Explanation> {
    let (items, types) = misfit.items(scene)?;
    let flaw = align(&misfit.need, &types)?;
    let index = match flaw {
        Flaw::Item(..) => return None,
        Flaw::Skipped(index, _) | Flaw::Long(index) => index,
        Flaw::Short(_) => types.len(),
    };
    let case = chosen_case(&misfit.need, &types[..index]);
    let tag = head_of(&case).as_ref().and_then(tag);
    let whole = tag
        .as_ref()
        .map_or("this cell".into(), |tag| format!("this `%{tag}`"));
    let message = match flaw {
        Flaw::Skipped(1, _) if tag.as_deref() == Some("pass") => {
            format!("{whole} lacks its wire before this: a path, such as `/timer`")
        }
        Flaw::Skipped(_, field) => {
            format!("{whole} lacks {}, which goes before this", in_words(&field))
        }
        Flaw::Short(fields) => match &fields[..] {
            [only] => format!("{whole} ends too soon: it lacks {}", in_words(only)),
            all => format!(
                "{whole} ends too soon: it lacks {}",
                listed(all.iter().map(mold), "and")
            ),
        },
        _ => format!(
            "{whole} has {} too many",
            counted(types.len() - index, "item")
        ),
    };
    let form = format!("its form is `{}`", spelled_out(&case));
    let range = items.get(index).and_then(|it| scene.source.range_of(it));
    Some(
        Explanation::new(message)
            .hint(form)
            .at(range)
            .at(scene.source.range_of(&misfit.hoon)),
    )
}

pub(super) fn in_words(field: &Type) -> String {
    match face(field).filter(|name| name.len() > 1 || !is_vase(field)) {
        _ if is_called(field, "mark") => "a mark, such as `%noun`".into(),
        Some(name) => format!("its `{name}`, {}", described(field)),
        None => described(field),
    }
}
