//! Source in, the reference's syntax tree out.

mod common;

use common::{show, tree};
use rune::ast::{Rune, Span};
use rune::{ImportKind, Options, Parser};

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(tree(source), *expected, "{source}");
    }
}

#[track_caller]
fn same(cases: &[(&str, &str)]) {
    for (source, regular) in cases {
        assert_eq!(tree(source), tree(regular), "{source}");
    }
}

#[test]
fn literals() {
    check(&[
        ("7", "[sand ud 7]"),
        ("%7", "[rock ud 7]"),
        ("--3", "[sand sd 6]"),
        ("%ab", "[rock tas ab]"),
        ("%$", "[rock tas 0]"),
        ("|", "[sand f 1]"),
        ("%.y", "[rock f 0]"),
        ("~", "[bust null]"),
        ("~nec", "[sand p 1]"),
        ("._1_2__", "[cltr [sand ud 1] [sand ud 2] 0]"),
        ("@uxD", "[base atom uxD]"),
        ("!!", "[zpzp 0]"),
    ]);
}

#[test]
fn strings() {
    check(&[
        (r"'a\'\4A'", "[sand t a'J]"),
        ("'ab\\\n  /cd'", "[sand t abcd]"),
        ("'''\nab\n\n c\n'''", "[sand t ab\n\n c]"),
        (
            ":-  '''\n    a\n\n     b\n    '''\n1",
            "[clhp [sand t a\n\n b] sand ud 1]",
        ),
        (r#""a\{"."b""#, "[knit a { b 0]"),
        ("\"a{b}\"", "[knit a [0 cltr [wing b 0] 0] 0]"),
        ("\"\"\"\na\"\nb\n\"\"\"", "[knit a \" 10 b 0]"),
    ]);
}

#[test]
fn wings() {
    check(&[
        ("a.$.b", "[wing a 0 b 0]"),
        ("^^a", "[wing [1 2 0 a] 0]"),
        (",.a", "[wing [1 0 0] a 0]"),
        ("+>-.a", "[cnts [[0 14] a 0] 0]"),
        ("&3", "[cnts [[0 14] 0] 0]"),
        ("|3", "[cnts [[0 15] 0] 0]"),
        ("..a", "[cnts [[0 1] a 0] 0]"),
        (
            "+18446744073709551616",
            "[cnts [[0 18446744073709551616] 0] 0]",
        ),
    ]);
}

#[test]
fn irregular_forms_are_their_runes() {
    same(&[
        ("(a b c)", "%:(a b c)"),
        ("[a b]", ":*(a b)"),
        ("[ a  b  ]", ":*(a b)"),
        ("[\n  a\n  b\n]", ":*(a b)"),
        ("~[a b]", ":~(a b)"),
        ("[a b]~", ":~([a b])"),
        ("a(b c, d e)", "%=  a  b  c  d  e  =="),
        ("~(a b c)", "%~(a b c)"),
        ("a:b", "=<(a b)"),
        ("a=b", "^=(a b)"),
        ("=(a b)", ".=(a b)"),
        ("+(a)", ".+(a)"),
        ("!a", "?!(a)"),
        ("&(a b)", "?&(a b)"),
        ("|(a b)", "?|(a b)"),
        ("`a`b", "^-(a b)"),
        ("`+a`b", "^+(a b)"),
        ("*a", "^*(a)"),
        (",[a b]", "$:(a b)"),
        ("_a", "$_(a)"),
        ("?(a b)", "$?(a b)"),
        (":(a b c)", ";:(a b c)"),
        ("*(a b c)", "*%+(a b c)"),
        ("*=a=b", "*a-b=b"),
        ("*=(list @)", "*list=(list @)"),
        ("a+b", "%a^b"),
    ]);
}

#[test]
fn a_test_of_an_expression_pushes_it() {
    check(&[
        ("?~(a 1 2)", "[wtsg [a 0] [sand ud 1] sand ud 2]"),
        (
            "?~(b=a 1 2)",
            "[tstr [b 0] [wing a 0] wtsg [b 0] [sand ud 1] sand ud 2]",
        ),
        (
            "?@(5 1 2)",
            "[tsls [sand ud 5] wtpt [[0 2] 0] [tsgr [0 3] sand ud 1] tsgr [0 3] sand ud 2]",
        ),
        (
            "?=(^ 5)",
            "[tsls [sand ud 5] wtts [over [[0 3] 0] base cell] [0 2] 0]",
        ),
    ]);
}

#[test]
fn hints() {
    check(&[
        ("~&(>> a b)", "[sgpm 2 [wing a 0] wing b 0]"),
        ("~&(>a< b)", "[sgpm 0 [yell [wing a 0] 0] wing b 0]"),
        ("~+(== a)", "[sgls 2 wing a 0]"),
        ("~>(%a.1 b)", "[sggr [a sand ud 1] wing b 0]"),
        ("~/(%a:b.3 c)", "[sgfs [a b 3] wing c 0]"),
        (
            "~%  %a  b  ==  %c  d  ==  e",
            "[sgcn a [wing b 0] [[c wing d 0] 0] wing e 0]",
        ),
        ("!?([2 1] a)", "[zpwt [2 1] wing a 0]"),
    ]);
}

#[test]
fn cores() {
    check(&[
        ("|%  --", "[brcn 0 0]"),
        (
            "|%  +$  a  *  --",
            "[brcn 0 [0 0 [a ktcl name a base noun] 0 0] 0 0]",
        ),
        (
            "|_  *  +*  a  b  --",
            "[brcb [base noun] [[a wing b 0] 0] 0]",
        ),
        (
            "|%  +|  %c  ++  a  1  --",
            "[brcn 0 [c 0 [a sand ud 1] 0 0] 0 0]",
        ),
    ]);
    for repeated in [
        "|%  ++  a  1  ++  a  2  --",
        "|%  +|  %x  ++  a  1  +|  %y  ++  a  2  --",
    ] {
        assert!(
            tree(repeated).contains("[a eror d u p l i c a t e   a r m :   + a 0]"),
            "{repeated}"
        );
    }
}

#[test]
fn formal_comments_become_notes() {
    check(&[
        ("1  ::  hi", "[note [help 0 hi 0] sand ud 1]"),
        ("1  :: hi\n", "[sand ud 1]"),
        (
            ".+\n::    hi\n::\n::  more\n1",
            "[dtls note [help 0 hi [[0 more] 0] 0] sand ud 1]",
        ),
        (".+\n::  hi\n1", "[dtls sand ud 1]"),
        (
            "^*\n::  .a: hi\n*",
            "[kttr gist [help [[frag a] 0] hi 0] base noun]",
        ),
        (
            "|%\n++  a  ::  hi\n  1\n--",
            "[brcn 0 [0 0 [a note [help [[funk a] 0] hi 0] sand ud 1] 0 0] 0 0]",
        ),
    ]);
    same(&[
        (
            "|%\n::  +b: hi\n++  a  1\n++  b  2\n--",
            "|%\n++  a  1\n::  +b: hi\n++  b  2\n--",
        ),
        ("=/\n::    dropped\na  1  2", "=/(a 1 2)"),
    ]);
    let plain = rune::parse(
        "1  ::  hi\n",
        &Options {
            docs: false,
            ..Options::default()
        },
    );
    assert_eq!(show(plain.unwrap().noun()), "[sand ud 1]");
}

#[test]
fn spots() {
    check(&[
        (
            "!:\n  +(a)",
            "[dbug [0 [2 3] 2 7] dtls dbug [0 [2 5] 2 6] wing a 0]",
        ),
        ("!:(!.(a))", "[dbug [0 [1 4] 1 9] wing a 0]"),
    ]);
}

#[test]
fn paths_borrow_from_the_current_one() {
    let options = Options {
        path: ["x", "y", "z"].map(Into::into).to_vec(),
        ..Options::default()
    };
    let segments = |source: &str| match rune::parse(source, &options).unwrap().kind() {
        Rune::ColSig(items) => items
            .iter()
            .map(|item| show(item.noun().at(7).unwrap()))
            .collect::<Vec<_>>()
            .join(" "),
        other => panic!("{source} is {other:?}"),
    };
    let cases = [
        ("/", ""),
        ("/a//b", "a 0 b"),
        ("%", "x y z"),
        ("%%/a", "x y a"),
        ("/=a=/b", "x a z b"),
        ("/a%%/b", "a y b"),
    ];
    for (source, expected) in cases {
        assert_eq!(segments(source), expected, "{source}");
    }
    assert!(rune::parse("/====", &options).is_err());
    check(&[
        ("/a/1/[b]", "[clsg [sand tas a] [sand ta 1] [wing b 0] 0]"),
        (
            "#/a/7",
            "[clsg [rock tas a] [clhp [rock tas ud] sand ud 7] 0]",
        ),
    ]);
    same(&[("*#/a/b=@ud/*", "*[%a [%ud b=@ud] *]")]);
}

#[test]
fn a_span_covers_its_node() {
    let hoon = rune::parse(
        "%+  add  [1 2]  ::  c\nb",
        &Options {
            source: 4,
            docs: false,
            ..Options::default()
        },
    )
    .unwrap();
    let Rune::CenLus(_, cell, last) = hoon.kind() else {
        panic!("not a call")
    };
    let span = |start, end| Span {
        source: 4,
        start,
        end,
    };
    assert_eq!(
        [hoon.span(), cell.span(), last.span()],
        [span(0, 23), span(9, 14), span(22, 23)]
    );
}

#[test]
fn a_prefix_ends_where_its_expression_does() {
    let options = Options::default();
    let parser = Parser::new(b"=a :-  1  2 rest", &options);
    assert_eq!(parser.name(1), Some(("a".to_owned(), 2)));
    assert_eq!(parser.tall(3).map(|(_, end)| end), Some(11));
    assert!(parser.wide(3).is_none());
    assert!(parser.end(11).is_none());
    assert_eq!(parser.error().offset, 12);
}

#[test]
fn a_file_has_imports_and_a_body() {
    let text = "::  about\n/?  310\n/-  *a\n/+  b, c=d\n/=  e  /f/g\n/*  h  %txt  /i/txt\n1\n2\n";
    let file = rune::parse_file(text, &Options::default()).unwrap();
    let describe = |import: &rune::Import| match &import.kind {
        ImportKind::Structure { face, name } => format!("sur {face:?} {name}"),
        ImportKind::Library { face, name } => format!("lib {face:?} {name}"),
        ImportKind::Source { face, path } => format!("{face} {}", path.join("/")),
        ImportKind::Data { face, mark, path } => format!("{face} {mark} {}", path.join("/")),
        other => panic!("{other:?}"),
    };
    let imports: Vec<_> = file.imports.iter().map(describe).collect();
    assert_eq!(
        imports,
        [
            "sur None a",
            "lib Some(\"b\") b",
            "lib Some(\"c\") d",
            "e f/g",
            "h txt i/txt"
        ]
    );
    assert_eq!(show(file.body.noun()), "[tssg [sand ud 1] [sand ud 2] 0]");
    let error = rune::parse_file("/+  a\n/-  b\n1\n", &Options::default()).unwrap_err();
    assert_eq!(error.message, "this import is out of order");
}
