//! Arithmetic, blocks and bits.

use crate::check;

#[test]
fn arithmetic_crashes_name_their_cause() {
    check(
        r#"
        [(add 2 3) (sub 7 7) (mul 6 7) (dvr 17 5) (pow 3 5) (sqt 99)]  ==>  [5 0 42 [p=3 q=2] 243 p=9 q=18]
        (dec 0)  ==>  ! decrement-underflow
        (sub 3 4)  ==>  ! subtract-underflow
        (mod 3 0)  ==>  ! divide-by-zero
        [(cap 13) (mas 13) (peg 6 5)]  ==>  [%3 5 25]
        (peg 0 2)  ==>  !
        "#,
    );
}

#[test]
fn blocks_are_cut_and_joined() {
    check(
        r#"
        `@ux`(sew 3 [1 2 0xaabb] 0x4433.2211)  ==>  0x44aa.bb11
        `@ux`(run 3 0x1.0203 succ)  ==>  0x2.0304
        (rut 2 0x1a3 succ)  ==>  ~[4 11 2]
        [(rig [3 2] 0) (rig [0 9] 3) (rig [0 8] 3) (rig [0 0] 3) (rig 3 0)]  ==>  [16 2 1 0 0]
        -:((hew 2 0x5.4321) [1 [2 1]])  ==>  [1 50 4]
        +:((hew [2 1] 0x5.4321) [1 2])  ==>  [bloq=2 step=4]
        "#,
    );
}

#[test]
fn bits_are_counted() {
    check(
        r#"
        [(clz 3 5) (clz [3 2] 0) (ctz 40) (ctz 0) (ham 0xff.0001) (ham (dec (bex 200)))]  ==>  [5 16 3 0 9 200]
        `@ux`(not 2 3 0xf0f0)  ==>  0xff0f
        "#,
    );
}

#[test]
fn modular_arithmetic_wraps() {
    check(
        r#"
        =/(b ~(. fe 3) [out:b (sum:b 200 100) (dif:b 1 2) (inv:b 5) (sit:b 258)])  ==>  [256 44 255 250 2]
        `@ux`(~(net fe 5) 0x11.2233)  ==>  0x3322.1100
        `@ux`(~(rol fe 4) 2 1 0x1234)  ==>  0x2341
        `@ux`(~(ror fe 4) 2 5 0x1234)  ==>  0x4123
        (~(ror fe 4) 2 0 7)  ==>  7
        "#,
    );
}

#[test]
fn nouns_are_packed() {
    check(
        r#"
        [(jam 0) (jam 1) (jam [0 0]) (cue (jam [[1 2] 1 2]))]  ==>  [2 12 41 [[1 2] 1 2]]
        (rub 0 q:(mat 1.000))  ==>  [p=18 q=1.000]
        "#,
    );
}

#[test]
fn a_hash_takes_its_whole_key() {
    check(
        r#"
        `@ux`(muk 0 4 'test')  ==>  0xba6b.d213
        (muk 0 3 'test')  ==>  !
        "#,
    );
}
