//! Generators, imports and `dojo test`, run as a user runs them.

mod folder;

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use folder::{Folder, Ran};

const PROJECT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn script(files: &[(&str, &str)], inputs: &str) -> Ran {
    let folder = Folder::with(files);
    folder.write("script.dojo", inputs);
    folder.dojo(&["run", "script.dojo"])
}

#[track_caller]
fn assert_prints(files: &[(&str, &str)], inputs: &str, expected: &str) {
    let ran = script(files, inputs);
    assert_eq!((ran.status, ran.out.trim_end()), (0, expected), "{ran:?}");
}

#[track_caller]
fn assert_says(ran: &Ran, parts: &[&str]) {
    assert_eq!(ran.status, 1, "{ran:?}");
    for part in parts {
        assert!(
            ran.err.contains(part) || ran.out.contains(part),
            "no {part:?} in {ran:#?}"
        );
    }
}

#[test]
fn the_example_desk_does_what_its_page_says() {
    let folder = Folder::with(&[("ask.dojo", "=y +year\n1990\n(lent y)\n")]);
    let (desk, page) = (
        format!("{PROJECT}/examples/desk"),
        format!("{PROJECT}/docs/desks.md"),
    );
    let checked = folder.dojo(&["check", "--strict", "--desk", &desk, &page]);
    assert!(
        checked.out.ends_with("0 restyled, 0 wrong, 0 skipped\n"),
        "{checked:?}"
    );
    let tested = folder.dojo(&["test", "--desk", &desk]);
    assert!(tested.out.ends_with("3 passed, 0 failed\n"), "{tested:?}");
    let (page, built) = (
        std::fs::read_to_string(page).unwrap(),
        folder.dojo(&["build", "--desk", &desk]),
    );
    assert!(page.contains(&tested.out) && page.contains(&format!("\n{}", built.out)));
    assert_eq!(built.status, 0, "{built:?}");
    let asked = folder.dojo(&["run", "--desk", &desk, "ask.dojo"]);
    assert!(asked.out.ends_with("5\n"), "{asked:?}");
}

#[test]
fn the_nearest_desk_is_found_from_inside_it() {
    let folder = Folder::with(&[("gen/next.hoon", "|=(n=@ +(n))"), ("a/b/c", "")]);
    let mut command = folder.command(&["eval", "+next 1"]);
    let output = command
        .current_dir(folder.path().join("a/b"))
        .output()
        .unwrap();
    assert_eq!(output.stdout, b"2\n");
}

#[test]
fn a_say_generator_takes_ordered_and_named_arguments() {
    let files = [(
        "gen/a/b.hoon",
        ":-  %say\n|=  [* [n=@ud ~] by=_2 all=(unit ~)]\nnoun+[(mul n by) all]",
    )];
    assert_prints(
        &files,
        "+a/b 4\n+a/b 4, =by 9, =all, =by 3",
        "[8 ~]\n[12 [~ ~]]",
    );
    assert_says(&script(&files, "+b"), &["no gen/b.hoon", "it has +a/b"]);
    assert_says(
        &script(&files, "+a/b 'x'"),
        &["dojo: bad-argument", "[n=@ud %~]"],
    );
    assert_says(
        &script(&files, "+a/b 1, =bye 2"),
        &["dojo: bad-keyword", "-find.bye"],
    );
}

#[test]
fn an_ask_generator_prints_asks_and_asks_again() {
    let ask = "/-  *sole\n/+  *generators\n:-  %ask\n|=  *\n^-  (sole-result (cask @ud))\n\
        %+  print  leaf+\"second\"\n%+  print  leaf+\"first\"\n\
        %+  prompt  [& %a \"a? \"]\n%+  parse  dem\n|=  a=@ud\n\
        %+  prompt  [& %b \"b? \"]\n|=  b=tape\n\
        ?~  b  no-product\n(produce noun+(add a (lent b)))";
    let ran = script(&[("gen/ask.hoon", ask)], "+ask\n40\nab\n");
    assert!(
        ran.out.starts_with("first\nsecond\n") && ran.out.ends_with("42\n"),
        "{ran:?}"
    );
    assert_says(
        &script(&[("gen/ask.hoon", ask)], "+ask\n4x\n"),
        &["column 2"],
    );
}

#[test]
fn a_hyphen_finds_files_in_clays_order() {
    let mut files = vec![("gen/g.hoon", "/+  a-b-c\n|=(* a-b-c)")];
    let order = [
        ("lib/a/b/c.hoon", "4"),
        ("lib/a-b/c.hoon", "3"),
        ("lib/a/b-c.hoon", "2"),
        ("lib/a-b-c.hoon", "1"),
    ];
    for file in order {
        files.push(file);
        assert_prints(&files, "+g ~", file.1);
    }
}

#[test]
fn folders_and_data_files_are_imported() {
    let imports = "/~  all  @ud  /data\n/*  lines  %txt  /data/c/txt\n/*  tree  %json  /data/d/json\n\
        /*  raw  %mime  /data/c/txt\n|=(* [(~(got by all) %b) ~(wyt by all) lines tree p.raw])";
    let mut files = vec![
        ("gen/g.hoon", imports),
        ("data/a.hoon", "1"),
        ("data/b.hoon", "2"),
        ("data/deeper/b.hoon", "'not read'"),
        ("data/c.txt", "x\ny"),
        ("data/d.json", "true"),
    ];
    assert_prints(&files, "+g ~", "[2 2 <|x y|> [%b p=%.y] 3]");
    files.push(("data/e.hoon", "'text'"));
    assert_says(&script(&files, "+g ~"), &["data/e.hoon", "nest-fail"]);
}

#[test]
fn errors_name_the_file_and_the_line() {
    let run = |library| {
        script(
            &[
                ("gen/g.hoon", "::\n/+  a\n|=(* b:a)"),
                ("lib/a.hoon", library),
            ],
            "+g ~",
        )
    };
    assert_says(
        &run("::\n::\n/+  gone\n~"),
        &["lib/gone.hoon", "lib/a.hoon:3", "gen/g.hoon:2"],
    );
    assert_says(
        &run("/+  a\n~"),
        &["lib/a.hoon -> lib/a.hoon", "lib/a.hoon:1"],
    );
    assert_says(&run("|%\n++  b  nope\n--"), &["-find.nope", "lib/a.hoon:2"]);
    assert_says(
        &run("|%\n++ b  1\n--"),
        &["syntax error at [2 4]", "lib/a.hoon:2"],
    );
    assert_says(&run("|%\n++  a  1\n++  b  !!\n--"), &["lib/a.hoon:3"]);
    assert_says(&run("/%  m  %gone\n~"), &["mar/gone.hoon", "lib/a.hoon:1"]);
}

#[test]
fn paths_stay_inside_the_desk() {
    let folder = Folder::with(&[("outside.hoon", "1"), ("desk/lib/real.hoon", "2")]);
    let eval = |input| folder.dojo(&["--desk", "desk", "eval", "--", input]);
    for input in [
        "-build-file `path`~['~zod' %base '1' '..' %outside %hoon]",
        "-build-file `path`~['~zod' %base '1' '../outside' %hoon]",
    ] {
        assert_says(&eval(input), &["inside the desk"]);
    }
    #[cfg(unix)]
    {
        let link =
            |target, name| std::os::unix::fs::symlink(target, folder.path().join(name)).unwrap();
        link("../../outside.hoon", "desk/lib/out.hoon");
        link("..", "desk/up");
        link("real.hoon", "desk/lib/in.hoon");
        assert_says(&eval("-build-file %/lib/out/hoon"), &["out of the desk"]);
        assert_says(&eval("-build-file %/up/outside/hoon"), &["out of the desk"]);
        assert_eq!(eval("-build-file %/lib/in/hoon").out, "2\n");
    }
}

#[test]
fn a_file_is_built_again_only_after_an_edit() {
    let folder = Folder::with(&[
        ("gen/g.hoon", "/+  a\n|=(* a)"),
        ("lib/a.hoon", "~&(%built 1)"),
    ]);
    let mut command = folder.command(&["--json"]);
    let mut dojo = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut answers = BufReader::new(dojo.stdout.take().unwrap()).lines();
    let mut ask = || {
        writeln!(dojo.stdin.as_ref().unwrap(), r#"{{"input": "+g ~"}}"#).unwrap();
        let answer: serde_json::Value =
            serde_json::from_str(&answers.next().unwrap().unwrap()).unwrap();
        format!("{} {}", answer["output"], answer["log"])
    };
    assert_eq!(ask(), r#"["1"] ["%built"]"#);
    assert_eq!(ask(), r#"["1"] []"#);
    folder.write("lib/a.hoon", "~&(%built 2)");
    assert_eq!(ask(), r#"["2"] ["%built"]"#);
    drop(dojo.stdin.take());
    assert!(dojo.wait().unwrap().success());
}

#[test]
fn run_builds_a_source_file() {
    let folder = Folder::with(&[
        ("desk/lib/a.hoon", "20"),
        ("desk/main.hoon", "/+  a\r\n(add a 1)\r\n"),
    ]);
    assert_eq!(folder.dojo(&["run", "desk/main.hoon"]).out, "21\n");
}

const TESTS: &str = "/+  *test\n|%\n++  helper  !!\n\
    ++  test-equal  (expect-eq !>(1) !>(1))\n\
    ++  test-unequal  (category \"sums\" (expect-eq !>(1) !>(2)))\n\
    ++  test-crash  ~|(%why `tang`!!)\n--\n";

#[test]
fn test_reports_each_arm() {
    let folder = Folder::with(&[
        ("sys.kelvin", ""),
        ("tests/a.hoon", TESTS),
        ("tests/b.hoon", "nope"),
    ]);
    let failure = "FAILED  /tests/a/test-unequal\n  in: 'sums'\n    expected: 1\n    actual  : 2\n";
    let lines = [
        "OK      /tests/a/test-equal\n",
        failure,
        "CRASHED /tests/a/test-crash\n",
        "%why",
    ];
    let ran = folder.dojo(&["test"]);
    assert_says(&ran, &lines);
    assert!(
        ran.out.contains("FAILED  /tests/b (build)") && ran.out.ends_with("1 passed, 3 failed\n")
    );
    let ran = folder.dojo(&["test", "/tests/a", "--filter", "test-eq"]);
    assert_eq!(
        (ran.status, ran.out.lines().last()),
        (0, Some("1 passed, 0 failed"))
    );
    assert_eq!(
        folder
            .dojo(&["test", "tests/a.hoon", "--filter", "none"])
            .status,
        2
    );
}

#[test]
fn each_assertion_passes_and_fails_when_it_should() {
    let cases = [
        ("(expect !>(=(1 1)))", "(expect !>(=(1 2)))"),
        ("(expect-eq !>(1) !>(`@`1))", "(expect-eq !>(1) !>(0x1))"),
        ("(expect-fail |.(!!))", "(expect-fail |.(1))"),
        ("(expect-success |.(1))", "(expect-success |.(!!))"),
        (
            "(expect-fail-message 'under' |.((dec 0)))",
            "(expect-fail-message 'over' |.((dec 0)))",
        ),
        (
            "(run-chain |.(|+[~ |.(&+~)]))",
            "(run-chain |.(|+[~ |.(&+~['no'])]))",
        ),
        ("(category \"a\" ~)", "(run-chain |.(|+[~['no'] |.(&+~)]))"),
    ];
    let arms = cases
        .iter()
        .enumerate()
        .map(|(n, (good, bad))| format!("++  test-good-{n}  {good}\n++  test-bad-{n}  {bad}\n"));
    let file = format!("/+  *test\n|%\n{}--\n", arms.collect::<String>());
    let folder = Folder::with(&[("tests/a.hoon", file)]);
    for (filter, summary) in [
        ("good", "7 passed, 0 failed\n"),
        ("bad", "0 passed, 7 failed\n"),
    ] {
        let ran = folder.dojo(&["test", "--filter", filter]);
        assert!(
            ran.out.ends_with(summary) && !ran.out.contains("CRASHED"),
            "{ran:#?}"
        );
    }
}

#[test]
fn watch_runs_again_when_a_library_is_saved() {
    let test = "/+  *test, a\n|%\n++  test-a  (expect-eq !>(10) !>(a))\n--\n";
    let folder = Folder::with(&[("lib/a.hoon", "1"), ("tests/a.hoon", test)]);
    let mut command = folder.command(&["test", "--watch"]);
    let mut dojo = command
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let lines = BufReader::new(dojo.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    let mut summaries = lines.filter(|line| line.ends_with(" failed"));
    let first = summaries.next();
    folder.write("lib/a.hoon", "10");
    let second = summaries.next();
    dojo.kill().unwrap();
    dojo.wait().unwrap();
    assert_eq!(
        [first.unwrap(), second.unwrap()],
        ["0 passed, 1 failed", "1 passed, 0 failed"]
    );
}
