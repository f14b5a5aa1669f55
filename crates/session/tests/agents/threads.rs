//! Threads that fail or wait, and the parts of strandio that no recording uses.

use crate::Bench;

#[test]
fn a_failure_points_at_its_line_in_the_thread_or_the_agent() {
    let mut bench = Bench::new();
    bench.thread(
        "own",
        ";<  ~  bind:m  (sleep ~s1)\n(pure:m !>((dec q:!<([~ q=@] arguments))))",
    );
    bench.thread(
        "other",
        ";<  ~  bind:m  (poke-our %a crash+!>(~))\n(pure:m !>(~))",
    );
    bench.thread("broken", "(pure:m nothing)");
    bench.check(
        "
$ -own 0
thread failed: %crash
decrement-underflow
error: -own failed with %crash: … at `(dec q:!<([~ q=@] arguments))`
$ -other
thread failed: %poke-fail
%as-asked
error: -other failed with %poke-fail: … at `!!`
$ -broken
-find.nothing
thread failed: %build-thread-error
error: -broken failed with %build-thread-error: … at `nothing`
$ -absent
clay: the desk has no ted/absent.hoon
[%no-file-for-thread %absent]
dojo: thread poke failed
error: -absent did not start: the desk has no ted/absent.hoon",
    );
}

#[test]
fn a_thread_that_cannot_go_on_says_what_it_waits_for() {
    let mut bench = Bench::new();
    let poke = ";<  ~  bind:m  (poke-our %a noun+!>(~))\n";
    bench.thread(
        "fact",
        &format!("{poke};<  cage  bind:m  (watch-one /w [~zod %a] /news)\n!!"),
    );
    bench.thread(
        "web",
        ";<  cord  bind:m  (fetch-cord \"http://example.invalid\")\n!!",
    );
    bench.thread("late", ";<  ~  bind:m  (poke-our %c noun+!>(~))\n!!");
    bench.thread("parent", ";<  *  bind:m  (await-thread %fact !>(~))\n!!");
    bench.check(
        "
$ -fact
error: -fact waits for a fact or a kick from %a on /news, and nothing is left that could bring it
$ -parent
error: -parent waits for a fact or a kick from %a on /news, and nothing…
$ -web
note: an HTTP request for http://example.invalid from %spider gets no answer, as on a ship that is offline
error: -web waits for the answer to an HTTP request for http://example.invalid, and nothing…
$ -late
gall: not running %c yet, got %poke
note: %c is not running; …
error: -late waits for an answer from %c, which is not running, and nothing…
$ .^(@ud %gx /=a=/pokes/atom)
0",
    );
}

#[test]
fn an_endless_thread_can_be_stopped_and_the_clock_goes_back() {
    let mut bench = Bench::new();
    bench.thread(
        "tick",
        "|-  ^-  form:m\n;<  ~  bind:m  (sleep ~d1)\n~&(%tick $)",
    );
    bench.outside.interrupt_after.set(Some(1));
    bench.check(
        "
$ -tick
%tick
error: interrupted
$ now
~1970.1.1
$ -time ~d2
~d2
$ now
~1970.1.3",
    );
}

#[test]
fn the_main_loop_serves_skipped_inputs_afterwards() {
    let mut bench = Bench::new();
    bench.thread("echo", ";<  ~  bind:m  echo\n!!");
    bench.check(
        "
$ :spider &spider-start [~ `~.e [our %base da+now] %echo !>(~)]
>=
$ :spider|poke ~.e %echo !>(\"one\")
one...
>=
$ :spider|poke ~.e %over !>(~)
>=
$ :spider|poke ~.e %echo !>(\"two\")
>=
$ -time ~s5
one..
over...
two...
two..
~s5
$ +spider/tree
/e
$ :spider|kill
>=
$ +spider/tree",
    );
}

#[test]
fn retries_wait_longer_and_errors_can_be_changed() {
    let mut bench = Bench::new();
    let retry = "((retry vase) `3 |=(strand-input:strand ~&(`@dr`(rsh 6 (sub now.bowl ~1970.1.1)) `[%done ~])))";
    let retry = retry.replace("`@dr`", "`@ud`");
    bench.thread(
        "retry",
        &format!("((map-err vase) |=([term tang] [%gave-up ~]) {retry})"),
    );
    bench.check(
        "
$ -retry
0
1
3
thread failed: %gave-up
error: -retry failed with %gave-up",
    );
}

#[test]
fn khan_runs_threads_for_an_agent() {
    let mut bench = Bench::new();
    bench.thread("double", "(pure:m !>((mul 2 +:!<([~ @] arguments))))");
    bench.check(
        "
$ :a ~[(arvo:c /f %k %fard %base %double noun+!>(`21))]
[%a /f %arow]
\"42\"
>=
$ :a ~[(arvo:c /l %k %lard %base (strand-fail:rand %no ~))]
[%a /l %arow]
%thread-fail
>=
$ :a ~[(arvo:c /y %k %fyrd %base %double %noun %atom 4)]
[%a /y %avow]
>=",
    );
}

#[test]
fn a_read_with_no_answer_stops_every_thread_as_on_a_ship() {
    let mut bench = Bench::new();
    bench.thread(
        "read",
        ";<  ~  bind:m  (sleep ~s1)\n;<  *  bind:m  (scry * /gx/c/pokes/noun)\n!!",
    );
    bench.check(
        "
$ -read
spider crashed, killing all strands: %arvo-response
! …%c is not running
thread failed: %cancelled
note: %spider crashed in on-arvo: …
error: -read failed with %cancelled: %c is not running…",
    );
}

#[test]
fn eval_fails_at_its_start_unless_it_has_files_to_build() {
    Bench::new().check(
        "
$ -eval 'nothing'
thread failed: %false-start
-find.nothing
error: -eval failed with %false-start: …
$ -eval 'nothing' ~[/lib/absent/hoon]
thread failed: %no-file
…
error: -eval failed with %no-file",
    );
}
