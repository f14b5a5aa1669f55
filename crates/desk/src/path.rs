//! A file's place in a desk.

use std::path::Path;

/// A file's place in a desk, as Clay names it: the last part is the extension.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ClayPath(pub(crate) Vec<String>);

impl ClayPath {
    /// The path of a Hoon file, from its parts without the extension.
    pub(crate) fn hoon<'a>(parts: impl IntoIterator<Item = &'a str>) -> Self {
        Self(
            parts
                .into_iter()
                .chain(["hoon"])
                .map(String::from)
                .collect(),
        )
    }

    /// The path of a file that is named from the top of its desk.
    pub fn of_file(file: &Path) -> Self {
        let stem = file.with_extension("");
        let parts = stem.components().filter_map(|part| match part {
            std::path::Component::Normal(name) => Some(name),
            _ => None,
        });
        let parts = parts.chain(file.extension());
        Self(
            parts
                .map(|part| part.to_string_lossy().into_owned())
                .collect(),
        )
    }

    pub(crate) fn extension(&self) -> &str {
        self.0.last().map_or("", String::as_str)
    }

    /// As on a disk: `lib/a.hoon`.
    pub(crate) fn file(&self) -> String {
        match self.0.split_last() {
            Some((extension, parts)) if !parts.is_empty() => {
                format!("{}.{extension}", parts.join("/"))
            }
            _ => self.0.concat(),
        }
    }

    /// As a ship names a generator or a test, without the extension: `/lib/a`.
    pub fn stem(&self) -> String {
        format!("/{}", self.0[..self.0.len().saturating_sub(1)].join("/"))
    }

    /// As on a ship: `/lib/a/hoon`.
    pub(crate) fn printed(&self) -> String {
        format!("/{}", self.0.join("/"))
    }
}
