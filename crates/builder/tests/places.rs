//! Where the errors of a file lie: all of them, and in its newest text.

use builder::{Error, Type};
use rune::ast::Hoon;

fn parse(text: &str, source: u32) -> Hoon {
    let options = rune::Options {
        source,
        debug: true,
        ..Default::default()
    };
    rune::parse(text, &options).expect(text)
}

fn subject() -> Type {
    Type::constant("n", 0u64)
}

fn blamed<'a>(error: &Error, text: &'a str) -> &'a str {
    let span = error.places()[0].hoon.span();
    &text[span.start as usize..span.end as usize]
}

#[track_caller]
fn faults(text: &str, expected: &[&str]) {
    let errors = builder::failing_arms(&subject(), &parse(text, 1));
    let found: Vec<_> = errors.iter().map(|error| blamed(error, text)).collect();
    assert_eq!(found, expected, "{text}");
}

#[test]
fn every_arm_that_fails_is_listed_in_the_order_of_the_text() {
    faults("|%  ++  a  1  --", &[]);
    faults(
        "|%  ++  a  one  ++  b  2  ++  c  ^-(@ [1 2])  +$  d  [@ four]  --",
        &["one", "[1 2]", "four"],
    );
    faults(
        "=>  |%  ++  a  one  --  |%  ++  b  |%  ++  c  two  ++  d  three  --  --",
        &["one", "two", "three"],
    );
    faults(
        "=>  |%  ++  a  one  --  =/  b  two  |%  ++  c  three  --",
        &["one", "two"],
    );
}

#[test]
fn an_arm_that_only_uses_a_faulty_one_is_not_listed() {
    faults(
        "|%  ++  a  +(b)  ++  b  one  ++  c  ^-(@ a)  ++  d  +(b)  --",
        &["one"],
    );
    faults(
        "|%  +$  a  [@ one]  ++  b  |=(c=a -.c)  ++  d  ^~((b 1 2))  --",
        &["one"],
    );
    faults(
        "|%  ++  a  |*(b=* one)  ++  c  (a 1)  ++  d  (a 2)  --",
        &["one"],
    );
    faults("^+  |%  ++  a  1  --  |%  ++  a  [1 2]  --", &["[1 2]"]);
}

#[test]
fn a_wet_arm_fails_for_each_call_that_does_not_suit_it() {
    faults(
        "|%  ++  a  |*(b=@ +(b))  ++  c  (a [~ ~])  ++  d  (a 1)  ++  e  (a [~ ~])  --",
        &["b", "b"],
    );
}

#[test]
fn a_listed_error_is_the_one_that_compiling_gives() {
    let hoon = parse("=/  a  1  |%  ++  b  |=(c=@ [a nope])  --", 1);
    let alone = builder::compile(&subject(), &Type::noun(), &hoon).unwrap_err();
    let listed = &builder::failing_arms(&subject(), &hoon)[0];
    assert_eq!(listed.to_string(), alone.to_string());
    assert_eq!(listed.places().len(), alone.places().len());
}

#[test]
fn an_error_in_a_wet_arm_points_into_the_newest_text() {
    let versions = [
        "::\n|%  ++  a  |*(b=@ +(b))  --",
        "::  longer\n|%  ++  a  |*(b=@ +(b))  --",
    ];
    for (source, version) in [(11, 0), (12, 1), (13, 0), (11, 0)] {
        let text = versions[version];
        let (core, _) = builder::compile(&subject(), &Type::noun(), &parse(text, source)).unwrap();
        let error = builder::compile(&core, &Type::noun(), &parse("(a [~ ~])", 20)).unwrap_err();
        assert_eq!(error.places()[0].hoon.span().source, source);
        assert_eq!(blamed(&error, text), "b");
    }
}
