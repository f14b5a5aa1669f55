//! Times `dojo lsp` as an editor meets it. docs/performance.md has the figures.
//!
//!     cargo bench --bench lsp                  a generated agent of 1,000 lines
//!     cargo bench --bench lsp -- FILE          a file of a desk
//!     cargo bench --bench lsp -- --sweep DESK  ask at every tenth position of each file

#[path = "../tests/lsp/client.rs"]
mod client;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use client::Client;
use serde_json::json;

fn main() {
    let arguments: Vec<String> = std::env::args()
        .skip(1)
        .filter(|it| it != "--bench")
        .collect();
    match &arguments[..] {
        [flag, desk] if flag == "--sweep" => sweep(Path::new(desk)),
        [file] => time(file, &std::fs::read_to_string(file).unwrap(), 20),
        _ => {
            let desk = tempfile::tempdir().unwrap();
            std::fs::write(desk.path().join("sys.kelvin"), "[%zuse 409]\n").unwrap();
            let file = desk.path().join("app/tally.hoon");
            time(file.to_str().unwrap(), &agent(), 2_000);
        }
    }
}

fn say(line: String) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

fn start() -> Client {
    let mut command = Command::new(env!("CARGO_BIN_EXE_dojo"));
    command.arg("lsp");
    let mut client = Client::spawn(command, Path::new("."));
    client.initialize(json!({"capabilities": {"general": {"positionEncodings": ["utf-8"]}}}));
    client
}

/// Each edit changes a number in the last arm, so that no earlier build of the file stands.
fn time(file: &str, text: &str, edits: usize) {
    let mut client = start();
    let lines: Vec<&str> = text.lines().collect();
    let last = lines.iter().rposition(|line| *line == "--").unwrap();
    let arm = lines[..last]
        .iter()
        .rposition(|line| line.starts_with("++  ") && !line[4..].contains(' '));
    let arm = arm.unwrap() + 1;
    let began = Instant::now();
    client.open(file, text);
    assert_eq!(client.errors(file), [""; 0]);
    say(format!(
        "{} lines; first errors after {:.0?}",
        lines.len(),
        began.elapsed()
    ));
    let names: Vec<_> = (0..lines.len())
        .filter_map(|at| Some((at, lines[at].find(" (")? + 2)))
        .collect();
    let (mut errors, mut hovers) = (Vec::new(), Vec::new());
    for edit in 1..=edits {
        let (start, end) = (arm, arm + usize::from(edit > 1));
        let range =
            json!({"start": {"line": start, "character": 0}, "end": {"line": end, "character": 0}});
        let began = Instant::now();
        client.change(
            file,
            json!({"range": range, "text": format!("  ~|  %edit-{edit}\n")}),
        );
        assert_eq!(client.errors(file), [""; 0]);
        errors.push(began.elapsed());
        let began = Instant::now();
        client.ask("hover", file, names[edit * 37 % names.len()]);
        hovers.push(began.elapsed());
        if edit == edits || edit * 10 == edits {
            say(format!(
                "memory after {edit} edits: {}",
                peak_memory(client.server.id())
            ));
        }
    }
    say(format!("errors after an edit: {}", spread(errors)));
    say(format!("hover after an edit: {}", spread(hovers)));
}

fn spread(mut times: Vec<Duration>) -> String {
    times.sort();
    let at = |percent: usize| times[(times.len() - 1) * percent / 100];
    format!("median {:.1?}, 95th percentile {:.1?}", at(50), at(95))
}

fn peak_memory(process: u32) -> String {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
    peak.map_or("unknown".into(), |peak| {
        format!("{} at its peak", peak.trim())
    })
}

fn sweep(desk: &Path) {
    let mut client = start();
    let files = walkdir::WalkDir::new(desk)
        .into_iter()
        .flatten()
        .map(|it| it.into_path());
    let is_hoon = |file: &PathBuf| file.extension().is_some_and(|it| it == "hoon");
    let (mut places, mut answered) = (0, [0; 3]);
    for file in files.filter(is_hoon) {
        let (name, text) = (
            file.to_str().unwrap(),
            std::fs::read_to_string(&file).unwrap(),
        );
        client.open(name, &text);
        client.errors(name);
        let lines = text.lines().enumerate();
        let all = lines.flat_map(|(at, line)| (0..=line.len()).map(move |column| (at, column)));
        for place in all.step_by(10) {
            places += 1;
            for (count, question) in answered
                .iter_mut()
                .zip(["hover", "definition", "completion"])
            {
                let answer = client.ask(question, name, place);
                *count += usize::from(!answer.is_null() && answer["items"] != json!([]));
            }
        }
        client.notify(
            "textDocument/didClose",
            json!({"textDocument": {"uri": client.uri(name)}}),
        );
    }
    say(format!(
        "{places} places, no error; hovers, definitions and completions: {answered:?}"
    ));
}

/// An agent with a case, a scry and a helper for each of many tallies.
fn agent() -> String {
    let each = |text: &str| {
        (0..52)
            .map(|n| text.replace('#', &n.to_string()))
            .collect::<String>()
    };
    let actions = each("      [%add-# who=@p amount=@ud]\n");
    let pokes = each(
        "      %add-#\n    =^  cards  state  (add-#:help who.act amount.act)\n    [cards this]\n",
    );
    let peeks = each("      [%x %total-# ~]\n    ``noun+!>((~(gut by totals) [# our.bowl] 0))\n");
    let helpers = each(
        "::  Adds to tally #, and tells its watchers.
++  add-#
  |=  [who=@p amount=@ud]
  ^-  (quip card state-0)
  ?>  =(our.bowl src.bowl)
  =/  old=@ud  (~(gut by totals) [# who] 0)
  ?:  =(0 amount)
    `state
  =.  totals  (~(put by totals) [# who] (add old amount))
  =.  log  (scag 100 `(list entry)`[[now.bowl who amount] log])
  =/  recent  (turn log |=(=entry amount.entry))
  :_  state
  [%give %fact ~[/tally-#] %noun !>((roll recent add))]~
",
    );
    format!(
        "/+  default-agent, dbug
|%
+$  card  card:agent:gall
+$  entry  [time=@da who=@p amount=@ud]
+$  state-0  [%0 totals=(map [@ud @p] @ud) log=(list entry)]
+$  action
  $%  [%clear ~]
{actions}  ==
--
%-  agent:dbug
=|  state-0
=*  state  -
^-  agent:gall
=<
|_  =bowl:gall
+*  this  .
    def   ~(. (default-agent this %|) bowl)
    help  ~(. +> bowl)
++  on-init  on-init:def
++  on-save  !>(state)
++  on-load  |=(old=vase `this(state !<(state-0 old)))
++  on-poke
  |=  [=mark =vase]
  ^-  (quip card _this)
  =/  act  !<(action vase)
  ?-    -.act
      %clear  `this(totals ~)
{pokes}  ==
++  on-peek
  |=  =path
  ^-  (unit (unit cage))
  ?+    path  (on-peek:def path)
{peeks}  ==
++  on-watch  |=(path `this)
++  on-leave  on-leave:def
++  on-agent  on-agent:def
++  on-arvo  on-arvo:def
++  on-fail  on-fail:def
--
|_  =bowl:gall
{helpers}--
"
    )
}
