//! Copies of the files that an input read, so that it can run again once they have changed.

use std::rc::Rc;

use engine::Text;
use noun::{Atom, cue, jam};

use crate::desk::Desk;
use crate::files::{FileError, Files, Found, Item, MemoryFiles, Probe, Stack};

/// Among the copies, a value that Hoon wrote is jammed under this hidden folder.
const WRITTEN: &str = ".written/";

/// What some builds depended on.
#[derive(Default)]
pub struct Reads {
    /// A file that was only listed is empty here.
    pub files: MemoryFiles,
    /// A crash in what was built can show its place for as long as these are held.
    pub texts: Vec<Text>,
}

impl Desk {
    /// What the present input has depended on.
    pub fn take_reads(&self) -> Reads {
        let input = self.0.borrow_mut().cache.next_input();
        let traces = input.flattened();
        let seen = || traces.iter().flat_map(|trace| &trace.seen);
        let mut files = MemoryFiles::default();
        for (probe, found) in seen() {
            if let (Probe::Folder(folder), Found::Items(items)) = (probe, found) {
                for item in items.iter().filter(|item| !item.is_folder) {
                    files.insert(
                        format!("{folder}/{}", item.name).trim_start_matches('/'),
                        "",
                    );
                }
            }
        }
        for (probe, found) in seen() {
            match (probe, found) {
                (Probe::File(name), Found::Bytes(bytes)) => files.insert(name, &**bytes),
                (Probe::File(name), Found::Page(_, value)) => {
                    files.insert(&format!("{WRITTEN}{name}"), jam(value).to_bytes());
                }
                _ => {}
            }
        }
        let texts = traces
            .iter()
            .flat_map(|trace| trace.texts.values().cloned());
        Reads {
            files,
            texts: texts.collect(),
        }
    }

    /// Does some work on the copies that `take_reads` gave. What it writes is dropped.
    pub fn on_copies<T>(&self, copies: &MemoryFiles, work: impl FnOnce() -> T) -> T {
        let name = self.names().pop();
        let mut files = Stack::over(Some(Rc::new(Copies(copies.clone(), name))));
        for copy in copies.names() {
            if let Some(name) = copy.strip_prefix(WRITTEN)
                && let Ok(Some(bytes)) = copies.read(copy)
                && let Some(value) = cue(&Atom::from_bytes(&bytes))
            {
                files.write(name, Found::Page(None, value));
            }
        }
        files.settled = files.writes.clone();
        self.on(files, work)
    }
}

/// Copies, under the name of the desk that they stand in for.
struct Copies(MemoryFiles, Option<String>);

impl Files for Copies {
    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, FileError> {
        self.0.read(name)
    }

    fn list(&self, folder: &str) -> Result<Vec<Item>, FileError> {
        self.0.list(folder)
    }

    fn desk_name(&self) -> Option<String> {
        self.1.clone()
    }
}
