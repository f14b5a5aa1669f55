//! Saved sessions.
#![cfg(target_os = "linux")]

mod folder;

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::{Duration, SystemTime};

use folder::{Folder, Ran};

const FILE: &str = "dojo/sessions/work.json";

fn work(home: &Folder, script: &str) -> Ran {
    home.piped(&["--session", "work"], script)
}

fn saved_inputs(home: &Folder) -> Vec<String> {
    let saved: serde_json::Value =
        serde_json::from_slice(&fs::read(home.path().join(FILE)).unwrap()).unwrap();
    saved["entries"]
        .as_array()
        .unwrap()
        .iter()
        .map(|entry| entry["input"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn values_come_back_the_same() {
    let home = Folder::with(&[("gen/seed.hoon", "|=(n=@ +(n))")]);
    let look = "[a (f 1) stamp seeded (mug f)]";
    let before = work(
        &home,
        &format!("=a 1\n=f |=(n=@ (add n a))\n=a 50\n=stamp [now eny]\n=seeded +seed 1\n{look}"),
    );
    assert!(before.out.starts_with("[ 50\n  2\n"), "{before:?}");
    home.write("gen/seed.hoon", "|=(n=@ 99)");
    assert_eq!(work(&home, look).out, before.out);
    assert_eq!(home.piped(&["--continue"], look).out, before.out);
    assert_eq!(work(&home, "+seed 1").out, "99\n");
}

#[test]
fn only_what_the_subject_rests_on_is_kept() {
    let home = Folder::empty();
    work(&home, "=a 1\n=a 2\n=b +(a)\n=a\n=c 3\n=c");
    assert_eq!(saved_inputs(&home), ["=a 2", "=b +(a)", "=a"]);
    assert_eq!(work(&home, "b\na").out, "3\n");
    work(&home, ":reset");
    assert_eq!(saved_inputs(&home), [""; 0]);
}

#[test]
fn a_file_of_the_first_format_opens() {
    let entry = r#"{"name": "a", "input": "=a [our now]", "our": "~nec", "now": "~2025.1.1", "eny": "0v0"}"#;
    let home = Folder::with(&[(FILE, format!(r#"{{"version": 1, "entries": [{entry}]}}"#))]);
    assert_eq!(work(&home, "a").out, "[~nec ~2025.1.1]\n");
}

#[test]
fn a_damaged_or_later_file_is_reported_and_left() {
    let cases = [
        ("", "damaged"),
        (r#"{"version": 1, "entries": [{"na"#, "damaged"),
        (
            r#"{"version": 1, "entries": [{"name": "a", "input": "=a 1", "our": "", "now": "", "eny": ""}]}"#,
            "damaged",
        ),
        (r#"{"version": 3, "rows": 5}"#, "a later dojo"),
    ];
    for (content, complaint) in cases {
        let home = Folder::with(&[(FILE, content)]);
        let ran = work(&home, "=a 1");
        assert!(ran.status == 2 && ran.err.contains(complaint), "{ran:?}");
        assert_eq!(fs::read_to_string(home.path().join(FILE)).unwrap(), content);
    }
}

#[test]
fn an_entry_that_no_longer_runs_stays_in_the_file() {
    let home = Folder::empty();
    work(&home, "=a (dec 5)\n=b 2");
    home.write(
        FILE,
        fs::read_to_string(home.path().join(FILE))
            .unwrap()
            .replace("dec", "gone"),
    );
    let ran = work(&home, "=c +(b)\nc");
    assert!(
        ran.out == "3\n" && ran.err.contains("`a` no longer runs"),
        "{ran:?}"
    );
    assert_eq!(saved_inputs(&home), ["=a (gone 5)", "=b 2", "=c +(b)"]);
}

#[test]
fn a_session_that_cannot_be_saved_says_so() {
    let ran = work(
        &Folder::with(&[("dojo", "a file, not a folder")]),
        "=a 1\na",
    );
    assert!(
        ran.status == 2 && ran.out == "1\n" && ran.err.contains("cannot save the session"),
        "{ran:?}"
    );
}

#[test]
fn what_an_earlier_release_saved_opens_with_its_long_name_and_its_replies() {
    let login = r#"/-  *sole\n/+  *generators\n:-  %ask\n|=  *\n^-  (sole-result (cask @))\n(prompt [| %a \"?\"] |=(a=tape (produce noun+(lent a))))"#;
    let entry = format!(
        r#"{{"name": "a", "input": "=a +login", "our": "~zod", "now": "~2025.1.1", "eny": "0v0",
        "replies": ["abc"], "files": {{"gen/login.hoon": "{login}"}}}}"#
    );
    let (home, name) = (Folder::empty(), "n".repeat(100) + "-2");
    let saved = format!(r#"{{"version": 1, "entries": [{entry}]}}"#);
    home.write(&format!("dojo/sessions/{name}.json"), saved);
    home.write("dojo/sessions/last", &name);
    assert_eq!(home.piped(&["--continue"], "=b 1\na").out, "q=3\n");
    assert_eq!(home.piped(&["--session", &name], "[a b]").out, "[q=3 1]\n");
}

#[test]
fn killed_saves_leave_no_files_for_long() {
    let home = Folder::with(&[
        ("dojo/sessions/.tmpAb3dEf", ""),
        ("dojo/sessions/notes", ""),
    ]);
    let requests = "{\"input\": \"=a eny\"}\n".repeat(2_000);
    home.write("requests", requests);
    for answers in 1..8 {
        let mut command = home.command(&["--session", "work", "--json"]);
        let command = command.stdin(fs::File::open(home.path().join("requests")).unwrap());
        let mut dojo = command.stdout(Stdio::piped()).spawn().unwrap();
        let mut lines = BufReader::new(dojo.stdout.take().unwrap()).lines();
        lines.nth(answers).unwrap().unwrap();
        dojo.kill().unwrap();
        dojo.wait().unwrap();
    }
    assert_eq!(work(&home, "=b (met 9 a)\nb").out, "1\n");
    let files = fs::read_dir(home.path().join("dojo/sessions")).unwrap();
    let mut names: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
    names.sort();
    assert_eq!(names, ["last", "notes", "work.json", "work.lock"]);
}

#[test]
fn the_saved_sessions_are_listed() {
    let home = Folder::empty();
    assert!(home.piped(&[], ":sessions").out.starts_with("No session"));
    work(&home, "=b 1\n=a 2\n=c 3\n=c");
    home.write("dojo/sessions/broken.json", "{");
    let broken = fs::File::open(home.path().join("dojo/sessions/broken.json")).unwrap();
    let long_ago = SystemTime::now() - Duration::from_secs(200_000);
    broken.set_modified(long_ago).unwrap();
    let listed = work(&home, ":sessions").out;
    let rows: Vec<&str> = listed.lines().collect();
    assert!(
        rows[0].starts_with("* work  ") && rows[0].ends_with("  a b"),
        "{listed}"
    );
    assert_eq!(rows[1], "  broken  2 days ago      (cannot be opened)");
}
