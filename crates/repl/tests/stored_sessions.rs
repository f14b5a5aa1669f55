//! The files under stored/ were written by a release, one for each format, and must always open.
#![cfg(target_os = "linux")]

mod folder;

use folder::Folder;

const FILE: &str = "dojo/sessions/work.json";

const COUNTER: &str = "/+  default-agent
=|  count=@ud
|_  =bowl:gall
+*  this  .
    def   ~(. (default-agent this %|) bowl)
++  on-save   !>(count)
++  on-load   |=(old=vase `this(count !<(@ud old)))
++  on-poke   |=([mark =vase] `this(count (add count !<(@ud vase))))
++  on-peek   |=(path ``noun+!>(count))
++  on-arvo   |=([wire sign-arvo] `this(count 0))
++  on-init   [[%pass /week %arvo %b %wait (add now.bowl ~d7)]~ this]
++  on-watch  on-watch:def
++  on-leave  on-leave:def
++  on-agent  on-agent:def
++  on-fail   on-fail:def
--
";

const COUNT: &str = ".^(@ud %gx /=counter=/count/noun)";

fn work(home: &Folder, inputs: &[&str]) -> String {
    home.write("desk/app/counter.hoon", COUNTER);
    let flags = ["--session", "work", "--desk", "desk", "--now", "~2025.1.1"];
    let ran = home.piped(&flags, inputs.join("\n"));
    assert_eq!(ran.status, 0, "{}", ran.err);
    ran.out
}

#[test]
fn format_1_opens_and_can_gain_agents() {
    let home = Folder::with(&[(FILE, include_str!("stored/session-1.json"))]);
    let bindings = "[b c who (twice.lib 4)]";
    let values = "[[1 ~2025.1.1] 42 'Ada' 8]\n";
    assert_eq!(work(&home, &[bindings]), values);
    work(&home, &["|start %counter", ":counter 5"]);
    assert_eq!(work(&home, &[bindings, COUNT]), format!("{values}5\n"));
}

#[test]
fn format_2_opens() {
    let home = Folder::with(&[(FILE, include_str!("stored/session-2.json"))]);
    let inputs = ["[first slept now]", COUNT, "-time ~d6", COUNT];
    assert_eq!(work(&home, &inputs), "[3 ~d1 ~2025.1.2]\n7\n~d6\n0\n");
}
