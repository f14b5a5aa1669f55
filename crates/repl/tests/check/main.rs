//! `dojo check`, run as a user runs it.

mod comments;
#[path = "../folder/mod.rs"]
mod folder;
mod prose;
mod updates;

use folder::Folder;
use serde_json::Value;

/// The JSON lines for one page.
fn rows(name: &str, page: impl AsRef<[u8]>) -> Vec<Value> {
    let ran = Folder::with(&[(name, page)]).dojo(&["check", "--json", name]);
    let row = |line| serde_json::from_str(line).unwrap();
    ran.out.lines().map(row).collect()
}

#[track_caller]
fn assert_verdicts(name: &str, page: &str, expected: &str) {
    let rows = rows(name, page);
    let verdicts: Vec<_> = rows
        .iter()
        .map(|row| row["verdict"].as_str().unwrap())
        .collect();
    assert_eq!(verdicts.join(" "), expected, "{rows:#?}");
}

#[track_caller]
fn assert_code(code: &str, expected: &str) {
    assert_verdicts("page.md", &format!("```\n{code}\n```\n"), expected);
}

#[track_caller]
fn assert_skipped(code: &str, reason: &str) {
    let rows = rows("page.md", format!("```\n{code}\n```\n"));
    let last = rows.last().unwrap();
    assert_eq!(last["verdict"], "skipped", "{last}");
    assert!(last["reason"].as_str().unwrap().contains(reason), "{last}");
}

fn updated(name: &str, page: &[u8]) -> Vec<u8> {
    let folder = Folder::with(&[(name, page)]);
    let ran = folder.dojo(&["check", "--update", name]);
    assert_eq!(ran.status, 0, "{ran:?}");
    assert_eq!(folder.dojo(&["check", name]).status, 0);
    std::fs::read(folder.path().join(name)).unwrap()
}

/// A text as other systems and editors save it.
fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let windows = text.replace('\n', "\r\n");
    let marked = format!("\u{feff}{windows}");
    vec![
        encoding_rs::WINDOWS_1252.encode(&windows).0.into_owned(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
        windows.into_bytes(),
        text.replace('\n', "  \n").into_bytes(),
        text.trim_end().into(),
    ]
}

#[test]
fn a_row_holds_the_place_and_both_outputs() {
    let expected = serde_json::json!({"file": "a.md", "line": 4, "input": "(add 2 2)",
        "verdict": "wrong", "expected": ["5"], "actual": ["4"]});
    assert_eq!(
        rows("a.md", "Sums:\n\n```\n> (add 2 2)\n5\n```\n"),
        [expected]
    );
}

#[test]
fn a_wrong_example_shows_its_place_and_the_difference() {
    let ran = Folder::with(&[("a.txt", "> 1\n1\n> (add 2 2)\n5\n")]).dojo(&["check", "."]);
    let expected = "./a.txt:3: wrong\n  > (add 2 2)\n  - 5\n  + 4\n\n\
        2 examples in 1 file: 1 match, 0 restyled, 1 wrong, 0 skipped\n";
    assert_eq!((ran.status, ran.out.as_str()), (1, expected));
}

#[test]
fn strict_also_fails_old_spellings_and_repairs() {
    let pages = [
        ("old.txt", "> !!\n! exit\n"),
        ("flat.txt", "> :- 1 2\n[1 2]\n"),
    ];
    let folder = Folder::with(&pages);
    for (name, _) in pages {
        assert_eq!(folder.dojo(&["check", name]).status, 0, "{name}");
        assert_eq!(
            folder.dojo(&["check", "--strict", name]).status,
            1,
            "{name}"
        );
    }
}

#[test]
fn an_unreadable_file_does_not_stop_the_others() {
    let ran = Folder::with(&[("a.txt", "> 1\n1\n")]).dojo(&["check", "gone.md", "a.txt"]);
    assert_eq!(ran.status, 2);
    assert!(
        ran.err.contains("gone.md") && ran.out.contains("1 match"),
        "{ran:?}"
    );
}

#[test]
fn pages_keep_their_order_and_their_own_subjects() {
    let pages = [
        ("a.txt", "> =x 1\n"),
        ("b.txt", "> x\n-find.x\n"),
        ("c.txt", "> 3\n3\n"),
    ];
    let ran = Folder::with(&pages).dojo(&["check", "--json", "c.txt", "a.txt", "b.txt"]);
    let files: Vec<_> = ran.out.lines().map(|line| &line[9..10]).collect();
    assert_eq!((ran.status, files), (0, vec!["c", "a", "b"]));
}

#[test]
fn an_input_goes_on_while_it_is_unfinished() {
    for code in [
        "> =/  a  2\n  (add a a)\n4",
        "> =/  a  2\n(add a a)\n4",
        "> =/  a  2\n> (add a a)\n4",
        "~zod:dojo> =/  a  2\n~zod:dojo< (add a a)\n4",
        "/~zod:dojo> :-  1\n\n            2\n[1 2]",
        "> '''\n  a\n   b\n  '''\n'a\\0a b'",
        "> '''\na\n b\n'''\n'a\\0a b'",
    ] {
        assert_code(code, "match");
    }
}

#[test]
fn quotations_and_other_languages_hold_no_examples() {
    let page = "> (add 2 2) is four\n\n```js\n> 1 + 1\n2\n```\n\n```no-check\n> 1\n2\n```\n\n\
        - item\n\n  ```hoon\n  > 1\n  1\n  ```\n\n> ```\n> > 2\n> 3\n> ```\n\n    > 3\n    3\n";
    assert_verdicts("page.md", page, "match wrong match");
}

#[test]
fn prose_under_output_is_not_output() {
    let page = "> =a 5\nThis binds a.\n> a\n5\n|=\n\"bartis\"\n> +(a)\n7\nSo it grows.\n\
        > Thanks for the patch\n> =b 1\n1\n> a\n5\n6\n";
    assert_verdicts("page.txt", page, "match match wrong wrong wrong");
}

#[test]
fn html_is_read_as_a_browser_shows_it() {
    let page = "<html><script>> 9</script><pre><code><span class=\"a>b\">&gt; </span>`@t`60\n\
        '&lt;'</code></pre><p>&gt; 2<br>3</p><pre><div>> 4</div><div>4</div></pre>";
    assert_verdicts("page.html", page, "match wrong match");
}

#[test]
fn a_log_may_be_under_its_input_above_it_or_left_out() {
    assert_code(
        "> ~&(%a 1)\n%a\n1\n%b\n> ~&(%b 2)\n2\n> ~&(%c 3)\n3",
        "match match match",
    );
    assert_code("> ~&(%a 1)\n%b\n1", "wrong");
}

#[test]
fn a_failure_may_be_shown_in_part_but_not_as_another() {
    assert_code("> ^-(@ [1 2])\nnest-fail", "restyled");
    assert_code("> (dec 0)\nford: %ride failed to execute:", "restyled");
    assert_code("> (dec 0)\n! decrement-underflow\n! exit", "restyled");
    assert_code(
        "> (scan \"ab\" (just 'a'))\n! {1 2}\n! 'syntax-error'\n! exit",
        "restyled",
    );
    assert_code("> (scan \"ab\" (just 'a'))\n{1 3}\nsyntax error", "wrong");
    assert_code("> (dec 0)\nnest-fail", "wrong");
    assert_code("> (dec 1)\nford: %ride failed to execute:", "wrong");
    assert_code("> nope\nford: %ride failed to execute:", "wrong");
    assert_code("> nope\n-find.other", "wrong");
    assert_code("> =a (add 1  2]", "wrong");
    assert_code("> add 2 2\n4", "wrong");
    assert_code("> ~&(5 !!)\n5", "wrong");
}

#[test]
fn what_cannot_be_judged_is_skipped_with_the_reason() {
    assert_skipped("> |hi ~nec\nhi ~nec successful", "ship");
    assert_skipped("> =a +missing 1\n> =b +(a)\n> b\n2", "`b`, which line 3");
    assert_skipped("> =a 1\n> =a .^(@ %cx /a)\n> a\n2", "`a`");
    assert_skipped("> =t now\n> t\n~2001.1.1", "`now`");
    assert_skipped("> (mod eny 2)\n2", "`eny`");
    assert_skipped(
        "> =a $:([email protected] [email protected])",
        "mail filter",
    );
    assert_skipped("> |=  a=@", "whole input");
    assert_skipped("> (add 2 2)", "no output");
    assert_skipped("> :save out.dojo", "files");
}

#[test]
fn naming_the_clock_excuses_only_an_answer_that_depends_on_it() {
    assert_code("> (sub now now)\n1\n> =>([now=1] now)\n2", "wrong wrong");
}

#[test]
fn what_differs_from_a_ship_by_design_is_skipped() {
    assert_skipped(
        "> !=((dec 1))\n[8 [9 2.398 0 2.047] 9 2 10 [6 7 [0 3] 1 1] 0 2]",
        "library",
    );
    assert_skipped("> `path`%\n/~zod/base/~2020.1.1", "`now`");
    assert_skipped("> curl localhost\nok", "not an input");
    assert_code("> !=(=>(1 +(.)))\n[1 3]", "wrong");
}

#[test]
fn bindings_with_no_prompt_are_run_but_not_judged() {
    let page =
        "Type:\n```\n=a :-  1\n   2\n=b 3\n```\n```\n> [a b]\n[[1 2] 3]\n>(add b 1)\n5\n```\n";
    assert_verdicts("page.md", page, "match wrong");
}

#[test]
fn an_endless_example_does_not_stop_the_page() {
    let folder = Folder::with(&[("a.txt", "> |-($)\n1\n> 2\n2\n")]);
    let ran = folder.dojo(&["check", "--timeout", "0.5", "a.txt"]);
    assert!(
        ran.out
            .ends_with("1 match, 0 restyled, 0 wrong, 1 skipped\n"),
        "{ran:?}"
    );
}

const PAGE: &str = "# Café\n\n```\n> =f |=  a=@t\n     [a a]\n> (f 'é')\n['é' 'é']\n> 1\n2\n```\n";

#[test]
fn a_page_gives_the_same_result_however_it_was_saved() {
    assert_verdicts("page.md", PAGE, "match match wrong");
    let clean = rows("page.md", PAGE);
    for form in saved_forms(PAGE) {
        assert_eq!(rows("page.md", &form), clean, "{form:?}");
    }
}

#[test]
fn a_script_gives_the_same_result_however_it_was_saved() {
    for form in saved_forms(":: café\n=f |=  a=@t\n   [a a]\n\n=b 'é'\n(f b)\n") {
        let ran = Folder::with(&[("a.dojo", &form)]).dojo(&["run", "a.dojo"]);
        assert_eq!(
            (ran.status, ran.out.as_str()),
            (0, "['é' 'é']\n"),
            "{ran:?}"
        );
    }
}

#[test]
fn run_takes_a_transcript() {
    let folder = Folder::with(&[("a.txt", "> =a 2\n> (add a a)\n4\n"), ("b.txt", "> 1\n2\n")]);
    let ran = folder.dojo(&["run", "a.txt"]);
    assert_eq!((ran.status, ran.out.as_str()), (0, "4\n"));
    assert!(ran.err.contains("matches"), "{ran:?}");
    assert_eq!(folder.dojo(&["run", "b.txt"]).status, 1);
}

fn fenced(code: &str) -> String {
    format!("```\n{code}\n```\n")
}

#[test]
fn the_insides_of_the_library_are_skipped() {
    for code in [
        "> -:gte\n[6 [0 12] 1 0]",
        "> +2.add:rs\n[0 1]",
        "> =code (head gte)\n> code\n[0 1]",
        "> (mug dec)\n1",
        "> +23:!>(*add)\n[%wing ~]",
        "> (sloe -:!>(((on @ @) gth)))\n~[%a]",
        "> (sloe -:!>(..add))\n~[%add]",
        "> =inc |=(a=@ (dec a))\n> -:inc\n[8 [9 2.398 0 4.095] 9 2 10 [6 0 14] 0 2]",
    ] {
        assert_skipped(code, "library");
    }
}

#[test]
fn an_excuse_must_account_for_the_difference() {
    assert_code("> =f =+(7 |=(a=@ a))\n> +14.f\n8", "match wrong");
    for code in [
        "> [%xray 1]\n[%xray 2]",
        "> ~>(%xray (add 2 2))\n{[litb 2] halt}\n5",
        "> ~>(%bout (add 2 2))\ntook µs/6\n5",
        "> [9 2 0 511]\n[9 3 0 511]",
        "> -:[[9 2 0 511] 1]\n[9 3 0 511]",
        "> !=((dec 1))\n[8 [9 2.398 0 2.047] 9 2 10 [6 7 [0 3] 1 2] 0 2]",
        "> -:|=(a=@ +(a))\n[4 0 7]",
        "> -:gte\n7",
        "> -:!>((add 1 2))\n#t/@ux",
        "> +6:add\n[a=1 b=2]",
        "> =>(..add (add 2 2))\n5",
        "> (lent \"a ..b .^(c)\")\n1",
        "> (lent \"wait...\"))\n7",
        "> [now (add 2 2)]\n[~2020.1.1 5]",
        "> now\n42",
        "> now\nnest-fail",
        "> ^-(@ud 'a')\n-need.@ud\n-have.?(%a %b)\nnest-fail",
        "> ^-(@ (gulf 1 2))\n-need.@\n-have.[i=@t t=it(@t)]\nnest-fail",
        "> |=(a=@ud a)\n<1.abc [b=@ud [our=@p now=@da eny=@uvJ] <17.abc>]>",
        "> ^-(@ [1 2])\ndojo: hoon expression failed",
        "> (dec 0)\nford: %slim failed:\nford: %ride failed to compute type:",
    ] {
        assert_code(code, "wrong");
    }
}

#[test]
fn what_a_ship_prints_otherwise_is_accepted() {
    assert_code("> ~>(%bout (add 2 2))\ntook ms/1.006\n4", "match");
    assert_code("> 1\n1\n>\u{a0}\u{a0} %a\n> ~&  >  %a  2\n2", "match match");
    assert_code(
        "> |=(a=@ud a)\n< 1.abc\n  { a/@ud\n    <17.abc 1.abc $141>\n  }\n>",
        "restyled",
    );
    assert_code(
        "> ^-(@t 7)\n/~zod/home/0/sys/vane/ford:<[4 9].[4 50]>\nnest-fail",
        "restyled",
    );
    assert_skipped("> ~>(%xray (add 2 2))\n{[litb 2] halt}\n4", "report");
    assert_skipped("> [now (add 2 2)]\n[~2020.1.1 4]", "`now`");
    assert_skipped("> 1\n1\n> =dir %/gmail", "ship");
    assert_skipped("> .^(? %cu %/gen/code/hoon)\n%.y", "ship");
}

#[test]
fn no_markup_hides_an_example() {
    let pre = "<PRE class = \"x>y\">&gt (add 1 1)\n3</PRE>";
    for before in [
        "<SCRIPT>if (a<b) '<pre>> 1'</SCRIPT>",
        "<script src=a />",
        "<svg/>",
        "<svg><title>a</title><svg></svg>> 1</svg>",
        "<button>Copy",
        "<!-- <pre>> 1 -->é < 2",
        "<template><pre>> 1</pre></template>",
    ] {
        assert_verdicts(
            "a.html",
            &format!("{before}{pre}<svg></svg><script></script>"),
            "wrong",
        );
    }
    for label in [
        "hoon:a.hoon",
        "a.hoon",
        "title=\"a js\"",
        "{.hoon}",
        "hoon{2}",
        "unknown",
    ] {
        assert_verdicts("a.md", &format!("```{label}\n> 1\n2\n```\n"), "wrong");
    }
    for page in [
        "```console\n$ dojo\n> 1\n2\n```\n",
        "!!! note\n    ```hoon\n    > 1\n    2\n    ```\n",
        "<details>\n~~~\n> 1\n2\n~~~\n</details>\n",
        "<div><pre>A sum:\n\n&gt; 1\n2\n</pre></div>\n",
    ] {
        assert_verdicts("a.md", page, "wrong");
    }
    assert_verdicts(
        "a.md",
        "```js:a.js\n> 1\n2\n```\n```sh\n$ echo 'a\n> b'\n```\n",
        "",
    );
}

#[test]
fn a_page_with_no_example_is_named_and_can_fail_a_run() {
    let folder = Folder::with(&[
        ("a.md", "Words.\n"),
        ("b.txt", "> now\n~2000.1.1\n"),
        ("c.txt", "> 1\n1\n"),
    ]);
    let ran = folder.dojo(&["check", "a.md"]);
    assert!(
        ran.status == 0 && ran.out.starts_with("a.md: no examples"),
        "{ran:?}"
    );
    let ran = folder.dojo(&["check", "."]);
    assert!(
        ran.status == 0 && ran.out.ends_with("no examples in 1 file\n"),
        "{ran:?}"
    );
    let status = |page| folder.dojo(&["check", "--no-skips", page]).status;
    assert_eq!(["a.md", "b.txt", "c.txt"].map(status), [1, 1, 0]);
}

#[test]
fn output_is_laid_out_for_the_width_that_is_given() {
    let folder = Folder::with(&[("a.txt", "> [100 200 300]\n1\n")]);
    folder.dojo(&["check", "--update", "--width", "8", "a.txt"]);
    let after = std::fs::read_to_string(folder.path().join("a.txt")).unwrap();
    assert_eq!(after, "> [100 200 300]\n[ 100\n  200\n  300\n]\n");
}
