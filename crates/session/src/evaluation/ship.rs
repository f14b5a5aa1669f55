//! What Dojo asks of agents and threads.

use engine::{Cage, Failure};

use super::{Evaluation, NoValue};
use crate::input::grammar::{Address, Goal, Source};

impl Evaluation<'_> {
    /// `:agent source`. The source of `:agent|name` and `|name` is the generator `agent/name`.
    pub fn poke(&mut self, goal: &Goal, source: &Source) -> Result<(), NoValue> {
        let what = match (source, &goal.ship, goal.agent.as_str()) {
            (Source::Generator(it), None, "hood") => {
                format!("`|{}`", it.address.path[1..].join("/"))
            }
            _ => "poking an agent".to_owned(),
        };
        Err(Failure::needs_ship(&what).into())
    }

    /// `-name arguments`, for a thread that is not the desk's own.
    pub fn thread(&mut self, address: &Address, _arguments: &[Source]) -> Result<Cage, NoValue> {
        Err(Failure::needs_ship(&format!("the thread `-{}`", address.path.join("-"))).into())
    }
}
