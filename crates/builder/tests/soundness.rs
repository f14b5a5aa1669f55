//! The value of any expression that compiles is of the type that the builder gave it.

use std::cell::Cell;

use builder::{Type, TypeKind};
use noun::Noun;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const CASES: u32 = 3000;

/// Gives the generated expression a list mold, and legs of several types to use.
const SUBJECT: &str = "=>  |%  ++  list  |$  [item]  $@(~ [i=item t=(list item)])  --
=/  a=@ud  7
=/  b=(list @t)  ~['x' 'y']
=/  c=$%([%one p=@] [%two p=? q=@ux])  [%two & 0x1]
=/  d=*  [1 2]
";

const LEAVES: &[&str] = &[
    "a", "b", "c", "d", "-.c", "3", "0x2", "'t'", "%one", "~", "&", "|", "\"ab\"",
];

const SPECS: &[&str] = &[
    "@",
    "*",
    "?",
    "^",
    "(list @)",
    "[p=@ q=*]",
    "?(%one %two)",
    "$@(~ [@ @])",
];

/// `#1`, `#2` and `#3` stand for expressions and `#S` for a structure.
const FORMS: &[&str] = &[
    "[#1 #2]",
    "~[#1 #2]",
    "e=[#1 #2]",
    "-:[#1 #2]",
    "=(#1 #2)",
    ".?(#1)",
    "+(;;(@ #1))",
    "?:(=(#1 a) #2 #3)",
    "=/(a #1 #2)",
    "=/(d `*`#1 #2)",
    "=*(a #1 #2)",
    "=.(d #1 #2)",
    "=+(#1 [- #2])",
    "?~(b #1 [i.b #2])",
    "?@(d [d #1] [+.d #2])",
    "?-(-.c %one [p.c #1], %two [q.c #2])",
    "?:(?=(#S d) [d #1] [d #2])",
    ";;(#S #1)",
    "[*#S #1]",
    // Not `^-(#S #1)`: on a ship too, a cast does not check a value that is written with a face.
    "^-(#S =+(#1 -))",
    "^~(#1)",
    "(|=(d=* #1) #2)",
    "(|*(x=* [x #1]) #2)",
    "|-(?~(b #1 [#2 $(b t.b)]))",
    "|.(#1)",
    "%=(c + #1)",
];

fn expression() -> impl Strategy<Value = String> {
    select(LEAVES)
        .prop_map(String::from)
        .prop_recursive(4, 24, 3, |inner| {
            (
                select(FORMS),
                select(SPECS),
                [inner.clone(), inner.clone(), inner],
            )
                .prop_map(|(form, spec, parts)| {
                    let form = form.replace("#S", spec);
                    form.replace("#1", &parts[0])
                        .replace("#2", &parts[1])
                        .replace("#3", &parts[2])
                })
        })
}

fn fits(value: &Noun, ty: &Type) -> bool {
    match ty.kind() {
        TypeKind::Noun => true,
        TypeKind::Void => false,
        TypeKind::Atom(_, None) => !value.is_cell(),
        TypeKind::Atom(_, only) => value.as_atom() == only.as_ref(),
        TypeKind::Cell(head, tail) => value
            .as_cell()
            .is_some_and(|(a, b)| fits(a, head) && fits(b, tail)),
        TypeKind::Fork(branches) => branches.iter().any(|branch| fits(value, branch)),
        _ => fits(value, &ty.expand().expect("a compiled type expands")),
    }
}

#[test]
fn a_value_fits_its_inferred_type() {
    let ran = Cell::new(0);
    let config = Config {
        cases: CASES,
        rng_seed: RngSeed::Fixed(136),
        failure_persistence: None,
        ..Config::default()
    };
    let property = |source: String| {
        let hoon = rune::parse(format!("{SUBJECT}{source}"), &rune::Options::default());
        let hoon = hoon.map_err(|_| TestCaseError::fail("it does not parse"))?;
        if let Ok((ty, formula)) = builder::compile(&Type::noun(), &Type::noun(), &hoon)
            && let Ok(value) = nock::run(Noun::NULL, &formula)
        {
            ran.set(ran.get() + 1);
            prop_assert!(fits(&value, &ty), "{value:?} is not of {ty:?}");
            let unchecked = builder::infer(&Type::noun(), &hoon).expect("what compiles has a type");
            prop_assert!(
                fits(&value, &unchecked),
                "{value:?} is not of {unchecked:?}"
            );
        }
        Ok(())
    };
    TestRunner::new(config)
        .run(&expression(), property)
        .unwrap();
    assert!(
        ran.get() > CASES / 3,
        "only {} of the expressions were well typed",
        ran.get()
    );
}
