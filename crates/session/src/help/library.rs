//! Help on the library's arms.

use engine::{library, library_arms};

use super::markdown::{sections, unfenced};
use super::molds::{mold_of, product_in_words};
use super::names;

/// Sections of `## wing` and a transcript.
const EXAMPLES: &str = include_str!("arms.md");

/// How many arms a search lists.
const MAX_MATCHES: usize = 12;

/// How to reach each arm: `turn`, or `put:by`.
pub(crate) fn wings() -> impl Iterator<Item = &'static str> {
    library_arms().map(|arm| arm.wing)
}

/// The page of the arm with this wing: its summary, sample and product, and perhaps an example.
pub fn arm_page(wing: &str) -> Option<String> {
    let arm = library_arms().rfind(|arm| arm.wing == wing)?;
    let ty = names::type_of(&library().ty, wing);
    let mut page = format!("{wing}: {}\n", arm.help);
    // As the library's source writes them, they read better than types do.
    if !arm.sample.is_empty() {
        page += &format!("  sample   {}\n", arm.sample);
    }
    page += &match ty {
        _ if !arm.product.is_empty() => format!("  product  {}\n", arm.product),
        Some(ty) if names::sample_of(&ty).is_some() => {
            format!("  product  {}\n", product_in_words(&ty))
        }
        Some(ty) if let Some(arms) = names::arms_of(&ty) => {
            format!("  arms     {}\n", arms.join(" "))
        }
        Some(ty) => format!("  product  {}\n", mold_of(&ty)),
        None => String::new(),
    };
    let example = sections(EXAMPLES).find(|(title, _)| *title == wing);
    Some(page + "\n" + &example.map(|(_, body)| unfenced(body)).unwrap_or_default())
}

/// The arms of that name inside cores, or else those whose help has the word.
pub(super) fn search(topic: &str) -> Option<String> {
    let word = topic.to_lowercase();
    let is_named = |arm: &prelude::Arm| {
        arm.wing
            .strip_prefix(topic)
            .is_some_and(|it| it.starts_with(':'))
    };
    let mut arms: Vec<_> = library_arms().filter(is_named).collect();
    if arms.is_empty() {
        arms = library_arms()
            .filter(|arm| arm.help.to_lowercase().contains(&word))
            .collect();
    }
    let (shown, more) = arms.split_at(arms.len().min(MAX_MATCHES));
    let column = shown.iter().map(|arm| arm.wing.len()).max()?;
    let mut page = format!("Arms that match `{topic}`:\n");
    page.extend(
        shown
            .iter()
            .map(|arm| format!("  {:column$}  {}\n", arm.wing, arm.help)),
    );
    page.extend((!more.is_empty()).then(|| format!("  and {} more\n", more.len())));
    Some(page)
}
