//! `dojo check --update`.

use super::*;

#[test]
fn an_update_changes_only_the_output() {
    let after = saved_forms(&PAGE.replace("1\n2\n", "1\n1\n"));
    for (before, after) in saved_forms(PAGE).into_iter().zip(after) {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).replace("1  \n", "1\n");
        assert_eq!(text(&updated("page.md", &before)), text(&after));
    }
}

#[test]
fn an_update_keeps_to_the_markup_around_it() {
    for (name, before, after) in [
        (
            "a.md",
            "> - ```\n>   > (dec 0)\n>   ! exit\n>   > =a 1\n>   1\n>   > a\n>   ```\n",
            "> - ```\n>   > (dec 0)\n>   decrement-underflow\n>   dojo: hoon expression failed\n\
             >   > =a 1\n>   > a\n>   1\n>   ```\n",
        ),
        (
            "a.txt",
            "   > [1 2]\n   [ 1\n     3\n   ]\n   So far.\n   > (gulf 1 9)\n   ~[1 2 ...]",
            "   > [1 2]\n   [1 2]\n   So far.\n   > (gulf 1 9)\n   ~[1 2 ...]",
        ),
        (
            "a.html",
            "<pre>&gt; `@t`60\n<b>'</b><i>x</i><b>'</b></pre>",
            "<pre>&gt; `@t`60\n<b>'&lt;'</b></pre>",
        ),
    ] {
        let mut text = String::from_utf8(updated(name, before.as_bytes())).unwrap();
        text = text.replace("</b><b>", "");
        assert_eq!(text, after);
    }
}

/// An update leaves the page as it is, and says why.
#[track_caller]
pub fn assert_kept(page: &str, reason: &str) {
    let folder = Folder::with(&[("a.md", page)]);
    let ran = folder.dojo(&["check", "--update", "a.md"]);
    assert_eq!(
        std::fs::read_to_string(folder.path().join("a.md")).unwrap(),
        page
    );
    assert!(ran.out.contains(reason), "{ran:?}");
    assert_eq!(ran.status, folder.dojo(&["check", "a.md"]).status);
}

#[test]
fn an_update_never_spoils_a_page() {
    for (code, reason) in [
        ("> (lenght \"abc\")\n3", "shows no failure"),
        ("> (dec 0)\n0", "shows no failure"),
        ("> =a (dec 0)", "shows no failure"),
        (
            "> (snagg 3 \"abc\")\ndojo: hoon expression failed",
            "another way",
        ),
        ("> (add 1\nsyntax error", "another way"),
        ("> (gulf 1 9)\n~[2 3 ...]", "cut short"),
        ("> (dec 0)\n...\ndojo: hoon expression failed", "cut short"),
        ("> (add 2 2)\n5  :: five", "comment"),
        (
            "> [1 dec]\n[2 <1.abc [a=@ <33.abc 1.abc %138>]>]",
            "library",
        ),
        ("> !=((dec 1))\n7", "library"),
        ("> [now 1]\n[~2020.1.1 2]", "`now`"),
        ("> 50\nstack is ~[50]", "does not read as"),
        ("> =f\n  |=  a=@\n  (add a]", "does not read as"),
        ("$ node\n> 5\n5n", "another program"),
        ("> %-  (slog '```' ~)  1\n2", "read back"),
        ("> %-  (slog '> 7' ~)  1\n2", "read back"),
    ] {
        assert_kept(&fenced(code), reason);
    }
}

#[test]
fn an_update_goes_on_around_what_it_keeps() {
    let page =
        fenced("> 1\n2\n> %-  (slog '```' ~)  1\n2\n> nope\n3\n> 4\nnest-fail\n> nope\n-find.a");
    let folder = Folder::with(&[("a.md", &page)]);
    let after = page.replacen("1\n2", "1\n1", 1).replace("nest-fail", "4");
    let after = after.replace("-find.a", "-find.nope\ndojo: hoon expression failed");
    for _ in 0..2 {
        assert_eq!(folder.dojo(&["check", "--update", "a.md"]).status, 1);
        assert_eq!(
            std::fs::read_to_string(folder.path().join("a.md")).unwrap(),
            after
        );
    }
}
