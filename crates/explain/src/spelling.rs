//! Whether one name could be a slip of the fingers for another.

/// Within one edit, or two for a long name. Names of one or two letters are all that near.
pub(crate) fn is_near(typed: &str, known: &str) -> bool {
    let most = match typed.len().min(known.len()) {
        0 | 1 => return false,
        2 if typed.len() == known.len() => return false,
        2..=5 => 1,
        _ => 2,
    };
    typed != known && typed.len().abs_diff(known.len()) <= most && distance(typed, known) <= most
}

pub(crate) fn distance(typed: &str, known: &str) -> usize {
    strsim::osa_distance(typed, known)
}

/// Two letters exchanged, or one doubled or left single. Among the library's thousand short names,
/// any other edit finds a neighbour for most words.
pub(crate) fn is_stumble(typed: &str, known: &str) -> bool {
    let sorted = |name: &str| {
        let mut letters: Vec<_> = name.bytes().collect();
        letters.sort_unstable();
        letters
    };
    let undoubled = |name: &str| {
        let mut letters: Vec<_> = name.bytes().collect();
        letters.dedup();
        letters
    };
    distance(typed, known) == 1
        && (typed.len() > 2 && sorted(typed) == sorted(known)
            || undoubled(typed) == undoubled(known))
}

/// The one name that is nearest to what was typed, if it is near enough to be a slip.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let mut near: Vec<_> = known.into_iter().filter(|it| is_near(typed, it)).collect();
    near.sort_by_key(|it| (distance(typed, it), *it));
    near.dedup();
    match near[..] {
        [first, second, ..] if distance(typed, first) == distance(typed, second) => None,
        _ => near.first().copied(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_single_near_name_is_offered() {
        assert_eq!(nearest("mahts", ["maths", "words"]), Some("maths"));
        assert_eq!(nearest("cat", ["bat", "hat"]), None);
        assert_eq!(nearest("z", ["x"]), None);
        assert!(is_stumble("mull", "mul") && is_stumble("tunr", "turn"));
        assert!(!is_stumble("sum", "sub"));
    }
}
