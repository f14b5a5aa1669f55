//! Saved sessions on disk. docs/sessions.md has the format.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use directories::ProjectDirs;
use session::journal::Entry;
use session::saved::{self, Contents, Library, Packed, Unreadable};

use super::files;

const MAX_NAME_BYTES: usize = 100;

/// What a plain `dojo` is saved as. No new name from `--session` starts with an underscore.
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

/// Whether a session may be opened by this name. That of one that exists may be longer than the
/// limit, or begin with an underscore.
pub(crate) fn is_valid_name(name: &str) -> bool {
    let is_new = name.len() <= MAX_NAME_BYTES && name.starts_with(char::is_alphanumeric);
    is_plain(name) && (is_new || Store::new(name).is_ok_and(|store| store.path().is_file()))
}

fn is_plain(name: &str) -> bool {
    let is_allowed = |c: char| c.is_alphanumeric() || "-_.".contains(c);
    !name.is_empty() && name.chars().all(is_allowed)
}

/// A saved session, as a list shows it.
pub(crate) struct Listed {
    pub name: String,
    /// The time since it was saved.
    pub age: Duration,
    /// None if the file is damaged, or of a later format.
    pub contents: Option<Contents>,
}

/// The saved sessions, the latest first.
pub(crate) fn list() -> Result<Vec<Listed>, StoreError> {
    let folder = Store::unnamed()?.folder;
    let listed = |file: String| {
        let path = folder.join(&file);
        Some(Listed {
            name: file.strip_suffix(".json").filter(|it| is_plain(it))?.into(),
            age: path
                .metadata()
                .ok()?
                .modified()
                .ok()?
                .elapsed()
                .unwrap_or_default(),
            contents: read(&path).ok(),
        })
    };
    let files = match file_names(&folder) {
        Err(error) if is_absence(&error) => Vec::new(),
        files => files.map_err(|error| StoreError::Read(folder.clone(), error))?,
    };
    let mut sessions: Vec<Listed> = files.into_iter().filter_map(listed).collect();
    sessions.sort_by_key(|session| session.age);
    Ok(sessions)
}

/// One session's file. Only the process that holds its lock writes it.
pub(crate) struct Store {
    folder: PathBuf,
    name: String,
    lock: Option<File>,
    /// It started clean, and takes the place of the last that did.
    is_unnamed: bool,
}

impl Store {
    /// The place for a session that starts clean. Nothing is touched until the first save.
    pub fn unnamed() -> Result<Store, StoreError> {
        let store = Store::new(UNNAMED)?;
        Ok(Store {
            is_unnamed: true,
            ..store
        })
    }

    /// The name of the session last used.
    pub fn last() -> Result<Option<String>, StoreError> {
        let path = Store::unnamed()?.folder.join(LAST);
        let Some(bytes) = read_if_present(&path)? else {
            return Ok(None);
        };
        let name = String::from_utf8_lossy(&bytes).trim().to_owned();
        match is_plain(&name) {
            true => Ok(Some(name)),
            false => Err(StoreError::BadLast(path)),
        }
    }

    /// The library that a session's entries ran on, if it has any.
    pub fn library_of(name: &str) -> Option<Library> {
        saved::library(&fs::read(Store::new(name).ok()?.path()).ok()?)
    }

    /// Opens a session, which need not exist yet, and gives what it holds.
    pub fn open(name: &str) -> Result<(Store, Contents), StoreError> {
        let mut store = Store::new(name)?;
        let started = Instant::now();
        // A folder that cannot be written can still be read; the first save will say what is wrong.
        while matches!(store.try_lock(), Ok(false)) && started.elapsed() < PATIENCE {
            std::thread::sleep(Duration::from_millis(10));
        }
        let contents = read(&store.path())?;
        if !contents.is_empty() {
            let _ = store.mark_as_last();
        }
        Ok((store, contents))
    }

    /// Writes the journal and the agents. If another process has the session, this one goes on under
    /// a new name, and the result is a note that says so.
    pub fn save(
        &mut self,
        journal: &[Entry],
        agents: Option<&Packed>,
    ) -> Result<Option<String>, StoreError> {
        let asked = self.name.clone();
        self.write(journal, agents)
            .map_err(|error| StoreError::Write(self.path(), error))?;
        Ok((self.name != asked && !self.is_unnamed).then(|| {
            format!(
                "another dojo had the session `{asked}` open, so this one is saved as `{}`",
                self.name
            )
        }))
    }

    /// The session's name, once this process has it.
    pub fn held_name(&self) -> Option<&str> {
        self.lock.as_ref().map(|_| self.name.as_str())
    }

    fn new(name: &str) -> Result<Store, StoreError> {
        let folder = data_folder().ok_or(StoreError::NoHome)?.join("sessions");
        Ok(Store {
            folder,
            name: name.to_owned(),
            lock: None,
            is_unnamed: false,
        })
    }

    fn path(&self) -> PathBuf {
        self.folder.join(format!("{}.json", self.name))
    }

    fn write(&mut self, journal: &[Entry], agents: Option<&Packed>) -> io::Result<()> {
        if self.lock.is_none() {
            self.claim_free_name()?;
        }
        let library = crate::kernel::record();
        files::write_atomically(&self.path(), &saved::encode_on(library, journal, agents))?;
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
            if self.try_lock()? && self.is_replaceable() {
                break;
            }
            let suffix = format!("-{number}");
            let stem = &base[..base.floor_char_boundary(MAX_NAME_BYTES - suffix.len())];
            (self.lock, self.name) = (None, format!("{stem}{suffix}"));
        }
        Ok(())
    }

    fn is_replaceable(&self) -> bool {
        !self.path().exists() || self.is_unnamed && read(&self.path()).is_ok()
    }

    /// Removes the temporary files of saves that were killed. Whoever is saving holds a lock, so
    /// they are left for a time when no other process holds one.
    fn sweep(&self) -> io::Result<()> {
        let files = file_names(&self.folder)?;
        let own = format!("{}.lock", self.name);
        let mut locks = files
            .iter()
            .filter(|it| it.ends_with(".lock") && **it != own);
        let is_held = |name: &String| {
            File::open(self.folder.join(name)).is_ok_and(|lock| lock.try_lock().is_err())
        };
        let drafts: Vec<&String> = files.iter().filter(|name| is_draft(name)).collect();
        if drafts.is_empty() || locks.any(is_held) {
            return Ok(());
        }
        let remove = |name: &&String| fs::remove_file(self.folder.join(name));
        drafts.iter().try_for_each(remove)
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
        // A file that stays behind is no reason to refuse the session.
        let _ = self.sweep();
        Ok(true)
    }
}

/// Whether a name is one that the `tempfile` crate makes.
fn is_draft(name: &str) -> bool {
    let is_random = |it: &str| it.len() == 6 && it.bytes().all(|byte| byte.is_ascii_alphanumeric());
    name.strip_prefix(".tmp").is_some_and(is_random)
}

fn file_names(folder: &Path) -> io::Result<Vec<String>> {
    let entries = fs::read_dir(folder)?.flatten();
    Ok(entries
        .filter_map(|it| it.file_name().into_string().ok())
        .collect())
}

fn is_absence(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}

fn read_if_present(path: &Path) -> Result<Option<Vec<u8>>, StoreError> {
    match fs::read(path) {
        Ok(bytes) => Ok(Some(bytes)),
        Err(error) if is_absence(&error) => Ok(None),
        Err(error) => Err(StoreError::Read(path.to_owned(), error)),
    }
}

fn read(path: &Path) -> Result<Contents, StoreError> {
    let Some(bytes) = read_if_present(path)? else {
        return Ok(Contents::default());
    };
    saved::decode(&bytes).map_err(|why| StoreError::Unreadable(path.to_owned(), why))
}
