//! Layout, and values and types built from source on an empty subject.

use builder::Type;
use noun::Noun;
use noun::limits::Stop;

use crate::{
    Error, Style, Tank, error_tanks, flat, preview, render, render_strictly, render_styled,
    type_tank, value,
};

fn build(source: &str) -> Result<Type, builder::Error> {
    let hoon = rune::parse(source, &rune::Options::default()).expect("the source parses");
    builder::compile(&Type::noun(), &Type::noun(), &hoon).map(|(ty, _)| ty)
}

/// The type of a mold's values, where `arms` may define names for it.
fn mold(arms: &str, mold: &str) -> Type {
    build(&format!("=>  |%  +$  any  *  {arms}  --  ^*  {mold}")).expect("the mold builds")
}

fn shown(ty: &Type, noun: &Noun) -> String {
    flat(&value(ty, noun).unwrap()).unwrap()
}

fn described(ty: &Type) -> String {
    flat(&type_tank(ty).unwrap()).unwrap()
}

fn numbers(count: u64) -> Noun {
    Noun::list((1..=count).map(Noun::from))
}

fn brackets(items: Vec<Tank>) -> Tank {
    Tank::rose(" ", "[", "]", items)
}

const LIST: &str = "+$  row  $@(~ [i=@ud t=row])";

#[test]
fn a_rose_breaks_only_when_it_must() {
    let tank = brackets(vec![
        brackets(vec![Tank::leaf("one"), Tank::leaf("two")]),
        Tank::leaf("three"),
    ]);
    assert_eq!(render(&tank, 0, 17).unwrap(), ["[[one two] three]"]);
    assert_eq!(
        render(&tank, 0, 16).unwrap(),
        ["[ [one two]", "  three", "]"]
    );
    assert_eq!(
        render(&tank, 0, 10).unwrap(),
        ["[ [ one", "    two", "  ]", "  three", "]"]
    );
}

#[test]
fn a_long_opening_mark_takes_its_own_line() {
    let tank = Tank::rose(
        " ",
        "~[",
        "]",
        vec![Tank::leaf("first"), Tank::leaf("second")],
    );
    assert_eq!(
        render(&tank, 1, 12).unwrap(),
        [" ~[", "   first", "   second", " ]"]
    );
}

#[test]
fn a_face_steps_back_when_tall() {
    let tank = value(&mold("", "name=@t"), &"a long text".into()).unwrap();
    assert_eq!(render(&tank, 0, 12).unwrap(), ["  name", "'a long text'"]);
}

#[test]
fn a_width_too_small_for_wash_still_renders() {
    let tank = brackets(vec![Tank::leaf("a"), Tank::leaf("b")]);
    assert_eq!(render(&tank, 0, 2).unwrap(), ["[", "a", "b", "]"]);
    assert_eq!(render_strictly(&tank, 0, 2).unwrap(), Err("divide-by-zero"));
    assert_eq!(
        render_strictly(&tank, 9, 8).unwrap(),
        Err("subtract-underflow")
    );
}

#[test]
fn a_tank_survives_its_noun_form() {
    let tank = value(&mold("", "[a=@ud @t]"), &Noun::cell(1u64, "x")).unwrap();
    let noun = tank.to_noun().unwrap();
    let again = Tank::from_noun(&noun).unwrap();
    assert_eq!(
        (flat(&again).unwrap().as_str(), again.to_noun().unwrap()),
        ("[a=1 'x']", noun)
    );
    assert!(matches!(
        Tank::from_noun(&Noun::cell("leaf", 5u64)),
        Err(Error::Mismatch)
    ));
}

#[test]
fn leaves_carry_their_styles() {
    let tank = value(&mold("", "[a=@p @t]"), &Noun::cell(0u64, "x")).unwrap();
    let styles = &render_styled(&tank, 0, 80).unwrap()[0].styles;
    assert_eq!(
        styles,
        &[
            (1..2, Style::Face),
            (3..7, Style::Ship),
            (8..11, Style::Text)
        ]
    );
}

#[test]
fn containers_are_known_by_their_shape() {
    let list = mold(LIST, "row");
    assert_eq!(
        [described(&list), shown(&list, &numbers(3))],
        ["it(@ud)", "~[1 2 3]"]
    );

    let tape = mold("+$  text  $@(~ [i=@tD t=text])", "text");
    let braces = Noun::list(b"{\"\n".map(|byte| u64::from(byte).into()));
    assert_eq!(
        [described(&tape), shown(&tape, &braces)],
        [r#""""#, r#""\{\"\0a""#]
    );

    let tree = mold("+$  bush  $@(~ [n=@ud l=bush r=bush])", "bush");
    let leaf = |number: u64| Noun::tuple([number.into(), Noun::NULL, Noun::NULL]);
    let three = Noun::tuple([2u64.into(), leaf(1), leaf(3)]);
    assert_eq!(
        [described(&tree), shown(&tree, &three)],
        ["nlr(@ud)", "{1 2 3}"]
    );

    let unit = mold("", "$@(~ [~ u=@ux])");
    assert_eq!(
        [described(&unit), shown(&unit, &Noun::cell(0u64, 16u64))],
        ["u(@ux)", "[~ 0x10]"]
    );
}

#[test]
fn other_loops_are_numbered() {
    let chain = mold("+$  chain  $@(~ [@ud chain])", "chain");
    assert_eq!(
        [described(&chain), shown(&chain, &numbers(2))],
        ["^#1.?(%~ [@ud #1])", "[1 [2 ~]]"]
    );
}

#[test]
fn a_fork_is_alphabetical_and_shows_its_first_fit() {
    let fork = mold("", "?(%zed @ud %abe)");
    assert_eq!(
        [
            described(&fork),
            shown(&fork, &"abe".into()),
            shown(&fork, &7u64.into())
        ],
        ["?(%abe %zed @ud)", "%abe", "7"]
    );
}

#[test]
fn a_fork_passes_over_text_that_does_not_fit() {
    let arms = "+$  a  $@(~ [i=@t t=a])  +$  b  $@(~ [i=^ t=b])";
    let fork = Type::fork([mold(arms, "a"), mold(arms, "b")]);
    assert_eq!(
        shown(&fork, &Noun::list([Noun::cell(1u64, 2u64)])),
        "~[[1 2]]"
    );
    assert_eq!(shown(&fork, &Noun::list(["x".into()])), "<|x|>");
}

#[test]
fn a_noun_of_another_type_is_a_mismatch() {
    assert!(matches!(
        value(&mold("", "[@ @]"), &Noun::NULL),
        Err(Error::Mismatch)
    ));
}

#[test]
fn a_long_list_prints_and_previews() {
    let (list, long) = (mold(LIST, "row"), numbers(300_000));
    assert_eq!(
        render(&value(&list, &long).unwrap(), 0, 80).unwrap().len(),
        300_002
    );
    assert_eq!(
        flat(&preview(&list, &long, 4).unwrap()).unwrap(),
        "~[1 2 3 ...]"
    );
}

#[test]
fn a_deep_noun_prints() {
    let deep = (0..50_000).fold(Noun::NULL, |head, _| Noun::cell(head, 1u64));
    assert_eq!(shown(&Type::noun(), &deep).len(), 200_001);
}

#[test]
fn shared_parts_that_stand_for_too_much_text_stop() {
    let noun = (0..300).fold(Noun::NULL, |half, _| Noun::cell(half.clone(), half));
    assert!(matches!(
        value(&Type::noun(), &noun),
        Err(Error::Stop(Stop::Size))
    ));
    let ty = (0..300).fold(mold(LIST, "row"), |half, _| Type::cell(half.clone(), half));
    assert!(matches!(type_tank(&ty), Err(Error::Stop(Stop::Size))));
}

#[test]
fn a_failed_build_prints_as_in_dojo() {
    let lines = |source| {
        let tanks = error_tanks(&build(source).unwrap_err()).unwrap();
        tanks
            .iter()
            .map(|tank| flat(tank).unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(lines("^^a.+1024"), ["-find.^^a.+1,024"]);
    assert_eq!(
        lines("^-(@ud 'a')"),
        ["mint-nice", "-need.@ud", "-have.@t", "nest-fail"]
    );
}

#[test]
fn only_a_long_type_has_its_cores_folded() {
    let folded = |source: &str| {
        let tank = type_tank(&build(source).unwrap()).unwrap();
        crate::fold_cores(&tank).map(|tank| flat(&tank).unwrap())
    };
    assert_eq!(folded("=/(f |=(a=@ a) |=(b=@ b))"), None);
    let gates = "=/  f  |=(a=@ a)  ".repeat(8);
    let text = folded(&format!("{gates}|=(b=@ b)")).unwrap();
    assert!(
        text.starts_with("<1.") && text.ends_with(" [b=@ ...]>"),
        "{text}"
    );
}
