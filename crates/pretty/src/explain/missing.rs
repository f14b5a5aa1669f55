//! Explains `-find`: a near name, or why the name is out of reach.

use builder::{Error, Frame, Metal, Missing, Name, Type, names_in};
use rune::ast::{Hoon, Limb, Rune, SkinKind, Spec, SpecKind, Term};

use super::call::Call;
use super::facts::*;
use super::{Explanation, foreign};

/// The library's cores whose arms people most often call without naming the core.
const NAMESPACES: [&str; 14] = [
    "by", "in", "to", "ju", "ja", "si", "rs", "re", "html", "format", "chrono", "crypto", "title",
    "ut",
];

/// More names than this are no help as a list.
const MOST_LISTED: usize = 8;

/// A mold builder's body is never this many scopes below the builder.
const MOST_SCOPES: usize = 16;

pub(super) fn explain(error: &Error, missing: &Missing) -> Explanation {
    let (limb, rest) = (
        &missing.wing[missing.limb],
        &missing.wing[missing.limb + 1..],
    );
    let is_change = error
        .frames()
        .any(|frame| matches!(frame, Frame::Wing("tack", _)));
    let call = error.place().and_then(Call::at);
    if has_line(error, "payload-block") {
        return Explanation::new("this core's metal does not let that part of its payload be changed")
            .hint("a gold core is open; iron lets its sample be written, zinc lets it be read, and lead hides it");
    }
    if has_line(error, "rest-loop") {
        return super::others::by_name(error);
    }
    let about_call = call.and_then(|call| match limb.name() {
        None if is_change => call.miscounted().or_else(|| call.not_a_gate()),
        Some(name) if name.is_zero() => call.not_a_gate(),
        _ => None,
    });
    if let Some(explanation) = about_call {
        return explanation;
    }
    let Some(name) = limb.name() else {
        return Explanation::new(format!(
            "{} has no part `{}`",
            shown(&missing.searched),
            wing_text(&missing.wing)
        ))
        .hint("`-` and `+` take the head and tail of a cell; an atom has neither");
    };
    if let Some(explanation) = short_of_molds(name, &missing.searched) {
        return explanation;
    }
    let door = error.place().and_then(|place| match place.hoon.kind() {
        Rune::CenSig(arm, door, _) if missing.wing.starts_with(arm) && !is_change => name_of(door),
        _ => None,
    });
    let within = match rest {
        [_] if let Some(door) = &door => format!(" in `{door}`"),
        [] if is_change => " to change".into(),
        [] => String::new(),
        rest => format!(" in `{}`", wing_text(rest)),
    };
    let names = names_in(&missing.searched);
    if has_line(error, "find-fork") {
        return untested(name, &within, rest, &missing.searched);
    }
    let hint = hidden(limb, name, &names)
        .or_else(|| turned_around(error, missing))
        .or_else(|| self_reference(error, name))
        .or_else(|| {
            door.as_ref()
                .and_then(|_| arms_of(name, &names, &missing.searched))
        })
        .or_else(|| untyped_sample(error, name))
        .or_else(|| foreign::in_hoon(&name.text()).filter(|_| rest.is_empty() && !is_change))
        .or_else(|| in_namespace(name, &missing.searched))
        .or_else(|| near(name, &names, 1))
        .or_else(|| near(name, &names, 2))
        .or_else(|| what_there_is(&names, &missing.searched))
        .or_else(|| {
            Some(format!(
                "bind it first: `={} 1` at the prompt, or `=/` in an expression",
                spelled(name)
            ))
        });
    Explanation::new(format!(
        "there is no `{}`{within}",
        wing_text(std::slice::from_ref(limb))
    ))
    .maybe_hint(hint)
}

/// For `(map @ud)`: the builder's body misses a name of its own sample.
fn short_of_molds(name: &Term, searched: &Type) -> Option<Explanation> {
    let scopes = std::iter::successors(Some(searched.clone()), outer_scope);
    let mut builders = scopes
        .take(MOST_SCOPES)
        .filter_map(|scope| builder_parameters(&scope));
    let parameters = builders.find(|parameters| parameters.contains(&name.text()))?;
    let count = parameters.len();
    let explanation = Explanation::new(format!(
        "a mold builder here takes {count} molds, and is given fewer"
    ));
    Some(explanation.hint(format!("it needs one for {}", listed(parameters, "and"))))
}

/// For `~(arm door sample)`, where only the door's own arms can be meant.
fn arms_of(name: &Term, names: &[Name], door: &Type) -> Option<String> {
    let door = bare(door);
    let builder::TypeKind::Core(_, coil) = door.kind() else {
        return None;
    };
    let is_arm = |known: &&Name| coil.arms.iter().any(|(arm, _)| *arm == known.name);
    let arms: Vec<Name> = names.iter().filter(is_arm).cloned().collect();
    near(name, &arms, 1)
        .or_else(|| near(name, &arms, 2))
        .or_else(|| what_there_is(&arms, &door))
        .or_else(|| Some("at the prompt, Tab after `~(` offers the arms of doors".into()))
}

fn untested(name: &Term, within: &str, rest: &[Limb], searched: &Type) -> Explanation {
    let holder = if rest.is_empty() {
        "it".into()
    } else {
        wing_text(rest)
    };
    let hint = match branches(searched).iter().any(is_null) {
        true => format!(
            "it may be `~`; test it first, as in `?~  {holder}`, and use it in the second branch"
        ),
        false => format!("find out which case it is first, as in `?-  -.{holder}` or with `?=`"),
    };
    Explanation::new(format!(
        "`{}` is there{within} in only some of the cases of its type",
        spelled(name)
    ))
    .hint(hint)
}

fn hidden(limb: &Limb, name: &Term, names: &[Name]) -> Option<String> {
    let mut matches = names.iter().filter(|known| known.name == *name).peekable();
    let Some(first) = matches.peek().copied() else {
        return name
            .is_zero()
            .then(|| "`$` is the arm of a gate or trap; to loop, start one with `|-`".into());
    };
    Some(match (first.hidden_by, limb) {
        (Some(Metal::Lead), _) => {
            "it is in the payload of a lead core, which hides all of it".into()
        }
        (Some(Metal::Zinc), _) => {
            "it is in the context of a zinc core, which shows only its sample".into()
        }
        (Some(_), _) => {
            "it is in the payload of an iron core, whose sample can be written but not read".into()
        }
        (None, Limb::Skip(1.., _)) => format!(
            "each `^` passes over one `{}`, and the number in reach is {}",
            spelled(name),
            matches.count()
        ),
        (None, _) => {
            "it is in a core that is not gold, whose payload cannot be tested or changed".into()
        }
    })
}

/// The same names resolve in the other order, or with `:` for `.`.
fn turned_around(error: &Error, missing: &Missing) -> Option<String> {
    let mut around = surroundings(error);
    let (here, parent) = (around.next()?, around.next());
    let works = |subject: &Type, hoon: Rune| builder::infer(subject, &hoon.into()).is_ok();
    let wing = |limbs: &[Limb]| Hoon::from(Rune::Wing(limbs.to_vec()));
    let reversed: Vec<Limb> = missing.wing.iter().rev().cloned().collect();
    if reversed.len() > 1 && works(&here.subject, Rune::Wing(reversed.clone())) {
        return Some(format!(
            "a wing reads from the inside out: write `{}`",
            wing_text(&reversed)
        ));
    }
    let (inner, outer) = missing.wing.split_at(missing.limb + 1);
    if !outer.is_empty() && works(&here.subject, Rune::TisGal(wing(inner), wing(outer))) {
        let (inner, outer) = (wing_text(inner), wing_text(outer));
        return Some(format!(
            "`{outer}` is an arm, and `.` looks in its core; to look in its product, write `{inner}:{outer}`"
        ));
    }
    let parent = parent?;
    let Rune::TisGal(inner, outer) = parent.hoon.kind() else {
        return None;
    };
    let swapped = format!(
        "`a:b` looks for `a` in `b`: write `{}:{}`",
        name_of(outer)?,
        name_of(inner)?
    );
    works(&parent.subject, Rune::TisGal(outer.clone(), inner.clone())).then_some(swapped)
}

fn self_reference(error: &Error, name: &Term) -> Option<String> {
    let fault = error.span()?;
    let defines = |hoon: &Hoon| match hoon.kind() {
        Rune::TisFas(skin, value, _) => {
            let is_named = matches!(skin.kind(), SkinKind::Term(face) | SkinKind::Name(face, _) if face == name);
            is_named && (value.span().start..value.span().end).contains(&fault.start)
        }
        _ => false,
    };
    surroundings(error)
        .any(|place| defines(&place.hoon))
        .then(|| {
            "a name is not in reach inside its own definition; a gate calls itself as `$`".into()
        })
}

/// For `|=  [a b]`, whose names are looked up as molds.
fn untyped_sample(error: &Error, name: &Term) -> Option<String> {
    let is_name = |spec: &Spec| match spec.kind() {
        SpecKind::Like(wing, outer) => {
            outer.is_empty() && matches!(&wing[..], [limb] if limb.name() == Some(name))
        }
        _ => false,
    };
    let declares = |hoon: &Hoon| match hoon.kind() {
        Rune::BarTis(sample, _) | Rune::BarTar(sample, _) | Rune::BarCab(sample, ..) => {
            match sample.kind() {
                SpecKind::BucCol(items) => items.iter().any(is_name),
                _ => is_name(sample),
            }
        }
        _ => false,
    };
    surroundings(error)
        .any(|place| declares(&place.hoon))
        .then(|| {
            format!(
                "a bare name in a sample is taken for a mold; give it a type, as in `{}=@`",
                spelled(name)
            )
        })
}

fn near(name: &Term, names: &[Name], most_edits: usize) -> Option<String> {
    let name = name.text();
    let mut close: Vec<String> = vec![];
    for other in names
        .iter()
        .filter(|known| known.hidden_by.is_none())
        .map(|known| known.name.text())
    {
        let is_comparable =
            name.len() > most_edits * 2 - 1 && name.len().abs_diff(other.len()) <= most_edits;
        if is_comparable
            && strsim::osa_distance(&name, &other) <= most_edits
            && !close.contains(&other)
        {
            close.push(other);
        }
    }
    // Stable, so that among equals the user's own names, which are nearest, come first.
    close.sort_by_key(|other| !other.starts_with(&name) && !name.starts_with(other.as_str()));
    close.truncate(3);
    (!close.is_empty()).then(|| format!("did you mean {}?", listed(close, "or")))
}

fn in_namespace(name: &Term, subject: &Type) -> Option<String> {
    let has_arm = |space: &&str| {
        let core =
            builder::infer(subject, &Rune::Limb((*space).into()).into()).map(|core| bare(&core));
        core.is_ok_and(|core| matches!(core.kind(), builder::TypeKind::Core(_, coil) if coil.arms.iter().any(|(arm, _)| arm == name)))
    };
    let (space, name) = (NAMESPACES.into_iter().find(has_arm)?, name.text());
    Some(match space {
        "by" | "in" | "to" | "ju" | "ja" | "re" | "ut" => {
            format!("`{name}` is an arm of the door `{space}`: write `~({name} {space} a)`")
        }
        _ => format!("`{name}` is an arm of `{space}`: write `{name}:{space}`"),
    })
}

fn what_there_is(names: &[Name], searched: &Type) -> Option<String> {
    match names.len() {
        0 => Some(format!(
            "it was sought in {}, which has no faces",
            shown(searched)
        )),
        1..=MOST_LISTED => Some(format!(
            "in reach there: {}",
            listed(names.iter().map(|known| spelled(&known.name)), "and")
        )),
        _ => None,
    }
}
