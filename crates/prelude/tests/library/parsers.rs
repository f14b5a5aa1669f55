//! Parser combinators and rules.

use crate::check;

#[test]
fn combinators_join_rules() {
    check(
        r#"
        (scan "a=12" ;~(plug low ;~(pfix tis dem)))  ==>  ['a' 12]
        (scan "1-2-3" ;~((glue hep) dit dit dit))  ==>  [1 2 3]
        [(rust "a" ;~(less (just 'a') low)) (rust "b" ;~(less (just 'a') low))]  ==>  [~ [~ 'b']]
        (scan "[x]" (ifix [sel ser] (stag %in low)))  ==>  [%in 'x']
        (scan "no" (perk %yes %no ~))  ==>  %no
        "#,
    );
}

#[test]
fn a_failure_reports_the_farthest_place_tried() {
    check(
        r#"
        (scan "ab\0acx" ;~(pose (jest 'ab\0acd') (jest 'a')))  ==>  ! syntax error {2 2}
        (;~(pose (jest 'xyz') (jest 'x')) [[1 1] "xyq"])  ==>  [p=[p=1 q=3] q=[~ u=[p='x' q=[p=[p=1 q=2] q=[i='y' t="q"]]]]]
        (rose "12x" dem)  ==>  [%.n p=2]
        "#,
    );
}

#[test]
fn rules_repeat() {
    check(
        r#"
        `(list @)`(scan "1,20,3" (more com dem))  ==>  ~[1 20 3]
        (scan "8-4-1" ((slug sub) hep dem))  ==>  5
        (turn `wall`~["1" "12" "123" "1234"] (curr rust (bass 10 (stun [2 3] dit))))  ==>  ~[~ [~ 12] [~ 123] ~]
        (scan "123" (boss 10 (star dit)))  ==>  321
        "#,
    );
}

#[test]
fn an_indented_block_is_read_without_its_margin() {
    check(
        r#"
        `tape`(scan "  a\0a   b" ;~(pfix ace ace (inde (star next))))  ==>  "a\0a b"
        `@t`(scan "'''\0ax\0a y\0a'''" qut)  ==>  'x\0a y'
        "#,
    );
}

#[test]
fn ready_made_rules_read_hoon_atoms() {
    check(
        r#"
        [(scan "+>-" ven) (scan "1.00ff" hex:ag) (scan "1.000" dem:ag) (scan "10.0.0.1" lip:ag)]  ==>  [14 65.791 1.000 167.772.161]
        `@p`(scan "marzod" fed:ag)  ==>  ~marzod
        (rust "  ::  note\0a " gap)  ==>  [~ ~]
        "#,
    );
}

#[test]
fn a_refused_second_product_leaves_the_first() {
    check(
        r#"
        `*`(;~((bend |=([a=@ b=@] ?:(=(a b) (some a) ~))) dit dit) [1 1] "12")  ==>  [[1 3] 0 1 [1 2] 50 0]
        (scan "11" ;~((bend |=([a=@ b=@] ?:(=(a b) (some %twin) ~))) dit dit))  ==>  %twin
        "#,
    );
}
