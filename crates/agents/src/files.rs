//! The desk, in the terms of nouns.

use builder::Vase;
use desk::{ClayPath, Desk};
use engine::{Cage, Failure, Kind};
use noun::{Atom, Noun};

use crate::words::{self, term};

pub(crate) fn clay_path(path: &Noun) -> Result<ClayPath, Failure> {
    ClayPath::from_noun(path).ok_or_else(|| words::malformed("a path"))
}

pub(crate) fn convert(desk: &Desk, cage: &Cage, mark: &Atom) -> Result<Vase, Failure> {
    desk.convert(&cage.mark.text(), &mark.text(), &cage.vase)
}

pub(crate) fn require_name(desk: &Desk, name: &Atom) -> Result<(), Failure> {
    match desk.answers_to(&name.text()) {
        true => Ok(()),
        false => Err(desk.unknown(&name.text())),
    }
}

pub(crate) fn agent_file(name: &Atom) -> ClayPath {
    ClayPath::new(["app", &name.text(), "hoon"])
}

/// Unlike an agent's, a thread's name may have hyphens for folders.
pub(crate) fn thread_file(desk: &Desk, name: &Atom) -> Result<ClayPath, Failure> {
    let name = name.text();
    let found = desk.find("ted", &name)?;
    found.ok_or_else(|| desk.missing(&ClayPath::new(["ted", &name, "hoon"])))
}

pub(crate) fn has_agent(desk: &Desk, name: &Atom) -> bool {
    matches!(desk.find("app", &name.text()), Ok(Some(file)) if file == agent_file(name))
}

/// Why an agent that has never started cannot be asked.
pub(crate) fn not_running(desk: &Desk, name: &Atom) -> Failure {
    let agent = term(name);
    if has_agent(desk, name) {
        return Failure::new(Kind::Desk, format!("{agent} is not running"))
            .hint(format!("start it with `|start {agent}`"));
    }
    let file = agent_file(name);
    let near = desk
        .missing(&file)
        .diagnostic
        .hint
        .filter(|_| desk.has_own_files());
    let hint = near.unwrap_or_else(|| {
        format!(
            "a ship's own agents are not here; put yours in {}, and type `|start {agent}`",
            file.file()
        )
    });
    let message = format!("there is no agent {agent}");
    let mut failure = Failure::new(Kind::Desk, message).hint(hint);
    failure.diagnostic.needs_ship = true;
    failure
}

/// The agents that `desk.bill` lists.
pub(crate) fn bill(desk: &Desk) -> Result<Vec<Atom>, Failure> {
    let bill = desk.read("x", &ClayPath::new(["desk", "bill"]))?;
    let names = bill.iter().flat_map(|bill| bill.vase.value.items());
    Ok(names.filter_map(Noun::as_atom).cloned().collect())
}
