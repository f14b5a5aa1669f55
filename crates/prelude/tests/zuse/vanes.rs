//! The vanes' molds, and the arms that come with them.

use super::{check, evaluate};

#[test]
fn each_vane_takes_the_kernel_s_requests() {
    for vane in [
        "ames", "behn", "clay", "dill", "eyre", "gall", "iris", "jael", "khan", "lick",
    ] {
        check(&format!("(task:{vane} %trim 3)"), "[%trim 3]");
        check(&format!("`task:{vane}`[%vega ~]"), "[%vega ~]");
    }
    check("(note-arvo %e %rule %cert ~)", "[%e %rule %cert ~]");
    check("(sign-arvo %clay %tire %& ~)", "[%clay %tire %& ~]");
    check(
        "[*qos:ames *dire:ames -:*egg-any:gall]",
        "[[%unborn ~2000.1.1] %for %16]",
    );
}

#[test]
fn a_layout_packs_its_fields_from_the_low_end() {
    check("(fax:plot 3 ~[0x1 [2 0x2] 0x3])", "[0x300.0201 3 4]");
    check(
        "(fax:plot 3 ~[[c+~ [1 2] 0xab.cdef] [m+~ [2 4] 0x12.3456]])",
        "[0x12.abcd 3 3]",
    );
    check("(fax:plot [0 ~[[3 0b101]]] [3 ~[0xff]])", "[0xff05 3 2]");
    check("(met:plot 3 ~[[s+~ 0 ~[[9 1]]] 0x1])", "[3 3]");
}

#[test]
fn a_kelvin_file_names_one_kernel_or_several() {
    check("(cord-to-waft:clay '[%zuse 409]')", "[%zuse 409]");
    check(
        r"(waft-to-wefts:clay (cord-to-waft:clay '[%zuse 410]\0a[%zuse 409]\0a'))",
        "(sy ~[zuse+410 zuse+409])",
    );
}

#[test]
fn the_changes_between_two_lists_of_desks_lead_from_one_to_the_other() {
    let old = "(my ~[[%a %live ~] [%b %held (sy ~[zuse+1])] [%c %live ~]])";
    let new = "(my ~[[%b %live (sy ~[zuse+2])] [%c %live ~] [%d %held ~]])";
    let changes = format!("(walk:tire:clay {old} {new})");
    check(
        &changes,
        "~[zest+d+%held zest+a+%dead zest+b+%live wait+b+zuse+2 warp+b+zuse+1]",
    );
    check(
        &format!("=,(tire:clay (roll {changes} |:([w=*wave r=`rock`{old}] (wash r w))))"),
        new,
    );
}

#[test]
fn a_point_takes_changes_that_start_from_it() {
    let point = "`point:jael`[0 1 (my [1 1 7] ~) ~]";
    let changes = "`diffs:point:jael`~[[%rift 0 1] [%keys [1 1 7] [2 1 8]] [%spon ~ `~zod]]";
    check(
        &format!("(apply:point:jael {changes} {point})"),
        "[1 2 (my [1 1 7] [2 1 8] ~) `~zod]",
    );
    check(
        &format!("(inverse:point:jael {changes})"),
        "~[[%spon `~zod ~] [%keys [2 1 8] [1 1 7]] [%rift 1 0]]",
    );
    assert!(evaluate(&format!("(apply:point:jael ~[[%rift 5 6]] {point})")).is_err());
    let news = |news| format!("(udiff-to-diff:point:jael [*id:block:jael {news}] {point})");
    check(&news("%keys [2 1 8] |"), "`[%keys [1 1 7] [2 1 8]]");
    check(&news("%rift 0 |"), "~");
}

#[test]
fn a_thread_runs_until_it_waits_or_ends() {
    let run = |thread| {
        format!("=/(m (strand:rand ,@) -:(take:eval:m (from-form:eval:m {thread}) *bowl:rand ~))")
    };
    check(
        &run("((bind:m ,@) (pure:m 1) |=(a=@ (pure:m +(a))))"),
        "[~ %done 2]",
    );
    check(
        &run("|=(* [~[[%give %kick ~ ~]] %wait ~])"),
        "[~[[%give %kick ~ ~]] %next ~]",
    );
    check(&run("(strand-fail:rand %no ~)"), "[~ %fail %no ~]");
}

#[test]
fn changes_to_one_desk_can_be_joined() {
    let remove = |path| format!("(fray:space:userlib /~zod/{path})");
    let both = |other| {
        format!(
            "(furl:space:userlib {} {})",
            remove("base/1/a/txt"),
            remove(other)
        )
    };
    check(
        &both("base/1/b/txt"),
        "[%base %& ~[[/a/txt %del ~] [/b/txt %del ~]]]",
    );
    assert!(evaluate(&both("kids/1/b/txt")).is_err());
}

#[test]
fn the_rule_for_json_reads_what_the_gate_does() {
    for text in [
        r#" {"a" : [1, -2.5e+3 ,true,null, [ ]], "b\\"\\u00e9":{ }, "a":"x"} "#,
        "[1,]",
        "01",
        r#"{"a"}"#,
    ] {
        check(
            &format!("(rush '{text}' apex:de:json:html)"),
            &format!("(de:json:html '{text}')"),
        );
    }
    check("(rash '[1]!' ;~(sfix apex:de:json:html zap))", "a+~[n+'1']");
}
