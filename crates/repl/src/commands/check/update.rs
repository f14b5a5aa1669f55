//! `--update`: writes a page again with its outdated output replaced.

use std::io;
use std::path::Path;

use desk::text::{TextFile, Unwritable};
use pages::Finding;

use crate::machine::files::{self, ReadError};

#[derive(Debug, thiserror::Error)]
pub(super) enum UpdateError {
    #[error(transparent)]
    Read(#[from] ReadError),
    #[error("it was edited during the check")]
    Edited,
    #[error(transparent)]
    Encoding(#[from] Unwritable),
    #[error(transparent)]
    Write(#[from] io::Error),
}

/// Whether there was anything to rewrite.
pub(super) fn rewrite(
    path: &Path,
    file: &TextFile,
    findings: &[Finding],
) -> Result<bool, UpdateError> {
    let edits: Vec<_> = findings
        .iter()
        .filter_map(|it| it.update(file.text()))
        .collect();
    if edits.is_empty() {
        return Ok(false);
    }
    if files::read(path)? != file.text() {
        return Err(UpdateError::Edited);
    }
    let bytes = file.edited(&edits)?;
    files::write_atomically(path, &bytes)?;
    Ok(true)
}
