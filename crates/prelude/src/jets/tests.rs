//! Each jet against the Hoon that it stands for, on generated arguments.
//!
//! Only the arm under test runs as Hoon. The arms that it calls keep their jets, which are tested in
//! their turn, since arithmetic by counting would never finish.

use nock::Error;
use nock::jets::Jet;
use noun::limits::Stop;
use noun::{Atom, Noun, treap};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::ValueTree;
use proptest::test_runner::{RngSeed, TestRunner};

const CASES: usize = 200;

type Nouns = BoxedStrategy<Noun>;

fn evaluate(source: &str) -> Result<Noun, Error> {
    let library = crate::load();
    let hoon = rune::parse(source, &rune::Options::default()).expect(source);
    let (_, formula) = builder::compile(&library.ty, &builder::Type::noun(), &hoon).expect(source);
    nock::run(library.value, &formula)
}

fn below(limit: u64) -> Nouns {
    prop_oneof![0..limit.min(3), 0..limit]
        .prop_map(Noun::from)
        .boxed()
}

/// Rich in the sizes at which an atom changes its form.
fn atoms() -> Nouns {
    let edges = select(vec![(1 << 63) - 1, 1 << 63, u64::MAX - 1, u64::MAX]);
    let bytes = vec(prop_oneof![Just(0), Just(255), any::<u8>()], 0..26);
    let any_size = bytes.prop_map(|bytes| Noun::from(Atom::from_bytes(&bytes)));
    prop_oneof![1 => below(300), 1 => edges.prop_map(Noun::from), 3 => any_size].boxed()
}

fn pairs(heads: Nouns, tails: Nouns) -> Nouns {
    (heads, tails)
        .prop_map(|(head, tail)| Noun::cell(head, tail))
        .boxed()
}

fn trees(leaves: Nouns) -> Nouns {
    leaves
        .prop_recursive(3, 8, 2, |half| pairs(half.clone(), half))
        .boxed()
}

fn nouns() -> Nouns {
    trees(prop_oneof![below(3), atoms()].boxed())
}

fn lists(items: Nouns) -> Nouns {
    vec(items, 0..8).prop_map(Noun::list).boxed()
}

fn bites() -> Nouns {
    prop_oneof![below(8), pairs(below(7), below(12))].boxed()
}

fn keys() -> Nouns {
    prop_oneof![3 => below(24), 1 => nouns()].boxed()
}

/// Sets or maps, and also trees in no order, which Hoon lets one write.
fn containers(nodes: Nouns, build: fn(Vec<Noun>) -> Noun) -> Nouns {
    let valid = vec(nodes.clone(), 0..20).prop_map(build);
    let unordered = Just(Noun::NULL).prop_recursive(4, 10, 2, move |branch| {
        pairs(nodes.clone(), pairs(branch.clone(), branch))
    });
    prop_oneof![3 => valid, 1 => unordered].boxed()
}

fn sets() -> Nouns {
    containers(keys(), treap::set_from)
}

fn maps() -> Nouns {
    containers(pairs(keys(), nouns()), |nodes| {
        treap::map_from(
            nodes
                .iter()
                .filter_map(Noun::as_cell)
                .map(|(k, v)| (k.into(), v.into())),
        )
    })
}

/// An empty tree is filled in another order.
fn often_empty(containers: Nouns) -> Nouns {
    prop_oneof![Just(Noun::NULL), containers].boxed()
}

/// Well-typed arguments on which the Hoon finishes soon.
fn arguments(wing: &str) -> Vec<Nouns> {
    let (small, bloq) = (|| below(300), || below(8));
    match wing {
        "add" => vec![atoms(), small()],
        "mul" | "div" | "mod" | "dvr" | "lth" => {
            vec![small(), prop_oneof![small(), atoms()].boxed()]
        }
        "sub" => vec![small(), small()],
        "dec" | "bex" => vec![small()],
        "lte" | "gth" | "gte" | "con" | "dis" | "mix" | "peg" => vec![atoms(), atoms()],
        "pow" => vec![atoms(), below(20)],
        "lsh" | "rsh" | "end" => vec![bites(), atoms()],
        "rip" => vec![
            prop_oneof![bloq(), pairs(bloq(), Just(Noun::from(3)).boxed())].boxed(),
            atoms(),
        ],
        "cut" => vec![bloq(), below(20), below(20), atoms()],
        "met" | "swp" => vec![bloq(), atoms()],
        "cat" => vec![bloq(), atoms(), atoms()],
        "rap" => vec![
            prop_oneof![bloq(), Just(Noun::from(3))].boxed(),
            prop_oneof![lists(atoms()), lists(below(257))].boxed(),
        ],
        "can" => vec![bloq(), lists(pairs(below(12), atoms()))],
        "rep" => vec![bites(), lists(atoms())],
        "fil" | "rev" => vec![bloq(), below(20), atoms()],
        "muk" => vec![atoms(), below(30), atoms()],
        "mug" | "jam" => vec![nouns()],
        "cue" => vec![
            prop_oneof![
                nouns().prop_map(|noun| noun::jam(&noun).into()),
                below(1000)
            ]
            .boxed(),
        ],
        "aor" | "dor" | "gor" | "mor" => vec![nouns(), nouns()],
        "lent" | "flop" => vec![lists(nouns())],
        "weld" | "welp" => vec![lists(nouns()), lists(nouns())],
        "zing" => vec![lists(lists(nouns()))],
        "snag" | "scag" | "slag" => vec![below(10), lists(nouns())],
        "reap" => vec![below(10), nouns()],
        "gulf" => vec![below(20), below(20)],
        "sort" => {
            let gates = [
                "lth",
                "lte",
                "gth",
                "gte",
                "aor",
                "|=([a=@ b=@] (lte (mod a 3) (mod b 4)))",
            ]
            .map(|wing| evaluate(wing).unwrap());
            vec![lists(atoms()), select(gates.to_vec()).boxed()]
        }
        "has:in" | "del:in" | "put:in" => vec![sets(), keys()],
        "gas:in" => vec![often_empty(sets()), lists(keys())],
        "get:by" | "del:by" => vec![maps(), keys()],
        "put:by" => vec![maps(), keys(), nouns()],
        "gas:by" => vec![often_empty(maps()), lists(pairs(keys(), nouns()))],
        _ if wing.contains(":r") => {
            let modes = select(["n", "u", "d", "z"].map(Noun::from).to_vec());
            let floats = || prop_oneof![atoms(), any::<u64>().prop_map(Noun::from)].boxed();
            vec![modes.boxed(), floats(), floats()]
        }
        _ => panic!("the jet {wing} needs arguments to be tested on"),
    }
}

/// A formula that puts the items of its subject, a list, into `gate` as the jet's arguments.
fn loading(gate: &Noun, jet: &Jet) -> Noun {
    jet.arguments
        .iter()
        .zip(1..)
        .fold(Noun::cell(1, gate), |core, (&axis, place)| {
            Noun::tuple([
                10.into(),
                Noun::cell(axis, Noun::cell(0, (2 << place) - 2)),
                core,
            ])
        })
}

fn check(wing: &str, jet: &Jet, runner: &mut TestRunner) {
    let gate = evaluate(wing).unwrap();
    let battery = gate.head().unwrap();
    // The same formula in effect, but no jet knows it.
    let disguised = Noun::tuple([7.into(), Noun::cell(0, 1), battery.clone()]);
    let plain_gate = Noun::cell(disguised, gate.tail().unwrap());
    let [in_line, as_hoon] =
        [&gate, &plain_gate].map(|gate| Noun::tuple([9.into(), 2.into(), loading(gate, jet)]));
    let cases = (
        arguments(wing),
        any::<prop::sample::Index>(),
        trees(below(4)),
    );
    let mut answered = 0;
    for _ in 0..CASES {
        let (mut arguments, spoilt, junk) = cases.new_tree(runner).unwrap().current();
        let direct = |arguments: &[Noun]| (jet.run)(&arguments.iter().collect::<Vec<_>>()).ok();
        answered += usize::from(direct(&arguments).is_some());
        let list = Noun::list(arguments.clone());
        let expected = nock::run(list.clone(), &as_hoon);
        assert_eq!(
            nock::run(list.clone(), &in_line),
            expected,
            "{wing} on {list:?}"
        );
        if let Some((_, curry)) = super::blocks::CURRIED
            .iter()
            .find(|(name, _)| *name == wing)
            && let Some((last, settled)) = arguments.split_last()
            && let Some((apply, number)) = curry(&settled.iter().collect::<Vec<_>>())
            && let Some(word) = last.as_direct().and_then(|word| apply(word, number.into()))
        {
            assert_eq!(Ok(word.into()), expected, "{wing} in words, on {list:?}");
        }
        let core = nock::run(list.clone(), &loading(&gate, jet)).unwrap();
        assert_eq!(
            nock::run(core, battery),
            expected,
            "{wing} as a core, on {list:?}"
        );

        *spoilt.get_mut(&mut arguments) = junk;
        if let Some(product) = direct(&arguments) {
            let list = Noun::list(arguments);
            assert_eq!(
                Ok(product),
                nock::run(list.clone(), &as_hoon),
                "{wing} on {list:?}"
            );
        }
    }
    assert!(
        answered > CASES / 4,
        "{wing} declined all but {answered} cases"
    );
}

#[test]
fn every_jet_agrees_with_its_hoon() {
    let config = ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        ..ProptestConfig::default()
    };
    let mut runner = TestRunner::new(config);
    super::entries().for_each(|(wing, jet)| check(wing, jet, &mut runner));
}

#[test]
fn a_gate_keeps_its_jet_through_jam_and_cue() {
    let call = "[9 2 10 [6 1 (bex 70) (bex 70)] 0 1]";
    assert_eq!(
        evaluate(&format!(".*((cue (jam add)) {call})")),
        evaluate("(bex 71)")
    );
}

#[test]
fn arithmetic_on_a_cell_crashes_rather_than_counting_for_ever() {
    for wing in [
        "add", "sub", "mul", "div", "mod", "dvr", "lth", "gte", "min",
    ] {
        assert_eq!(
            evaluate(&format!("(slum {wing} [1 2] [3 4])")),
            Err(Error::crash()),
            "{wing}"
        );
    }
}

#[test]
fn results_too_large_are_refused_before_they_are_made() {
    for source in [
        "(bex (bex 40))",
        "(pow 7 (bex 40))",
        "(reap (bex 40) 0)",
        "(fil 3 (bex 40) 1)",
    ] {
        assert_eq!(evaluate(source), Err(Stop::Memory.into()), "{source}");
    }
    assert_eq!(evaluate("(lsh [100 1] 1)"), Err(Stop::Size.into()));
    assert_eq!(
        evaluate("[(rsh [100 1] 1) (end [3 (bex 70)] 1) (lsh 100 0)]"),
        evaluate("[0 1 0]")
    );
}
