//! Examples in the comments of a Hoon file.

use super::*;

const LIBRARY: &str = "\
/+  unit
|%
::  +twice: a number, doubled
::    > [(twice 2) (twice:list 3) one:unit]
::    [4 6 1]
::    > `(list @)`~[1]
::    ~[1]
::  see also +hex
++  twice  |=(a=@ (mul 2 a))  ::  > 1
++  text
  '''
  ::  > 1
  ::  2
  '''
++  hex
  |%
  :: > (twice 8)
  :: 16
  :: Source
  ++  twice  |=(a=@ `@ux`(^twice a))
  --
--
";

#[test]
fn a_comment_sees_the_arms_of_its_file() {
    let folder = Folder::with(&[
        ("desk/lib/list.hoon", LIBRARY),
        ("desk/lib/unit.hoon", "|%\n++  one  1\n--\n"),
        ("desk/a.txt", "> 1\n1\n"),
    ]);
    assert_eq!(folder.dojo(&["check", "desk"]).status, 0);
    let ran = folder.dojo(&["check", "--doc-comments", "--update", "desk"]);
    assert!(
        ran.out
            .contains("3 match, 0 restyled, 1 wrong, 0 skipped; 1 updated"),
        "{ran:?}"
    );
    let after = std::fs::read_to_string(folder.path().join("desk/lib/list.hoon")).unwrap();
    assert_eq!(after, LIBRARY.replace(":: 16", ":: 0x10"));
}

#[test]
fn an_update_keeps_each_line_a_comment() {
    let file = |output| format!("  ::  > ~&(1 2)\n{output}~\n");
    let after = updated("a.hoon", file("  ::  3\n").as_bytes());
    assert_eq!(
        String::from_utf8(after).unwrap(),
        file("  ::  1\n  ::  2\n")
    );
}

#[test]
fn a_file_that_does_not_build_is_not_judged_by_the_library() {
    let file = "::  > (add 1 1)\n::  3\n::  > (mul 2 2)\n::  5\n|%\n++  add  nope\n--\n";
    assert_verdicts("a.hoon", file, "skipped wrong");
    assert_verdicts("a.hoon", "> 1\n2\n", "wrong");
}

#[test]
fn a_comment_may_introduce_a_name_but_not_an_arm_that_is_gone() {
    let file = "::  Import it as `m`. The `double` gate:\n::  > (one:m)\n::  1\n::  > (double 1)\n::  2\n~\n";
    assert_verdicts("a.hoon", file, "skipped wrong");
}
