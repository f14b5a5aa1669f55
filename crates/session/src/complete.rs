//! What Tab offers: names, faces, arms, runes, generators and commands.

use std::collections::BTreeSet;

use builder::Type;
use engine::lexer;

use crate::help::{self, library, names};
use crate::input::command;
use crate::session::Session;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Candidate {
    /// What replaces the text from the start offset to the cursor.
    pub text: String,
    /// What the list shows.
    pub label: String,
}

impl Session {
    /// The offset from which to replace, and the candidates, for the text before the cursor.
    pub fn complete(&mut self, before: &str) -> (usize, Vec<Candidate>) {
        let found = self.guarded(|session| Ok(candidates(session, before))).0;
        found.unwrap_or((before.len(), Vec::new()))
    }
}

fn candidates(session: &mut Session, before: &str) -> (usize, Vec<Candidate>) {
    let tail = |keep: fn(u8) -> bool| {
        before.len() - before.bytes().rev().take_while(|&byte| keep(byte)).count()
    };
    let name_start = tail(lexer::is_name_byte);
    let wing_start = tail(|byte| lexer::is_name_byte(byte) || byte == b'.' || byte == b':');
    let wing_start = wing_start
        + before[wing_start..]
            .find(|c: char| c.is_ascii_lowercase())
            .unwrap_or(before.len() - wing_start);
    let offer = |start: usize, names: Vec<String>| {
        let matching = names
            .into_iter()
            .filter(|name| name.starts_with(&before[start..]));
        let sorted: BTreeSet<_> = matching
            .map(|text| Candidate {
                label: text.clone(),
                text,
            })
            .collect();
        (start, sorted.into_iter().collect::<Vec<_>>())
    };
    let lead = &before[..name_start];
    if lead == "|" && before.len() > 1 || lead == ":" {
        return offer(0, command::names().map(str::to_owned).collect());
    }
    if before.starts_with(":help ") && wing_start < before.len() {
        return offer(wing_start, help::topics().map(str::to_owned).collect());
    }
    let path_start = tail(|byte| lexer::is_name_byte(byte) || byte == b'/');
    if before[..path_start] == *"+"
        || before[..path_start].ends_with(" +") && path_start < before.len()
    {
        return offer(path_start, session.desk.generators());
    }
    if wing_start == before.len() && !lead.ends_with("~(") {
        return runes(before);
    }
    let subject = session.subject.vase(&session.event()).ty;
    let wing = &before[wing_start..];
    if let Some(at) = wing.rfind(['.', ':']) {
        let mut found = wings(&subject, &wing[..=at], &wing[at + 1..]);
        if found.is_empty() && wing[at..].starts_with('.') {
            found = faces_inside(&subject, &wing[..at], &wing[at + 1..]);
        }
        return (wing_start, found);
    }
    if lead.ends_with("~(") {
        return offer(name_start, door_arms(session));
    }
    let mut all = names::within(&subject);
    all.extend(lexer::words(lead).map(str::to_owned));
    if let Some(arm) = lead
        .strip_suffix(' ')
        .and_then(|lead| lead.rsplit_once("~("))
        .map(|(_, arm)| arm)
    {
        let doors = holders(&subject, arm, &before[wing_start..]);
        if !doors.is_empty() {
            return offer(wing_start, doors);
        }
    }
    offer(wing_start, all)
}

fn runes(before: &str) -> (usize, Vec<Candidate>) {
    let start = before.rfind([' ', '\n', '(', '[']).map_or(0, |at| at + 1);
    let typed = &before[start..];
    let matching = help::runes().filter(|rune| !typed.is_empty() && rune.symbol.starts_with(typed));
    let candidate = |rune: help::Rune| Candidate {
        text: rune.symbol.to_owned(),
        label: format!("{} {}", rune.symbol, rune.name),
    };
    (start, matching.map(candidate).collect())
}

/// Hoon names the inner thing first: after `x.` come the things that have an `x`.
fn wings(subject: &Type, typed: &str, start: &str) -> Vec<Candidate> {
    let mut limbs = typed.rsplit(['.', ':']).skip(1);
    let holders = holders(subject, limbs.next().unwrap_or_default(), start);
    holders
        .into_iter()
        .map(|name| Candidate {
            text: format!("{typed}{name}"),
            label: name,
        })
        .collect()
}

/// People used to other languages type `point.` for the faces of `point`; they get `x.point`.
fn faces_inside(subject: &Type, wing: &str, start: &str) -> Vec<Candidate> {
    let inside = names::type_of(subject, wing)
        .map(|ty| names::own(&ty))
        .unwrap_or_default();
    let wings: BTreeSet<_> = inside
        .iter()
        .filter(|name| name.starts_with(start))
        .map(|name| format!("{name}.{wing}"))
        .collect();
    wings
        .into_iter()
        .map(|text| Candidate {
            label: text.clone(),
            text,
        })
        .collect()
}

/// The bindings and library cores that begin with `start` and have a face or an arm `name`.
fn holders(subject: &Type, name: &str, start: &str) -> Vec<String> {
    let has_name = |holder: &String| {
        names::type_of(subject, holder)
            .is_some_and(|ty| names::own(&ty).iter().any(|own| own == name))
    };
    let bound = names::own(subject)
        .into_iter()
        .filter(|holder| holder.starts_with(start))
        .filter(has_name);
    let in_library = library::wings().filter_map(|wing| {
        let (arm, cores) = wing.split_once(':')?;
        (arm == name && cores.starts_with(start)).then(|| cores.to_owned())
    });
    bound
        .chain(in_library)
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

/// The arms of the bound cores, and of the library's doors.
fn door_arms(session: &Session) -> Vec<String> {
    let bound = session
        .subject
        .bindings()
        .into_values()
        .flat_map(|vase| names::own(&vase.ty));
    let in_library = library::wings()
        .filter_map(|wing| wing.split_once(':').filter(|(_, core)| !core.contains(':')));
    bound
        .chain(in_library.map(|(arm, _)| arm.to_owned()))
        .collect()
}
