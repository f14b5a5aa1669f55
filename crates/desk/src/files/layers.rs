//! Trees of files laid over each other.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

use super::access::{FileError, Files, Item};

/// The first that has a file gives it.
pub struct Layers(pub Vec<Rc<dyn Files>>);

impl Files for Layers {
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        let mut found = self.0.iter().filter_map(|it| it.read(name).transpose());
        found.next().transpose()
    }

    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError> {
        let mut items = Vec::new();
        for layer in &self.0 {
            items.extend(layer.list(folder)?);
        }
        items.sort();
        items.dedup();
        Ok(items)
    }

    fn stamp(&self, name: &str) -> Option<u64> {
        let mut hasher = DefaultHasher::new();
        for layer in &self.0 {
            layer.stamp(name)?.hash(&mut hasher);
        }
        Some(hasher.finish())
    }

    fn desk_name(&self) -> Option<String> {
        self.0.iter().find_map(|layer| layer.desk_name())
    }
}
