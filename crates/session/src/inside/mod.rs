//! Seeing inside an expression: `:expand`, `:tree` and `:type`.

mod steps;
mod tree;
mod types;

use engine::{Failure, Kind, Origin, Text, vase};
use rune::ast::Hoon;

use crate::answer::Answer;
use crate::input::grammar::{Input, Sink, Source, View};
use crate::session::Session;
pub use tree::Node;

const CUT: &str = "the tree is cut; to see a part, give its axis, as in `:tree +6:value`";

#[derive(Clone, Copy)]
pub(crate) enum Look {
    Expand,
    ExpandAll,
    Tree,
    Type,
}

impl Session {
    /// The tree that `:tree` draws, as data.
    pub fn tree(&mut self, text: &str) -> Result<Node, Failure> {
        let record = Text::new(Origin::default(), text);
        let (node, _) = self.guarded(|session| {
            let hoon = session.read_hoon(text, &record, &mut Answer::default())?;
            session.grow(&hoon)
        });
        record.linger();
        node
    }

    pub(crate) fn look(&mut self, look: Look, text: &str, origin: Origin) -> Answer {
        let (record, mut answer) = (Text::new(origin, text), Answer::default());
        let (lines, log) = self.guarded(|session| {
            let hoon = session.read_hoon(text, &record, &mut answer)?;
            let source = answer.repaired.as_deref().unwrap_or(text);
            let (lines, note) = session.see(look, &hoon, source)?;
            answer.notes.extend(note);
            Ok(lines)
        });
        record.linger();
        answer.log = log;
        match lines {
            Ok(lines) => answer.output = lines,
            Err(failure) => answer.error = Some(failure.into_diagnostic()),
        }
        answer
    }

    fn see(
        &mut self,
        look: Look,
        hoon: &Hoon,
        source: &str,
    ) -> Result<(Vec<String>, Option<String>), Failure> {
        let width = self.settings.width;
        let steps::Expansion { lines, note } = match look {
            Look::Expand => steps::one(hoon, source, width)?,
            Look::ExpandAll => steps::all(hoon, source, width)?,
            Look::Tree => {
                let tree = self.grow(hoon)?;
                return Ok((
                    tree.lines(width),
                    tree.is_cut_anywhere().then(|| CUT.into()),
                ));
            }
            Look::Type => {
                let whole = self.subject_type();
                return Ok((types::lines(hoon, source, &whole, &self.subject)?, None));
            }
        };
        Ok((lines, note))
    }

    fn grow(&mut self, hoon: &Hoon) -> Result<Node, Failure> {
        let event = self.event();
        let subject = self.subject.vase(&event);
        tree::grow(
            self.namespace(&event)
                .run(|| vase::slap(&subject, hoon))??,
        )
    }

    fn read_hoon(&self, text: &str, record: &Text, answer: &mut Answer) -> Result<Hoon, Failure> {
        match self.read(text, &self.event(), record, answer)? {
            Input::Route(Sink::Show(View::Value), Source::Hoon(hoon)) => Ok(hoon),
            _ => Err(Failure::new(Kind::Request, "this command takes a Hoon expression, and this is Dojo's own syntax")
                .hint("bind a generator's product first, as in `=name +generator`, and then give the name")),
        }
    }
}
