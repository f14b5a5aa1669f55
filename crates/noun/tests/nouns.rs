//! Nouns of every size and depth keep their hashes, their equality and their serial forms.

use noun::limits::{self, Stop};
use noun::{Atom, Noun, UBig, cue, image, jam, order, treap};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn left_leaning(depth: u64) -> Noun {
    (1..=depth).rev().fold(Noun::NULL, Noun::cell)
}

fn doubled(depth: u64) -> Noun {
    (0..depth).fold(Noun::NULL, |half, _| Noun::cell(&half, &half))
}

#[test]
fn deep_nouns_need_no_native_stack() {
    let deep = left_leaning(500_000);
    assert_eq!(deep, left_leaning(500_000));
    assert_ne!(deep, left_leaning(500_001));
    assert_eq!(deep.mug(), 828_310_914);
    assert_eq!(cue(&jam(&deep)), Some(deep));
}

#[test]
fn shared_subtrees_are_visited_once() {
    assert_eq!(doubled(300), doubled(300));
    assert_ne!(Noun::cell(doubled(300), 1), Noun::cell(doubled(300), 2));
    assert_eq!(doubled(300).mug(), 1_209_765_283);
    assert_eq!(jam(&doubled(300)).to_bytes().len(), 744);
}

#[test]
fn jam_writes_urbits_format() {
    assert_eq!(jam(&Noun::NULL), Atom::small(2));
    assert_eq!(jam(&Noun::from(1)), Atom::small(12));
    assert_eq!(jam(&Noun::cell(1, 1)), Atom::small(817));
    assert_eq!(cue(&Atom::small(0)), None);
    assert_eq!(
        cue(&Atom::small(0b11101)),
        None,
        "a cell cannot refer to itself"
    );
}

#[test]
fn changing_a_cell_spares_its_other_owners_and_updates_its_mug() {
    let mut cell = Noun::cell(1, 2);
    let other = cell.clone();
    for head in [3, 4] {
        cell.mug();
        *cell.as_cell_mut().unwrap().0 = Noun::from(head);
        assert_eq!(cell.mug(), Noun::cell(head, 2).mug());
    }
    assert_eq!(other, Noun::cell(1, 2));
}

#[test]
fn memory_is_usable_again_after_the_limit() {
    limits::set_memory_limit(4 << 20);
    let kept = Noun::cell(1, 2);
    let long = Noun::list((0..400_000).map(Noun::from));
    assert_eq!(limits::check(), Err(Stop::Memory));
    drop(long);
    assert_eq!(limits::check(), Ok(()));
    assert_eq!(limits::reserve(3 << 20), Ok(()));
    assert_eq!(limits::reserve(5 << 20), Err(Stop::Memory));
    assert_eq!(kept, Noun::cell(1, 2));
}

#[test]
fn a_raised_stop_holds_until_it_is_cleared() {
    let handle = limits::handle();
    std::thread::spawn(move || handle.raise(Stop::Time))
        .join()
        .unwrap();
    assert_eq!(
        (limits::check(), limits::check()),
        (Err(Stop::Time), Err(Stop::Time))
    );
    handle.clear();
    assert_eq!(limits::check(), Ok(()));
}

#[test]
fn endless_recursion_ends_in_a_stop() {
    fn forever() -> Result<u8, Stop> {
        let ballast = std::hint::black_box([1; 4096]);
        Ok(limits::descend(forever)? ^ std::hint::black_box(&ballast)[0])
    }
    assert_eq!(forever(), Err(Stop::Depth));
}

fn atoms() -> impl Strategy<Value = Atom> {
    let bytes = prop::collection::vec(any::<u8>(), 0..20);
    prop_oneof![
        (0..4_u32).prop_map(Atom::small),
        bytes.prop_map(|bytes| Atom::from_bytes(&bytes))
    ]
}

fn nouns() -> impl Strategy<Value = Noun> {
    let cells =
        |half: BoxedStrategy<Noun>| (half.clone(), half).prop_map(|(a, b)| Noun::cell(a, b));
    atoms().prop_map(Noun::from).prop_recursive(6, 40, 2, cells)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn serial_forms_round_trip(noun in nouns()) {
        prop_assert_eq!(cue(&jam(&noun)), Some(noun.clone()));
        let loaded = image::read(&image::write(&noun));
        prop_assert_eq!(loaded.mug(), noun.mug());
        prop_assert_eq!(loaded, noun);
    }

    #[test]
    fn atoms_agree_with_big_integers(a in atoms(), b in atoms()) {
        let (x, y) = (a.to_ubig(), b.to_ubig());
        prop_assert_eq!(a.cmp(&b), x.cmp(&y));
        prop_assert_eq!(a.bit_len(), x.bit_len());
        prop_assert_eq!(a.to_bytes(), x.to_le_bytes());
        if !a.is_zero() && !b.is_zero() {
            let steps = y.bit_len() - 1;
            prop_assert_eq!(a.peg(&b), Atom::from(((x - UBig::from(1_u8)) << steps) + y));
        }
    }

    #[test]
    fn an_atoms_mug_is_the_hash_of_its_bytes(atom in atoms()) {
        let hash = noun::murmur3(0xcafe_babe, &atom.to_bytes());
        prop_assert_eq!(atom.as_noun().mug(), hash >> 31 ^ hash & 0x7fff_ffff);
    }

    #[test]
    fn a_map_is_sorted_and_keeps_the_last_value(pairs in prop::collection::vec((nouns(), nouns()), 0..20)) {
        let map = treap::map_from(pairs.clone());
        for (key, _) in &pairs {
            let last = pairs.iter().rfind(|pair| pair.0 == *key).map(|pair| &pair.1);
            prop_assert_eq!(treap::get(&map, key), last);
        }
        let keys: Vec<&Noun> = treap::nodes(&map).iter().filter_map(|node| node.head()).collect();
        prop_assert!(keys.windows(2).all(|pair| !order::gor(pair[0], pair[1])));
        prop_assert!(keys.iter().all(|key| order::mor(map.at(4).unwrap(), key)));
    }
}

#[test]
fn a_reference_must_name_the_start_of_a_finished_noun() {
    // `[1 x]`, where the atom starts at bit 2, and `x` at bit 6 refers to a position of two bits.
    let referring_to = |position: u64| {
        let packed = 0b01 | 0b1100 << 2 | 0b01_0011 << 6 | position << 12;
        cue(&Atom::from(packed))
    };
    assert_eq!(referring_to(2), Some(Noun::cell(1, 1)));
    assert_eq!([0, 1, 3].map(referring_to), [None, None, None]);
}
