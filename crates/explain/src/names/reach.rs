//! Why a name that the writer can see is out of the code's reach.

use builder::{Metal, Place};
use rune::ast::{Hoon, Limb, Rune, SkinKind, SpecKind};

use super::sought::Sought;
use crate::code::{self, peeled, peeled_spec};
use crate::explanation::Mend;
use crate::types::named;

/// The name is there, but a metal or a `^` keeps it from being found.
pub(super) fn hidden(sought: &Sought) -> Option<String> {
    let name = sought.limb.name()?;
    let mut matches = sought
        .names
        .iter()
        .filter(|known| known.name == *name)
        .peekable();
    let Some(first) = matches.peek().copied() else {
        return (name.is_zero() && sought.holder.is_empty())
            .then(|| "`$` is the arm of a gate or trap; to loop, start one with `|-`".into());
    };
    Some(match (first.hidden_by, sought.limb) {
        (_, Limb::Skip(1.., _)) => format!(
            "each `^` passes over one `{}`, and the number in reach is {}",
            sought.name,
            matches.count()
        ),
        _ if sought.holder.is_empty() || first.is_arm && prelude::help(sought.name).is_some() => {
            return None;
        }
        (Some(Metal::Lead), _) => {
            "it is in the payload of a lead core, which hides all of it".into()
        }
        (Some(Metal::Zinc), _) => {
            "it is in the context of a zinc core, which shows only its sample".into()
        }
        (Some(_), _) => {
            "it is in the payload of an iron core, whose sample can be written but not read".into()
        }
        (None, _) => return None,
    })
}

/// The expressions of the file, each of which is the subject of the next.
fn steps<'a>(sought: &Sought<'a>) -> Option<(&'a [Hoon], usize)> {
    let Rune::TisSig(steps) = sought.scene.error.places().last()?.hoon.kind() else {
        return None;
    };
    let holds_it =
        |step: &Hoon| (step.span().start..step.span().end).contains(&(sought.range.start as u32));
    Some((steps, steps.iter().position(holds_it)?))
}

/// An arm of a core further down the file.
pub(super) fn defined_below(sought: &Sought) -> Option<Mend> {
    let (steps, index) = steps(sought)?;
    let has_it = |step: &Hoon| code::arms(step).iter().any(|(arm, _)| arm == sought.name);
    steps.get(index + 1).filter(|next| has_it(next))?;
    let start = sought.scene.source.range_of(&steps[index])?.start;
    let hint = "code sees only the cores above it; to use the one below, put `=<` in front of this, or use `|^`";
    sought
        .scene
        .first_that_works([Mend::saying(start..start, "=<\n", hint)])
}

/// `=<` for `=>`, or the other way round.
pub(super) fn turned_around(sought: &Sought) -> Option<Mend> {
    let source = sought.scene.source;
    let flipped = sought.scene.surroundings().filter_map(|place| {
        let start = source.range_of(&place.hoon)?.start;
        let (other, order) = match source.text.get(start..start + 2)? {
            "=>" => ("=<", "`=<` takes the code first, and then its subject"),
            "=<" => ("=>", "`=>` takes the subject first, and then the code"),
            _ => return None,
        };
        Some(Mend::new(start..start + 2, other, order))
    });
    sought.scene.first_that_works(flipped.take(1))
}

pub(super) fn out_of_scope(sought: &Sought) -> Option<String> {
    let (scene, name) = (sought.scene, sought.name);
    if !sought.holder.is_empty() && sought.is_change {
        return None;
    }
    let fault = sought.range.start as u32;
    let defines = |place: &Place| match peeled(&place.hoon).kind() {
        Rune::TisFas(skin, value, _) => {
            let is_named = matches!(skin.kind(), SkinKind::Term(it) | SkinKind::Name(it, _) if it.text() == name);
            is_named && (value.span().start..value.span().end).contains(&fault)
        }
        _ => false,
    };
    let is_bound_here = !scene.source.is_file
        && scene
            .source
            .text
            .trim_start()
            .strip_prefix('=')
            .and_then(|it| it.split_whitespace().next())
            == Some(name);
    if sought.is_plain() && (is_bound_here || scene.surroundings().any(defines)) {
        let advice = match sought.is_called() {
            true => "; a gate calls itself as `$`, with its changes: `$(n (dec n))`",
            false => "",
        };
        return Some(format!(
            "a name is not in reach inside its own definition{advice}"
        ));
    }
    let outside = scene
        .surroundings()
        .skip(1)
        .find(|place| named(&place.subject, name).is_some());
    let rune = outside.and_then(|place| scene.source.text_of(&place.hoon)?.get(..2));
    if let Some(rune @ ("=>" | "=<")) = rune.filter(|_| sought.is_plain()) {
        return Some(format!(
            "`{rune}` puts another subject in place of the one that has `{name}`; `=+` and `=/` add to a subject instead"
        ));
    }
    let place = scene.places().next()?;
    if sought.is_change
        && scene.source.text_of(&place.hoon)?.starts_with('$')
        && named(&place.subject, name).is_some()
    {
        return Some(format!(
            "`{name}` is made inside the loop, so `$` cannot change it; name it before a `|-` that starts the loop"
        ));
    }
    if let Some(inner) =
        scene.source.text[sought.reference.start..sought.range.start].strip_suffix('.')
        && named(&place.subject, inner).is_some_and(|ty| {
            builder::names_in(&ty)
                .iter()
                .any(|it| it.name.text() == name)
        })
    {
        return Some(format!(
            "a wing reads from the inside out: the `{name}` of `{inner}` is `{name}.{inner}`"
        ));
    }
    ended_above(sought)
}

/// The name belongs to an expression of the file that ended sooner than its writer thought.
fn ended_above(sought: &Sought) -> Option<String> {
    let (steps, index) = steps(sought).filter(|_| sought.is_plain())?;
    let source = sought.scene.source;
    let above = steps
        .get(index.checked_sub(1)?)
        .filter(|it| code::arms(it).is_empty())?;
    let range = source
        .range_of(above)
        .filter(|it| !source.text[it.clone()].ends_with("--"))?;
    let line = source.text[..range.end].matches('\n').count() + 1;
    let is_known_there =
        !source.uses_of(sought.name, range).is_empty() || prelude::help(sought.name).is_some();
    is_known_there.then(|| format!("the expression above is complete on line {line}, so this is outside it and sees only its value"))
}

/// The names that every agent makes for itself, the line that does so, and the sign that it is there.
const AGENT_NAMES: [(&str, &str, &str); 4] = [
    ("this", "+*  this  .", "  this  "),
    ("state", "=*  state  -", "=*  state"),
    ("bowl", "|_  =bowl:gall", "=bowl"),
    ("def", "def  ~(. (default-agent this %|) bowl)", "def  "),
];

/// What the place of the name shows, when nothing else does.
pub(super) fn by_position(sought: &Sought) -> Option<String> {
    let (scene, name) = (sought.scene, sought.name);
    if !sought.is_plain() {
        return None;
    }
    let text = scene.source.text;
    if scene.source.is_file && text.contains("%say") && ["now", "eny", "bec", "our"].contains(&name)
    {
        return Some("a `%say` generator has what its sample names, as in `[[now=@da eny=@uvJ bec=beak] ~ ~]`; `our` is `p.bec`".into());
    }
    if let Some(&(_, line, _)) = AGENT_NAMES
        .iter()
        .find(|(known, _, sign)| *known == name && !text.contains(sign))
        && text.contains("++  on-")
    {
        return Some(format!("an agent gets its `{name}` from `{line}`"));
    }
    let before = sought.before().trim_start();
    if before.starts_with("=/  [") && !before.contains(']') {
        return Some("`=/` reads brackets as a mold; give each name a type, or take a cell apart with `=+  [a b]=value`".into());
    }
    let is_used_later = !scene
        .source
        .uses_of(name, sought.range.end..text.len())
        .is_empty();
    if (before == ";<  " || before == "=|  ") && is_used_later {
        let rune = before.trim_end();
        return Some(format!(
            "`{rune}` takes a mold; to name its value, write `{name}=` and the mold"
        ));
    }
    if scene.source.is_file && ["now", "our", "eny"].contains(&name) {
        return Some(format!(
            "a file has no `{name}` of its own: a `%say` generator takes it in its sample, an agent in its bowl, and a gate as an argument"
        ));
    }
    if name == "m" && sought.reference_with("m") != "m" {
        return Some("a thread names its strand first, as in `=/  m  (strand ,vase)`".into());
    }
    let is_name = |spec: &rune::ast::Spec| {
        let is_here = (spec.span().start as usize) == sought.range.start;
        is_here
            && matches!(peeled_spec(spec).kind(), SpecKind::Like(wing, outer) if wing.len() == 1 && outer.is_empty())
    };
    let declares = |place: &Place| match peeled(&place.hoon).kind() {
        Rune::BarTis(sample, body) | Rune::BarTar(sample, body) => {
            let is_used = scene
                .source
                .range_of(body)
                .is_some_and(|it| !scene.source.uses_of(name, it).is_empty());
            is_used
                && match peeled_spec(sample).kind() {
                    SpecKind::BucCol(items) => items.iter().any(is_name),
                    _ => is_name(sample),
                }
        }
        _ => false,
    };
    let hint =
        format!("a bare name in a sample is taken for a mold; give it a type, as in `{name}=@`");
    scene.surroundings().any(declares).then_some(hint)
}
