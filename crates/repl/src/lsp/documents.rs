//! The open files by their URIs, each in the workspace of its desk.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use editor::{Home, Location, Problem, Workspace};
use serde_json::{Value, json};

use super::position::{Lines, Unit};
use super::uri;
use crate::machine::desks::Desks;
use crate::machine::setup::Setup;

/// The scheme of the files that are built in, which are on no disk.
pub(super) const BUILT_IN: &str = "dojo:";

pub(super) struct Document {
    /// The folder of its desk, or else its own.
    pub folder: PathBuf,
    /// Its name in that folder.
    pub name: String,
    pub version: i64,
    pub text: String,
    /// What was last published, if the text is still the same.
    pub problems: Vec<Problem>,
}

pub(super) struct Documents {
    pub setup: Setup,
    pub unit: Unit,
    pub open: BTreeMap<String, Document>,
    workspaces: HashMap<PathBuf, (Desks, Workspace)>,
    /// The text of each built-in file that an answer has pointed to.
    pub built_in: HashMap<String, Rc<str>>,
    cancel: Arc<AtomicBool>,
}

fn kernel_folder() -> Option<PathBuf> {
    crate::kernel::record().map(|kernel| kernel.folder.into())
}

impl Documents {
    pub fn new(setup: Setup, cancel: Arc<AtomicBool>) -> Documents {
        let (open, workspaces, built_in) = Default::default();
        Documents {
            setup,
            unit: Unit::Utf16,
            open,
            workspaces,
            built_in,
            cancel,
        }
    }

    pub fn set(&mut self, uri: &str, version: i64, text: String) {
        let (folder, name) = match self.open.remove(uri) {
            Some(document) => (document.folder, document.name),
            None => self.place(uri),
        };
        self.workspace(&folder).edit(&name, &text);
        let problems = Vec::new();
        self.open.insert(
            uri.to_owned(),
            Document {
                folder,
                name,
                version,
                text,
                problems,
            },
        );
    }

    pub fn close(&mut self, uri: &str) {
        if let Some(Document { folder, name, .. }) = self.open.remove(uri) {
            self.workspace(&folder).close(&name);
        }
    }

    pub fn refresh(&mut self) {
        self.workspaces
            .values_mut()
            .for_each(|(_, workspace)| workspace.refresh());
    }

    /// An open file, and its workspace.
    pub fn get(&mut self, uri: &str) -> Option<(&mut Document, &mut Workspace)> {
        let document = self.open.get_mut(uri)?;
        let (_, workspace) = self.workspaces.get_mut(&document.folder)?;
        Some((document, workspace))
    }

    /// A place that an answer about the file `from` points to, as the protocol writes it.
    pub fn locate(&mut self, from: &str, location: &Location) -> Value {
        let folder = &self.open[from].folder;
        let uri = match &location.home {
            Home::Desk(name) => {
                let mut open = self.open.iter();
                let open = open.find(|(_, it)| it.folder == *folder && it.name == *name);
                let saved = || {
                    self.workspaces[folder]
                        .0
                        .path_of(name)
                        .map(|it| uri::of_path(&it))
                };
                let uri = open.map(|(uri, _)| uri.clone()).or_else(saved);
                uri.unwrap_or_else(|| format!("{BUILT_IN}///desk/{name}"))
            }
            Home::Library(name) => match kernel_folder() {
                Some(folder) => uri::of_path(&folder.join(name)),
                None => format!("{BUILT_IN}///library/{name}"),
            },
        };
        if uri.starts_with(BUILT_IN) {
            self.built_in.insert(uri.clone(), location.text.clone());
        }
        json!({"uri": uri, "range": Lines::of(&location.text, self.unit).span(&location.range)})
    }

    /// The folder and name of a file, with a workspace made for it if it is the first there.
    fn place(&mut self, uri: &str) -> (PathBuf, String) {
        // A file that has never been saved imports from the desk where the server started.
        let unsaved = || {
            let name = uri.replace(|c: char| !c.is_ascii_alphanumeric(), "-") + ".hoon";
            self.setup
                .desks
                .root()
                .map(|root| root.join(&name))
                .unwrap_or(name.into())
        };
        let (desks, name) = self
            .setup
            .desks
            .holding(&uri::to_path(uri).unwrap_or_else(unsaved));
        let folder = desks.root().unwrap_or(Path::new("")).to_owned();
        self.workspaces.entry(folder.clone()).or_insert_with(|| {
            let (settings, cancel) = (self.setup.settings.clone(), self.cancel.clone());
            let kernel = kernel_folder().and_then(|it| Desks::new(Some(&it)).files());
            let workspace =
                Workspace::new(settings, desks.files(), kernel, move |settings, files| {
                    Setup::cancellable_session(settings, files, cancel.clone())
                });
            (desks, workspace)
        });
        (folder, name)
    }

    fn workspace(&mut self, folder: &Path) -> &mut Workspace {
        &mut self.workspaces.get_mut(folder).expect("`place` made it").1
    }
}
