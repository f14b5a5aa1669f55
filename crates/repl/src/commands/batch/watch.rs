//! Runs again when a file is saved. It looks at times and sizes, which works on every file system.

use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, SystemTime};

use colored::Colorize;
use session::Session;

use super::find::NotFound;
use crate::exit::Exit;
use crate::machine::setup::Setup;
use crate::terminal::{signals, streams};

const INTERVAL: Duration = Duration::from_millis(200);

/// Does `work` on the files that `find` gives: once, or if `watch`, after every change to one of
/// them or to what they read.
pub(crate) fn run<E: Display + From<NotFound>>(
    watch: bool,
    setup: &Setup,
    find: impl Fn() -> Result<Vec<PathBuf>, NotFound>,
    work: impl Fn(&[PathBuf], &Setup, &mut Session) -> Result<Exit, E>,
) -> Exit {
    let setup = Setup {
        desks: setup.desks.serving_all(&find().unwrap_or_default()),
        ..setup.clone()
    };
    let mut session = setup.quiet_session(setup.settings.clone());
    let desk = session.desk.clone();
    let snapshot = || {
        desk.refresh();
        let files = find().unwrap_or_default().into_iter();
        let stamps: Vec<_> = files.map(|file| (stamp(&file), file)).collect();
        (stamps, desk.revision())
    };
    loop {
        let before = watch.then(snapshot);
        let done = find().map_err(E::from);
        let done = done.and_then(|files| work(&files, &setup, &mut session));
        let exit = done.unwrap_or_else(|error| {
            streams::complain(error);
            Exit::Usage
        });
        let before = match before {
            _ if signals::interrupted() => return Exit::Interrupted,
            Some(before) => before,
            None => return exit,
        };
        streams::err("watching for changes (Ctrl-C stops)".dimmed().to_string());
        while snapshot() == before {
            thread::sleep(INTERVAL);
            if signals::interrupted() {
                return Exit::Interrupted;
            }
        }
        // An editor may save in several steps.
        thread::sleep(INTERVAL / 4);
        streams::err("");
    }
}

fn stamp(file: &Path) -> Option<(SystemTime, u64)> {
    let metadata = file.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}
