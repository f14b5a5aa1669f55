//! A journal as the bytes of a saved session. docs/sessions.md has the format.

use desk::text::{self, NotText};
use serde::{Deserialize, Serialize};

use crate::journal::{self, Entry};

const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
struct Saved<E> {
    version: u64,
    entries: Vec<E>,
}

/// What is wrong with a saved session, as the rest of a sentence.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Unreadable {
    #[error("is damaged ({0})")]
    NotText(#[from] NotText),
    #[error("is damaged ({0})")]
    NotJson(#[from] serde_json::Error),
    #[error("is damaged (the our, now or eny of `{0}` is not a literal)")]
    BadEvent(String),
    #[error("was saved by a later dojo (format {0}, and this one reads up to {VERSION})")]
    Later(u64),
}

pub fn encode(journal: &[Entry]) -> Vec<u8> {
    let saved = Saved {
        version: VERSION,
        entries: journal::needed(journal),
    };
    let mut bytes = serde_json::to_vec_pretty(&saved).expect("strings and numbers serialise");
    bytes.push(b'\n');
    bytes
}

pub fn decode(bytes: &[u8]) -> Result<Vec<Entry>, Unreadable> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    let text = text::decode(bytes)?;
    let Header { version } = serde_json::from_str(&text)?;
    if version > VERSION {
        return Err(Unreadable::Later(version));
    }
    let Saved::<Entry> { entries, .. } = serde_json::from_str(&text)?;
    match entries.iter().find(|entry| !entry.is_sound()) {
        Some(entry) => Err(Unreadable::BadEvent(entry.name.clone())),
        None => Ok(entries),
    }
}
