//! Which files the arguments of `dojo test` name.

use std::path::{Path, PathBuf};

use crate::machine::desks::{self, Desks};
use crate::machine::walk;

#[derive(Debug, thiserror::Error)]
pub(super) enum NotFound {
    #[error("there is no folder {0}")]
    Tests(PathBuf),
    #[error("cannot read {0}: there is no such file or folder")]
    Path(PathBuf),
    #[error(transparent)]
    Walk(#[from] walkdir::Error),
}

pub(super) fn test_files(paths: &[PathBuf], desks: &Desks) -> Result<Vec<PathBuf>, NotFound> {
    let mut files = Vec::new();
    let default = [PathBuf::from("/tests")];
    for path in if paths.is_empty() { &default } else { paths } {
        // A path may also be written as on a ship: /tests/lib/queue or %/tests/lib/queue.
        let in_desk = path
            .strip_prefix("%")
            .or(path.strip_prefix("/"))
            .unwrap_or(path);
        let in_desk = desks.root().unwrap_or(Path::new("")).join(in_desk);
        let as_given = (!paths.is_empty()).then(|| path.clone());
        let mut readings = as_given
            .into_iter()
            .chain([in_desk.clone(), in_desk.with_extension("hoon")]);
        match readings.find(|it| it.exists()) {
            Some(folder) if folder.is_dir() => {
                files.extend(walk::files_under(&folder, desks::is_hoon)?)
            }
            Some(file) => files.push(file),
            None if paths.is_empty() => return Err(NotFound::Tests(in_desk)),
            None => return Err(NotFound::Path(path.clone())),
        }
    }
    let mut seen = std::collections::HashSet::new();
    files.retain(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())));
    Ok(files)
}
