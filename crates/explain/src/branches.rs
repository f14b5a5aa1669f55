//! Explains `mint-lost` and `mint-vain`: a case that is not handled, and one that never comes.

use builder::{Place, Type};
use rune::ast::{Hoon, Rune, Spec, Wing};

use crate::call::Call;
use crate::code::{self, peeled, wing_text};
use crate::explanation::{Explanation, Mend};
use crate::molds::{described, mold};
use crate::source::is_name_char;
use crate::spelling::is_near;
use crate::trial::Scene;
use crate::types::*;
use crate::words::{brief, listed, quoted};

/// Each case of a type as the pattern that would match it.
pub(crate) fn patterns(ty: &Type) -> Vec<String> {
    let pattern = |case: &Type| match head_of(case).filter(is_constant) {
        _ if is_list(case) => "[* *]".into(),
        Some(tag) => format!("[{} *]", mold(&bare(&tag))),
        None => mold(&bare(case)),
    };
    let mut patterns: Vec<_> = cases(ty).iter().map(pattern).collect();
    patterns.sort();
    patterns.dedup();
    patterns
}

pub(crate) fn lost(left: &Type) -> Explanation {
    let is_open = |case: &Type| is_noun(case) || aura(case).is_some() && !is_constant(case);
    if cases(left).iter().any(is_open) {
        let message = format!(
            "this `?-` tests {}, and its cases do not cover every one",
            described(left)
        );
        return Explanation::new(message).hint("use `?+`, which takes a default before its cases");
    }
    let message = format!("this `?-` has no case for {}", listed(patterns(left), "or"));
    Explanation::new(message).hint("add a case for each, or use `?+`, which takes a default")
}

pub(crate) fn unreachable(scene: &Scene) -> Explanation {
    let Some(dead) = scene.places().next().map(|place| &place.hoon) else {
        return Explanation::new(NEVER_RUNS);
    };
    if let Some(explanation) = scene
        .places()
        .next()
        .and_then(|place| exhausted(scene, place))
    {
        return explanation;
    }
    let mut around = scene.places().filter(|it| it.hoon.span() != dead.span());
    let explained = around
        .next()
        .and_then(|place| match peeled(&place.hoon).kind() {
            Rune::WutHep(wing, cases) | Rune::WutLus(wing, _, cases) => {
                let (pattern, _) = cases.iter().find(|(_, body)| body.span() == dead.span())?;
                never_matches(scene, place, wing, pattern)
            }
            Rune::WutSig(wing, ..) | Rune::WutPat(wing, ..) | Rune::WutKet(wing, ..) => {
                always_the_same(scene, place, wing)
            }
            _ => match code::test(&place.hoon).map(|test| negated(test).kind()) {
                Some(Rune::WutTis(pattern, wing)) => never_matches(scene, place, wing, pattern)
                    .or_else(|| always_the_same(scene, place, wing)),
                _ => None,
            },
        });
    explained.unwrap_or_else(|| after_nothing(scene))
}

const NEVER_RUNS: &str = "this can never run: by the types, no value gets here";

/// A switch whose cases go on after those above them have taken every value.
fn exhausted(scene: &Scene, place: &Place) -> Option<Explanation> {
    let (Rune::WutHep(wing, cases) | Rune::WutLus(wing, _, cases)) = peeled(&place.hoon).kind()
    else {
        return None;
    };
    let mut left = type_at(&place.subject, wing)?;
    for (pattern, _) in cases {
        if bare(&left).is_void() {
            return never_matches(scene, place, wing, pattern);
        }
        left = builder::crop(&left, &type_of(&place.subject, pattern.example().ok()?)?).ok()?;
    }
    let message = format!(
        "the default of this `?+` can never run: the cases cover every `{}`",
        tested_text(scene, place, wing)
    );
    Some(Explanation::new(message).hint("use `?-`, which takes no default"))
}

/// A call with an argument that has no value, which leaves no gate to call.
pub(crate) fn void_argument(scene: &Scene) -> Option<Explanation> {
    let call = Call::at(scene.places().next()?)?;
    let is_void = |argument: &&Hoon| call.type_of(argument).is_some_and(|it| bare(&it).is_void());
    let range = scene.source.range_of(call.arguments.iter().find(is_void)?);
    Some(
        Explanation::new("this argument has no value")
            .hint(NO_VALUE)
            .at(range),
    )
}

const NO_VALUE: &str = "by its type it always crashes, or takes apart an atom as if it were a cell";

/// An expression in place of the wing is pushed first, and lends the rune its span.
fn tested_text(scene: &Scene, place: &Place, wing: &Wing) -> String {
    match scene.source.text_of(&place.hoon) {
        Some(value) if !value.starts_with('?') => brief(value),
        _ => wing_text(wing),
    }
}

fn negated(test: &Hoon) -> &Hoon {
    match test.kind() {
        Rune::WutZap(inner) => peeled(inner),
        _ => test,
    }
}

fn always_the_same(scene: &Scene, place: &Place, wing: &Wing) -> Option<Explanation> {
    let (ty, name) = (
        type_at(&place.subject, wing)?,
        tested_text(scene, place, wing),
    );
    let hint = match is_full_list(&ty) {
        true => format!("`{name}` is known not to be empty here, so the test always goes one way"),
        false => format!(
            "`{name}` is {}, so the test always goes one way",
            described(&ty)
        ),
    };
    let cure = "remove this branch, or cast the value to a wider type";
    Some(Explanation::new(NEVER_RUNS).hint(format!("{hint}; {cure}")))
}

/// None if the pattern matches some values, and the test is no case of a switch.
fn never_matches(scene: &Scene, place: &Place, wing: &Wing, pattern: &Spec) -> Option<Explanation> {
    let (tested, name) = (
        type_at(&place.subject, wing)?,
        tested_text(scene, place, wing),
    );
    let range = scene.source.range(pattern.span())?;
    let text = &scene.source.text[range.clone()];
    let matched = type_of(&place.subject, pattern.example().ok()?)?;
    if !builder::fuse(&tested, &matched).ok()?.is_void() {
        let message = format!(
            "this case can never run: those above it take every {}",
            quoted(text)
        );
        let is_switch = code::test(&place.hoon).is_none();
        return is_switch.then(|| {
            Explanation::new(message)
                .hint("remove it, or move it up")
                .at(range)
        });
    }
    let message = format!(
        "this branch can never run: `{name}` is never {}",
        quoted(text)
    );
    let tags = cases(&tested).into_iter();
    let tags: Vec<_> = tags
        .filter_map(|it| tag(&head_of(&it).unwrap_or(it)))
        .collect();
    let respelled = text.find('%').into_iter().flat_map(|at| {
        let typed = text[at + 1..]
            .split(|it| !is_name_char(it))
            .next()
            .unwrap_or_default();
        let start = range.start + at + 1;
        let near = tags.iter().filter(move |tag| is_near(typed, tag));
        near.map(move |tag| {
            Mend::saying(
                start..start + typed.len(),
                tag,
                format!("did you mean `%{tag}`?"),
            )
        })
    });
    let is_tag_of_cell =
        aura(&matched).is_some() && cases(&tested).iter().all(|it| halves(it).is_some());
    let by_head = (scene.source.range_of(&place.hoon))
        .and_then(|within| scene.source.uses_of(&name, within).into_iter().next())
        .filter(|_| is_tag_of_cell)
        .map(|at| {
            Mend::new(
                at,
                format!("-.{name}"),
                &format!("`{name}` is a cell, and its tag is its head"),
            )
        });
    let ended = Mend::new(
        range.clone(),
        format!("[{} ~]", text.trim_matches(['[', ']'])),
        "a list ends in `~`",
    );
    let mends = respelled
        .chain(by_head)
        .chain(is_list(&tested).then_some(ended));
    let whole = wing.get(1..).filter(|it| !it.is_empty());
    let vase = whole.filter(|it| type_at(&place.subject, it).is_some_and(|ty| is_vase(&ty)));
    let explanation = Explanation::new(message)
        .or_mend(|| scene.first_that_works(mends))
        .or_hint(|| {
            Some(format!(
                "`{}` is a vase; open it first with `!<`",
                wing_text(vase?)
            ))
        })
        .or_hint(|| {
            (cases(&tested).len() == 1 || is_list(&tested))
                .then(|| format!("here it is {}", described(&tested)))
        })
        .hint(format!(
            "here it can be {}",
            listed(patterns(&tested), "or")
        ));
    Some(explanation.at(range))
}

/// The subject is void, so something above has no value.
fn after_nothing(scene: &Scene) -> Explanation {
    let culprit = scene.surroundings().find(|place| !place.subject.is_void());
    let value = culprit.and_then(|place| match peeled(&place.hoon).kind() {
        Rune::TisFas(_, value, _)
        | Rune::TisLus(value, _)
        | Rune::TisGar(value, _)
        | Rune::TisDot(_, value, _)
        | Rune::TisKet(_, _, value, _) => Some((value, type_of(&place.subject, value)?)),
        _ => None,
    });
    match value {
        Some((value, ty)) if bare(&ty).is_void() => {
            Explanation::new("this has no value, so the code after it can never run")
                .hint(NO_VALUE)
                .at(scene.source.range_of(value))
        }
        Some((value, ty)) => Explanation::new(format!(
            "this is {}, which cannot be taken apart as the rune asks",
            described(&ty)
        ))
        .or_hint(|| {
            let is_pair = matches!(peeled(&culprit?.hoon).kind(), Rune::TisKet(..));
            is_pair.then(|| "`=^` needs a pair: a result, and the new value of its wing".into())
        })
        .at(scene.source.range_of(value)),
        None => Explanation::new(NEVER_RUNS),
    }
}
