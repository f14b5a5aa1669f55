//! "Did you mean": a name that is spelt nearly so, and with which the code compiles.

use std::collections::HashSet;

use super::sought::Sought;
use crate::explanation::{Explanation, Mend};
use crate::spelling::{distance, is_near, is_stumble};
use crate::types::{is_core, is_gate, named, sample};
use crate::words::listed;

const MOST_TRIED: usize = 8;
const MOST_OFFERED: usize = 3;

pub(super) fn offer(sought: &Sought, explanation: Explanation) -> Explanation {
    if explanation.hint.is_some() {
        return explanation;
    }
    let mend = |name: &String| {
        Mend::saying(
            sought.range.clone(),
            name,
            format!("did you mean `{name}`?"),
        )
    };
    let mut working: Vec<(usize, String)> = vec![];
    for (rank, name) in candidates(sought).into_iter().take(MOST_TRIED) {
        let is_as_good = working.first().is_none_or(|(best, _)| *best == rank);
        if is_as_good && sought.scene.works(&mend(&name).edit) {
            working.push((rank, name));
        }
    }
    let names: Vec<_> = working.into_iter().map(|(_, name)| name).collect();
    match &names[..] {
        [only] => explanation.mended(mend(only)),
        [_, ..] if names.len() <= MOST_OFFERED => {
            explanation.hint(format!("did you mean {}?", listed(names, "or")))
        }
        _ => explanation,
    }
}

/// With a rank each, best first.
fn candidates(sought: &Sought) -> Vec<(usize, String)> {
    let typed = sought.name;
    let is_narrow = !sought.holder.is_empty() && is_core(&sought.searched) && !sought.is_change;
    let library: HashSet<_> = prelude::names().collect();
    let names: Vec<(String, bool)> = match is_narrow {
        true => sought
            .own_names()
            .into_iter()
            .map(|name| (name, false))
            .collect(),
        false => {
            let names = sought
                .visible()
                .filter(|it| !(sought.is_change && it.is_arm));
            names
                .map(|it| {
                    (
                        it.name.text(),
                        it.is_arm && library.contains(it.name.text().as_str()),
                    )
                })
                .collect()
        }
    };
    let is_likely = |(name, is_library): &(String, bool)| match is_library {
        // A name that the library has elsewhere was meant as it is spelt.
        false if library.contains(typed) && is_narrow => is_stumble(typed, name),
        false => {
            is_near(typed, name)
                && (typed.len() > 2 || is_stumble(typed, name) || name.starts_with(typed))
        }
        true if name.len() < 3 => false,
        true => is_stumble(typed, name) || is_near(typed, name) && stands_out(sought, name),
    };
    let rank = |name: &str, is_library| {
        let edits = if is_stumble(typed, name) {
            0
        } else {
            distance(typed, name)
        };
        2 * edits + usize::from(is_library)
    };
    let mut seen = HashSet::new();
    let likely = names
        .into_iter()
        .filter(is_likely)
        .filter(|(name, _)| seen.insert(name.clone()));
    let mut ranked: Vec<_> = likely
        .map(|(name, is_library)| (rank(&name, is_library), name))
        .collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked
}

/// Whether it means something that the code compiles with this name of the library's. Any gate
/// of atoms can stand for another, and any mold for a mold.
fn stands_out(sought: &Sought, name: &str) -> bool {
    let typed = sought.name;
    let takes_structure = || {
        let gate = named(&sought.searched, name).filter(is_gate);
        let parts = gate
            .as_ref()
            .and_then(sample)
            .map(|it| crate::types::tuple_items(&it));
        parts.is_some_and(|parts| {
            parts
                .iter()
                .any(|it| crate::types::is_list(it) || is_gate(it))
        })
    };
    let is_longer = typed.strip_prefix(name).is_some() && sought.is_called();
    name.len() > 4 && typed.len() > 4 || is_longer || sought.is_called() && takes_structure()
}
