//! What Tab offers.

use std::rc::Rc;

use desk::MemoryFiles;
use engine::Host;
use session::{Session, Settings};

fn session(inputs: &[&str]) -> Session {
    let mut files = MemoryFiles::default();
    for name in [
        "app/tally.hoon",
        "gen/tally/bump.hoon",
        "gen/hood/wake.hoon",
        "gen/zoom.hoon",
        "lib/zest.hoon",
        "lib/zone/inner.hoon",
        "sur/zebra.hoon",
        "mar/tally/action.hoon",
        "ted/zip/all.hoon",
        "data/notes.txt",
    ] {
        files.insert(name, "|%  ++  peel  1  --");
    }
    let mut session = Session::new(Settings::default(), Host::default(), Some(Rc::new(files)));
    for input in inputs {
        assert!(session.answer(input).ok(), "{input}");
    }
    session
}

fn labels(session: &mut Session, typed: &str) -> Vec<String> {
    let (_, candidates) = session.complete(typed);
    candidates.into_iter().map(|it| it.label).collect()
}

/// Each text has one completion, which gives the text beside it.
#[track_caller]
fn check(session: &mut Session, cases: &[(&str, &str)]) {
    for (typed, expected) in cases {
        let (start, candidates) = session.complete(typed);
        let texts = candidates
            .iter()
            .map(|it| typed[..start].to_owned() + &it.text);
        assert_eq!(texts.collect::<Vec<_>>(), [*expected], "after {typed}");
    }
}

#[test]
fn after_an_arm_come_the_doors_that_have_it() {
    let mut session = session(&["=box |_  n=@  ++  put  n  ++  stow  n  --"]);
    let doors = labels(&mut session, "(~(put ");
    assert_eq!(doors, ["box", "by", "in", "ju", "of", "to"]);
    check(
        &mut session,
        &[("~(stow ", "~(stow box"), ("~(sto", "~(stow")],
    );
    assert!(labels(&mut session, "~(").contains(&"gut".to_owned()));
    assert!(!labels(&mut session, "~(").contains(&"pairs".to_owned()));
}

#[test]
fn after_a_dot_come_faces_also_where_the_library_has_the_name() {
    let mut session = session(&["=point [x=1 y=2]", "=p [length-a=1 length-b=2]", "/+  zest"]);
    assert_eq!(labels(&mut session, "point."), ["x.point", "y.point"]);
    check(
        &mut session,
        &[
            ("(add 1 point.y", "(add 1 y.point"),
            ("x.", "x.point"),
            ("gut:", "gut:by"),
            ("peel:", "peel:zest:lib"),
            ("by.gu", "gut:by"),
        ],
    );
    // An editor puts in what the candidates share, which must not cost the wing.
    let (_, shared) = session.complete("p.");
    assert!(shared.len() == 2 && shared.iter().all(|it| it.text.starts_with("p.length-")));
}

#[test]
fn the_desk_names_imports_marks_agents_and_threads() {
    check(
        &mut session(&[]),
        &[
            ("/+  z", "/+  zest"),
            ("/+  test, *z", "/+  test, *zest"),
            ("/-  z=z", "/-  z=zebra"),
            ("/%  face  %tal", "/%  face  %tally-action"),
            ("&tal", "&tally-action"),
            (":tally &tal", ":tally &tally-action"),
            (":tal", ":tally"),
            (":tally|", ":tally|bump"),
            ("|wa", "|wake"),
            ("|ex", "|exit"),
            ("-zi", "-zip-all"),
            ("=a -zi", "=a -zip-all"),
            ("[1 +zo", "[1 +zoom"),
            ("+tally/", "+tally/bump"),
            (":help +zo", ":help +zoom"),
            (":help mint-va", ":help mint-vain"),
            (":type (de-be", ":type (de-beam"),
        ],
    );
}

#[test]
fn a_path_is_completed_a_part_at_a_time() {
    let mut session = session(&[]);
    check(
        &mut session,
        &[
            ("-build-file %/li", "-build-file %/lib/"),
            ("-build-file %/lib/ze", "-build-file %/lib/zest/hoon"),
            ("%/lib/zo", "%/lib/zone/"),
            (".^(* %cx /===/data/notes/", ".^(* %cx /===/data/notes/txt"),
            ("+cat /=base=/da", "+cat /=base=/data/"),
            ("*%/data/n", "*%/data/notes/txt"),
            ("/=  face  /lib/ze", "/=  face  /lib/zest"),
        ],
    );
    assert_eq!(session.prompt(), "~zod:dojo> ");
    session.answer("=dir %/lib");
    assert_eq!(session.prompt(), "~zod:dojo/base/lib> ");
    check(&mut session, &[("%/ze", "%/zest/hoon")]);
}
