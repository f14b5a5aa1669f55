//! Waits for a file to be saved, by looking at times and sizes: that works on every file system.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, SystemTime};

use colored::Colorize;
use desk::Desk;

use super::find::test_files;
use crate::machine::desks::{self, Desks};
use crate::machine::walk;
use crate::terminal::{signals, streams};

const INTERVAL: Duration = Duration::from_millis(200);

#[derive(PartialEq)]
pub(super) struct Snapshot(BTreeMap<PathBuf, Stamp>);

type Stamp = Option<(SystemTime, u64)>;

impl Snapshot {
    /// The state of the tests and of the desk's Hoon files.
    pub(super) fn take(tests: &[PathBuf], desks: &Desks) -> Self {
        let mut files = test_files(tests, desks).unwrap_or_default();
        let in_desk = desks
            .root()
            .map(|root| walk::files_under(root, desks::is_hoon));
        files.extend(in_desk.into_iter().flatten().flatten());
        Self(
            files
                .into_iter()
                .map(|file| (file.clone(), stamp(&file)))
                .collect(),
        )
    }

    /// Returns once something differs from this snapshot, or after Ctrl-C.
    pub(super) fn wait_for_change(&self, tests: &[PathBuf], desks: &Desks, desk: &Desk) {
        // Files that are not Hoon count only if the last run read them.
        let data = || {
            desk.refresh();
            desk.revision()
        };
        let before = data();
        streams::err("watching for changes (Ctrl-C stops)".dimmed().to_string());
        while !signals::interrupted() && *self == Self::take(tests, desks) && before == data() {
            thread::sleep(INTERVAL);
        }
        // An editor may save in several steps.
        thread::sleep(INTERVAL / 4);
        streams::err("");
    }
}

fn stamp(file: &Path) -> Stamp {
    let metadata = file.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}
