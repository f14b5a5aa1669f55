//! What `dojo` takes from whoever starts it: a script's name, signals, and wishes for colour.
#![cfg(unix)]

mod folder;

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use folder::Folder;
use nix::sys::signal::{self, Signal};
use nix::unistd::Pid;

#[test]
fn a_file_is_run_without_a_command_and_its_interpreter_line_is_passed_over() {
    let home = Folder::with(&[
        ("sums", "#!/usr/bin/env dojo\n=a 2\n+(a)\nb\n"),
        ("one.hoon", "#!/usr/bin/env dojo\n=/  a  1\n[a our]\n"),
        ("shown.txt", "#!/usr/bin/env dojo\n> (add 1 1)\n2\n"),
        ("ship.dojo", "our"),
    ]);
    let ran = home.dojo(&["sums"]);
    assert!(ran.out == "3\n" && ran.err.contains("sums:4"), "{ran:?}");
    assert!(home.dojo(&["one.hoon"]).err.contains("one.hoon:3"));
    assert_eq!(home.dojo(&["shown.txt"]).out, "2\n");
    assert_eq!(home.dojo(&["--our", "nec", "ship.dojo"]).out, "~nec\n");
    assert!(
        home.dojo(&["gone.dojo"])
            .err
            .contains("cannot read gone.dojo")
    );
    let misspelt = home.dojo(&["chekc"]);
    assert!(
        misspelt.status == 2 && misspelt.err.contains("'check'"),
        "{misspelt:?}"
    );
}

#[test]
fn an_ignored_interrupt_stays_ignored() {
    let mut dojo = Command::new("sh")
        .args(["-c", "trap '' INT; exec \"$0\" --json"])
        .arg(env!("CARGO_BIN_EXE_dojo"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut requests = dojo.stdin.take().unwrap();
    let mut answers = BufReader::new(dojo.stdout.take().unwrap()).lines();
    for _ in 0..3 {
        writeln!(requests, r#"{{"input": "(lent (gulf 1 100.000))"}}"#).unwrap();
        assert!(answers.next().unwrap().unwrap().contains("100.000"));
        signal::kill(Pid::from_raw(dojo.id() as i32), Signal::SIGINT).unwrap();
    }
    drop(requests);
    assert!(dojo.wait().unwrap().success());
}

#[test]
fn colour_can_be_forced_into_a_pipe() {
    let home = Folder::empty();
    for (value, expected) in [("1", "\x1b[36m1\x1b[0m\n"), ("0", "1\n")] {
        let mut command = home.command(&["eval", "1"]);
        let command = command.env_remove("NO_COLOR").env("CLICOLOR_FORCE", value);
        assert_eq!(command.output().unwrap().stdout, expected.as_bytes());
    }
}

#[test]
fn characters_that_reorder_text_are_escaped() {
    let home = Folder::empty();
    let value = "'a\u{202e}b\u{2066}'";
    assert_eq!(
        home.dojo(&["eval", value]).out,
        "'a\\e2\\80\\aeb\\e2\\81\\a6'\n"
    );
    let json = home.dojo(&["--json", "eval", value]).out;
    assert!(json.contains(r"'a\u202eb\u2066'"), "{json}");
    let failed = home.dojo(&["eval", &format!("~&  {value}  (nope {value})")]);
    assert!(
        failed.status == 1 && !failed.err.contains('\u{202e}'),
        "{failed:?}"
    );
}
