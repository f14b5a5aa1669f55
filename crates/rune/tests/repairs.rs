//! Damaged text in, the text that a ship would take out.

use rune::Repair::{self, *};
use rune::{Options, Parser};

/// An expression, or `=name` and an expression.
fn line(parser: &Parser) -> bool {
    let bound = || parser.space(parser.name(parser.token(0, "=")?)?.1);
    parser
        .tall(bound().unwrap_or(0))
        .and_then(|(_, end)| parser.end(end))
        .is_some()
}

fn repair(text: &str) -> Option<rune::Repaired> {
    rune::repair(text, &Options::default(), line)
}

#[track_caller]
fn check(text: &str, expected: &str, repairs: &[Repair]) {
    let repaired = repair(text).unwrap_or_else(|| panic!("{text} has no repair"));
    assert_eq!(
        (repaired.text.as_str(), &repaired.repairs[..]),
        (expected, repairs)
    );
}

#[test]
fn gaps_are_widened_and_spaces_kept() {
    check(
        "|= [a=@ b=@] (add a b)",
        "|=  [a=@ b=@]  (add a b)",
        &[Gaps],
    );
    check("=x :~ 'a b' 2 ==", "=x :~  'a b'  2  ==", &[Gaps]);
    check(
        "|%\n++ a ~& > 1 2 :: c d\n--",
        "|%\n++  a  ~&  >  1  2 :: c d\n--",
        &[Gaps],
    );
    check("|% +| %c ++ a 1 --", "|%  +|  %c  ++  a  1  --", &[Gaps]);
    check("|$ a b", "|$  a  b", &[Gaps]);
    check("=x  1", "=x 1", &[ExtraSpaces]);
}

#[test]
fn stray_characters_are_replaced() {
    check(
        ":-\u{a0} 1\u{a0} 'a\u{a0} b'",
        ":-  1  'a  b'",
        &[NoBreakSpaces],
    );
    check(":- 1 'a\u{a0}b'", ":-  1  'a\u{a0}b'", &[Gaps]);
    check("[“a” ‘b’ \"it’s\"]", "[\"a\" 'b' \"it’s\"]", &[CurlyQuotes]);
    check(":-\t1\t[2\t3]", ":-  1  [2 3]", &[Tabs]);
}

#[test]
fn a_wide_core_is_written_tall() {
    check(
        "=d |_(a=@ ++(b +(a)) +$(c @))",
        "=d |_  a=@  ++  b  +(a)  +$  c  @  --",
        &[WideCore],
    );
    check("|^(a ++(a 1))", "|^  a  ++  a  1  --", &[WideCore]);
    check(
        "|_(a=@ +*(b a) ++ c b --)",
        "|_  a=@  +*  b  a  ++  c  b  --",
        &[WideCore],
    );
    check(
        "=>(|%(++(a 1)) a)",
        "=>([ |%  ++  a  1  --  ] a)",
        &[WideCore],
    );
    check(
        "=> |%(++(a |@(++(b 1)))) a",
        "=>  |%  ++  a  |@  ++  b  1  --  --  a",
        &[Gaps, WideCore],
    );
}

#[test]
fn valid_text_and_unclear_text_are_left_alone() {
    for text in [
        ":-  1  2",
        "'a\u{a0}“b”'",
        "[1 2]",
        "1 2",
        "(add 1  2)",
        "(f :- 1 2)",
        ":- 1",
    ] {
        assert_eq!(repair(text), None, "{text}");
    }
}

#[test]
fn damaged_text_may_be_unfinished() {
    let unfinished = |text| rune::unfinished_after_repair(text, &Options::default(), line);
    assert_eq!(
        ["|= a=@\n", "|=\u{a0} a=@\n", "|= a=@ a\n", "|= (a\n"].map(unfinished),
        [true, true, false, false]
    );
}
