//! What `:expand` prints parses, and gives the value of the original.

use std::cell::{Cell, RefCell};

use engine::{Host, Origin};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use session::{Answer, Reply, Session, Settings};

const CASES: u32 = 600;

const BINDINGS: [&str; 4] = [
    "=a 7",
    "=b `(list @t)`~['x' 'y']",
    "=c `$%([%one p=@] [%two p=? q=@ux])`[%two & 0x1]",
    "=d `*`[1 2]",
];

const LEAVES: &[&str] = &[
    "a",
    "b",
    "c",
    "d",
    "-.c",
    "+<.b",
    "&1.b",
    "3",
    "0x2",
    "'t\\'\\0a'",
    "%one",
    "%5",
    "%$",
    "~",
    "&",
    "%.n",
    "-5",
    ".1.5",
    "~zod",
    "~.k",
    "~2020.1.1",
    "\"a\\{\\\"é\\ff\"",
    "\"\"",
    "/x/1/'Y'",
    "/",
    "[#/x/1]",
    "._1_2__",
    ";p.k(id \"x\"):\"hi\"",
    "$:add",
];

const SPECS: &[&str] = &[
    "@",
    "*",
    "?",
    "^",
    "~",
    "@da",
    "(list @)",
    "[p=@ q=*]",
    "?(%one %two)",
    "?(@ [@ ?])",
    "$@(~ [@ @])",
    "$^([^ @] [@ @])",
    "$%([%one p=@] [%two p=? q=@])",
    "$~(3 @ud)",
    "_a",
    "$+(name @)",
    "[=tape =@ux]",
    "$<(%one $%([%one @] [%two ?]))",
    "$>(%two $%([%one @] [%two ?]))",
    "$|(@ |=(n=@ (lth n 9)))",
    "$&(@ |=(n=@ (min n 2)))",
];

/// `#1`, `#2` and `#3` stand for expressions and `#S` for a structure.
const FORMS: &[&str] = &[
    "[#1 #2 #3]",
    "~[#1 #2]",
    "[#1 #2]~",
    "e=[#1 #2]",
    "[e f]=[#1 #2]",
    "-:[#1 #2]",
    "`[#1]",
    "tag+#1",
    "1^#1",
    ":-(#1 #2)",
    ":_(#1 #2)",
    ":+(#1 #2 #3)",
    ":^(#1 #2 #3 a)",
    ":*(#1)",
    ":~(#1 #2)",
    "=(#1 #2)",
    ".?(#1)",
    "+((mug #1))",
    ".*(#1 [0 1])",
    "`@ux`(mug #1)",
    "`*`[#1]",
    "?:(=(#1 a) #2 #3)",
    "?.(=(#1 #2) #2 #3)",
    "?>(=(a 7) #1)",
    "?<(=(a 8) #1)",
    "!=(#1 #2)",
    "&(=(#1 #2) |(=(a 7) |))",
    "?~(b #1 [i.b #2])",
    "?@(d [d #1] [+.d #2])",
    "?^(e=`*`[#1] -.e e)",
    "?~(`(unit)`[~ #1] 1 #2)",
    "?-(-.c %one [p.c #1], %two [q.c #2])",
    "?+(-.c #1 %two q.c)",
    "?:(?=(#S d) [d #1] [d #2])",
    "?=(#S `*`[#1])",
    "[?#([@ @] d) #1]",
    "?:(&(?=(^ b) =(a 7)) i.b #1)",
    "?.(|(?=(~ b) =(a 8)) i.b #1)",
    "=/(a #1 #2)",
    "=/(e=* #1 [e #2])",
    "=/([e=@ f=*] [a #1] f)",
    "=;(e=* [e #1] #2)",
    "=|(e=#S [e #1])",
    "=*(a #1 #2)",
    "=*(e=* #1 e)",
    "=.(d #1 #2)",
    "=:(d #1, a 9 [a d])",
    "=?(d =(a 7) #1 d)",
    "=^(e d [#1 #2] [e d])",
    "=^(e=tape d [\"x\" #1] [e d])",
    "=+(#1 [- #2])",
    "=-([- #1] #2)",
    "=>(#1 .)",
    "=<(- [#1 #2])",
    "=~([#1 a] - .)",
    "=,([g=[#1] h=2] g)",
    ";;(#S #1)",
    "[*#S #1]",
    "(,#S *#S)",
    "^-(#S *#S)",
    "^+(d #1)",
    "^.(|=(n=* n) #1)",
    "^~(#1)",
    "^=(e #1)",
    "^=(e=*@ (mug #1))",
    "(|=(d=* #1) #2)",
    "(|*(x=* [x #1]) #2)",
    "(|:(e=d [e #1]) #2)",
    "(|~(* #1) 0)",
    "$:|.(#1)",
    "$:|?(#1)",
    "(|.(#1))",
    "|-(?~(b #1 [#2 $(b t.b)]))",
    "*(|$(e [e e]) #S)",
    "$:^|(|.(#1))",
    "$:^&(|.(#1))",
    "$:^?(|.(#1))",
    "(^-($-(@ *) |=(@ #1)) 1)",
    "[ =<  y  |%  +$  m  #S  ++  x  #1  ++  y  [x *m]  --  ]",
    "[ |^  [x #1]  +|  %k  ++  x  #2  --  ]",
    "~(x [ |_  e=*  +*  f  e  g  1  ++  x  [f g #1]  --  ] #2)",
    "~(x [ |_  [e=* f=*]  ++  x  [f e]  --  ] #1 #2)",
    "x:[ |@  ++  x  #1  --  ]",
    "%-(mug #1)",
    "%.(#1 mug)",
    "%+(add a (mug #1))",
    "%^(cat 3 a (mug #1))",
    "%:(add 1 (mug #1))",
    "c(+ #1)",
    "%_(d - #1)",
    "%*($ add b (mug #1))",
    ":(add a 1 (mug #1))",
    "(rash '1' ;~(plug dit (easy #1)))",
    ";<(e=* |=(* |=([x=* k=$-(* *)] (k x))) #1 [e #2])",
    ";/(\"a\")",
    "\"x{<#1>}y\"",
    "=/(e #1 <+2>)",
    ">[#1]<",
    "q:!>(#1)",
    "!<(* !>(#1))",
    "+:!;(*@ #1)",
    "!,(*hoon #1)",
    "=>(a !=(+(.)))",
    "!@(a #1 #2)",
    "!?(140 #1)",
    "!:(#1)",
    "~&(#1 #2)",
    "~&(>> a #1)",
    "~?(=(a 7) #1 #2)",
    "~|(#1 #2)",
    "~_(leaf+\"x\" #1)",
    "~!(a #1)",
    "~+(#1)",
    "~=(a #1)",
    "~$(%x #1)",
    "~>(%x.[#1] #2)",
    "~<(%x #1)",
    "$:~/(%x |.(#1))",
    "$:~%(%x.1 + (%y $) |.(#1))",
];

fn expression() -> impl Strategy<Value = String> {
    let leaves = select(LEAVES).prop_map(String::from);
    leaves.prop_recursive(3, 12, 3, |inner| {
        let parts = [inner.clone(), inner.clone(), inner];
        (select(FORMS), select(SPECS), parts)
            .prop_map(|(form, spec, parts)| filled(form, spec, &parts))
    })
}

fn filled(form: &str, spec: &str, parts: &[String; 3]) -> String {
    let form = form.replace("#S", spec).replace("#1", &parts[0]);
    form.replace("#2", &parts[1]).replace("#3", &parts[2])
}

fn session() -> Session {
    let settings = Settings {
        strict: true,
        ..Settings::default()
    };
    let mut session = Session::new(settings, Host::default(), None);
    for binding in BINDINGS {
        assert!(session.answer(binding).ok());
    }
    session
}

fn command(session: &mut Session, text: &str) -> Answer {
    match session.enter(text, Origin::default()) {
        Reply::Answer(answer) => answer,
        _ => panic!("{text} has no answer"),
    }
}

/// The value as Dojo prints it, and its mug. None if it has none.
fn value(session: &mut Session, hoon: &str) -> Option<Vec<String>> {
    let answer = session.answer(&format!("=-  [- (mug -)]\n{hoon}"));
    answer.ok().then_some(answer.output)
}

/// Whether the expression has a value. Each of its expansions must then have the same.
fn check(session: &mut Session, hoon: &str, width: usize) -> bool {
    let Some(original) = value(session, hoon) else {
        return false;
    };
    for name in [":expand", ":expand all"] {
        session.settings.width = width;
        let expanded = command(session, &format!("{name} {hoon}"));
        session.settings.width = 80;
        assert!(expanded.ok(), "{name} {hoon}: {:?}", expanded.error);
        for step in expanded.output.join("\n").split("\n\n") {
            let value = value(session, step);
            assert_eq!(value.as_ref(), Some(&original), "{name} {hoon}\n{step}");
        }
    }
    true
}

#[test]
fn every_form_keeps_its_value() {
    let mut session = session();
    let parts = ["a", "d", "%x"].map(String::from);
    let leaves = LEAVES.iter().map(|leaf| leaf.to_string());
    let forms = FORMS.iter().map(|form| filled(form, "@", &parts));
    let specs = SPECS.iter().map(|it| format!("[*{it} (,{it} *{it})]"));
    let all = leaves.chain(forms).chain(specs);
    let untested: Vec<String> = all.filter(|it| !check(&mut session, it, 20)).collect();
    assert_eq!(untested, [""; 0]);
}

#[test]
fn any_expression_keeps_its_value() {
    let config = Config {
        cases: CASES,
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..Config::default()
    };
    let (session, with_value) = (RefCell::new(session()), Cell::new(0));
    let outcome = TestRunner::new(config).run(&(expression(), 20..100usize), |(hoon, width)| {
        let has_value = check(&mut session.borrow_mut(), &hoon, width);
        with_value.set(with_value.get() + u32::from(has_value));
        Ok(())
    });
    outcome.unwrap();
    assert!(with_value.get() > CASES / 2, "{with_value:?}");
}
