//! Builds the toy kernel under `sys/`, whose jetted arms give a constant when their Hoon runs.

use builder::Type;
use kernel::{Fault, Image, Source};

const TOY: [&str; 4] = [
    include_str!("sys/hoon.hoon"),
    include_str!("sys/arvo.hoon"),
    include_str!("sys/lull.hoon"),
    include_str!("sys/zuse.hoon"),
];

fn build(texts: [&str; 4]) -> Result<Image, Box<kernel::Error>> {
    kernel::build(&std::array::from_fn(|at| Source {
        text: texts[at],
        id: at as u32 + 1,
    }))
    .map_err(Box::new)
}

fn toy() -> Image {
    build(TOY).ok().expect("the toy builds")
}

/// Loads the image on a thread that has seen no build, and compares what each input prints.
fn check(image: &Image, without: &[&str], cases: &[(&str, &str)]) {
    let answers = || {
        let without: Vec<_> = without.iter().map(|&name| name.to_owned()).collect();
        let library = image.load(&without);
        for (input, expected) in cases {
            let hoon = rune::parse(input, &rune::Options::default()).unwrap();
            let printed = match builder::compile(&library.ty, &Type::noun(), &hoon) {
                Err(_) => "does not build".into(),
                Ok((ty, formula)) => match nock::run(library.value.clone(), &formula) {
                    Ok(value) => pretty::value(&ty, &value).map(|tank| vec![tank]).unwrap(),
                    Err(nock::Error::Crash(crash)) => prelude::trace_tanks(&crash).unwrap(),
                    Err(other) => panic!("{other}"),
                }
                .first()
                .map(|tank| pretty::flat(tank).unwrap())
                .unwrap_or_default(),
            };
            assert_eq!(printed, *expected, "{input}");
        }
    };
    std::thread::scope(|scope| scope.spawn(answers).join().unwrap());
}

#[test]
fn the_library_is_the_four_files_and_nothing_else() {
    let cases = [
        ("[toy part lull zuse]", "['a small kernel' %end %9 %8]"),
        ("state", "does not build"),
        ("turn", "does not build"),
        ("!=(toy)", "[9 2 0 511]"),
        ("(refuse 1)", "/sys/lull/hoon:<[5 21].[5 35]>"),
    ];
    check(&toy(), &[], &cases);
}

#[test]
fn a_jet_goes_by_label_and_parent() {
    let cases = [
        ("(plus 2 3)", "5"),
        ("(triple 5)", "15"),
        ("(sub 3 2)", "102"),
        ("(stray 2 3)", "104"),
        ("folded", "1.000.002"),
    ];
    check(&toy(), &[], &cases);
}

#[test]
fn built_in_gates_and_doors_stand_in() {
    let cases = [
        (
            "((stir 9 |=(^ +<) |=([at=* to=*] ?@(to [at ~] [at ~ -.to at +.to]))) [1 1] 7 8 ~)",
            "[[1 1] 0 [7 8 9] [1 1] 0]",
        ),
        ("(scot %ux 255)", "~.0xff"),
        ("(~(add rs %u) .1 .1e-9)", ".1.0000001"),
        ("(~(add rs %d) .1 .1e-9)", ".1"),
        // The example in the documentation of the reference implementation of Argon2.
        (
            "%-  (argon2:argon2:crypto 24 %i 0x13 4 65.536 2 [0 0] [0 0])  \
             [8^0x7061.7373.776f.7264 8^0x736f.6d65.7361.6c74]",
            "0x45d7.ac72.e76f.242b.20b7.7b9b.f9bf.9d59.1589.4e66.9a24.e6c6",
        ),
        ("(en:json:html [%b &])", "'true'"),
        (
            "(~(en ecba:aes:crypto 0x1.0203.0405.0607.0809.0a0b.0c0d.0e0f) \
             0x11.2233.4455.6677.8899.aabb.ccdd.eeff)",
            "0x69c4.e0d8.6a7b.0430.d8cd.b780.70b4.c55a",
        ),
    ];
    check(&toy(), &[], &cases);
}

#[test]
fn a_crash_is_the_jets_where_a_ships_is_and_else_the_hoons() {
    let cases = [
        ("(div 6 2)", "3"),
        ("(div 6 0)", "divide-by-zero"),
        ("(need [~ 1])", "1"),
        ("(need ~)", ""),
        ("(en:json:html 7)", "'hoon'"),
    ];
    check(&toy(), &[], &cases);
}

#[test]
fn a_jet_can_be_turned_off() {
    let cases = [
        ("(plus 2 3)", "101"),
        ("(div 6 2)", "3"),
        ("(~(add rs %n) .1 .1)", ".2"),
    ];
    check(&toy(), &["one/add"], &cases);
    let unlabelled = TOY[0].replacen("~/  %add", "", 1);
    let image = build([&unlabelled, TOY[1], TOY[2], TOY[3]]).ok().unwrap();
    check(&image, &[], &cases);
}

#[test]
fn each_arm_has_the_comment_nearest_to_it() {
    let image = Box::leak(Box::new(toy()));
    let about = |wing| {
        let arm = image.arms().find(|arm| arm.wing == wing).unwrap();
        format!("{}: {} | {}", arm.layer, arm.help, arm.sample)
    };
    let expected = [
        "hoon.hoon: a sum, known by its label alone | [left=@ right=@]",
        "hoon.hoon: named, but not labelled | [left=@ right=@]",
        "hoon.hoon: a quotient, said from within | [left=@ right=@]",
        "hoon.hoon:  | it=@",
        "hoon.hoon: a sum of floats | [left=@rs right=@rs]",
        "arvo.hoon: a number on a board | ",
        "zuse.hoon:  | block=@",
    ];
    let wings = ["plus", "sub", "div", "triple", "add:rs", "pin"];
    let found: Vec<_> = (wings.into_iter().chain(["en:ecba:aes:crypto"]).map(about)).collect();
    assert_eq!(found, expected);
    let made = image.arms().find(|arm| arm.wing == "peek:box").unwrap();
    assert_eq!([made.help, made.product], ["what is inside", "@ud"]);
}

#[test]
fn a_fault_names_its_file_and_keeps_the_files_before_it() {
    let fault_in = |file: usize, text| {
        let mut texts = TOY;
        texts[file] = text;
        let error = build(texts).err().unwrap();
        assert_eq!(error.file, file);
        error
    };
    let error = fault_in(0, "|%  ++");
    assert!(matches!(error.fault, Fault::Syntax(_)) && error.partial.is_none());
    assert!(matches!(fault_in(1, "!!").fault, Fault::Crash(_)));
    let error = fault_in(3, "|%  ++  zuse  absent  --");
    assert!(matches!(error.fault, Fault::Compile(_)));
    let cases = [("(plus lull 1)", "10"), ("zuse", "does not build")];
    check(&error.partial.unwrap(), &[], &cases);
}

#[test]
fn damaged_bytes_are_no_image() {
    let bytes = toy().as_bytes().to_vec();
    assert!(Image::from_bytes(bytes.clone()).is_some());
    for at in (0..bytes.len()).step_by(97) {
        let mut changed = bytes.clone();
        changed[at] ^= 4;
        assert!(Image::from_bytes(changed).is_none());
        assert!(Image::from_bytes(bytes[..at].to_vec()).is_none());
    }
}

#[test]
fn texts_tell_their_version_and_have_their_own_digest() {
    assert_eq!(kernel::hoon_version(TOY[0].as_bytes()), Some(136));
    assert_eq!(kernel::hoon_version(TOY[1].as_bytes()), None);
    assert_ne!(kernel::digest(["ab", "c"]), kernel::digest(["a", "bc"]));
}
