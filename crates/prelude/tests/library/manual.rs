//! `docs/library.md` is made from the arms' comments. `UPDATE_DOCS=1 cargo test` rewrites it.

// This test's subject is a file in the repository.
#![allow(clippy::disallowed_methods)]

use std::collections::HashSet;
use std::fmt::Write;
use std::{env, fs};

use builder::{Type, TypeKind};
use prelude::Arm;
use rune::ast::Rune;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/library.md");

const INTRODUCTION: &str = "\
# The library

Every arm in reach at the prompt, innermost layer first. `put:by` is the arm `put` of the core `by`,
and an arm of a later layer hides one of the same name in an earlier layer. Where the outer arm is a
gate or a mold, as in `put:on`, the inner arm belongs to the core that it makes. A blank product is
inferred, often from the types passed in. At the prompt, `:help turn` shows the same.

The compiler's own cores (`ut`, `us`, `ap`, `ax`, `vast`) are a thin face on the builder and parser,
so they have only the arms listed here, and `ah` and `musk` are absent. Arms with long hyphenated
names, such as `byte-between`, are mostly helpers that a ship does not have.

This page is made from the comments in `crates/prelude/hoon`. After changing one, run
`UPDATE_DOCS=1 cargo test --test library manual`.
";

fn page() -> String {
    let arms: Vec<Arm> = prelude::arms().collect();
    let mut page = String::from(INTRODUCTION);
    for layer in arms.chunk_by(|one, next| one.layer == next.layer) {
        let (number, name) = layer[0].layer.split_once('-').unwrap();
        write!(page, "\n## Layer {number}: {name}\n").unwrap();
        for topic in layer.chunk_by(|one, next| one.topic == next.topic) {
            write!(page, "\n{}\n\n", prose(topic[0].topic)).unwrap();
            page.push_str("| Arm | Sample | Product | Meaning |\n| --- | --- | --- | --- |\n");
            for arm in topic {
                let [wing, sample, product] = [arm.wing, arm.sample, arm.product].map(code);
                writeln!(
                    page,
                    "| {wing} | {sample} | {product} | {} |",
                    prose(arm.help)
                )
                .unwrap();
            }
        }
    }
    page
}

fn code(text: &str) -> String {
    let text = text.replace('|', "\\|");
    match (text.is_empty(), text.contains('`')) {
        (true, _) => text,
        (false, true) => format!("`` {text} ``"),
        (false, false) => format!("`{text}`"),
    }
}

/// Escapes the Hoon symbols that Markdown would take for its own.
fn prose(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        if "\\|*_~<$".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

#[test]
fn the_page_is_current() {
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(PAGE, page()).unwrap();
    }
    let current = fs::read_to_string(PAGE).unwrap() == page();
    assert!(
        current,
        "docs/library.md is stale: run this test with UPDATE_DOCS=1"
    );
}

#[test]
fn every_arm_has_help() {
    let bare = prelude::arms().filter(|arm| arm.help.is_empty() || arm.topic.is_empty());
    assert_eq!(bare.map(|arm| arm.wing).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn help_is_found_by_wing() {
    assert_eq!(
        prelude::help("put:by"),
        Some("Set the value at key b to c.")
    );
    assert_eq!(prelude::help("put:in"), Some("Add an item."));
    assert_eq!(prelude::help("put"), None);
    let divide = prelude::arms().find(|arm| arm.wing == "sub").unwrap();
    assert_eq!((divide.sample, divide.product), ("[a=@ b=@]", "@"));
}

/// The wing of each arm of a layer, and of the cores that those arms give, as the builder sees them.
fn wings_in(core: &Type, context: &str, wings: &mut Vec<String>) {
    let mut core = core.clone();
    while matches!(core.kind(), TypeKind::Hold(..) | TypeKind::Hint(..)) {
        core = core.expand().unwrap();
    }
    let TypeKind::Core(_, coil) = core.kind() else {
        return;
    };
    for (name, _) in coil.arms.iter().filter(|(name, _)| !name.is_zero()) {
        let wing = format!("{}{context}", name.text());
        let arm = Rune::Limb(name.clone()).into();
        if context.is_empty() {
            wings_in(
                &builder::infer(&core, &arm).unwrap(),
                &format!(":{wing}"),
                wings,
            );
        }
        wings.push(wing);
    }
}

#[test]
fn the_index_has_the_arms_of_every_door() {
    let indexed: HashSet<_> = prelude::names().collect();
    let (mut layer, mut wings) = (prelude::load().ty, Vec::new());
    while let TypeKind::Core(below, _) = layer.kind() {
        wings_in(&layer, "", &mut wings);
        layer = below.clone();
    }
    assert!(wings.iter().any(|wing| wing == "add:rs"));
    wings.retain(|wing| !indexed.contains(wing.as_str()));
    assert_eq!(wings, [""; 0]);
    for wing in [
        "clan:title",
        "put:on",
        "pure:strand:rand",
        "on-poke:form:agent:gall",
    ] {
        assert!(indexed.contains(wing), "{wing}");
    }
}

#[test]
fn an_arm_s_source_is_found_by_wing() {
    let source = prelude::source("put:by").unwrap();
    assert_eq!(source.file, "2-data/map.hoon");
    assert!(source.text[..source.offset].trim_end().ends_with("++  put"));
    assert!(prelude::source("ames").is_none());
}
