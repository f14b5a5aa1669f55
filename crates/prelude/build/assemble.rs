//! Merges each folder of Hoon files into one core.

use std::fs;
use std::path::{Path, PathBuf};

use rune::ast::{Chapters, Hoon, Rune};

use crate::sources::Sources;

/// The file in a subfolder whose first line is the help of the arm that the folder becomes.
/// A second line `lead` hides that core's context, so that `=,` exposes only its own arms.
const ABOUT_FILE: &str = "about.txt";

/// The arms of a folder's files and subfolders.
pub(crate) struct Folder {
    pub(crate) name: String,
    pub(crate) about: String,
    lead: bool,
    pub(crate) arms: Vec<(String, Hoon)>,
    pub(crate) folders: Vec<Folder>,
}

impl Folder {
    pub(crate) fn core(&self) -> Hoon {
        let inner = self
            .folders
            .iter()
            .map(|folder| (&folder.name, folder.arm()));
        let own = self.arms.iter().map(|(name, arm)| (name, arm.clone()));
        let arms = own
            .chain(inner)
            .map(|(name, arm)| (name.as_str().into(), arm));
        Rune::BarCen(None, Chapters::plain(arms.collect())).into()
    }

    fn arm(&self) -> Hoon {
        match self.lead {
            true => Rune::KetWut(self.core()).into(),
            false => self.core(),
        }
    }
}

/// The layers, innermost first.
pub(crate) fn layers(root: &Path, sources: &mut Sources) -> Result<Vec<Folder>, String> {
    let mut faults = Vec::new();
    let library = read_folder(root, sources, &mut faults)?;
    match faults.is_empty() {
        true => Ok(library.folders),
        false => Err(faults.join("\n\n")),
    }
}

/// A fault in one file goes to `faults`, so that one run reports those of every file.
fn read_folder(
    path: &Path,
    sources: &mut Sources,
    faults: &mut Vec<String>,
) -> Result<Folder, String> {
    let about = fs::read_to_string(path.join(ABOUT_FILE)).unwrap_or_default();
    let mut folder = Folder {
        name: path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into(),
        about: about.lines().next().unwrap_or_default().into(),
        lead: about.lines().nth(1) == Some("lead"),
        arms: Vec::new(),
        folders: Vec::new(),
    };
    for child in children(path)? {
        if child.is_dir() {
            folder.folders.push(read_folder(&child, sources, faults)?);
        } else if child
            .extension()
            .is_some_and(|extension| extension == "hoon")
        {
            match read_arms(&child, sources) {
                Ok(arms) => folder.arms.extend(arms),
                Err(fault) => faults.push(fault),
            }
        }
    }
    let own = folder.arms.iter().map(|(name, _)| name);
    let mut names: Vec<_> = own
        .chain(folder.folders.iter().map(|inner| &inner.name))
        .collect();
    names.sort();
    for twins in names.windows(2).filter(|pair| pair[0] == pair[1]) {
        faults.push(format!(
            "{}: two arms are named {}",
            path.display(),
            twins[0]
        ));
    }
    Ok(folder)
}

fn children(folder: &Path) -> Result<Vec<PathBuf>, String> {
    let mut paths = fs::read_dir(folder)
        .and_then(|entries| {
            entries
                .map(|entry| Ok(entry?.path()))
                .collect::<Result<Vec<_>, _>>()
        })
        .map_err(|error| format!("{}: {error}", folder.display()))?;
    paths.sort();
    Ok(paths)
}

fn read_arms(file: &Path, sources: &mut Sources) -> Result<Vec<(String, Hoon)>, String> {
    match sources.parse(file)?.kind() {
        Rune::BarCen(_, chapters) => Ok(arms_in_source_order(chapters)),
        _ => Err(format!("{}: a library file is one |% core", file.display())),
    }
}

pub(crate) fn arms_in_source_order(chapters: &Chapters) -> Vec<(String, Hoon)> {
    let arms = chapters.0.iter().flat_map(|chapter| &chapter.arms);
    let mut arms: Vec<_> = arms.map(|(name, arm)| (name.text(), arm.clone())).collect();
    arms.sort_by_key(|(_, arm)| arm.span().start);
    arms
}
