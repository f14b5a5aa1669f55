//! Tries whether an import would bring a name into reach.

use builder::{Error, Type};

use crate::explanation::Fix;
use crate::source::{Edit, Source};
use crate::trial::Scene;
use crate::types::{is_mold, named};

/// An error whose explanation has an `unknown` name, for a desk to try
/// its files on.
pub struct UnknownName<'a>(Scene<'a>);

impl<'a> UnknownName<'a> {
    pub fn new(error: &'a Error, source: Source<'a>) -> Self {
        UnknownName(Scene::new(error, source))
    }

    /// The edit that adds an import such as `/+  *test`, if the file compiles with what it brings.
    pub fn import(&self, name: &str, line: &str, brings: &Type) -> Option<Fix> {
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
        // Where any noun would do, it says nothing that a mold of the name does too.
        let is_idle = || {
            named(brings, name).is_some_and(|it| is_mold(&it))
                && self.0.works_with(&Type::face(name, Type::noun()))
        };
        (self.0.works_with(brings) && !is_idle()).then(|| Edit {
            range: at..at,
            text: format!("{line}\n"),
        })
    }
}
