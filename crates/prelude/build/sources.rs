//! The library's files, by the number that spans carry.

use std::fs;
use std::path::{Path, PathBuf};

use rune::ast::{Hoon, Span};

struct Source {
    path: PathBuf,
    text: String,
}

/// Every file read so far. Numbering starts at one, since source zero means none.
#[derive(Default)]
pub(crate) struct Sources(Vec<Source>);

impl Sources {
    pub(crate) fn parse(&mut self, path: &Path) -> Result<Hoon, String> {
        let text =
            fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?;
        let options = rune::Options {
            source: self.0.len() as u32 + 1,
            ..Default::default()
        };
        let parsed = rune::parse(&text, &options).map_err(|error| {
            let line = text.lines().nth(error.line - 1).unwrap_or_default();
            let place = format!("{}:{}:{}", path.display(), error.line, error.column);
            let hint = error.hint.unwrap_or_default();
            format!("{place}: {} {hint}\n    {line}", error.message)
        });
        let path = path.to_owned();
        self.0.push(Source { path, text });
        parsed
    }

    /// Each file's path under `root` and its text, in the order of their numbers, all after nulls.
    pub(crate) fn archive(&self, root: &Path) -> String {
        let entry = |source: &Source| {
            let path = source.path.strip_prefix(root).unwrap_or(&source.path);
            let parts: Vec<_> = path.iter().map(|part| part.to_string_lossy()).collect();
            format!("\0{}\n{}", parts.join("/"), source.text)
        };
        self.0.iter().map(entry).collect()
    }

    fn get(&self, span: Span) -> Option<&Source> {
        self.0.get((span.source as usize).checked_sub(1)?)
    }

    /// The text of a span.
    pub(crate) fn text(&self, span: Span) -> &str {
        self.get(span)
            .and_then(|source| source.text.get(span.start as usize..span.end as usize))
            .unwrap_or_default()
    }

    /// The text of a span's file, up to the span.
    pub(crate) fn before(&self, span: Span) -> &str {
        self.text(Span {
            start: 0,
            end: span.start,
            ..span
        })
    }

    /// A span's file, line and column, and that line's text below them.
    pub(crate) fn describe(&self, span: Span) -> String {
        let Some(source) = self.get(span) else {
            return "(no source)".into();
        };
        let before = self.before(span);
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        format!(
            "{}:{}:{}\n    {}",
            source.path.display(),
            before.matches('\n').count() + 1,
            before.len() - line_start + 1,
            source.text[line_start..].lines().next().unwrap_or_default(),
        )
    }
}
