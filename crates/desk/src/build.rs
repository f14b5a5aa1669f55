//! Builds a file as Clay does: its imports go in front of the library, and its body runs on that.

use std::collections::HashMap;
use std::rc::Rc;

use builder::{Type, Vase};
use engine::{Failure, Kind, Text, library, vase};
use noun::{Atom, Noun, limits};
use rune::ast::{Base, Hoon, Rune, Spec, SpecKind};
use rune::{Import, ImportKind};

use crate::files::Stack;
use crate::path::ClayPath;
use crate::refusal::{needs_more, refusal};
use crate::{data, text};

/// With up to this many generators in a desk, the hint for a missing one names them.
const GENERATORS_NAMED: usize = 12;

/// The two folders from which a file is imported by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shelf {
    Lib,
    Sur,
}

impl Shelf {
    pub(crate) fn folder(self) -> &'static str {
        match self {
            Self::Lib => "lib",
            Self::Sur => "sur",
        }
    }
}

/// The last build of each file, by its name.
#[derive(Default)]
pub(crate) struct Cache {
    files: HashMap<String, Built>,
    /// The text of each file that was built or taken from here, since this was last emptied.
    pub used: HashMap<u32, Text>,
}

/// The last build of a file. It stands while the text and the imports' values do.
struct Built {
    text: String,
    record: Text,
    parsed: Rc<rune::File>,
    subject_and_value: Option<(Vase, Vase)>,
}

/// One request for a file. Each file is read again, so edits are seen, but only once.
pub(crate) struct Build<'a> {
    files: &'a mut Stack,
    cache: &'a mut Cache,
    done: HashMap<ClayPath, Vase>,
    /// The files whose imports are being built, outermost first.
    open: Vec<ClayPath>,
}

impl<'a> Build<'a> {
    pub(crate) fn new(files: &'a mut Stack, cache: &'a mut Cache) -> Self {
        Self {
            files,
            cache,
            done: HashMap::new(),
            open: Vec::new(),
        }
    }

    pub(crate) fn file(&mut self, path: &ClayPath) -> Result<Vase, Failure> {
        if let Some(vase) = self.done.get(path) {
            return Ok(vase.clone());
        }
        if let Some(at) = self.open.iter().position(|open| open == path) {
            let ring: Vec<String> = self.open[at..]
                .iter()
                .chain([path])
                .map(ClayPath::file)
                .collect();
            let message = format!("the imports go round in a circle: {}", ring.join(" -> "));
            return Err(
                refusal(message).hint("move what these files share into one that imports neither")
            );
        }
        if path.extension() != "hoon" {
            let message = format!("{} is not a Hoon file", path.printed());
            return Err(refusal(message).hint("the path of a Hoon file ends in /hoon"));
        }
        let bytes = self.read(path)?;
        let name = path.file();
        let text =
            text::decode(&bytes).map_err(|why| refusal(format!("cannot read {name}: {why}")))?;
        let vase = limits::descend(|| self.source(&name, path, &text))?;
        self.done.insert(path.clone(), vase.clone());
        Ok(vase)
    }

    /// Builds a text, which errors call `name` and traces call `path`.
    pub(crate) fn source(
        &mut self,
        name: &str,
        path: &ClayPath,
        text: &str,
    ) -> Result<Vase, Failure> {
        let parsed = self.parse(name, path, text)?;
        self.open.push(path.clone());
        let subject = parsed
            .imports
            .iter()
            .try_fold(library(), |subject, import| {
                let imported = self.import(import, &subject);
                let imported =
                    imported.map_err(|failure| at_import(failure, name, text, import))?;
                Ok::<_, Failure>(vase::slop(imported, subject))
            });
        self.open.pop();
        let subject = subject?;
        let last = self
            .cache
            .files
            .get_mut(name)
            .map(|it| &mut it.subject_and_value);
        if let Some(Some((old, value))) = &last
            && old.ty == subject.ty
            && old.value == subject.value
        {
            return Ok(value.clone());
        }
        let value = vase::slap(&subject, &parsed.body)?;
        if let Some(last) = last {
            *last = Some((subject, value.clone()));
        }
        Ok(value)
    }

    fn parse(
        &mut self,
        name: &str,
        path: &ClayPath,
        text: &str,
    ) -> Result<Rc<rune::File>, Failure> {
        if let Some(built) = self
            .cache
            .files
            .get(name)
            .filter(|built| built.text == text)
        {
            self.cache
                .used
                .insert(built.record.id(), built.record.clone());
            return Ok(built.parsed.clone());
        }
        let record = Text::of_file(name, text);
        let options = rune::Options {
            source: record.id(),
            path: path
                .0
                .iter()
                .map(|part| Atom::from(part.as_str()))
                .collect(),
            debug: true,
            ..rune::Options::default()
        };
        let parsed = rune::parse_file(text, &options).map_err(|error| {
            let (line, column) = (error.line, error.column);
            let mut failure = Failure::from(error);
            // The input itself parsed, which is what a syntax error would deny.
            if failure.diagnostic.kind == Kind::Syntax {
                failure.diagnostic.kind = Kind::Desk;
            }
            failure.line(format!(
                "syntax error at [{line} {column}] in {}",
                path.printed()
            ))
        })?;
        self.cache.used.insert(record.id(), record.clone());
        let built = Built {
            text: text.to_string(),
            record,
            parsed: Rc::new(parsed),
            subject_and_value: None,
        };
        let parsed = built.parsed.clone();
        self.cache.files.insert(name.to_string(), built);
        Ok(parsed)
    }

    fn import(&mut self, import: &Import, subject: &Vase) -> Result<Vase, Failure> {
        let (face, vase) = match &import.kind {
            ImportKind::Structure { face, name } => {
                (face.as_ref(), self.by_name(Shelf::Sur, name)?)
            }
            ImportKind::Library { face, name } => (face.as_ref(), self.by_name(Shelf::Lib, name)?),
            ImportKind::Source { face, path } => {
                let path = ClayPath::hoon(path.iter().map(String::as_str));
                (Some(face), self.file(&path)?)
            }
            ImportKind::Directory { face, spec, path } => {
                (Some(face), self.folder(path, spec, subject)?)
            }
            ImportKind::Data { face, mark, path } => {
                let path = ClayPath(path.clone());
                let bytes = self.read(&path)?;
                (Some(face), data::value(&path, mark, &bytes)?)
            }
            ImportKind::Mark { .. } | ImportKind::Conversion { .. } => {
                return Err(needs_more(
                    "marks are not supported: /% and /$ need a ship's Clay".into(),
                )
                .hint("import the mark's file with /= and call its arms"));
            }
        };
        Ok(match face {
            Some(face) => vase::with_face(face, vase),
            None => vase,
        })
    }

    fn by_name(&mut self, shelf: Shelf, name: &str) -> Result<Vase, Failure> {
        let found = self.fit(shelf.folder(), name)?;
        self.file(&found.unwrap_or_else(|| ClayPath::hoon([shelf.folder(), name])))
    }

    /// The file for a name in which any hyphen may stand for a folder (`+fit-path`). Clay tries a
    /// hyphen before a folder, and the last one varies slowest.
    fn fit(&mut self, folder: &str, name: &str) -> Result<Option<ClayPath>, Failure> {
        let words: Vec<&str> = match name.split('-').any(str::is_empty) {
            true => vec![name],
            false => name.split('-').collect(),
        };
        // Only folders that exist are entered, or a long name would have too many readings.
        let mut readings = Vec::new();
        let mut pending = vec![(vec![folder.to_string()], Vec::new())];
        while let Some((parts, cuts)) = pending.pop() {
            limits::check()?;
            let start = cuts.first().copied().unwrap_or(0);
            for end in start + 1..words.len() {
                let inner = [&parts[..], &[words[start..end].join("-")]].concat();
                if self.files.has_folder(&inner) {
                    pending.push((inner, [&[end][..], &cuts].concat()));
                }
            }
            let file = [words[start..].join("-"), "hoon".to_string()];
            readings.push((cuts, ClayPath([&parts[..], &file].concat())));
        }
        readings.sort_by(|a, b| a.0.cmp(&b.0));
        for (_, path) in readings {
            if self.files.read(&path).map_err(refusal)?.is_some() {
                return Ok(Some(path));
            }
        }
        Ok(None)
    }

    /// `/~`: a map from the name of each Hoon file in a folder to its value.
    fn folder(&mut self, folder: &[String], spec: &Spec, subject: &Vase) -> Result<Vase, Failure> {
        let item = builder::infer(&subject.ty, &Hoon::from(Rune::KetTar(spec.clone())))?;
        let mut entries = Vec::new();
        let items = self.files.list(folder).map_err(refusal)?;
        for name in items.iter().filter_map(|it| it.name.strip_suffix(".hoon")) {
            let path = ClayPath::hoon(folder.iter().map(String::as_str).chain([name]));
            let built = self.file(&path)?;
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

    fn read(&mut self, path: &ClayPath) -> Result<Vec<u8>, Failure> {
        match self.files.read(path).map_err(refusal)? {
            Some(bytes) => Ok(bytes),
            None => Err(self.missing(path)),
        }
    }

    fn missing(&mut self, path: &ClayPath) -> Failure {
        let name = path.file();
        if self.files.own.is_none() {
            return needs_more(format!("there is no desk here, so there is no {name}"))
                .hint("start in a folder that has sys.kelvin, gen/ or lib/, or give --desk DIR");
        }
        let failure = needs_more(format!("the desk has no {name}"));
        let [folder, words @ .., extension] = &path.0[..] else {
            return failure;
        };
        if words.last() == Some(extension) {
            return failure.hint("/= adds /hoon to a path itself");
        }
        match self.fit(folder, &words.join("-")) {
            Ok(Some(near)) if near != *path => failure.hint(format!(
                "it has {}; a hyphen stands for a folder only in the /+ and /- of a file",
                near.file()
            )),
            _ if folder == "gen" => match &self.files.hoon_under(&path.0[..1])[..] {
                names @ [_, ..] if names.len() <= GENERATORS_NAMED => {
                    failure.hint(format!("it has +{}", names.join(", +")))
                }
                _ => failure.hint("a ship's own generators are not built in"),
            },
            _ => failure,
        }
    }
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
fn at_import(failure: Failure, name: &str, text: &str, import: &Import) -> Failure {
    let before = text.get(..import.span.start as usize).unwrap_or_default();
    let line = 1 + before.matches('\n').count();
    let failure = failure.line(format!("imported at {name}:{line}"));
    failure.at(import.span)
}
