//! Markup inside Hoon: Sail for XML, and Udon, its Markdown.

mod sail;
mod udon_blocks;
mod udon_text;

use std::rc::Rc;

use noun::Noun;

pub(super) use sail::template;

use super::strings::woof;
use crate::ast::{Manx, Tuna, Woof};

type Attribute = (Noun, Vec<Woof>);

fn attribute(name: &str, text: &[u8]) -> Attribute {
    (name.into(), text.iter().copied().map(woof).collect())
}

fn element(name: &str, attributes: Vec<Attribute>, children: Vec<Tuna>) -> Tuna {
    Tuna::Element(Rc::new(Manx {
        name: name.into(),
        attributes,
        children,
    }))
}

/// Text is an element with no name, whose one attribute has no name.
fn text_node(text: &[u8]) -> Tuna {
    element("", vec![attribute("", text)], Vec::new())
}
