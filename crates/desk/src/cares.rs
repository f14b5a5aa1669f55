//! Clay's answer to each kind of request about a path.

use std::collections::BTreeSet;

use builder::{Type, Vase};
use engine::vase::{self, library_type};
use engine::{Cage, Failure, library};
use noun::{Atom, Noun, treap};

use crate::desk::Desk;
use crate::files::Found;
use crate::marks::of_vase;
use crate::path::ClayPath;
use crate::refusal::{attempt, needs_more};

impl Desk {
    /// The answer for a care such as `x`, with its mark. None if there is no such file.
    pub fn read(&self, care: &str, path: &ClayPath) -> Result<Option<Cage>, Failure> {
        let file_mark = path.extension();
        let (mark, vase) = match (care, path.parts()) {
            ("a" | "q" | "r" | "x", _) if !self.holds(path)? => return Ok(None),
            ("a", _) => ("vase", of_vase(&self.build(path)?)?),
            ("b", [mark]) => ("dais", self.dais(mark)?),
            ("c", [from, to]) => ("tube", self.tube(from, to)?),
            ("e", [mark]) => ("nave", self.nave(mark)?),
            ("f", [from, to]) => ("cast", self.cast(from, to)?),
            ("b" | "c" | "e" | "f", _) => return Ok(None),
            ("p", _) => ("noun", vase::evaluate(&library(), PRIVATE)?),
            ("q", _) => {
                let value = self.content(path)?.value;
                (
                    file_mark,
                    Vase {
                        ty: Type::noun(),
                        value,
                    },
                )
            }
            ("r", _) => (file_mark, of_vase(&self.validated(path)?)?),
            ("t", _) => {
                let paths = self.paths_under(path)?;
                (
                    "file-list",
                    typed(
                        "(list path)",
                        Noun::list(paths.iter().map(ClayPath::to_noun)),
                    )?,
                )
            }
            ("u", _) => ("flag", typed("?", self.holds(path)?.into())?),
            ("x", _) => (file_mark, self.validated(path)?),
            ("y", _) => ("arch", typed("arch", self.arch(path)?)?),
            ("z", _) => ("uvi", typed("@uvI", self.tree_hash(path)?)?),
            _ => return Err(needs_more(format!("only a ship's Clay answers %c{care}"))),
        };
        Ok(Some(Cage {
            mark: mark.into(),
            vase,
        }))
    }

    /// As `has`, but a path that no file could have is simply not there.
    fn holds(&self, path: &ClayPath) -> Result<bool, Failure> {
        Ok(ClayPath::check(path.parts()).is_ok() && self.has(path)?)
    }

    fn arch(&self, path: &ClayPath) -> Result<Noun, Failure> {
        let file = match self.holds(path)? {
            true => Noun::cell(Noun::NULL, self.file_hash(path)?),
            false => Noun::NULL,
        };
        let below = self.paths_under(path)?;
        let names: BTreeSet<_> = (below.iter())
            .filter_map(|it| it.parts().get(path.parts().len()))
            .collect();
        let entries = names.iter().map(|name| (name.as_str().into(), Noun::NULL));
        Ok(Noun::cell(file, treap::map_from(entries)))
    }

    /// `$lobe`. A file that its mark cannot read still has one, of its bytes.
    fn file_hash(&self, path: &ClayPath) -> Result<Noun, Failure> {
        let page = match (attempt(self.content(path))?, self.look(path)?) {
            (Some(content), _) => Noun::cell(path.extension(), content.value),
            (None, Found::Bytes(bytes)) => Noun::cell("mime", Atom::from_bytes(&bytes)),
            (None, _) => Noun::NULL,
        };
        hash(&page)
    }

    /// The hash of a file and all below it (`+content-hash`).
    fn tree_hash(&self, path: &ClayPath) -> Result<Noun, Failure> {
        let mut below = Vec::new();
        for file in self.paths_under(path)?.iter().filter(|it| *it != path) {
            below.push((file.to_noun(), self.file_hash(file)?));
        }
        let own = match self.holds(path)? {
            true => self.file_hash(path)?,
            false if below.is_empty() => return Ok(Noun::NULL),
            false => Noun::NULL,
        };
        let mut sum = hash(&Noun::cell(Noun::cell(Noun::NULL, own), Noun::NULL))?;
        for entry in treap::nodes(&treap::map_from(below)) {
            let Some([whole, lobe]) = entry.as_tuple() else {
                continue;
            };
            let rest = whole.items().skip(path.parts().len()).cloned();
            sum = hash(&Noun::cell(Noun::cell(Noun::list(rest), lobe), sum))?;
        }
        Ok(sum)
    }
}

/// Who may read and who may write: no other ship.
const PRIVATE: &str = "=/(none `dict:clay`[/ %white ~ ~] [none none])";

pub(crate) fn typed(mold: &str, value: Noun) -> Result<Vase, Failure> {
    Ok(Vase {
        ty: library_type(mold)?,
        value,
    })
}

fn hash(noun: &Noun) -> Result<Noun, Failure> {
    let shax = vase::evaluate(&library(), "shax")?;
    Ok(nock::call(&shax.value, noun::jam(noun).into())?)
}
