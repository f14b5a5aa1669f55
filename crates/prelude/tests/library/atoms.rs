//! Signed and modular numbers, dates, scrambling, and atoms and tanks as text.

use super::check;

#[test]
fn signed_and_modular_arithmetic() {
    check(
        "
        [(sum:si -7 --3) (dif:si -7 -7) (pro:si -7 -3) (fra:si -7 --2) (rem:si -7 --2)]  ==>  [-4 --0 --21 -3 -1]
        [(cmp:si -7 -3) (cmp:si --0 -1) (dul:si -2 5)]  ==>  [-1 --1 3]
        (egcd 240 46)  ==>  [d=2 u=-9 v=--47]
        [(~(inv fo 13) 5) (~(exp fo 13) 12 2) (~(dif fo 13) 2 20)]  ==>  [8 1 8]
        ",
    );
}

#[test]
fn dates_split_and_join() {
    check(
        "
        (yore ~2000.2.29..23.59.58..0000.0100)  ==>  [[a=%.y y=2.000] m=2 t=[d=29 h=23 m=59 s=58 f=~[0x0 0x100]]]
        (year [[| 44] 3 15 0 0 0 ~])  ==>  ~44-.3.15
        [(yelp 1.900) (yelp 2.000) (yawn 1 1 1) (yall 365)]  ==>  [%.n %.y 366 y=0 m=12 d=31]
        (yawn 2.000 0 1)  ==>  ! decrement-underflow
        (skip (gulf 0 999) |=(n=@ =/(t `@da`(add ~1899.1.1 (mul n ~d73.h5)) =(t (year (yore t))))))  ==>  ~
        ",
    );
}

#[test]
fn scrambling_is_undone_and_agrees_with_the_native() {
    check(
        "
        (skip (gulf 0 300) |=(n=@ =((pow n 5) (wred:un (wren:un (pow n 5))))))  ==>  ~
        (skip (gulf 0 99) |=(n=@ =/(m (mug n) =((fein:ob (add m 65.536)) (add (feis:ob m) 65.536)))))  ==>  ~
        (skip (gulf 0 99) |=(n=@ =((mug n) (tail:ob (feis:ob (mug n))))))  ==>  ~
        ",
    );
}

#[test]
fn atoms_print_and_parse() {
    check(
        r#"
        [(scow %ux 65.536) (scot %t 'a b') ~(rend co %many ~[[%$ %ud 1] [%$ %n 0]])]  ==>  ["0x1.0000" ~.~~a.b "._1_~~__"]
        [(slaw %ud '1.000') (slaw %ud '1000') (slaw %ud '0x1') (slaw %ud '~0-.1.1')]  ==>  [[~ 1.000] ~ ~ ~]
        [(slaw %p '~dozzod-marzod') (slay '~dozzod-marzod')]  ==>  [[~ 256] ~]
        (scot %t 1)  ==>  !
        [(scan "-a" crub:so) (scan ".a" crub:so)]  ==>  [[p=~.c q=97] [%ta 97]]
        [((d-co:co 4) 7) (y-co:co 7) ((ox-co:co [10 2] |=(a=@ (add a '0'))) 12.345)]  ==>  ["0007" "07" "1.23.45"]
        [(tos:po 1) (ind:po %nec) (ins:po %nec)]  ==>  [7.496.045 [~ 1] ~]
        [(den:fa (enc:fa 0xabc)) (den:fa +((enc:fa 0xabc)))]  ==>  [[~ 0xabc] ~]
        [(stab '/a/b.c') (stab '/') (rush '/a/' stap) (spat /a/b)]  ==>  [/a/b.c / ~ '/a/b']
        (pout (pave /a/1.000/~zod))  ==>  /a/1.000/~zod
        "#,
    );
}

#[test]
fn the_rules_in_hoon_read_what_the_native_reads() {
    let texts = "a-1 0 1.000 1000 0xaB 0b10 0v1v 0w~ 0i99 0c1111111111111111111114oLvT2 -3 --0x1 ---1 \
                 .1.5e-3 .~-inf .~~nan .~~~1 .1.2.3.4 .0.0.0.0.0.0.0.1 .y .n .~nec-marzod ._1_~~zod__ .___ \
                 ~ ~zod ~doznec ~sampel-palnet ~2020.2.30..1.2.3..8000 ~5-.1.1 ~h1.d2..0001 ~.a ~~a.~41. \
                 ~-~2605. ~0ph ~00";
    for text in texts.split_whitespace() {
        check(&format!(
            "=((slay '{text}') (rush '{text}' nuck:so))  ==>  %.y"
        ));
    }
}

#[test]
fn tanks_become_tapes() {
    check(
        r#"
        (wash [1 9] >[%alpha %beta]<)  ==>  <<" [ %alpha" "   %beta" " ]">>
        (wash [9 8] >[1 2]<)  ==>  ! subtract-underflow
        [~(ram re (skol -:!>([a=1 'b']))) ~(ram re (show %d 1.234 5))]  ==>  ["[a=@ud @t]" "[1,234 5]"]
        -:!>(1)  ==>  #t/@ud
        "#,
    );
}
