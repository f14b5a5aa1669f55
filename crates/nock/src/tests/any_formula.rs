//! Formulas of any shape, well formed or not, on subjects of any shape.

use noun::Noun;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};

use super::Judge;

/// Mostly full trees, so that most axes exist.
fn data(depth: u32) -> BoxedStrategy<Noun> {
    let edges = prop::sample::select(vec![(1 << 63) - 1, u64::MAX]);
    let atom = prop_oneof![12 => 0..3_u64, 1 => edges].prop_map(Noun::from);
    if depth == 0 {
        return atom.boxed();
    }
    let half = data(depth - 1);
    prop_oneof![1 => atom, 30 => (half.clone(), half).prop_map(|(a, b)| n![a, b])].boxed()
}

/// Counts the sample up to 3, calling itself by `again` with one more change on each round.
fn counting_gate(done: Noun, (axis, new): (u64, Noun), again: u8) -> Noun {
    let changed = n![10, n![6, 4, 0, 6], 10, n![axis, new], 0, 1];
    let call = n![9, 2, changed];
    let again = match again {
        0 => call,
        1 => n![call, 0, axis],
        2 => n![11, n!["mean", 0, 1], call],
        _ => n![10, n![6, 0, 6], n![0, 2], call, 0, 7],
    };
    n![6, n![5, n![1, 3], 0, 6], done, again]
}

fn formulas(hints: &'static [&'static str]) -> BoxedStrategy<Noun> {
    let leaf = prop_oneof![
        40 => (1..4_u64).prop_map(|axis| n![0, axis]),
        40 => (1..16_u64).prop_map(|axis| n![0, axis]),
        8 => data(0).prop_map(|noun| n![1, noun]),
        16 => data(3).prop_map(|noun| n![1, noun]),
        1 => data(2),
    ];
    let compound = move |f: BoxedStrategy<Noun>| {
        let two = (f.clone(), f.clone());
        let test = prop_oneof![
            f.clone().prop_map(|b| n![3, b]),
            two.clone().prop_map(|(b, c)| n![5, b, c]),
            (two.clone(), 0..2_u64).prop_map(|((b, c), d)| n![6, n![3, b], n![1, d], 3, c]),
            (two.clone(), 0..2_u64).prop_map(|((b, c), d)| n![6, n![3, b], n![3, c], 1, d]),
            f.clone(),
        ];
        let change = (
            prop::sample::select(vec![2, 7, 14, 15, 28, 29, 30, 31_u64]),
            f.clone(),
        );
        let gate = (f.clone(), change, 0..4_u8).prop_map(|(a, b, c)| counting_gate(a, b, c));
        // The rules that mostly crash on arbitrary nouns come seldom.
        prop_oneof![
            20 => two.clone().prop_map(|(b, c)| n![b, c]),
            5 => two.clone().prop_map(|(b, c)| n![2, n![b, 0, 1], 1, c]),
            2 => (3..5_u64, f.clone()).prop_map(|(rule, b)| n![rule, b]),
            2 => (prop::sample::select(vec![2, 5, 7_u64]), two.clone())
                .prop_map(|(rule, (b, c))| n![rule, b, c]),
            10 => two.clone().prop_map(|(b, c)| n![8, b, c]),
            15 => (test, two.clone()).prop_map(|(b, (c, d))| n![6, b, c, d]),
            5 => two.clone().prop_map(|(arm, c)| n![8, n![1, arm], 9, 2, 10, n![6, c], 0, 1]),
            2 => (2..4_u64, f.clone()).prop_map(|(axis, c)| n![9, axis, c]),
            10 => gate.prop_map(|gate| n![9, 2, n![1, gate], n![1, 0], 0, 1]),
            8 => (0..8_u64, two.clone()).prop_map(|(axis, (c, d))| n![10, n![axis, c], d, 0, 1]),
            10 => (prop::sample::select(hints), two).prop_map(|(tag, (c, d))| n![11, n![tag, c], d]),
        ]
    };
    leaf.prop_recursive(5, 40, 2, compound).boxed()
}

/// Runs each formula on several subjects, so that guesses made on the first are put to the test.
fn compare(hints: &'static [&'static str], seed: u64) {
    let with_arm = (formulas(hints), data(4)).prop_map(|(arm, payload)| n![arm, payload]);
    let subjects = prop::collection::vec(prop_oneof![data(5), with_arm], 4);
    let config = ProptestConfig {
        rng_seed: RngSeed::Fixed(seed),
        ..ProptestConfig::default()
    };
    let (mut runner, cases) = (TestRunner::new(config), (formulas(hints), subjects));
    let mut judge = Judge::default();
    for _ in 0..4000 {
        let (formula, subjects) = cases.new_tree(&mut runner).unwrap().current();
        for subject in subjects.iter().chain(&subjects) {
            judge.compare(subject, &formula);
        }
    }
    let Judge {
        products, crashes, ..
    } = judge;
    assert!(
        products > 4000 && crashes > 4000,
        "{products} products, {crashes} crashes"
    );
}

#[test]
fn products_traces_and_logs_agree() {
    compare(&["mean", "slog", "fast"], 1);
}

#[test]
fn memoizing_changes_no_product() {
    compare(&["memo", "memo", "mean"], 2);
}
