//! Questions about syntax trees.

use rune::ast::{Base, Hoon, Limb, Rune, Spec, SpecKind, Term, Wing};

/// The expression under its spot and its comments.
pub(crate) fn peeled(mut hoon: &Hoon) -> &Hoon {
    while let Rune::Debug(_, inner) | Rune::Note(_, inner) = hoon.kind() {
        hoon = inner;
    }
    hoon
}

pub(crate) fn peeled_spec(mut spec: &Spec) -> &Spec {
    while let SpecKind::Debug(_, inner) | SpecKind::Gist(_, inner) = spec.kind() {
        spec = inner;
    }
    spec
}

/// The items of a cell in any of its forms. The `~` that ends `~[a b]` has no span.
pub(crate) fn items(hoon: &Hoon) -> Option<Vec<Hoon>> {
    let null = Hoon::from(Rune::Bust(Base::Null));
    let items: Vec<&Hoon> = match peeled(hoon).kind() {
        Rune::Pair(head, tail) | Rune::ColHep(head, tail) | Rune::ColCab(tail, head) => {
            vec![head, tail]
        }
        Rune::ColLus(first, second, third) => vec![first, second, third],
        Rune::ColKet(first, second, third, fourth) => vec![first, second, third, fourth],
        Rune::ColTar(items) => items.iter().collect(),
        Rune::ColSig(items) => items.iter().chain([&null]).collect(),
        _ => return None,
    };
    Some(items.into_iter().cloned().collect())
}

/// Each wing that a rune changes, with its new value.
pub(crate) fn changes(hoon: &Hoon) -> Vec<(&Wing, &Hoon)> {
    match peeled(hoon).kind() {
        Rune::TisDot(wing, value, _) | Rune::TisWut(wing, _, value, _) => vec![(wing, value)],
        Rune::CenTis(_, changes)
        | Rune::CenCab(_, changes)
        | Rune::CenTar(_, _, changes)
        | Rune::TisCol(changes, _) => changes.iter().map(|(wing, value)| (wing, value)).collect(),
        _ => vec![],
    }
}

/// The test of a rune that branches on a flag.
pub(crate) fn test(hoon: &Hoon) -> Option<&Hoon> {
    match peeled(hoon).kind() {
        Rune::WutCol(test, ..)
        | Rune::WutDot(test, ..)
        | Rune::WutGar(test, _)
        | Rune::WutGal(test, _)
        | Rune::TisWut(_, test, ..) => Some(peeled(test)),
        _ => None,
    }
}

/// The arms of a core, as written.
pub(crate) fn arms(hoon: &Hoon) -> Vec<(String, Hoon)> {
    let (Rune::BarCen(_, chapters)
    | Rune::BarPat(_, chapters)
    | Rune::BarKet(_, chapters)
    | Rune::BarCab(_, _, chapters)) = peeled(hoon).kind()
    else {
        return vec![];
    };
    let arms = chapters.0.iter().flat_map(|chapter| &chapter.arms);
    arms.map(|(name, body)| (name.text(), body.clone()))
        .collect()
}

pub(crate) fn spelled(name: &Term) -> String {
    if name.is_zero() {
        "$".into()
    } else {
        name.text()
    }
}

pub(crate) fn wing_text(wing: &[Limb]) -> String {
    let limb = |limb: &Limb| match limb {
        Limb::Name(name) => spelled(name),
        Limb::Axis(axis) => match axis.as_u64() {
            Some(2) => "-".into(),
            Some(3) => "+".into(),
            _ => format!("+{axis}"),
        },
        Limb::Skip(_, None) => ",".into(),
        Limb::Skip(count, Some(name)) => "^".repeat((*count).min(20) as usize) + &spelled(name),
    };
    wing.iter().map(limb).collect::<Vec<_>>().join(".")
}

/// The text of an expression that is only a name, such as `add:rs`.
pub(crate) fn name_of(hoon: &Hoon) -> Option<String> {
    match peeled(hoon).kind() {
        Rune::TisGal(inner, outer) => {
            let outer = noun::limits::with_stack(|| name_of(outer))?;
            Some(format!("{}:{outer}", wing_text(&inner.to_wing()?)))
        }
        Rune::CenSig(arm, door, _) => Some(format!(
            "{}:{}",
            wing_text(arm),
            wing_text(&door.to_wing()?)
        )),
        _ => peeled(hoon).to_wing().map(|wing| wing_text(&wing)),
    }
}
