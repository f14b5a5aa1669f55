//! Model-written mistakes in a desk's files: where each is placed, what is said, and that its fix
//! makes the file build. Mistakes at the prompt are in `history/mistakes.md`.

use std::rc::Rc;

use desk::MemoryFiles;
use engine::{Diagnostic, Host};
use session::{Answer, Session, Settings};

const AGENT: &str = "/-  lamp
|%
+$  card  card:agent:gall
+$  state-1  [%1 lit=? flips=@ud]
++  flip  |=(old=state-1 `(quip card state-1)``old(lit !lit.old))
--
=|  state-1
=*  state  -
^-  agent:gall
|_  =bowl:gall
+*  this  .
++  on-init  `this
++  on-save  !>(state)
++  on-load  |=(old=vase `this(state !<(state-1 old)))
++  on-poke
  |=  [=mark =vase]
  ^-  (quip card _this)
  ?-    !<(order:lamp vase)
      %flip
    =^  cards  state  (flip state)
    [cards this]
  ::
      %report
    :_  this
    :~  [%give %fact ~[/light] %noun !>(lit)]
        [%pass /dusk %arvo %b %wait now.bowl]
    ==
  ==
++  on-watch  |=(path `this)
++  on-leave  |=(path `this)
++  on-peek   |=(path ``noun+!>(flips))
++  on-agent  |=([wire sign:agent:gall] `this)
++  on-arvo   |=([wire sign-arvo] `this)
++  on-fail   |=([term tang] `this)
--
";

const THREAD: &str = "=/  m  (strand:rand ,vase)
=/  count  (pure:(strand:rand ,@ud) 3)
|=  arg=vase
^-  form:m
;<  n=@ud  bind:m  count
(pure:m !>(n))
";

const GENERATOR: &str = ":-  %say
|=  [* [n=@ud ~] ~]
=/  more  +(n)
[%noun more]
";

/// The answer to the last input, in a desk with this file.
fn answer(file: &str, text: &str, inputs: &[&str]) -> Answer {
    let mut files = MemoryFiles::default();
    files.insert("sur/lamp.hoon", "|%\n+$  order  ?(%flip %report)\n--\n");
    files.insert("data/bad.json", "{\"a\": 1,\n \"b\": }\n");
    files.insert(file, text);
    let mut session = Session::new(Settings::default(), Host::default(), Some(Rc::new(files)));
    let answers = inputs.iter().map(|input| session.answer(input));
    answers.last().expect("there is an input")
}

fn said(diagnostic: &Diagnostic) -> String {
    let line = diagnostic.place.as_ref().map_or(0, |place| place.line());
    let hint = diagnostic.hint.as_deref().unwrap_or("no hint");
    format!("{line}: {}; {hint}", diagnostic.message)
}

/// Each case is the right text, the wrong text for it, how the error starts, and what it goes on
/// to say. One with a fix must build once that is applied.
#[track_caller]
fn check(file: &str, right: &str, input: &str, cases: &[(&str, &str, &str, &str)]) -> usize {
    assert_eq!(answer(file, right, &[input]).error.as_ref().map(said), None);
    let mut fixes = 0;
    for (good, bad, start, later) in cases {
        assert!(right.contains(good), "{good}");
        let mut text = right.replacen(good, bad, 1);
        let error = answer(file, &text, &[input]).error.expect(bad);
        let said = said(&error);
        assert!(
            said.starts_with(start) && said.contains(later),
            "{bad}: {said}"
        );
        assert_eq!(error.place.and_then(|it| it.file).as_deref(), Some(file));
        if let Some(fix) = error.fix {
            text.replace_range(fix.place.start..fix.place.end, &fix.replacement);
            let error = answer(file, &text, &[input]).error;
            assert!(error.is_none(), "{bad}: the fix gives {text}");
            fixes += 1;
        }
    }
    fixes
}

#[track_caller]
fn check_agent(cases: &[(&str, &str, &str, &str)]) -> usize {
    check(
        "app/lamp.hoon",
        AGENT,
        "=a -build-file %/app/lamp/hoon",
        cases,
    )
}

#[test]
#[rustfmt::skip]
fn an_agents_wrong_arm_is_named() {
    let fixes = check_agent(&[
        ("++  on-fail ", "++  dim  1\n++  on-fail ", "34: `dim` is not an arm of an agent", "helper core"),
        ("++  on-leave  |=(path `this)\n", "", "10: this agent lacks `on-leave`", "ten arms"),
        ("on-arvo ", "on-avro ", "33: `on-avro` is not an arm", "rename `on-avro` to `on-arvo`"),
        ("!>(state)", "state", "13: `on-save` must give a `vase`", "`!>(state)`"),
        ("on-watch  |=(path `this)", "on-watch  |=(path this)", "29: ", "`[~ this]`"),
        ("[=mark =vase]", "[=vase =mark]", "16: `on-poke` is called with `[mark vase]`", ""),
    ]);
    assert_eq!(fixes, 3);
}

#[test]
#[rustfmt::skip]
fn the_wrong_part_of_a_card_or_a_product_is_marked() {
    let fixes = check_agent(&[
        ("%pass /dusk", "%pass", "26: this `%pass` lacks its wire", ""),
        ("%arvo %b", "%b", "26: this `%pass` lacks `%arvo`", "`%arvo %b`"),
        ("%wait now.bowl", "%wait ~m1", "26: what follows `%wait` must be a date", "`(add now.bowl ~m1)`"),
        ("%noun !>(lit)", "!>(lit)", "25: this `%fact` lacks a mark", "`[%fact paths=(list path) =cage]`"),
        ("%noun !>(lit)", "%noun lit", "25: what follows `%noun` must be a `vase`", "`!>(lit)`"),
        ("~[/light]", "/light", "25: the `paths` of this `%fact` must be a `(list path)`", "`~[/light]`"),
        ("%give %fact", "%give %fcat", "25: what follows `%give` must be", "did you mean `%fact`?"),
        ("[cards this]", "[this cards]", "21: this must be a list of cards and the agent", "`[cards this]`"),
        ("[cards this]", "[cards state]", "21: what follows the cards must be the agent", "`this`"),
        ("cards  state", "cards  this", "20: `=^` needs a pair", "`=^  cards  state`"),
        ("``noun+", "`noun+", "31: ", "two backticks"),
        ("!<(state-1 old)", "old", "14: `state` holds a `state-1`, but this is a `vase`", "`!<(state-1 old)`"),
    ]);
    assert_eq!(fixes, 10);
}

#[test]
#[rustfmt::skip]
fn a_name_gets_a_hint_only_on_evidence() {
    let fixes = check_agent(&[
        ("/-  lamp\n", "", "17: there is no `lamp`", "add `/-  lamp`"),
        ("/-  lamp", "/+  lamp", "1: the desk has no lib/lamp.hoon", "`/-  lamp`"),
        ("/-  lamp", "/-  lmap", "1: the desk has no sur/lmap.hoon", "did you mean `lamp`?"),
        ("order:lamp", "order", "18: there is no `order`", "`order:lamp`"),
        ("now.bowl", "now", "26: there is no `now`", "`now.bowl`"),
        ("!>(flips)", "!>(flisp)", "31: there is no `flisp`", "did you mean `flips`?"),
        ("!>(flips)", "!>(watt)", "31: there is no `watt`", "no hint"),
        ("      %report", "      %reprot", "23: this branch can never run", "did you mean `%report`?"),
    ]);
    assert_eq!(fixes, 5);
}

#[test]
#[rustfmt::skip]
fn a_closer_is_missed_where_the_layout_ends() {
    let fixes = check_agent(&[
        ("    ==\n", "", "25: this `:~` is never closed", "after line 26"),
        ("--\n=|", "=|", "2: this `|%` is never closed", "after line 5"),
        ("[cards this]\n", "[cards this]\n    ==\n", "22: this `==` is one too many", "remove it"),
        ("on-init  `this", "on-init  ?:  lit  `this", "12: this `?:` is incomplete", "two branches"),
        ("=|  state-1", "/+  test\n=|  state-1", "7: this `/+` comes after", "top of the file"),
    ]);
    assert_eq!(fixes, 3);
}

#[test]
#[rustfmt::skip]
fn a_threads_steps_are_checked_one_by_one() {
    let fixes = check("ted/count.hoon", THREAD, "=t -build-file %/ted/count/hoon", &[
        ("n=@ud", "n=@t", "5: this step gives a number", "`n=@ud`"),
        ("bind:m  count", "bind:m  3", "5: `;<` needs a thread", "`=/`"),
        ("(pure:m !>(n))", "n", "6: what follows a `;<` must be a thread", "`(pure:m !>(n))`"),
    ]);
    assert_eq!(fixes, 2);
}

#[test]
#[rustfmt::skip]
fn a_misshapen_generator_has_a_place_in_its_file() {
    check("gen/next-up.hoon", GENERATOR, "+next-up 1", &[
        ("[n=@ud ~]", "[n=@ud m=@ud]", "2: the generator's arguments must end in `~`", ""),
        ("[* [n=@ud ~] ~]", "n=@ud", "2: the generator's sample must have three parts", ""),
        ("[%noun more]", "more", "4: a generator must produce a mark", "`:-  %noun`"),
        ("+(n)", "|-(?:(=(0 n) 0 $(dec n)))", "3: this changes `dec` in `$`", "`$(n (dec n))`"),
        ("%say", "%sya", "1: a generator is a gate, or", ""),
        (":-  %say\n", "", "1: this generator takes", "put `:-  %say` above"),
        (GENERATOR, "::  a sum\n(add 1 2)\n", "2: the value of this generator is an atom", ""),
    ]);
}

#[test]
fn a_generators_caller_is_told_at_the_prompt() {
    let told = |inputs: &[&str], text| {
        let error = answer("gen/next-up.hoon", text, inputs).error;
        said(&error.expect("the input fails"))
    };
    let count = told(&["+next-up 1 2"], GENERATOR);
    assert!(
        count.starts_with("1: the generator takes 1 argument, but is given 2"),
        "{count}"
    );
    let as_gate = told(&["(next-up 1)"], GENERATOR);
    assert!(as_gate.contains("run it as `+next-up`"), "{as_gate}");
    let binding = told(&["+next-up 1"], "|=(n=@ (add n step-by))\n");
    assert!(binding.ends_with("no hint"), "{binding}");
    let binding = told(&["=step-by 2", "+next-up 1"], "|=(n=@ (add n step-by))\n");
    assert!(
        binding.contains("a file cannot see those bindings"),
        "{binding}"
    );
}

#[test]
fn bad_json_is_noted_with_its_line() {
    let text = "/*  bad  %json  /data/bad/json\n|=(* bad)\n";
    let notes = answer("gen/read.hoon", text, &["+read ~"]).notes;
    let note = "data/bad.json is not JSON at line 2, column 7";
    assert!(notes.iter().any(|it| it.starts_with(note)), "{notes:?}");
}

#[test]
fn the_contexts_of_cores_are_folded_beside_the_whole_output() {
    let mut inputs: Vec<_> = (0..8).map(|n| format!("=f{n} |=(a=@ a)")).collect();
    inputs.push("(add f7 1)".into());
    let inputs: Vec<_> = inputs.iter().map(String::as_str).collect();
    let answer = answer("gen/next-up.hoon", GENERATOR, &inputs);
    let folded = answer.folded.expect("the lines are folded");
    assert!(answer.output.len() > 100 && folded.len() < 25, "{folded:?}");
    assert!(
        folded.iter().any(|line| line.ends_with(" [a=@ ...]>")),
        "{folded:?}"
    );
}

#[test]
#[rustfmt::skip]
fn a_default_that_never_ends_is_named() {
    let rope = "|%\n+$  rope  $%([%knot rest=rope] [%end ~])\n++  short  *rope\n--\n";
    check("sur/rope.hoon", rope, "/-  rope", &[
        ("[%knot rest=rope] [%end ~]", "[%end ~] [%knot rest=rope]", "2: the default value of `rope`", "last case"),
    ]);
}

#[test]
#[rustfmt::skip]
fn a_crash_in_a_mold_is_placed_at_its_caller() {
    let right = "/-  lamp\n|=  *\n;;(order:lamp %flip)\n";
    check("gen/order.hoon", right, "+order ~", &[
        ("%flip", "%melt", "3: the mold `order` was given a noun of another shape", "`((soft mold) value)`"),
        (";;(order:lamp %flip)", "!<(order:lamp !>(1))", "3: what this vase holds does not fit `order:lamp`", ""),
        (";;(order:lamp %flip)", "(so:dejs:format ~)", "3: the JSON does not have the shape", ""),
    ]);
}
