//! `:help`, and what an editor asks of it: pages, comments, and types as molds.

mod comments;
pub(crate) mod library;
mod markdown;
mod molds;
pub(crate) mod names;
mod own;
mod pages;

use builder::Type;
use desk::Desk;
use engine::{Failure, Kind, vase};

use crate::input::command::COMMANDS;
use crate::subject::Subject;
pub use comments::{comment_at, file_comment};
pub use library::arm_page;
pub(crate) use molds::describe;
pub use molds::mold_of;
pub use names::{arms_of, sample_of, within as names_within};
pub(crate) use pages::lists;
pub use pages::{Rune, runes};

const OVERVIEW: &str = "\
Type Hoon to see its value. An unfinished input goes on at the next line.

  =name EXPR    bind a name; =name alone unbinds it
  ? EXPR        show the type too; ?? shows it raw, and ??? shows the syntax
  +name ARGS    run a generator from the desk
  /+  name      import lib/name.hoon from the desk, as name:lib
";

const TOPICS: &str = "\
A topic is an arm (turn, put:by), a rune (|=, bartis), a form (~[1 2]), an aura
(@ux), an error (nest-fail), or a name, library or +generator of yours. There
are lists of `runes`, `irregular`, `auras` and `errors`.";

const KEYS: &str = "\
Tab completes. Ctrl-C stops what is running or drops what is typed. Alt-Enter
adds a line, and Ctrl-R searches history. Paste a transcript to run and check it.";

/// Everything built in that `:help` has a page for, by name.
pub(crate) fn topics() -> impl Iterator<Item = &'static str> {
    library::wings().chain(pages::topics())
}

/// `whole` is the type of the subject.
pub(crate) fn page(
    topic: &str,
    whole: &Type,
    subject: &Subject,
    desk: &mut Desk,
) -> Result<Vec<String>, Failure> {
    let text = match topic.strip_prefix('+') {
        _ if topic.is_empty() => overview(),
        Some(name) if desk.generators().iter().any(|it| it == name) => {
            own::generator(name, &desk.generator(&name.split('/').collect::<Vec<_>>())?)
        }
        _ => look_up(topic, whole, subject, desk)?.ok_or_else(|| {
            Failure::new(Kind::Request, format!("there is no help on `{topic}`"))
                .hint("give an arm (turn, put:by), a rune (|=, bartis), or a word to search for")
        })?,
    };
    Ok(text.trim_end().lines().map(str::to_owned).collect())
}

fn look_up(
    topic: &str,
    whole: &Type,
    subject: &Subject,
    desk: &Desk,
) -> Result<Option<String>, Failure> {
    let wing = topic.trim_start_matches(['+', '$']).trim_start();
    let built_in = || pages::named(topic).or_else(|| arm_page(wing));
    if !wing.split([':', '.']).all(is_name) {
        return Ok(built_in()
            .or_else(|| pages::covering(topic))
            .or_else(|| library::search(topic)));
    }
    let last = wing.rsplit([':', '.']).next().unwrap_or_default();
    let bound = subject
        .get(last)
        .and_then(|_| own::page(wing, whole, "your binding"));
    match bound
        .or_else(built_in)
        .or_else(|| in_bindings(wing, last, whole, subject))
    {
        None => Ok(in_desk(wing, last, desk)?.or_else(|| library::search(wing))),
        page => Ok(page),
    }
}

fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_lowercase())
        && text.bytes().all(engine::lexer::is_name_byte)
}

/// A name of a bound core or tuple, or of a library that is imported under a face.
fn in_bindings(wing: &str, last: &str, whole: &Type, subject: &Subject) -> Option<String> {
    let mut holders = names::bound(subject).into_iter();
    let (holder, _) = holders.find(|(_, ty)| names::own(ty).iter().any(|it| it == last))?;
    own::page(&format!("{wing}:{holder}"), whole, "")
}

/// A library of the desk, or an arm of one, whether or not it is imported.
fn in_desk(wing: &str, name: &str, desk: &Desk) -> Result<Option<String>, Failure> {
    let Some(path) = desk.find("lib", name)?.or(desk.find("sur", name)?) else {
        return Ok(None);
    };
    let built = desk.file(&path.parts()[..path.parts().len() - 1])?;
    Ok(own::page(
        wing,
        &vase::with_face(name, built).ty,
        "a library",
    ))
}

fn overview() -> String {
    let row = |(usage, job): &(&str, &str)| format!("  {usage:12}  {job}\n");
    let commands: String = COMMANDS.iter().map(row).collect();
    format!("{OVERVIEW}\n{commands}\n{TOPICS}\n\n{KEYS}")
}
