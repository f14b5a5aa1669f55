//! `/*`: the value of a file that is not built, for the marks of a ship's base desk.

use builder::Vase;
use engine::vase::{self, library_type};
use engine::{Failure, library};
use noun::{Atom, Noun};

use crate::path::ClayPath;
use crate::refusal::{needs_more, refusal};
use crate::text;

/// What a mark makes of a file's bytes.
#[derive(Clone, Copy)]
enum Form {
    Cord,
    Lines,
    Json,
    Atom,
    Octets,
    Jammed,
}

/// Each mark with its form and its media type.
const MARKS: &[(&str, Form, &str)] = &[
    ("hoon", Form::Cord, "text/x-hoon"),
    ("html", Form::Cord, "text/html"),
    ("css", Form::Cord, "text/css"),
    ("js", Form::Cord, "application/javascript"),
    ("xml", Form::Cord, "application/xml"),
    ("udon", Form::Cord, "text/x-unmark"),
    ("txt", Form::Lines, "text/plain"),
    ("json", Form::Json, "application/json"),
    ("svg", Form::Atom, "image/svg+xml"),
    ("png", Form::Atom, "image/png"),
    ("jpg", Form::Atom, "image/jpeg"),
    ("ico", Form::Atom, "image/x-icon"),
    ("wav", Form::Atom, "audio/wav"),
    ("atom", Form::Atom, "application/x-urb-unknown"),
    ("jam", Form::Atom, "application/x-urb-jam"),
    ("noun", Form::Jammed, "application/x-urb-jam"),
    ("wasm", Form::Octets, "application/wasm"),
    ("woff2", Form::Octets, "font/woff2"),
];

pub(crate) fn value(path: &ClayPath, mark: &str, bytes: &[u8]) -> Result<Vase, Failure> {
    let name = path.file();
    let known = MARKS.iter().find(|(it, ..)| *it == path.extension());
    let typed = |mold: &str, value: Noun| {
        Ok::<_, Failure>(Vase {
            ty: library_type(mold)?,
            value,
        })
    };
    let octets = || Noun::cell(bytes.len() as u64, Atom::from_bytes(bytes));
    if mark == "mime" {
        let media = known.map_or("application/octet-stream", |(.., media)| media);
        let media = Noun::list(media.split('/').map(Noun::from));
        return typed("mime", Noun::cell(media, octets()));
    }
    let Some((_, form, _)) = known.filter(|(it, ..)| *it == mark) else {
        let message = format!("marks are not supported: only a ship can read {name} as %{mark}");
        return Err(needs_more(message).hint("%mime gives the bytes of any file"));
    };
    let unreadable = |why: &dyn std::fmt::Display| refusal(format!("cannot read {name}: {why}"));
    let text = || text::decode(bytes).map_err(|why| unreadable(&why));
    match form {
        Form::Cord => typed("@t", text()?.as_str().into()),
        Form::Lines => match text()?.as_str() {
            "" => typed("wain", Noun::NULL),
            text => typed("wain", Noun::list(text.split('\n').map(Noun::from))),
        },
        Form::Json => {
            let reader = vase::evaluate(&library(), "de:json:html")?;
            let read = vase::slam(&reader, &typed("@t", text()?.as_str().into())?)?;
            let json = read
                .value
                .at(3)
                .ok_or_else(|| unreadable(&"it is not JSON"))?;
            typed("json", json.clone())
        }
        Form::Atom => typed("@", Atom::from_bytes(bytes).into()),
        Form::Octets => typed("octs", octets()),
        Form::Jammed => {
            let cue = vase::evaluate(&library(), "cue")?;
            vase::slam(&cue, &typed("@", Atom::from_bytes(bytes).into())?)
        }
    }
}
