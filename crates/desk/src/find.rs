//! Finding files: by a name with hyphens, under a path, and what to say when there is none.

use engine::Failure;
use noun::limits;

use crate::desk::Desk;
use crate::files::{Found, Item, built_in};
use crate::path::ClayPath;
use crate::refusal::needs_more;

/// With up to this many generators in a desk, the hint for a missing one names them.
const GENERATORS_NAMED: usize = 12;

impl Desk {
    /// The Hoon file for a name in which any hyphen may stand for a folder (`+get-fit`). Clay tries
    /// a hyphen before a folder, and the last one varies slowest.
    pub fn find(&self, folder: &str, name: &str) -> Result<Option<ClayPath>, Failure> {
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
                if self.may_hold_files(&inner) {
                    pending.push((inner, [&[end][..], &cuts].concat()));
                }
            }
            let file = [words[start..].join("-"), "hoon".to_string()];
            readings.push((cuts, ClayPath([&parts[..], &file].concat())));
        }
        readings.sort_by(|a, b| a.0.cmp(&b.0));
        // Any file of the user's comes before one that is built in.
        let mut standby = None;
        for (_, path) in readings {
            match self.look(&path)? {
                Found::Nothing => {}
                Found::BuiltIn(_) => standby = standby.or(Some(path)),
                _ => return Ok(Some(path)),
            }
        }
        Ok(standby)
    }

    /// As `find`, but with the plainest reading if there is no such file.
    pub(crate) fn fit(&self, folder: &str, name: &str) -> Result<ClayPath, Failure> {
        let found = self.find(folder, name)?;
        Ok(found.unwrap_or_else(|| ClayPath::hoon([folder, name])))
    }

    /// A folder that cannot be listed counts, so that reading in it says why.
    fn may_hold_files(&self, folder: &[String]) -> bool {
        let is_empty = self.list(folder).is_ok_and(|items| items.is_empty());
        ClayPath::check(folder).is_ok()
            && !(is_empty && built_in::list(&folder.join("/")).is_empty())
    }

    /// The user's files whose paths start with this one, in order (`%t`). As when a ship commits a
    /// folder, a file whose name no path can spell is left out.
    pub fn paths_under(&self, start: &ClayPath) -> Result<Vec<ClayPath>, Failure> {
        let start = start.parts();
        if ClayPath::check(start).is_err() {
            return Ok(Vec::new());
        }
        // A path's last two parts may be a file's name and extension.
        let mut pending: Vec<_> = (0..=start.len().min(2))
            .map(|up| (start[..start.len() - up].to_vec(), up == 0))
            .collect();
        let mut paths = Vec::new();
        while let Some((folder, goes_deeper)) = pending.pop() {
            limits::check()?;
            for Item { name, is_folder } in self.list(&folder)?.iter() {
                let inside = |parts: &[&str]| {
                    ClayPath::new(
                        folder
                            .iter()
                            .map(String::as_str)
                            .chain(parts.iter().copied()),
                    )
                };
                match name.rsplit_once('.') {
                    _ if *is_folder && goes_deeper && inside(&[name, "x"]).is_mountable() => {
                        pending.push((inside(&[name]).0, true));
                    }
                    Some((stem, mark)) if !is_folder => paths.push(inside(&[stem, mark])),
                    _ => {}
                }
            }
        }
        paths.retain(|path| path.parts().starts_with(start) && path.is_mountable());
        paths.sort_by(|a, b| a.parts().cmp(b.parts()));
        Ok(paths)
    }

    /// The Hoon files at any depth in a folder, named from there and without the extension. Those
    /// that are built in count.
    pub fn hoon_under(&self, folder: &str) -> Vec<String> {
        let start = ClayPath::new(folder.split('/').filter(|part| !part.is_empty()));
        let own = self.paths_under(&start).unwrap_or_default();
        let files = own
            .iter()
            .map(ClayPath::file)
            .chain(built_in::names().map(String::from));
        let mut names: Vec<_> = files.filter_map(|file| hoon_in(folder, &file)).collect();
        names.sort();
        names.dedup();
        names
    }

    /// The names that can follow a `+`, as the files stand now.
    pub fn generators(&self) -> Vec<String> {
        self.refresh();
        self.hoon_under("gen")
    }

    fn own_generators(&self) -> Vec<String> {
        let paths = self
            .paths_under(&ClayPath::new(["gen"]))
            .unwrap_or_default();
        paths
            .iter()
            .filter_map(|path| hoon_in("gen", &path.file()))
            .collect()
    }

    /// The failure for a file that is not there.
    pub fn missing(&self, path: &ClayPath) -> Failure {
        let name = path.file();
        if !self.has_own_files() {
            return needs_more(format!("there is no desk here, so there is no {name}"))
                .hint("start in a folder that has sys.kelvin, gen/ or lib/, or give --desk DIR");
        }
        if let Some([whole, ..]) = self.paths_under(path).ok().as_deref() {
            return needs_more(format!("{} is not a file", path.printed())).hint(format!(
                "a file's path ends in its extension, as {} does",
                whole.printed()
            ));
        }
        let failure = needs_more(format!("the desk has no {name}"));
        let [folder, words @ .., extension] = path.parts() else {
            return failure;
        };
        if words.last() == Some(extension) {
            return failure.hint("/= adds /hoon to a path itself");
        }
        match (self.find(folder, &words.join("-")), folder.as_str()) {
            _ if extension != "hoon" => failure,
            (Ok(Some(near)), _) if near != *path => failure.hint(format!(
                "it has {}; a hyphen stands for a folder only in the /+ and /- of a file",
                near.file()
            )),
            _ if let Some(hint) = self.file_meant(folder, words) => failure.hint(hint),
            (_, "gen") => match &self.own_generators()[..] {
                names @ [_, ..] if names.len() <= GENERATORS_NAMED => {
                    failure.hint(format!("it has +{}", names.join(", +")))
                }
                _ => failure.hint("few of a ship's own generators are built in"),
            },
            (_, "lib" | "sur" | "mar") => {
                failure.hint("if it belongs to another desk, give that with `--with DIR`")
            }
            _ => failure,
        }
    }
}

/// A Hoon file's name from a folder that it lies in, without the extension.
fn hoon_in(folder: &str, file: &str) -> Option<String> {
    let inside = match folder {
        "" => file,
        _ => file.strip_prefix(folder)?.strip_prefix('/')?,
    };
    inside.strip_suffix(".hoon").map(String::from)
}
