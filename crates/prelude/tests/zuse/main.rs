//! The system and zuse layers, tested through Hoon.

mod behaviour;
mod vanes;
mod vectors;

use builder::Type;
use noun::Noun;

/// Runs Hoon against the library. `#` and hexadecimal digits stand for that number.
fn evaluate(text: &str) -> Result<Noun, nock::Error> {
    let mut pieces = text.split('#');
    let mut source = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let end = piece.find(|c: char| !c.is_ascii_hexdigit());
        let (digits, rest) = piece.split_at(end.unwrap_or(piece.len()));
        source += &format!("(rash '{digits}' hex){rest}");
    }
    let library = prelude::load();
    let hoon = rune::parse(&source, &rune::Options::default())
        .unwrap_or_else(|error| panic!("{text}: {}", error.message));
    let (_, formula) = builder::compile(&library.ty, &Type::noun(), &hoon)
        .unwrap_or_else(|error| panic!("{text}: {error}"));
    nock::run(library.value, &formula)
}

#[track_caller]
fn check(input: &str, expected: &str) {
    let value = |text| evaluate(text).unwrap_or_else(|error| panic!("{text}: {error:?}"));
    assert_eq!(value(input), value(expected), "{input}");
}
