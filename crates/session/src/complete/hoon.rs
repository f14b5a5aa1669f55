//! Completing Hoon: names, wings, the arms of doors, and runes.

use builder::Type;
use engine::lexer;

use super::offer::{Candidate, Offer, matching, word_start};
use crate::help::{self, library, names};
use crate::subject::Subject;

/// The subject's type, and the user's part of it.
pub(super) struct Scope<'a> {
    pub whole: Type,
    pub subject: &'a Subject,
}

impl Scope<'_> {
    pub fn complete(&self, before: &str) -> Offer {
        let start = word_start(before, ".:");
        let letter = before[start..].find(|c: char| c.is_ascii_lowercase());
        let start = letter.map_or(before.len(), |at| start + at);
        let (lead, wing) = before.split_at(start);
        let arm = lead.strip_suffix(' ').and_then(|it| it.rsplit_once("~("));
        if let Some((_, arm)) = arm.filter(|(_, arm)| word_start(arm, "") == 0) {
            let doors = matching(before, start, self.doors_with(arm));
            if !doors.1.is_empty() {
                return doors;
            }
        }
        match wing.rfind(['.', ':']) {
            Some(at) => (
                start,
                self.wings(&wing[..at], &wing[at..=at], &wing[at + 1..]),
            ),
            None if lead.ends_with("~(") => matching(before, start, self.door_arms()),
            None if wing.is_empty() => runes(before),
            None => {
                let used = lexer::words(lead).map(str::to_owned);
                matching(
                    before,
                    start,
                    names::within(&self.whole).into_iter().chain(used),
                )
            }
        }
    }

    /// Hoon names the inner thing first: after `x.` come the things that have an `x`. People used
    /// to other languages type `point.` for the faces of `point`, and get `x.point`.
    fn wings(&self, wing: &str, joint: &str, start: &str) -> Vec<Candidate> {
        let name = wing.rsplit(['.', ':']).next().unwrap_or_default();
        let mut holders = self.bound_with(name);
        // A dot does not reach into the core that an arm makes.
        match joint {
            ":" => holders.extend(library_with(name).map(str::to_owned)),
            _ => holders.retain(|holder| !holder.contains(':')),
        }
        let as_typed = |text: &str| format!("{wing}{joint}{text}");
        let holders = matching(start, 0, holders).1.into_iter();
        let mut found: Vec<Candidate> = holders
            .map(|Candidate { text, label }| Candidate {
                text: as_typed(&text),
                label,
            })
            .collect();
        let is_bound = self.subject.get(name).is_some();
        if found.is_empty() || is_bound {
            let inside = names::type_of(&self.whole, wing).map(|ty| names::own(&ty));
            let parts = matching(start, 0, inside.unwrap_or_default()).1;
            let joint = if is_bound && !wing.contains(':') {
                joint
            } else {
                ":"
            };
            // Only the one that is left is turned round, since a shared start would replace the wing.
            let is_only = found.len() + parts.len() == 1;
            found.extend(parts.into_iter().map(|part| {
                let label = format!("{}{joint}{wing}", part.text);
                let text = if is_only {
                    label.clone()
                } else {
                    as_typed(&part.text)
                };
                Candidate { text, label }
            }));
        }
        found
    }

    /// The bindings and imports that have a face or an arm of this name.
    fn bound_with(&self, name: &str) -> Vec<String> {
        let bound = names::bound(self.subject).into_iter();
        let holders = bound.filter(|(_, ty)| names::own(ty).iter().any(|own| own == name));
        holders.map(|(wing, _)| wing).collect()
    }

    fn doors_with(&self, arm: &str) -> Vec<String> {
        let in_library = library_with(arm).filter(|core| self.is_door(core));
        in_library
            .map(str::to_owned)
            .chain(self.bound_with(arm))
            .collect()
    }

    /// The arms of the bound cores, and of the library's doors.
    fn door_arms(&self) -> Vec<String> {
        let mut cores: Vec<&str> = library::wings()
            .filter_map(|it| Some(it.split_once(':')?.1))
            .collect();
        cores.sort_unstable();
        cores.dedup();
        let doors = cores.into_iter().filter(|core| self.is_door(core));
        let doors = doors.filter_map(|door| names::type_of(&self.whole, door));
        let bound = names::bound(self.subject).into_iter().map(|(_, ty)| ty);
        doors
            .chain(bound)
            .filter_map(|ty| names::arms_of(&ty))
            .flatten()
            .collect()
    }

    fn is_door(&self, wing: &str) -> bool {
        let coil = names::type_of(&self.whole, wing).and_then(|ty| names::coil(&ty));
        coil.is_some_and(|it| names::has_sample(&it.context) && !names::arms(&it).is_empty())
    }
}

/// The library's cores that have an arm of this name.
fn library_with(name: &str) -> impl Iterator<Item = &'static str> {
    library::wings().filter_map(move |wing| wing.strip_prefix(name)?.strip_prefix(':'))
}

fn runes(before: &str) -> Offer {
    let start = before.rfind([' ', '\n', '(', '[']).map_or(0, |at| at + 1);
    let typed = &before[start..];
    let matching = help::runes().filter(|rune| !typed.is_empty() && rune.symbol.starts_with(typed));
    let candidate = |rune: help::Rune| Candidate {
        text: rune.symbol.to_owned(),
        label: format!("{} {}", rune.symbol, rune.name),
    };
    (start, matching.map(candidate).collect())
}
