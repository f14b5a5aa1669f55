//! A journal as the bytes of a saved session. docs/sessions.md has the format.

use desk::text::{self, NotText};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use crate::journal::{self, Entry};

const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
struct Saved<E> {
    version: u64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    kernel: Library,
    entries: Vec<E>,
}

/// A kernel, or with `None` the built-in library.
pub type Library = Option<Kernel>;

/// The kernel that a session was made with.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Kernel {
    pub folder: String,
    /// Of its four texts.
    pub digest: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub no_jets: Vec<String>,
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
    encode_on(None, journal)
}

pub fn encode_on(kernel: Library, journal: &[Entry]) -> Vec<u8> {
    let saved = Saved {
        version: VERSION,
        kernel,
        entries: journal::needed(journal),
    };
    let mut bytes = serde_json::to_vec_pretty(&saved).expect("strings and numbers serialise");
    bytes.push(b'\n');
    bytes
}

/// What a saved session's entries ran on. It is `None` if there are none, or they cannot be read.
pub fn library(bytes: &[u8]) -> Option<Library> {
    let saved: Saved<IgnoredAny> = serde_json::from_str(&text::decode(bytes).ok()?).ok()?;
    (!saved.entries.is_empty()).then_some(saved.kernel)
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
