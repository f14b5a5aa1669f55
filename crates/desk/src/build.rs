//! Builds a file as Clay does: its imports go in front of the library, and its body runs on that.

use std::rc::Rc;

use builder::{Type, Vase};
use engine::{Failure, Kind, Text, library, vase};
use noun::{Atom, Noun};
use rune::ast::{Base, Hoon, Rune, Spec, SpecKind};
use rune::{Import, ImportKind};

use crate::cache::{Compiled, Product};
use crate::desk::{Desk, sealed};
use crate::files::{Files, Found, Stack};
use crate::path::ClayPath;
use crate::refusal::refusal;

/// What errors put before the name of a file that is built in.
pub const BUILT_IN: &str = "<built in>/";

/// A source file that may lie anywhere.
pub struct SourceFile {
    /// What errors call it.
    pub name: String,
    /// What traces call it.
    pub path: ClayPath,
    pub text: String,
    /// The files that serve its imports, if they are another desk's.
    pub desk: Option<Rc<dyn Files>>,
}

impl Desk {
    /// The value of a Hoon file (`%a`).
    pub fn build(&self, path: &ClayPath) -> Result<Vase, Failure> {
        self.remember(Product::File(path.clone()), || {
            self.build_source(&self.source(path)?)
        })
    }

    /// The value of a Hoon file that is named without its extension, with Dojo's lines on failure.
    /// Unlike a file, Dojo does not read a hyphen as a folder.
    pub fn file(&self, parts: &[impl AsRef<str>]) -> Result<Vase, Failure> {
        let path = ClayPath::hoon(parts.iter().map(AsRef::as_ref));
        let built = self.build(&path);
        built.map_err(|it| it.line(path.printed()).line("%generator-build-fail"))
    }

    pub fn generator(&self, parts: &[impl AsRef<str>]) -> Result<Vase, Failure> {
        let parts = ["gen"].into_iter().chain(parts.iter().map(AsRef::as_ref));
        self.file(&parts.collect::<Vec<_>>())
    }

    /// The text of one of the desk's Hoon files.
    pub fn source(&self, path: &ClayPath) -> Result<SourceFile, Failure> {
        if path.extension() != "hoon" {
            let message = format!("{} is not a Hoon file", path.printed());
            return Err(refusal(message).hint("the path of a Hoon file ends in /hoon"));
        }
        let name = path.file();
        let (name, text) = match self.look(path)? {
            Found::BuiltIn(text) => (format!("{BUILT_IN}{name}"), text.to_owned()),
            Found::Bytes(bytes) => {
                let text = self.decode(&name, &bytes)?;
                (name, text)
            }
            _ => return Err(self.missing(path)),
        };
        Ok(SourceFile {
            name,
            path: path.clone(),
            text,
            desk: None,
        })
    }

    /// A file's text, with a note if a ship would not take its bytes for that text.
    pub(crate) fn decode(&self, name: &str, bytes: &[u8]) -> Result<String, Failure> {
        let text = crate::text::decode(bytes)
            .map_err(|why| refusal(format!("cannot read {name}: {why}")))?;
        let fault = match str::from_utf8(bytes) {
            Ok(plain) if plain == text => return Ok(text),
            Ok(plain) if plain.contains('\u{feff}') => "has a byte-order mark",
            Ok(plain) if plain.contains('\0') => "is not UTF-8",
            Ok(_) if name.ends_with(".json") => return Ok(text),
            Ok(_) => "has Windows line ends",
            Err(_) => "is not UTF-8",
        };
        self.note_once(format!(
            "{name} {fault}; it is read here, but a ship would refuse or misread it"
        ));
        Ok(text)
    }

    /// The value of a source file.
    pub fn build_source(&self, file: &SourceFile) -> Result<Vase, Failure> {
        self.serving(file.desk.clone(), || {
            let tree = self.parse(file)?;
            let value = self.run(file, &tree, &self.subject(file, &tree)?);
            value.map_err(|failure| self.with_kelvin_hint(failure))
        })
    }

    /// Does some work on the files of another desk, if any are given.
    pub fn serving<T>(&self, files: Option<Rc<dyn Files>>, work: impl FnOnce() -> T) -> T {
        match files {
            Some(files) => self.on(Stack::over(Some(files)), work),
            None => work(),
        }
    }

    pub(crate) fn parse(&self, file: &SourceFile) -> Result<Rc<rune::File>, Failure> {
        let SourceFile { name, text, .. } = file;
        let known = (self.0.borrow().cache.compiled.get(name))
            .filter(|known| known.text == *text)
            .map(|known| (known.record.clone(), known.tree.clone()));
        let (record, tree) = match known {
            Some(known) => known,
            None => {
                let record = Text::of_file(name, text);
                let tree = Rc::new(parse(file, &record)?);
                let compiled = Compiled {
                    text: text.clone(),
                    record: record.clone(),
                    tree: tree.clone(),
                    subject_and_value: None,
                };
                self.0
                    .borrow_mut()
                    .cache
                    .compiled
                    .insert(name.clone(), compiled);
                (record, tree)
            }
        };
        self.0
            .borrow_mut()
            .cache
            .trace()
            .texts
            .insert(record.id(), record);
        Ok(tree)
    }

    /// The library, with a file's imports in front of it.
    pub(crate) fn subject(&self, file: &SourceFile, tree: &rune::File) -> Result<Vase, Failure> {
        tree.imports.iter().try_fold(library(), |subject, import| {
            let imported = self.import(import, &subject);
            let imported = imported.map_err(|failure| at_import(failure, file, import))?;
            Ok(vase::slop(imported, subject))
        })
    }

    /// Runs a parsed file's body, unless it last ran on the same subject.
    pub(crate) fn run(
        &self,
        file: &SourceFile,
        tree: &rune::File,
        subject: &Vase,
    ) -> Result<Vase, Failure> {
        builder::tidy();
        let last = (self.0.borrow().cache.compiled.get(&file.name))
            .and_then(|known| known.subject_and_value.clone());
        let value = match last {
            Some((old, value)) if old.ty == subject.ty && old.value == subject.value => value,
            _ => sealed(|| vase::slap(subject, &tree.body)),
        };
        // A crash happens again, with the log that may explain it.
        let is_kept = (value.as_ref().err()).is_none_or(|it| it.diagnostic.kind == Kind::Compile);
        if let Some(known) = self.0.borrow_mut().cache.compiled.get_mut(&file.name) {
            known.subject_and_value = is_kept.then(|| (subject.clone(), value.clone()));
        }
        value.map_err(|failure| self.advised(&file.path, failure))
    }

    /// The file that an import names, whether or not it is there. A folder has none.
    pub fn resolve(&self, import: &Import) -> Result<Option<ClayPath>, Failure> {
        Ok(Some(match &import.kind {
            ImportKind::Structure { name, .. } => self.fit("sur", name)?,
            ImportKind::Library { name, .. } => self.fit("lib", name)?,
            ImportKind::Source { path, .. } => ClayPath::hoon(path.iter().map(String::as_str)),
            ImportKind::Directory { .. } => return Ok(None),
            ImportKind::Mark { mark, .. } | ImportKind::Conversion { from: mark, .. } => {
                self.fit("mar", mark)?
            }
            ImportKind::Data { path, .. } => ClayPath::new(path),
        }))
    }

    fn import(&self, import: &Import, subject: &Vase) -> Result<Vase, Failure> {
        let (face, vase) = match &import.kind {
            ImportKind::Structure { face, name } => {
                (face.as_ref(), self.build(&self.fit("sur", name)?)?)
            }
            ImportKind::Library { face, name } => {
                (face.as_ref(), self.build(&self.fit("lib", name)?)?)
            }
            ImportKind::Source { face, path } => {
                let path = ClayPath::hoon(path.iter().map(String::as_str));
                (Some(face), self.build(&path)?)
            }
            ImportKind::Directory { face, spec, path } => {
                (Some(face), self.folder(path, spec, subject)?)
            }
            ImportKind::Mark { face, mark } => (Some(face), self.nave(mark)?),
            ImportKind::Conversion { face, from, to } => (Some(face), self.cast(from, to)?),
            ImportKind::Data { face, mark, path } => {
                (Some(face), self.content_as(&ClayPath::new(path), mark)?)
            }
        };
        Ok(match face {
            Some(face) => vase::with_face(face, vase),
            None => vase,
        })
    }

    /// `/~`: a map from the name of each Hoon file in a folder to its value.
    fn folder(&self, folder: &[String], spec: &Spec, subject: &Vase) -> Result<Vase, Failure> {
        let item = builder::infer(&subject.ty, &Hoon::from(Rune::KetTar(spec.clone())))?;
        let mut entries = Vec::new();
        let items = self.list(folder)?;
        let files = items.iter().filter(|it| !it.is_folder);
        for name in files.filter_map(|it| it.name.strip_suffix(".hoon")) {
            let path = ClayPath::hoon(folder.iter().map(String::as_str).chain([name]));
            let built = self.build(&path)?;
            if !builder::nests(&item, &built.ty)? {
                let message = format!(
                    "the value of {} does not fit the type that /~ asks for",
                    path.file()
                );
                return Err(refusal(message).line("nest-fail"));
            }
            entries.push((Noun::from(name), built.value));
        }
        Ok(Vase {
            ty: map_type(&subject.ty, spec)?,
            value: noun::treap::map_from(entries),
        })
    }
}

fn parse(file: &SourceFile, record: &Text) -> Result<rune::File, Failure> {
    let path = file.path.parts().iter();
    let options = rune::Options {
        source: record.id(),
        path: path.map(|part| Atom::from(part.as_str())).collect(),
        debug: true,
        ..rune::Options::default()
    };
    rune::parse_file(&file.text, &options).map_err(|error| {
        let (line, column) = (error.line, error.column);
        let mut failure = Failure::from_syntax(error, &|parser| parser.file().is_some());
        // The input itself parsed, which is what a syntax error would deny.
        if failure.diagnostic.kind == Kind::Syntax {
            failure.diagnostic.kind = Kind::Desk;
        }
        let path = file.path.printed();
        failure.line(format!("syntax error at [{line} {column}] in {path}"))
    })
}

fn map_type(subject: &Type, values: &Spec) -> Result<Type, Failure> {
    let keys = Spec::from(SpecKind::Base(Base::Atom("ta".into())));
    let map = SpecKind::Make(vase::parse("map")?, vec![keys, values.clone()]);
    Ok(builder::infer(
        subject,
        &Hoon::from(Rune::KetTar(Spec::from(map))),
    )?)
}

/// Adds the import to a failure's lines, and points at it unless a place inside is known.
fn at_import(failure: Failure, file: &SourceFile, import: &Import) -> Failure {
    let before = file.text.get(..import.span.start as usize);
    let line = 1 + before.unwrap_or_default().matches('\n').count();
    let failure = failure.line(format!("imported at {}:{line}", file.name));
    failure.at(import.span)
}
