//! The import runes at the top of a file, and the file as a whole (Clay's `+pile-rule`).

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::{many0, separated_list1};
use nom::sequence::{preceded, terminated};

use super::atoms::digits;
use super::expression::{hoon_from, tall, wide_spec};
use super::input::{Input, Parsed};
use super::lexical::{self, gap, last_gap, maybe, skip_blank, skip_gap, token, unlisted};
use crate::ast::{Hoon, Rune, Span, Spec};
use crate::error::{Expected, Refusal};

/// A file of a desk.
#[derive(Clone, Debug)]
pub struct File {
    /// In the order written, which is also the order of their kinds.
    pub imports: Vec<Import>,
    /// The file's expressions, as one `=~`.
    pub body: Hoon,
}

#[derive(Clone, Debug)]
pub struct Import {
    pub span: Span,
    pub kind: ImportKind,
}

/// What an import brings, and the face that it gets. `*name` has no face.
#[derive(Clone, Debug)]
pub enum ImportKind {
    /// `/-`: a file of `/sur`.
    Structure { face: Option<String>, name: String },
    /// `/+`: a file of `/lib`.
    Library { face: Option<String>, name: String },
    /// `/=`: a Hoon file anywhere.
    Source { face: String, path: Vec<String> },
    /// `/~`: the Hoon files of a folder, as a map.
    Directory {
        face: String,
        spec: Spec,
        path: Vec<String>,
    },
    /// `/%`: a mark's core.
    Mark { face: String, mark: String },
    /// `/$`: the gate from one mark to another.
    Conversion {
        face: String,
        from: String,
        to: String,
    },
    /// `/*`: a file's contents, as a mark.
    Data {
        face: String,
        mark: String,
        path: Vec<String>,
    },
}

/// The second bytes of the import runes, in the order that a file must keep.
const ORDER: &[u8] = b"-+=~%$*";

pub(super) fn file(input: Input) -> Parsed<File> {
    let (mut rest, _) = maybe(
        (unlisted(b'/'), unlisted(b'?'), gap, digits, gap),
        skip_gap(input),
    )?;
    let mut imports = Vec::new();
    for second in ORDER {
        let wanted = |input| match Input::rest(input) {
            [b'/', found, ..] if found == second => line(input),
            _ => input.miss(Expected::Nothing),
        };
        let (after, lines) = many0(terminated(wanted, gap)).parse(rest)?;
        imports.extend(lines.into_iter().flatten());
        rest = after;
    }
    if let (end, Some(_)) = maybe(terminated(line, gap), rest)? {
        rest.refuse_outright::<()>(end, Refusal::ImportOrder).ok();
    }
    let (rest, body) = hoon_from(
        rest,
        separated_list1(gap, tall).map(Rune::TisSig).parse(rest),
    )?;
    Ok((last_gap(rest)?.0, File { imports, body }))
}

/// One import rune and what it names.
pub(super) fn line(input: Input) -> Parsed<Vec<Import>> {
    let [b'/', second, ..] = *input.rest() else {
        return input.miss(Expected::Nothing);
    };
    if !ORDER.contains(&second) {
        return input.miss(Expected::Nothing);
    }
    let (start, ()) = gap(input.skip(2))?;
    if matches!(second, b'-' | b'+') {
        let comma = |input| token(",")(input).map(|(rest, ())| (skip_blank(rest), ()));
        return separated_list1(comma, |input| listed(input, second == b'+')).parse(start);
    }
    let (rest, face) = terminated(name, gap).parse(start)?;
    let mark = || preceded(token("%"), name);
    let (rest, kind) = match second {
        b'=' => path(rest).map(|(rest, path)| (rest, ImportKind::Source { face, path }))?,
        b'%' => mark()
            .parse(rest)
            .map(|(rest, mark)| (rest, ImportKind::Mark { face, mark }))?,
        b'~' => {
            let (rest, (spec, (), path)) = (wide_spec, gap, path).parse(rest)?;
            (rest, ImportKind::Directory { face, spec, path })
        }
        b'$' => {
            let (rest, (from, (), to)) = (mark(), gap, mark()).parse(rest)?;
            (rest, ImportKind::Conversion { face, from, to })
        }
        _ => {
            let (rest, (mark, (), path)) = (mark(), gap, path).parse(rest)?;
            (rest, ImportKind::Data { face, mark, path })
        }
    };
    Ok((
        rest,
        vec![Import {
            span: input.span_to(rest),
            kind,
        }],
    ))
}

/// `name`, `face=name` or `*name`.
fn listed(input: Input, library: bool) -> Parsed<Import> {
    let bare = preceded(token("*"), name).map(|name| (None, name));
    let faced = (name, opt(preceded(unlisted(b'='), name)))
        .map(|(face, name)| (Some(face.clone()), name.unwrap_or(face)));
    let (rest, (face, name)) = alt((faced, bare)).parse(input)?;
    let kind = if library {
        ImportKind::Library { face, name }
    } else {
        ImportKind::Structure { face, name }
    };
    Ok((
        rest,
        Import {
            span: input.span_to(rest),
            kind,
        },
    ))
}

pub(super) fn name(input: Input) -> Parsed<String> {
    lexical::name.map(|name| name.text()).parse(input)
}

/// A path of plain knots, whose last is not empty (`+stap`).
fn path(input: Input) -> Parsed<Vec<String>> {
    let (rest, text) = token("/")(input)?
        .0
        .run(|byte| lexical::is_name_byte(byte) || b"._~/".contains(&byte));
    match text {
        [] => Ok((rest, Vec::new())),
        [.., b'/'] => rest.miss(Expected::Name),
        _ => Ok((
            rest,
            String::from_utf8_lossy(text)
                .split('/')
                .map(str::to_owned)
                .collect(),
        )),
    }
}
