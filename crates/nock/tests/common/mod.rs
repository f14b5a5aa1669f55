//! A short way to write nouns.

/// `n![a, b, c]` is the noun `[a b c]`.
macro_rules! n {
    ($($part:expr),+) => { noun::Noun::tuple([$(noun::Noun::from($part)),+]) };
}
