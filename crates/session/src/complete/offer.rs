//! What completion gives back.

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Candidate {
    /// What replaces the text from the start offset to the cursor.
    pub text: String,
    /// What the list shows.
    pub label: String,
}

/// The offset from which to replace, and the candidates.
pub(super) type Offer = (usize, Vec<Candidate>);

/// Those of `names` that go on with what is typed from `start`, in order.
pub(super) fn matching(
    before: &str,
    start: usize,
    names: impl IntoIterator<Item = String>,
) -> Offer {
    let mut names: Vec<String> = names
        .into_iter()
        .filter(|it| it.starts_with(&before[start..]))
        .collect();
    names.sort();
    names.dedup();
    let candidate = |text: String| Candidate {
        label: text.clone(),
        text,
    };
    (start, names.into_iter().map(candidate).collect())
}

/// Where the last run of name bytes and of `signs` begins.
pub(super) fn word_start(before: &str, signs: &str) -> usize {
    let is_part =
        |c: char| u8::try_from(c).is_ok_and(engine::lexer::is_name_byte) || signs.contains(c);
    before.trim_end_matches(is_part).len()
}
