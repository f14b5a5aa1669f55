//! Floating point: the native doors, and `+fl` and `+ff` in Hoon, against each other.

use super::check;

#[test]
fn each_mode_rounds_its_own_way() {
    check(
        "
        `@ux`(~(div rs %n) .1 .3)  ==>  0x3eaa.aaab
        `@ux`(~(div rs %z) .-1 .3)  ==>  0xbeaa.aaaa
        `@ux`(~(div rs %d) .-1 .3)  ==>  0xbeaa.aaab
        `@ux`(~(sqt rd %d) .~2)  ==>  0x3ff6.a09e.667f.3bcc
        `@ux`(~(sqt rd %u) .~2)  ==>  0x3ff6.a09e.667f.3bcd
        [(~(sub rs %d) .1 .1) (~(sub rs %u) .1 .1)]  ==>  [.-0 .0]
        [(~(toi rs %n) .2.5) (~(toi rs %n) .3.5) (toi:rs .3.5) (~(toi rs %d) .-0.5)]  ==>  [[~ --2] [~ --4] [~ --3] [~ -1]]
        [(sun:rh 2.049) (~(sun rh %u) 2.049)]  ==>  [.~~2048 .~~2050]
        ",
    );
}

#[test]
fn special_values_follow_ieee() {
    check(
        "
        `@ux`(div:rs .0 .0)  ==>  0x7fc0.0000
        `@ux`(sqt:rd .~-1)  ==>  0x7ff8.0000.0000.0000
        [(div:rq .~~~-1 .~~~0) (sqt:rh .~~-0) (toi:rs .inf)]  ==>  [.~~~-inf .~~-0 ~]
        [(equ:rs .nan .nan) (lte:rh .~~nan .~~1) (equ:rd .~0 .~-0)]  ==>  [%.n %.n %.y]
        (add:rs `@rs`0x1.3f80.0000 .1)  ==>  .2
        ",
    );
}

#[test]
fn decimals_convert_both_ways() {
    check(
        "
        (drg:rd .~0.3)  ==>  [%d s=%.y e=-1 a=3]
        [(grd:rs %d | -2 314) (grd:rs %d & `@s`(bex 200) 1)]  ==>  [.-3.14 .inf]
        (drg:fl (grd:fl %d & -5 12.345))  ==>  [%d s=%.y e=-5 a=12.345]
        ",
    );
}

#[test]
fn far_apart_exponents_need_no_huge_shift() {
    check(
        "
        =/(far [%f & -1.000.000.000.000 1] =((add:fl (sun:fl 1) far) (sun:fl 1)))  ==>  %.y
        (lth:fl [%f & --1.000.000.000.000 1] (sun:fl 1))  ==>  [~ %.n]
        ",
    );
}

/// The operands come from a hash, and `+ff` gives infinity on any overflow, so that is left out.
#[test]
fn the_natives_agree_with_the_hoon() {
    for (door, bits) in [("rh", 16), ("rs", 32), ("rd", 64), ("rq", 128)] {
        for mode in ["n", "u", "d", "z"] {
            let same = |call: &str| {
                let (arm, operands) = call.split_once(' ').expect(call);
                format!(
                    "=/(want ({arm}:ma:f {operands}) |(=(%i -:(sea:f want)) =(want ({arm}:f {operands}))))"
                )
            };
            let arithmetic = [
                "add a b",
                "sub a near",
                "mul a b",
                "div a b",
                "fma a b near",
                "sqt a",
            ];
            let exact = "=((lth:f a near) (lth:ma:f a near)) =((gte:f a b) (gte:ma:f a b)) \
                         =((drg:f a) (drg:ma:f a)) =((grd:f (drg:f a)) (grd:ma:f (drg:f a)))";
            check(&format!(
                "=/(f ~(. {door} %{mode}) (skip (gulf 1 24) |=(n=@ \
                 =/(a `@{door}`(end [0 {bits}] (shax n)) =/(b `@{door}`(cut 0 [128 {bits}] (shax n)) \
                 =/(near `@{door}`(mix a n) &({} {exact})))))))  ==>  ~",
                arithmetic.map(same).join(" "),
            ));
        }
    }
}
