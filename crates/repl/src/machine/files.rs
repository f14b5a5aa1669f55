//! Reading a text file, and replacing a file safely.

use std::fs;
use std::io::{self, Read, Write};
use std::path::Path;

use desk::text::{NotText, TextFile};

#[derive(Debug, thiserror::Error)]
pub(crate) enum ReadError {
    #[error("cannot read {0}: {1}")]
    Io(String, io::Error),
    #[error("cannot read {0}: {1}")]
    NotText(String, NotText),
}

/// The text of a file, or of standard input for `-`, with `\n` line ends and no byte-order mark.
pub(crate) fn read(path: &Path) -> Result<String, ReadError> {
    open(path).map(|file| file.text().to_owned())
}

pub(crate) fn open(path: &Path) -> Result<TextFile, ReadError> {
    let (name, bytes) = if path == Path::new("-") {
        let mut bytes = Vec::new();
        let done = io::stdin().read_to_end(&mut bytes);
        ("standard input".to_string(), done.map(|_| bytes))
    } else {
        (path.display().to_string(), fs::read(path))
    };
    match bytes {
        Ok(bytes) => TextFile::from_bytes(bytes).map_err(|why| ReadError::NotText(name, why)),
        Err(error) => Err(ReadError::Io(name, error)),
    }
}

/// Replaces a file in one step, so that a crash leaves either the old content or the new.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Renaming onto a link would replace the link instead of its target.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_path_buf());
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
    let mut draft = tempfile::NamedTempFile::new_in(folder.unwrap_or(Path::new(".")))?;
    if let Ok(old) = fs::metadata(&path) {
        if old.permissions().readonly() {
            return Err(io::Error::other("the file is read-only"));
        }
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|it| it.error)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn writing_keeps_a_link_and_the_permissions() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let (target, link) = (folder.path().join("a"), folder.path().join("b"));
        fs::write(&target, "old").unwrap();
        fs::set_permissions(&target, fs::Permissions::from_mode(0o754)).unwrap();
        symlink(&target, &link).unwrap();
        write_atomically(&link, b"new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&target).unwrap(), b"new");
        let mode = fs::metadata(&target).unwrap().permissions().mode();
        assert_eq!(mode & 0o777, 0o754);
    }
}
