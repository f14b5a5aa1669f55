//! Sets, maps, jars, jugs and queues.

use crate::check;

#[test]
fn a_set_has_one_shape_however_it_was_made() {
    check(
        r#"
        =((silt (gulf 1 60)) (silt (flop (gulf 1 60))))  ==>  %.y
        =((silt (gulf 1 60)) (~(uni in (silt (gulf 1 40))) (silt (gulf 20 60))))  ==>  %.y
        =((silt (gulf 20 40)) (~(int in (silt (gulf 1 40))) (silt (gulf 20 60))))  ==>  %.y
        =((silt (gulf 1 19)) (~(dif in (silt (gulf 1 40))) (silt (gulf 20 60))))  ==>  %.y
        =((silt (gulf 2 61)) (~(run in (silt (gulf 1 60))) succ))  ==>  %.y
        =/(s (silt (gulf 1 60)) =/(h (~(bif in s) 9) =((~(del in s) 9) (~(uni in l.h) r.h))))  ==>  %.y
        "#,
    );
}

#[test]
fn sets_are_measured_and_checked() {
    check(
        r#"
        =/(s (silt (gulf 1 60)) [~(wyt in s) ~(apt in s) (~(has in s) 61) (~(rep in s) add)])  ==>  [60 %.y %.n b=1.830]
        =/(s (silt (gulf 1 60)) .*(s [0 (need (~(dig in s) 33))]))  ==>  33
        ~(apt in `(tree @)`[1 [1 ~ ~] ~])  ==>  %.n
        ;;((set @) [1 [1 ~ ~] ~])  ==>  !
        (~(has in (silt "ab")) [1 2])  ==>  ! -need.u(@tD) -have.[%~ @ud @ud] nest-fail
        "#,
    );
}

#[test]
fn maps_combine_by_key() {
    check(
        r#"
        =/(m (my ~[a+1 b+2]) [(~(got by m) %b) (~(get by (~(del by m) %a)) %a)])  ==>  [2 ~]
        =/(m (malt (turn (gulf 1 50) (late 0))) =(~(key by m) (silt (gulf 1 50))))  ==>  %.y
        =((my ~[1^1 2^5 3^5]) (~(uni by (my ~[1^1 2^2])) (my ~[2^5 3^5])))  ==>  %.y
        =/([a=(map @ @) b=(map @ @)] [(my ~[2^0]) (malt (turn (gulf 1 40) (late 1)))] [=(b (~(uni by a) b)) =((~(put by b) 2 0) (~(uni by b) a))])  ==>  [%.y %.y]
        =/(to |=([a=@ b=@] (malt (turn (gulf a b) (late a)))) =([(to 20 40) (to 1 19)] [(~(int by (to 1 40)) (to 20 60)) (~(dif by (to 1 40)) (to 20 60))]))  ==>  %.y
        =((my ~[2^5]) (~(int by (my ~[1^1 2^2])) (my ~[2^5 3^5])))  ==>  %.y
        =((my ~[1^1]) (~(dif by (my ~[1^1 2^2])) (my ~[2^'x' 3^'y'])))  ==>  %.y
        =((my ~[1^1 2^7 3^5]) ((~(uno by (my ~[1^1 2^2])) (my ~[2^5 3^5])) |=([@ a=@ b=@] (add a b))))  ==>  %.y
        =((my ~[1^2 2^4]) (~(urn by (my ~[1^1 2^2])) add))  ==>  %.y
        (~(got by (~(jab by (my ~[1^1 2^2])) 2 succ)) 2)  ==>  3
        (~(jab by (my ~[1^1 2^2])) 3 succ)  ==>  !
        "#,
    );
}

#[test]
fn jars_and_jugs_hold_many_values() {
    check(
        r#"
        ~(zip ja (~(add ja (~(add ja *(jar @ @)) 1 2)) 1 3))  ==>  ~[[p=1 q=3] [p=1 q=2]]
        =/(j (~(gas ju *(jug @ @)) ~[1^2 1^3]) [(~(has ju j) 1 3) ~(wyt in (~(get ju j) 1))])  ==>  [%.y 2]
        =(~ (~(del ju (~(put ju *(jug @ @)) 1 2)) 1 2))  ==>  %.y
        "#,
    );
}

#[test]
fn a_queue_keeps_its_order() {
    check(
        r#"
        =/(q (~(gas to *(qeu @)) (gulf 1 40)) [=((gulf 1 40) ~(tap to q)) ~(apt to q) ~(top to q)])  ==>  [%.y %.y [~ 1]]
        =/(g ~(get to (~(gas to *(qeu @)) (gulf 1 40))) [p.g =((gulf 2 40) ~(tap to q.g)) ~(apt to q.g)])  ==>  [1 %.y %.y]
        ~(get to *(qeu @))  ==>  !
        "#,
    );
}

#[test]
fn formal_comments_on_molds_shape_printing() {
    check(
        r#"
        `(list @ud)`~[1 2 3]  ==>  ~[1 2 3]
        `(list (unit @))`~[`1 ~ `3]  ==>  [i=[~ 1] t=[i=~ t=~[[~ 3]]]]
        `(map @ @)`[[1 2] ~ ~]  ==>  [n=[p=1 q=2] l=~ r=~]
        -:!>(*tone)  ==>  #t/?([%2 trace=it([@ta *])] [%1 block=*] [%0 product=*])
        "#,
    );
}

#[test]
fn a_long_written_list_goes_to_a_wet_gate() {
    let pairs: Vec<_> = (0..3000).map(|key| format!("['{key}' 1]")).collect();
    let count = format!("~(wyt by (~(gas by *(map @t @)) ~[{}]))", pairs.join(" "));
    check(&format!("{count}  ==>  3.000"));
    let map = format!("(my ~[{}])", pairs.join(" "));
    check(&format!("(~(get by {map}) '2999')  ==>  [~ 1]"));
}
