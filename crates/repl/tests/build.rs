//! `dojo build`, `--with`, the JSON lines of `build` and `test`, and which folder is the desk.

mod folder;

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use folder::{Folder, Ran};
use serde_json::{Value, json};

const KELVIN: (&str, &str) = ("sys.kelvin", "[%zuse 409]\n");
const BROKEN: &str = "|%\n++  one  nope\n++  fine  1\n++  two  (add 1 \"a\")\n--\n";

fn lines(ran: &Ran) -> Vec<Value> {
    let line = |line| serde_json::from_str(line).unwrap();
    ran.out.lines().map(line).collect()
}

#[test]
fn every_failing_arm_is_shown_and_a_shared_error_once() {
    let folder = Folder::with(&[
        KELVIN,
        ("app/a.hoon", "/+  broken\n~"),
        ("gen/b.hoon", "/+  broken\n~"),
        ("gen/good.hoon", "|=(a=@ a)"),
        ("lib/broken.hoon", BROKEN),
        ("sys/hoon.hoon", "not built"),
    ]);
    let ran = folder.dojo(&["build"]);
    assert_eq!(ran.status, 1);
    assert!(ran.out.ends_with("1 built, 3 failed\n"), "{ran:#?}");
    let count = |ran: &Ran, text| ran.out.matches(text).count();
    for text in [
        "lib/broken.hoon:2:",
        "lib/broken.hoon:4:",
        "FAILED  gen/b.hoon (needs lib/broken.hoon)",
    ] {
        assert_eq!(count(&ran, text), 1, "{text} in {}", ran.out);
    }
    let ran = folder.dojo(&["build", "app", "%/gen/b/hoon"]);
    assert!(ran.out.ends_with("0 built, 2 failed\n"), "{ran:#?}");
    assert_eq!(count(&ran, "--> lib/broken.hoon"), 1, "{}", ran.out);
    let ran = folder.dojo(&["build", "/gen/good"]);
    assert_eq!((ran.status, ran.out.as_str()), (0, "1 built, 0 failed\n"));
}

#[test]
fn a_circle_of_imports_is_explained() {
    let folder = Folder::with(&[("lib/a.hoon", "/+  b\n~"), ("lib/b.hoon", "/+  a\n~")]);
    let ran = folder.dojo(&["build"]);
    assert!(
        ran.out.contains("lib/a.hoon -> lib/b.hoon -> lib/a.hoon"),
        "{ran:#?}"
    );
}

#[test]
fn nothing_to_build_is_a_wrong_call() {
    assert_eq!(Folder::empty().dojo(&["build"]).status, 2);
    let folder = Folder::with(&[KELVIN]);
    assert_eq!(folder.dojo(&["build"]).status, 2);
    assert_eq!(folder.dojo(&["build", "gone.hoon"]).status, 2);
}

#[test]
fn json_has_a_line_for_each_file_or_test() {
    let tests = "/+  *test\n|%\n++  test-a  (expect !>(.^(? %cu /~zod/base/1/sys/kelvin)))\n\
        ++  test-b  ~['no']\n++  test-c  `tang`!!\n--\n";
    let folder = Folder::with(&[KELVIN, ("tests/a.hoon", tests), ("tests/b.hoon", BROKEN)]);
    let built = lines(&folder.dojo(&["build", "--json"]));
    let [good, bad] = &built[..] else {
        panic!("{built:?}")
    };
    assert_eq!(*good, json!({"file": "tests/a.hoon", "ok": true}));
    let seen = json!([
        bad["ok"],
        bad["error"]["kind"],
        bad["error"]["line"],
        bad["more_errors"][0]["line"]
    ]);
    assert_eq!(seen, json!([false, "compile", 2, 4]));
    let ran = folder.dojo(&["test", "--json"]);
    let brief = |it: &Value| json!([it["file"], it["test"], it["ok"], it["error"]["kind"]]);
    let expected = json!([
        ["tests/a.hoon", "/tests/a/test-a", true, null],
        ["tests/a.hoon", "/tests/a/test-b", false, "crash"],
        ["tests/a.hoon", "/tests/a/test-c", false, "crash"],
        ["tests/b.hoon", null, false, "compile"],
    ]);
    assert_eq!(
        (ran.status, lines(&ran).iter().map(brief).collect()),
        (1, expected)
    );
}

#[test]
fn a_later_kelvin_is_named_in_the_hint() {
    let build = |kelvin, code| {
        let files = [("sys.kelvin", kelvin), ("lib/a.hoon", code)];
        Folder::with(&files)
            .dojo(&["build"])
            .out
            .contains("kernel 408K")
    };
    let (both, later) = ("[%zuse 409]\n[%zuse 408]\n", "[%zuse 408]\n");
    assert!(build(both, "novel:crypto") && build(later, "`@ud`'a'^1"));
    assert!(!build(both, "`@ud`'a'^1") && !build("[%zuse 410]\n[%zuse 409]\n", "novel:crypto"));
}

#[test]
fn the_first_desk_that_has_a_file_gives_it() {
    let folder = Folder::with(&[
        ("top/gen/g.hoon", "/+  a, b, c\n|=(* [a b c])"),
        ("top/lib/a.hoon", "1"),
        ("mid/lib/a.hoon", "2"),
        ("mid/lib/b.hoon", "2"),
        ("low/lib/b.hoon", "3"),
        ("low/lib/c.hoon", "3"),
    ]);
    let dojo = |rest: &[&str]| {
        folder.dojo(&[&["--desk", "top", "--with", "mid", "--with", "low"], rest].concat())
    };
    assert_eq!(dojo(&["eval", "+g ~"]).out, "[1 2 3]\n");
    assert_eq!(dojo(&["eval", "+ls %/lib"]).out, "a/hoon b/hoon c/hoon\n");
    assert_eq!(dojo(&["build"]).out, "2 built, 0 failed\n");
}

#[cfg(unix)]
#[test]
fn a_link_out_of_the_desk_needs_with() {
    let folder = Folder::with(&[("desk/lib/a.hoon", "1"), ("dev/lib/other.hoon", "2")]);
    let link = folder.path().join("desk/lib/b.hoon");
    std::os::unix::fs::symlink("../../dev/lib/other.hoon", link).unwrap();
    let ran = folder.dojo(&["build", "desk"]);
    assert!(ran.status == 1 && ran.out.contains("--with"), "{ran:#?}");
    assert_eq!(
        folder.dojo(&["build", "desk", "--with", "dev"]).out,
        "2 built, 0 failed\n"
    );
}

#[test]
fn tests_and_stray_folders_are_not_taken_for_the_desk() {
    let test = "/+  *test, a\n|%\n++  test-a  (expect-eq !>(1) !>(a))\n--\n";
    let folder = Folder::with(&[
        ("desk/lib/a.hoon", "1"),
        ("desk/tests/lib/a.hoon", test),
        ("desk/docs/lib/script.js", ""),
    ]);
    let run_in = |inside: &str, arguments: &[&str]| {
        let mut command = folder.command(arguments);
        let output = command.current_dir(folder.path().join(inside)).output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    };
    assert!(run_in("", &["test", "desk/tests"]).ends_with("1 passed, 0 failed\n"));
    assert!(run_in("desk/tests/lib", &["test"]).ends_with("1 passed, 0 failed\n"));
    let read = ["eval", "--", "-build-file %/lib/a/hoon"];
    assert_eq!(run_in("desk/docs", &read), "1\n");
    folder.write("desk/docs/lib/a.hoon", "2");
    assert_eq!(run_in("desk/docs", &read), "2\n");
    folder.write("desk/sys.kelvin", KELVIN.1);
    assert_eq!(run_in("desk/docs", &read), "1\n");
}

#[test]
fn no_desk_is_looked_for_above_the_home_folder() {
    let folder = Folder::with(&[KELVIN, ("lib/a.hoon", "1"), ("home/work/notes", "")]);
    let mut command = folder.command(&["eval", "/+  a"]);
    let home = folder.path().join("home");
    let output = command
        .current_dir(home.join("work"))
        .env("HOME", home)
        .output();
    assert!(
        String::from_utf8(output.unwrap().stderr)
            .unwrap()
            .contains("no desk")
    );
}

#[test]
fn watch_builds_again_when_data_is_saved() {
    let code = "/*  data  %txt  /data/a/txt\n(snag 1 data)";
    let folder = Folder::with(&[("lib/a.hoon", code), ("data/a.txt", "x\n")]);
    let mut command = folder.command(&["build", "--watch"]);
    let mut dojo = command
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let lines = BufReader::new(dojo.stdout.take().unwrap()).lines();
    let mut summaries = lines
        .map(Result::unwrap)
        .filter(|it| it.ends_with(" failed"));
    let first = summaries.next();
    folder.write("data/a.txt", "x\ny\n");
    let second = summaries.next();
    dojo.kill().unwrap();
    dojo.wait().unwrap();
    assert_eq!(
        [first.unwrap(), second.unwrap()],
        ["0 built, 1 failed", "1 built, 0 failed"]
    );
}
