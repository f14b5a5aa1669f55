//! What the two types show, for a misfit that no mend cures.

use builder::Type;

use super::alignment::{Flaw, Turn, align, difference};
use super::flaws::in_words;
use super::misfit::{Misfit, Role};
use crate::branches::patterns;
use crate::code::name_of;
use crate::molds::{contrasted, is_called, mold, spelled_out};
use crate::trial::Scene;
use crate::types::*;
use crate::words::{listed, shortened};

pub(super) fn on(scene: &Scene, misfit: &Misfit) -> Option<String> {
    let (need, have) = (&misfit.need, &misfit.have);
    if misfit.has_wrong_sample() {
        return Some(match thread_result(have) {
            Some(_) => {
                "a thread's file is a gate from a vase to the thread: start it with `|=  arg=vase`"
                    .into()
            }
            None => format!("give it the sample `{}`", shortened(&mold(&sample(need)?))),
        });
    }
    let of_leg = || match &misfit.role {
        Role::Change(wing) => too_narrow_leg(wing, need, have),
        _ => None,
    };
    of_leg()
        .or_else(|| of_cast(scene, misfit))
        .or_else(|| of_core(misfit))
        .or_else(|| of_agent(scene, need, have))
        .or_else(|| {
            misfit
                .is_cast()
                .then(|| format!("the cast here should be `^-  {}`", mold(need)))
        })
        .or_else(|| by_types(need, have))
        .or_else(|| of_fields(need, have))
        .or_else(|| by_parts(need, have))
        .or_else(|| by_name(need))
}

fn of_cast(scene: &Scene, misfit: &Misfit) -> Option<String> {
    let before = &scene.source.text[..scene.source.range_of(&misfit.hoon)?.start];
    if before.ends_with("`@f`") {
        return Some("a backtick cast goes through `@`, which is wider than a flag; compare instead, as in `=(0 a)`".into());
    }
    let is_plain =
        !is_noun(&misfit.have) && !is_core(&misfit.have) && unit_item(&misfit.have).is_none();
    (misfit.cast_to(scene).is_some() && is_plain)
        .then(|| "a cast reads an atom's bits another way, and converts nothing".into())
}

/// A gate, a mold or a thread, where a value is needed.
fn of_core(misfit: &Misfit) -> Option<String> {
    let have = Some(&misfit.have).filter(|have| is_gate(have) && !is_core(&misfit.need))?;
    Some(match name_of(&misfit.hoon) {
        _ if thread_result(have).is_some() => {
            "a thread is run with `;<`, as in `;<  a=@  bind:m  ...`".into()
        }
        _ if is_built_mold(have) => BUILDER.into(),
        Some(name) if is_mold(have) => {
            format!(
                "`{name}` is a mold here, and no value has that name; in a sample, `={name}` gives one"
            )
        }
        Some(name) => {
            format!("a gate gives its product only when it is called, as in `({name} ...)`")
        }
        None => return None,
    })
}

fn of_agent(scene: &Scene, need: &Type, have: &Type) -> Option<String> {
    let version_of = |ty: &Type| version(&head_of(ty)?);
    if let (Some(need), Some(have)) = (version_of(need), version_of(have))
        && need != have
    {
        return Some(format!(
            "this is version `{have}`; convert it to version `{need}` first"
        ));
    }
    if let Some((cards, state)) = halves(have).filter(|(cards, _)| is_list(cards) && !is_list(have))
        && !is_step(need)
        && mold(&unfaced(have)).starts_with("(quip ")
        && (fits(need, &cards) || fits(need, &state))
    {
        return Some(
            "this is both cards and a new state; `=^  cards  state` takes such a pair apart".into(),
        );
    }
    let is_arvos = is_step(need)
        && mold(&head_of(have)?) == "(list card)"
        && !fits(&head_of(need)?, &head_of(have)?);
    (is_arvos && !scene.source.text.contains("  card  ")).then(|| {
        "`card` is Arvo's mold here; define the agent's own with `+$  card  card:agent:gall`".into()
    })
}

/// A value that is the first or the last part of what is needed.
fn of_fields(need: &Type, have: &Type) -> Option<String> {
    match align(need, std::slice::from_ref(have))
        .filter(|_| !is_step(need) && cases(need).len() == 1)?
    {
        Flaw::Skipped(_, field) => Some(format!("it lacks {}", in_words(&field))),
        Flaw::Short(fields) => Some(format!("it lacks {}", in_words(fields.first()?))),
        _ => None,
    }
}

const BUILDER: &str = "a mold builder needs its molds, as in `(list @ud)`; by itself it stands for the mold that it builds";

/// `%1`
fn version(head: &Type) -> Option<String> {
    (is_constant(head) && aura(head)? == "ud").then(|| mold(&bare(head)))
}

/// A leg has the type of its first value, less what tests have ruled out since.
fn too_narrow_leg(wing: &str, need: &Type, have: &Type) -> Option<String> {
    if is_full_list(need) && (is_list(have) || is_null(have))
        || is_constant(need) && fits(have, need) && !is_null(need)
    {
        return Some(format!(
            "here `{wing}` has only the type of the values that it was seen to hold; declare a wider one, or change it where no test has narrowed it"
        ));
    }
    let is_exact = is_constant(need) || is_literal_list(need);
    is_exact.then(|| {
        let example = if is_constant(need) && !is_null(need) {
            "?(%on %off)"
        } else {
            "(list @)"
        };
        format!(
            "a leg keeps the type of its first value; declare a wider one, as in `{wing}={example}`"
        )
    })
}

/// The cure for a kind of mismatch, where the types leave little doubt.
pub(super) fn by_types(need: &Type, have: &Type) -> Option<String> {
    let hint = match (aura(need), aura(have)) {
        _ if is_noun(have) => {
            let mold = shortened(&mold(&unfaced(need)));
            return Some(format!(
                "nothing is known of this noun; check it as it runs, with `;;({mold} ...)`, or test it with `?=`"
            ));
        }
        _ if is_built_mold(need) && !is_core(have) => BUILDER,
        _ if is_full_list(need) && is_list(have) && !is_full_list(have) => {
            "this list may be empty; test it with `?~` first"
        }
        _ if is_flag(have) && mold(&unfaced(need)) == "tang" => {
            "a test gives a tang, which `expect` and `expect-eq` make, as in `(expect !>(=(1 1)))`"
        }
        _ if is_flag(need) && (is_list(have) || unit_item(have).is_some()) => {
            "a test must be a flag; `?~` tests for `~`"
        }
        (_, Some(_)) if is_flag(need) => {
            "a flag is `%.y` or `%.n`; a comparison gives one, as in `=(0 a)`"
        }
        _ if unit_item(have).is_some() && unit_item(need).is_none() => {
            "this is a unit, which may be empty: take its value with `need` or `fall`, or test it with `?~`"
        }
        (Some(_), _) if is_tape(have) && is_cord(need) => "`crip` makes a cord of a tape",
        _ if is_cord(have) && sample(need).is_some_and(|it| is_called(&it, "nail")) => {
            "a parser is made of rules, and `(jest 'text')` is the one that matches some text"
        }
        _ if is_tape(need) && is_cord(have) => "`trip` makes a tape of a cord",
        (Some(need), Some(have))
            if need != have && ![&need, &have].iter().any(|it| it.is_empty() || *it == "n") =>
        {
            return between_auras(&need, &have);
        }
        (_, Some(_))
            if !is_constant(have)
                && !bare(need).is_void()
                && cases(need).iter().all(is_constant)
                && !is_null(need) =>
        {
            "this could be any atom of its aura; `;;` checks as it runs that it is one of those allowed"
        }
        _ => return None,
    };
    Some(hint.into())
}

/// The part in which two larger types differ.
pub(super) fn by_parts(need: &Type, have: &Type) -> Option<String> {
    let inner =
        Some(difference(need, have)).filter(|it| !is_core(&it.need) || !is_core(&it.have))?;
    let (needed, given) = contrasted(&inner.need, &inner.have);
    let faces = inner.way.iter().rev().filter_map(|turn| match turn {
        Turn::Face(name) => Some(name.as_str()),
        _ => None,
    });
    let faces = faces.take(3).collect::<Vec<_>>().join(".");
    let part = match inner.way.last() {
        None if inner.have == *have => return None,
        None => return Some(format!("it may be {given}")),
        Some(Turn::Face(_))
            if is_map(need) && is_map(have) && ["p", "q"].contains(&faces.as_str()) =>
        {
            if faces == "p" {
                "each key"
            } else {
                "each value"
            }
            .into()
        }
        Some(Turn::Face(_)) => format!("its `{faces}`"),
        Some(Turn::Item) => "each item in it".into(),
        Some(Turn::Product) => "its product".into(),
        Some(Turn::Part) => "a part of it".into(),
    };
    Some(format!("{part} is {given}, where {needed} is needed"))
}

/// What a named type stands for.
fn by_name(need: &Type) -> Option<String> {
    let name = mold(&unfaced(need));
    let options = cases(need);
    if is_step(need) {
        return Some("an arm gives `[cards this]`, or `[~ this]` if it has no cards".into());
    }
    if !crate::source::is_name(&name) || is_list(need) || is_core(need) || is_vase(need) {
        return None;
    }
    Some(match options.len() {
        1 if is_cage(need) => "a cage is a mark and a vase, as in `[%noun !>(1)]`".into(),
        1 => format!("`{name}` is `{}`", spelled_out(need)),
        _ => format!("`{name}` is {}", listed(patterns(need), "or")),
    })
}

/// The type that a bare `list` or `unit` declares: the mold that it would build.
fn is_built_mold(ty: &Type) -> bool {
    let context = outer_scope(ty).and_then(|payload| outer_scope(&payload));
    is_gate(ty) && context.is_some_and(|context| builder_parameters(&context).is_some())
}

/// A cast keeps the bits, which is rarely what is meant between numbers and text.
fn between_auras(need: &str, have: &str) -> Option<String> {
    let is_float = |aura| matches!(aura, "rh" | "rs" | "rd" | "rq");
    let conversion = match (need.get(..1), have.get(..1)) {
        _ if need == "tD" || have == "tD" => return None,
        _ if need.starts_with(have) || have.starts_with(need) => return None,
        (_, Some("u")) if is_float(need) => format!("`(sun:{need} n)` converts a number"),
        (Some("s"), Some("u")) => "`(sun:si n)` converts a number".into(),
        (Some("u"), Some("s")) => "`(abs:si n)` drops the sign".into(),
        (Some("u" | "s" | "p" | "d"), Some("t")) => {
            format!("`(slav %{need} text)` parses it")
        }
        _ => {
            return Some(format!(
                "`@{have}` does not turn into `@{need}` by itself; to read the same bits that way, cast with `@{need}`value"
            ));
        }
    };
    Some(format!(
        "{conversion}; the cast `@{need}`value would only read the same bits another way"
    ))
}
