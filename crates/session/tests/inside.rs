//! `:expand`, `:tree`, `:type` and `:help`, as a person reads them.

use std::cell::RefCell;
use std::rc::Rc;

use desk::MemoryFiles;
use engine::{Host, Origin};
use session::{Reply, Session, Settings};

const SHAPES: &str = "\
::  Plane figures.
/-  *units
|%
::  A width and a height.
+$  box  [w=@ud h=@ud]
::  +area: what a box covers.
::
::  It is exact.
++  area
  |=  =box
  (mul box)
++  unit  [1 1]  ::  The smallest box.
++  twice
  ::  Doubles a side.
  |=  n=@ud
  ::  no overflow
  (mul 2 n)
++  plain  0
--";

const GROW: &str = "\
::  +grow: makes a number larger.
:-  %say
|=  [* [n=@ud ~] by=_2]
noun+(mul n by)";

/// The last input's lines, notes and error.
fn shown(inputs: &[&str]) -> String {
    let mut files = MemoryFiles::default();
    files.insert("lib/shapes.hoon", SHAPES);
    files.insert("sur/units.hoon", "|%  +$  side  @ud  --");
    files.insert("gen/grow.hoon", GROW);
    let mut session = Session::new(Settings::default(), Host::default(), Some(Rc::new(files)));
    let enter = |input: &&str| match session.enter(input, Origin::default()) {
        Reply::Prose(lines) => lines,
        Reply::Answer(answer) => {
            let error = answer.error.map(|error| error.message);
            [answer.output, answer.notes, error.into_iter().collect()].concat()
        }
        _ => panic!("{input} shows nothing"),
    };
    let all: Vec<_> = inputs.iter().map(enter).collect();
    all[all.len() - 1].join("\n")
}

#[track_caller]
fn check(inputs: &[&str], expected: &str) {
    assert_eq!(shown(inputs), expected);
}

#[track_caller]
fn begins(inputs: &[&str], expected: &str) {
    let shown = shown(inputs);
    assert!(shown.starts_with(expected), "{inputs:?} shows\n{shown}");
}

#[test]
fn the_manual_shows_what_the_commands_print() {
    let manual = include_str!("../../../docs/prompt.md");
    let examples: Vec<&str> = manual.split("    $ dojo eval '").skip(1).collect();
    assert!(examples.len() >= 4);
    for example in examples {
        let (input, rest) = example.split_once("'\n").unwrap();
        let lines = rest.lines().map_while(|line| line.strip_prefix("    "));
        check(&[input], &lines.collect::<Vec<_>>().join("\n"));
    }
}

#[test]
fn an_irregular_form_stands_for_a_rune_and_a_basic_rune_for_nothing() {
    for (hoon, expected) in [
        ("(add 1 2)", "%:(add 1 2)"),
        ("%:(add 1 2)", "~($ add 1 2)"),
        ("a(b 1)", "%=(a b 1)"),
        ("`5", "[~ 5]"),
        ("+>-", "+14"),
        ("=/  a=@  5\n+(a)", "=+(a=^-(@ 5) +(a))"),
        (
            "?:(a b c)",
            "?:(a b c)\n`?:` is a basic rune, which stands for no other",
        ),
        ("all", "all\nthis is a wing, which stands for no rune"),
    ] {
        check(&[&format!(":expand {hoon}")], expected);
    }
}

#[test]
fn a_long_expansion_is_tall_and_steps_back() {
    let long = "(a-gate-with-a-long-name its-first-argument and-its-second)";
    let expected = format!("?:  ?=(~ a)\n  {long}\n=/  b  1\n{long}");
    check(
        &[&format!(":expand ?~(a {long} =/(b 1 {long}))")],
        &expected,
    );
}

#[test]
fn the_last_of_all_steps_has_only_basic_runes() {
    let steps =
        shown(&[":expand all =/(a (add 1 2) |-(?.(a ~&(a :~(1 2)) (turn a |=(b=(list @) b)))))"]);
    let last = steps.rsplit("\n\n").next().unwrap();
    for derived in ["=/", "|-", "?.", "~&", ":~", "|=", "(add", "=+", "=<", "%~"] {
        assert!(!last.contains(derived), "{derived} in\n{last}");
    }
}

#[test]
fn a_tree_follows_the_case_of_a_union_and_is_cut_when_large() {
    let tree = shown(&[":tree `$%([%a p=@ux] [%b q=@t])`[%b 'x']"]);
    assert_eq!(tree, "+1  .  [%b q='x']\n+2  -  ├ %b\n+3  +  └ q='x'");
    let large = shown(&[":tree =+(n=40 |-(^-(* ?~(n 0 =+($(n (dec n)) [- -])))))"]);
    assert!(
        large.lines().count() == 50 && large.contains("(cut)"),
        "{large}"
    );
}

#[test]
fn a_tree_names_what_is_too_large_to_print() {
    let tree = "+1  .  cell\n+2  -  ├ an atom of 6250001 bytes\n+3  +  └ 1";
    check(&[":tree [(bex 50.000.000) 1]"], tree);
}

#[test]
fn a_tree_is_data_too() {
    let mut session = Session::new(Settings::default(), Host::default(), None);
    let tree = session
        .tree("|_  n=@ux  ++  b  n  ++  a  n  --")
        .ok()
        .unwrap();
    let [battery, payload] = &tree.children[..] else {
        panic!("{tree:?}");
    };
    assert_eq!(
        (battery.role, battery.label.as_str()),
        (Some("battery"), "a b")
    );
    let sample = serde_json::to_string(&payload.children[0]).unwrap();
    let expected = r#"{"axis":"+6","lark":"+<","face":"n","role":"sample","label":"0x0","cut":false,"children":[]}"#;
    assert_eq!(sample, expected);
    assert!(session.tree("(dec 0)").is_err());
}

#[test]
fn a_type_is_found_without_running_anything() {
    check(&[":type ^~(|-(^-(@ux $)))"], "@ux");
    check(&[":type [a=|=(n=@t 0x1) \"b\"]"], "[a=$-(n=@t @ux) tape]");
    let hiding = "@t\n::  found as your binding, at +4 of the subject\n\
        ::  hides ^dec, an arm of the library: $-(a=@ @)";
    check(&["=dec 'a'", ":type dec"], hiding);
    check(
        &["=p [x=1 y=~zod]", ":type y.p"],
        "@p\n::  found as a leg, at +3 of `p`",
    );
    check(&[":type |.('a')"], "(trap @t)");
    check(&[":type (malt ~[[1 'a']])"], "(map @ud @t)");
    begins(&[":type by"], "_by\n::  arms: all any");
}

#[test]
fn help_has_pages_for_arms_runes_forms_auras_and_errors() {
    for (topic, start) in [
        ("put:by", "put:by: "),
        ("by/put", "put:by: "),
        ("add:rs", "add:rs: "),
        ("|=", "|=  bartis: "),
        ("?~(a b c)", "?~  wutsig: "),
        ("~[1 2]", "~[a b]: a list"),
        ("~(put by m)", "~(arm door a): "),
        ("`@ux`1", "`mold`a  `a: "),
        ("x=1", "a=b: "),
        ("@uvJ", "@uv: "),
        ("@tas", "@tas: "),
        ("mint-vain", "mint-vain: "),
        ("-find.foo", "-find: "),
        ("-find.$.+2", "-find.$: "),
        ("syntax error", "syntax-error: "),
        ("errors", "nest-fail"),
        ("zzz", "there is no help on `zzz`"),
    ] {
        begins(&[&format!("# {topic}")], start);
    }
}

#[test]
fn help_reads_the_comments_of_libraries_and_generators() {
    let library = "\
shapes: Plane figures.
  source   lib/shapes.hoon

  box    A width and a height.
  area   what a box covers.
  unit   The smallest box.
  twice  Doubles a side.
  plain";
    check(&[":help shapes"], library);
    let area = "what a box covers.\n\nIt is exact.\n  sample   ";
    begins(&[":help area:shapes"], &format!("area:shapes: {area}"));
    begins(
        &["/+  shapes", ":help area"],
        &format!("area:shapes:lib: {area}"),
    );
    begins(
        &["/+  *shapes", "# box:lib"],
        "box:lib: A width and a height.\n  mold of  ",
    );
    let generator = "+grow: makes a number larger.\n  takes    [n=@ud ~]\n  named    by=@ud\n  source   gen/grow.hoon";
    assert_eq!(shown(&[":help +grow"]), generator);
}

#[test]
fn help_reads_the_comments_of_bindings() {
    let door = "=counter |_  n=@ud  ::  Counts.\n+*  this  .\n::  One more.\n++  next  +(n)\n++  stay  n\n--";
    check(
        &[door, ":help counter"],
        "counter: Counts.\n\n  next  One more.\n  stay",
    );
    check(
        &[door, ":help next:counter"],
        "next:counter: One more.\n  type     @",
    );
    let gate = "=half |=  n=@ud\n::  Rounds down.\n(div n 2)";
    check(
        &[gate, ":help half"],
        "half: Rounds down.\n  sample   n=@ud\n  product  @",
    );
    check(
        &["=add 1", ":help add"],
        "add: your binding\n  type     @ud",
    );
}

#[test]
fn help_follows_an_edit_to_a_comment() {
    let files = Rc::new(RefCell::new(MemoryFiles::default()));
    let mut session = Session::new(Settings::default(), Host::default(), Some(files.clone()));
    for comment in ["First.", "Second, and longer.", "Third."] {
        let text = format!("|%\n::  {comment}\n++  one  1\n--");
        files.borrow_mut().insert("lib/count.hoon", text.as_str());
        let page = session.answer("# one:count").output;
        assert_eq!(page[0], format!("one:count: {comment}"));
    }
}
