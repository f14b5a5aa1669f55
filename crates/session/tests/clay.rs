//! Marks, reading and writing, on a desk in memory.

use std::cell::RefCell;
use std::rc::Rc;

use desk::{Desk, MemoryFiles};
use engine::Host;
use session::{Session, Settings, saved};

type Disk = Rc<RefCell<MemoryFiles>>;

fn open(files: &[(&str, &str)]) -> (Session, Disk) {
    let disk = Disk::default();
    for (name, text) in files {
        disk.borrow_mut().insert(name, *text);
    }
    let settings = Settings {
        now: Some("~2020.1.1".into()),
        ..Settings::default()
    };
    (
        Session::new(settings, Host::default(), Some(disk.clone())),
        disk,
    )
}

/// Each input must work, and print this after its log.
#[track_caller]
fn check(session: &mut Session, cases: &[(&str, &str)]) {
    for (input, expected) in cases {
        let answer = session.answer(input);
        assert!(answer.ok(), "{input}: {answer:#?}");
        assert_eq!(
            [answer.log, answer.output].concat().join("\n"),
            *expected,
            "{input}"
        );
    }
}

#[track_caller]
fn check_fails(session: &mut Session, input: &str, part: &str) {
    let answer = session.answer(input);
    let error = answer.error.as_ref().expect(input);
    let said = format!("{:?} {} {:?}", answer.output, error.message, error.hint);
    assert!(said.contains(part), "{input}: {said}");
}

#[test]
fn every_built_in_mark_is_whole() {
    let (mut session, _) = open(&[]);
    let marks = Desk::new(None).hoon_under("mar");
    assert!(marks.len() > 30);
    for mark in marks.iter().map(|it| it.replace('/', "-")) {
        check(
            &mut session,
            &[
                (&format!("=a -build-mark %/{mark}"), ""),
                (&format!("=a *&{mark}"), ""),
            ],
        );
    }
}

#[test]
fn a_file_keeps_its_bytes() {
    let imports = "/*  js  %js  /a/js\n/*  txt  %txt  /a/txt\n/*  css  %css  /a/css\n\
        /*  raw  %mime  /a/bin\n[(met 3 js) (turn txt (cury met 3)) (met 3 css) p.q.raw]";
    let text = "a\r\nb\r\n";
    let files = [
        ("a.js", text),
        ("a.txt", text),
        ("a.css", "\u{feff}a"),
        ("a.bin", "a\0\0"),
        ("all.hoon", imports),
    ];
    check(
        &mut open(&files).0,
        &[("-build-file %/all/hoon", "[6 ~[2 2] 4 3]")],
    );
}

#[test]
fn what_a_ship_would_not_read_gets_a_note() {
    let files = [
        ("a.hoon", "1\r\n"),
        ("a.json", "\u{feff}true"),
        ("b.json", "[\r\n]"),
        ("c.json", "{"),
        ("desk.bill", ":~  %a\r\n==\r\n"),
        ("sys.kelvin", "[%zuse 409]\r\n"),
    ];
    let (mut session, _) = open(&files);
    for (input, value, note) in [
        ("-build-file %/a/hoon", "1", "a.hoon has Windows line ends"),
        (
            ".^(json %cx %/a/json)",
            "[%b p=%.y]",
            "a.json has a byte-order mark",
        ),
        (".^(json %cx %/b/json)", "[%a p=~]", ""),
        (
            ".^((list term) %cx %/desk/bill)",
            "~[%a]",
            "desk.bill has Windows line ends",
        ),
        (
            ";;([@tas @ud] .^(* %cx %/sys/kelvin))",
            "[%zuse 409]",
            "sys.kelvin has Windows line ends",
        ),
        (".^(json %cx %/c/json)", "~", "c.json is not JSON"),
    ] {
        let answer = session.answer(input);
        assert_eq!(answer.output, [value]);
        let notes = answer.notes.concat();
        assert!(
            notes.starts_with(note) && notes.is_empty() == note.is_empty(),
            "{notes}"
        );
    }
}

#[test]
fn changes_to_text_are_merged() {
    let (mut session, _) = open(&[("txt.hoon", "/%  txt  %txt\ntxt")]);
    let mash = |one, two| {
        format!(
            "=m (pact:t base (need (mash:t [~zod %a (diff:t base {one})] ~nec %b (diff:t base {two}))))"
        )
    };
    let join = |one, two| {
        format!("(bind (need (join:t (diff:t base {one}) (diff:t base {two}))) (cury pact:t base))")
    };
    check(
        &mut session,
        &[
            ("=t -build-file %/txt/hoon", ""),
            ("=base `wain`/a/b/c/d", ""),
            (
                &format!("`(unit wain)`{}", join("/x/b/c/d", "/a/b/c/y/z")),
                "[~ <|x b c y z|>]",
            ),
            (&join("/a/x/c/d", "/a/y/c/d"), "~"),
            (&mash("/a/x/d", "/a/b/y"), ""),
            (
                "`wain`(turn `wain`m (cury end [3 2]))",
                "<|a << b y -- b c d ++ x d >>|>",
            ),
        ],
    );
}

#[test]
fn a_write_is_undone_with_its_input_and_yields_to_the_disk() {
    let (mut session, disk) = open(&[("a.txt", "disk")]);
    let read = ".^(wain %cx %/a/txt)";
    check_fails(&mut session, "*%/a/txt 5", "cannot write a.txt");
    let failed = session.conclude(|session| {
        session
            .desk
            .write(&desk::ClayPath::new(["a", "txt"]), None)?;
        Err(engine::Failure::needs_ship("this"))
    });
    assert!(!failed.ok());
    check(
        &mut session,
        &[
            (read, "<|disk|>"),
            ("*%/a/txt ~['mine']", ""),
            (read, "<|mine|>"),
        ],
    );
    for text in ["edit", "disk"] {
        disk.borrow_mut().insert("a.txt", text);
        check(&mut session, &[(read, &format!("<|{text}|>"))]);
    }
}

#[test]
fn a_saved_binding_keeps_what_it_read() {
    let (mut session, disk) = open(&[("data/in/a.txt", "a"), ("data/in/b.txt", "b")]);
    session.journal = Some(Vec::new());
    for input in [
        "*%/data/new/txt ~['written']",
        "=dir /~zod/base/0/data",
        "=all .^((list path) %ct %/in)",
        "=n (lent .^(wain %cx %/new/txt))",
        "=dir",
    ] {
        assert!(session.answer(input).ok(), "{input}");
    }
    disk.take();
    let (mut later, _) = open(&[]);
    for entry in saved::decode(&saved::encode(&session.journal.unwrap()))
        .unwrap()
        .entries
    {
        assert!(later.replay(&entry).ok());
    }
    check(
        &mut later,
        &[
            ("[all n]", "[~[/data/in/a/txt /data/in/b/txt] 1]"),
            ("+tree %", ""),
        ],
    );
}

#[test]
fn what_clay_cannot_answer_says_why() {
    let (mut session, _) = open(&[
        ("a.txt", ""),
        ("early.hoon", ".^(? %cu /~zod/base/1/a/txt)"),
    ]);
    for (input, part) in [
        (".^(@ %cx %/a/txt)", "arvo: scry-lost"),
        (".^(* %cx %/a)", "as /a/txt does"),
        (".^(* %cx /=other=/a/txt)", "no desk %other"),
        (".^(* %cx /==/~2030.1.1/a/txt)", "future"),
        (".^(* %cx /a/txt)", "a ship, a desk and a revision"),
        (".^(* %cc %/txt/png)", "no conversion from %txt to %png"),
        ("-build-file %/early/hoon", "cannot scry while it is built"),
        ("=dir %/nowhere", "dojo: dir does not exist"),
        (
            "&json 5",
            "from %noun to %json: the value has another shape",
        ),
        ("*&gone", "dojo: %gone missing"),
    ] {
        check_fails(&mut session, input, part);
    }
    check(&mut session, &[(".^(? %cu /=other=/a/txt)", "%.n")]);
}

#[test]
fn the_test_thread_reports_as_a_ships_does() {
    let tests =
        "/+  *test\n|%\n++  test-a  (expect-fail-message '' |.((dec 0)))\n++  test-b  ~\n--";
    let (mut session, _) = open(&[("tests/x.hoon", tests)]);
    let passed = "built   /tests/x/hoon\nOK      /tests/x/test-b\n";
    check(
        &mut session,
        &[("-test %/tests/x/test-b ~", &format!("{passed}ok=%.y"))],
    );
    let answer = session.answer("-test %/tests");
    assert!(
        answer
            .log
            .join("\n")
            .starts_with(&format!("{passed}FAILED  /tests/x/test-a\n"))
    );
    assert_eq!(answer.output, ["ok=%.n"]);
}

#[test]
fn an_error_in_a_built_in_file_says_so() {
    let (mut session, _) = open(&[]);
    let place = session.answer("&hymn &html 'no tags'").error.unwrap().place;
    assert_eq!(place.unwrap().file.unwrap(), "<built in>/mar/html.hoon");
}
