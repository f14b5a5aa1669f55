//! Finds the desk on disk, for a session and for a file.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use desk::{ClayPath, Desk, Files, Layers, SourceFile};
use walkdir::WalkDir;

use super::desk_writer::DeskWriter;
use super::folder::Folder;

/// Where no folder has a `sys.kelvin`, one of these with Hoon in it makes a desk. The second row
/// counts only where the first finds none.
const SIGNS: [&[&str]; 2] = [&["gen", "lib"], &["app", "mar", "sur", "ted"]];

/// How many entries of such a folder are looked at, since it may be any program's and huge.
const MOST_ENTRIES: usize = 2000;

#[derive(Clone)]
pub(crate) struct Desks {
    /// The session's desk, with every link resolved.
    root: Option<PathBuf>,
    /// `--desk` named it, so a file from elsewhere does not bring its own.
    is_chosen: bool,
    /// The desks that it lies over, first on top.
    under: Vec<PathBuf>,
    /// `--write`
    pub may_write: bool,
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
            under: Vec::new(),
            may_write: false,
        }
    }

    /// `--with`
    pub fn lay_over(&mut self, folders: &[PathBuf]) {
        self.under.extend(folders.iter().map(|it| resolved(it)));
    }

    pub fn root(&self) -> Option<&Path> {
        self.root.as_deref()
    }

    pub fn files(&self) -> Option<Rc<dyn Files>> {
        let reach: Vec<PathBuf> = self.root.iter().chain(&self.under).cloned().collect();
        let folder = |root: &PathBuf| {
            let (root, reach) = (root.clone(), reach.clone());
            Rc::new(Folder { root, reach }) as Rc<dyn Files>
        };
        match &reach[..] {
            [] => None,
            [root] => Some(folder(root)),
            roots => Some(Rc::new(Layers(roots.iter().map(folder).collect()))),
        }
    }

    /// Lets a desk export files, and with `--write` change its own.
    pub fn open_for_writing(&self, desk: &Desk) {
        let root = (self.root.clone()).unwrap_or_else(|| resolved(Path::new(".")));
        let writer = Rc::new(DeskWriter { root });
        if self.may_write && self.root.is_some() {
            desk.write_to(writer.clone());
        }
        desk.export_to(writer);
    }

    /// The desk that serves a file or a folder.
    pub fn serving(&self, path: &Path) -> Desks {
        let whole = resolved(path);
        let mut desks = self.clone();
        if !self.is_chosen && !self.root().is_some_and(|root| whole.starts_with(root)) {
            desks.root = nearest_desk(&whole).or(desks.root);
        }
        desks
    }

    /// The desk of a file that need not be saved yet, or else its own folder, and its name there.
    pub fn holding(&self, file: &Path) -> (Desks, String) {
        let saved = file.ancestors().skip(1).find(|folder| folder.is_dir());
        let saved = saved.unwrap_or(Path::new(""));
        let whole = resolved(saved).join(file.strip_prefix(saved).unwrap_or(file));
        let holds = |root: &PathBuf| whole.starts_with(root);
        let chosen = self
            .root
            .clone()
            .filter(|root| self.is_chosen && holds(root));
        let laid_under = || self.under.iter().find(|root| holds(root)).cloned();
        let root = chosen.or_else(|| nearest_desk(saved)).or_else(laid_under);
        let root = root.unwrap_or_else(|| resolved(saved));
        let parts = whole.strip_prefix(&root).unwrap_or(&whole).iter();
        let name = parts
            .map(|part| part.to_string_lossy())
            .collect::<Vec<_>>()
            .join("/");
        (
            Desks {
                root: Some(root),
                ..self.clone()
            },
            name,
        )
    }

    /// The file on disk that gives a name of the desk.
    pub fn path_of(&self, name: &str) -> Option<PathBuf> {
        let mut paths = self
            .root
            .iter()
            .chain(&self.under)
            .map(|root| root.join(name));
        paths.find(|path| path.is_file())
    }

    /// The desk that serves all of these files, if one does.
    pub fn serving_all(&self, files: &[PathBuf]) -> Desks {
        let mut each = files.iter().map(|file| self.serving(&folder_of(file)));
        let common = each
            .next()
            .filter(|first| each.all(|it| it.root == first.root));
        common.unwrap_or_else(|| self.clone())
    }

    /// The path of a file that lies in this desk, be it a link.
    pub fn path_in_desk(&self, file: &Path) -> Option<ClayPath> {
        let whole = folder_of(file).join(file.file_name()?);
        whole.strip_prefix(self.root()?).ok().map(ClayPath::of_file)
    }

    /// A file on disk, with the desk that serves it.
    pub fn source_file(&self, file: &Path, text: String) -> SourceFile {
        let (whole, desks) = (resolved(file), self.serving(file));
        let inside = desks.root().and_then(|root| whole.strip_prefix(root).ok());
        SourceFile {
            name: file.to_string_lossy().into_owned(),
            path: ClayPath::of_file(inside.unwrap_or(file)),
            text,
            desk: desks.files().filter(|_| desks.root != self.root),
        }
    }
}

pub(crate) fn is_hoon(file: &Path) -> bool {
    file.extension()
        .is_some_and(|extension| extension == "hoon")
}

/// Where a file itself lies, be it a link to elsewhere.
fn folder_of(file: &Path) -> PathBuf {
    resolved(Path::new(".").join(file).parent().unwrap_or(file))
}

fn resolved(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_path_buf())
}

/// The nearest desk at or above a path. From inside the home folder, none above that counts.
fn nearest_desk(start: &Path) -> Option<PathBuf> {
    let start = start.canonicalize().ok()?;
    let home = std::env::home_dir().map(|home| resolved(&home));
    let home = home.filter(|home| start.starts_with(home));
    let folders = || {
        let is_below_home = |it: &&Path| home.as_ref().is_none_or(|home| it.starts_with(home));
        start.ancestors().take_while(is_below_home)
    };
    // A system's own /lib and /usr/lib do not make it a desk.
    let is_system = |folder: &Path| folder.parent().is_none() || folder == Path::new("/usr");
    let by_signs = |signs: &&[&str]| {
        let has_sign = |folder: &&Path| signs.iter().any(|sign| holds_hoon(&folder.join(sign)));
        let found = folders().filter(|it| !is_system(it)).find(has_sign)?;
        // A desk's tests are laid out as the desk is.
        found
            .parent()
            .filter(|_| found.ends_with("tests"))
            .or(Some(found))
    };
    let desk = folders().find(|folder| folder.join("sys.kelvin").is_file());
    desk.or_else(|| SIGNS.iter().find_map(by_signs))
        .map(Path::to_path_buf)
}

fn holds_hoon(folder: &Path) -> bool {
    // Those directly in it first, which a large folder among them could hide.
    [1, usize::MAX].into_iter().any(|depth| {
        let entries = WalkDir::new(folder)
            .min_depth(1)
            .max_depth(depth)
            .into_iter();
        entries
            .take(MOST_ENTRIES)
            .flatten()
            .any(|it| is_hoon(it.path()))
    })
}
