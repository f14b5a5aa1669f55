//! XML templates, as Sail and Udon parse to.

use std::rc::Rc;

use noun::Noun;
use noun::limits::with_stack;

use super::{Hoon, Shape, Span, Woof};

/// An element. A name is a `$mane`: a term, or a pair of terms.
#[derive(Clone, Debug)]
pub struct Manx {
    pub name: Noun,
    pub attributes: Vec<(Noun, Vec<Woof>)>,
    pub children: Vec<Tuna>,
}

/// A child of an element.
#[derive(Clone, Debug)]
pub enum Tuna {
    Element(Rc<Manx>),
    /// `;-`: a tape.
    Tape(Hoon),
    /// `;+`: one node.
    Manx(Hoon),
    /// `;*`: a list of nodes.
    Marl(Hoon),
    /// `;%`: a gate over the nodes that follow.
    Call(Hoon),
}

impl Drop for Manx {
    fn drop(&mut self) {
        let children = std::mem::take(&mut self.children);
        with_stack(|| drop(children));
    }
}

impl Shape for Rc<Manx> {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        self.attributes.list_spans(spans);
        with_stack(|| self.children.list_spans(spans));
    }

    fn encode(&self) -> Noun {
        let tag = Noun::cell(self.name.clone(), self.attributes.encode());
        Noun::cell(tag, with_stack(|| self.children.encode()))
    }

    fn decode(noun: &Noun) -> Option<Self> {
        let ((name, attributes), children) = with_stack(|| Shape::decode(noun))?;
        Some(Rc::new(Manx {
            name,
            attributes,
            children,
        }))
    }
}

impl Shape for Tuna {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        match self {
            Tuna::Element(element) => element.list_spans(spans),
            Tuna::Tape(hoon) | Tuna::Manx(hoon) | Tuna::Marl(hoon) | Tuna::Call(hoon) => {
                hoon.list_spans(spans)
            }
        }
    }

    fn encode(&self) -> Noun {
        match self {
            Tuna::Element(element) => element.encode(),
            Tuna::Tape(hoon) => Noun::cell("tape", hoon.encode()),
            Tuna::Manx(hoon) => Noun::cell("manx", hoon.encode()),
            Tuna::Marl(hoon) => Noun::cell("marl", hoon.encode()),
            Tuna::Call(hoon) => Noun::cell("call", hoon.encode()),
        }
    }

    fn decode(noun: &Noun) -> Option<Self> {
        let (head, rest) = noun.as_cell()?;
        let Some(tag) = head.as_atom() else {
            return Shape::decode(noun).map(Tuna::Element);
        };
        let hoon = Hoon::from_noun(rest);
        match tag.text().as_str() {
            "tape" => Some(Tuna::Tape(hoon)),
            "manx" => Some(Tuna::Manx(hoon)),
            "marl" => Some(Tuna::Marl(hoon)),
            "call" => Some(Tuna::Call(hoon)),
            _ => None,
        }
    }
}
