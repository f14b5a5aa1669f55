//! A desk on the disk: its files, built as Clay builds them, and its generators.

mod build;
mod data;
mod files;
mod generator;
mod vase;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use builder::Vase;

use crate::answer::{Answer, Kind};
use crate::eval::Cage;
use crate::failure::Failure;
use crate::session::Session;
use crate::walk;
use build::{Build, Built};
pub(crate) use files::Reads;
use files::{ClayPath, Files};
pub(crate) use generator::{Call, Next, generate};
pub(crate) use vase::library_type;

/// The two folders from which a file is imported by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shelf {
    Lib,
    Sur,
}

impl Shelf {
    fn folder(self) -> &'static str {
        match self {
            Self::Lib => "lib",
            Self::Sur => "sur",
        }
    }
}

pub(crate) struct Desk {
    files: Files,
    /// `--desk` named it, so a file from elsewhere does not bring its own.
    is_chosen: bool,
    /// The last build of each file, by its name.
    cache: HashMap<String, Built>,
}

impl Desk {
    /// The desk in the given folder, or else the nearest at or above the current one, if any.
    pub(crate) fn new(chosen: Option<&Path>) -> Self {
        let root = match chosen {
            Some(folder) => Some(
                folder
                    .canonicalize()
                    .unwrap_or_else(|_| folder.to_path_buf()),
            ),
            None => files::nearest_desk(Path::new(".")),
        };
        Self {
            files: Files {
                root,
                ..Files::default()
            },
            is_chosen: chosen.is_some(),
            cache: HashMap::new(),
        }
    }

    pub(crate) fn root(&self) -> Option<&Path> {
        self.files.root.as_deref()
    }

    /// For `/+` and `/-` at the prompt. Unlike a file, Dojo does not read a hyphen as a folder.
    pub(crate) fn library(&mut self, shelf: Shelf, name: &str) -> Result<Vase, Failure> {
        self.file(&[shelf.folder(), name])
    }

    /// The value of a Hoon file, named without its extension.
    pub(crate) fn file(&mut self, parts: &[impl AsRef<str>]) -> Result<Vase, Failure> {
        let path = ClayPath::hoon(parts.iter().map(AsRef::as_ref));
        let built = Build::new(self).file(&path);
        built.map_err(|it| it.line(path.printed()).line("%generator-build-fail"))
    }

    pub(crate) fn generator(&mut self, parts: &[impl AsRef<str>]) -> Result<Vase, Failure> {
        let parts = ["gen"].into_iter().chain(parts.iter().map(AsRef::as_ref));
        self.file(&parts.collect::<Vec<_>>())
    }

    /// The names that can follow a `+`.
    pub(crate) fn generators(&self) -> Vec<String> {
        let Some(folder) = self.root().map(|root| root.join("gen")) else {
            return Vec::new();
        };
        let files = walk::files_under(&folder, is_hoon).unwrap_or_default();
        let name = |file: &PathBuf| {
            let mut path = ClayPath::of_file(file.strip_prefix(&folder).ok()?);
            path.0.pop();
            Some(path.0.join("/"))
        };
        files.iter().filter_map(name).collect()
    }

    /// The `-build-file` thread.
    pub(crate) fn build_file(&mut self, arguments: &[Vase]) -> Result<Cage, Failure> {
        let path = ClayPath(path_in_desk(arguments)?);
        let built = Build::new(self).file(&path);
        let vase = built.map_err(|it| it.line("thread failed: %build-file"))?;
        let is_tang = builder::nests(&library_type("tang")?, &vase.ty)?;
        let mark = if is_tang { "tang" } else { "noun" }.into();
        Ok(Cage { mark, vase })
    }

    /// The value of a source file that may lie anywhere, with its imports from the desk.
    pub(crate) fn run_source(&mut self, file: &Path, text: &str) -> Result<Vase, Failure> {
        let (root, path) = self.place_of(file);
        let usual_root = std::mem::replace(&mut self.files.root, root);
        let built = Build::new(self).source(&file.to_string_lossy(), &path, text);
        self.files.root = usual_root;
        built
    }

    /// A file as a ship would name it, without its extension: `/tests/lib/a`.
    pub(crate) fn name_of(&self, file: &Path) -> String {
        let (_, mut path) = self.place_of(file);
        path.0.pop();
        path.printed()
    }

    /// The desk that serves a file, and its path there.
    fn place_of(&self, file: &Path) -> (Option<PathBuf>, ClayPath) {
        let whole = file.canonicalize().unwrap_or_else(|_| file.to_path_buf());
        let mut root = self.files.root.clone();
        if !self.is_chosen && !root.as_ref().is_some_and(|root| whole.starts_with(root)) {
            root = whole.parent().and_then(files::nearest_desk).or(root);
        }
        let inside = root.as_ref().and_then(|root| whole.strip_prefix(root).ok());
        let path = ClayPath::of_file(inside.unwrap_or(file));
        (root, path)
    }

    /// Every file that the builds since the last call depended on.
    pub(crate) fn take_reads(&mut self) -> Reads {
        std::mem::take(&mut self.files.reads)
    }

    /// Builds from these files instead of the disk, or from the disk again.
    pub(crate) fn pin(&mut self, files: Option<Reads>) {
        self.files.pinned = files;
    }
}

/// `dojo run FILE.hoon`
pub(crate) fn run_file(session: &mut Session, file: &Path, text: &str) -> Answer {
    session.conclude(|session| session.desk.run_source(file, text).map(Cage::noun))
}

pub(crate) fn is_hoon(file: &Path) -> bool {
    file.extension()
        .is_some_and(|extension| extension == "hoon")
}

/// The path that is a thread's argument, without the ship, desk and revision that start it.
fn path_in_desk(arguments: &[Vase]) -> Result<Vec<String>, Failure> {
    let wrong = |message: &str| {
        Failure::new(Kind::Desk, message)
            .hint("write it as in `-build-file %/lib/name/hoon`")
            .line("thread failed: %path-not-beam")
    };
    let [path] = arguments else {
        return Err(wrong("-build-file takes one path"));
    };
    if !builder::nests(&library_type("path")?, &path.ty)? {
        return Err(wrong("the argument of -build-file is not a path"));
    }
    let parts = path
        .value
        .items()
        .filter_map(|part| Some(part.as_atom()?.text()));
    match &parts.collect::<Vec<_>>()[..] {
        [ship, _desk, _revision, rest @ ..] if ship.starts_with('~') => Ok(rest.to_vec()),
        _ => Err(wrong(
            "the path does not start with a ship, a desk and a revision",
        )),
    }
}
