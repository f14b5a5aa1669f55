//! Whether an answer agrees with a ship's. docs/recordings.md says what each kind of match asks.

use std::sync::LazyLock;

use regex_lite::Regex;
use serde::Deserialize;

#[derive(Deserialize)]
pub struct Printed {
    pub ok: bool,
    pub output: Vec<String>,
    #[serde(default)]
    pub log: Vec<String>,
    error: Option<Error>,
}

#[derive(Deserialize)]
struct Error {
    kind: String,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Match {
    Exact,
    Cores,
    Branch,
    Ship,
    Trace,
    Outcome,
    Syntax,
    Fails,
    Survives,
}

fn pattern(source: &str) -> Regex {
    Regex::new(source).unwrap()
}

static CORE: LazyLock<Regex> = LazyLock::new(|| pattern(r"<\s*\d+[.|&?][a-z]{3}"));
static MOMENT: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"~\d{4}\.\d+\.\d+\.\.\d\d\.\d\d\.\d\d(\.\.[0-9a-f.]+[0-9a-f])?"));
static KERNEL_LINE: LazyLock<Regex> = LazyLock::new(|| {
    let parts = "gall|clay|kiln|drum|spider|arvo|ford|eyre|behn|khan|ames|dill|dojo|crud";
    pattern(&format!(
        r"\A\s*(>+ +)?(({parts})\b.*:|/\S+:+<?\[|\[~\.gen |[-+:] /~)"
    ))
});

pub fn agrees(how: Match, ship: &Printed, ours: &Printed) -> bool {
    let kind = ours.error.as_ref().map(|error| error.kind.as_str());
    let same = |reduce: fn(&[String]) -> Vec<String>| {
        reduce(&ship.output) == reduce(&ours.output) && reduce(&ship.log) == reduce(&ours.log)
    };
    let same_output = || masked(&ship.output) == masked(&ours.output);
    match how {
        Match::Survives => true,
        _ if ship.ok != ours.ok => false,
        Match::Fails => kind.is_some(),
        Match::Syntax => kind == Some("syntax"),
        _ if !matches!(kind, None | Some("compile" | "crash" | "desk")) => false,
        Match::Outcome => true,
        Match::Exact => same(trimmed),
        Match::Cores => same(without_cores),
        Match::Branch => same(without_branches),
        Match::Ship => same_output() && without_kernel(&ship.log) == without_kernel(&ours.log),
        Match::Trace if ship.ok => same_output() && among(&ship.log, &ours.log),
        Match::Trace => {
            let printed = [&ours.log[..], &ours.output].concat();
            among(&ship.log, &printed) && among(&ship.output, &printed)
        }
    }
}

fn trimmed(lines: &[String]) -> Vec<String> {
    lines.iter().map(|line| line.trim_end().into()).collect()
}

fn masked(lines: &[String]) -> Vec<String> {
    let filled = lines.iter().filter(|line| !line.trim().is_empty());
    filled
        .map(|line| MOMENT.replace_all(line.trim_end(), "~NOW").into())
        .collect()
}

fn without_kernel(lines: &[String]) -> Vec<String> {
    let mut lines = masked(lines);
    lines.retain(|line| !KERNEL_LINE.is_match(line));
    lines
}

fn among(wanted: &[String], printed: &[String]) -> bool {
    let mut rest = masked(printed).into_iter();
    masked(wanted)
        .iter()
        .all(|line| rest.any(|it| it.trim() == line.trim()))
}

fn without_cores(lines: &[String]) -> Vec<String> {
    let mut text = lines.join("\n");
    while let Some(start) = CORE.find(&text).map(|found| found.start()) {
        let mut depth = 0;
        let end = text[start..].find(|c| {
            depth += i32::from(c == '<') - i32::from(c == '>');
            depth == 0
        });
        text.replace_range(
            start..end.map_or(text.len(), |end| start + end + 1),
            "<core>",
        );
    }
    vec![text.replace(|c: char| c.is_whitespace() || c == '=', "")]
}

fn without_branches(lines: &[String]) -> Vec<String> {
    let mut in_type = false;
    let keep = |line: String| {
        let label = ["-need", "-have"]
            .into_iter()
            .find(|it| line.starts_with(it));
        if line.starts_with(|c: char| c.is_ascii_lowercase() || c == '-') {
            in_type = label.is_some();
        }
        label.map(String::from).or((!in_type).then_some(line))
    };
    trimmed(lines).into_iter().filter_map(keep).collect()
}
