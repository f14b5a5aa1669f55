//! What Tab offers.

mod files;
mod hoon;
mod offer;

use crate::evaluation::directory;
use crate::help::{self, names};
use crate::input::command;
use crate::session::Session;
pub use offer::Candidate;
use offer::{Offer, matching, word_start};

impl Session {
    /// The offset from which to replace, and the candidates, for the text before the cursor.
    pub fn complete(&mut self, before: &str) -> (usize, Vec<Candidate>) {
        let found = self.guarded(|session| Ok(session.offer(before))).0;
        found.unwrap_or((before.len(), Vec::new()))
    }

    fn offer(&mut self, before: &str) -> Offer {
        let lead = &before[..word_start(before, "/")];
        if lead == ":" || lead == "|" && before.len() > 1 {
            let own = match lead {
                ":" => files::hyphenated(&self.desk, "app"),
                _ => self.desk.hoon_under("gen/hood"),
            };
            let own = own.iter().map(|name| format!("{lead}{name}"));
            return matching(before, 0, own.chain(command::names().map(str::to_owned)));
        }
        let here = directory::current(&self.subject, &self.event()).path;
        if let Some(offer) = files::complete(before, &self.desk, &here) {
            return offer;
        }
        if let Some(topic) = before.strip_prefix(":help ").or(before.strip_prefix("# ")) {
            let offer = matching(before, before.len() - topic.len(), self.topics(topic));
            if !offer.1.is_empty() {
                return offer;
            }
        }
        let whole = self.subject_type();
        hoon::Scope {
            whole,
            subject: &self.subject,
        }
        .complete(before)
    }

    /// With nothing typed, only the lists and the user's own names: the library's would fill screens.
    fn topics(&self, typed: &str) -> Vec<String> {
        let bound = names::bound(&self.subject)
            .into_iter()
            .map(|(wing, _)| wing);
        let libraries = files::hyphenated(&self.desk, "lib");
        let built_in: Vec<&str> = match typed {
            "" => help::lists().collect(),
            _ => help::topics().collect(),
        };
        built_in
            .into_iter()
            .map(str::to_owned)
            .chain(bound)
            .chain(libraries)
            .collect()
    }
}
