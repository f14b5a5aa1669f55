//! Finds the desk on disk, for a session and for a file.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use desk::{ClayPath, Files, SourceFile};

use super::folder::Folder;

/// Any of these in a folder makes it a desk.
const SIGNS: [&str; 3] = ["sys.kelvin", "gen/", "lib/"];

#[derive(Clone)]
pub(crate) struct Desks {
    /// The session's desk, with every link resolved.
    root: Option<PathBuf>,
    /// `--desk` named it, so a file from elsewhere does not bring its own.
    is_chosen: bool,
}

impl Desks {
    /// The desk in the given folder, or else the nearest at or above the current one, if any.
    pub fn new(chosen: Option<&Path>) -> Self {
        let root = chosen
            .map(resolved)
            .or_else(|| nearest_desk(Path::new(".")));
        Self {
            root,
            is_chosen: chosen.is_some(),
        }
    }

    pub fn root(&self) -> Option<&Path> {
        self.root.as_deref()
    }

    pub fn files(&self) -> Option<Rc<dyn Files>> {
        self.root.clone().map(files_in)
    }

    /// A file on disk, with the desk that serves it.
    pub fn source_file(&self, file: &Path, text: String) -> SourceFile {
        let whole = resolved(file);
        let mut root = self.root.clone();
        if !self.is_chosen && !root.as_ref().is_some_and(|root| whole.starts_with(root)) {
            root = whole.parent().and_then(nearest_desk).or(root);
        }
        let inside = root.as_ref().and_then(|root| whole.strip_prefix(root).ok());
        SourceFile {
            name: file.to_string_lossy().into_owned(),
            path: ClayPath::of_file(inside.unwrap_or(file)),
            text,
            desk: root.map(files_in),
        }
    }
}

pub(crate) fn is_hoon(file: &Path) -> bool {
    file.extension()
        .is_some_and(|extension| extension == "hoon")
}

fn files_in(root: PathBuf) -> Rc<dyn Files> {
    Rc::new(Folder { root })
}

fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_path_buf())
}

/// The nearest desk at or above a folder.
fn nearest_desk(start: &Path) -> Option<PathBuf> {
    let start = start.canonicalize().ok()?;
    // A system's own /lib and /usr/lib do not make it a desk.
    let is_system = |folder: &Path| folder.parent().is_none() || folder == Path::new("/usr");
    let is_desk =
        |folder: &&Path| !is_system(folder) && SIGNS.iter().any(|it| folder.join(it).exists());
    start.ancestors().find(is_desk).map(Path::to_path_buf)
}
