//! A folder on disk as a desk's files. No link leads a read out of it.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::PathBuf;

use desk::{FileError, Files, Item};

pub(super) struct Folder {
    /// With every link resolved.
    pub root: PathBuf,
}

impl Folder {
    /// Where a name leads once links are followed, which must be inside the desk.
    fn resolve(&self, name: &str) -> Result<Option<PathBuf>, FileError> {
        match self.root.join(name).canonicalize() {
            Ok(found) if found.starts_with(&self.root) => Ok(Some(found)),
            Ok(_) => Err(FileError::LinkOut(name.to_owned())),
            Err(error) => match error.kind() {
                ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::InvalidFilename => {
                    Ok(None)
                }
                _ => Err(FileError::Unreadable(name.to_owned(), error)),
            },
        }
    }
}

impl Files for Folder {
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        let file = self.resolve(name)?.filter(|file| file.is_file());
        let bytes = file.map(fs::read).transpose();
        bytes.map_err(|error| FileError::Unreadable(name.to_owned(), error))
    }

    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError> {
        let Some(found) = self.resolve(folder)?.filter(|it| it.is_dir()) else {
            return Ok(Vec::new());
        };
        let entries = fs::read_dir(found).and_then(Iterator::collect::<io::Result<Vec<_>>>);
        let entries = entries.map_err(|error| FileError::Unreadable(folder.to_owned(), error))?;
        let item = |entry: fs::DirEntry| {
            Some(Item {
                name: entry.file_name().into_string().ok()?,
                // A link is not entered, so that a walk of the desk ends.
                is_folder: entry.file_type().is_ok_and(|kind| kind.is_dir()),
            })
        };
        Ok(entries.into_iter().filter_map(item).collect())
    }

    fn has_folder(&self, folder: &str) -> bool {
        self.root.join(folder).is_dir()
    }
}
