//! Hoon with no library: source in, and a value, a formula or Dojo's trace out.

use builder::{Error, Fault, Frame, Type};
use noun::Noun;

fn build(source: &str) -> Result<(Type, Noun), Error> {
    let hoon = rune::parse(source, &rune::Options::default()).expect("the source parses");
    builder::compile(&Type::constant("n", 0u64), &Type::noun(), &hoon)
}

fn value(source: &str) -> Option<Noun> {
    let (_, formula) = build(source).unwrap_or_else(|error| panic!("{source}: {error}"));
    nock::run(Noun::NULL, &formula).ok()
}

#[track_caller]
fn gives(source: &str, expected: &str) {
    assert_eq!(
        value(source),
        value(expected).or_else(|| panic!("{expected} crashes")),
        "{source}"
    );
}

#[track_caller]
fn fails(source: &str, expected: &[&str]) {
    let line = |frame: &Frame| match frame {
        Frame::Text(line) => line.clone(),
        Frame::Labelled(label, _) | Frame::Wing(label, _) => format!("-{label}"),
        _ => "other".into(),
    };
    let error = build(source).expect_err(source);
    assert_eq!(
        error.frames().map(line).collect::<Vec<_>>(),
        expected,
        "{source}"
    );
}

const LIST: &str = "=>  |%  ++  list  |$  [item]  $@(~ [i=item t=(list item)])  --  ";

#[test]
fn gates_loops_and_doors_run() {
    gives("(|=([a=@ b=@] [b +(a)]) 1 7)", "[7 2]");
    gives("=/(n 0 |-(?:(=(+(n) 9) n $(n +(n)))))", "8");
    gives(
        "=+  |_  a=@  ++  twice  [once once]  ++  once  +(a)  --  ~(twice - 4)",
        "[5 5]",
    );
    gives("=/(s 1 =^(a s [7 +(s)] [a s]))", "[7 2]");
    gives("=/(a [b=1 c=2] =*(d c.a =.(d 9 a)))", "[1 9]");
    gives("=/(a [b=1 c=2] =,(a [c b]))", "[2 1]");
    gives("=/(a 1 =/(a 2 [a ^a]))", "[2 1]");
    gives("=/(a 1 =*(a +(^a) [a ^a]))", "[2 1]");
}

#[test]
fn formulas_have_the_shapes_that_a_ship_gives() {
    gives("=>([a=1 b=2] !=([b +(a)]))", "[[0 3] 4 0 2]");
    gives("=>([a=1 b=2] !=(=+(5 a)))", "[8 [1 5] 0 6]");
    gives("=>([a=1 b=2 c=3] !=(.(b 8, c 9)))", "[10 [3 1 8 9] 0 1]");
    gives(
        "=>([a=1 b=2 c=3] !=(.(a 8, c 9)))",
        "[10 [7 1 9] 10 [2 1 8] 0 1]",
    );
    gives("!=(|=(a=@ a))", "[8 [1 0] [1 0 6] 0 1]");
}

#[test]
fn constants_fold_only_where_the_types_know_them() {
    gives("=>(a=%5 !=(^~(+(a))))", "[1 6]");
    gives("=>(a=5 !=(^~(+(a))))", "[4 0 1]");
    gives("!=(^~(.*(0 [0 2])))", "[2 [1 0] 1 0 2]");
    gives(
        "=<  code  |%  ++  code  !=(^~(+(two)))  ++  two  2  --",
        "[1 3]",
    );
}

#[test]
fn molds_normalise_default_and_crash() {
    gives("*[@ ? $@(~ ^) ?(%a %b)]", "[0 0 0 %b]");
    gives(";;($%([%a @] [%b ^]) [%b 1 2])", "[%b 1 2]");
    gives("*$~(7 @)", "7");
    gives(&format!("{LIST};;((list @) [1 2 0])"), "[1 2 0]");
    assert_eq!(value(&format!("{LIST};;((list @) [1 [2 3] 0])")), None);
    assert_eq!(value(";;(?(%a %b) %c)"), None);
}

#[test]
fn tests_narrow_types() {
    gives(&format!("{LIST}=/(l=(list @) ~[4 5] ?~(l 0 i.l))"), "4");
    fails(
        &format!("{LIST}=/(l=(list @) ~[4 5] i.l)"),
        &["-find", "find-fork"],
    );
    fails("=/(a 1 ?@(a 1 2))", &["mint-vain"]);
    fails("=/(a=?(%x %y) %x ?-(a %x 1))", &["-lost", "mint-lost"]);
    fails(
        &format!("{LIST}=/(l=* 0 ?=((list @) l))"),
        &["other", "fish-loop"],
    );
    gives("=/(a=* [1 2] ?:(?#([@ @] a) +(-.a) 0))", "2");
}

#[test]
fn wet_gates_keep_types_and_are_checked_at_each_call() {
    gives("x:(|*(a=* a) x=3)", "3");
    gives("(|*([a=* b=*] [b a]) 1 2)", "[2 1]");
    fails("(|*(a=* +(a)) [1 2])", &["-need", "-have", "nest-fail"]);
}

#[test]
fn metals_hide_the_payload() {
    gives("a:^&(|=(a=@ a))", "0");
    fails("a:^|(|=(a=@ a))", &["-find"]);
    fails("(^?(|=(a=@ a)) 1)", &["-tack", "-find", "payload-block"]);
    gives("(`$-(@ @)`|=(a=* 3) 1)", "3");
    fails(
        "`$-(* @)`|=(a=@ a)",
        &["mint-nice", "-need", "-have", "nest-fail"],
    );
}

#[test]
fn zappat_takes_its_second_branch_when_the_wing_exists() {
    gives("=/(a 1 [!@(a 1 2) !@(b 1 2)])", "[2 1]");
}

#[test]
fn a_type_comes_back_from_its_noun() {
    let (ty, _) = build(&format!("{LIST}[a=*(list ?) |=(b=@t b) .]")).unwrap();
    let copy = noun::cue(&noun::jam(&ty.to_noun())).unwrap();
    assert_eq!(Type::from_noun(&copy), Some(ty));
    assert_eq!(Type::from_noun(&Noun::cell("atom", 5u64)), None);
}

#[test]
fn a_type_that_never_closes_ends_in_an_error() {
    fails(
        "=<  +(a)  |%  ++  a  -:a  --",
        &["-find", "-find", "rest-loop"],
    );
}

#[test]
fn a_failure_names_its_fault_and_the_goal_of_each_place() {
    let fault = |source: &str| build(source).expect_err(source).fault().cloned();
    assert_eq!(fault("=/(a 1 ?@(a 1 2))"), Some(Fault::Unreachable));
    assert_eq!(fault("^-(@ |.(1))"), Some(Fault::UnwantedCore));
    assert_eq!(fault("^-(@ [1 2])"), None);
    let error = build("^-(@ [1 2])").expect_err("a cell is no atom");
    assert_eq!(error.goals(), [Some(Type::atom("")), Some(Type::noun())]);
}

#[test]
fn a_rehearsal_runs_nothing_and_takes_only_its_steps() {
    let endless = rune::parse("^~(|-(^-(@ $)))", &rune::Options::default()).expect("it parses");
    let rehearse =
        |mut steps| builder::rehearse(&Type::noun(), &Type::noun(), &endless, &mut steps);
    assert!(rehearse(1000).is_ok());
    let stop = rehearse(2).expect_err("two steps are too few").stop();
    assert_eq!(stop, Some(noun::limits::Stop::Time));
}

/// How many expressions the builder visits to check a source.
fn steps(source: &str) -> usize {
    let hoon = rune::parse(source, &rune::Options::default()).expect("the source parses");
    let mut left = 1_000_000;
    builder::rehearse(&Type::constant("n", 0u64), &Type::noun(), &hoon, &mut left).expect(source);
    1_000_000 - left
}

#[test]
fn each_bridge_is_compiled_once() {
    let source = |count| format!("=/  a  [b=1 c=2]  {}[a b]", "=,  a  ".repeat(count));
    assert!(steps(&source(40)) < 3 * steps(&source(20)));
    gives(&source(40), "[[1 2] 1]");
}

#[test]
fn a_union_takes_a_value_by_its_tag() {
    let cast = |value| format!("^-($?([%a @] [b=%b @] [[%c ~] @] %d [@ ^]) {value})");
    for value in [
        "[%a 1]",
        "[%b 1]",
        "[[%c ~] 1]",
        "%d",
        "[%d 1 2]",
        "[%a 1 2]",
    ] {
        gives(&cast(value), value);
    }
    for value in ["[%d 1]", "%a", "[%c 1]"] {
        fails(&cast(value), &["mint-nice", "-need", "-have", "nest-fail"]);
    }
}
