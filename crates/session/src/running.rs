//! The session's side of running agents: around each input, `:agents`, `:trace`, and saving.

use agents::Checkpoint;
use engine::{Event, Failure, Kind, Origin};
use pretty::Tank;

use crate::answer::Answer;
use crate::attempt::Attempt;
use crate::input::command::Command;
use crate::packed::Packed;
use crate::session::Session;

impl Session {
    /// The agents that can be poked.
    pub fn agents(&self) -> Vec<String> {
        self.link.ship.names()
    }

    /// The command in a text, unless a question or a running agent of that name takes the text.
    pub(crate) fn command<'a>(&self, text: &'a str) -> Option<Command<'a>> {
        let is_agent = |name: &str| {
            name.strip_prefix(':')
                .is_some_and(|it| self.link.ship.runs(it))
        };
        Command::read(text).filter(|command| !self.is_waiting() && !is_agent(command.name))
    }

    /// `:agents` and `:trace` give answers, so that a transcript can hold them.
    pub(crate) fn watch_agents(&mut self, command: &Command, origin: Origin) -> Option<Answer> {
        let ship = self.link.ship.clone();
        Some(match (command.name, command.argument) {
            (":agents", "") => {
                let event = self.event();
                let list = |session: &mut Session, answer: &mut Answer| {
                    session.catch_up(&event)?;
                    let lines = ship.describe();
                    if lines.is_empty() {
                        answer
                            .notes
                            .push("no agent runs; `|start %name` starts one".to_owned());
                    }
                    Ok((lines.into_iter().map(Tank::leaf).collect(), ()))
                };
                self.respond(list).0
            }
            (":trace", "") => {
                let was_on = ship.set_tracing(true);
                ship.set_tracing(!was_on);
                let note = match was_on {
                    true => "tracing is off",
                    false => "each card and sign is shown until the next `:trace`",
                };
                Answer {
                    notes: vec![note.to_owned()],
                    ..Answer::default()
                }
            }
            (":trace", input) => {
                let was_on = ship.set_tracing(true);
                let answer = self.answer_input(input, origin);
                ship.set_tracing(was_on);
                answer
            }
            _ => return None,
        })
    }

    /// Fires the timers that are due, and upgrades agents. This stands whatever the input then does.
    pub(crate) fn catch_up(&mut self, event: &Event) -> Result<(), Failure> {
        let before = self.link.ship.checkpoint();
        let result = self.link.ship.catch_up(event);
        if self.link.ship.has_changed(&before) {
            self.revision += 1;
            self.keep_texts(self.desk.take_reads().texts.into_iter());
        }
        result
    }

    /// Undoes what an input did to the ship, if it was stopped or will run again with a reply.
    /// Says whether a change stands.
    pub(crate) fn settle_ship(
        &mut self,
        before: Checkpoint,
        attempt: &Attempt,
        answer: &mut Answer,
    ) -> bool {
        let is_stopped = answer
            .error
            .as_ref()
            .is_some_and(|it| it.kind == Kind::Limit);
        if is_stopped || answer.question.is_some() {
            self.link.ship.restore(before);
            return false;
        }
        let has_changed = self.link.ship.has_changed(&before);
        self.revision += u64::from(has_changed);
        if has_changed && attempt.is_secret && !self.link.holds_secret.replace(true) {
            let note = "an agent may hold a hidden reply, so a saved session keeps the agents as they were before it";
            answer.notes.push(note.to_owned());
        }
        has_changed
    }

    /// Brings the agents of a saved session back. They load before the next input.
    pub fn open_agents(&mut self, agents: Option<Packed>) {
        agents
            .iter()
            .for_each(|agents| self.link.ship.open(&agents.0));
        self.saved_agents = agents;
    }

    /// The agents as a saved session holds them. If they cannot be saved as they are now, they are
    /// given as they last were, with the reason.
    pub fn save_agents(&mut self) -> (Option<Packed>, Option<Failure>) {
        let ship = self.link.ship.clone();
        if self.link.holds_secret.get() {
            return (self.saved_agents.clone(), None);
        }
        let failure = match self.silently(|| ship.save()) {
            Ok(saved) => {
                self.saved_agents = saved.map(Packed);
                None
            }
            Err(failure) => Some(failure),
        };
        (self.saved_agents.clone(), failure)
    }
}
