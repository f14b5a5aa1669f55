//! Gall's rules where a recording does not show them, and what `dojo` adds.

use crate::{Bench, PUPPET};

#[test]
fn a_crash_points_at_its_line_and_changes_nothing() {
    Bench::new().check(
        "
$ :a &crash ~
%as-asked
dojo: app poke failed
error: %a refused the poke: … at `!!`
$ .^(@ud %gx /=a=/pokes/atom)
0",
    );
}

#[test]
fn a_refusal_by_the_default_agent_points_at_the_call() {
    let mut bench = Bench::new();
    bench.save(
        "app/c.hoon",
        &PUPPET.replace("?+  path  [~ ~]", "?+  path  (on-peek:def path)"),
    );
    bench.session.answer("|start %c");
    let error = bench
        .session
        .answer(".^(* %gx /=c=/what/noun)")
        .error
        .unwrap();
    assert!(
        error
            .message
            .ends_with("unexpected scry into %c on path /x/what")
    );
    let place = error.place.unwrap();
    assert_eq!((place.line(), place.marked()), (28, "(on-peek:def path)"));
}

#[test]
fn a_trace_shows_the_ack_before_the_cards() {
    Bench::new().check(
        "
$ :trace :a ~[(ask:c %b %watch /greeting) (ask:c %b %poke crash+!>(~))]
%dojo -> %a: %poke &noun [[%pass p=/b q=[%agent [ship=~zod name=%...
  %a -> %dojo: %poke-ack
  %a -> %b: %watch /greeting on /b
    %b -> %a: %watch-ack on /b
[%a /b %watch-ack]
    %b -> %a: %fact &atom 1 on /b
[%a /b %atom 1]
  %a -> %b: %poke &crash ~ on /b
    %b -> %a: %poke-ack refused on /b
[%a /b %nack]
>=
$ :a ~
>=",
    );
}

#[test]
fn a_crash_on_a_fact_ends_the_subscription() {
    Bench::new().check(
        "
$ :a ~[(ask:c %b %watch /news)]
[%a /b %watch-ack]
>=
$ :b ~[(fact:c /news 13) (fact:c /news 14)]
[%a %on-fail %fact]
[%b %left /news]
[%a /b %kick]
>=
note: %a crashed in on-agent: app/a.hoon:35:5: …
$ :agents
%a  running
%b  running",
    );
}

#[test]
fn the_listing_has_subscriptions_timers_urls_and_queues() {
    Bench::new().check(
        "
$ :a ~[(ask:c %b %watch /news) (ask:c %c %watch /late) (arvo:c /t %b %wait (add now ~m5))]
[%a /b %watch-ack]
gall: not running %c yet, got %watch
>=
note: %c is not running; it gets the %watch from %a when it starts, but as on a ship its answer is then lost
$ :b ~[(arvo:c /e %e %connect `/site %b)]
[%b /e %bound]
>=
$ :agents
%a  running
  watches /news of %b on /b
  watches /late of %c on /c, with no answer yet
  has a timer on /t in ~m5
%b  running
  is watched at /news by %a
  is bound to the URL /site
%c  not started
  has 1 waiting in its queue",
    );
}

#[test]
fn an_edit_that_fails_leaves_every_agent_as_it_was() {
    let mut bench = Bench::new();
    let second = PUPPET.replace("version  1", "version  2");
    bench.save("app/a.hoon", &second);
    bench.save("app/b.hoon", &second.replace("+(pokes)", "+(poke)"));
    bench.check(
        "
$ :b ~
gall: failed
-find.poke
>=
note: every agent keeps its old code and state: app/b.hoon:15:16: there is no `poke`…
$ :b ~
>=
$ |start %c
gall: installing %c
>=",
    );
    bench.save("app/b.hoon", &second.replace("!<(@ud old)", "!!"));
    bench.check(
        "
$ 1
gall: reloading %a
[%a %load 2]
gall: reloading %b
[%b %load 2]
gall: failed
%load-failed
1
note: every agent keeps its old code and state: app/b.hoon:12:60: %b crashed in on-load: …",
    );
    bench.save("app/b.hoon", &second);
    bench.check(
        "
$ .^(@ud %gx /=b=/pokes/atom)
gall: reloading %a
[%a %load 2]
gall: reloading %b
[%b %load 2]
2",
    );
}

#[test]
fn an_endless_exchange_can_be_stopped_and_is_undone() {
    let mut bench = Bench::new();
    bench.outside.interrupt_after.set(Some(2));
    bench.check(
        "
$ :a &again ~
[%a /loop %poke-ack]
[%a /loop %poke-ack]
error: interrupted
$ .^(@ud %gx /=a=/pokes/atom)
0",
    );
}

#[test]
fn an_agent_that_reads_itself_for_ever_meets_the_depth_limit() {
    Bench::new().check(
        "
$ .^(@ud %gx /=a=/self/atom)
error: this nests or recurses past the depth limit",
    );
}

#[test]
fn a_pyre_undoes_the_event_with_its_writes() {
    Bench::new().check(
        "
$ :a ~[(arvo:c / %c %info %base %& [/x/txt %ins txt+!>(~['x'])]~) (tell:c %b [%pass /w %pyre ~['no']]~)]
gall: %pyre from %b, killing event
wire: /w
no
error: %b sent a %pyre, which undoes the whole event
$ [.^(@ud %gx /=a=/pokes/atom) .^(? %cu %/x/txt)]
[0 %.n]",
    );
}

#[test]
fn the_bill_counts_once_the_desk_is_installed() {
    let mut bench = Bench::new();
    bench.save("desk.bill", ":~  %c\n    %spider\n==\n");
    bench.check(
        "
$ |install our %base
gall: installing %c
>=
$ |suspend %base
gall: stopping %c
gall: stopping %a
gall: stopping %b
>=
$ |rein %base [| %a] [| %b]
>=
note: the desk is suspended, so nothing starts until `|revive %base`
$ |revive %base
gall: reviving %c
[%c %load 1]
>=",
    );
}

#[test]
fn nuking_asks_first() {
    Bench::new().check(
        "
$ |nuke %a
this deletes the state and the subscriptions of %a for good
nuke? (y/N)
$ n
$ |nuke %b
this deletes the state and the subscriptions of %b for good
nuke? (y/N)
$ y
gall: nuking %b
>=
$ :agents
%a  running",
    );
}

#[test]
fn a_running_agent_wins_over_a_command() {
    let mut bench = Bench::new();
    bench.save("app/time.hoon", PUPPET);
    bench.check(
        "
$ |start %time
gall: installing %time
>=
$ :time &atom 5
[%time %atom \"5\"]
>=",
    );
}

#[test]
fn mistakes_are_explained() {
    let mut bench = Bench::new();
    bench.save("app/gate.hoon", "|=(n=@ n)");
    bench.check(
        "
$ :nobody 1
error: there is no agent %nobody
$ .^(@ud %gx /=c=/pokes/atom)
dojo: failed to process input
error: %c is not running
$ .^(@ud %gx /=a=/pokes)
dojo: failed to process input
error: reading %a at /x failed: its on-peek has nothing there
$ |start %gate
nest-fail
error: app/gate.hoon does not hold an agent, which is a door with ten arms
$ |start %nothing
clay: the desk has no app/nothing.hoon
error: the desk has no app/nothing.hoon
$ |start %elsewhere %c
clay: there is no desk %elsewhere here
error: there is no desk %elsewhere here
$ :a [%give %fact ~ atom+!>(1)]~
>=
note: %a gave a %fact with no paths, which goes to whoever poked it, and not to its subscribers
$ :a ~[(tell:c %b [%give %fact ~ atom+!>(1)]~)]
[%a /b %poke-ack]
error: %b answered a poke from %a on /b with a %fact, which crashes Gall and undoes the whole event
$ :a [%pass /far %agent [~nec %b] %poke noun+!>(~)]~
>=
note: a %poke to %b on ~nec from %a gets no answer, as on a ship that is offline",
    );
}

#[test]
fn nuking_an_agent_that_cannot_load_lets_its_new_code_start() {
    let mut bench = Bench::new();
    bench.save("app/a.hoon", &PUPPET.replace("!<(@ud old)", "!!"));
    bench.check(
        "
$ |nuke %a, =hard &
gall: reloading %a
[%a %load 1]
gall: failed
%load-failed
gall: nuking %a
>=
note: every agent keeps its old code and state: …
$ :agents
gall: unnuking %a
%a  running
%b  running",
    );
}

#[test]
fn verb_says_which_arms_run_and_tells_its_subscribers() {
    let mut bench = Bench::new();
    let wrapped = PUPPET.replace("default-agent\n", "default-agent, verb\n");
    bench.save(
        "app/c.hoon",
        &wrapped.replace("^-  agent:gall", "%+  verb  |\n^-  agent:gall"),
    );
    bench.check(
        "
$ |start %c
gall: installing %c
>=
$ :c +verb
>=
$ :c ~[(ask:c %a %watch /greeting) (arvo:c /t %b %wait now)]
%c: on-poke with mark %noun
%c: on-agent on wire /a, %watch-ack
[%c /a %watch-ack]
%c: on-agent on wire /a, %fact
[%c /a %atom 1]
%c: on-arvo on wire /t, [%behn %wake]
[%c /t %wake]
>=
$ .^(@ud %gx /=c=/pokes/atom)
%c: on-peek on path /x/pokes
1
$ :c +verb
%c: on-poke with mark %verb
>=
$ :a ~[(ask:c %c %watch /verb/events)]
[%a /c %watch-ack]
[ %a
  /c
  %verb-event
  […]
]
>=",
    );
}

#[test]
fn the_default_agent_refuses_by_name_or_crashes_everywhere() {
    let mut bench = Bench::new();
    let arms = "init save load poke watch leave peek agent arvo fail".split(' ');
    let arms: String = arms
        .map(|arm| format!("++  on-{arm}  on-{arm}:def\n"))
        .collect();
    for (name, help) in [("quiet", "%|"), ("loud", "%&")] {
        let door = format!("|_  =bowl:gall\n+*  def  ~(. (default-agent . {help}) bowl)\n{arms}--");
        bench.save(
            &format!("app/{name}.hoon"),
            &format!("/+  default-agent\n^-  agent:gall\n{door}"),
        );
    }
    bench.check(
        "
$ |start %quiet
gall: installing %quiet
>=
$ :quiet 1
\"unexpected poke to %quiet with mark %noun\"
dojo: app poke failed
error: %quiet refused the poke: unexpected poke to %quiet with mark %noun at `…`
$ |start %loud
gall: installing %loud
gall: failed
>=
note: %loud crashed in on-init, and as on a ship it runs with its default state: …",
    );
}
