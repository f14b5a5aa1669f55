//! Carries out on disk what Hoon has written. No link leads a write out of the desk.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use desk::{Change, FileError, Store};
use tempfile::TempPath;

pub(super) struct DeskWriter {
    /// With every link resolved.
    pub root: PathBuf,
}

impl Store for DeskWriter {
    /// Every new file is on the disk, under a hidden name, before any old one is touched.
    fn apply(&self, changes: &[Change]) -> Result<(), FileError> {
        let mut made = NewFolders(Vec::new());
        let (mut drafts, mut removals) = (Vec::new(), Vec::new());
        for (name, bytes) in changes {
            let file = self.locate(name)?;
            match bytes {
                Some(bytes) => {
                    let draft = made.above(&file).and_then(|()| draft(&file, bytes));
                    drafts.push((name, draft.map_err(unwritable(name))?, file));
                }
                None => removals.push(name),
            }
        }
        for (name, draft, file) in drafts {
            draft
                .persist(file)
                .map_err(|it| unwritable(name)(it.error))?;
        }
        (removals.into_iter()).try_for_each(|name| self.remove(name).map_err(unwritable(name)))
    }
}

impl DeskWriter {
    /// Where a name leads once links are followed, which must be inside the desk all the way.
    fn locate(&self, name: &str) -> Result<PathBuf, FileError> {
        name.split('/').try_fold(self.root.clone(), |folder, part| {
            let next = folder.join(part);
            match next.is_symlink().then(|| next.canonicalize()) {
                None => Ok(next),
                Some(Ok(found)) if found.starts_with(&self.root) => Ok(found),
                Some(Ok(_)) => Err(FileError::LinkOut(name.to_owned())),
                Some(Err(error)) => Err(unwritable(name)(error)),
            }
        })
    }

    /// Removes a file, or a link and not its target, and the folders that this leaves empty.
    fn remove(&self, name: &str) -> io::Result<()> {
        let file = self.root.join(name);
        match fs::remove_file(&file) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
            removed => removed?,
        }
        let mut above = file.ancestors().skip(1).take_while(|it| *it != self.root);
        while above.next().is_some_and(|it| fs::remove_dir(it).is_ok()) {}
        Ok(())
    }
}

fn unwritable(name: &str) -> impl Fn(io::Error) -> FileError {
    move |error| FileError::Unwritable(name.to_owned(), error)
}

/// A hidden file beside `file`, with the bytes and the permissions that it is to have.
fn draft(file: &Path, bytes: &[u8]) -> io::Result<TempPath> {
    let folder = file.parent().unwrap_or(file);
    let mut draft = tempfile::Builder::new().make_in(folder, |it| fs::File::create_new(it))?;
    match fs::metadata(file) {
        Ok(old) if !old.is_file() => return Err(io::Error::other("it is not a file")),
        Ok(old) if old.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        Ok(old) => draft.as_file().set_permissions(old.permissions())?,
        Err(error) if error.kind() == io::ErrorKind::NotFound => {}
        Err(error) => return Err(error),
    }
    draft.as_file_mut().write_all(bytes)?;
    draft.as_file().sync_all()?;
    Ok(draft.into_temp_path())
}

/// Folders made for new files. Those that get none are removed again.
struct NewFolders(Vec<PathBuf>);

impl NewFolders {
    fn above(&mut self, file: &Path) -> io::Result<()> {
        let missing: Vec<_> = file
            .ancestors()
            .skip(1)
            .take_while(|it| !it.exists())
            .collect();
        for folder in missing.into_iter().rev() {
            fs::create_dir(folder)?;
            self.0.push(folder.to_path_buf());
        }
        Ok(())
    }
}

impl Drop for NewFolders {
    fn drop(&mut self) {
        for folder in self.0.iter().rev() {
            // Only an empty one goes.
            let _ = fs::remove_dir(folder);
        }
    }
}
