//! Excuses in a name that does not stand here for what the page means by it.

use crate::case::Case;
use crate::library;
use crate::lineage::unfound;
use crate::mentions::Mentions;
use crate::syntax::Name;

/// A shorter word of a sentence is more likely English than a name.
const SHORTEST_PLAIN_NAME: usize = 4;

pub(crate) fn of_lost(case: &Case) -> Option<String> {
    let (name, line) = case.lineage.lost.as_ref()?;
    Some(format!(
        "it uses `{name}`, which line {line} could not bind"
    ))
}

/// `is_bound` tells the names that the page has bound.
pub(crate) fn of_missing(
    case: &Case,
    mentions: &Mentions,
    is_bound: &dyn Fn(&str) -> bool,
) -> Option<String> {
    let is_unfound = |name: &&Name| unfound(case.answer).any(|it| it == name.text);
    case.syntax
        .names
        .iter()
        .filter(is_unfound)
        .find_map(|name| {
            let text = &name.text;
            if mentions.arms.contains(text) {
                return Some(format!(
                    "it uses `{text}`, which the page defines without a prompt"
                ));
            }
            let meant = match &name.holder {
                // The page's `test` is its own file, and here it is the library's gate.
                Some(holder) => Some(holder)
                    .filter(|it| library::has_arm(it) && mentions.introduced.contains(*it)),
                None => {
                    Some(text).filter(|it| !library::has_arm(it) && is_introduced(name, mentions))
                }
            };
            let meant = meant.filter(|it| !is_bound(it))?;
            Some(format!(
                "it uses `{meant}`, which the page introduces without a prompt"
            ))
        })
}

fn is_introduced(name: &Name, mentions: &Mentions) -> bool {
    let text = &name.text;
    let is_quoted = mentions.quoted.contains(text);
    let is_word = text.len() >= SHORTEST_PLAIN_NAME && mentions.words.contains(text);
    mentions.introduced.contains(text)
        || (name.is_holder && (is_quoted || is_word))
        // A page that misspells an arm in an example may do so in its prose too.
        || ((is_quoted || mentions.opens_a_library) && !library::resembles_arm(text))
}

/// On a page about another library, its `add` is that library's and not the standard one.
pub(crate) fn of_namesake(case: &Case, mentions: &Mentions) -> Option<String> {
    let is_namesake = |name: &&Name| {
        name.holder.is_none() && mentions.arms.contains(&name.text) && library::has_arm(&name.text)
    };
    let name = &case.syntax.names.iter().find(is_namesake)?.text;
    Some(format!(
        "it uses `{name}`, which the page defines without a prompt"
    ))
}
