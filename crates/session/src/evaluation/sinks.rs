//! Where a value goes, other than to a name or the screen: a file, or an agent.

use desk::{Beam, ClayPath};
use engine::{Cage, Failure, Kind};

use super::{Evaluation, NoValue, directory};
use crate::input::grammar::{Sink, Source};

impl Evaluation<'_> {
    /// Sends a source's value to its sink, or gives it back if it is to be bound or shown.
    pub fn route(&mut self, sink: &Sink, source: &Source) -> Result<Option<Cage>, NoValue> {
        match sink {
            Sink::Bind(name) if name == directory::NAME && !self.is_replay => {
                let cage = self.cage(source)?;
                self.said
                    .push(directory::announce(&cage.vase, self.desk(), self.event)?);
                return Ok(Some(cage));
            }
            Sink::Bind(_) | Sink::Show(_) => return self.cage(source).map(Some),
            Sink::Poke(goal) => match self.file_command(goal, source)? {
                true => self.link.ship.notice_edits()?,
                false => self.poke(goal, source)?,
            },
            Sink::File(path) => {
                let cage = self.cage(source)?;
                // A path with no ship, desk and revision is one from the top of the desk.
                let inside = Beam::read(path).map_or(Ok(path.clone()), |it| self.inside(it))?;
                self.desk().write(&inside, Some(&cage))?;
                self.link.ship.notice_edits()?;
            }
            Sink::Jam(path) => {
                let value = self.cage(source)?.vase.value;
                self.desk().export(path, noun::jam(&value).to_bytes())?;
            }
            Sink::Flat(path) => {
                let value = self.cage(source)?.vase.value;
                let atom = value.as_atom().ok_or_else(|| {
                    Failure::new(
                        Kind::Desk,
                        "`@` writes the bytes of an atom, and this is a cell",
                    )
                    .hint("`.name/jam value` writes any noun, jammed")
                    .line("not an atom")
                })?;
                self.desk().export(path, atom.to_bytes())?;
            }
        }
        Ok(None)
    }

    /// A path's part in the desk, which must be this one.
    pub fn inside(&self, beam: Beam) -> Result<ClayPath, Failure> {
        match self.desk().answers_to(&beam.desk) {
            true => Ok(beam.path),
            false => Err(self.desk().unknown(&beam.desk)),
        }
    }
}
