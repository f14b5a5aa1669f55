//! Saved sessions on disk. docs/sessions.md has the format.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use directories::ProjectDirs;
use session::journal::Entry;
use session::saved::{self, Library, Unreadable};

use super::files;

/// What a plain `dojo` is saved as. No name from `--session` starts with an underscore.
const UNNAMED: &str = "_unnamed";

/// The file that holds the name of the session last used.
const LAST: &str = "last";

/// How long to wait for another process to finish with a session, as a `dojo eval` soon will.
const PATIENCE: Duration = Duration::from_secs(2);

#[derive(Debug, thiserror::Error)]
pub(crate) enum StoreError {
    #[error("there is no home folder to keep sessions in")]
    NoHome,
    #[error("{0} does not hold a session's name; pick one with --session")]
    BadLast(PathBuf),
    #[error("cannot read {0}: {1}")]
    Read(PathBuf, io::Error),
    #[error("{0} {1}; it is left as it is")]
    Unreadable(PathBuf, Unreadable),
    #[error("cannot save the session to {0}: {1}")]
    Write(PathBuf, io::Error),
    #[error("interrupted while opening the session, which is left as it is")]
    Interrupted,
}

/// The folder for history and sessions, if there is a home.
pub(crate) fn data_folder() -> Option<PathBuf> {
    ProjectDirs::from("", "", "dojo").map(|folders| folders.data_dir().to_owned())
}

pub(crate) fn is_valid_name(name: &str) -> bool {
    name.len() <= 100
        && name.starts_with(|c: char| c.is_alphanumeric())
        && name
            .chars()
            .all(|c| c.is_alphanumeric() || "-_.".contains(c))
}

/// One session's file. Only the process that holds its lock writes it.
pub(crate) struct Store {
    folder: PathBuf,
    name: String,
    lock: Option<File>,
}

impl Store {
    /// The place for a session that starts clean. Nothing is touched until the first save.
    pub fn unnamed() -> Result<Store, StoreError> {
        Store::new(UNNAMED)
    }

    /// The name of the session last used.
    pub fn last() -> Result<Option<String>, StoreError> {
        let path = Store::unnamed()?.folder.join(LAST);
        let Some(bytes) = read_if_present(&path)? else {
            return Ok(None);
        };
        let name = String::from_utf8_lossy(&bytes).trim().to_owned();
        match is_valid_name(name.trim_start_matches('_')) {
            true => Ok(Some(name)),
            false => Err(StoreError::BadLast(path)),
        }
    }

    /// The library that a session's entries ran on, if it has any.
    pub fn library_of(name: &str) -> Option<Library> {
        saved::library(&fs::read(Store::new(name).ok()?.path()).ok()?)
    }

    /// Opens a session, which need not exist yet, and gives its entries.
    pub fn open(name: &str) -> Result<(Store, Vec<Entry>), StoreError> {
        let mut store = Store::new(name)?;
        let started = Instant::now();
        // A folder that cannot be written can still be read; the first save will say what is wrong.
        while matches!(store.try_lock(), Ok(false)) && started.elapsed() < PATIENCE {
            std::thread::sleep(Duration::from_millis(10));
        }
        let entries = read(&store.path())?;
        if !entries.is_empty() {
            let _ = store.mark_as_last();
        }
        Ok((store, entries))
    }

    /// Writes the journal. If another process has the session, this one goes on under a new name,
    /// and the result is a note that says so.
    pub fn save(&mut self, journal: &[Entry]) -> Result<Option<String>, StoreError> {
        let asked = self.name.clone();
        self.write(journal)
            .map_err(|error| StoreError::Write(self.path(), error))?;
        Ok((self.name != asked && asked != UNNAMED).then(|| {
            format!(
                "another dojo had the session `{asked}` open, so this one is saved as `{}`",
                self.name
            )
        }))
    }

    fn new(name: &str) -> Result<Store, StoreError> {
        let folder = data_folder().ok_or(StoreError::NoHome)?.join("sessions");
        Ok(Store {
            folder,
            name: name.to_owned(),
            lock: None,
        })
    }

    fn path(&self) -> PathBuf {
        self.folder.join(format!("{}.json", self.name))
    }

    fn write(&mut self, journal: &[Entry]) -> io::Result<()> {
        if self.lock.is_none() {
            self.claim_free_name()?;
        }
        let library = crate::kernel::record();
        files::write_atomically(&self.path(), &saved::encode_on(library, journal))?;
        self.mark_as_last()
    }

    fn mark_as_last(&self) -> io::Result<()> {
        let path = self.folder.join(LAST);
        match fs::read(&path).is_ok_and(|name| name == self.name.as_bytes()) {
            true => Ok(()),
            false => files::write_atomically(&path, self.name.as_bytes()),
        }
    }

    /// Takes the first of `name`, `name-2`, … that nobody holds and whose file may be written.
    fn claim_free_name(&mut self) -> io::Result<()> {
        let base = self.name.clone();
        for number in 2.. {
            let replaceable =
                |path: PathBuf| !path.exists() || base == UNNAMED && read(&path).is_ok();
            if self.try_lock()? && replaceable(self.path()) {
                break;
            }
            (self.lock, self.name) = (None, format!("{base}-{number}"));
        }
        Ok(())
    }

    /// The system frees the lock when the process ends, however it ends.
    fn try_lock(&mut self) -> io::Result<bool> {
        fs::create_dir_all(&self.folder)?;
        let file = File::options()
            .create(true)
            .append(true)
            .read(true)
            .open(self.folder.join(format!("{}.lock", self.name)))?;
        match file.try_lock() {
            Ok(()) => self.lock = Some(file),
            Err(TryLockError::WouldBlock) => return Ok(false),
            Err(TryLockError::Error(error)) => return Err(error),
        }
        Ok(true)
    }
}

fn read_if_present(path: &Path) -> Result<Option<Vec<u8>>, StoreError> {
    match fs::read(path) {
        Ok(bytes) => Ok(Some(bytes)),
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Ok(None)
        }
        Err(error) => Err(StoreError::Read(path.to_owned(), error)),
    }
}

fn read(path: &Path) -> Result<Vec<Entry>, StoreError> {
    let Some(bytes) = read_if_present(path)? else {
        return Ok(Vec::new());
    };
    saved::decode(&bytes).map_err(|why| StoreError::Unreadable(path.to_owned(), why))
}
