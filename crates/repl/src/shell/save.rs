//! `:save`: the subject as a script.

use std::path::Path;

use engine::{Failure, Kind};
use session::{Session, journal};

use crate::machine::files;
use crate::terminal::{messages, streams};

/// The first line of a saved script, by which `:save` knows a file that it may replace.
const SAVED_HEADER: &str = "::  A subject saved by dojo. Rebuild it with :load, or with dojo run.";

pub(super) fn save(session: &Session, path: &Path) -> Result<(), Failure> {
    let refusal = |message| Failure::new(Kind::Request, message);
    let name = path.display();
    if path.exists()
        && !files::read(path).is_ok_and(|text| text.is_empty() || text.starts_with(SAVED_HEADER))
    {
        return Err(
            refusal(format!("{name} exists, and :save did not write it"))
                .hint("pick another name, or remove that file first"),
        );
    }
    let inputs = journal::script(session.journal.as_deref().unwrap_or_default());
    let script = format!("{SAVED_HEADER}\n{inputs}");
    files::write_atomically(path, script.as_bytes())
        .map_err(|error| refusal(format!("cannot write {name}: {error}")))?;
    let count = session.count_bindings();
    streams::err(messages::note(&format!(
        "saved {count} binding{} to {name}",
        if count == 1 { "" } else { "s" }
    )));
    Ok(())
}
