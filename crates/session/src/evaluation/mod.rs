//! Evaluating a source: Hoon, and Dojo's own tuples, gates, generators and imports around it.

mod advice;
pub(crate) mod directory;
mod file_commands;
mod ship;
mod sinks;

use std::cell::RefCell;

use builder::Vase;
use desk::generator::{self, Call, Next};
use desk::{Desk, Namespace, threads};
use engine::{Cage, Event, Failure, Kind, vase};
use pretty::Tank;
use rune::ast::{Hoon, Limb, Rune};
use rune::{Import, ImportKind};

use crate::answer::Question;
use crate::input::grammar::{Generator, Source};
use crate::link::Link;
use crate::log::Logbook;
use crate::subject::Subject;

/// Generators of a ship's own desk that ask it about itself.
const SHIP_GENERATORS: &[&str] = &[
    "agents", "code", "help", "keys", "moon", "pill", "sponsor", "start", "timers", "trouble",
    "vats",
];

/// Why a source has no value.
pub(crate) enum NoValue {
    Failed(Failure),
    /// A generator needs one more reply, to this prompt.
    Asked(Question),
    /// A generator cannot read the last reply, and asks again.
    Refused(Failure, Question),
    /// A generator's dialog ended with no result.
    Abandoned,
}

impl From<Failure> for NoValue {
    fn from(failure: Failure) -> NoValue {
        NoValue::Failed(failure)
    }
}

pub(crate) struct Evaluation<'a> {
    pub subject: &'a mut Subject,
    pub namespace: &'a Namespace,
    pub link: &'a Link,
    pub log: &'a RefCell<Logbook>,
    pub event: &'a Event,
    /// The input comes from a saved session.
    pub is_replay: bool,
    /// The replies not yet given to a generator.
    pub replies: &'a [String],
    /// What generators have said since the last reply.
    pub said: Vec<Tank>,
}

impl Evaluation<'_> {
    pub fn desk(&self) -> &Desk {
        &self.namespace.desk
    }

    /// Adds a line to the log.
    pub fn print(&self, tank: &Tank) {
        // A limit that stops the printing also stops the input.
        if let Ok(tank) = tank.to_noun() {
            self.log.borrow_mut().write(0, &tank);
        }
    }

    pub fn cage(&mut self, source: &Source) -> Result<Cage, NoValue> {
        let mut result = self.unadvised(source);
        if let Err(NoValue::Failed(failure)) = &mut result {
            advice::add(failure, self.subject, self.desk());
        }
        result
    }

    fn unadvised(&mut self, source: &Source) -> Result<Cage, NoValue> {
        Ok(match source {
            Source::Hoon(hoon) => self
                .hoon(hoon)
                .map_err(|failure| failure.line("dojo: hoon expression failed"))?,
            Source::Tuple(items) => Cage::noun(tuple(self.vases(items)?)),
            Source::Apply(gate, sample) => {
                let sample = self.cage(sample)?.vase;
                let made = self
                    .hoon(gate)
                    .map_err(|failure| failure.line("dojo: %do create gate failed"))?;
                let product = vase::slam(&made.vase, &sample);
                Cage::noun(
                    product.map_err(|failure| {
                        failure.at(gate.span()).line("dojo: %do execute failed")
                    })?,
                )
            }
            Source::Convert(mark, source) => {
                let cage = self.cage(source)?;
                self.convert(cage, mark)?
            }
            Source::Generator(generator) => self.generate(generator)?,
            Source::Thread(address, arguments) => match address.path.join("-") {
                name if threads::has(&name) => {
                    let arguments = self.vases(arguments)?;
                    threads::run(&name, &arguments, self.namespace, &|tank| self.print(tank))?
                }
                _ => self.thread(address, arguments)?,
            },
            Source::Imports(imports) => Cage::noun(tuple(
                imports
                    .iter()
                    .map(|import| self.import(import))
                    .collect::<Result<_, _>>()?,
            )),
            Source::Example(mark) => self.example(mark)?,
            Source::Url(_) => return Err(Failure::needs_ship("an HTTP request").into()),
        })
    }

    /// `&mark`. Dojo takes a mark that has no file on trust.
    fn convert(
        &self,
        Cage {
            mark: from,
            mut vase,
        }: Cage,
        mark: &str,
    ) -> Result<Cage, Failure> {
        if self.desk().has_mark(mark)? {
            let from = from.text();
            let cast = self.desk().cast(&from, mark);
            cast.map_err(|failure| failure.line("dojo: failed to process input"))?;
            vase = (self.desk().convert(&from, mark, &vase))
                .map_err(|failure| failure.line(format!("dojo: %as %{mark} failed")))?;
        }
        let mark = mark.into();
        Ok(Cage { mark, vase })
    }

    /// `*&mark`
    fn example(&self, mark: &str) -> Result<Cage, Failure> {
        let line = match self.desk().has_mark(mark)? {
            true => "dojo: failed to process input".to_owned(),
            false => format!("dojo: %{mark} missing"),
        };
        let vase = self.desk().example(mark).map_err(|it| it.line(line))?;
        let mark = mark.into();
        Ok(Cage { mark, vase })
    }

    pub fn vases(&mut self, sources: &[Source]) -> Result<Vec<Vase>, NoValue> {
        sources
            .iter()
            .map(|source| Ok(self.cage(source)?.vase))
            .collect()
    }

    fn hoon(&mut self, hoon: &Hoon) -> Result<Cage, Failure> {
        // A bare binding keeps its mark.
        if let Some(cage) = bare_name(hoon).and_then(|name| self.subject.get(&name)) {
            return Ok(cage.clone());
        }
        vase::slap(&self.subject.vase(self.event), hoon).map(Cage::noun)
    }

    fn import(&mut self, import: &Import) -> Result<Vase, Failure> {
        let desk = self.desk();
        let (face, built) = match &import.kind {
            ImportKind::Library { face, name } => (face.as_deref(), desk.file(&["lib", name])),
            ImportKind::Structure { face, name } => (face.as_deref(), desk.file(&["sur", name])),
            ImportKind::Source { path, .. } => (None, desk.file(path)),
            ImportKind::Mark { mark, .. } => (None, desk.file(&["mar", mark])),
            _ => {
                let message =
                    "only a file can have this import; the prompt takes /-, /+, /= and /%";
                (None, Err(Failure::new(Kind::Desk, message)))
            }
        };
        let vase = built.map_err(|failure| failure.at(import.span))?;
        Ok(match face {
            Some(face) => vase::with_face(face, vase),
            None => vase,
        })
    }

    fn generate(&mut self, call: &Generator) -> Result<Cage, NoValue> {
        let address = &call.address;
        let generator = self.desk().generator(&address.path).map_err(|failure| {
            match address.path.as_slice() {
                [name]
                    if failure.diagnostic.needs_ship
                        && SHIP_GENERATORS.contains(&name.as_str()) =>
                {
                    Failure::needs_ship(&format!("`+{name}`")).hint("`:help` shows what works here")
                }
                _ => failure,
            }
        })?;
        self.call(&generator, call)
            .map_err(|outcome| match outcome {
                NoValue::Failed(failure) if desk::is_no_generator(&generator) => self
                    .desk()
                    .at_value_of_generator(&address.path, failure)
                    .into(),
                other => other,
            })
    }

    /// Runs a built generator on a call's arguments, through its dialog if it has one.
    pub fn call(&mut self, generator: &Vase, call: &Generator) -> Result<Cage, NoValue> {
        let Generator {
            address,
            positional,
            named,
        } = call;
        let desk = (address.desk.clone())
            .unwrap_or_else(|| directory::current(self.subject, self.event).desk);
        let positional = self.vases(positional)?;
        let mut keywords = Vec::new();
        for (name, source) in named {
            let cage = source
                .as_ref()
                .map(|source| self.cage(source))
                .transpose()?;
            keywords.push((name.clone(), cage.map(|cage| cage.vase)));
        }
        let mut step = generator::generate(
            generator,
            &Call {
                positional,
                named: keywords,
                event: self.event,
                desk: &desk,
            },
        )?;
        loop {
            self.said.append(&mut step.said);
            let dialog = match step.next {
                Next::Done(cage) => return Ok(cage),
                Next::Stopped => return Err(NoValue::Abandoned),
                Next::Ask(dialog) => dialog,
            };
            let question = Question {
                prompt: dialog.prompt.clone(),
                visible: dialog.visible,
            };
            let Some((reply, rest)) = self.replies.split_first() else {
                return Err(NoValue::Asked(question));
            };
            self.replies = rest;
            self.said.clear();
            self.log.borrow_mut().muted = !rest.is_empty();
            step = dialog
                .answer(reply)
                .map_err(|failure| match failure.diagnostic.kind {
                    Kind::Syntax => NoValue::Refused(failure, question),
                    _ => NoValue::Failed(failure),
                })?;
        }
    }
}

fn tuple(vases: Vec<Vase>) -> Vase {
    let joined = vases
        .into_iter()
        .rev()
        .reduce(|tail, head| vase::slop(head, tail));
    joined.expect("the grammar gives a tuple at least one item")
}

/// The name that an expression comes to once hints are dropped and runes expanded. Dojo looks such
/// a name up without running anything, so `~&  1  a` prints no log when `a` is a binding.
fn bare_name(mut hoon: &Hoon) -> Option<String> {
    loop {
        hoon = match hoon.kind() {
            Rune::SigGal(_, body)
            | Rune::SigGar(_, body)
            | Rune::Note(_, body)
            | Rune::Debug(_, body) => body,
            Rune::CenTis(_, changes) if !changes.is_empty() => return None,
            Rune::Limb(name) => return Some(name.text()),
            Rune::Wing(wing) | Rune::CenTis(wing, _) => {
                return match wing.as_slice() {
                    [Limb::Name(name)] => Some(name.text()),
                    _ => None,
                };
            }
            _ => hoon.expand().ok()??,
        };
    }
}
