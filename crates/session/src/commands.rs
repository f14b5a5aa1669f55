//! Carries out the commands that this program adds to Dojo's.

use engine::{Failure, Kind, Origin, literal};

use crate::answer::Answer;
use crate::evaluation::directory;
use crate::help;
use crate::input::command::{self, Command};
use crate::inside::Look;
use crate::session::Session;

/// What comes of something typed at a prompt.
#[allow(clippy::large_enum_variant, reason = "there is one reply at a time")]
pub enum Reply<'a> {
    Answer(Answer),
    /// This program's own words, such as help, which a front end may wrap.
    Prose(Vec<String>),
    /// A command that only a front end can carry out.
    Request(Request<'a>),
    Nothing,
}

pub enum Request<'a> {
    /// Run the script in this file.
    Load(&'a str),
    /// Write the journal's script to this file.
    Save(&'a str),
    /// Answer this input, and say how long it took.
    Time(&'a str),
    /// Show the whole of the output that was last cut short.
    All,
    /// List the saved sessions.
    Sessions,
    Exit,
}

impl Session {
    /// What stands before an input: `~zod:dojo> `, with the working directory if it was changed.
    pub fn prompt(&self) -> String {
        let event = self.event();
        let here = directory::current(&self.subject, &event);
        let path: String = here
            .path
            .parts()
            .iter()
            .map(|it| format!("/{it}"))
            .collect();
        let is_base = here.desk == "base";
        let place = match here.case == literal::spell("da", &event.now) {
            true if is_base && path.is_empty() => String::new(),
            true => format!("/{}{path}", here.desk),
            false => format!(
                "/=/{}/{}{path}",
                if is_base { "=" } else { &here.desk },
                here.case
            ),
        };
        format!("{}:dojo{place}> ", here.ship)
    }

    /// Answers one input, or carries out one command.
    pub fn enter<'a>(&mut self, text: &'a str, origin: Origin) -> Reply<'a> {
        if let Some(command) = self.command(text) {
            if let Some(answer) = self.watch_agents(&command, origin.clone()) {
                return Reply::Answer(answer);
            }
            let reply = self.carry_out(command, origin);
            return reply.unwrap_or_else(|failure| Reply::Answer(failure.into()));
        }
        let mut answer = self.answer_from(text, origin);
        if let Some(diagnostic) = &mut answer.error {
            diagnostic.hint = command::suggest(text).or(diagnostic.hint.take());
        }
        Reply::Answer(answer)
    }

    fn carry_out<'a>(
        &mut self,
        command: Command<'a>,
        origin: Origin,
    ) -> Result<Reply<'a>, Failure> {
        Ok(match (command.name, command.argument) {
            (":help", topic) => {
                let (page, _) = self.guarded(|session| session.help(topic));
                // What help has read is no part of the next binding.
                self.desk.take_reads();
                Reply::Prose(page?)
            }
            (":expand" | ":tree" | ":type", text) if !text.is_empty() => {
                let look = match command.name {
                    ":tree" => Look::Tree,
                    ":type" => Look::Type,
                    _ if command.expression() == text => Look::Expand,
                    _ => Look::ExpandAll,
                };
                Reply::Answer(self.look(look, command.expression(), origin))
            }
            (":vars", "") => Reply::Prose(self.guarded(variables).0?),
            (":reset", "") => {
                self.reset();
                Reply::Nothing
            }
            (":all", "") => Reply::Request(Request::All),
            (":sessions", "") => Reply::Request(Request::Sessions),
            ("|exit", "") => Reply::Request(Request::Exit),
            (":load", file) if !file.is_empty() => Reply::Request(Request::Load(file)),
            (":save", file) if !file.is_empty() => Reply::Request(Request::Save(file)),
            (":time", input) if !input.is_empty() => Reply::Request(Request::Time(input)),
            _ => return Err(Failure::new(Kind::Request, command.usage())),
        })
    }
}

fn variables(session: &mut Session) -> Result<Vec<String>, Failure> {
    let bindings = session.subject.bindings();
    let Some(column) = bindings.keys().map(|name| name.len()).max() else {
        return Ok(vec![
            "Nothing is bound. `=name value` binds a name.".to_owned(),
        ]);
    };
    let room = session.settings.width.saturating_sub(column + 2).max(20);
    let line = |(name, vase): (&&str, &&builder::Vase)| {
        let ty = help::describe(&vase.ty);
        match ty.char_indices().nth(room - 1) {
            Some((end, _)) => format!("{name:column$}  {}…", &ty[..end]),
            None => format!("{name:column$}  {ty}"),
        }
    };
    Ok(bindings.iter().map(line).collect())
}
