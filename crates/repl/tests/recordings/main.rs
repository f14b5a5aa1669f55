//! Replays the answers of a real Dojo under history/recordings, and holds the docs to the result.

mod agreement;
#[path = "../folder/mod.rs"]
mod folder;

use std::collections::BTreeMap;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::Stdio;

use agreement::{Match, Printed, agrees};
use folder::Folder;
use serde::Deserialize;

#[derive(Deserialize)]
struct Recording {
    #[serde(default)]
    files: BTreeMap<String, String>,
    flags: Option<Vec<String>>,
    entries: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    input: String,
    #[serde(default)]
    files: BTreeMap<String, String>,
    #[serde(rename = "match")]
    how: Match,
    #[serde(flatten)]
    printed: Printed,
}

fn project() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// Each input that gets another answer, with that answer.
fn disagreements(recording: &Recording) -> Vec<String> {
    let folder = Folder::empty();
    let save = |files: &BTreeMap<String, String>| {
        for (name, text) in files {
            folder.write(&format!("desk/{name}"), text);
        }
    };
    save(&recording.files);
    let mut command = folder.command(&["--json"]);
    command.args(recording.flags.clone().unwrap_or(vec!["--strict".into()]));
    if !recording.files.is_empty() {
        command.args(["--desk", "desk"]);
    }
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut dojo = piped.spawn().unwrap();
    let mut requests = dojo.stdin.take().unwrap();
    let mut answers = BufReader::new(dojo.stdout.take().unwrap()).lines();
    let mut found = Vec::new();
    for entry in &recording.entries {
        save(&entry.files);
        writeln!(requests, "{}", serde_json::json!({"input": entry.input})).unwrap();
        let answer = answers.next().expect(&entry.input).unwrap();
        if !agrees(
            entry.how,
            &entry.printed,
            &serde_json::from_str(&answer).unwrap(),
        ) {
            let Printed { log, output, .. } = &entry.printed;
            found.push(format!(
                "> {}\nship: {log:?} {output:?}\ndojo: {answer}",
                entry.input
            ));
        }
    }
    drop(requests);
    assert!(dojo.wait().unwrap().success());
    found
}

/// The folder's row in docs/recordings.md must give the counts that its replay does.
fn replay(name: &str) {
    let (mut total, mut wrong) = (0, Vec::new());
    for file in fs::read_dir(project().join("history/recordings").join(name)).unwrap() {
        for line in fs::read_to_string(file.unwrap().path()).unwrap().lines() {
            let recording: Recording = serde_json::from_str(line).unwrap();
            total += recording.entries.len();
            wrong.extend(disagreements(&recording));
        }
    }
    let page = fs::read_to_string(project().join("docs/recordings.md")).unwrap();
    let row = page
        .lines()
        .find(|row| row.starts_with(&format!("| `{name}` |")));
    let counts = format!("| {} of {total} |", total - wrong.len());
    assert!(
        row.unwrap().replace(',', "").ends_with(&counts),
        "{name} now gives {counts}\n{}",
        wrong.join("\n\n")
    );
}

macro_rules! folders {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            replay(stringify!($name));
        }
    )*};
}

folders!(
    language, library, programs, zuse, desk, clay, repairs, reported, agents, threads
);
