//! What Dojo asks of agents and threads.

use builder::{Type, Vase};
use engine::{Cage, Failure, vase};
use noun::Noun;
use pretty::Tank;

use super::{Evaluation, NoValue};
use crate::input::grammar::{Address, Goal, Source};

impl Evaluation<'_> {
    /// `:agent source`. The source of `:agent|name` and `|name` is the generator `agent/name`.
    pub fn poke(&mut self, goal: &Goal, source: &Source) -> Result<(), NoValue> {
        if goal
            .ship
            .as_ref()
            .is_some_and(|ship| *ship != self.event.our)
        {
            return Err(Failure::needs_ship("poking another ship").into());
        }
        if let Source::Generator(call) = source
            && let [folder, name @ ..] = &call.address.path[..]
            && folder == "hood"
            && self
                .desk()
                .find("gen", &call.address.path.join("-"))?
                .is_none()
        {
            return Err(Failure::needs_ship(&format!("`|{}`", name.join("/"))).into());
        }
        self.link.ship.require_agent(&goal.agent)?;
        let cage = self.cage(source)?;
        if self.link.ship.poke(&goal.agent, &cage)? {
            self.said.push(Tank::leaf(">="));
        }
        Ok(())
    }

    /// `-name arguments`, for a thread that is not the desk's own.
    pub fn thread(&mut self, address: &Address, arguments: &[Source]) -> Result<Cage, NoValue> {
        let desk = address.desk.as_deref().unwrap_or("base");
        if !self.desk().answers_to(desk) {
            return Err(self.desk().unknown(desk).into());
        }
        let null = Vase {
            ty: Type::constant("n", 0),
            value: Noun::NULL,
        };
        let items = [null].into_iter().chain(self.vases(arguments)?).rev();
        let arguments = items.reduce(|tail, head| vase::slop(head, tail));
        let arguments = arguments.expect("it starts with a null");
        let ship = &self.link.ship;
        let run = || ship.run_thread(desk, &address.path.join("-"), &arguments);
        Ok(self.link.ask(run, Cage::clone)?)
    }
}
