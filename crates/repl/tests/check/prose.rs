//! What a page's sentences bring in.

use super::updates::assert_kept;
use super::*;

#[track_caller]
fn assert_after_prose(prose: &str, code: &str, expected: &str) {
    assert_verdicts("page.md", &format!("{prose}\n\n{}", fenced(code)), expected);
}

#[test]
fn a_binding_in_a_sentence_is_run() {
    let (bound, code) = ("=inc |=(a=@ +(a))", "> (inc 1)\n2\n> (inc 2)\n4");
    for (name, page) in [
        ("a.md", format!("Type `{bound}` first.\n\n{}", fenced(code))),
        ("a.txt", format!("Type `{bound}` first.\n\n{code}\n")),
        (
            "a.html",
            format!("<p>Type <code>{bound}</code>.</p><pre>{code}</pre>"),
        ),
    ] {
        assert_verdicts(name, &page, "match wrong");
    }
    assert_after_prose("With ``=a `@ux`10``:", "> a\n0xa", "match");
    assert_after_prose("With `=a +missing`:", "> a\n1", "skipped");
}

#[test]
fn a_sentence_may_rebind_a_name_or_only_speak_of_it() {
    for shown in [1, 2] {
        let prose = format!("{}\nNow `=a 2` binds it again.", fenced("> =a 1"));
        assert_after_prose(&prose, &format!("> a\n{shown}"), "match match");
    }
    let page = format!(
        "{}\nSuch as `=a 2`.\n\n{}",
        fenced("> =a 1"),
        fenced("> a\n3")
    );
    assert_kept(&page, "rebind");
}

#[test]
fn a_name_that_the_prose_introduces_is_no_fault() {
    for (prose, code) in [
        ("Save this gate as `sum`.", "> (sum 1)\n1"),
        ("The `greeting` gate takes a cord.", "> (greeting 'a')\n1"),
        ("Give the name \"adder\" to it.", "> (one:adder 5)\n6"),
        ("# The tally library", "> ~(total tally 2)\n2"),
        ("It is in lib/test.hoon.", "> (expect:test 2)\n~"),
        ("Start with `/+  *stats`.", "> (quartile ~[1])\n1"),
    ] {
        assert_after_prose(prose, code, "skipped");
    }
    for (prose, code) in [
        ("Use `lenght` to count.", "> (lenght \"abc\")\n3"),
        (
            "With the library bound to `tally`:",
            "> (snagg 0 \"a\")\n'a'",
        ),
        ("Use `de-jsn` to parse.", "> (de-jsn:html '1')\n1"),
        ("The total is three.", "> (total 1 2)\n3"),
    ] {
        assert_after_prose(prose, code, "wrong");
    }
}

#[test]
fn a_page_about_a_library_means_its_own_arms() {
    let source = fenced("++  add  add:rs\n++  half  |=(a=@rs (div:rs a .2))");
    assert_after_prose(
        &source,
        "> (half .1)\n.0.5\n> (add .1 .2)\n.3",
        "skipped skipped",
    );
    assert_after_prose(&source, "> (add 1 2)\n4", "wrong");
}

#[test]
fn after_a_failed_rebinding_the_old_value_stands() {
    assert_code(
        "> =n 1\n> =n ~|(%no !!)\n%no\ndojo: hoon expression failed\n> n\n2",
        "match match wrong",
    );
    assert_code(
        "> =n 1\n> =n nope\n> n\n1\n> n\n2",
        "match wrong match skipped",
    );
    assert_code(
        "> =a +missing\n> (turn \"a\" |=(a=@ a))\n5",
        "skipped wrong",
    );
    assert_code("> =add +missing\n> (add 1 1)\n5", "skipped skipped");
}
