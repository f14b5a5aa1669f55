//! The imports at the top of a file, which are read and built even where the rest does not parse.

use std::ops::Range;

use builder::Type;
use engine::{Failure, library};
use rune::{Import, ImportKind, Parser};

/// Builds a text as a file of the desk, and gives its value's type.
pub(crate) type Build<'a> = &'a mut dyn FnMut(&str) -> Result<Type, Failure>;

type Failed<'a> = Vec<(&'a Import, Failure)>;

pub(crate) struct Header<'a> {
    text: &'a str,
    pub imports: Vec<Import>,
}

impl<'a> Header<'a> {
    pub fn of(text: &'a str) -> Header<'a> {
        let options = rune::Options::default();
        let parser = Parser::new(text.as_bytes(), &options);
        let (mut imports, mut at) = (Vec::new(), parser.blank(0));
        while text[at..].starts_with('/') {
            let line_end = text[at..].find('\n').map_or(text.len(), |end| at + end);
            let (found, end) = parser.imports(at).unwrap_or((Vec::new(), line_end));
            imports.extend(found);
            at = parser.blank(end);
        }
        Header { text, imports }
    }

    pub fn at(&self, offset: usize) -> Option<&Import> {
        let holds = |import: &&Import| (range(import).start..=range(import).end).contains(&offset);
        self.imports.iter().find(holds)
    }

    /// The imports as lines of their own.
    pub fn lines(&self) -> Vec<String> {
        let line = |import: &Import| {
            let rune = match import.kind {
                ImportKind::Library { .. } => "/+  ",
                ImportKind::Structure { .. } => "/-  ",
                _ => "",
            };
            format!("{rune}{}\n", &self.text[range(import)])
        };
        self.imports.iter().map(line).collect()
    }

    /// The subject that the imports make, without those that fail, and the failure of each of those.
    pub fn subject(&self, build: Build) -> Result<(Type, Failed<'_>), Failure> {
        let lines = self.lines();
        let mut attempt = |lines: &str| match build(&format!("{lines}.\n")) {
            Err(failure) if failure.stop == Some(noun::limits::Stop::Interrupted) => Err(failure),
            built => Ok(built),
        };
        if let Ok(subject) = attempt(&lines.concat())? {
            return Ok((subject, Vec::new()));
        }
        let (mut subject, mut sound, mut failures) = (library().ty, String::new(), Vec::new());
        for (import, line) in self.imports.iter().zip(&lines) {
            match attempt(&format!("{sound}{line}"))? {
                Ok(ty) => (subject, sound) = (ty, sound + line),
                Err(failure) => failures.push((import, failure)),
            }
        }
        Ok((subject, failures))
    }
}

pub(crate) fn range(import: &Import) -> Range<usize> {
    import.span.start as usize..import.span.end as usize
}

pub(crate) fn face(import: &Import) -> Option<&str> {
    match &import.kind {
        ImportKind::Structure { face, .. } | ImportKind::Library { face, .. } => face.as_deref(),
        ImportKind::Source { face, .. }
        | ImportKind::Directory { face, .. }
        | ImportKind::Mark { face, .. }
        | ImportKind::Conversion { face, .. }
        | ImportKind::Data { face, .. } => Some(face),
    }
}
