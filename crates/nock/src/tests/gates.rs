//! Gates with a jet for each kind of shortcut. Their Hoon only crashes.

use noun::{Noun, UBig};

use crate::jets::{self, Jet, Outcome, Refusal, Shortcut};

const TWO: &[u64] = &[12, 13];

const fn jet(arguments: &'static [u64], shortcut: Shortcut, run: fn(&[&Noun]) -> Outcome) -> Jet {
    Jet {
        arguments,
        run,
        shortcut,
    }
}

fn on_atoms<T: Into<Noun>>(pair: &[&Noun], apply: fn(UBig, UBig) -> Option<T>) -> Outcome {
    let atoms = pair[0].as_atom().zip(pair[1].as_atom());
    let product = atoms.and_then(|(a, b)| apply(a.to_ubig(), b.to_ubig()));
    product.map(T::into).ok_or(Refusal::Declined)
}

/// Sets a cell's head.
fn set_head(cell: &mut Noun, head: &[&Noun]) -> bool {
    cell.as_cell_mut()
        .map(|(old, _)| *old = head[0].clone())
        .is_some()
}

#[rustfmt::skip]
const JETS: &[(&str, Jet)] = &[
    ("add", jet(TWO, Shortcut::Add, |x| on_atoms(x, |a, b| Some(a + b)))),
    ("sub", jet(TWO, Shortcut::Subtract, |x| on_atoms(x, |a, b| (a >= b).then(|| a - b)))),
    ("dec", jet(&[6], Shortcut::Decrement, |x| on_atoms(&[x[0], &n![1]], |a, b| (a >= b).then(|| a - b)))),
    ("mul", jet(TWO, jets::MULTIPLY, |x| on_atoms(x, |a, b| (a.bit_len() + b.bit_len() < 500).then(|| a * b)))),
    ("div", jet(TWO, jets::DIVIDE, |x| on_atoms(x, |a, b| (b.bit_len() > 0).then(|| a / b)))),
    ("mod", jet(TWO, jets::REMAINDER, |x| on_atoms(x, |a, b| (b.bit_len() > 0).then(|| a % b)))),
    ("mix", jet(TWO, Shortcut::Words(|a, b| Some(a ^ b)), |x| on_atoms(x, |a, b| Some(a ^ b)))),
    ("rsh", jet(TWO, Shortcut::None, |x| on_atoms(x, |a, b| usize::try_from(a).ok().map(|a| b >> a)))),
    ("lth", jet(TWO, Shortcut::Compare([true, false, false]), |x| on_atoms(x, |a, b| Some(a < b)))),
    ("lte", jet(TWO, Shortcut::Compare([true, true, false]), |x| on_atoms(x, |a, b| Some(a <= b)))),
    ("gth", jet(TWO, Shortcut::Compare([false, false, true]), |x| on_atoms(x, |a, b| Some(a > b)))),
    ("gte", jet(TWO, Shortcut::Compare([false, true, true]), |x| on_atoms(x, |a, b| Some(a >= b)))),
    ("neq", jet(TWO, Shortcut::Compare([true, false, true]), |x| on_atoms(x, |a, b| Some(a != b)))),
    ("put", jet(TWO, Shortcut::Update(set_head), |x| Ok(n![x[1], x[0].tail().ok_or(Refusal::Declined)?]))),
];

pub(super) fn gate(name: &str) -> Noun {
    n![n![11, name, 0, 0], n![0, 0], 1, 2]
}

pub(super) fn register() {
    assert!(
        JETS.iter()
            .all(|(name, jet)| jets::register(&gate(name), *jet))
    );
    jets::add_curry(&gate("rsh"), |x| {
        let bits = x[0].as_u64()?.try_into().ok()?;
        Some((|word, bits| word.checked_shr(bits as u32), bits))
    });
}

/// What the jet of this static hint gives, if `core` is its gate.
pub(super) fn product(hint: &Noun, core: &Noun) -> Option<Noun> {
    let (name, jet) = JETS.iter().find(|(name, _)| *hint == n![*name])?;
    [2, 7]
        .iter()
        .all(|&axis| core.at(axis) == gate(name).at(axis))
        .then_some(())?;
    let arguments: Option<Vec<_>> = jet.arguments.iter().map(|&axis| core.at(axis)).collect();
    (jet.run)(&arguments?).ok()
}
