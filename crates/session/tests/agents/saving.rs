//! Agents in a saved session.

use session::saved;

use crate::{Bench, PUPPET};

impl Bench {
    fn saved(&mut self) -> Vec<u8> {
        let (agents, failure) = self.session.save_agents();
        assert!(failure.is_none());
        saved::encode_on(
            None,
            self.session.journal.as_ref().unwrap(),
            agents.as_ref(),
        )
    }

    /// Another session on the same files, from what this one saves.
    fn reopen(&mut self) -> Bench {
        let contents = saved::decode(&self.saved()).unwrap();
        let mut next = Bench::on(self.files.clone());
        for entry in &contents.entries {
            assert!(next.session.replay(entry).ok());
        }
        next.session.open_agents(contents.agents);
        next.session.journal = Some(contents.entries);
        next
    }
}

#[test]
fn agents_come_back_with_their_state_after_an_edit() {
    let mut bench = Bench::new();
    bench.check(
        "
$ :a ~[(ask:c %b %watch /news) (arvo:c /t %b %wait (add now ~h2))]
[%a /b %watch-ack]
>=
$ -time ~h1
~h1",
    );
    bench.save("app/a.hoon", &PUPPET.replace("version  1", "version  2"));
    bench.reopen().check(
        "
$ [now .^(@ud %gx /=a=/pokes/atom)]
[%a %load 2]
[%b %load 1]
[~1970.1.1..01.00.00 1]
$ :b ~[(fact:c /news 5)]
[%a /b %atom 5]
>=
$ -time ~h1
[%a /t %wake]
~h1",
    );
}

#[test]
fn an_agent_whose_file_is_broken_keeps_its_state_and_its_timers() {
    let mut bench = Bench::new();
    bench.check("$ |nuke %b, =hard &\ngall: nuking %b\n>=");
    bench.check("$ :a ~[(arvo:c /t %b %wait (add now ~s1))]\n>=");
    bench.save("app/a.hoon", "oops");
    let mut broken = bench.reopen();
    broken.outside.seconds.set(5);
    broken.check(
        "
$ :agents
gall: failed
-find.oops
%a  saved, but not loaded
  has 1 waiting in its queue
note: the saved agents keep their state, but do not run yet: app/a.hoon:1:1: there is no `oops`…",
    );
    broken.save("app/a.hoon", PUPPET);
    broken.reopen().check(
        "
$ .^(@ud %gx /=a=/pokes/atom)
[%a %load 1]
[%a /t %wake]
1",
    );
}

#[test]
fn a_binding_keeps_what_the_ship_told_it_and_runs_no_thread_again() {
    let mut bench = Bench::new();
    bench.thread(
        "poke",
        ";<  ~  bind:m  (poke-our %a noun+!>(~))\n(pure:m !>(done=(gulf 1 2)))",
    );
    bench.check(
        "
$ =before .^(@ud %gx /=a=/pokes/atom)
$ =result -poke
$ |rein %base [| %b]
gall: stopping %b
>=",
    );
    bench.reopen().check(
        "
$ [before result .^(@ud %gx /=a=/pokes/atom)]
[%a %load 1]
[0 done=~[1 2] 1]",
    );
}

#[test]
fn a_running_thread_is_cancelled() {
    let mut bench = Bench::new();
    bench.check(
        "
$ :a ~[(arvo:c /f %k %fard %base %time noun+!>(`~d1))]
>=
$ |nuke %b, =hard &
gall: nuking %b
>=",
    );
    bench
        .reopen()
        .check("$ 1\n[%a %load 1]\n[%a /f %arow]\n%thread-fail\n1");
}

#[test]
fn a_session_with_no_agents_keeps_the_first_format() {
    let version = |bench: &mut Bench| {
        let saved: serde_json::Value = serde_json::from_slice(&bench.saved()).unwrap();
        saved["version"].as_u64()
    };
    let mut bench = Bench::new();
    assert_eq!(version(&mut bench), Some(2));
    bench.check("$ :reset\n$ =a 1");
    assert_eq!(version(&mut bench), Some(1));
}

#[test]
fn damaged_agents_are_refused() {
    for agents in ["not base64", "", "Ag=="] {
        let text = format!(r#"{{"version": 2, "entries": [], "agents": "{agents}"}}"#);
        let error = saved::decode(text.as_bytes()).err().unwrap().to_string();
        assert!(error.starts_with("is damaged"), "{error}");
    }
}

#[test]
fn a_hidden_reply_is_not_saved_in_an_agent() {
    let mut bench = Bench::new();
    let ask = "/+  *generators\n:-  %ask\n|=  *\n%+  prompt  [| %$ \"key: \"]\n|=(tape (produce %noun ~))";
    bench.save("gen/a/key.hoon", ask);
    let before = bench.saved();
    bench.check(
        "
$ :a|key
key:
$ secret
>=
note: an agent may hold a hidden reply, so a saved session keeps the agents as they were before it",
    );
    assert!(bench.saved() == before);
}
