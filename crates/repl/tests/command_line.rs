//! `eval`, `run`, flags, exit statuses, and streams that misbehave.

mod folder;

use std::io::Read;
use std::process::Stdio;

use folder::Folder;

fn eval(arguments: &[&str]) -> (i32, String) {
    let ran = Folder::empty().dojo(&[&["eval"], arguments].concat());
    (ran.status, ran.out)
}

fn printed(text: &str) -> (i32, String) {
    (0, format!("{text}\n"))
}

#[test]
fn values_go_to_standard_output_and_all_else_to_standard_error() {
    let home = Folder::empty();
    let ran = home.dojo(&["eval", "~&  >  %hi  (add 2 2)"]);
    assert_eq!((ran.status, &*ran.out, &*ran.err), (0, "4\n", ">   %hi\n"));
    let ran = home.dojo(&["eval", "nope"]);
    assert_eq!((ran.status, &*ran.out), (1, ""));
    assert!(
        ran.err
            .starts_with("-find.nope\ndojo: hoon expression failed\nerror: "),
        "{ran:?}"
    );
}

#[test]
fn flags_set_the_event_and_the_width() {
    let flags = ["--our", "nec", "--now", "~2020.2.2", "--eny", "31"];
    assert_eq!(
        eval(&[&["[our now eny]"], &flags[..]].concat()),
        printed("[~nec ~2020.2.2 0vv]")
    );
    assert_eq!(
        eval(&["--width", "6", "[100 200]"]),
        printed("[ 100\n  200\n]")
    );
    assert_eq!(eval(&["(gth now ~2025.1.1)"]), printed("%.y"));
    assert_ne!(eval(&["eny"]), eval(&["eny"]));
}

#[test]
fn an_expression_may_start_with_a_hyphen() {
    assert_eq!(eval(&["-:[1 2]"]), printed("1"));
    assert_eq!(eval(&["--5"]), printed("--5"));
}

#[test]
fn a_wrong_call_exits_with_2() {
    let calls: [&[&str]; 8] = [
        &["--our", "~2020.1.1"],
        &["--now", "today"],
        &["--timeout", "soon"],
        &["--memory", "1K"],
        &["--width", "0"],
        &["--desk", "nowhere"],
        &["--session", "../up"],
        &["--session", "a", "--continue"],
    ];
    for flags in calls {
        assert_eq!(
            eval(&[&["1"], flags].concat()),
            (2, String::new()),
            "{flags:?}"
        );
    }
}

#[test]
fn version_and_completions_are_printed() {
    let home = Folder::empty();
    assert!(home.dojo(&["--version"]).out.contains("Hoon 136"));
    assert!(
        home.dojo(&["completions", "bash"])
            .out
            .contains("--keep-going")
    );
}

const SCRIPT: &str = "::  a script\n=f |=  n=@\n\n   +(n)\n(f 1)\n\n%+  add  1\nnope\n(f 2)\n";

#[test]
fn a_script_stops_at_its_first_failure_and_names_the_line() {
    let home = Folder::with(&[("a.dojo", SCRIPT)]);
    let ran = home.dojo(&["run", "a.dojo"]);
    assert_eq!((ran.status, &*ran.out), (1, "2\n"));
    assert!(
        ran.err.contains("a.dojo:8:1") && ran.err.contains("a.dojo:7:"),
        "{ran:?}"
    );
    let ran = home.dojo(&["run", "--keep-going", "a.dojo"]);
    assert_eq!((ran.status, &*ran.out), (1, "2\n3\n"));
}

#[test]
fn files_share_a_subject_and_none_runs_unless_all_can_be_read() {
    let home = Folder::with(&[
        ("a", &b"=a 1\na"[..]),
        ("b", b"+(a)\n|exit\na"),
        ("binary", b"\x7fELF\0\0\x01\x02\0\0\0"),
    ]);
    assert_eq!(home.dojo(&["run", "a", "b"]).out, "1\n2\n");
    for unreadable in ["missing", "binary", "."] {
        let ran = home.dojo(&["run", "a", unreadable]);
        assert_eq!((ran.status, &*ran.out), (2, ""));
        assert!(ran.err.contains(unreadable), "{ran:?}");
    }
}

#[test]
fn piped_input_is_a_script() {
    let home = Folder::empty();
    assert_eq!(home.piped(&[], "=a 1\r\n:-  a\r\n2").out, "[1 2]\n");
    assert_eq!(
        home.piped(&["eval", "-"], "::  one input\n:-  1\n2\n").out,
        "[1 2]\n"
    );
    assert_eq!(home.piped(&[], ":-  1\n").status, 1);
}

#[test]
fn repairs_are_noted_and_strict_refuses_them() {
    let home = Folder::empty();
    let ran = home.piped(&[], "=f  |= n=@\n+(n)\n(f 1)");
    assert_eq!(ran.out, "2\n");
    assert!(
        ran.err.contains("a ship needs:\n=f |=  n=@\n+(n)"),
        "{ran:?}"
    );
    assert_eq!(home.piped(&["--strict"], "=a  1").status, 1);
}

#[test]
fn past_many_bindings_names_and_positions_still_work() {
    let bindings: String = (0..300)
        .map(|number| format!("=n{number} {number}\n"))
        .collect();
    let count = "=/(c `*`- =|(n=@ |-(?@(c n $(c +.c, n +(n))))))";
    let script = format!("{bindings}=f |=(a=@ \"{{<(add a n7)>}}\")\n=n7\n(f n299)\n{count}");
    assert_eq!(Folder::empty().piped(&[], &script).out, "\"306\"\n300\n");
}

#[test]
fn commands_list_save_and_load_the_subject() {
    let home = Folder::with(&[("notes.txt", "mine")]);
    let script = "=a 1\n=b [a now]\n=a |=(n=@ud 'x')\n:vars\n:save kept\n:reset\n:vars";
    let ran = home.piped(&["--now", "~2020.1.1"], script);
    assert!(
        ran.out
            .starts_with("a  gate n=@ud -> @t\nb  [@ud @da]\nNothing is bound"),
        "{ran:?}"
    );
    assert_eq!(
        home.piped(&[], ":load kept\n[(a 1) b]").out,
        "['x' 1 ~2020.1.1]\n"
    );
    assert_eq!(home.piped(&[], ":save notes.txt").status, 1);
    assert_eq!(
        std::fs::read(home.path().join("notes.txt")).unwrap(),
        b"mine"
    );
    home.write("loop", ":load loop");
    assert!(home.dojo(&["run", "loop"]).err.contains("depth limit"));
    let ran = home.piped(&[], ":time %+  add\n1\n2");
    assert!(ran.out == "3\n" && ran.err.starts_with("took "), "{ran:?}");
}

#[test]
fn a_near_miss_of_a_command_gets_a_hint() {
    let home = Folder::empty();
    for (typed, meant) in [
        (":hlep", "`:help`?"),
        ("quit", "`|exit`"),
        (":exit", "`|exit`"),
        (":var", "`:vars`?"),
    ] {
        assert!(home.dojo(&["eval", typed]).err.contains(meant), "{typed}");
    }
}

#[test]
fn help_explains_arms_and_runes() {
    let (_, page) = eval(&[":help gulf"]);
    assert!(
        page.contains("sample   [a=@ b=@]") && page.contains("> (gulf 1 5)"),
        "{page}"
    );
    assert!(eval(&[":help |_"]).1.contains("a door"));
    assert_eq!(eval(&[":help |_"]), eval(&[":help barcab"]));
    assert!(eval(&[":help put"]).1.contains("put:by"));
    assert_eq!(eval(&[":help qqqq"]).0, 1);
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let home = Folder::empty();
    let script = "((slog 'a\\1b[2J' ~) `@tas`'b\\1b')\n~_('c\\1b' !!)\n'd\x1b\u{9b}'";
    for flags in [
        &["--keep-going"][..],
        &["run", "--json", "--keep-going", "-"],
        &["run", "e\x1b"],
    ] {
        let ran = home.piped(flags, script);
        let all = ran.out + &ran.err;
        assert!(
            !all.is_empty() && !all.contains(['\x1b', '\u{9b}']),
            "{all:?}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut command = Folder::empty().command(&["eval", "(gulf 1 100.000)"]);
    let command = command
        .current_dir(".")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!(
        (output.status.code(), &*output.stderr),
        (Some(141), &b""[..])
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported() {
    let home = Folder::empty();
    let full = std::fs::File::create("/dev/full").unwrap();
    let output = home.command(&["eval", "1"]).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write to standard output"));
}

#[test]
#[cfg(unix)]
fn ctrl_c_exits_with_130() {
    let home = Folder::empty();
    let mut child = home
        .command(&["eval", "~&(%go |-($))"])
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stderr.as_mut().unwrap().read_exact(&mut [0]).unwrap();
    let signal = format!("kill -INT {}", child.id());
    assert!(
        std::process::Command::new("sh")
            .args(["-c", &signal])
            .status()
            .unwrap()
            .success()
    );
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn an_error_far_along_a_line_has_its_true_column() {
    let script = format!("['{}' nope]\n", "a".repeat(5000));
    let ran = Folder::with(&[("long.dojo", script)]).dojo(&["run", "long.dojo"]);
    assert!(ran.err.contains("long.dojo:1:5005"), "{}", ran.err);
}

#[test]
fn bindings_are_listed_with_their_molds() {
    let script = "=a *(map @tas tape)\n=b |=(c=(list @ux) *(unit @))\n:vars\n";
    assert_eq!(
        Folder::empty().piped(&[], script).out,
        "a  (map @tas tape)\nb  gate c=(list @ux) -> (unit @)\n"
    );
}
