//! Completion and the sample of a call, mostly on lines that do not parse yet.

use serde_json::Value;

use crate::project::Project;

fn labels(list: &Value) -> Vec<&str> {
    let items = list["items"].as_array().unwrap().iter();
    items.map(|item| item["label"].as_str().unwrap()).collect()
}

#[test]
fn completion_offers_what_is_in_scope() {
    let mut project = Project::new();
    for (text, offered) in [
        ("|=  total=@ud\ntot‸", "total"),
        ("|=  total=@ud\n(add (mul 2 tot‸", "total"),
        (
            "|%\n++  one\n  |=  total=@ud\n  ?:  =(0 tot‸\n  1\n++  two  2\n--",
            "total",
        ),
        (
            "|%\n++  one\n  =/  x  (sec‸\n  1\n++  second  2\n--",
            "second",
        ),
        ("=/  total  1\n‸\n[1 2]", "total"),
        ("|=(total=@ud (add tot‸", "total"),
        ("(gul‸", "gulf"),
        ("(de:js‸", "de:json:html"),
        ("~(pu‸", "put by"),
        ("~(pu‸ by *(map @ @))", "put"),
        ("/+  shapes\n(sli‸", "slide:shapes"),
        ("/+  shapes\n(slide:‸", "slide:shapes"),
        ("/+  shapes\n(‸:shapes 1)", "slide"),
        ("/+  *shapes\n|=  spot=point\n+(x.‸", "x.spot"),
        ("/+  *shapes\n|=  spot=point\n+(spot.‸", "y.spot"),
        ("/+  sh‸", "shapes"),
        ("/+  shapes,\n    *te‸\n1", "test"),
        ("/=  s  /lib/sh‸", "/lib/shapes"),
        ("=/  a  1\n|‸", "|="),
    ] {
        let list = project.ask("completion", text);
        assert!(
            labels(&list).contains(&offered),
            "{text}\n{:?}",
            labels(&list)
        );
    }
    for text in [
        "|%\n++  a  |=(hidden=@ 1)\n++  b  hidd‸\n--",
        "::  ad‸\n1",
        "'ad‸'",
    ] {
        assert_eq!(labels(&project.ask("completion", text)), [""; 0], "{text}");
    }
}

#[test]
fn completion_falls_back_on_the_last_text_that_parsed() {
    let mut project = Project::new();
    project.errors("desk/gen/try.hoon", "|=  total=@ud\n[1 2]\n");
    let list = project.ask("completion", "|=  total=@ud\n?-  (((\n  ]]  tot‸\n[1 2]\n");
    assert_eq!(labels(&list), ["total"]);
}

#[test]
fn a_call_shows_its_sample() {
    let mut project = Project::new();
    for (text, active) in [
        ("/+  shapes\n(slide:shapes ‸", "start="),
        ("/+  shapes\n(slide:shapes [1 ‸", "start="),
        ("/+  shapes\n(slide:shapes [1 2] ‸", "by=@ud"),
        ("/+  shapes\n%+  slide:shapes\n  [1 2]\n‸3", "by=@ud"),
        ("=/  f  |=([one=@t two=?] 1)\n(add (f 'a b' ‸&) 1)", "two=?"),
    ] {
        let help = project.ask("signatureHelp", text);
        let signature = &help["signatures"][0];
        let ends = &signature["parameters"][help["activeParameter"].as_u64().expect(text) as usize]
            ["label"];
        let [start, end] = [0, 1].map(|at| ends[at].as_u64().unwrap() as usize);
        let shown = &signature["label"].as_str().unwrap()[start..end];
        assert!(shown.starts_with(active), "{text}\n{help}");
    }
    assert_eq!(project.ask("signatureHelp", "=(add ‸1)"), Value::Null);
}
