//! The files under a folder, for commands that take folders.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

/// Folders that tools fill, with nothing of the user's in them.
const GENERATED: &[&str] = &["node_modules", "target"];

/// The files at any depth that `wanted` accepts, by name. Hidden and generated folders are passed
/// over, and links to folders are not followed.
pub(crate) fn files_under(
    folder: &Path,
    wanted: impl Fn(&Path) -> bool,
) -> Result<Vec<PathBuf>, walkdir::Error> {
    let is_seen = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !(name.starts_with('.') || GENERATED.contains(&&*name))
    };
    let mut files = Vec::new();
    for entry in WalkDir::new(folder)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(is_seen)
    {
        let path = entry?.into_path();
        if wanted(&path) && path.is_file() {
            files.push(path);
        }
    }
    Ok(files)
}
