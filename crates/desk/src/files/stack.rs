//! The layers of a desk's files, and a record of which were read.

use std::rc::Rc;

use super::access::{FileError, Files, Item};
use super::built_in::BuiltIn;
use super::memory::MemoryFiles;
use crate::path::ClayPath;

/// The user's files, over those that are built in.
#[derive(Default)]
pub(crate) struct Stack {
    /// None where there is no desk.
    pub own: Option<Rc<dyn Files>>,
    /// Copies of those of the user's files that have been read.
    pub reads: MemoryFiles,
}

impl Stack {
    /// A file's bytes, or None if there is no such file.
    pub fn read(&mut self, path: &ClayPath) -> Result<Option<Vec<u8>>, FileError> {
        check_parts(&path.0)?;
        let name = path.file();
        let own = self.own.as_ref().map(|own| own.read(&name));
        let Some(bytes) = own.transpose()?.flatten() else {
            return BuiltIn.read(&name);
        };
        self.reads.insert(&name, bytes.clone());
        Ok(Some(bytes))
    }

    pub fn has_folder(&self, parts: &[String]) -> bool {
        let name = parts.join("/");
        self.own.as_ref().is_some_and(|own| own.has_folder(&name)) || BuiltIn.has_folder(&name)
    }

    /// What the user has directly in a folder, in order, without what is hidden.
    pub fn list(&self, folder: &[String]) -> Result<Vec<Item>, FileError> {
        check_parts(folder)?;
        let own = self.own.as_ref().map(|own| own.list(&folder.join("/")));
        let mut items = own.transpose()?.unwrap_or_default();
        items.retain(|item| !item.name.starts_with('.'));
        items.sort();
        Ok(items)
    }

    /// The user's Hoon files at any depth in a folder, named from there and without the extension.
    pub fn hoon_under(&self, folder: &[String]) -> Vec<String> {
        let mut names = Vec::new();
        for Item { name, is_folder } in self.list(folder).unwrap_or_default() {
            if is_folder {
                let inside = self.hoon_under(&[folder, std::slice::from_ref(&name)].concat());
                names.extend(inside.iter().map(|file| format!("{name}/{file}")));
            } else {
                names.extend(name.strip_suffix(".hoon").map(String::from));
            }
        }
        names
    }
}

fn check_parts(parts: &[String]) -> Result<(), FileError> {
    let escapes = |part: &&String| {
        matches!(part.as_str(), "" | "." | "..") || part.contains(['/', '\\', ':', '\0'])
    };
    match parts.iter().find(escapes) {
        Some(part) => Err(FileError::BadPart(part.clone())),
        None => Ok(()),
    }
}
