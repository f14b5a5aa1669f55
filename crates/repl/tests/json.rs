//! `dojo --json`.

mod folder;

use folder::Folder;
use serde_json::{Value, json};

fn replies(home: &Folder, flags: &[&str], lines: impl AsRef<[u8]>) -> Vec<Value> {
    let ran = home.piped(&[&["--json"], flags].concat(), lines);
    assert_eq!(ran.status, 0, "{ran:?}");
    ran.out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn requests(inputs: &[&str]) -> String {
    inputs
        .iter()
        .map(|input| format!("{}\n", json!({ "input": input })))
        .collect()
}

fn answers(flags: &[&str], inputs: &[&str]) -> Vec<Value> {
    replies(&Folder::empty(), flags, requests(inputs))
}

#[test]
fn an_answer_holds_output_log_and_notes_apart() {
    let got = answers(&[], &["~&(%hi (add 2 2))", "", "=a  1"]);
    assert_eq!(got[0], json!({"ok": true, "output": ["4"], "log": ["%hi"]}));
    assert_eq!(got[1], json!({"ok": true, "output": [], "log": []}));
    assert_eq!(got[2]["output"], json!([]));
    assert!(
        got[2]["notes"][0]
            .as_str()
            .unwrap()
            .ends_with("a ship needs: =a 1")
    );
}

#[test]
fn an_error_has_a_kind_and_a_place() {
    let cases = [
        ("['é' nope]", "compile", 1, 6),
        (":-  1\n(add 1  2)", "syntax", 2, 8),
        (":-  1\n  (dec 0)", "crash", 2, 3),
        ("=/(a `*`[1 2] (mug [-.a +<.a]))", "crash", 1, 25),
        ("=/(a `*`1 [a +:a])", "crash", 1, 14),
        ("=/(a `*`1 (mug &2.a))", "crash", 1, 16),
        ("=/(a `*`1 (mug -:a))", "crash", 1, 16),
    ];
    for (input, kind, line, column) in cases {
        let answer = &answers(&["--strict"], &[input])[0];
        let error = &answer["error"];
        assert_eq!(
            json!([answer["ok"], error["kind"], error["line"], error["column"]]),
            json!([false, kind, line, column])
        );
    }
}

#[test]
fn a_place_is_in_the_text_as_it_was_before_a_repair() {
    let cases = [
        ("=/ a 1 =/ b 2 (add a nope)", 1, 22),
        ("=x  nope", 1, 5),
        (":-\u{a0}“é”\u{a0}nope", 1, 8),
        (":- 1\n:-\t2 (dec 0)", 2, 6),
        ("~(b |_(n=@ ++(a +(n)) ++(b (dec n))) 0)", 1, 28),
    ];
    for (input, line, column) in cases {
        let answer = &answers(&[], &[input])[0];
        assert!(answer["notes"].is_array(), "{answer}");
        let error = &answer["error"];
        assert_eq!(
            json!([error["line"], error["column"]]),
            json!([line, column]),
            "{answer}"
        );
    }
}

#[test]
fn a_crash_points_into_the_gate_bound_earlier() {
    let got = answers(&[], &["=f |=  n=@\n  +((dec n))", "(f 0)"]);
    let error = &got[1]["error"];
    assert_eq!(
        json!([error["source"], error["line"], error["column"]]),
        json!(["=f", 2, 5])
    );
    assert_eq!(
        got[1]["output"],
        json!(["decrement-underflow", "dojo: hoon expression failed"])
    );
}

#[test]
fn a_broken_line_gets_an_answer_and_the_next_is_served() {
    let broken: [&[u8]; 8] = [
        b"",
        b"{",
        b"[\"1\"]",
        b"{}",
        b"{\"input\": 1}",
        b"{\"input\": \"\xff\"}",
        br#"{"input": "\ud800"}"#,
        b"{\"input\": \"1\"} x",
    ];
    let lines = [broken.join(&b'\n'), br#"{"input": "7", "id": 1}"#.to_vec()].join(&b'\n');
    let got = replies(&Folder::empty(), &[], lines);
    assert_eq!(got.len(), broken.len() + 1);
    assert!(
        got[..broken.len()]
            .iter()
            .all(|answer| answer["error"]["kind"] == "request"),
        "{got:?}"
    );
    assert_eq!(got[broken.len()]["output"], json!(["7"]));
}

#[test]
fn a_limit_is_named_and_keeps_the_subject() {
    let too_long = "1".repeat(33 << 20);
    let long_tape = format!("\"{}\"", "a".repeat(2 << 20));
    let cases = [
        (["--timeout", "0"], &*long_tape, "size limit for source"),
        (["--timeout", "0.2"], "=kept |-($)", "time limit"),
        (["--timeout", "0.2"], "=kept (mule |.(|-($)))", "time limit"),
        (
            ["--memory", "64M"],
            "=kept (reap 100.000.000 0)",
            "memory limit of 64 MB",
        ),
        (["--timeout", "0"], &too_long, "size limit of 32 MB"),
    ];
    for (flags, input, name) in cases {
        let got = answers(&flags, &["=kept 7", input, "kept"]);
        assert_eq!(got[1]["error"]["kind"], "limit");
        assert!(
            got[1]["error"]["message"].as_str().unwrap().contains(name),
            "{}",
            got[1]
        );
        assert_eq!(got[2]["output"], json!(["7"]));
    }
}

#[test]
fn what_needs_a_ship_says_so() {
    let inputs = [
        "|hi ~nec",
        ":~nec/agent [%poke 1]",
        "+code",
        ".^(* %ax /=//=/peers/~nec)",
        ".^(@ %cx /~nec/base/1/a/txt)",
        "=dir /~nec/base",
    ];
    for answer in answers(&[], &inputs) {
        assert!(
            answer["error"]["message"]
                .as_str()
                .unwrap()
                .contains("needs a ship"),
            "{answer}"
        );
    }
}

#[test]
fn a_request_cannot_write_a_file() {
    let home = Folder::empty();
    assert_eq!(
        replies(&home, &[], requests(&[":save written"]))[0]["ok"],
        false
    );
    assert!(!home.path().join("written").exists());
}

#[test]
fn a_mismatch_in_a_container_names_the_items_that_differ() {
    let got = answers(
        &["--strict"],
        &["(~(put by *(map @tas @ux)) %a 12)", "[1  2]"],
    );
    let message = |at: usize| got[at]["error"]["message"].as_str().unwrap();
    assert!(message(0).ends_with("(`@ux`) for `c`, but this is a number (`@ud`)"));
    assert_eq!(message(1), "expected one space, but found two");
}
