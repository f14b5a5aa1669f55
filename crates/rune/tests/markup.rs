//! Sail and Udon in, the XML that they stand for out.

use rune::ast::{Rune, Tuna, Woof};

fn pieces(pieces: &[Woof]) -> String {
    let bytes = pieces.iter().map(|piece| match piece {
        Woof::Byte(byte) => byte.as_u64().unwrap() as u8,
        Woof::Hoon(_) => b'?',
    });
    String::from_utf8(bytes.collect()).unwrap()
}

fn name(name: &noun::Noun) -> String {
    match name.as_cell() {
        Some((space, local)) => format!("{}:{}", self::name(space), self::name(local)),
        None => name.as_atom().unwrap().text(),
    }
}

/// An expression among the nodes is shown as its kind in braces.
fn xml(nodes: &[Tuna]) -> String {
    let one = |node: &Tuna| match node {
        Tuna::Element(text) if text.name.is_null() => pieces(&text.attributes[0].1),
        Tuna::Element(element) => {
            let attributes = element
                .attributes
                .iter()
                .map(|(key, value)| format!(" {}='{}'", name(key), pieces(value)));
            format!(
                "<{}{}>{}</>",
                name(&element.name),
                attributes.collect::<String>(),
                xml(&element.children)
            )
        }
        Tuna::Tape(_) => "{tape}".into(),
        Tuna::Manx(_) => "{manx}".into(),
        Tuna::Marl(_) => "{marl}".into(),
        Tuna::Call(_) => "{call}".into(),
    };
    nodes.iter().map(one).collect()
}

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        let hoon = rune::parse(source, &rune::Options::default())
            .unwrap_or_else(|error| panic!("{source}: {error}"));
        let nodes = match hoon.kind() {
            Rune::Xray(element) => vec![Tuna::Element(element.clone())],
            Rune::MicTis(nodes) => nodes.clone(),
            other => panic!("{source} is {other:?}"),
        };
        assert_eq!(xml(&nodes), *expected, "{source}");
    }
}

#[test]
fn sail() {
    check(&[
        (";br;", "<br></>"),
        (
            ";a#top.x.y/\"u\"(k \"v\", n 5): go",
            "<a id='top' class='x y' href='u' k='v' n='?'>go</>",
        ),
        (";svg_g:(b:\"x\" i;)", "<svg:g><b>x</><i></></>"),
        (
            ";p: a {b} ;{i \"c\"} +{d} \\{",
            "<p>a {tape} <i>c</> {manx} {</>",
        ),
        (
            ";ul\n  =id  \"l\"\n  ;li: a\n  ; text  \n  ;*  b\n  ;\n==",
            "<ul id='l'><li>a</>text\n{marl}\n</>",
        ),
        (";=  ;b;  ;-  a  ==", "<b></>{tape}"),
        (";script\n  ; if {a}\n==", "<script>if {a}</>"),
        (";pre:\"\"\"\n     a\n      b\n     \"\"\"", "<pre>a\n b</>"),
    ]);
}

#[test]
fn udon_text() {
    check(&[
        (
            ";>\n*a _b_* \"c\" `d*`\n",
            "<div><p><b>a <i>b</></> “c” <code>d*</> </></>",
        ),
        (
            ";>\n[a](u) ![b](v) \\* 2 * 3\n",
            "<div><p><a href='u'>a</> <img src='v' alt='b'></> * 2 * 3 </></>",
        ),
        (
            ";>\nsee ++add and ~zod or #(f x) {y}\n",
            "<div><p>see <code>++add</> and <code>~zod</> or <code>(f x)</> {tape} </></>",
        ),
    ]);
}

#[test]
fn udon_blocks() {
    check(&[
        (
            ";>\n## A b\n\none\ntwo\n\n---\n",
            "<div><h2 id='a-b-'>A b </><p>one two </><hr></></>",
        ),
        (
            ";>\n- a\n  + b\n- c\n",
            "<div><ul><li><p>a </><ol><li><p>b </></></></><li><p>c </></></></>",
        ),
        (";>\n> a\n  b\n", "<div><blockquote><p>a b </></></>"),
        (";>\n```\n a\n\n```\n", "<div><pre> a\n\n</></>"),
        (
            ";>\na\n\n        b\n         c\n",
            "<div><p>a </><div><p>b\n</><p> c\n</></></>",
        ),
        (
            ";div\n  a\n\n  ;hr;\n\n  b\n==",
            "<div><p>a </><hr></><p>b </></>",
        ),
    ]);
}

#[test]
fn udon_out_of_line_is_an_error() {
    let error = rune::parse(";>\na\n   b\n", &rune::Options::default()).unwrap_err();
    assert_eq!((error.line, error.column), (3, 4));
    assert_eq!(
        error.message,
        "this line is out of line with the block above"
    );
}
