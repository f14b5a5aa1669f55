//! `:help`: the overview, and a page for each rune, library arm and binding.

mod markdown;
pub(crate) mod names;
mod rune_pages;

use builder::Type;
use engine::{Failure, Kind};
use pretty::sketch;

use crate::input::command::COMMANDS;
use crate::subject::Subject;
use markdown::{sections, unfenced};
pub(crate) use rune_pages::{Rune, runes};

/// Sections of `## wing` and a transcript.
const ARM_EXAMPLES: &str = include_str!("arms.md");

const OVERVIEW: &str = "\
Type Hoon to see its value. An unfinished input goes on at the next line.

  =name EXPR    bind a name; =name alone unbinds it
  ? EXPR        show the type too; ?? shows it raw, and ??? shows the syntax
  +name ARGS    run a generator from the desk
  /+  name      import lib/name.hoon from the desk, as name:lib
";

const KEYS: &str = "\
Tab completes. Ctrl-C stops what is running or drops what is typed. Alt-Enter
adds a line, and Ctrl-R searches history. Paste a transcript to run and check it.";

/// How many arms a search lists.
const MAX_MATCHES: usize = 12;

/// Everything that `:help` has a page for, by name.
pub(crate) fn topics() -> Vec<String> {
    let names = prelude::names()
        .chain(runes().map(|rune| rune.name))
        .chain(["runes"]);
    names.map(str::to_owned).collect()
}

pub(crate) fn page(topic: &str, subject: &mut Subject) -> Result<Vec<String>, Failure> {
    let rune = runes().find(|rune| rune.symbol == topic || rune.name == topic);
    let wing = topic.trim_start_matches(['+', '$']).trim_start();
    let text = match rune {
        _ if topic.is_empty() => overview(),
        _ if topic == "runes" => runes()
            .map(|rune| format!("{}  {}  {}\n", rune.symbol, rune.name, rune.summary))
            .collect(),
        Some(rune) => format!(
            "{}  {}: {}\n\n{}",
            rune.symbol, rune.name, rune.summary, rune.body
        ),
        None => match (
            subject.get(wing),
            prelude::arms().rfind(|arm| arm.wing == wing),
        ) {
            (Some(cage), _) => {
                format!("{wing}: your binding, of type {}", describe(&cage.vase.ty))
            }
            (None, Some(arm)) => arm_page(arm, &subject.library.ty),
            (None, None) => search(topic)?,
        },
    };
    Ok(text.trim_end().lines().map(str::to_owned).collect())
}

/// A type on one line, with a gate as what it takes and gives.
pub(crate) fn describe(ty: &Type) -> String {
    match (names::sample(ty), names::coil(ty)) {
        (Some(sample), _) => format!("gate {} -> {}", sketch(&sample), product(ty)),
        (None, Some(coil)) => format!("core with {}", names::arms(&coil).join(", ")),
        (None, None) => sketch(ty),
    }
}

fn overview() -> String {
    let commands: String = COMMANDS
        .iter()
        .map(|(usage, job)| format!("  {usage:12}  {job}\n"))
        .collect();
    format!("{OVERVIEW}\n{commands}\n{KEYS}")
}

/// The sample and product are as the library's source writes them, which reads better than a type.
fn arm_page(arm: prelude::Arm, library: &Type) -> String {
    let prelude::Arm { wing, help, .. } = arm;
    let ty = names::type_of(library, wing);
    let mut page = format!("{wing}: {help}\n");
    if !arm.sample.is_empty() {
        page += &format!("  sample   {}\n", arm.sample);
    }
    match ty
        .as_ref()
        .map(|ty| (ty, names::sample(ty), names::coil(ty)))
    {
        _ if !arm.product.is_empty() => page += &format!("  product  {}\n", arm.product),
        Some((gate, Some(_), _)) => page += &format!("  product  {}\n", product(gate)),
        Some((_, None, Some(coil))) => {
            page += &format!("  arms     {}\n", names::arms(&coil).join(" "))
        }
        Some((ty, None, None)) => page += &format!("  product  {}\n", sketch(ty)),
        None => {}
    }
    let example = sections(ARM_EXAMPLES).find(|(title, _)| *title == wing);
    page + "\n" + &example.map(|(_, body)| unfenced(body)).unwrap_or_default()
}

fn product(gate: &Type) -> String {
    let is_dry = names::coil(gate).is_some_and(|coil| !coil.wet);
    match names::type_of(gate, "$").filter(|_| is_dry) {
        Some(product) => sketch(&product),
        None => "a type that follows from the argument's".to_owned(),
    }
}

/// The arms of that name inside cores, or else those whose help has the word.
fn search(topic: &str) -> Result<String, Failure> {
    let word = topic.to_lowercase();
    let mut arms: Vec<_> = prelude::arms()
        .filter(|arm| arm.wing.split(':').next() == Some(topic))
        .collect();
    if arms.is_empty() {
        arms = prelude::arms()
            .filter(|arm| arm.help.to_lowercase().contains(&word))
            .collect();
    }
    let Some(column) = arms
        .iter()
        .take(MAX_MATCHES)
        .map(|arm| arm.wing.len())
        .max()
    else {
        let failure = Failure::new(Kind::Request, format!("there is no help on `{topic}`"));
        return Err(failure
            .hint("give an arm (turn, put:by), a rune (|=, bartis), or a word to search for"));
    };
    let rows: String = arms
        .iter()
        .take(MAX_MATCHES)
        .map(|arm| format!("  {:column$}  {}\n", arm.wing, arm.help))
        .collect();
    let more = if arms.len() > MAX_MATCHES {
        format!("  and {} more\n", arms.len() - MAX_MATCHES)
    } else {
        String::new()
    };
    Ok(format!("Arms that match `{topic}`:\n{rows}{more}"))
}
