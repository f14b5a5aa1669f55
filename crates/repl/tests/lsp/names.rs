//! Hover, definitions, references and the outline.

use serde_json::{Value, json};

use crate::project::{Project, SHAPES};

#[test]
fn hover_gives_a_type_and_a_comment() {
    let mut project = Project::new();
    for (text, parts) in [
        ("|=  n=@ud\n+(‸n)", &["n: @ud"][..]),
        ("|=  ‸n=@ud\n+(n)", &["n: @ud"]),
        ("|=  a=(list @t)\n?~  a  ''\n‸i.a", &["i: @t"]),
        ("=/  who  ~zod\n\"to {<w‸ho>}\"", &["who: @p"]),
        ("=/  a  1\n=/  a  'b'\n^‸a", &["a: @ud"]),
        ("=/  s  0\n=^  a  s  ['x' 1]\n‸a", &["a: @t"]),
        ("=/  broken  (nope 1)\n=/  n  0x1\n[broken ‸n]", &["n: @ux"]),
        (
            "/+  shapes\nsl‸ide:shapes",
            &["start=", "by=@ud", "Moves a point to the right."],
        ),
        (
            "/+  *shapes\n*po‸int",
            &["+$  point  [x=@ud y=@ud]", "A place on the plane."],
        ),
        (
            "/+  sh‸apes\n1",
            &["lib/shapes.hoon", "Points and what can be done"],
        ),
        (
            "|%\n::  Unused.\n++  ‸five  5\n--",
            &["five: @ud", "Unused."],
        ),
        ("~(p‸ut by *(map @ @))", &["put", "key"]),
        ("‸|=  a=@\na", &["bartis", "gate"]),
    ] {
        let hover = project.ask("hover", text);
        let said = hover["contents"]["value"].as_str().unwrap_or_default();
        assert!(
            parts.iter().all(|part| said.contains(part)),
            "{text}\n{said}"
        );
    }
    for text in ["::  a‸dd\n1", "'a‸dd'", "/a‸dd/b", "%a‸dd", "n‸othing"] {
        assert_eq!(project.ask("hover", text), Value::Null, "{text}");
    }
}

#[test]
fn a_definition_is_where_the_name_was_made() {
    let mut project = Project::new();
    let (here, shapes) = ("desk/gen/try.hoon", "desk/lib/shapes.hoon");
    for (text, file, place) in [
        ("|%\n++  a  ‸b\n++  b  1\n--", here, "2:4-5"),
        ("|_  n=@\n+*  me  .\n++  a  ‸b\n++  b  1\n--", here, "3:4-5"),
        ("|_  n=@\n+*  me  .\n++  a  ‸me\n--", here, "1:4-6"),
        ("|=  [a=@ b=@]\n(add a ‸b)", here, "0:9-10"),
        ("=/  a  1\n=/  a  +(a)\n‸a", here, "1:4-5"),
        ("=/  a  1\n=/  a  +(‸a)\na", here, "0:4-5"),
        ("=/  a  1\n=/  a  2\n^‸a", here, "0:4-5"),
        ("=/  a  1\n=^  b  a  [2 3]\n‸a", here, "0:4-5"),
        ("=/  add  add\n‸add", here, "0:4-7"),
        ("|=  =path\n‸path", here, "0:5-9"),
        ("=/  n  3\n|-\n?:(=(0 n) 0 $(‸n (dec n)))", here, "0:4-5"),
        ("=/  p  [x=1 y=2]\n‸y.p", here, "0:12-13"),
        ("/+  ‸shapes\n1", shapes, "0:0-0"),
        ("/+  s=shapes\nslide:‸s", shapes, "0:0-0"),
        ("/+  shapes\n‸slide:shapes", shapes, "5:4-9"),
        ("/+  shapes\n=,  shapes\n‸slide", shapes, "5:4-9"),
        ("/+  shapes\n|=  p=‸point:shapes\n1", shapes, "3:4-9"),
        ("/+  *shapes\n|=  p=point\n‸y.p", shapes, "3:18-19"),
        ("/+  *shapes\n|=  point\n‸x", shapes, "3:12-13"),
    ] {
        let found = project.ask("definition", text);
        assert_eq!(project.place(&found), format!("{file} {place}"), "{text}");
    }
}

#[test]
fn the_source_of_a_library_arm_can_be_read() {
    let mut project = Project::new();
    for (text, file, name) in [
        ("‸turn", "library/2-data/list", "turn"),
        ("~(‸put in *(set @))", "library/2-data/set.hoon", "put"),
        ("/+  *test\n‸expect-eq", "desk/lib/test.hoon", "expect-eq"),
    ] {
        let found = project.ask("definition", text);
        assert!(
            project
                .place(&found)
                .starts_with(&format!("dojo:///{file}")),
            "{found}"
        );
        let source = project.client.request(
            "workspace/textDocumentContent",
            json!({"uri": found["uri"]}),
        );
        let line = found["range"]["start"]["line"].as_u64().unwrap() as usize;
        let line = source["result"]["text"]
            .as_str()
            .unwrap()
            .lines()
            .nth(line)
            .unwrap();
        assert_eq!(
            line.split_whitespace().take(2).collect::<Vec<_>>(),
            ["++", name]
        );
    }
}

#[test]
fn references_are_the_mentions_with_the_same_meaning() {
    let other = "/+  shapes\n=/  slide  1\n[slide slide:shapes]  ::  slide\n";
    let mut project = Project::with(&[("desk/gen/other.hoon", other)], &[], json!({}));
    let mut places = |name, text: &str| {
        let found = project.ask_in(name, "references", text);
        let found = found.as_array().unwrap().iter();
        found.map(|it| project.place(it)).collect::<Vec<_>>()
    };
    let library = "desk/lib/shapes.hoon";
    let of_arm = places(library, &SHAPES.replace("slide", "‸slide"));
    assert_eq!(
        of_arm,
        ["desk/lib/shapes.hoon 5:4-9", "desk/gen/other.hoon 2:7-12"]
    );
    let of_face = places(library, &SHAPES.replace("by))", "‸by))"));
    assert_eq!(
        of_face,
        [
            "desk/lib/shapes.hoon 6:19-21",
            "desk/lib/shapes.hoon 8:23-25"
        ]
    );
}

#[test]
fn the_outline_nests_and_needs_no_parse() {
    fn names(symbols: &Value) -> String {
        let name = |it: &Value| {
            format!(
                "{}[{}]",
                it["name"].as_str().unwrap(),
                names(&it["children"])
            )
        };
        symbols.as_array().unwrap().iter().map(name).collect()
    }
    let text =
        "|%\n+|  %one\n+$  a  @\n++  b\n  |^  (c\n  ++  c  '++  no'\n  --\n+|  %two\n++  d  1\n--‸";
    let outline = Project::new().ask("documentSymbol", text);
    assert_eq!(names(&outline), "one[a[]b[c[]]]two[d[]]");
    assert_eq!(
        outline[0]["range"]["end"],
        json!({"line": 6, "character": 4})
    );
}

#[test]
fn every_place_in_a_file_can_be_asked_about() {
    let mut project = Project::new();
    let broken = SHAPES.replace("^-  point", "^-  (é '🦀");
    for text in [SHAPES, &broken, "", "/+  ", "\"{"] {
        project.client.open("desk/lib/shapes.hoon", text);
        for (line, content) in text.split('\n').enumerate() {
            for column in 0..content.len() + 2 {
                for question in ["hover", "definition", "completion", "signatureHelp"] {
                    project
                        .client
                        .ask(question, "desk/lib/shapes.hoon", (line, column));
                }
            }
        }
    }
}
