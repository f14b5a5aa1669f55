//! Finds a mold whose default value holds itself, and so never ends.

use rune::ast::{Limb, Spec, SpecKind};
use rune::{Options, Parser};

use crate::explanation::Explanation;
use crate::source::Source;

/// The default of a real mold is never this many molds deep.
const MOST_STEPS: usize = 10_000;

/// A mold of this text whose default would never be done, for work that went too deep.
pub fn endless_default(source: Source) -> Option<Explanation> {
    let options = Options::default();
    let text = [source.text, "\n"].concat();
    let parser = Parser::new(text.as_bytes(), &options);
    let arm = |(at, _): (usize, &str)| {
        let start = parser.gap(at + 2)?;
        let (name, end) = parser.name(start)?;
        Some((name, parser.tall_spec(parser.gap(end)?)?.0, start..end))
    };
    let molds: Vec<_> = text.match_indices("+$").filter_map(arm).collect();
    let holds_itself = |name: &str, spec: &Spec| {
        let (mut waiting, mut seen, mut by_union) = (vec![spec.clone()], vec![], false);
        for _ in 0..MOST_STEPS {
            let spec = waiting.pop()?;
            by_union |= matches!(spec.kind(), SpecKind::BucCen(_) | SpecKind::BucWut(_));
            waiting.extend(parts_of_default(&spec));
            let Some(other) = plain_name(&spec).filter(|other| !seen.contains(other)) else {
                continue;
            };
            if other == name {
                return Some(by_union);
            }
            waiting.extend(molds.iter().find(|it| it.0 == other).map(|it| it.1.clone()));
            seen.push(other);
        }
        None
    };
    molds.iter().find_map(|(name, spec, range)| {
        let hint = match holds_itself(name, spec)? {
            true => "a union's default is its last case: put one that does not recur last, or give a default with `$~`",
            false => "let it end somewhere, as a `unit` or a `list` does, or give a default with `$~`",
        };
        let message = format!("the default value of `{name}` holds itself, so it never ends");
        Some(Explanation::new(message).hint(hint).at(range.clone()))
    })
}

fn plain_name(spec: &Spec) -> Option<String> {
    match spec.kind() {
        SpecKind::Like(wing, outer) if outer.is_empty() => match &wing[..] {
            [Limb::Name(name)] => Some(name.text()),
            _ => None,
        },
        _ => None,
    }
}

/// The structures whose defaults make up this one's.
fn parts_of_default(spec: &Spec) -> Vec<Spec> {
    use SpecKind::*;
    match spec.kind() {
        BucCol(items) => items.clone(),
        BucCen(cases) | BucWut(cases) => cases.last().cloned().into_iter().collect(),
        Gist(_, inner) | Debug(_, inner) | BucTis(_, inner) | BucLus(_, inner) => {
            vec![inner.clone()]
        }
        BucPat(inner, _) | BucKet(_, inner) | BucBar(inner, _) => vec![inner.clone()],
        _ => vec![],
    }
}
