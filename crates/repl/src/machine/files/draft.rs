//! A file's next content, out of sight until it is whole.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// The name that a new file has for the moment before it replaces the old one.
const DRAFT: &str = ".dojo-draft";

/// On Linux it has no name until it is whole, so a killed save leaves
/// nothing; elsewhere, what one leaves is removed by the next save in that folder.
pub(super) struct Draft {
    pub file: File,
    path: PathBuf,
    is_named: bool,
    /// The lock on the folder, which makes the draft's name this save's own.
    _lock: Option<File>,
}

impl Draft {
    pub fn new(folder: &Path) -> io::Result<Self> {
        static SAVES: AtomicUsize = AtomicUsize::new(0);
        let lock = File::open(folder).ok().filter(|it| it.try_lock().is_ok());
        let path = folder.join(match lock {
            Some(_) => DRAFT.to_string(),
            None => format!(
                "{DRAFT}-{}-{}",
                std::process::id(),
                SAVES.fetch_add(1, Ordering::Relaxed)
            ),
        });
        // Most often there is none.
        let _ = fs::remove_file(&path);
        let (file, is_named) = match nameless::create(folder) {
            Some(file) => (file, false),
            None => {
                let mut options = File::options();
                #[cfg(unix)]
                std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
                (options.write(true).create_new(true).open(&path)?, true)
            }
        };
        Ok(Self {
            file,
            path,
            is_named,
            _lock: lock,
        })
    }

    pub fn publish(mut self, bytes: &[u8], path: &Path) -> io::Result<()> {
        self.file.write_all(bytes)?;
        self.file.sync_all()?;
        if !self.is_named {
            nameless::link(&self.file, &self.path)?;
            self.is_named = true;
        }
        fs::rename(&self.path, path)?;
        self.is_named = false;
        Ok(())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if self.is_named {
            // The save has failed, and has its own error to report.
            let _ = fs::remove_file(&self.path);
        }
    }
}

#[cfg(target_os = "linux")]
mod nameless {
    use std::os::fd::AsRawFd;
    use std::{fs::File, io, path::Path};

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    /// Only through this can a file with no name be given one.
    fn address(file: &File) -> String {
        format!("/proc/self/fd/{}", file.as_raw_fd())
    }

    pub(super) fn create(folder: &Path) -> Option<File> {
        let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::open(folder, flags, Mode::RUSR | Mode::WUSR).ok()?);
        Path::new(&address(&file)).exists().then_some(file)
    }

    pub(super) fn link(file: &File, name: &Path) -> io::Result<()> {
        Ok(rustix::fs::linkat(
            CWD,
            address(file),
            CWD,
            name,
            AtFlags::SYMLINK_FOLLOW,
        )?)
    }
}

#[cfg(not(target_os = "linux"))]
mod nameless {
    use std::{fs::File, io, path::Path};

    pub(super) fn create(_: &Path) -> Option<File> {
        None
    }

    pub(super) fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
