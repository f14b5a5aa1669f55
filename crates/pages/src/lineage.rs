//! What each binding of a page passes on to the examples that use it.

use std::collections::HashMap;

use session::{Answer, Session};

use crate::library::{self, Exposure};
use crate::pattern::pattern;
use crate::syntax::Syntax;

/// The names whose values differ from ship to ship, with the reason to give.
const CHANGING: [(&str, &str); 3] = [
    ("now", "it depends on `now`, the clock"),
    ("eny", "it depends on `eny`, the entropy"),
    ("our", "it depends on `our`, the ship's name"),
];

/// What a value was made from, besides the page's own text.
#[derive(Clone, Default)]
pub(crate) struct Lineage {
    /// It may come from `now`, `eny` or `our`; this is the reason to give if it does.
    pub(crate) changing: Option<&'static str>,
    pub(crate) asks_ship: bool,
    pub(crate) exposure: Exposure,
    /// A name in it that does not stand for what the page means, and the line that failed to bind it.
    pub(crate) lost: Option<(String, usize)>,
}

#[derive(Default)]
pub(crate) struct Bindings {
    bound: HashMap<String, Lineage>,
    /// The names whose last binding was skipped or failed, with its line. As on a ship, an earlier
    /// value stands.
    lost: HashMap<String, usize>,
}

impl Bindings {
    pub(crate) fn has(&self, name: &str) -> bool {
        self.bound.contains_key(name)
    }

    /// Whether the name stands for anything.
    pub(crate) fn resolves(&self, name: &str) -> bool {
        self.has(name) || library::has_arm(name)
    }

    pub(crate) fn bind(&mut self, name: &str, lineage: Lineage) {
        self.lost.remove(name);
        self.bound.insert(name.to_string(), lineage);
    }

    pub(crate) fn unbind(&mut self, name: &str) {
        self.lost.remove(name);
        self.bound.remove(name);
    }

    pub(crate) fn lose(&mut self, name: &str, line: usize) {
        self.lost.insert(name.to_string(), line);
    }

    /// The lineage of an input that has just been answered.
    pub(crate) fn trace(&self, syntax: &Syntax, answer: &Answer, session: &mut Session) -> Lineage {
        let used = || syntax.names.iter().filter(|it| it.holder.is_none());
        let inherited = || used().filter_map(|name| self.bound.get(&name.text));
        let named = CHANGING.iter().find(|(name, _)| syntax.uses(name));
        let shows_date = |line: &String| {
            line.contains("..") && pattern!(r"~[0-9.]+\.\.[0-9.]+\.\.").is_match(line)
        };
        let unnamed = syntax.reaches_event || answer.output.iter().any(shows_date);
        let changing = named
            .map(|(_, reason)| *reason)
            .or_else(|| inherited().find_map(|it| it.changing))
            .or(unnamed.then_some("it depends on `now`, `eny` or `our`"));
        // A lost name that stands for nothing did no harm unless it was sought.
        let matters = |name: &str| self.resolves(name) || unfound(answer).any(|it| it == name);
        let lost = syntax.names.iter().find_map(|name| {
            let is_sought = name.holder.is_none() && matters(&name.text);
            Some((
                name.text.clone(),
                *self.lost.get(&name.text).filter(|_| is_sought)?,
            ))
        });
        let reached = syntax.reaches.iter().map(|reach| {
            let root = reach
                .wing
                .last()
                .map_or("", |it| it.trim_start_matches('.'));
            library::exposure(reach, self.has(root) || !library::has_arm(root), session)
        });
        let exposure = reached
            .chain(inherited().map(|it| it.exposure))
            .chain(syntax.may_give_formula.then_some(Exposure::Calls));
        Lineage {
            changing,
            asks_ship: syntax.asks_ship || inherited().any(|it| it.asks_ship),
            exposure: exposure.max().unwrap_or_default(),
            lost: lost.or_else(|| inherited().find_map(|it| it.lost.clone())),
        }
    }
}

/// The names in the wing that the compiler could not find.
pub(crate) fn unfound(answer: &Answer) -> impl Iterator<Item = &str> {
    let failed = answer.output.iter().filter(|_| !answer.ok());
    failed
        .filter_map(|it| it.strip_prefix("-find."))
        .flat_map(engine::lexer::words)
}
