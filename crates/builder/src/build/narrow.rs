//! What a test tells each branch about the subject (`+gain`, `+lose`).

use noun::limits::descend;
use rune::ast::{Hoon, Rune, Wing};

use crate::wings::{Change, Found};
use crate::{Access, Builder, Result, Type};

impl Builder {
    /// The subject where the test passes, and where it fails.
    pub(super) fn narrowed(&mut self, subject: &Type, test: &Hoon) -> Result<[Type; 2]> {
        Ok([
            self.narrow(subject, test, true)?,
            self.narrow(subject, test, false)?,
        ])
    }

    pub(super) fn narrow(&mut self, subject: &Type, test: &Hoon, passed: bool) -> Result<Type> {
        let step = || match (test.kind(), passed) {
            (Rune::WutTis(spec, wing), _) => {
                let filter = self.infer(subject, spec.example()?)?;
                self.narrow_wing(subject, wing, &|builder, ty| match passed {
                    true => builder.intersect(ty, &filter),
                    false => builder.subtract(ty, &filter),
                })
            }
            (Rune::WutHax(skin, wing), _) => self.narrow_wing(subject, wing, &|builder, ty| {
                builder.after_pattern(subject, ty, skin, passed)
            }),
            (Rune::WutPam(tests), true) | (Rune::WutBar(tests), false) => {
                tests.iter().try_fold(subject.clone(), |subject, test| {
                    self.narrow(&subject, test, passed)
                })
            }
            _ => match test.expand()? {
                Some(test) => self.narrow(subject, test, passed),
                None => Ok(subject.clone()),
            },
        };
        descend(step).map_err(|error| error.at(test, subject, None))
    }

    fn narrow_wing(&mut self, subject: &Type, wing: &Wing, change: Change) -> Result<Type> {
        match self.find(subject, Access::Both, wing)? {
            Found::Part(route, _) => self.edit(subject, &route, change),
            Found::Computed(..) => Ok(subject.clone()),
        }
    }
}
