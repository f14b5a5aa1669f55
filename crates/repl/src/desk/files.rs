//! The files of a desk: where they are, which may be read, and which were.

use std::collections::BTreeMap;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

/// Any of these in a folder makes it a desk.
const SIGNS: [&str; 3] = ["sys.kelvin", "gen/", "lib/"];

/// What a desk gets when it has no file of the name.
const BUILT_IN: [(&str, &str); 3] = [
    ("lib/test.hoon", include_str!("hoon/lib/test.hoon")),
    (
        "lib/generators.hoon",
        include_str!("hoon/lib/generators.hoon"),
    ),
    ("sur/sole.hoon", include_str!("hoon/sur/sole.hoon")),
];

/// A file's place in a desk, as Clay names it: the last part is the extension.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct ClayPath(pub(super) Vec<String>);

impl ClayPath {
    /// The path of a Hoon file, from its parts without the extension.
    pub(super) fn hoon<'a>(parts: impl IntoIterator<Item = &'a str>) -> Self {
        Self(
            parts
                .into_iter()
                .chain(["hoon"])
                .map(String::from)
                .collect(),
        )
    }

    /// The path of a file that is named from the top of its desk.
    pub(super) fn of_file(file: &Path) -> Self {
        let stem = file.with_extension("");
        let parts = stem.components().filter_map(|part| match part {
            std::path::Component::Normal(name) => Some(name),
            _ => None,
        });
        let parts = parts.chain(file.extension());
        Self(
            parts
                .map(|part| part.to_string_lossy().into_owned())
                .collect(),
        )
    }

    pub(super) fn extension(&self) -> &str {
        self.0.last().map_or("", String::as_str)
    }

    /// As on a disk: `lib/a.hoon`.
    pub(super) fn file(&self) -> String {
        match self.0.split_last() {
            Some((extension, parts)) if !parts.is_empty() => {
                format!("{}.{extension}", parts.join("/"))
            }
            _ => self.0.concat(),
        }
    }

    /// As on a ship: `/lib/a/hoon`.
    pub(super) fn printed(&self) -> String {
        format!("/{}", self.0.join("/"))
    }
}

/// The files that some builds read, by their names in the desk.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reads(BTreeMap<String, Content>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Reads {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}

#[derive(Default)]
pub(super) struct Files {
    /// With every link resolved.
    pub(super) root: Option<PathBuf>,
    /// What stands in for the disk while a saved session is replayed.
    pub(super) pinned: Option<Reads>,
    pub(super) reads: Reads,
}

/// The nearest desk at or above a folder.
pub(super) fn nearest_desk(start: &Path) -> Option<PathBuf> {
    let start = start.canonicalize().ok()?;
    // A system's own /lib and /usr/lib do not make it a desk.
    let is_system = |folder: &Path| folder.parent().is_none() || folder == Path::new("/usr");
    let is_desk =
        |folder: &&Path| !is_system(folder) && SIGNS.iter().any(|it| folder.join(it).exists());
    start.ancestors().find(is_desk).map(Path::to_path_buf)
}

impl Files {
    /// A file's bytes, or None if there is no such file. An error says why it may not be read.
    pub(super) fn read(&mut self, path: &ClayPath) -> Result<Option<Vec<u8>>, String> {
        check_parts(&path.0)?;
        let name = path.file();
        let found = match &self.pinned {
            Some(Reads(files)) => files.get(&name).map(|content| match content {
                Content::Text(text) => text.clone().into_bytes(),
                Content::Bytes(bytes) => bytes.clone(),
            }),
            None => match self.resolve(&name)?.filter(|file| file.is_file()) {
                Some(file) => {
                    Some(fs::read(file).map_err(|it| format!("cannot read {name}: {it}"))?)
                }
                None => None,
            },
        };
        let Some(bytes) = found else {
            let built_in = BUILT_IN.iter().find(|(file, _)| *file == name);
            return Ok(built_in.map(|(_, text)| text.as_bytes().to_vec()));
        };
        let content = String::from_utf8(bytes.clone());
        let content = content.map_or_else(|it| Content::Bytes(it.into_bytes()), Content::Text);
        self.reads.0.insert(name, content);
        Ok(Some(bytes))
    }

    /// Whether there is a folder of this name.
    pub(super) fn has_folder(&self, parts: &[String]) -> bool {
        let name = parts.join("/");
        match &self.pinned {
            Some(reads) => reads
                .names()
                .any(|file| file.starts_with(&format!("{name}/"))),
            None => self
                .root
                .as_ref()
                .is_some_and(|root| root.join(name).is_dir()),
        }
    }

    /// The names of the Hoon files directly in a folder, without their extension.
    pub(super) fn list(&self, folder: &[String]) -> Result<Vec<String>, String> {
        check_parts(folder)?;
        let name = folder.join("/");
        let mut files = Vec::new();
        if let Some(reads) = &self.pinned {
            let prefix: String = folder.iter().map(|part| format!("{part}/")).collect();
            let inside = reads.names().filter_map(|file| file.strip_prefix(&prefix));
            files.extend(inside.filter(|file| !file.contains('/')).map(String::from));
        } else if let Some(found) = self.resolve(&name)?.filter(|it| it.is_dir()) {
            let entries = fs::read_dir(found).and_then(Iterator::collect::<Result<Vec<_>, _>>);
            let entries = entries.map_err(|error| format!("cannot read {name}: {error}"))?;
            files.extend(
                entries
                    .iter()
                    .filter_map(|it| it.file_name().into_string().ok()),
            );
        }
        files.sort();
        let visible = files.iter().filter(|file| !file.starts_with('.'));
        Ok(visible
            .filter_map(|file| file.strip_suffix(".hoon"))
            .map(String::from)
            .collect())
    }

    /// Where a name leads once links are followed, which must be inside the desk.
    fn resolve(&self, name: &str) -> Result<Option<PathBuf>, String> {
        let Some(root) = &self.root else {
            return Ok(None);
        };
        match root.join(name).canonicalize() {
            Ok(found) if found.starts_with(root) => Ok(Some(found)),
            Ok(_) => Err(format!("{name} is a link that leads out of the desk")),
            Err(error) => match error.kind() {
                ErrorKind::NotFound | ErrorKind::NotADirectory | ErrorKind::InvalidFilename => {
                    Ok(None)
                }
                _ => Err(format!("cannot read {name}: {error}")),
            },
        }
    }
}

fn check_parts(parts: &[String]) -> Result<(), String> {
    let escapes = |part: &&String| {
        matches!(part.as_str(), "" | "." | "..") || part.contains(['/', '\\', ':', '\0'])
    };
    match parts.iter().find(escapes) {
        Some(part) => Err(format!(
            "{part:?} cannot be part of a path: a path stays inside the desk"
        )),
        None => Ok(()),
    }
}
