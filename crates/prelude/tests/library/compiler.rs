//! Virtual Nock, vases, and the parser and builder as Hoon sees them.

use std::rc::Rc;

use builder::Type;
use noun::Noun;
use noun::limits::{self, Stop};

use crate::check;

#[test]
fn a_virtual_crash_is_a_result() {
    check(
        r#"
        [(mack 4 [4 0 1]) (mack 4 [0 2]) (mole |.((dec 0))) ((soft @ud) [1 2])]  ==>  [[~ 5] ~ ~ ~]
        (mink [0 11 [%mean 1 7] 0 0] ~)  ==>  [%2 trace=~[[~.mean 7]]]
        (road |.(~|(%outer (dec 0))))  ==>  ! %outer decrement-underflow
        (mean 'a' 'b' ~)  ==>  ! b a
        "#,
    );
}

#[test]
fn a_scry_gate_answers_blocks_or_refuses() {
    check(
        r#"
        (mink [0 12 [1 3] 1 4] |=(q=^ ``q))  ==>  [%0 product=[3 4]]
        (mink [0 12 [1 3] 1 4] |=(^ ~))  ==>  [%1 block=4]
        (mink [0 12 [1 3] 1 4] |=(^ `~))  ==>  [%2 trace=~[[~.hunk [3 4]]]]
        (mink [0 12 [1 3] 1 4] |=(^ ~|(%in-gate !!)))  ==>  ! %in-gate
        (~(mole vi |) |.(.^(@ /a)))  ==>  ~
        "#,
    );
}

#[test]
fn every_kind_of_frame_has_a_tank() {
    check(
        r#"
        =/(t (mook %2 [%spot /a [1 2] 3 1.000] [%hunk 0 /b] [%lose 'c'] [%odd 0] [%mean 0 0] ~) ?>(?=(%2 -.t) (mean p.t)))  ==>  ! #### mook.odd c /b /a:<[1 2].[3 1.000]>
        =/(t (mook %2 (reap 3.000 [%mean 'x'])) ?>(?=(%2 -.t) [(lent p.t) ~(ram re (snag 512 p.t))]))  ==>  [1.025 "[skipped 1.976 frames]"]
        "#,
    );
}

#[test]
fn vases_run_code() {
    check(
        r#"
        (text (slap !>(n=6) (ream '[n +(n)]')))  ==>  "[6 7]"
        (text (slam !>(|*(a=* [a a])) !>(0xa)))  ==>  "[0xa 0xa]"
        [(text (slot 3 (slop !>(1) !>('b')))) (slew 2 !>(1))]  ==>  ["'b'" ~]
        [(slob %$ -:!>(add)) (slab %read %a -:!>(add)) (slab %read %z -:!>(a=1))]  ==>  [%.y %.y %.n]
        "#,
    );
}

#[test]
fn a_failed_build_is_a_crash_that_hoon_can_catch() {
    check(
        r#"
        (slap !>(~) (ream 'absent'))  ==>  ! -find.absent
        (mole |.((slam !>(dec) !>([1 2]))))  ==>  ~
        (ream '[1\0a')  ==>  ! syntax error {1 3}
        "#,
    );
}

#[test]
fn the_rules_of_vast_parse_a_prefix() {
    check(
        r#"
        q:(wide:vast [3 5] "a b")  ==>  [~ [p=[%wing p=~[%a]] q=[p=[p=3 q=6] q=" b"]]]
        (wonk (wyde:vast [1 1] "@ud"))  ==>  [%base p=[%atom p=~.ud]]
        "#,
    );
}

#[test]
fn types_and_formulas_are_built() {
    check(
        r#"
        [(fork ~) (fork ~[%void %noun]) (cell %noun %void) (fitz 'uE' 'udD') (fitz 'uD' 'udE')]  ==>  [#t/#! #t/* #t/#! %.y %.n]
        (~(fuse ut -:!>(*(unit @))) [%atom %$ ~])  ==>  #t/%~
        .*([[1 2] 3] (hike 1 ~[[4 %1 7] [5 %1 8] [2 %1 0] [3 %0 4]]))  ==>  [[7 8] 1]
        .*(0 (flor (flip [%0 1]) [%1 &]))  ==>  0
        "#,
    );
}

#[test]
fn a_profile_is_tallied_and_printed() {
    check(
        r#"
        (pi-mumm (pi-mope %glu (pi-mope %noc *moan)))  ==>  "50n 50g "
        (pi-tell (pi-heck %x (pi-noon %noc ~[/a] *doss)))  ==>  <<"events: 100n " "x: 1" "" "label: /a" "price: 100" "shape: 100n " "">>
        "#,
    );
}

#[test]
fn a_limit_passes_through_every_virtual_level() {
    let library = prelude::load();
    let source = "(mule |.((mole |.((mack 0 !=(~>(%slog.[0 'x'] |-(^-(@ $)))))))))";
    let hoon = rune::parse(source, &rune::Options::default()).unwrap();
    let (_, formula) = builder::compile(&library.ty, &Type::noun(), &hoon).unwrap();
    let interrupt = |_: u64, _: &Noun| limits::handle().raise(Stop::Interrupted);
    nock::set_log_sink(Some(Rc::new(interrupt)));
    let ended = nock::run(library.value, &formula);
    assert_eq!(ended, Err(nock::Error::Stop(Stop::Interrupted)));
}

#[test]
fn a_library_may_name_arvo_in_its_jet_hints() {
    check(
        r#"
        =<  one  ~%  %mine  ..part  ~  |%  ++  one  1  --  ==>  1
        "#,
    );
}

#[test]
fn the_grammar_s_pieces_are_rules() {
    check(
        r#"
        (rash 'a.^b.+3' rope:vast)  ==>  ~[%a [%.n p=1 q=[~ %b]] [%.y p=3]]
        (lent (rash 'a:b.c' ropa:vast))  ==>  2
        `*`(rash '"a\\62"' soil:vast)  ==>  [97 98 0]
        =((rash '"{a}"' soil:vast) ~[[~ %cltr ~[[%wing ~[%a]]]]])  ==>  %.y
        =((rash '=/a' gash:vast) ~[~ `[%sand %tas %a]])  ==>  %.y
        =((rash '=/c' poor:(vang | /a/b)) ~[[%sand %ta %a] [%sand %tas %c]])  ==>  %.y
        (rush '=/c' poor:vast)  ==>  ~
        =((rash '/a/1' rood:vast) (ream '/a/1'))  ==>  %.y
        =((rash '(list @)' scad:vast) (rash '(list @)' till:vast))  ==>  %.y
        (rush '$@(@ ^)' scad:vast)  ==>  ~
        "#,
    );
}

#[test]
fn a_mold_tests_an_atom_with_ruth_where_that_is_in_reach() {
    check(
        "
        =+(ruth=|=([@ *] 7) (@ud 1))  ==>  7
        =>(~ (@ud 1))  ==>  1
        ",
    );
}

#[test]
fn the_builder_narrows_and_exposes_types() {
    check(
        r#"
        (~(gain ut -:!>([a=*?(@ ^) b=1])) (ream '?=(@ a)'))  ==>  #t/[a=@ b=@ud]
        (~(lose ut -:!>([a=*?(@ ^) b=1])) (ream '?=(@ a)'))  ==>  #t/[a=[* *] b=@ud]
        (~(play ut (~(busk ut -:!>([a=[b=0x1 c=2] d=3])) (ream 'a'))) (ream 'b'))  ==>  #t/@ux
        ~(play ~(et ut -:!>([a=1 b=0x2])) ~[%b] ~)  ==>  #t/@ux
        `*`q:(~(mint ~(et ut -:!>([a=1 b=0x2])) ~[%b] ~) %noun)  ==>  [0 3]
        =((dash:us "a'\{\0a" '\'' "\{") "'a\\'\\\{\\0a'")  ==>  %.y
        "#,
    );
}
