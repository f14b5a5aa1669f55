//! Files in memory: a saved session's copies, an editor's unsaved text, a browser's desk.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::access::{FileError, Files, Item, items_in};

/// This is also their form in a saved session.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MemoryFiles(BTreeMap<String, Content>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl MemoryFiles {
    pub fn insert(&mut self, name: &str, bytes: impl Into<Vec<u8>>) {
        let text = String::from_utf8(bytes.into());
        let content = text.map_or_else(|it| Content::Bytes(it.into_bytes()), Content::Text);
        self.0.insert(name.to_owned(), content);
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }
}

impl Files for MemoryFiles {
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        Ok(self.0.get(name).map(|content| match content {
            Content::Text(text) => text.clone().into_bytes(),
            Content::Bytes(bytes) => bytes.clone(),
        }))
    }

    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError> {
        Ok(items_in(folder, self.names()))
    }
}

/// Files that their owner goes on changing while a desk reads them.
impl<F: Files> Files for std::cell::RefCell<F> {
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        self.borrow().read(name)
    }

    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError> {
        self.borrow().list(folder)
    }
}
