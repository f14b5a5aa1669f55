//! XML templates as expressions that make a `$manx` or a `$marl`.

use noun::Noun;

use super::build::*;
use crate::ast::{Base, Hoon, Manx, Rune, Tuna};

pub(super) fn element(element: &Manx) -> Hoon {
    let attribute =
        |(name, value): &(Noun, Vec<_>)| pair(tag_name(name), Rune::Knit(value.clone()).into());
    let attributes = Rune::ColSig(element.attributes.iter().map(attribute).collect()).into();
    let children = element.children.clone();
    pair(
        pair(tag_name(&element.name), attributes),
        Rune::MicTis(children).into(),
    )
}

fn tag_name(name: &Noun) -> Hoon {
    match name.as_cell() {
        Some((space, local)) => pair(rock("tas", space.clone()), rock("tas", local.clone())),
        None => rock("tas", name.clone()),
    }
}

/// `;/`: text is an element with no name, and one attribute with none.
pub(super) fn text_node(tape: &Hoon) -> Hoon {
    let nameless = |value| Hoon::from(Rune::ColSig(vec![pair(rock("ta", Noun::NULL), value)]));
    nameless(nameless(tape.clone()))
}

/// `;=`
pub(super) fn nodes(nodes: &[Tuna]) -> Hoon {
    nodes
        .iter()
        .rfold(bust(Base::Null), |rest, node| match node {
            Tuna::Element(element) => pair(Rune::Xray(element.clone()).into(), rest),
            Tuna::Manx(node) => pair(node.clone(), rest),
            Tuna::Tape(tape) => pair(Rune::MicFas(tape.clone()).into(), rest),
            Tuna::Call(gate) => call(gate.clone(), vec![rest]),
            Tuna::Marl(list) => Rune::CenDot(pair(list.clone(), rest), weld()).into(),
        })
}

/// A wet gate that joins two lists.
fn weld() -> Hoon {
    let front = || vec![leg(12)];
    let at_end = change(front(), vec![leg(1)], axis(13));
    let further = change(
        front(),
        vec![leg(3)],
        change(vec![name("")], front(), axis(25)),
    );
    let arm = sole_arm(Rune::WutSig(front(), at_end, further).into());
    Rune::TisBar(base(Base::Cell), Rune::BarPat(None, arm).into()).into()
}
