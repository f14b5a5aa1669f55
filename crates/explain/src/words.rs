//! Lists, counts and code as they read in a sentence.

/// More items than this are no help as a list.
pub(crate) const MOST_LISTED: usize = 12;

/// Longer code would bury the sentence around it.
const MOST_CHARS: usize = 70;

/// "`a`, `b` or `c`"
pub(crate) fn listed(items: impl IntoIterator<Item = String>, joiner: &str) -> String {
    let mut items: Vec<_> = items.into_iter().map(|item| quoted(&item)).collect();
    if items.len() > MOST_LISTED {
        let more = items.split_off(MOST_LISTED - 1).len();
        items.push(format!("{more} more"));
    }
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {joiner} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// Code in backticks, unless it has some of its own.
pub(crate) fn quoted(code: &str) -> String {
    match code.contains('`') {
        true => shortened(code),
        false => format!("`{}`", shortened(code)),
    }
}

pub(crate) fn shortened(code: &str) -> String {
    let line = code.lines().next().unwrap_or_default();
    match line.char_indices().nth(MOST_CHARS) {
        Some((cut, _)) => format!("{}...", &line[..cut]),
        None if line.len() < code.len() => format!("{line}  ..."),
        None => line.to_owned(),
    }
}

/// Code as part of an example: `...` stands for what is too long to repeat.
pub(crate) fn brief(code: &str) -> String {
    let is_short = code.len() <= MOST_CHARS / 2 && !code.contains('\n');
    let start = code.split([' ', '\n']).next().unwrap_or_default();
    match code.chars().next_back() {
        _ if is_short => code.to_owned(),
        Some(last @ (')' | ']'))
            if start.matches(['(', '[']).count() == 1 && start.len() < MOST_CHARS / 2 =>
        {
            format!("{start} ...{last}")
        }
        _ => "...".to_owned(),
    }
}

/// "2 arguments"
pub(crate) fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}
