//! Printed types.

use std::collections::BTreeSet;

use crate::pattern::pattern;

/// Types in today's spelling: `{a/@ $~}` is `[a=@ %~]`.
pub(super) fn current_types(text: &str) -> String {
    let text = text.replace('{', "[").replace('}', "]");
    let text = pattern!(r"(#t|#[0-9]+)[/.]").replace_all(&text, "$1 ");
    let text = pattern!(r"\b([a-z][a-z0-9-]*)/").replace_all(&text, "$1=");
    let text = pattern!(r"(\A|[\s\[(=])\$([a-z0-9~.$])").replace_all(&text, "$1%$2");
    pattern!(r"\?\(\s*%\.[yn]\s+%\.[yn]\s*\)")
        .replace_all(&text, "?")
        .into_owned()
}

/// Whether two texts may be one type, however it is spelled. The order of a fork, which of its
/// branches an error names and how far a list is unrolled all depend on the hashes of a library.
pub(super) fn same_type(shown: &str, printed: &str) -> bool {
    let (shown, printed) = (current_types(shown), current_types(printed));
    let has_branches = |text: &str| pattern!(r#"\?\(|%~|\b[in]=|\b[a-z]+\(|#|"""#).is_match(text);
    if !has_branches(&shown) || !has_branches(&printed) {
        return words(&shown).eq(words(&printed));
    }
    let is_null = |text: &str| words(text).eq(["%~"]);
    let is_node =
        |text: &str| pattern!(r#"\A\s*(\[\s*([in]\b|%~)|it\(|nlr\(|u\(|"")"#).is_match(text);
    (is_null(&shown) && is_node(&printed))
        || (is_node(&shown) && is_null(&printed))
        || contents(&shown) == contents(&printed)
}

/// The faces, auras and constants of a type.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let word = pattern!(r#"[@%#]?[A-Za-z0-9$~.-]+|[@*]|"""#);
    word.find_iter(text).map(|it| it.as_str())
}

/// The same, without what only makes a list, a tree or a unit of them.
fn contents(text: &str) -> BTreeSet<&str> {
    let is_frame = pattern!(r"\A([itnlru]|it|nlr|%~|#.*|\.)\z");
    let content = words(text).filter(|it| !is_frame.is_match(it));
    content
        .map(|it| if it == "\"\"" { "@tD" } else { it })
        .collect()
}
