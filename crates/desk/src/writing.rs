//! What Hoon writes: it goes to a layer in memory, and from there to a store if the desk has one.

use std::rc::Rc;

use engine::{Cage, Failure};

use crate::desk::Desk;
use crate::files::{Change, Found, Store, Writes};
use crate::path::ClayPath;
use crate::refusal::{attempt, refusal, within};

/// Where a ship's Dojo exports files, in its pier.
const EXPORTS: &str = ".urb/put";

const IN_MEMORY: &str = "what Hoon writes stays in memory for this session; the prompt, `run` and `eval` also change the desk on disk if they are given --write";

/// The writes as they stood at one moment.
#[derive(Clone)]
pub struct Checkpoint(Writes);

impl Desk {
    /// Has `settle` carry writes out in this store.
    pub fn write_to(&self, store: Rc<dyn Store>) {
        self.0.borrow_mut().files.store = Some(store);
    }

    /// Has `export` put its files in this store.
    pub fn export_to(&self, store: Rc<dyn Store>) {
        self.0.borrow_mut().exports = Some(store);
    }

    /// Sets a file to a value, converted to the file's mark; or with None removes it (`%info`).
    pub fn write(&self, path: &ClayPath, value: Option<&Cage>) -> Result<(), Failure> {
        let Some(Cage { mark, vase }) = value else {
            return match self.look(path)? {
                Found::Nothing | Found::BuiltIn(_) => Ok(()),
                _ => self.put(path, Found::Nothing),
            };
        };
        writable(path)?;
        let (from, to) = (mark.text(), path.extension());
        let converted = (self.validate_page(&from, &vase.value))
            .and_then(|valid| self.convert(&from, to, &valid))
            .map_err(|failure| within(failure, &format!("cannot write {}", path.file())))?;
        let content = match converted.value.as_atom() {
            Some(text) if to == "hoon" => Found::Bytes(text.to_bytes().into()),
            _ => Found::Page(Some(converted.ty), converted.value),
        };
        self.put(path, content)
    }

    /// Copies files all at once, with their very bytes, which a trip through a mark might change.
    pub fn copy(&self, pairs: &[(ClayPath, ClayPath)]) -> Result<(), Failure> {
        let mut copies = Vec::new();
        for (from, to) in pairs {
            writable(to)?;
            copies.push(match self.look(from)? {
                Found::Nothing => return Err(self.missing(from)),
                Found::BuiltIn(text) => (to, Found::Bytes(text.as_bytes().into())),
                content => (to, content),
            });
        }
        (copies.into_iter()).try_for_each(|(to, content)| self.put(to, content))
    }

    fn put(&self, path: &ClayPath, content: Found) -> Result<(), Failure> {
        // What cannot be read, such as a link out of the desk, is not written either.
        self.look(path)?;
        let state = &mut *self.0.borrow_mut();
        state.files.write(&path.file(), content);
        state.changed();
        Ok(())
    }

    /// Puts a file where a ship's Dojo would for `.name/ext` and `@name/ext`.
    pub fn export(&self, path: &ClayPath, bytes: Vec<u8>) -> Result<(), Failure> {
        ClayPath::check(path.parts()).map_err(refusal)?;
        let name = format!("{EXPORTS}/{}", path.file());
        let Some(store) = self.0.borrow().exports.clone() else {
            self.note(format!(
                "{name} is written only by the prompt, `run` and `eval`"
            ));
            return Ok(());
        };
        store
            .apply(&[(name.clone(), Some(bytes.into()))])
            .map_err(refusal)?;
        self.note(format!("wrote {name}"));
        Ok(())
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint(self.0.borrow().files.writes.clone())
    }

    /// Undoes the writes since a checkpoint, which must be no older than the last `settle`.
    pub fn restore(&self, Checkpoint(writes): Checkpoint) {
        let state = &mut *self.0.borrow_mut();
        if !Rc::ptr_eq(&state.files.writes, &writes) {
            state.files.writes = writes;
            state.changed();
        }
    }

    /// Undoes the writes since the last `settle`.
    pub fn revert(&self) {
        let settled = self.0.borrow().files.settled.clone();
        self.restore(Checkpoint(settled));
    }

    /// Makes the writes so far stand, and carries them out in the store if there is one.
    pub fn settle(&self) -> Result<(), Failure> {
        let (writes, settled, store) = {
            let files = &self.0.borrow().files;
            (
                files.writes.clone(),
                files.settled.clone(),
                files.store.clone(),
            )
        };
        if Rc::ptr_eq(&writes, &settled) {
            return Ok(());
        }
        match store {
            Some(store) => self.carry_out(&*store, &writes, &settled)?,
            None => self.note_once(IN_MEMORY),
        }
        self.0.borrow_mut().files.settled = writes;
        Ok(())
    }

    fn carry_out(&self, store: &dyn Store, writes: &Writes, done: &Writes) -> Result<(), Failure> {
        let mut changes: Vec<Change> = Vec::new();
        for (name, written) in writes.iter() {
            let mark = name.rsplit('.').next().unwrap_or_default();
            let bytes = match &written.content {
                _ if done.get(name).is_some_and(|old| Rc::ptr_eq(old, written)) => continue,
                Found::Bytes(bytes) => Some(bytes.clone()),
                Found::Page(_, value) => match attempt(self.to_bytes(mark, value))? {
                    Some(bytes) => Some(bytes),
                    None => {
                        self.note(format!(
                            "{name} stays in memory: %{mark} does not convert it to %mime"
                        ));
                        continue;
                    }
                },
                _ => None,
            };
            changes.push((name.clone(), bytes));
        }
        let applied = store.apply(&changes);
        let state = &mut *self.0.borrow_mut();
        state.files.next_pass();
        state.changed();
        applied.map_err(refusal)?;
        changes
            .iter()
            .for_each(|(name, _)| state.files.note_stored(name));
        Ok(())
    }
}

fn writable(path: &ClayPath) -> Result<(), Failure> {
    ClayPath::check(path.parts()).map_err(refusal)?;
    if path.is_mountable() {
        return Ok(());
    }
    Err(refusal(format!("no file can have the path {}", path.printed())).hint(
        "a path ends in a name and an extension, as %/data/notes/txt does; its parts are in lower case, and none starts with a dot",
    ))
}
