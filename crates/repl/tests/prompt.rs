//! The prompt, driven through a pseudo-terminal.
#![cfg(unix)]

mod folder;
mod terminal;

use folder::Folder;
use terminal::{PROMPT, Terminal};

const UP: &str = "\x1b[A";
const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";
const CLEAR_LINE: &str = "\x15";

const TERMINALS: [&str; 2] = ["xterm", "dumb"];

/// Asks for a password, and gives its length.
const LOGIN: (&str, &str) = (
    "gen/login.hoon",
    "/-  *sole\n/+  *generators\n:-  %ask\n|=  *\n^-  (sole-result (cask @ud))\n\
     %+  prompt  [| %secret \"password: \"]\n|=  a=tape\n(produce noun+(lent a))",
);

fn paste(text: &str) -> String {
    format!("\x1b[200~{}\x1b[201~", text.replace('\n', "\r"))
}

#[test]
fn an_input_goes_on_over_several_lines() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    dojo.ask(
        "=mol |_  a=@ud\r\r::  two arms\r++  succ  +(a)\r++  prev  (dec a)\r--",
        "--",
    );
    dojo.ask("~(succ mol 1)", "\n2");
    dojo.ask("~(succ mol ~(succ mol ~(prev mol 5)))", "\n6");
}

#[test]
fn an_input_of_several_lines_is_recalled_as_one_also_in_the_next_run() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    dojo.ask("%+  add\r  1\r2", "\n3");
    dojo.ask(&format!("{UP}0"), "%+  add\n  1\n20\n21");
    dojo.press(CTRL_D);
    assert!(dojo.child.wait().unwrap().success());
    Terminal::open(&home, &[]).ask(UP, "%+  add\n  1\n20\n21");
}

#[test]
fn tab_completes() {
    let home = Folder::with(&[("gen/greeting.hoon", "|=(* 'hi')")]);
    let mut dojo = Terminal::open(&home, &[]);
    dojo.tell("=rectangle [width=3 height=4]");
    dojo.tell("=counter |_  n=@  ++  advance  +(n)  --");
    let cases = [
        ("rectan", "rectangle"),
        ("(de-be", "(de-beam"),
        ("width.", "width.rectangle"),
        ("rectangle.h", "height.rectangle"),
        ("~(adva", "~(advance"),
        ("~(advance c", "~(advance counter"),
        (":va", ":vars"),
        (":help barca", ":help barcab"),
        ("+gr", "+greeting"),
    ];
    for (typed, completed) in cases {
        dojo.press(&format!("{typed}\t"));
        dojo.ends_with(&format!("{PROMPT} {completed}"));
        dojo.press(CLEAR_LINE);
    }
    dojo.press("?\t");
    dojo.shows("?: wutcol");
}

#[test]
fn a_paste_of_several_inputs_runs_each() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    dojo.ask(
        &paste("=a 2\n=f |=  n=@\n\n   (mul n a)\n(f 4)\n(f 5)"),
        "\n8\n10",
    );
}

#[test]
fn a_pasted_transcript_is_run_and_compared() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    dojo.press(&paste("> =a 2\n> +(a)\n3\n> (dec a)\n7"));
    dojo.press("\r");
    dojo.shows("3\n✓ matches");
    dojo.shows("differs");
    dojo.ends_with(PROMPT);
    dojo.ask("a", "a\n2");
}

#[test]
fn ctrl_c_stops_a_loop_and_keeps_the_subject() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    dojo.tell("=kept 7");
    dojo.press("=kept |-($)\r");
    dojo.shows("running");
    dojo.press(CTRL_C);
    dojo.ends_with(&format!("=kept |-($)\nerror: interrupted\n{PROMPT}"));
    dojo.ask("kept", "\n7");
}

#[test]
fn a_session_survives_a_kill() {
    let home = Folder::empty();
    for (first, second) in [
        (&["--session", "work"][..], &["--session", "work"][..]),
        (&[], &["--continue"]),
    ] {
        let mut dojo = Terminal::open(&home, first);
        let value = first.len();
        dojo.tell(&format!("=a {value}"));
        dojo.child.kill().unwrap();
        drop(dojo);
        Terminal::open(&home, second).ask("[a a]", &format!("\n[{value} {value}]"));
    }
    let mut clean = Terminal::open(&home, &[]);
    clean.press("a\r");
    clean.shows("-find.a");
}

#[test]
fn a_second_process_on_a_session_saves_under_another_name() {
    let home = Folder::empty();
    let mut first = Terminal::open(&home, &["--session", "work"]);
    first.tell("=a 1");
    let second = home.dojo(&["--session", "work", "eval", "=b +(a)"]);
    assert!(second.err.contains("saved as `work-2`"), "{second:?}");
    first.tell("=c 3");
    drop(first);
    assert_eq!(
        home.dojo(&["--session", "work", "eval", "[a c]"]).out,
        "[1 3]\n"
    );
    assert_eq!(
        home.dojo(&["--session", "work-2", "eval", "[a b]"]).out,
        "[1 2]\n"
    );
}

#[test]
fn a_huge_value_is_cut_until_all_of_it_is_asked_for() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    dojo.ask("(gulf 1 999)", "`:all` prints the whole of it.");
    dojo.ask(":all", "  999\n]");
    dojo.press("(reap 5.000.000 0)\r");
    dojo.shows("...");
}

#[test]
fn values_are_coloured_unless_colour_is_refused() {
    let home = Folder::empty();
    for (flags, variables, coloured) in [
        (&[][..], &[][..], true),
        (&["--color", "never"], &[], false),
        (&[], &[("CLICOLOR", "0")], false),
        (&[], &[("CLICOLOR", "0"), ("CLICOLOR_FORCE", "1")], true),
        (&[], &[("NO_COLOR", "1"), ("CLICOLOR_FORCE", "1")], false),
    ] {
        let mut dojo = Terminal::with(&home, flags, variables);
        dojo.ask("(add 1 1)", "\n2");
        let row = dojo.screen().cursor_position().0;
        let is_coloured = |row, column| {
            dojo.screen().cell(row, column).unwrap().fgcolor() != vt100::Color::Default
        };
        assert_eq!(is_coloured(row - 1, 0), coloured);
        assert_eq!(is_coloured(row - 2, PROMPT.len() as u16 + 6), coloured);
    }
}

#[test]
fn the_prompt_works_in_a_home_that_cannot_be_written() {
    // A file stands where the data folder would go, which stops even the superuser.
    let home = Folder::with(&[("dojo", ""), ("Library", "")]);
    let mut dojo = Terminal::open(&home, &[]);
    dojo.press("=a 1\r");
    dojo.shows("cannot save the session");
    dojo.ends_with(PROMPT);
    dojo.ask("+(a)", "\n2");
    dojo.press("|exit\r");
    assert!(dojo.child.wait().unwrap().success());
}

#[test]
fn lines_that_arrive_together_all_run() {
    for term in TERMINALS {
        let home = Folder::empty();
        let mut dojo = Terminal::with(&home, &[], &[("TERM", term)]);
        // This is more than the editor reads at once, and than a terminal holds.
        let steps = format!("=a +(a)  ::  {}\r", "-".repeat(150)).repeat(40);
        dojo.press(&format!(
            "=a 0\r{steps}=f |=  n=@\r\r(mul n a)\n~&  %end  [(f 2) 'é']\r"
        ));
        dojo.ends_with(&format!("[80 'é']\n{PROMPT}"));
    }
}

#[test]
fn what_is_typed_during_slow_work_runs_after_it() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &["--timeout", "2"]);
    dojo.press("|-($)\r");
    dojo.shows("running");
    dojo.press(&format!("=a 20\r%+  add\ra\r22\r{CTRL_D}"));
    dojo.shows(&format!("{PROMPT} =a 20\n{PROMPT} %+  add\na\n22\n42"));
    assert!(dojo.child.wait().unwrap().success());
    assert!(dojo.is_cooked());
}

#[test]
fn ctrl_c_drops_the_lines_that_wait() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    dojo.press("=a 1\r|-($)\r=a 2\r");
    dojo.shows("running");
    dojo.press(CTRL_C);
    dojo.ends_with(&format!("error: interrupted\n{PROMPT}"));
    dojo.ask("a", "a\n1");
    dojo.ask(&format!("{UP}{UP}{UP}"), "=a 1");
}

#[test]
fn a_transcript_that_comes_as_keys_is_run_and_compared() {
    for term in TERMINALS {
        let home = Folder::empty();
        let mut dojo = Terminal::with(&home, &[], &[("TERM", term)]);
        dojo.press("> =a 2\r\r> :-  a\r  +(a)\r[2 3]\r\r> (dec a)\r7\r");
        dojo.shows("[2 3]\n✓ matches");
        dojo.ends_with(&format!("  - 7\n  + 1\n{PROMPT}"));
        dojo.ask("(mul a 21)", "42");
    }
}

#[test]
fn a_hidden_reply_is_neither_shown_nor_stored() {
    for term in TERMINALS {
        let home = Folder::with(&[LOGIN]);
        let mut dojo = Terminal::with(&home, &["--session", "work"], &[("TERM", term)]);
        dojo.tell("=size 1");
        dojo.press("=size +login\r");
        dojo.ends_with("password:");
        dojo.press("(hunter\t2\r");
        dojo.ends_with(PROMPT);
        dojo.tell("=twice (mul 2 size)");
        dojo.tell("=other 5");
        dojo.ask("twice", "\n18");
        dojo.ask(":save kept.dojo", "kept.dojo");
        assert!(!String::from_utf8_lossy(&dojo.written).contains("hunter"));
        drop(dojo);
        assert_no_file_has(&home, "hunter");

        let reopened = home.dojo(&["--session", "work", "eval", "size"]);
        let note =
            "`size` is unbound, as hidden replies are not saved; to bind it again: =size +login";
        assert!(reopened.err.contains(note), "{reopened:?}");
        assert!(reopened.status == 1 && reopened.out.is_empty());
        assert_eq!(home.piped(&[], ":load kept.dojo\nother").out, "5\n");
    }
}

#[test]
fn a_hidden_reply_that_is_pasted_or_typed_ahead_is_not_stored() {
    let home = Folder::with(&[LOGIN]);
    let mut dojo = Terminal::open(&home, &[]);
    dojo.ask("=a +login\rhunter2\ra", "a\nq=7");
    assert!(!String::from_utf8_lossy(&dojo.written).contains("hunter"));
    dojo.ask(&paste("=b +login\n[hunter\nb"), "b\nq=7");
    dojo.press("=c +login\r");
    dojo.ask(&paste("hunter222\nc"), "\nq=9");
    assert_no_file_has(&home, "hunter");
}

fn assert_no_file_has(home: &Folder, text: &str) {
    for entry in walkdir::WalkDir::new(home.path()) {
        let path = entry.unwrap().into_path();
        let content = std::fs::read_to_string(&path).unwrap_or_default();
        assert!(!content.contains(text), "{path:?}: {content}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_damaged_history_keeps_its_other_entries_and_takes_new_ones() {
    let home = Folder::with(&[("dojo/history", b"#V2\n(add 1 1)\n'a\xffb'\n(add 2 2)")]);
    let mut dojo = Terminal::open(&home, &[]);
    dojo.ask(&format!("{UP}{UP}{UP}"), "(add 1 1)\n2");
    let history = std::fs::read_to_string(home.path().join("dojo/history")).unwrap();
    assert_eq!(
        history,
        "#V2\n(add 1 1)\n'a\u{fffd}b'\n(add 2 2)\n(add 1 1)\n"
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_long_name_in_use_is_saved_under_one_that_opens() {
    let (home, name) = (Folder::empty(), "a".to_owned() + &"é".repeat(49) + "a");
    let mut first = Terminal::open(&home, &["--session", &name]);
    first.tell("=a 1");
    home.write("dojo/sessions/.tmpAb3dEf", "");
    let second = home.dojo(&["--session", &name, "eval", "=b 2"]);
    let other = format!("a{}-2", "é".repeat(48));
    assert!(second.err.contains(&format!("`{other}`")), "{second:?}");
    assert_eq!(home.dojo(&["--continue", "eval", "b"]).out, "2\n");
    assert_eq!(home.dojo(&["--session", &other, "eval", "a"]).out, "1\n");
    // The first process could be the one that is writing it.
    assert!(home.path().join("dojo/sessions/.tmpAb3dEf").exists());
}

#[test]
fn a_line_that_ends_in_cr_and_lf_is_entered_once() {
    let home = Folder::with(&[LOGIN]);
    let mut dojo = Terminal::open(&home, &[]);
    dojo.press("=a +login\r\nabc\r\n:-  +(a)\r\n'''\r\nx\r\ny\r\n'''\r\n");
    dojo.ends_with(&format!("[4 'x\\0ay']\n{PROMPT}"));
}

#[test]
fn a_long_input_that_comes_as_keys_runs() {
    let home = Folder::empty();
    let mut dojo = Terminal::open(&home, &[]);
    let arms: String = (0..60)
        .map(|n| format!("++  a{n}\r\t(add 1 {n})\r"))
        .collect();
    dojo.ask(&format!("=<  a59\r|%\r{arms}--"), "--\n60");
}

#[test]
fn a_program_is_told_that_a_reply_is_hidden() {
    let asked = Folder::with(&[LOGIN]).piped(&["--json"], r#"{"input": "+login"}"#);
    assert!(
        asked
            .out
            .ends_with("\"question\":\"password: \",\"hidden\":true}\n"),
        "{asked:?}"
    );
}
