//! A journal as the bytes of a saved session. docs/sessions.md has the format.

use agents::Ship;
use desk::text::{self, NotText};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use crate::journal::{self, Entry};

pub use crate::packed::Packed;

const VERSION: u64 = 2;

#[derive(Serialize, Deserialize)]
struct Saved<E, A> {
    version: u64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    kernel: Library,
    entries: Vec<E>,
    #[serde(skip_serializing_if = "Option::is_none")]
    agents: Option<A>,
}

/// What a saved session holds.
#[derive(Default)]
pub struct Contents {
    pub entries: Vec<Entry>,
    pub agents: Option<Packed>,
}

impl Contents {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty() && self.agents.is_none()
    }

    /// The agents that it brings back.
    pub fn agent_names(&self) -> Vec<String> {
        self.agents
            .iter()
            .flat_map(|it| Ship::names_in(&it.0))
            .flatten()
            .collect()
    }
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
    #[error("is damaged (its agents are not laid out as dojo writes them)")]
    BadAgents,
    #[error("was saved by a later dojo (format {0}, and this one reads up to {VERSION})")]
    Later(u64),
}

pub fn encode(journal: &[Entry]) -> Vec<u8> {
    encode_on(None, journal, None)
}

pub fn encode_on(kernel: Library, journal: &[Entry], agents: Option<&Packed>) -> Vec<u8> {
    let entries = journal::needed(journal);
    // Without agents, an earlier dojo can open it too.
    let is_plain = agents.is_none() && entries.iter().all(|entry| entry.answers.is_none());
    let saved = Saved {
        version: if is_plain { 1 } else { VERSION },
        kernel,
        entries,
        agents,
    };
    let mut bytes = serde_json::to_vec_pretty(&saved).expect("strings and numbers serialise");
    bytes.push(b'\n');
    bytes
}

/// What a saved session's entries ran on. It is `None` if there are none, or they cannot be read.
pub fn library(bytes: &[u8]) -> Option<Library> {
    let saved: Saved<IgnoredAny, IgnoredAny> =
        serde_json::from_str(&text::decode(bytes).ok()?).ok()?;
    (!saved.entries.is_empty() || saved.agents.is_some()).then_some(saved.kernel)
}

pub fn decode(bytes: &[u8]) -> Result<Contents, Unreadable> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    let text = text::decode(bytes)?;
    let Header { version } = serde_json::from_str(&text)?;
    if version > VERSION {
        return Err(Unreadable::Later(version));
    }
    let Saved::<Entry, Packed> {
        entries, agents, ..
    } = serde_json::from_str(&text)?;
    if agents
        .as_ref()
        .is_some_and(|it| Ship::names_in(&it.0).is_none())
    {
        return Err(Unreadable::BadAgents);
    }
    match entries.iter().find(|entry| !entry.is_sound()) {
        Some(entry) => Err(Unreadable::BadEvent(entry.name.clone())),
        None => Ok(Contents { entries, agents }),
    }
}
