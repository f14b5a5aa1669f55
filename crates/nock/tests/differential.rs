//! The evaluator against a plain one written straight from Nock's definition, on generated formulas.

#[macro_use]
mod common;

use std::cell::RefCell;
use std::rc::Rc;

use nock::Error;
use noun::{Atom, Noun, UBig};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};

/// Nock by the book, with the hints that leave a trace or a log.
#[derive(Default)]
struct Plain {
    steps: usize,
    trace: Vec<(Atom, Noun)>,
    log: Vec<Noun>,
}

const MOST_STEPS: usize = 1500;

fn edit(axis: u64, new: Noun, target: &Noun) -> Option<Noun> {
    match axis {
        0 => None,
        1 => Some(new),
        _ if axis.is_multiple_of(2) => {
            edit(axis / 2, Noun::cell(new, target.at(axis + 1)?), target)
        }
        _ => edit(axis / 2, Noun::cell(target.at(axis - 1)?, new), target),
    }
}

impl Plain {
    fn run(&mut self, subject: &Noun, formula: &Noun) -> Option<Noun> {
        self.steps += 1;
        if self.steps > MOST_STEPS {
            return None;
        }
        noun::limits::with_stack(|| self.step(subject, formula))
    }

    fn step(&mut self, a: &Noun, formula: &Noun) -> Option<Noun> {
        let (rule, rest) = formula.as_cell()?;
        if rule.is_cell() {
            return Some(Noun::cell(self.run(a, rule)?, self.run(a, rest)?));
        }
        match (rule.as_u64()?, rest.as_cell()) {
            (0, _) => a.slot(rest.as_atom()?).cloned(),
            (1, _) => Some(rest.clone()),
            (2, Some((b, c))) => {
                let (subject, formula) = (self.run(a, b)?, self.run(a, c)?);
                self.run(&subject, &formula)
            }
            (3, _) => Some(self.run(a, rest)?.is_cell().into()),
            (4, _) => Some((self.run(a, rest)?.as_atom()?.to_ubig() + UBig::from(1_u8)).into()),
            (5, Some((b, c))) => Some((self.run(a, b)? == self.run(a, c)?).into()),
            (6, Some((test, arms))) => {
                let (yes, no) = arms.as_cell()?;
                match self.run(a, test)?.as_u64()? {
                    0 => self.run(a, yes),
                    1 => self.run(a, no),
                    _ => None,
                }
            }
            (7, Some((b, c))) => self.run(a, b).and_then(|subject| self.run(&subject, c)),
            (8, Some((b, c))) => self
                .run(a, b)
                .and_then(|new| self.run(&Noun::cell(new, a), c)),
            (9, Some((axis, c))) => {
                let (axis, core) = (axis.as_atom()?, self.run(a, c)?);
                self.run(&core, core.slot(axis)?)
            }
            (10, Some((change, d))) => {
                let axis = change.head()?.as_u64().filter(|&axis| axis > 0)?;
                let target = self.run(a, d)?;
                edit(axis, self.run(a, change.tail()?)?, &target)
            }
            (11, Some((hint, body))) => {
                let Some((tag, clue)) = hint.as_cell() else {
                    return self.run(a, body);
                };
                let (tag, clue) = (tag.as_atom()?, self.run(a, clue)?);
                if *tag == Atom::from("slog") {
                    self.log.extend(clue.tail().cloned());
                }
                if *tag != Atom::from("mean") {
                    return self.run(a, body);
                }
                self.trace.insert(0, (tag.clone(), clue));
                let product = self.run(a, body)?;
                self.trace.remove(0);
                Some(product)
            }
            _ => None,
        }
    }
}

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
/// Gives how many runs had a product, and how many crashed.
fn compare(hints: &'static [&'static str], seed: u64) -> (usize, usize) {
    let log = Rc::new(RefCell::new(Vec::new()));
    let sink = log.clone();
    nock::set_log_sink(Some(Rc::new(move |_, tank| {
        sink.borrow_mut().push(tank.clone())
    })));
    let with_arm = (formulas(hints), data(4)).prop_map(|(arm, payload)| n![arm, payload]);
    let subjects = prop::collection::vec(prop_oneof![data(5), with_arm], 4);
    let config = ProptestConfig {
        rng_seed: RngSeed::Fixed(seed),
        ..ProptestConfig::default()
    };
    let (mut runner, cases) = (TestRunner::new(config), (formulas(hints), subjects));
    let (mut products, mut crashes) = (0, 0);
    for _ in 0..4000 {
        let (formula, subjects) = cases.new_tree(&mut runner).unwrap().current();
        for subject in subjects {
            let mut plain = Plain::default();
            let expected = plain.run(&subject, &formula).ok_or(plain.trace);
            if plain.steps > MOST_STEPS {
                continue;
            }
            *(if expected.is_ok() {
                &mut products
            } else {
                &mut crashes
            }) += 1;
            let actual = nock::run(subject.clone(), &formula).map_err(|error| match error {
                Error::Crash(crash) => crash.trace,
                other => panic!("{other} from {formula:?} on {subject:?}"),
            });
            assert_eq!(
                (actual, log.take()),
                (expected, plain.log),
                "{formula:?} on {subject:?}"
            );
        }
    }
    (products, crashes)
}

#[test]
fn products_traces_and_logs_agree() {
    let (products, crashes) = compare(&["mean", "slog", "fast"], 1);
    assert!(
        products > 2000 && crashes > 2000,
        "{products} products, {crashes} crashes"
    );
}

#[test]
fn memoizing_changes_no_product() {
    let (products, crashes) = compare(&["memo", "memo", "mean"], 2);
    assert!(
        products > 2000 && crashes > 2000,
        "{products} products, {crashes} crashes"
    );
}
