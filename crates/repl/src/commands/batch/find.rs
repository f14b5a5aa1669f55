//! Which Hoon files some arguments name.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::machine::desks::{self, Desks};
use crate::machine::walk;

#[derive(Debug, thiserror::Error)]
pub(crate) enum NotFound {
    #[error("there is no folder {0}")]
    Folder(PathBuf),
    #[error("cannot read {0}: there is no such file or folder")]
    Path(PathBuf),
    #[error("there is no desk here; start in one, give --desk DIR, or name the files to build")]
    Desk,
    #[error(transparent)]
    Walk(#[from] walkdir::Error),
}

/// The files named, or with none named the desk's tests.
pub(crate) fn tests(paths: &[PathBuf], desks: &Desks) -> Result<Vec<PathBuf>, NotFound> {
    let default = desks.root().unwrap_or(Path::new("")).join("tests");
    match paths {
        [] if default.exists() => Ok(walk::files_under(&default, desks::is_hoon)?),
        [] => Err(NotFound::Folder(default)),
        _ => named(paths, desks),
    }
}

/// The files named, or with none named all of the desk's but the kernel's.
pub(crate) fn sources(paths: &[PathBuf], desks: &Desks) -> Result<Vec<PathBuf>, NotFound> {
    if !paths.is_empty() {
        return named(paths, desks);
    }
    let root = desks.root().ok_or(NotFound::Desk)?;
    let is_source = |file: &Path| desks::is_hoon(file) && !file.starts_with(root.join("sys"));
    Ok(walk::files_under(root, is_source)?)
}

fn named(paths: &[PathBuf], desks: &Desks) -> Result<Vec<PathBuf>, NotFound> {
    let mut files = Vec::new();
    for path in paths {
        match readings(path, desks).into_iter().find(|it| it.exists()) {
            Some(folder) if folder.is_dir() => {
                files.extend(walk::files_under(&folder, desks::is_hoon)?)
            }
            Some(file) => files.push(file),
            None => return Err(NotFound::Path(path.clone())),
        }
    }
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())));
    Ok(files)
}

/// A path may also be written as on a ship: /lib/queue, %/lib/queue or %/lib/queue/hoon.
fn readings(path: &Path, desks: &Desks) -> [PathBuf; 3] {
    let inside = path.strip_prefix("%").or(path.strip_prefix("/"));
    let inside = (desks.root().unwrap_or(Path::new(""))).join(inside.unwrap_or(path));
    let stem = inside.parent().filter(|_| inside.ends_with("hoon"));
    let file = stem.unwrap_or(&inside).with_extension("hoon");
    // `/lib` is more likely the desk's than the system's.
    match path.is_absolute() && path.components().count() == 2 {
        true => [inside, file, path.to_path_buf()],
        false => [path.to_path_buf(), inside, file],
    }
}
