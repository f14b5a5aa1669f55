//! How a desk is handed its files.

/// A tree of files. A name starts at its top and has `/` between its parts: `lib/a.hoon`.
pub trait Files {
    /// A file's bytes, or None if there is no such file.
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError>;

    /// What lies directly in a folder, in any order; nothing if there is no such folder.
    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError>;

    fn has_folder(&self, folder: &str) -> bool {
        self.list(folder).is_ok_and(|items| !items.is_empty())
    }
}

/// A file or a folder, by the last part of its name.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Item {
    pub name: String,
    pub is_folder: bool,
}

/// Why a file may not be read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    #[error("{0:?} cannot be part of a path: a path stays inside the desk")]
    BadPart(String),
    #[error("{0} is a link that leads out of the desk")]
    LinkOut(String),
    #[error("cannot read {0}: {1}")]
    Unreadable(String, std::io::Error),
}

/// What lies directly in a folder, given the name of every file.
pub(super) fn items_in<'a>(folder: &str, names: impl Iterator<Item = &'a str>) -> Vec<Item> {
    let inside = names.filter_map(|name| match folder {
        "" => Some(name),
        _ => name.strip_prefix(folder)?.strip_prefix('/'),
    });
    let item = |rest: &str| Item {
        name: rest.split('/').next().unwrap_or(rest).to_owned(),
        is_folder: rest.contains('/'),
    };
    let mut items: Vec<Item> = inside.map(item).collect();
    items.sort();
    items.dedup();
    items
}
