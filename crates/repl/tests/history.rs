//! The transcripts under history/, and the examples of `:help`, are what `dojo` prints.

mod folder;

use std::path::Path;

use folder::Folder;

/// How many examples there are, all of which must match.
fn replay(path: &str) -> usize {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let ran = Folder::empty().dojo(&["check", "--strict", "--json", path.to_str().unwrap()]);
    let others: Vec<&str> = ran
        .out
        .lines()
        .filter(|line| !line.contains(r#""verdict":"match""#))
        .collect();
    assert!(
        ran.status == 0 && others.is_empty(),
        "{}\n{}",
        others.join("\n"),
        ran.err
    );
    ran.out.lines().count()
}

#[test]
fn history_replays() {
    assert!(replay("../../history") >= 100);
}

#[test]
fn the_examples_of_help_are_right() {
    assert!(replay("../session/src/help") >= 200);
}
