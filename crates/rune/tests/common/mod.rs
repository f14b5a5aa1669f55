//! Shows syntax trees as text that a test can state.

use noun::Noun;
use rune::Options;

/// Tails are flattened. An atom is shown as its text if it has one, or else as a number.
pub fn show(mut noun: &Noun) -> String {
    let mut items = Vec::new();
    while let Some((head, tail)) = noun.as_cell() {
        items.push(show(head));
        noun = tail;
    }
    let atom = noun.as_atom().expect("the last tail is an atom");
    let bytes = atom.to_bytes();
    let is_text = bytes.iter().any(|byte| *byte != b'\n')
        && bytes.iter().all(|byte| matches!(byte, b' '..=b'~' | b'\n'));
    let last = if is_text {
        atom.text()
    } else {
        atom.to_ubig().to_string()
    };
    if items.is_empty() {
        last
    } else {
        format!("[{} {last}]", items.join(" "))
    }
}

#[track_caller]
pub fn tree(source: &str) -> String {
    let hoon = rune::parse(source, &Options::default());
    show(
        hoon.unwrap_or_else(|error| panic!("{source}: {error}"))
            .noun(),
    )
}
