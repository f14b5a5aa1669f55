//! Why an example cannot be judged here: damage, a ship, the clock, or a binding that was lost.

use std::cell::RefCell;
use std::collections::{HashMap, HashSet};

use engine::Kind;
use session::input::{self, Command};
use session::{Answer, Session, Settings};

use crate::example::Example;
use crate::layout::outline;
use crate::pattern::pattern;
use crate::shape;

/// The names whose values differ from ship to ship, with the reason to give.
const CHANGING: [(&str, &str); 3] = [
    ("now", "it depends on `now`, the clock"),
    ("eny", "it depends on `eny`, the entropy"),
    ("our", "it depends on `our`, the ship's name"),
];

/// Other values of `now`, `eny` and `our`. An answer that is the same under all of them does not
/// depend on them; there are enough that a coin tossed with `eny` is found out.
const OTHER_SHIPS: usize = 12;

/// Starts a session with these settings, on the page's desk.
pub type Open<'a> = &'a dyn Fn(Settings) -> Session;

/// Damage to a page's text that cannot be undone.
pub(crate) fn damage(text: &str) -> Option<&'static str> {
    if pattern!("\\[email[ \u{a0}]protected\\]").is_match(text) {
        Some("the page is damaged: a mail filter replaced some text with \"[email protected]\"")
    } else if text.contains(char::REPLACEMENT_CHARACTER) {
        Some("the page is damaged: a character was lost when it was saved")
    } else {
        None
    }
}

/// Why the output that a page shows cannot be compared.
pub(crate) fn of_output(expected: &str) -> Option<&'static str> {
    damage(expected).or_else(|| {
        if pattern!("â€|[ÂÃ][\u{80}-\u{bf}]").is_match(expected) {
            Some("the page is damaged: UTF-8 was saved as if it were Windows-1252")
        } else if pattern!(r"(?m)^took [µm]?s/").is_match(expected) {
            Some("it shows a time, which depends on the clock")
        } else {
            None
        }
    })
}

/// Why an answer that differs from its page is no evidence against it.
pub(crate) fn of_answer(input: &str, answer: &Answer) -> Option<&'static str> {
    let output = outline(&answer.output.join("\n"));
    // A formula that reaches an arm of the library does so from far down the subject.
    let calls_library = pattern!(r"\b9 [0-9.]+ 0 ([0-9]{3}|[0-9]+\.[0-9.]+)\]").is_match(&output);
    if calls_library || pattern!(r"(\A|[\s(\[])\.\.[a-z]").is_match(input) {
        Some("it shows how the library is laid out, which differs from a ship's")
    } else if pattern!(r"%(xray|meme|hela|nara|bout)\b").is_match(input) {
        Some("it shows a report of a ship's runtime")
    } else {
        None
    }
}

/// Why an input is not even run.
pub(crate) fn of_input(example: &Example) -> Option<&'static str> {
    if Command::read(&example.input).is_some() {
        return Some("it is a command of the prompt, which may read or write files");
    }
    damage(&example.input)
}

/// What earlier examples of a page leave to later ones.
#[derive(Default)]
pub(crate) struct Context {
    /// Names whose binding was skipped or failed, with its line.
    lost: HashMap<String, usize>,
    /// Names bound from `now`, `eny` or `our`, with the reason that they pass on.
    changing: HashMap<String, &'static str>,
    /// Names that the page defines in code with no prompt.
    unprompted: HashSet<String>,
    /// The inputs that made the subject what it is.
    bindings: Vec<String>,
    /// The page so far on other ships, each with the number of `bindings` that it has run.
    other_ships: RefCell<HashMap<usize, (Session, usize)>>,
}

/// What was known when an example ran.
pub(crate) struct Circumstances {
    pub(crate) excuse: Option<String>,
    changing: Option<&'static str>,
    bindings: usize,
}

impl Context {
    pub(crate) fn new<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let definition = pattern!(r"\A\s*(?:=|(?:\+[+$]|/[-+=*~%$])  +)([a-z][a-z0-9-]*)(\s|\z)");
        let names = lines
            .filter(|line| line.trim_start().starts_with(['=', '+', '/']))
            .filter_map(|line| Some(definition.captures(line)?[1].to_string()));
        Self {
            unprompted: names.collect(),
            ..Self::default()
        }
    }

    /// Notes that an example's binding, if it has one, did not happen.
    pub(crate) fn lose(&mut self, example: &Example, session: &mut Session) {
        if let Some(name) = bound_name(&example.input) {
            // A later use must not quietly get an earlier value of the name.
            let unbind = format!("={name}");
            session.answer(&unbind);
            self.bindings.push(unbind);
            self.lost.insert(name.to_string(), example.line);
        }
    }

    pub(crate) fn record(
        &mut self,
        example: &Example,
        answer: &Answer,
        session: &mut Session,
    ) -> Circumstances {
        let circumstances = Circumstances {
            excuse: self.excuse(example, answer),
            changing: self.changing_reason(&example.input, answer),
            bindings: self.bindings.len(),
        };
        let shows_failure = example
            .below
            .first()
            .is_some_and(|it| shape::is_error(&it.text));
        if let Some(name) = answer.bound.as_ref().filter(|_| answer.ok()) {
            self.bindings.push(example.input.clone());
            self.lost.remove(name);
            match circumstances.changing {
                Some(reason) => self.changing.insert(name.clone(), reason),
                None => self.changing.remove(name),
            };
        } else if !answer.ok() && (circumstances.excuse.is_some() || !shows_failure) {
            self.lose(example, session);
        }
        circumstances
    }

    fn excuse(&self, example: &Example, answer: &Answer) -> Option<String> {
        let problem = answer.error.as_ref()?;
        if problem.needs_ship || problem.kind == Kind::Limit {
            return Some(problem.message.clone());
        }
        if problem.kind != Kind::Syntax && example.input.contains(".^") {
            return Some("reading the namespace with `.^` needs a ship".to_string());
        }
        if problem.kind == Kind::Syntax {
            // Shell commands and log lines start with a word. So does a call without its brackets.
            let word = pattern!(r"\A([a-z][a-z0-9-]*):? ").captures(&example.input);
            if word.is_some_and(|word| prelude::help(&word[1]).is_none()) {
                return Some("it is not an input of Dojo's".to_string());
            }
            let has_gap = pattern!(r"\.\.\.|…|<[a-zA-Z][a-zA-Z _-]+>").is_match(&example.input);
            return (example.unfinished || has_gap)
                .then(|| "the page does not give the whole input".to_string());
        }
        let unfound = answer
            .output
            .iter()
            .filter_map(|it| it.strip_prefix("-find."));
        let unfound: Vec<&str> = unfound.flat_map(names).collect();
        let used = if unfound.is_empty() {
            names(value_of(&example.input)).collect()
        } else {
            unfound.clone()
        };
        if let Some((name, line)) = used.iter().find_map(|it| self.lost.get_key_value(*it)) {
            return Some(format!(
                "it uses `{name}`, which line {line} could not bind"
            ));
        }
        let name = unfound.iter().find(|it| self.unprompted.contains(**it))?;
        let shows_it = example.below.iter().any(|it| it.text.contains("find"));
        (!shows_it).then(|| format!("it uses `{name}`, which the page defines without a prompt"))
    }

    fn changing_reason(&self, input: &str, answer: &Answer) -> Option<&'static str> {
        let value = value_of(input);
        let by_name = names(value).find_map(|name| {
            let given = CHANGING.iter().find(|(it, _)| *it == name);
            given.map(|(_, reason)| reason).or(self.changing.get(name))
        });
        // Generators, paths from `%` and the subject itself hold all three unnamed.
        let unnamed =
            pattern!(r"(\A|[\s(\[])(\+[a-z]|%+(/|[\s)\]]|\z)|/=|[.+-][<>+0-9-]*([\s)\]]|\z))");
        by_name.copied().or_else(|| {
            let reason = "it depends on `now`, `eny` or `our`";
            let shows_date = |line: &String| pattern!(r"~[0-9.]+\.\.[0-9.]+\.\.").is_match(line);
            (unnamed.is_match(value) || answer.output.iter().any(shows_date)).then_some(reason)
        })
    }

    /// The reason, if another clock, entropy or ship gives `input` another answer. Examples must be
    /// asked about in the order of the page.
    pub(crate) fn varies(
        &self,
        input: &str,
        answer: &Answer,
        then: &Circumstances,
        settings: &Settings,
        open: Open,
    ) -> Option<&'static str> {
        let reason = then.changing?;
        let mut ships = self.other_ships.borrow_mut();
        let differs = |ship: usize| {
            let start = || (open(other_ship(settings, ship)), 0);
            let (session, bound) = ships.entry(ship).or_insert_with(start);
            for binding in self.bindings.iter().take(then.bindings).skip(*bound) {
                session.answer(binding);
            }
            *bound = then.bindings;
            let other = session.answer(input);
            session.abandon_question();
            other.output != answer.output || other.log != answer.log
        };
        (1..=OTHER_SHIPS).any(differs).then_some(reason)
    }
}

/// The settings of the nth made-up ship, where no flag fixes them. Ship 0 is the one that a check
/// runs on, so that two runs of it agree.
pub(crate) fn other_ship(settings: &Settings, n: usize) -> Settings {
    let ships = ["~zod", "~sampel-palnet", "~nec", "~marzod"];
    let (year, month, day) = (2000 + (25 + n * 37) % 90, 1 + n % 12, 1 + n * 5 % 28);
    let time = format!("{:02}.{:02}.{:02}", n * 7 % 24, n * 11 % 60, n * 13 % 60);
    let mut state = n as u64;
    let mut digit = |_| {
        state = state
            .wrapping_mul(0x5851_f42d_4c95_7f2d)
            .wrapping_add(0x1405_7b7e_f767_814f);
        char::from_digit((state >> 59) as u32, 32).unwrap_or('0')
    };
    let groups: Vec<String> = (0..102 / 5)
        .map(|_| (0..5).map(&mut digit).collect())
        .collect();
    let mut other = settings.clone();
    other.our.get_or_insert(ships[n % ships.len()].to_string());
    other
        .now
        .get_or_insert(format!("~{year}.{month}.{day}..{time}..{:04x}", 0x1234 + n));
    other.eny.get_or_insert(format!("0v1.{}", groups.join(".")));
    other
}

/// The name that an input binds, by `=name` or by an import.
fn bound_name(input: &str) -> Option<&str> {
    let mut words = input.split_whitespace();
    match words.next()? {
        "/+" => Some("lib"),
        "/-" => Some("sur"),
        "/=" | "/%" => words.next(),
        _ => input::bound_name(input),
    }
}

/// An input without the `=name` that it binds.
fn value_of(input: &str) -> &str {
    let name = input::bound_name(input);
    let value = name.and_then(|name| input.strip_prefix('=')?.strip_prefix(name));
    value.unwrap_or(input)
}

/// The names in Hoon text, without constants, auras and ships.
fn names(text: &str) -> impl Iterator<Item = &str> {
    let words = pattern!(r"[%@~]?[a-z0-9][a-z0-9-]*").find_iter(text);
    words
        .map(|it| it.as_str())
        .filter(|it| it.starts_with(|it: char| it.is_ascii_lowercase()))
}
