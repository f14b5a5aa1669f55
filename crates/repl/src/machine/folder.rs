//! A folder on disk as a desk's files. No link leads a read out of it.

use std::fs::{self, Metadata};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, ErrorKind};
use std::path::PathBuf;
use std::time::Duration;

use desk::{FileError, Files, Item};

/// A file may change twice within one tick of its clock, so a younger time proves nothing.
const FINE_TICK: Duration = Duration::from_millis(50);
const COARSE_TICK: Duration = Duration::from_secs(3);

pub(super) struct Folder {
    /// With every link resolved.
    pub root: PathBuf,
    /// The folders of the whole desk, into which a link may lead.
    pub reach: Vec<PathBuf>,
}

impl Folder {
    /// Where a name leads once links are followed, which must be inside the desk.
    fn resolve(&self, name: &str) -> Result<Option<PathBuf>, FileError> {
        match self.root.join(name).canonicalize() {
            Ok(found) if self.reach.iter().any(|it| found.starts_with(it)) => Ok(Some(found)),
            Ok(_) => Err(FileError::LinkOut(name.to_owned())),
            Err(error) if is_absence(&error) => Ok(None),
            Err(error) => Err(FileError::Unreadable(name.to_owned(), error)),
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

    fn stamp(&self, name: &str) -> Option<u64> {
        match self.root.join(name).metadata() {
            Ok(metadata) => stamp(&metadata),
            Err(error) => is_absence(&error).then_some(0),
        }
    }

    fn desk_name(&self) -> Option<String> {
        self.root.file_name()?.to_str().map(String::from)
    }
}

fn is_absence(error: &io::Error) -> bool {
    use ErrorKind::{InvalidFilename, NotADirectory, NotFound};
    matches!(error.kind(), NotFound | NotADirectory | InvalidFilename)
}

fn stamp(metadata: &Metadata) -> Option<u64> {
    let mut hasher = DefaultHasher::new();
    let modified = metadata.modified().ok()?;
    (modified, metadata.len()).hash(&mut hasher);
    // A program can set a file's own time back, but not that of its inode.
    #[cfg(unix)]
    let modified = {
        use std::os::unix::fs::MetadataExt;
        let seconds = metadata.ctime().try_into().ok()?;
        let changed = Duration::new(seconds, metadata.ctime_nsec().try_into().ok()?);
        (changed, metadata.dev(), metadata.ino()).hash(&mut hasher);
        std::time::UNIX_EPOCH + changed
    };
    let tick = match modified
        .duration_since(std::time::UNIX_EPOCH)
        .ok()?
        .subsec_nanos()
    {
        0 => COARSE_TICK,
        _ => FINE_TICK,
    };
    (modified.elapsed().ok()? > tick).then(|| hasher.finish())
}
