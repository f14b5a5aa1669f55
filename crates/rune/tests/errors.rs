//! What is not Hoon: where it fails, whether it could go on, and what the hint says.

use noun::limits::{self, Stop};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rune::{Options, SyntaxError};

#[track_caller]
fn error(source: &str) -> SyntaxError {
    rune::parse(source, &Options::default()).expect_err(source)
}

#[test]
fn the_place_is_the_furthest_reached() {
    let cases = [
        ("", 1, 1),
        (" a", 1, 2),
        ("a ", 1, 3),
        ("(a b", 1, 5),
        (":-\n  a\n [b  c]", 3, 5),
        ("|=(a=@ a b)", 1, 12),
        (":-  '''\n a\n'''", 1, 8),
    ];
    for (source, line, column) in cases {
        let error = error(source);
        assert_eq!((error.line, error.column), (line, column), "{source}");
    }
}

#[test]
fn only_tall_form_and_blocks_can_go_on() {
    let unfinished = [
        ":-  1",
        ":-  1\n",
        "|%\n++  a  1\n",
        ":~  1  ::  c\n",
        "'''\nab\n",
        "\"\"\"\n",
        ";div\n  text\n",
        "\"a\".\n",
        "1.\n",
    ];
    for source in unfinished {
        assert!(error(source).unfinished, "{source}");
    }
    for source in [
        "(add 1", "(add 1\n", "'ab", "\"ab\n", ":- 1\n", "1 2", "[1 :-",
    ] {
        assert!(!error(source).unfinished, "{source}");
    }
}

#[test]
fn a_message_says_what_was_expected() {
    let cases = [
        (
            "(add 1",
            "expected one space or `)`, but found the end of the input",
        ),
        (
            "?: a b c",
            "expected a gap (two spaces or a line break), but found one space",
        ),
        ("|=(5 a)", "expected a mold, but found `5`"),
        ("[1\t2]", "expected one space or `]`, but found a tab"),
        ("(add 12345 1)", "`12345` is not a valid number"),
    ];
    for (source, message) in cases {
        assert_eq!(error(source).message, message);
    }
    assert_eq!(
        (
            error("(add 12345 1)").span.start,
            error("(add 12345 1)").span.end
        ),
        (5, 10)
    );
}

#[test]
fn a_hint_names_the_likely_cause() {
    let cases = [
        ("1234567", "`1.234.567`"),
        ("0xDEADBEEF", "`0xdead.beef`"),
        ("3.14", "`.3.14`"),
        ("~zad", "no ship's name"),
        ("~0-.1.1", "no year 0"),
        ("fooBar", "`foo-bar`"),
        ("foo_bar", "`foo-bar`"),
        ("|= a=@ a", "two spaces or a line break"),
        ("(add  1 2)", "exactly one space"),
        ("(add 1 2 )", "space before the `)`"),
        ("[1, 2]", "without a comma"),
        ("add(1, 2)", "`(gate a b)`"),
        ("1 + 2", "no infix operators"),
        ("(add 1 2);", "does not end with a semicolon"),
        ("items[0]", "`(snag 0 items)`"),
        ("(add 1 2]", "closed by `)`"),
        ("[1 2\n3]", "on the same line"),
        ("(add 1 2))", "nothing is open"),
        (
            ":~\n1\n2",
            "`:~` on line 1 takes one or more children, and ends with `==`",
        ),
        ("|%  ++  a  1", "ends with `--`"),
        ("|%  ++  a  :~  1  --", "`:~` needs a `==`"),
        ("?:  a  b  c  ==", "takes none"),
        ("?:(a b)", "three children"),
        ("|=(a=@ a b)", "two children"),
        ("~(put by)", "three parts"),
        ("(f ?:  a  b  c)", "tall form cannot stand inside wide form"),
        ("|%(++(a 1))", "no wide form"),
        ("|&  a  b", "no rune `|&`"),
        ("'open", "never closed"),
        (r#""a\n""#, r"`\0a`"),
        ("\"a{\"", r"`\{`"),
        ("5=6", "to compare"),
        ("$(a 1 b 2)", "comma and a space"),
        ("“a”", "curly quote"),
    ];
    for (source, part) in cases {
        let hint = error(source).hint.unwrap_or_default();
        assert!(hint.contains(part), "{source}: {hint}");
    }
}

#[test]
fn deep_nesting_parses() {
    let source = format!("{}1{}", "[".repeat(50_000), "]".repeat(50_000));
    assert_eq!(
        rune::parse(&source, &Options::default())
            .unwrap()
            .span()
            .end,
        100_001
    );
}

/// Each of these forms has two readings, so that a parser without a memo would never finish.
#[test]
fn backtracking_reads_nothing_twice() {
    for (open, close) in [
        ("`(a ", ")"),
        ("=(a ", ")"),
        ("|=(* ", ")"),
        ("?~(", " a b)"),
        ("~[", "]"),
        (";a:(+", ")"),
        ("\"{", "}\""),
    ] {
        let start = format!("{}a", open.repeat(200));
        assert!(
            rune::parse(start.clone() + &close.repeat(200), &Options::default()).is_ok(),
            "{open}"
        );
        assert_eq!(error(&start).offset, start.len(), "{open}");
    }
    assert!(error(&".+\n::    note\n".repeat(200)).unfinished);
}

#[test]
fn an_interrupt_is_no_syntax_error() {
    limits::handle().raise(Stop::Interrupted);
    let error = error("(add 1 2)");
    limits::handle().clear();
    assert_eq!(error.stop, Some(Stop::Interrupted));
}

#[test]
fn a_place_too_far_along_a_list_meets_the_limit_on_size() {
    for source in ["&222222222", "|222222222"] {
        assert_eq!(error(source).stop, Some(Stop::Size));
    }
    assert!(rune::parse("&1000000", &Options::default()).is_ok());
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(136), cases: 2000, ..ProptestConfig::default() })]

    #[test]
    fn an_error_points_into_its_text(source in r#"([ -/:-@\[-`{-~]|  |\n|[ab01A]|é|\u{a0}|“|;>\n|'''|\|%\(|\+\+){0,14}"#) {
        if let Err(error) = rune::parse(&source, &Options::default()) {
            prop_assert!(error.offset <= source.len());
            prop_assert!(source.get(error.span.start as usize..error.span.end as usize).is_some());
            prop_assert!(!error.message.is_empty() && !error.message.starts_with(char::is_uppercase));
        }
    }
}

#[test]
fn a_parser_tells_which_rune_was_left_open() {
    let options = Options::default();
    let parser = rune::Parser::new(b"=>  1\n:~  2\n", &options);
    assert!(parser.file().is_none());
    let open = parser.open_rune().expect("the list is open");
    assert_eq!((open.offset, open.closer), (6, Some("==")));
}
