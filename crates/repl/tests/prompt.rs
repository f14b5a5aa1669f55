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
    for (flags, coloured) in [(&[][..], true), (&["--color", "never"], false)] {
        let mut dojo = Terminal::open(&home, flags);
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
