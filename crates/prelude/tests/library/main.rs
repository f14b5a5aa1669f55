//! The core of the standard library, tested through expressions and what they print.

mod atoms;
mod compiler;
mod containers;
mod floats;
mod lists;
mod manual;
mod numbers;
mod parsers;
mod text;

use builder::Type;
use pretty::Tank;

/// What an expression prints on one line. A failure prints `!` and then its trace.
fn answer(input: &str) -> String {
    let library = prelude::load();
    let hoon = rune::parse(input, &rune::Options::default()).expect(input);
    let tanks = match builder::compile(&library.ty, &Type::noun(), &hoon) {
        Err(error) => failure(pretty::error_tanks(&error).unwrap()),
        Ok((ty, formula)) => match nock::run(library.value, &formula) {
            Ok(value) => vec![pretty::value(&ty, &value).expect(input)],
            Err(nock::Error::Crash(crash)) => failure(prelude::trace_tanks(&crash).unwrap()),
            Err(other) => panic!("{input}: {other}"),
        },
    };
    let lines: Vec<_> = tanks
        .iter()
        .map(|tank| pretty::flat(tank).unwrap())
        .collect();
    lines.join(" ")
}

fn failure(trace: Vec<Tank>) -> Vec<Tank> {
    [vec![Tank::leaf("!")], trace].concat()
}

/// Checks each line of the form `input  ==>  answer`.
#[track_caller]
fn check(cases: &str) {
    let lines = cases.lines().map(str::trim).filter(|line| !line.is_empty());
    let wrong: Vec<_> = lines
        .map(|line| line.split_once("  ==>  ").expect(line))
        .map(|(input, expected)| (input, expected, answer(input)))
        .filter(|(_, expected, actual)| expected != actual)
        .map(|(input, expected, actual)| {
            format!("{input}\n  expected {expected}\n  got      {actual}")
        })
        .collect();
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}
