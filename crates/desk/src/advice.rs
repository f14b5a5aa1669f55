//! What the desk's other files show about a failure: the import that is missing, or the file meant.

use builder::Type;
use engine::Failure;
use rune::ast::Rune;

use crate::desk::Desk;
use crate::files::Found;
use crate::path::ClayPath;

/// How many files are built to see whether one of them has a name.
const MOST_BUILT: usize = 4;

/// Each folder whose files are imported by name, with its rune.
const SHELVES: [(&str, &str); 2] = [("sur", "/-"), ("lib", "/+")];

/// A file of `sur/` or `lib/`.
struct Shelved {
    path: ClayPath,
    rune: &'static str,
    /// What imports it.
    name: String,
}

impl Desk {
    fn shelved(&self) -> Vec<Shelved> {
        let on = |(folder, rune): (&'static str, &'static str)| {
            let file = move |file: String| Shelved {
                path: ClayPath::hoon([folder].into_iter().chain(file.split('/'))),
                rune,
                name: file.replace('/', "-"),
            };
            self.hoon_under(folder).into_iter().map(file)
        };
        SHELVES.into_iter().flat_map(on).collect()
    }

    fn has_arm(&self, path: &ClayPath, name: &str) -> bool {
        let is_the_arm = |line: &str| {
            let arm = line.strip_prefix("++  ").or(line.strip_prefix("+$  "));
            arm.and_then(|arm| arm.split(' ').next()) == Some(name)
        };
        match self.look(path) {
            Ok(Found::BuiltIn(text)) => text.lines().any(is_the_arm),
            Ok(Found::Bytes(bytes)) => String::from_utf8_lossy(&bytes).lines().any(is_the_arm),
            _ => false,
        }
    }

    /// The failure of the file at `path`, with the import that cures it if there is one.
    pub(crate) fn advised(&self, path: &ClayPath, mut failure: Failure) -> Failure {
        let Some(name) = failure.unknown_name().map(str::to_owned) else {
            return failure;
        };
        if *path == ClayPath::hoon(["gen", &name]) {
            let hint = "a generator's gate has no name: it calls itself as `$`, with its changes";
            failure.explain_unknown(hint.into());
            return failure;
        }
        // A file that is built only as a trial gets no trials of its own.
        if !std::mem::replace(&mut self.0.borrow_mut().is_trying, true) {
            self.try_imports(path, &name, &mut failure);
            self.0.borrow_mut().is_trying = false;
        }
        failure
    }

    /// Tries the files that are called by the name, and then those with an arm of it.
    fn try_imports(&self, path: &ClayPath, name: &str, failure: &mut Failure) -> bool {
        let mut files = self.shelved();
        files.retain(|file| file.path != *path);
        let by_name = files.iter().filter(|it| it.name == name).map(|it| (it, ""));
        let by_arm = files.iter().filter(|it| self.has_arm(&it.path, name));
        let mut candidates = by_name.chain(by_arm.map(|it| (it, "*"))).take(MOST_BUILT);
        candidates.any(|(file, star)| {
            let Ok(built) = self.build(&file.path) else {
                return false;
            };
            let (brings, fact) = match star {
                "" => (Type::face(name, built.ty), file.path.file()),
                _ => (
                    built.ty,
                    format!("`{name}` is an arm of {}, which", file.path.file()),
                ),
            };
            let line = format!("{}  {star}{}", file.rune, file.name);
            let hint = format!("{fact} is not imported: add `{line}` at the top");
            failure.try_import(&line, &brings, hint)
        })
    }

    /// For a name that is unknown at the prompt: the file of that name, and how to get at it.
    pub fn advise(&self, failure: &mut Failure) {
        let Some(name) = failure.unknown_name() else {
            return;
        };
        let is_own = |path: &ClayPath| matches!(self.look(path), Ok(Found::Bytes(_)));
        let imported = |(folder, rune): &(&str, &str)| {
            let path = Some(ClayPath::hoon([*folder, name])).filter(is_own)?.file();
            Some(format!(
                "{path} is not imported: `{rune}  {name}` binds it as `{name}.{folder}`"
            ))
        };
        let hint = match is_own(&ClayPath::hoon(["gen", name])) {
            true => Some(format!(
                "gen/{name}.hoon is a generator: run it as `+{name}`, at the start of an input"
            )),
            false => SHELVES.iter().find_map(imported),
        };
        if let Some(hint) = hint {
            failure.explain_unknown(hint);
        }
    }

    /// The file that a missing one was probably meant as: on the other shelf, or spelt nearly so.
    pub(crate) fn file_meant(&self, folder: &str, words: &[String]) -> Option<String> {
        let (name, all) = (words.join("-"), self.shelved());
        if let Some(other) = all
            .iter()
            .find(|it| it.name == name && it.path.parts()[0] != folder)
        {
            let (file, rune) = (other.path.file(), other.rune);
            return Some(format!(
                "it has {file}, which is imported with `{rune}  {name}`"
            ));
        }
        let beside = self.hoon_under(folder);
        let near = engine::nearest(&words.join("/"), beside.iter().map(String::as_str))?;
        Some(match folder {
            "gen" => format!("did you mean `+{near}`?"),
            "lib" | "sur" => format!("did you mean `{}`?", near.replace('/', "-")),
            _ => format!("did you mean {folder}/{near}.hoon?"),
        })
    }

    /// Points at the last expression of a generator, which gives its value.
    pub fn at_value_of_generator(&self, parts: &[String], failure: Failure) -> Failure {
        let path = &ClayPath::hoon(["gen"].into_iter().chain(parts.iter().map(String::as_str)));
        let tree = self.source(path).and_then(|file| self.parse(&file));
        match tree.as_ref().map(|tree| tree.body.kind()) {
            Ok(Rune::TisSig(steps)) if let Some(last) = steps.last() => failure.at(last.span()),
            _ => failure,
        }
    }
}

/// Where a text stops being JSON, in words.
pub(crate) fn json_fault(text: &str) -> Option<String> {
    let fault = serde_json::from_str::<serde::de::IgnoredAny>(text).err()?;
    Some(format!(
        "line {}, column {}",
        fault.line(),
        fault.column().max(1)
    ))
}
