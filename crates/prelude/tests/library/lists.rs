//! Units, lists and gates.

use crate::check;

#[test]
fn units_combine() {
    check(
        r#"
        [(fall ~ 3) (need (bind `2 succ)) (both `1 `2)]  ==>  [3 3 ~ u=[1 2]]
        (clap `1 `2 add)  ==>  [~ u=3]
        (mate `1 `2)  ==>  ! mate
        (hunt lth `(unit @)``5 `(unit @)``4)  ==>  [~ 4]
        (need `(unit @)`~)  ==>  !
        "#,
    );
}

#[test]
fn lists_are_sliced_and_joined() {
    check(
        r#"
        `tape`(swag [1 3] "abcdef")  ==>  "bcd"
        (oust [1 3] "abcdef")  ==>  "aef"
        `tape`(into (snap "abc" 0 'x') 3 'y')  ==>  "xbcy"
        [(rear "abc") `tape`(snip "abc") (snoc "ab" 'c')]  ==>  ['c' "ab" "abc"]
        (join ',' "abc")  ==>  "a,b,c"
        [(find "ba" "abba") (find "" "a") (fand "aa" "aaa")]  ==>  [[~ 2] ~ ~[0 1]]
        (snag 3 "abc")  ==>  !
        "#,
    );
}

#[test]
fn gates_walk_lists() {
    check(
        r#"
        (murn (gulf 1 5) |=(n=@ ?:((lth n 3) ~ (some (mul n n)))))  ==>  ~[9 16 25]
        [(roll "abc" |=([c=@t t=tape] [c t])) (reel "abc" |=([c=@t t=tape] [c t]))]  ==>  ["cba" "abc"]
        (spin (gulf 1 3) 10 |=([n=@ s=@] [s (add n s)]))  ==>  [p=~[10 11 13] q=16]
        `[tape tape]`(skid "aBcD" |=(c=@ (gte c 'a')))  ==>  ["ac" "BD"]
        [(levy "" |=(@ |)) (lien "ab" |=(c=@ =(c 'b')))]  ==>  [%.y %.y]
        "#,
    );
}

#[test]
fn a_strict_sort_keeps_ties_in_order_and_a_loose_one_reverses_them() {
    check(
        r#"
        (sort `(list [@ @])`~[2^1 1^1 2^2 1^2] |=([a=[@ @] b=[@ @]] (lth -.a -.b)))  ==>  ~[[1 1] [1 2] [2 1] [2 2]]
        (sort `(list [@ @])`~[2^1 1^1 2^2 1^2] |=([a=[@ @] b=[@ @]] (lte -.a -.b)))  ==>  ~[[1 2] [1 1] [2 2] [2 1]]
        "#,
    );
}

#[test]
fn wet_gates_keep_the_types_of_items() {
    check(
        r#"
        (flop ~[~zod ~nec])  ==>  ~[~nec ~zod]
        (welp ~[0x1] ~['a'])  ==>  [0x1 'a' ~]
        (weld "a" `(list @p)`~)  ==>  ! mull-grow mull-nice -need.?(%~ [i=@p t=it(@p)]) -have.[@tD it(@p)] nest-fail
        [((cury sub 5) 1) ((curr sub 1) 5) ((cork succ bex) 2) ((lead %a) 1)]  ==>  [4 4 8 %a 1]
        "#,
    );
}
