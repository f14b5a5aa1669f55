//! A file's value: what its mark makes of its bytes, and back.

use std::rc::Rc;

use builder::{Type, Vase};
use engine::Failure;
use engine::vase::{self, library_type};
use noun::{Atom, Noun};

use super::parts::has_arm;
use crate::cache::Product;
use crate::desk::Desk;
use crate::files::Found;
use crate::path::ClayPath;
use crate::refusal::{refusal, within};

impl Desk {
    /// `/*`: a file's value, converted to a mark.
    pub(crate) fn content_as(&self, path: &ClayPath, mark: &str) -> Result<Vase, Failure> {
        // A ship would not hold a file that has no mark, but its bytes are plain enough.
        if mark == "mime"
            && let Found::Bytes(bytes) = self.look(path)?
            && !self.has_mark(path.extension())?
        {
            return mime(["application", "octet-stream"], &bytes);
        }
        self.convert(path.extension(), mark, &self.content(path)?)
    }

    /// A file's value as its mark validates it (`%x`).
    pub(crate) fn validated(&self, path: &ClayPath) -> Result<Vase, Failure> {
        self.remember(Product::Validated(path.clone()), || {
            self.validate_page(path.extension(), &self.content(path)?.value)
        })
    }

    /// As `validate`, but as Clay needs no file for `%hoon` and `%mime` (`+page-to-cage`).
    pub(crate) fn validate_page(&self, mark: &str, noun: &Noun) -> Result<Vase, Failure> {
        let value = noun.clone();
        match mark {
            "hoon" if !noun.is_cell() => Ok(Vase {
                ty: Type::atom("t"),
                value,
            }),
            "mime" => {
                let mold = vase::evaluate(&engine::library(), "mime")?;
                vase::slam(
                    &mold,
                    &Vase {
                        ty: Type::noun(),
                        value,
                    },
                )
            }
            _ => self.validate(mark, noun),
        }
    }

    /// A file's value, with the type that it had when it was committed.
    pub(crate) fn content(&self, path: &ClayPath) -> Result<Vase, Failure> {
        self.remember(Product::Content(path.clone()), || {
            let mark = path.extension();
            match self.look(path)? {
                Found::Bytes(bytes) => self.read_bytes(path, &bytes),
                Found::BuiltIn(text) => self.read_bytes(path, text.as_bytes()),
                Found::Page(Some(ty), value) => Ok(Vase { ty, value }),
                Found::Page(None, value) => self.convert(
                    "noun",
                    mark,
                    &Vase {
                        ty: Type::noun(),
                        value,
                    },
                ),
                _ => Err(self.missing(path)),
            }
        })
    }

    fn read_bytes(&self, path: &ClayPath, bytes: &[u8]) -> Result<Vase, Failure> {
        let (name, mark) = (path.file(), path.extension());
        let as_mark = |bytes: &[u8]| {
            let converted = self.convert("mime", mark, &mime(["text", "plain"], bytes)?);
            converted.map_err(|failure| within(failure, &format!("cannot read {name}")))
        };
        match mark {
            "hoon" => Ok(vase::atom("t", &Atom::from_bytes(bytes))),
            "json" => {
                let text = self.decode(&name, bytes)?;
                let json = as_mark(text.as_bytes())?;
                if json.value.is_null() && text.trim() != "null" {
                    let place = crate::advice::json_fault(&text).map(|at| format!(" at {at}"));
                    let place = place.unwrap_or_default();
                    self.note_once(format!(
                        "{name} is not JSON{place}, so as on a ship it reads as null"
                    ));
                }
                Ok(json)
            }
            // These are Hoon too.
            "bill" | "kelvin" => as_mark(self.decode(&name, bytes)?.as_bytes()),
            // Clay writes a noun's jam, but would read that back as a `$mime`.
            "noun" if !has_arm(&self.door(mark)?, "grab", "mime")? => {
                let value = noun::cue(&Atom::from_bytes(bytes));
                let value = value.ok_or_else(|| refusal(format!("{name} is not a jammed noun")))?;
                Ok(Vase {
                    ty: Type::noun(),
                    value,
                })
            }
            _ => as_mark(bytes),
        }
    }

    /// The bytes of a file that holds this value of a mark.
    pub(crate) fn to_bytes(&self, mark: &str, value: &Noun) -> Result<Rc<[u8]>, Failure> {
        let mime = self.convert(mark, "mime", &self.validate_page(mark, value)?)?;
        let length = mime.value.at(6).and_then(Noun::as_u64);
        let (Some(length), Some(data)) = (length, mime.value.at(7).and_then(Noun::as_atom)) else {
            return Err(refusal(format!(
                "the conversion of %{mark} to %mime gives no $mime"
            )));
        };
        let length = usize::try_from(length).unwrap_or(usize::MAX);
        if length > noun::limits::memory_limit() {
            return Err(noun::limits::Stop::Memory.into());
        }
        let mut bytes = data.to_bytes();
        bytes.resize(length, 0);
        Ok(bytes.into())
    }
}

fn mime(media: [&str; 2], bytes: &[u8]) -> Result<Vase, Failure> {
    let length = Noun::from(bytes.len() as u64);
    let media = Noun::list(media.map(Noun::from));
    Ok(Vase {
        ty: library_type("mime")?,
        value: Noun::tuple([media, length, Atom::from_bytes(bytes).into()]),
    })
}
