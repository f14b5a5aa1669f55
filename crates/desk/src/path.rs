//! A file's place in a desk.

use std::path::Path;

use noun::Noun;

use crate::files::FileError;

/// A file's place in a desk, as Clay names it: the last part is the extension.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ClayPath(pub(crate) Vec<String>);

impl ClayPath {
    pub fn new(parts: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self(parts.into_iter().map(Into::into).collect())
    }

    /// None for a noun that is not a list of texts.
    pub fn from_noun(path: &Noun) -> Option<Self> {
        let mut items = path.items();
        let part = |part: &Noun| String::from_utf8(part.as_atom()?.to_bytes()).ok();
        let parts = items.by_ref().map(part).collect::<Option<_>>()?;
        items.rest().is_null().then_some(Self(parts))
    }

    pub fn to_noun(&self) -> Noun {
        Noun::list(self.0.iter().map(|part| Noun::from(part.as_str())))
    }

    pub fn parts(&self) -> &[String] {
        &self.0
    }

    /// Refuses a part that a file system would read as more than a name.
    pub(crate) fn check(parts: &[String]) -> Result<(), FileError> {
        let escapes = |part: &&String| {
            matches!(part.as_str(), "" | "." | "..") || part.contains(['/', '\\', ':', '\0'])
        };
        match parts.iter().find(escapes) {
            Some(part) => Err(FileError::BadPart(part.clone())),
            None => Ok(()),
        }
    }

    /// Whether a mounted desk has a file for it: `.name`, `name` and `a.b` as a mark have none.
    pub(crate) fn is_mountable(&self) -> bool {
        let is_plain = |part: &String| {
            let is_knot =
                |it: u8| matches!(it, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'.' | b'_' | b'~');
            !part.is_empty() && !part.starts_with('.') && part.bytes().all(is_knot)
        };
        self.0.len() > 1 && self.0.iter().all(is_plain) && !self.extension().contains('.')
    }

    /// The path of a Hoon file, from its parts without the extension.
    pub(crate) fn hoon<'a>(parts: impl IntoIterator<Item = &'a str>) -> Self {
        Self(
            parts
                .into_iter()
                .chain(["hoon"])
                .map(String::from)
                .collect(),
        )
    }

    /// The path of a file that is named from the top of its desk.
    pub fn of_file(file: &Path) -> Self {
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

    pub fn extension(&self) -> &str {
        self.0.last().map_or("", String::as_str)
    }

    /// As on a disk: `lib/a.hoon`.
    pub fn file(&self) -> String {
        match self.0.split_last() {
            Some((extension, parts)) if !parts.is_empty() => {
                format!("{}.{extension}", parts.join("/"))
            }
            _ => self.0.concat(),
        }
    }

    /// As a ship names a generator or a test, without the extension: `/lib/a`.
    pub fn stem(&self) -> String {
        format!("/{}", self.0[..self.0.len().saturating_sub(1)].join("/"))
    }

    /// As on a ship: `/lib/a/hoon`.
    pub fn printed(&self) -> String {
        format!("/{}", self.0.join("/"))
    }
}

/// A path with the ship, desk and revision that start it, as they are written (`$beam`).
#[derive(Clone, Debug)]
pub struct Beam {
    pub ship: String,
    pub desk: String,
    pub case: String,
    pub path: ClayPath,
}

impl Beam {
    /// `+de-beam`
    pub fn read(whole: &ClayPath) -> Option<Self> {
        let [ship, desk, case, rest @ ..] = whole.parts() else {
            return None;
        };
        let has_aura = |text: &str, auras: &[&str]| {
            engine::literal::read(text).is_some_and(|(aura, _)| auras.contains(&aura.as_str()))
        };
        (has_aura(ship, &["p"]) && has_aura(case, &["da", "ud", "uv", "tas"])).then(|| Self {
            ship: ship.clone(),
            desk: desk.clone(),
            case: case.clone(),
            path: ClayPath::new(rest),
        })
    }

    pub fn from_noun(path: &Noun) -> Option<Self> {
        Self::read(&ClayPath::from_noun(path)?)
    }

    /// `+en-beam`
    pub fn whole(&self) -> ClayPath {
        let start = [&self.ship, &self.desk, &self.case];
        ClayPath::new(start.into_iter().chain(self.path.parts()))
    }
}
