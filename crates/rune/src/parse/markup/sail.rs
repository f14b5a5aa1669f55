//! Sail: elements, attributes, and text with expressions in it.

use std::rc::Rc;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use nom::multi::{many0, separated_list0, separated_list1};
use nom::sequence::{delimited, preceded, separated_pair};
use noun::{Atom, Noun};

use super::udon_blocks::udon;
use super::{Attribute, attribute, text_node};
use crate::ast::{Hoon, Manx, Rune, Tuna, Woof};
use crate::error::Expected;
use crate::parse::expression::{hoon_from, tall, wide};
use crate::parse::input::{Input, Parsed};
use crate::parse::layout::Form;
use crate::parse::lexical::{
    after_sign, closer, enclosed, gap, is_printable, maybe, name, newline, skip_spaces, space,
    token, unlisted,
};
use crate::parse::strings::{cord, escape, interpolation, tape};

/// What one `;` makes.
enum Made {
    Element(Manx),
    Nodes(Vec<Tuna>),
}

impl Made {
    fn into_nodes(self) -> Vec<Tuna> {
        match self {
            Made::Element(element) => vec![Tuna::Element(Rc::new(element))],
            Made::Nodes(nodes) => nodes,
        }
    }
}

/// What ends a run of text.
#[derive(Clone, Copy)]
pub(super) struct Flow {
    /// In wide form a double quote ends the text.
    form: Form,
    /// Inside `"""`, a line break does not.
    block: bool,
}

pub(super) const WIDE: Flow = Flow {
    form: Form::Wide,
    block: false,
};
const TALL: Flow = Flow {
    form: Form::Tall,
    block: false,
};

/// A Sail expression, from its `;`.
pub(in crate::parse) fn template(input: Input, form: Form) -> Parsed<Hoon> {
    let to_rune = |made| match made {
        Made::Element(element) => Rune::Xray(Rc::new(element)),
        Made::Nodes(nodes) => Rune::MicTis(nodes),
    };
    let top = |input| match form {
        Form::Tall => tall_top(input),
        Form::Wide => wide_top(WIDE, unlisted(b';')(input)?.0),
    };
    hoon_from(input, top.map(to_rune).parse(input))
}

/// A line of tall Sail, from its `;`, as a list of nodes.
pub(super) fn tall_nodes(input: Input) -> Parsed<Vec<Tuna>> {
    tall_top.map(Made::into_nodes).parse(input)
}

fn tall_top(input: Input) -> Parsed<Made> {
    let (start, ()) = unlisted(b';')(input)?;
    let line = |input| match skip_spaces(input) {
        rest if rest.at() > Input::at(input) => text(TALL, Form::Tall, rest),
        _ => input.miss(Expected::Nothing),
    };
    let markdown = preceded((unlisted(b'>'), gap), udon).map(|children| Manx {
        name: "div".into(),
        attributes: Vec::new(),
        children,
    });
    let mut forms = alt((
        line.map(Made::Nodes),
        alt((raw_element, tall_element, markdown)).map(Made::Element),
        alt((
            |input| quoted(TALL, input),
            preceded(unlisted(b'='), tall_children),
            separated_pair(splice, gap, tall).map(|(splice, hoon)| vec![splice(hoon)]),
            |input| Ok((input, vec![text_node(b"\n")])),
        ))
        .map(Made::Nodes),
    ));
    input.opening(|_| start.descend(|start| forms.parse(start)))
}

fn wide_top(flow: Flow, input: Input) -> Parsed<Made> {
    input.descend(|input| match input.peek() {
        Some(b'"') => quoted(flow, input).map(|(rest, nodes)| (rest, Made::Nodes(nodes))),
        Some(b'(') => {
            let nodes = separated_list0(space, |input| wide_nodes(flow, input));
            enclosed("(", nodes, ")")
                .map(|nodes| Made::Nodes(nodes.concat()))
                .parse(input)
        }
        _ => {
            let (rest, mut element) = head(input)?;
            let ending = alt((
                |input| wrapped(flow, input),
                unlisted(b';').map(|()| Vec::new()),
            ));
            let (rest, children) = maybe(ending, rest)?;
            element.children = children.unwrap_or_default();
            Ok((rest, Made::Element(element)))
        }
    })
}

fn wide_nodes(flow: Flow, input: Input) -> Parsed<Vec<Tuna>> {
    let spliced = (splice, wide).map(|(splice, hoon)| vec![splice(hoon)]);
    alt((
        (|input| wide_top(flow, input)).map(Made::into_nodes),
        spliced,
    ))
    .parse(input)
}

/// A colon and the children that touch it.
fn wrapped(flow: Flow, input: Input) -> Parsed<Vec<Tuna>> {
    let (start, ()) = unlisted(b':')(input)?;
    match start.peek() {
        Some(b'\'') => cord
            .map(|text| vec![text_node(&text.to_bytes())])
            .parse(start),
        _ => wide_top(flow, start).map(|(rest, made)| (rest, made.into_nodes())),
    }
}

/// The sign that says what an expression among nodes gives.
fn splice(input: Input) -> Parsed<fn(Hoon) -> Tuna> {
    let kind = match input.peek() {
        Some(b'-') => Tuna::Tape,
        Some(b'+') => Tuna::Manx,
        Some(b'*') => Tuna::Marl,
        Some(b'%') => Tuna::Call,
        _ => return input.miss(Expected::Nothing),
    };
    Ok((input.skip(1), kind))
}

/// A name of either case, and after `_` a second, which makes the first a namespace.
fn xml_name(input: Input) -> Parsed<Noun> {
    fn word(input: Input) -> Parsed<Atom> {
        match input.run(|byte| byte.is_ascii_alphanumeric() || byte == b'-') {
            (rest, word @ [first, ..]) if first.is_ascii_alphabetic() => {
                Ok((rest, Atom::from_bytes(word)))
            }
            _ => input.miss(Expected::Nothing),
        }
    }
    let (rest, (first, second)) = (word, opt(preceded(unlisted(b'_'), word))).parse(input)?;
    Ok((
        rest,
        second.map_or((&first).into(), |second| Noun::cell(&first, second)),
    ))
}

fn attribute_value(input: Input) -> Parsed<Vec<Woof>> {
    let (rest, hoon) = wide(input)?;
    Ok(match hoon.kind() {
        Rune::Knit(pieces) => (rest, pieces.clone()),
        _ => (rest, vec![Woof::Hoon(hoon)]),
    })
}

/// `(name "value", name "value")`, if it is there.
fn wide_attributes(input: Input) -> Parsed<Vec<Attribute>> {
    let list = separated_list0(
        (token(","), space),
        separated_pair(xml_name, space, attribute_value),
    );
    opt(after_sign(list))
        .map(Option::unwrap_or_default)
        .parse(input)
}

/// `name#id.class.class/"href"(attributes)`, as an element with no children yet.
fn head(input: Input) -> Parsed<Manx> {
    let link = alt((
        unlisted(b'/').map(|()| "href"),
        unlisted(b'@').map(|()| "src"),
    ));
    let (rest, (tag, id, classes, link, listed)) = (
        xml_name,
        opt(preceded(unlisted(b'#'), name)),
        many0(preceded(unlisted(b'.'), name).map(|class| class.to_bytes())),
        opt((link.map(Noun::from), tape)),
        wide_attributes,
    )
        .parse(input)?;
    let id = id.map(|id| attribute("id", &id.to_bytes()));
    let class = (!classes.is_empty()).then(|| attribute("class", &classes.join(&b' ')));
    let attributes = id
        .into_iter()
        .chain(class)
        .chain(link)
        .chain(listed)
        .collect();
    Ok((
        rest,
        Manx {
            name: tag,
            attributes,
            children: Vec::new(),
        },
    ))
}

fn tall_element(input: Input) -> Parsed<Manx> {
    let tall_attribute = preceded(
        (gap, unlisted(b'=')),
        separated_pair(xml_name, gap, attribute_value),
    );
    let (rest, (mut element, attributes, children)) =
        (head, many0(tall_attribute), tall_children).parse(input)?;
    element.attributes.extend(attributes);
    element.children = children;
    Ok((rest, element))
}

fn tall_children(input: Input) -> Parsed<Vec<Tuna>> {
    match input.rest() {
        [b';', ..] => Ok((input.skip(1), Vec::new())),
        [b':', b' ', ..] => text(TALL, Form::Wide, input.skip(2)),
        [b':', ..] => wrapped(WIDE, input),
        _ => delimited(gap, separated_list1(gap, alt((tall_nodes, udon))), closer)
            .map(|nodes| nodes.concat())
            .parse(input),
    }
}

/// A `script` or `style`, whose lines are taken as they are.
fn raw_element(input: Input) -> Parsed<Manx> {
    let Some(tag) = ["script", "style"].into_iter().find(|tag| input.sees(tag)) else {
        return input.miss(Expected::Nothing);
    };
    let line = |input| match token(";")(input)?.0 {
        rest if rest.sees(" ") => {
            let (rest, line) = rest.skip(1).run(is_printable);
            Ok((rest, text_node(line)))
        }
        rest => Ok((rest, text_node(b"\n"))),
    };
    (
        wide_attributes,
        delimited(gap, separated_list1(gap, line), closer),
    )
        .map(|(attributes, children)| Manx {
            name: tag.into(),
            attributes,
            children,
        })
        .parse(input.skip(tag.len()))
}

/// Text in `"` or `"""`.
fn quoted(flow: Flow, input: Input) -> Parsed<Vec<Tuna>> {
    unlisted(b'"')(input)?;
    input.opening(|input| {
        if !input.sees("\"\"\"") {
            let (rest, nodes) = text(flow, flow.form, input.skip(1))?;
            return Ok((token("\"")(rest)?.0, nodes));
        }
        let inside = |input| {
            text(
                Flow {
                    block: true,
                    ..flow
                },
                flow.form,
                input,
            )
        };
        input.indented(|input| {
            delimited(newline, inside, (newline, token("\"\"\""))).parse(input.skip(3))
        })
    })
}

/// `{tape}`, `;{tag children}`, or a sign and `{expression}`.
pub(super) fn embedded(flow: Flow, input: Input) -> Parsed<Tuna> {
    match input.rest() {
        [b'{', ..] => interpolation.map(Tuna::Tape).parse(input),
        [b';', b'{', ..] => {
            let children = many0(preceded(space, |input| {
                wide_nodes(
                    Flow {
                        form: Form::Wide,
                        ..flow
                    },
                    input,
                )
            }));
            let (rest, (mut element, children)) =
                enclosed("{", (head, children), "}")(input.skip(1))?;
            element.children = children.concat();
            Ok((rest, Tuna::Element(Rc::new(element))))
        }
        [_, b'{', ..] => (splice, interpolation)
            .map(|(splice, hoon)| splice(hoon))
            .parse(input),
        _ => input.miss(Expected::Nothing),
    }
}

/// Text with things embedded in it. If `ending` is tall, it ends in a line break and no spaces.
fn text(flow: Flow, ending: Form, mut input: Input) -> Parsed<Vec<Tuna>> {
    let (mut nodes, mut run) = (Vec::new(), Vec::new());
    loop {
        if let (rest, Some(node)) = maybe(|input| embedded(flow, input), input)? {
            nodes.extend((!run.is_empty()).then(|| text_node(&std::mem::take(&mut run))));
            nodes.push(node);
            input = rest;
        } else if let (rest, Some(byte)) = maybe(|input| text_byte(flow, input), input)? {
            run.push(byte);
            input = rest;
        } else {
            break;
        }
    }
    if ending == Form::Tall {
        while run.pop_if(|byte| *byte == b' ').is_some() {}
        run.push(b'\n');
    }
    nodes.extend((!run.is_empty()).then(|| text_node(&run)));
    Ok((input, nodes))
}

fn text_byte(flow: Flow, input: Input) -> Parsed<u8> {
    match input.peek() {
        Some(b'\\') => escape(input, b"-+*%;{\\\"", false),
        Some(b'{') => input.miss(Expected::Nothing),
        Some(b'"') if flow.form == Form::Wide => input.miss(Expected::Nothing),
        Some(byte) if is_printable(byte) => Ok((input.skip(1), byte)),
        _ if flow.block
            && let (line, ()) = newline(input)?
            && !line.sees("\"\"\"") =>
        {
            Ok((line, b'\n'))
        }
        _ => input.miss(Expected::Nothing),
    }
}
