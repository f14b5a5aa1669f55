//! The file of earlier inputs.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::editor::LineEditor;
use crate::machine::{files, store};
use crate::terminal::{messages, streams};

/// The history file, for as long as it works.
pub(super) struct History(Option<PathBuf>);

impl History {
    pub fn open(editor: &mut LineEditor) -> History {
        let mut history = History(store::data_folder().map(|folder| folder.join("history")));
        history.attempt(|path| {
            if path.exists() {
                mend(path)?;
                editor.load_history(path)
            } else {
                Ok(())
            }
        });
        history
    }

    /// Writes each input at once, so that none is lost if it never ends.
    pub fn add(&mut self, editor: &mut LineEditor, text: &str) {
        if !text.trim().is_empty() && editor.add_history_entry(text).is_ok_and(|added| added) {
            self.attempt(|path| {
                path.parent().map_or(Ok(()), fs::create_dir_all)?;
                editor.append_history(path).or_else(|_| {
                    mend(path)?;
                    editor.append_history(path)
                })
            });
        }
    }

    fn attempt(&mut self, work: impl FnOnce(&PathBuf) -> rustyline::Result<()>) {
        if let Some(path) = &self.0
            && let Err(error) = work(path)
        {
            streams::err(messages::note(&format!(
                "history will not be kept: {}: {error}",
                path.display()
            )));
            self.0 = None;
        }
    }
}

/// Replaces bytes that are not UTF-8, for which rustyline refuses the whole file, and ends a last
/// line that was cut short, to which it would join the next.
fn mend(path: &Path) -> io::Result<()> {
    let bytes = fs::read(path)?;
    let mut text = String::from_utf8_lossy(&bytes).into_owned();
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    match text.as_bytes() == bytes {
        true => Ok(()),
        false => files::write_atomically(path, text.as_bytes()),
    }
}
