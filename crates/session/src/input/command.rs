//! The commands that this program adds to Dojo's, as they are typed: `:help`, `:vars` and the rest.

/// Each command as it is typed, and what it does.
pub(crate) const COMMANDS: &[(&str, &str)] = &[
    (
        ":help TOPIC",
        "explain a topic, or search the library for a word",
    ),
    (
        ":type EXPR",
        "give the type as a mold, and say where a name is found",
    ),
    (
        ":tree EXPR",
        "draw the value as a tree, with its axes and faces",
    ),
    (
        ":expand EXPR",
        "show what a rune stands for; `:expand all` shows every step",
    ),
    (":vars", "list the bindings with their types"),
    (":load FILE", "run a script in this subject"),
    (":save FILE", "write a script that rebuilds this subject"),
    (":sessions", "list the saved sessions"),
    (
        ":agents",
        "list the agents that run, with their subscriptions and timers",
    ),
    (
        ":trace INPUT",
        "show each card and sign that an input causes; alone, for every input",
    ),
    (":reset", "drop every binding and agent"),
    (":time EXPR", "answer an input and say how long it took"),
    (
        ":all",
        "print the whole of the last output that was cut short",
    ),
    ("|exit", "leave, as Ctrl-D does"),
];

/// A command's name, and the text after it.
pub struct Command<'a> {
    pub name: &'a str,
    pub argument: &'a str,
}

impl<'a> Command<'a> {
    pub fn read(text: &'a str) -> Option<Command<'a>> {
        let text = text.trim();
        let (name, argument) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        names().any(|known| known == name).then(|| Command {
            name,
            argument: argument.trim_start(),
        })
    }

    /// Whether `Session::answer` takes it too, so that a transcript can hold it.
    pub fn is_about_agents(&self) -> bool {
        matches!(self.name, ":agents" | ":trace")
    }

    /// How to type this command.
    pub(crate) fn usage(&self) -> String {
        let is_this = |(usage, _): &&(&str, &str)| usage.starts_with(self.name);
        let (usage, job) = COMMANDS.iter().find(is_this).unwrap_or(&COMMANDS[0]);
        format!("type `{usage}` to {job}")
    }

    /// The part of an input that may go on over several lines.
    pub fn hoon_in(text: &str) -> &str {
        match Command::read(text) {
            Some(command) => command.expression(),
            None => text,
        }
    }

    /// The Hoon that it takes, if it takes any.
    pub(crate) fn expression(&self) -> &'a str {
        match (self.name, self.argument.split_once(char::is_whitespace)) {
            (":expand", Some(("all", rest))) => rest.trim_start(),
            (":expand" | ":time" | ":trace" | ":tree" | ":type", _) => self.argument,
            _ => "",
        }
    }
}

pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    COMMANDS
        .iter()
        .filter_map(|(usage, _)| usage.split(' ').next())
}

/// For an input that failed, the command that it looks like an attempt at.
pub(crate) fn suggest(text: &str) -> Option<String> {
    let word = text
        .split_whitespace()
        .next()
        .filter(|word| word.len() < 12)?;
    let name = word.trim_start_matches([':', '|', '+', '.', '\\']);
    if word == text.trim() && (matches!(name, "exit" | "quit") || word == ":q") {
        return Some("to leave, type `|exit` or press Ctrl-D".to_owned());
    }
    let is_near = |known: &&str| {
        word.starts_with([':', '|']) && strsim::damerau_levenshtein(name, &known[1..]) <= 1
    };
    names()
        .find(is_near)
        .map(|known| format!("did you mean `{known}`? `:help` lists the commands"))
}
