//! Known texts of each aura, and the property that what is printed reads back.

use super::{Coin, Fault, Form, print, print_bytes, read, scan, scramble};
use crate::limits::Stop;
use crate::{Atom, Noun};
use ibig::UBig;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn dime(aura: &str, value: u128) -> Coin {
    Coin::Dime(aura.into(), UBig::from(value).into())
}

fn read_whole(text: &str) -> Option<Coin> {
    read(text.as_bytes())
        .filter(|&(_, used)| used == text.len())
        .map(|(coin, _)| coin)
}

fn reprint(text: &str) -> String {
    print(&read_whole(text).unwrap_or_else(|| panic!("{text} does not read"))).unwrap()
}

#[test]
fn known_atoms_print_and_read() {
    let cases: &[(&str, u128, &str)] = &[
        ("ud", 0, "0"),
        ("ud", 1_002_003, "1.002.003"),
        ("ud", 1 << 64, "18.446.744.073.709.551.616"),
        ("ui", 1_002_003, "0i1002003"),
        ("ux", 0x1_00ff, "0x1.00ff"),
        ("ub", 0b10_0101, "0b10.0101"),
        ("uv", 1 << 25, "0v1.00000"),
        ("uw", 63 * 64 + 62, "0w~-"),
        ("uc", 0, "0c1111111111111111111114oLvT2"),
        ("sd", 0, "--0"),
        ("sd", 1999, "-1.000"),
        ("sx", 32, "--0x10"),
        ("p", 0, "~zod"),
        ("p", 256, "~marzod"),
        ("p", 65_536, "~dapnep-ronmyl"),
        ("p", 1 << 32, "~doznec-dozzod-dozzod"),
        ("p", 1 << 64, "~doznec--dozzod-dozzod-dozzod-dozzod"),
        ("q", 0x1_0000, ".~nec-dozzod"),
        ("da", 0x8000_000c_ce9e_0d80 << 64, "~1970.1.1"),
        ("da", 0, "~292277024401-.1.1"),
        ("dr", 0, "~s0"),
        ("dr", 90_061 << 64 | 1 << 63, "~d1.h1.m1.s1..8000"),
        ("if", 0x7f00_0001, ".127.0.0.1"),
        ("is", 0xfe80 << 112 | 1, ".fe80.0.0.0.0.0.0.1"),
        ("rs", 0x3fc0_0000, ".1.5"),
        ("rs", 0x8000_0000, ".-0"),
        ("rs", 0x7fc0_0000, ".nan"),
        ("rs", 1, ".1e-45"),
        ("rd", 0x3fb9_9999_9999_999a, ".~0.1"),
        ("rh", 0xfc00, ".~~-inf"),
        ("rh", 0x7e00, ".~~nan"),
        ("rq", 0x3fff << 112, ".~~~1"),
        ("f", 1, ".n"),
        ("n", 0, "~"),
        ("tas", 0x62_2d61, "a-b"),
        ("ta", 0x5f61, "~.a_"),
        ("t", 0x2e_2041, "~~~41..~."),
        ("c", 0x2605, "~-~2605."),
    ];
    for &(aura, value, text) in cases {
        assert_eq!(print(&dime(aura, value)).unwrap(), text);
        assert_eq!(read_whole(text), Some(dime(aura, value)), "{text}");
    }
}

#[test]
fn other_spellings_print_in_the_usual_one() {
    for (text, usual) in [
        ("1.\n  :: thousands\n  000", "1.000"),
        ("0xaBC", "0xabc"),
        ("-0", "--0"),
        (".1.2.3.256", ".1.2.4.0"),
        ("~2023.2.29..24.0.0", "~2023.3.2"),
        ("~0.1.1", "~1-.1.1"),
        ("~s60.m59", "~h1"),
        (".1000", ".1e3"),
        (".100.0", ".100"),
        (".0.001", ".1e-3"),
        (".1e-2", ".0.01"),
        (".1e999999999999999999999999", ".inf"),
        (".~~~-1e-999999999", ".~~~-0"),
        (".~~0e999999999", ".~~0"),
        ("._1_.~-2~-~-_~~zod__", "._1_.~-2~-~-_~~zod__"),
        ("~0ph", "~0ph"),
    ] {
        assert_eq!(reprint(text), usual);
    }
}

#[test]
fn a_distant_digit_breaks_a_tie() {
    let zeros = "0".repeat(20_000);
    assert_eq!(reprint(&format!(".~~2049.{zeros}")), ".~~2048");
    assert_eq!(reprint(&format!(".~~2049.{zeros}1")), ".~~2050");
}

#[test]
fn malformed_literals_do_not_read() {
    for text in [
        "1000",
        "01",
        "1. 000",
        "0x0f",
        "0xA",
        "0c1111111111111111111114oLvT3",
        "~doznec",
        "~dozzod-marzod",
        "~2024.13.1",
        "~2024.1.0",
        ".-nan",
        ".1e03",
        "~00",
        "._1_",
        "._~a__",
    ] {
        assert_eq!(read_whole(text), None, "{text}");
    }
}

#[test]
fn literals_without_a_value_are_faults() {
    for text in [
        "~0-.1.1",
        "~292277024402-.1.1",
        "~s1..0001.0002.0003.0004.0005",
        "~-~1.",
    ] {
        let reading = scan(Form::Any, text.as_bytes());
        assert!(matches!(reading.fault, Some(Fault::Invalid(_))), "{text}");
        assert_eq!(reading.found, None);
    }
}

#[test]
fn text_that_is_not_utf8_has_no_escaped_form() {
    for value in [0x01, 0xff, 0xc3, 0x80c0] {
        assert!(matches!(
            print_bytes(&dime("t", value)),
            Err(Fault::Invalid(_))
        ));
    }
}

#[test]
fn a_long_decimal_agrees_with_ibig() {
    let number = UBig::from(7u8).pow(5000) * UBig::from(10u8).pow(700);
    let coin = Coin::Dime("ui".into(), number.clone().into());
    assert_eq!(print(&coin).unwrap(), format!("0i{number}"));
    assert_eq!(read_whole(&format!("0i{number}")), Some(coin));
}

#[test]
fn an_enormous_decimal_stops() {
    let coin = Coin::Dime("ud".into(), (UBig::from(1u8) << (1 << 25)).into());
    assert_eq!(print(&coin), Err(Stop::Size));
}

fn assert_reads_back(coin: &Coin) {
    assert_eq!(read_whole(&print(coin).unwrap()).as_ref(), Some(coin));
    assert_eq!(Coin::from_noun(&coin.to_noun()).as_ref(), Ok(coin));
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(136), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_atom_reads_back(bytes in prop::collection::vec(prop_oneof![Just(0u8), any::<u8>()], 0..48)) {
        let value = Atom::from_bytes(&bytes);
        for aura in "ud ui ux ub uv uw uc sd si sx sb sv sw sc p q da dr".split(' ') {
            assert_reads_back(&Coin::Dime(aura.into(), value.clone()));
        }
        assert_reads_back(&Coin::Blob(Noun::cell(value.clone(), value)));
    }

    #[test]
    fn any_fixed_width_atom_reads_back(bits: u128) {
        for (aura, width) in [("if", 32), ("is", 128), ("p", 32), ("rh", 16), ("rs", 32), ("rd", 64), ("rq", 128)] {
            let coin = dime(aura, bits >> (128 - width));
            if !(aura.starts_with('r') && print(&coin).unwrap().ends_with("nan")) {
                assert_reads_back(&coin);
            }
        }
    }

    #[test]
    fn any_text_reads_back(text in "[\n -~¡-ÿ★😀]{0,20}", knot in "[a-z0-9._~-]{0,20}") {
        let utf32: Vec<u8> = text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect();
        let coins = vec![
            Coin::Dime("t".into(), text.as_str().into()),
            Coin::Dime("c".into(), Atom::from_bytes(&utf32)),
            Coin::Dime("ta".into(), knot.as_str().into()),
        ];
        coins.iter().for_each(assert_reads_back);
        assert_reads_back(&Coin::Many(vec![Coin::Many(coins), dime("ud", 1)]));
    }

    #[test]
    fn scrambling_is_undone(ship: u64) {
        prop_assert_eq!(scramble::reveal(scramble::conceal(ship)), ship);
    }

    #[test]
    fn no_text_panics(text in "[-.~_0-9a-fhmsxvwzod ]{0,24}") {
        let reading = scan(Form::Any, text.as_bytes());
        prop_assert!(reading.found.is_none_or(|(_, used)| used <= reading.reach));
    }
}
