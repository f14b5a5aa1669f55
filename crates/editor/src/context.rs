//! One file as a question about it sees it: its text, its desk, and the subject at each place.

use std::ops::Range;
use std::rc::Rc;

use builder::Type;
use desk::{Desk, Files};
use rune::ast::{Hoon, Rune};

use crate::document::Document;
use crate::location::{Home, Location};
use crate::mention::Mention;
use crate::names::{self, Meaning};
use crate::scope::{self, Level};

pub(crate) struct Context<'a> {
    pub desk: &'a Desk,
    /// The files of the kernel, if one is the library.
    pub kernel: Option<&'a dyn Files>,
    pub document: &'a Document,
    /// The file's imports and the library.
    pub subject: Type,
}

/// The expressions around a place.
pub(crate) struct Scope {
    /// What the levels' ranges count in: the file's text, or one near it that parses.
    pub text: Rc<str>,
    pub levels: Vec<Level>,
    /// The subject of the innermost.
    pub subject: Type,
    place: usize,
}

impl Context<'_> {
    pub fn text(&self) -> &str {
        &self.document.text
    }

    pub fn here(&self, range: Range<usize>) -> Location {
        let home = Home::Desk(self.document.name.clone());
        Location {
            home,
            text: self.document.text.clone(),
            range,
        }
    }

    pub fn scope(&self, place: Range<usize>) -> Scope {
        let near = self.document.parsed_near(place.clone());
        let found = near.and_then(|(parsed, place)| {
            let levels = scope::levels(&self.subject, &parsed.body, &place).ok()?;
            Some((parsed.text, levels, place.start))
        });
        let (text, levels, place) =
            found.unwrap_or_else(|| (self.document.text.clone(), Vec::new(), place.start));
        let subject = levels
            .last()
            .map_or(&self.subject, |level| &level.subject)
            .clone();
        Scope {
            text,
            levels,
            subject,
            place,
        }
    }

    /// The scope of a name, and the type in which it is sought.
    pub fn holder(&self, mention: &Mention) -> Option<(Scope, Type)> {
        let rest = mention.rest();
        let scope = self.scope(mention.range.start..mention.range.end + rest.len());
        let subject = scope.subject_of_wing()?;
        let holder = match rest.split_at_checked(1) {
            Some((".", wing)) => names::infer(&subject, &format!("+1.{wing}"))?,
            Some((_, value)) => names::infer(&subject, value)?,
            None => subject,
        };
        Some((scope, holder))
    }

    pub fn meaning(&self, mention: &Mention) -> Option<Meaning> {
        names::meaning(&self.holder(mention)?.1, mention.name(), mention.skips())
    }
}

impl Scope {
    /// The arm of `~(arm door)` and the `name` of `core(name value)` are not sought in the subject.
    fn subject_of_wing(&self) -> Option<Type> {
        let inside = |core: &Hoon| builder::infer(&self.subject, core).ok();
        let Some(level) = self.levels.last() else {
            return Some(self.subject.clone());
        };
        match level.node.kind() {
            Rune::CenSig(_, core, _) | Rune::CenTar(_, core, _) => inside(core),
            Rune::CenTis(wing, _) | Rune::CenCab(wing, _) if self.is_past_first_wing(level) => {
                names::searched_by(&self.subject, wing)
            }
            _ => Some(self.subject.clone()),
        }
    }

    fn is_past_first_wing(&self, level: &Level) -> bool {
        let before = self
            .text
            .get(level.range.start..self.place)
            .unwrap_or_default();
        let wings = before.strip_prefix('%').and_then(|rest| rest.get(2..));
        wings
            .map_or(before, str::trim_start)
            .contains(['(', ' ', '\n'])
    }
}
