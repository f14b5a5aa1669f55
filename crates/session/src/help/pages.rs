//! The pages that are written in Markdown: runes, irregular forms, auras and errors.

use super::markdown::{sections, unfenced};

/// In each, a section's title has the names that lead to it, and its first line is a summary.
const RUNES: &str = include_str!("runes.md");
const FORMS: &str = include_str!("forms.md");
const AURAS: &str = include_str!("auras.md");
const ERRORS: &str = include_str!("errors.md");

/// The topics that list the pages of a kind.
const LISTS: [(&str, &str); 4] = [
    ("runes", RUNES),
    ("irregular", FORMS),
    ("auras", AURAS),
    ("errors", ERRORS),
];

pub struct Rune {
    pub symbol: &'static str,
    pub name: &'static str,
    pub summary: &'static str,
    pub body: String,
}

pub fn runes() -> impl Iterator<Item = Rune> {
    pages(RUNES).filter_map(|page| {
        let [symbol, name] = page.names[..] else {
            return None;
        };
        Some(Rune {
            symbol,
            name,
            summary: page.summary,
            body: unfenced(page.text),
        })
    })
}

struct Page {
    names: Vec<&'static str>,
    summary: &'static str,
    text: &'static str,
}

fn pages(markdown: &'static str) -> impl Iterator<Item = Page> {
    sections(markdown).filter_map(|(title, text)| {
        let (summary, text) = text.trim_start().split_once('\n')?;
        Some(Page {
            names: names(title),
            summary,
            text,
        })
    })
}

/// The code spans and the bare words of a title.
fn names(mut title: &'static str) -> Vec<&'static str> {
    let mut names = Vec::new();
    while !title.is_empty() {
        let (open, close) = [("`` ", " ``"), ("`", "`"), ("", " ")]
            .into_iter()
            .find(|(open, _)| title.starts_with(open))
            .unwrap_or_default();
        let inside = &title[open.len()..];
        let (name, rest) = inside.split_once(close).unwrap_or((inside, ""));
        names.push(name);
        title = rest.trim_start();
    }
    names
}

impl Page {
    fn shown(&self) -> String {
        let names = self.names.join("  ");
        format!("{names}: {}\n\n{}", self.summary, unfenced(self.text))
    }
}

/// The names by which Tab offers the pages.
pub(super) fn topics() -> impl Iterator<Item = &'static str> {
    let names = LISTS
        .into_iter()
        .flat_map(|(_, all)| pages(all))
        .flat_map(|page| page.names);
    names.filter(|name| !name.contains(' ')).chain(lists())
}

pub(crate) fn lists() -> impl Iterator<Item = &'static str> {
    LISTS.into_iter().map(|(name, _)| name)
}

/// The page or the list with this name.
pub(super) fn named(topic: &str) -> Option<String> {
    if let Some((_, all)) = LISTS.iter().find(|(name, _)| *name == topic) {
        let title = |page: &Page| page.names.join("  ");
        let column = pages(all).map(|page| title(&page).len()).max()?;
        let row = |page: Page| format!("{:column$}  {}\n", title(&page), page.summary);
        return Some(pages(all).map(row).collect());
    }
    let mut all = LISTS.into_iter().flat_map(|(_, all)| pages(all));
    Some(all.find(|page| page.names.contains(&topic))?.shown())
}

/// The page for what a topic is a case of: `-find.a`, `@uvJ`, `|=(a b)` or `~[1 2]`.
pub(super) fn covering(topic: &str) -> Option<String> {
    let words = topic.replace(' ', "-");
    let is_error = |name: &str| words.trim_start_matches('%').starts_with(name);
    let is_aura = |name: &str| topic.starts_with(name);
    let is_rune = |name: &str| {
        let after = topic.strip_prefix(name).filter(|_| name.len() == 2);
        after.is_some_and(|rest| rest.starts_with(['(', ' ']))
    };
    let found = longest(ERRORS, is_error, str::len)
        .or_else(|| longest(AURAS, is_aura, str::len))
        .or_else(|| longest(RUNES, is_rune, str::len))
        .or_else(|| {
            longest(
                FORMS,
                |name| sign(topic).starts_with(&sign(name)),
                |name| sign(name).len(),
            )
        });
    Some(found?.shown())
}

fn longest(
    all: &'static str,
    fits: impl Fn(&str) -> bool,
    length: fn(&str) -> usize,
) -> Option<Page> {
    let best = |page: &Page| {
        page.names
            .iter()
            .filter(|it| fits(it))
            .map(|it| length(it))
            .max()
    };
    let scored = pages(all).filter_map(|page| Some((best(&page)?, page)));
    Some(scored.max_by_key(|(score, _)| *score)?.1)
}

/// What tells an irregular form: its first signs, after an `a` if a name or a number comes first.
fn sign(form: &str) -> String {
    let is_word = |c: char| c.is_ascii_alphanumeric();
    let rest = match form.starts_with(is_word) {
        true => form.trim_start_matches(|c| is_word(c) || c == '-'),
        false => form,
    };
    let lead = if rest.len() < form.len() { "a" } else { "" };
    let signs = rest.split(|c| is_word(c) || c == ' ').next();
    format!("{lead}{}", signs.unwrap_or_default())
}
