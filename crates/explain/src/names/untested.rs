//! Explains `find-fork`: a name that only some cases of a type have.

use builder::names_in;

use super::sought::Sought;
use crate::branches::patterns;
use crate::code;
use crate::explanation::{Explanation, Mend};
use crate::types::*;
use crate::words::listed;

const MOST_NAMED: usize = 4;

pub(super) fn explain(sought: &Sought) -> Explanation {
    let (name, all) = (sought.name, cases(&sought.searched));
    let holder = if sought.holder.is_empty() {
        "the subject"
    } else {
        &sought.holder
    };
    let has_it = |case: &&builder::Type| names_in(case).iter().any(|it| it.name.text() == name);
    let having: Vec<_> = all.iter().filter(has_it).cloned().collect();
    let (message, hint) = if all.iter().any(is_null) && all.len() == 2 {
        (
            format!("`{holder}` may be `~`, which has no `{name}`"),
            format!("test it first with `?~  {holder}`, and use `{name}` in the second branch"),
        )
    } else if having.len() == all.len() {
        (
            format!("`{name}` is not in the same place in every case of `{holder}`"),
            format!("find out which case it is first, with `?-  -.{holder}` or `?=`"),
        )
    } else {
        let which = match patterns(&builder::Type::fork(having)) {
            few if few.len() <= MOST_NAMED => format!("when it is {}", listed(few, "or")),
            _ => "in some of its cases".into(),
        };
        (
            format!("`{holder}` has `{name}` only {which}"),
            format!("find out which case it is first, with `?-  -.{holder}` or `?=`"),
        )
    };
    Explanation::new(message)
        .or_mend(|| sought.scene.first_that_works(as_patterns(sought)))
        .hint(hint)
        .at(sought.reference.clone())
}

/// Each comparison that guards the code, as the `?=` that would narrow the type.
fn as_patterns(sought: &Sought) -> Vec<Mend> {
    const REASON: &str = "`=( )` compares values but does not narrow a type, as `?=` and `?~` do";
    let source = sought.scene.source;
    let mut mends = vec![];
    for test in sought
        .scene
        .surroundings()
        .filter_map(|place| code::test(&place.hoon))
    {
        let Some(range) = source.range_of(test) else {
            continue;
        };
        let text = &source.text[range.clone()];
        for (at, _) in text
            .match_indices("=(")
            .filter(|(at, _)| !text[..*at].ends_with('?'))
        {
            let Some((inside, _)) = text[at + 2..].split_once(')') else {
                continue;
            };
            let start = range.start + at;
            let range = start..start + inside.len() + 3;
            let orders = [
                inside.rsplit_once(' '),
                inside.split_once(' ').map(|(wing, it)| (it, wing)),
            ];
            for (pattern, wing) in orders
                .into_iter()
                .flatten()
                .filter(|(it, _)| it.starts_with(['%', '~', '[']))
            {
                mends.push(Mend::new(
                    range.clone(),
                    format!("?=({pattern} {wing})"),
                    REASON,
                ));
            }
        }
    }
    mends
}
