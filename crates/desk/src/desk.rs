//! A desk: its files, and their last builds.

use std::rc::Rc;

use builder::Vase;
use engine::vase::library_type;
use engine::{Cage, Failure, Kind, Text};

use crate::build::{Build, Cache, Shelf};
use crate::files::{Files, MemoryFiles, Stack};
use crate::path::ClayPath;

pub struct Desk {
    files: Stack,
    cache: Cache,
}

/// A source file that may lie anywhere.
pub struct SourceFile {
    /// What errors call it.
    pub name: String,
    /// What traces call it.
    pub path: ClayPath,
    pub text: String,
    /// The files of the desk that serves its imports.
    pub desk: Option<Rc<dyn Files>>,
}

/// What some builds depended on.
pub struct Reads {
    pub files: MemoryFiles,
    /// A crash in what was built can show its place for as long as these are held.
    pub texts: Vec<Text>,
}

impl Desk {
    /// With no files of the user's, it has only those that are built in.
    pub fn new(own: Option<Rc<dyn Files>>) -> Self {
        let files = Stack {
            own,
            ..Stack::default()
        };
        Self {
            files,
            cache: Cache::default(),
        }
    }

    /// For `/+` and `/-` at the prompt. Unlike a file, Dojo does not read a hyphen as a folder.
    pub fn library(&mut self, shelf: Shelf, name: &str) -> Result<Vase, Failure> {
        self.file(&[shelf.folder(), name])
    }

    /// The value of a Hoon file, named without its extension.
    pub fn file(&mut self, parts: &[impl AsRef<str>]) -> Result<Vase, Failure> {
        let path = ClayPath::hoon(parts.iter().map(AsRef::as_ref));
        let built = self.build().file(&path);
        built.map_err(|it| it.line(path.printed()).line("%generator-build-fail"))
    }

    pub fn generator(&mut self, parts: &[impl AsRef<str>]) -> Result<Vase, Failure> {
        let parts = ["gen"].into_iter().chain(parts.iter().map(AsRef::as_ref));
        self.file(&parts.collect::<Vec<_>>())
    }

    /// The names that can follow a `+`.
    pub fn generators(&self) -> Vec<String> {
        self.files.hoon_under(&["gen".to_owned()])
    }

    /// The `-build-file` thread.
    pub fn build_file(&mut self, arguments: &[Vase]) -> Result<Cage, Failure> {
        let path = ClayPath(path_in_desk(arguments)?);
        let built = self.build().file(&path);
        let vase = built.map_err(|it| it.line("thread failed: %build-file"))?;
        let is_tang = builder::nests(&library_type("tang")?, &vase.ty)?;
        let mark = if is_tang { "tang" } else { "noun" }.into();
        Ok(Cage { mark, vase })
    }

    /// The value of a source file.
    pub fn build_source(&mut self, file: &SourceFile) -> Result<Vase, Failure> {
        let usual = self.replace_files(file.desk.clone());
        let built = self.build().source(&file.name, &file.path, &file.text);
        self.replace_files(usual);
        built
    }

    /// Builds from these files from now on, and gives back those that they replace.
    pub fn replace_files(&mut self, own: Option<Rc<dyn Files>>) -> Option<Rc<dyn Files>> {
        std::mem::replace(&mut self.files.own, own)
    }

    /// What the builds since the last call depended on.
    pub fn take_reads(&mut self) -> Reads {
        Reads {
            files: std::mem::take(&mut self.files.reads),
            texts: self.cache.used.drain().map(|(_, text)| text).collect(),
        }
    }

    fn build(&mut self) -> Build<'_> {
        Build::new(&mut self.files, &mut self.cache)
    }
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
