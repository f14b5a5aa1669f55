//! The files under `hoon/`, which a desk gets when it has none of the name.

use super::access::{FileError, Files, Item, items_in};

/// Each file's name and text, as `build.rs` lists them.
const FILES: &[(&str, &str)] = &include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

pub(crate) struct BuiltIn;

impl Files for BuiltIn {
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        let found = FILES.iter().find(|(file, _)| *file == name);
        Ok(found.map(|(_, text)| text.as_bytes().to_vec()))
    }

    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError> {
        Ok(items_in(folder, FILES.iter().map(|(name, _)| *name)))
    }
}
