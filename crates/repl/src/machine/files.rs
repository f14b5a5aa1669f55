//! Reading a text file, and replacing a file safely.

mod draft;

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;

use desk::text::{NotText, TextFile};

use draft::Draft;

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

/// Replaces a file in one step, so that a crash leaves either the old content or the new. Where a
/// new file could not keep the old one's owner or hard links, the old one is written over instead.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Renaming onto a link would replace the link instead of its target.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_path_buf());
    let old = fs::metadata(&path).ok();
    match &old {
        Some(old) if old.permissions().readonly() => {
            return Err(io::Error::other("the file is read-only"));
        }
        Some(old) if !old.is_file() => return fs::write(&path, bytes),
        Some(old) if has_other_names(old) => return write_over(&path, bytes),
        _ => {}
    }
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
    let draft = Draft::new(folder.unwrap_or(Path::new("."))).and_then(|draft| {
        if let Some(old) = &old {
            copy_owner(old, &draft.file)?;
            draft.file.set_permissions(old.permissions())?;
        }
        Ok(draft)
    });
    match draft {
        Ok(draft) => draft.publish(bytes, &path),
        Err(error) if old.is_some() && error.kind() == ErrorKind::PermissionDenied => {
            write_over(&path, bytes)
        }
        Err(error) => Err(error),
    }
}

fn write_over(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).open(path)?;
    // The file grows first, so that a full disk costs none of the old content.
    let length = file.seek(SeekFrom::End(0))?;
    let (head, tail) = bytes.split_at(bytes.len().min(length.try_into().unwrap_or(usize::MAX)));
    if let Err(error) = file.write_all(tail) {
        return file.set_len(length).and(Err(error));
    }
    file.rewind()?;
    file.write_all(head)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}

#[cfg(unix)]
fn has_other_names(file: &Metadata) -> bool {
    std::os::unix::fs::MetadataExt::nlink(file) > 1
}

#[cfg(unix)]
fn copy_owner(old: &Metadata, new: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let owner = |file: &Metadata| (file.uid(), file.gid());
    match owner(old) == owner(&new.metadata()?) {
        true => Ok(()),
        false => fchown(new, Some(old.uid()), Some(old.gid())),
    }
}

#[cfg(not(unix))]
fn has_other_names(_: &Metadata) -> bool {
    false
}

#[cfg(not(unix))]
fn copy_owner(_: &Metadata, _: &File) -> io::Result<()> {
    Ok(())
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

    #[test]
    fn writing_keeps_hard_links() {
        let folder = tempfile::tempdir().unwrap();
        let (one, other) = (folder.path().join("a"), folder.path().join("b"));
        fs::write(&one, "old").unwrap();
        fs::hard_link(&one, &other).unwrap();
        for text in ["longer", "no"] {
            write_atomically(&one, text.as_bytes()).unwrap();
            assert_eq!(fs::read_to_string(&other).unwrap(), text);
        }
    }

    #[test]
    fn writing_keeps_the_owner() {
        use std::os::unix::fs::{MetadataExt, chown};
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a");
        fs::write(&path, "old").unwrap();
        // Only root can give a file away; for anyone else it stays their own.
        let _ = chown(&path, Some(4321), Some(4321));
        let owner = || fs::metadata(&path).map(|it| (it.uid(), it.gid())).unwrap();
        let before = owner();
        write_atomically(&path, b"new").unwrap();
        assert_eq!(owner(), before);
    }

    #[test]
    fn a_save_removes_what_a_killed_one_left() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(".dojo-draft"), "half").unwrap();
        write_atomically(&folder.path().join("a"), b"new").unwrap();
        let names = fs::read_dir(folder.path())
            .unwrap()
            .map(|it| it.unwrap().file_name());
        assert_eq!(names.collect::<Vec<_>>(), ["a"]);
    }
}
