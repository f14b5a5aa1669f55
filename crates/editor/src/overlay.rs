//! The text of open files, laid over the desk as it is saved.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use desk::{FileError, Files, Item, MemoryFiles};

pub(crate) struct Overlay {
    pub unsaved: RefCell<BTreeMap<String, Rc<str>>>,
    pub saved: Option<Rc<dyn Files>>,
}

impl Files for Overlay {
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        match (self.unsaved.borrow().get(name), &self.saved) {
            (Some(text), _) => Ok(Some(text.as_bytes().to_vec())),
            (None, Some(saved)) => saved.read(name),
            (None, None) => Ok(None),
        }
    }

    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError> {
        let mut open = MemoryFiles::default();
        self.unsaved
            .borrow()
            .keys()
            .for_each(|name| open.insert(name, ""));
        let mut items = open.list(folder)?;
        if let Some(saved) = &self.saved {
            items.extend(saved.list(folder)?);
        }
        items.sort();
        items.dedup();
        Ok(items)
    }

    fn stamp(&self, name: &str) -> Option<u64> {
        let is_open = self
            .unsaved
            .borrow()
            .keys()
            .any(|open| open.starts_with(name));
        self.saved.as_ref().filter(|_| !is_open)?.stamp(name)
    }

    fn desk_name(&self) -> Option<String> {
        self.saved.as_ref()?.desk_name()
    }
}
