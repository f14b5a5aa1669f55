//! The commands that this program adds to Dojo's: `:help`, `:vars` and the rest.

use std::path::{Path, PathBuf};
use std::time::Instant;

use crate::answer::{Answer, Kind};
use crate::failure::Failure;
use crate::session::Session;
use crate::shell::{Flow, Shell};
use crate::sources::Origin;
use crate::{console, draw, help, journal, run, text_file};

/// Each command as it is typed, and what it does.
pub(crate) const COMMANDS: &[(&str, &str)] = &[
    (
        ":help TOPIC",
        "explain an arm (turn, put:by), a rune (|=, bartis) or `runes`",
    ),
    (":vars", "list the bindings with their types"),
    (":load FILE", "run a script in this subject"),
    (":save FILE", "write a script that rebuilds this subject"),
    (":reset", "drop every binding"),
    (":time EXPR", "answer an input and say how long it took"),
    (
        ":all",
        "print the whole of the last output that was cut short",
    ),
    ("|exit", "leave, as Ctrl-D does"),
];

/// The first line of a saved script, by which `:save` knows a file that it may replace.
const SAVED_HEADER: &str = "::  A subject saved by dojo. Rebuild it with :load, or with dojo run.";

/// A script that loads itself stops here.
const MAX_NESTED_LOADS: usize = 16;

/// A command's name, and the text after it.
pub(crate) struct Command<'a> {
    pub name: &'a str,
    pub argument: &'a str,
}

impl Command<'_> {
    pub fn read(text: &str) -> Option<Command<'_>> {
        let text = text.trim();
        let (name, argument) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
        names().any(|known| known == name).then(|| Command {
            name,
            argument: argument.trim_start(),
        })
    }

    /// The part of an input that may go on over several lines.
    pub fn hoon_in(text: &str) -> &str {
        match Command::read(text) {
            Some(Command {
                name: ":time",
                argument,
            }) => argument,
            Some(_) => "",
            None => text,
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

pub(crate) fn carry_out(shell: &mut Shell, Command { name, argument }: Command) -> Flow {
    let result = match (name, argument) {
        (":help", topic) => report(shell, |session| help::page(topic, &mut session.subject)),
        (":vars", "") => report(shell, variables),
        (":reset", "") => {
            shell.session.reset();
            shell.unsaved = true;
            Ok(Flow::Done)
        }
        (":all", "") if shell.screen.cut_output.is_empty() => {
            Err(refusal("no output has been cut short"))
        }
        (":all", "") => {
            shell.screen.say(&shell.screen.cut_output);
            Ok(Flow::Done)
        }
        ("|exit", "") => Ok(Flow::Leave),
        (":load", file) if !file.is_empty() => load(shell, &expand_home(file)),
        (":save", file) if !file.is_empty() => save(shell, &expand_home(file)),
        (":time", input) if !input.is_empty() => Ok(time(shell, input)),
        _ => {
            let (usage, job) = COMMANDS
                .iter()
                .find(|(usage, _)| usage.starts_with(name))
                .unwrap_or(&COMMANDS[0]);
            Err(refusal(format!("type `{usage}` to {job}")))
        }
    };
    result.unwrap_or_else(|failure| {
        shell.show(Answer {
            error: Some(failure.problem()),
            ..Answer::default()
        })
    })
}

fn refusal(message: impl Into<String>) -> Failure {
    Failure::new(Kind::Request, message)
}

fn report(
    shell: &mut Shell,
    write: impl FnOnce(&mut Session) -> Result<Vec<String>, Failure>,
) -> Result<Flow, Failure> {
    let lines = shell.session.guarded(write).0?;
    let lines: Vec<String> = lines.iter().map(|line| draw::wrap(line, 0)).collect();
    shell.screen.say(&lines);
    Ok(Flow::Done)
}

fn variables(session: &mut Session) -> Result<Vec<String>, Failure> {
    let bindings = session.subject.bindings();
    let Some(column) = bindings.keys().map(|name| name.len()).max() else {
        return Ok(vec![
            "Nothing is bound. `=name value` binds a name.".to_owned(),
        ]);
    };
    let room = session.settings.width.saturating_sub(column + 2).max(20);
    let line = |(name, vase): (&&str, &&builder::Vase)| {
        let ty = help::describe(&vase.ty);
        match ty.char_indices().nth(room - 1) {
            Some((end, _)) => format!("{name:column$}  {}…", &ty[..end]),
            None => format!("{name:column$}  {ty}"),
        }
    };
    Ok(bindings.iter().map(line).collect())
}

/// A path as typed, where no shell has replaced `~/` or taken off quotes.
fn expand_home(file: &str) -> PathBuf {
    let file = file.trim_matches(['"', '\'']);
    match (file.strip_prefix("~/"), directories::BaseDirs::new()) {
        (Some(rest), Some(folders)) => folders.home_dir().join(rest),
        _ => PathBuf::from(file),
    }
}

fn load(shell: &mut Shell, path: &Path) -> Result<Flow, Failure> {
    if shell.loading == MAX_NESTED_LOADS {
        let message = format!("scripts load each other past the depth limit of {MAX_NESTED_LOADS}");
        return Err(Failure::new(Kind::Limit, message));
    }
    let text = text_file::read(path).map_err(refusal)?;
    shell.loading += 1;
    let flow = run::file(shell, path, &text, false);
    shell.loading -= 1;
    Ok(flow)
}

fn save(shell: &mut Shell, path: &Path) -> Result<Flow, Failure> {
    let name = path.display();
    if path.exists()
        && !text_file::read(path)
            .is_ok_and(|text| text.is_empty() || text.starts_with(SAVED_HEADER))
    {
        return Err(
            refusal(format!("{name} exists, and :save did not write it"))
                .hint("pick another name, or remove that file first"),
        );
    }
    let entries = journal::needed(shell.session.journal.as_deref().unwrap_or_default());
    let script = entries
        .iter()
        .fold(format!("{SAVED_HEADER}\n"), |script, entry| {
            script + &entry.script() + "\n"
        });
    text_file::write_atomically(path, script.as_bytes())
        .map_err(|error| refusal(format!("cannot write {name}: {error}")))?;
    let count = shell.session.subject.bindings().len();
    console::err(draw::note(&format!(
        "saved {count} binding{} to {name}",
        if count == 1 { "" } else { "s" }
    )));
    Ok(Flow::Done)
}

fn time(shell: &mut Shell, input: &str) -> Flow {
    let started = Instant::now();
    let answer = shell.session.answer_from(input, Origin::default());
    let elapsed = started.elapsed();
    let flow = shell.show(answer);
    console::err(format!("took {elapsed:.2?}"));
    flow
}
