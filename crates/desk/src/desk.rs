//! A desk: its files, and a memory of what was built from them. Other modules add what it does.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

use builder::Vase;
use engine::Failure;
use noun::limits;

use crate::cache::{Cache, Product};
use crate::files::{Files, Found, Item, Probe, Stack, Store};
use crate::path::ClayPath;
use crate::refusal::{refusal, unreachable_file};

/// A cheap handle. Hoon that a method runs may call back into the same desk.
#[derive(Clone)]
pub struct Desk(pub(crate) Rc<RefCell<State>>);

#[derive(Default)]
pub(crate) struct State {
    pub files: Stack,
    pub cache: Cache,
    /// Where `.name/ext` and `@name/ext` put their files, if anywhere.
    pub exports: Option<Rc<dyn Store>>,
    /// How often the files have changed through this desk.
    pub changes: u64,
    /// Whether files are being built to see if importing one would cure a failure.
    pub is_trying: bool,
    notes: Vec<String>,
    noted: HashSet<String>,
}

impl State {
    pub fn changed(&mut self) {
        self.changes += 1;
        self.cache.next_epoch();
    }
}

impl Desk {
    /// With no files of the user's, it has only those that are built in.
    pub fn new(own: Option<Rc<dyn Files>>) -> Self {
        let state = State {
            files: Stack::over(own),
            ..State::default()
        };
        Self(Rc::new(state.into()))
    }

    pub fn has_own_files(&self) -> bool {
        self.0.borrow().files.own.is_some()
    }

    /// `base`, and the name of the user's desk if it has another.
    pub fn names(&self) -> Vec<String> {
        let own = self
            .0
            .borrow()
            .files
            .own
            .as_ref()
            .and_then(|own| own.desk_name());
        let other = own.filter(|name| name != "base");
        ["base".to_owned()].into_iter().chain(other).collect()
    }

    pub fn answers_to(&self, name: &str) -> bool {
        name == "base" || self.names().iter().any(|own| own == name)
    }

    /// Starts an input. Until the next, each of the user's files is looked at only once.
    pub fn refresh(&self) {
        let state = &mut *self.0.borrow_mut();
        state.files.next_pass();
        state.cache.next_epoch();
        state.cache.next_input();
    }

    /// A number that grows whenever a file or folder that was ever asked for has changed.
    pub fn revision(&self) -> u64 {
        let state = &mut *self.0.borrow_mut();
        state.files.look_again();
        state.files.edits + state.changes
    }

    /// Builds from these files from now on, and gives back those that they replace.
    pub fn replace_files(&self, own: Option<Rc<dyn Files>>) -> Option<Rc<dyn Files>> {
        let state = &mut *self.0.borrow_mut();
        state.changed();
        state.files.replace(own)
    }

    /// What a person should know of the work since the last call.
    pub fn take_notes(&self) -> Vec<String> {
        std::mem::take(&mut self.0.borrow_mut().notes)
    }

    pub fn note(&self, note: impl Into<String>) {
        self.0.borrow_mut().notes.push(note.into());
    }

    pub fn note_once(&self, note: impl Into<String>) {
        let note = note.into();
        if self.0.borrow_mut().noted.insert(note.clone()) {
            self.note(note);
        }
    }

    /// Does some work on other files, with this desk's files and writes set aside.
    pub(crate) fn on<T>(&self, files: Stack, work: impl FnOnce() -> T) -> T {
        struct Swap<'a>(&'a Desk, Stack);
        impl Swap<'_> {
            fn swap(&mut self) {
                let state = &mut *self.0.0.borrow_mut();
                std::mem::swap(&mut state.files, &mut self.1);
                state.cache.next_epoch();
            }
        }
        impl Drop for Swap<'_> {
            fn drop(&mut self) {
                self.swap();
            }
        }
        let mut aside = Swap(self, files);
        aside.swap();
        work()
    }

    /// What there is at a file's path.
    pub(crate) fn look(&self, path: &ClayPath) -> Result<Found, Failure> {
        ClayPath::check(path.parts()).map_err(refusal)?;
        match path.parts().len() {
            0 | 1 => Ok(Found::Nothing),
            _ => self.probe(Probe::File(path.file())),
        }
    }

    pub fn has(&self, path: &ClayPath) -> Result<bool, Failure> {
        Ok(self.look(path)? != Found::Nothing)
    }

    /// What the user has directly in a folder, in order, without what is hidden.
    pub(crate) fn list(&self, folder: &[String]) -> Result<Rc<[Item]>, Failure> {
        ClayPath::check(folder).map_err(refusal)?;
        Ok(match self.probe(Probe::Folder(folder.join("/")))? {
            Found::Items(items) => items,
            _ => Rc::default(),
        })
    }

    fn probe(&self, probe: Probe) -> Result<Found, Failure> {
        let state = &mut *self.0.borrow_mut();
        let found = state.files.look(&probe);
        let seen = &mut state.cache.trace().seen;
        seen.entry(probe).or_insert_with(|| found.clone());
        match found {
            Found::Refused {
                message,
                is_link_out,
            } => Err(unreachable_file(message, is_link_out)),
            found => Ok(found),
        }
    }

    /// A product from the cache while the files that it saw stand, and else from `build`.
    pub(crate) fn remember(
        &self,
        product: Product,
        build: impl FnOnce() -> Result<Vase, Failure>,
    ) -> Result<Vase, Failure> {
        {
            let State { files, cache, .. } = &mut *self.0.borrow_mut();
            if let Some(vase) = cache.recall(&product, files) {
                return Ok(vase);
            }
            cache.open(&product).map_err(|ring| {
                refusal(format!(
                    "the imports go round in a circle: {}",
                    ring.join(" -> ")
                ))
                .hint("move what these files share into one that imports neither")
            })?;
        }
        let built = limits::descend(|| sealed(build));
        self.0.borrow_mut().cache.close(built.as_ref().ok());
        built
    }
}

/// Does work in which `.^` crashes: as in Clay, a build depends on nothing but files.
pub(crate) fn sealed<T>(work: impl FnOnce() -> T) -> T {
    let refuse = |_: &_, _: &_| {
        Err(nock::Error::mean(
            "a file cannot scry while it is built".into(),
        ))
    };
    nock::with_scry_handler(Rc::new(refuse), work)
}
