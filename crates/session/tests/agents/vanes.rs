//! What agents ask of the other vanes.

use crate::Bench;

#[test]
fn timers_that_fell_due_fire_before_the_next_input() {
    let mut bench = Bench::new();
    bench.check(
        "
$ :a ~[(arvo:c /late %b %wait (add now ~s9)) (arvo:c /soon %b %wait (add now ~s5))]
>=
$ .^((unit @da) %bx /=//=/timers/next)
[~ ~1970.1.1..00.00.05]",
    );
    bench.outside.seconds.set(10);
    bench.check(
        "
$ 1
[%a /soon %wake]
[%a /late %wake]
1",
    );
}

#[test]
fn a_timer_whose_event_is_undone_fires_again_with_an_error() {
    Bench::new().check(
        "
$ :a ~[(arvo:c /pyre %b %wait now)]
[%a /pyre %wake]
[%a /pyre %wake]
%with-an-error
>=
note: a timer of %a failed: %a sent a %pyre, which undoes the whole event",
    );
}

#[test]
fn an_overdue_timer_that_is_stopped_does_not_block_later_inputs() {
    let mut bench = Bench::new();
    bench.check("$ :a ~[(arvo:c /t %b %wait (add now ~s1))]\n>=");
    bench.outside.seconds.set(2);
    bench.outside.interrupt_after.set(Some(0));
    bench.check("$ 1\nerror: interrupted\n$ 2\n2");
}

#[test]
fn clay_tells_of_the_next_change_once() {
    let mut bench = Bench::new();
    bench.save("note.txt", "one\n");
    bench.check(
        "
$ :a ~[(arvo:c /n %c %warp our %base ~ %next %x da+now /note/txt)]
>=
$ :b ~[(arvo:c /m %c %warp our %base ~ %mult da+now (silt ~[[%y /]]))]
>=",
    );
    bench.save("note.txt", "two\n");
    bench.check("$ 1\n[%a /n %writ]\n1");
    bench.save("note.txt", "three\n");
    bench.check(
        "
$ :a ~[(arvo:c / %c %info %base %& [/new/txt %ins txt+!>(~['x'])]~)]
[%b /m %wris]
>=
note: what Hoon writes stays in memory…",
    );
}

#[test]
fn jael_answers_as_on_a_fake_ship() {
    Bench::new().check(
        "
$ .^((unit @ud) %j /=lyfe=/~nec)
[~ 1]
$ .^(@p %j /=sein=/~marzod)
~zod
$ .^(@p %j /=code=/~zod)
~lidlut-tabwed-pillex-ridrup
$ :a ~[(arvo:c /k %j %public-keys (silt ~[~nec]))]
[%a /k %public-keys]
>=",
    );
}

#[test]
fn dill_prints_in_order_with_the_log() {
    Bench::new().check(
        "
$ :a ~[(arvo:c / %d %flog %text \"first\") (ask:c %b %poke atom+!>(2))]
first
[%b %atom \"2\"]
[%a /b %poke-ack]
>=",
    );
}

#[test]
fn a_nuked_agent_never_reuses_a_revision() {
    Bench::new().check(
        "
$ :a [%pass / %grow /page atom+1]~
>=
$ |nuke %a, =hard &
gall: nuking %a
>=
$ |start %a
gall: unnuking %a
>=
$ :a [%pass / %grow /page atom+2]~
>=
$ .^([%ud @ud] %gw /=a=//1/page)
[%ud 2]",
    );
}

#[test]
fn a_write_at_the_prompt_is_noticed_at_once() {
    Bench::new().check(
        "
$ :a ~[(arvo:c /n %c %warp our %base ~ %next %x da+now /note/txt)]
>=
$ *%/note/txt &txt ~['one']
[%a /n %writ]
note: what Hoon writes stays in memory…",
    );
}
