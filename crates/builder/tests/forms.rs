//! The tall and the wide form of an expression are one tree and compile to one formula.

use builder::Type;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// One expression, written both ways. It builds against a subject with an atom named `n`.
#[derive(Clone, Debug)]
struct Forms {
    tall: String,
    wide: String,
}

/// A rune, its children, and whether `==` ends it. `_` stands for any expression.
const RUNES: &[(&str, &[&str], bool)] = &[
    (":-", &["_", "_"], false),
    (":_", &["_", "_"], false),
    (":+", &["_", "_", "_"], false),
    (":~", &["_", "_"], true),
    (":*", &["_", "_", "_"], true),
    (".=", &["_", "_"], false),
    (".?", &["_"], false),
    (".*", &["_", "_"], false),
    ("=/", &["x", "_", "_"], false),
    ("=;", &["x=*", "_", "_"], false),
    ("=|", &["[x=@ y=?]", "_"], false),
    ("=*", &["x", "n", "_"], false),
    ("=.", &["n", "+(n)", "_"], false),
    ("?:", &["=(n 1)", "_", "_"], false),
    ("?.", &["=(n 2)", "_", "_"], false),
    ("?@", &["`*`n", "_", "_"], false),
    ("?>", &["=(n 3)", "_"], false),
    ("^-", &["*", "_"], false),
    ("^=", &["x", "_"], false),
    ("|=", &["x=@", "_"], false),
    ("|.", &["_"], false),
    ("%-", &["|=(x=* x)", "_"], false),
    ("%:", &["|=(x=* x)", "_", "_"], true),
    ("~>", &["%tag.n", "_"], false),
    ("~+", &["_"], false),
    ("!=", &["_"], false),
];

fn forms() -> impl Strategy<Value = Forms> {
    let leaf = prop::sample::select(
        &[
            "n", "0", "1.000", "%a", "'b c'", "~", "&", "[n 0x1]", "+(n)", "/d/e",
        ][..],
    );
    let leaves = leaf.prop_map(|text| Forms {
        tall: text.into(),
        wide: text.into(),
    });
    leaves.prop_recursive(4, 24, 3, |inner| {
        let gap = prop::sample::select(&["  ", "     ", "\n", " \n\n  ", "  :: note\n"][..]);
        (
            prop::sample::select(RUNES),
            prop::collection::vec(inner, 3),
            gap,
        )
            .prop_map(|((rune, slots, closed), inner, gap)| {
                let children = |form: fn(&Forms) -> &str| -> Vec<&str> {
                    slots
                        .iter()
                        .zip(&inner)
                        .map(|(slot, child)| if *slot == "_" { form(child) } else { slot })
                        .collect()
                };
                let closer = if closed {
                    format!("{gap}==")
                } else {
                    String::new()
                };
                Forms {
                    tall: format!(
                        "{rune}{gap}{}{closer}",
                        children(|child| &child.tall).join(gap)
                    ),
                    wide: format!("{rune}({})", children(|child| &child.wide).join(" ")),
                }
            })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(136), ..ProptestConfig::default() })]

    #[test]
    fn tall_and_wide_forms_agree(forms in forms()) {
        let [tall, wide] = [&forms.tall, &forms.wide].map(|body| {
            let hoon = rune::parse(format!("=/  n=@  7  {body}"), &rune::Options::default()).expect("it parses");
            let (_, formula) = builder::compile(&Type::noun(), &Type::noun(), &hoon).expect("it builds");
            (hoon, formula)
        });
        prop_assert_eq!(tall, wide);
    }
}
