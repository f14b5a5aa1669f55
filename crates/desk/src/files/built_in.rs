//! The files under `hoon/`, which a desk gets when it has none of the name.

use super::access::{Item, items_in};

/// Each file's name and text, as `build.rs` lists them.
const FILES: &[(&str, &str)] = &include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

pub(crate) fn text(name: &str) -> Option<&'static str> {
    let found = FILES.iter().find(|(file, _)| *file == name);
    found.map(|(_, text)| *text)
}

pub(crate) fn list(folder: &str) -> Vec<Item> {
    items_in(folder, names())
}

pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|(name, _)| *name)
}
