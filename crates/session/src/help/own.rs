//! Help on the user's own bindings, libraries and generators, from their comments.

use builder::{Access, Coil, Type, TypeKind, Vase};
use engine::Place;
use noun::Atom;
use rune::ast::{Hoon, Rune};

use super::comments::{arm_offset, comment_at, file_comment};
use super::molds::{mold_of, product_in_words};
use super::names;

/// How many cores, each the context of the one before, are searched for an arm.
const MAX_LAYERS: usize = 64;

/// The page of a wing in `subject`, such as `area:shapes`. `origin` says where its last name is from.
pub(super) fn page(wing: &str, subject: &Type, origin: &str) -> Option<String> {
    let ty = names::type_of(subject, wing)?;
    let (name, holder) = wing.split_once([':', '.']).unwrap_or((wing, ""));
    let arm = names::type_of(subject, holder).and_then(|holder| find_arm(&holder, name));
    let is_mold = arm
        .as_ref()
        .is_some_and(|body| matches!(bare(body).kind(), Rune::KetCol(_)));
    let (comment, source) = match &arm {
        Some(body) => (arm_comment(name, body), place(body)),
        None => (whole_comment(name, &ty), core_place(&ty)),
    };
    let kind = if holder.is_empty() { origin } else { "" };
    let mut page = heading(wing, &comment, kind);
    page += &match (names::sample_of(&ty), names::coil(&ty)) {
        (Some(_), _) if is_mold => row("mold of", &product_in_words(&ty)),
        (Some(sample), _) => {
            row("sample", &mold_of(&sample)) + &row("product", &product_in_words(&ty))
        }
        (None, Some(coil)) if !names::arms(&coil).is_empty() => String::new(),
        (None, _) => row("type", &mold_of(&ty)),
    };
    if let Some(file) = source.and_then(|place| place.file) {
        page += &row("source", &file);
    }
    Some(
        page + &names::coil(&ty)
            .map(|coil| arm_list(&coil))
            .unwrap_or_default(),
    )
}

/// The page of `+name`: its file's comment, and the arguments that it takes.
pub(super) fn generator(name: &str, Vase { ty, .. }: &Vase) -> String {
    let part = |ty: &Type, axis| builder::peek(ty, Access::Free, &Atom::small(axis)).ok();
    let is_bare = names::coil(ty).is_some();
    let gate = if is_bare {
        Some(ty.clone())
    } else {
        part(ty, 3)
    };
    let source = gate.as_ref().and_then(core_place);
    let comment = source
        .as_ref()
        .map(|it| file_comment(&it.text))
        .unwrap_or_default();
    let comment = comment
        .strip_prefix(&format!("+{name}:"))
        .unwrap_or(&comment);
    let mut page = heading(&format!("+{name}"), comment.trim_start(), "a generator");
    let parts: &[_] = if is_bare {
        &[("takes", 1)]
    } else {
        &[("takes", 6), ("named", 7)]
    };
    for (title, axis) in parts {
        let sample = gate.as_ref().and_then(names::sample_of);
        let mold = sample
            .and_then(|it| part(&it, *axis))
            .map(|it| mold_of(&it));
        let mold = mold.filter(|it| is_bare || !["~", "%~", "*", "!!"].contains(&it.as_str()));
        page.extend(mold.map(|mold| row(title, &mold)));
    }
    page.extend(
        source
            .and_then(|it| it.file)
            .map(|file| row("source", &file)),
    );
    page
}

fn heading(title: &str, comment: &str, otherwise: &str) -> String {
    match (comment, otherwise) {
        ("", "") => format!("{title}\n"),
        ("", text) | (text, _) => format!("{title}: {text}\n"),
    }
}

fn row(title: &str, text: &str) -> String {
    format!("  {title:7}  {text}\n")
}

/// Each arm with the first line of its comment, in the order in which they were written.
fn arm_list(coil: &Coil) -> String {
    let mut arms: Vec<_> = coil
        .arms
        .iter()
        .filter(|(name, _)| !name.is_zero())
        .collect();
    arms.sort_by_key(|(name, body)| (bare(body).span().start, name.text()));
    let arms: Vec<_> = arms
        .iter()
        .map(|(name, body)| (name.text(), arm_comment(&name.text(), body)))
        .collect();
    let Some(column) = arms.iter().map(|(name, _)| name.len()).max() else {
        return String::new();
    };
    if arms.iter().all(|(_, comment)| comment.is_empty()) {
        return row("arms", &names::arms(coil).join(" "));
    }
    let line = |(name, comment): &(String, String)| {
        let line = format!(
            "\n  {name:column$}  {}",
            comment.lines().next().unwrap_or_default()
        );
        line.trim_end().to_owned()
    };
    arms.iter().map(line).collect()
}

fn find_arm(holder: &Type, name: &str) -> Option<Hoon> {
    let context = |coil: &std::rc::Rc<Coil>| match coil.context.kind() {
        TypeKind::Cell(_, rest) => names::coil(rest),
        _ => names::coil(&coil.context),
    };
    let mut layers = std::iter::successors(names::coil(holder), context).take(MAX_LAYERS);
    layers.find_map(|coil| {
        Some(
            coil.arms
                .iter()
                .find(|(own, _)| own.text() == name)?
                .1
                .clone(),
        )
    })
}

/// An arm's body as it was written, inside its comments and its door's aliases.
fn bare(mut body: &Hoon) -> &Hoon {
    loop {
        body = match body.kind() {
            Rune::Note(_, inner) | Rune::Debug(_, inner) => inner,
            Rune::TisTar(_, _, inner) if body.span().is_none() => inner,
            _ => return body,
        }
    }
}

/// A type keeps the spans of the first text that made it, which an edit to a comment outdates.
fn place(body: &Hoon) -> Option<Place> {
    let span = bare(body).span();
    builder::newest_span(span)
        .and_then(engine::locate)
        .or_else(|| engine::locate(span))
}

fn core_place(ty: &Type) -> Option<Place> {
    names::coil(ty)?
        .arms
        .iter()
        .find_map(|(_, body)| place(body))
}

fn arm_comment(name: &str, body: &Hoon) -> String {
    let comment = |place: Place| {
        Some(comment_at(
            &place.text,
            arm_offset(&place.text, name, place.start)?,
        ))
    };
    place(body).and_then(comment).unwrap_or_default()
}

/// The comment of the input that bound a core to this name, or of the file that is this core.
fn whole_comment(name: &str, ty: &Type) -> String {
    match core_place(ty) {
        Some(place) if place.binding.as_deref() == Some(name) => {
            comment_at(place.text.trim_start(), 1)
        }
        Some(place) if place.binding.is_none() && names::sample_of(ty).is_none() => {
            file_comment(&place.text)
        }
        _ => String::new(),
    }
}
