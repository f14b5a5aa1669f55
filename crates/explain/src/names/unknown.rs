//! Tries whether an import would bring a name into reach.

use builder::{Error, Type};

use crate::explanation::Fix;
use crate::source::{Edit, Source};
use crate::trial::Scene;

/// An error whose explanation has an `unknown` name, for a desk to try
/// its files on.
pub struct UnknownName<'a>(Scene<'a>);

impl<'a> UnknownName<'a> {
    pub fn new(error: &'a Error, source: Source<'a>) -> Self {
        UnknownName(Scene::new(error, source))
    }

    /// The edit that adds an import such as `/+  *test`, if the file compiles with what it brings.
    pub fn import(&self, line: &str, brings: &Type) -> Option<Fix> {
        let text = self.0.source.text;
        // Only `/?` and the `/-` lines go before a `/+`.
        let goes_later = |other: &str| {
            let is_before =
                other.starts_with("/?") || other.starts_with("/-") && line.starts_with("/+");
            !is_before && !other.starts_with("::") && !other.starts_with([' ', '\n'])
        };
        let earlier = text
            .split_inclusive('\n')
            .take_while(|other| !goes_later(other));
        let at = earlier.map(str::len).sum();
        self.0.works_with(brings).then(|| Edit {
            range: at..at,
            text: format!("{line}\n"),
        })
    }
}
