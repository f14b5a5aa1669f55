//! How each binding came to be, so that the subject can be built again from source.

use std::collections::{BTreeMap, HashSet};

use desk::MemoryFiles;
use engine::{Cage, Event, Origin, lexer, literal};
use serde::{Deserialize, Serialize};

use crate::attempt::Attempt;
use crate::packed::Packed;

/// One input that bound or unbound a name. This is also its stored form: see docs/sessions.md.
#[derive(Clone, Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    input: String,
    our: String,
    now: String,
    eny: String,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    unbinds: bool,
    /// The value may depend on bindings that the input does not name, as a core's context does.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    captures: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    replies: Vec<String>,
    /// It took a hidden reply. Its replies are not kept, so it cannot run again.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    withheld: bool,
    #[serde(default, skip_serializing_if = "MemoryFiles::is_empty")]
    pub(crate) files: MemoryFiles,
    /// What agents, threads and vanes told it, in order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) answers: Option<Packed>,
}

impl Entry {
    pub(crate) fn new(
        name: &str,
        cage: Option<&Cage>,
        attempt: Attempt,
        files: MemoryFiles,
        answers: Option<Packed>,
    ) -> Entry {
        let Attempt {
            text,
            event,
            replies,
            is_secret,
            ..
        } = attempt;
        let may_capture = |cage: &Cage| {
            cage.vase.value.is_cell() || text.contains('|') || lexer::may_use_positions(&text)
        };
        Entry {
            name: name.to_owned(),
            our: literal::spell("p", &event.our),
            now: literal::spell("da", &event.now),
            eny: literal::spell("uv", &event.eny),
            unbinds: cage.is_none(),
            captures: cage.is_some_and(may_capture),
            input: text,
            replies: if is_secret { Vec::new() } else { replies },
            withheld: is_secret,
            files,
            answers: answers.filter(|_| !is_secret),
        }
    }

    /// Whether it took a hidden reply, and so leaves its name unbound when it is replayed.
    pub fn is_withheld(&self) -> bool {
        self.withheld
    }

    pub(crate) fn withheld_note(&self) -> String {
        let Entry { name, input, .. } = self;
        format!("`{name}` is unbound, as hidden replies are not saved; to bind it again: {input}")
    }

    /// The words of the input, but for the name that it binds.
    fn mentions(&self) -> impl Iterator<Item = &str> {
        let words = lexer::words(&self.input).skip(usize::from(self.input.starts_with('=')));
        // A path may borrow from the working directory.
        let borrows = self.input.contains('%') || self.input.contains("/=");
        words.chain(borrows.then_some(crate::evaluation::directory::NAME))
    }

    /// Whether `our`, `now` and `eny` can be read back.
    pub(crate) fn is_sound(&self) -> bool {
        [&self.our, &self.now, &self.eny]
            .iter()
            .all(|text| literal::read(text).is_some())
    }

    pub(crate) fn attempt(&self) -> Attempt {
        let atom = |text: &str| literal::read(text).unwrap_or_default().1;
        let event = Event {
            our: atom(&self.our),
            now: atom(&self.now),
            eny: atom(&self.eny),
        };
        Attempt {
            text: self.input.clone(),
            origin: Origin::default(),
            event,
            replies: self.replies.clone(),
            is_secret: false,
            is_replay: true,
        }
    }

    /// The entry as lines of a script. Hoon that names `our`, `now` or `eny` gets the values it saw.
    pub(crate) fn script(&self) -> String {
        let Entry {
            name,
            input,
            our,
            now,
            eny,
            ..
        } = self;
        let changes: Vec<String> = [("our", our, ""), ("now", now, ""), ("eny", eny, "`@uvJ`")]
            .iter()
            .filter(|(field, ..)| lexer::words(input).any(|word| word == *field))
            .map(|(field, value, cast)| format!("{field} {cast}{value}"))
            .collect();
        let hoon = input.trim_start().strip_prefix(&format!("={name} "));
        let text = match hoon.filter(|hoon| {
            !changes.is_empty() && rune::parse(hoon, &rune::Options::default()).is_ok()
        }) {
            Some(hoon) => format!("={name} =>  .({})\n{hoon}", changes.join(", ")),
            None => input.clone(),
        };
        self.replies
            .iter()
            .fold(text, |text, reply| text + "\n" + reply)
    }
}

/// The inputs of a script that builds the present subject again. What rests on a hidden reply
/// would stop the script, so it stands there as a comment.
pub fn script(journal: &[Entry]) -> String {
    let mut missing = HashSet::new();
    let mut script = String::new();
    for entry in needed(journal) {
        let Entry { name, input, .. } = entry;
        if entry.withheld || entry.mentions().any(|word| missing.contains(word)) {
            missing.insert(name.as_str());
            let input = input.replace('\n', "\n::  ");
            script += &format!("::  This needs a hidden reply, which is not saved:\n::  {input}\n");
            script += &format!("={name}\n");
        } else {
            missing.remove(name.as_str());
            script += &(entry.script() + "\n");
        }
    }
    script
}

/// The names that are bound once the journal has run, in order.
pub fn bound_names(journal: &[Entry]) -> Vec<&str> {
    let last: BTreeMap<_, _> = journal.iter().map(|it| (it.name.as_str(), it)).collect();
    let bound = last
        .into_iter()
        .filter(|(_, it)| !it.unbinds && !it.withheld);
    bound.map(|(name, _)| name).collect()
}

/// The entries that the present subject rests on, in order: the last for each name, and those that
/// were in force for an entry that is needed and that names or captures them.
pub(crate) fn needed(journal: &[Entry]) -> Vec<&Entry> {
    let (mut shadowed, mut named) = (HashSet::new(), HashSet::new());
    let mut kept = Vec::new();
    for entry in journal.iter().rev() {
        let visible = shadowed.insert(entry.name.as_str());
        if named.remove(entry.name.as_str()) || visible {
            kept.push(entry);
            if entry.captures {
                shadowed = HashSet::new();
            } else if !entry.unbinds {
                named.extend(entry.mentions());
            }
        }
    }
    kept.reverse();
    let mut bound = HashSet::new();
    kept.retain(|entry| {
        if entry.unbinds {
            bound.remove(&entry.name)
        } else {
            bound.insert(&entry.name) | true
        }
    });
    kept
}
