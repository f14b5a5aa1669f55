//! `%hood`, the agent that `|start` and its kin poke, as far as it needs no network.

use engine::{Failure, Kind};
use noun::{Atom, Noun};

use crate::card::{Card, Input, read_cage};
use crate::namespace::View;
use crate::state::HOOD;
use crate::words::{self, path_text, term};

/// Also serves `%dojo`, which takes nothing.
pub(crate) fn step(view: &View, name: &Atom, input: &Input) -> Result<Vec<Card>, Failure> {
    let unknown = |what: String| {
        let mut failure = Failure::needs_ship(&format!("{what} of {}", term(name)));
        failure.diagnostic.kind = Kind::Crash;
        let message = failure.diagnostic.message.clone();
        failure.line(message)
    };
    let cage = match input {
        Input::Poke(cage) => read_cage(cage)?,
        Input::Watch(path) => return Err(unknown(format!("watching {}", path_text(path)))),
        _ => return Ok(Vec::new()),
    };
    let open = |spec| view.world.open(spec, &cage.vase);
    let task = |vane: &str, tag: &str, rest| Card::task(Noun::NULL, vane, Noun::cell(tag, rest));
    let zest = |desk: &Noun, zest: &str| vec![task("c", "zest", Noun::cell(desk, zest))];
    let mark = cage.mark.text();
    Ok(match if *name == HOOD.into() { &mark[..] } else { "" } {
        "kiln-rein" => vec![task("c", "rein", open("[desk (map term ?)]")?)],
        "kiln-revive" => zest(&open("desk")?, "live"),
        "kiln-suspend" | "kiln-uninstall" => zest(&open("desk")?, "dead"),
        "kiln-install" => match open("[desk ship desk]")?.as_tuple() {
            Some([local, ship, desk]) if *ship == view.world.our().into() && local == desk => {
                zest(desk, "live")
            }
            _ => return Err(Failure::needs_ship("installing from another ship or desk")),
        },
        "kiln-nuke" => {
            let order = open("[term ?]")?;
            let names = match order.as_cell() {
                Some((name, whole_desk)) if *whole_desk == false.into() => vec![name.clone()],
                _ => agents_of(view, order.head().and_then(Noun::as_atom)),
            };
            names
                .into_iter()
                .map(|name| task("g", "nuke", name))
                .collect()
        }
        "helm-pass" => match words::tagged(&open("note-arvo")?) {
            Some((vane, task)) => vec![Card::task(Noun::NULL, &vane, task.clone())],
            None => Vec::new(),
        },
        "helm-hi" => {
            let greeting = open("@")?.as_atom().map(Atom::text).unwrap_or_default();
            let line = format!("< {}: {greeting}", words::ship(&view.world.our()));
            vec![task("d", "text", pretty::tape_from(line.as_bytes())?)]
        }
        _ => return Err(unknown(format!("the %{mark} poke"))),
    })
}

fn agents_of(view: &View, desk: Option<&Atom>) -> Vec<Noun> {
    let is_ours = desk.is_some_and(|desk| view.world.desk.answers_to(&desk.text()));
    let agents = view.state.agents.iter();
    let agents = agents.filter(|(_, agent)| is_ours && !agent.is_built_in());
    agents.map(|(name, _)| name.into()).collect()
}
