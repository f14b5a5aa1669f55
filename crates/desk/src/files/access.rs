//! How a desk is handed its files.

use std::rc::Rc;

/// A tree of files. A name starts at its top and has `/` between its parts: `lib/a.hoon`.
pub trait Files {
    /// A file's bytes, or None if there is no such file.
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError>;

    /// What lies directly in a folder, in any order; nothing if there is no such folder.
    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError>;

    /// A number that is cheap to get, and changes whenever that file or folder's listing does.
    /// Without one, it is read again for each input.
    fn stamp(&self, _name: &str) -> Option<u64> {
        None
    }

    /// What the desk is called, besides `%base`.
    fn desk_name(&self) -> Option<String> {
        None
    }
}

/// A file's name, and its new bytes or None to remove it.
pub type Change = (String, Option<Rc<[u8]>>);

/// Where what Hoon writes is kept for good.
pub trait Store {
    /// Makes all of the changes. After an error, each file is whole.
    fn apply(&self, changes: &[Change]) -> Result<(), FileError>;
}

/// A file or a folder, by the last part of its name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Item {
    pub name: String,
    pub is_folder: bool,
}

/// Why a file may not be read or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    #[error("{0:?} cannot be part of a path: a path stays inside the desk")]
    BadPart(String),
    #[error("{0} is a link that leads out of the desk")]
    LinkOut(String),
    #[error("cannot read {0}: {1}")]
    Unreadable(String, std::io::Error),
    #[error("cannot write {0}: {1}")]
    Unwritable(String, std::io::Error),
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
