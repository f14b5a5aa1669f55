//! Types as the nouns that Hoon programs see, and back.

use std::rc::Rc;

use noun::limits::with_stack;
use noun::{Noun, treap};
use rune::ast::{Hoon, Shape};

use super::{Arms, Battery, Coil, Metal, Type, TypeKind, Vase};
use crate::memo;

const METALS: [(Metal, &str); 4] = [
    (Metal::Gold, "gold"),
    (Metal::Iron, "iron"),
    (Metal::Lead, "lead"),
    (Metal::Zinc, "zinc"),
];

impl Type {
    pub fn to_noun(&self) -> Noun {
        self.noun_form().clone()
    }

    pub(super) fn noun_form(&self) -> &Noun {
        self.noun_cache()
            .get_or_init(|| with_stack(|| encode(self.kind())))
    }

    /// `None` for a noun that is no `$type`. Syntax inside the type is read only when it is used.
    pub fn from_noun(noun: &Noun) -> Option<Type> {
        if let Some(known) = memo::with(|memo| memo.decoded.get(noun).cloned()) {
            return Some(known);
        }
        let ty = with_stack(|| decode(noun))?;
        memo::with(|memo| memo.decoded.insert(noun.clone(), ty.clone()));
        Some(ty)
    }

    /// The type as `!>` stores it: with no trace of the cores still being compiled (`+burp`).
    pub(crate) fn settled(&self) -> Type {
        if let Some(known) = memo::with(|memo| memo.settled.get(self).cloned()) {
            return known;
        }
        let settled = with_stack(|| match self.kind() {
            TypeKind::Noun | TypeKind::Void | TypeKind::Atom(..) => self.clone(),
            TypeKind::Cell(head, tail) => Type::cell(head.settled(), tail.settled()),
            TypeKind::Core(payload, coil) => {
                let mut coil = Coil {
                    context: coil.context.settled(),
                    ..Coil::clone(coil)
                };
                if coil.battery == Battery::Pending {
                    coil.battery = Battery::Unknown;
                }
                Type::core(payload.settled(), coil)
            }
            TypeKind::Face(face, inner) => Type::under_face(face.clone(), inner.settled()),
            TypeKind::Fork(branches) => Type::fork(branches.iter().map(Type::settled)),
            TypeKind::Hint(subject, note, inner) => {
                Type::hint(&subject.settled(), note, inner.settled())
            }
            TypeKind::Hold(subject, hoon) => Type::hold(subject.settled(), hoon.clone()),
        });
        memo::with(|memo| memo.settled.insert(self.clone(), settled.clone()));
        settled
    }
}

impl Vase {
    pub fn to_noun(&self) -> Noun {
        Noun::cell(self.ty.to_noun(), self.value.clone())
    }

    pub fn from_noun(noun: &Noun) -> Option<Vase> {
        let (ty, value) = noun.as_cell()?;
        Some(Vase {
            ty: Type::from_noun(ty)?,
            value: value.clone(),
        })
    }
}

fn encode(kind: &TypeKind) -> Noun {
    let tagged = |tag: &str, first, second| Noun::tuple([tag.into(), first, second]);
    match kind {
        TypeKind::Noun => "noun".into(),
        TypeKind::Void => "void".into(),
        TypeKind::Atom(aura, value) => tagged("atom", aura.encode(), value.encode()),
        TypeKind::Cell(head, tail) => tagged("cell", head.to_noun(), tail.to_noun()),
        TypeKind::Core(payload, coil) => tagged("core", payload.to_noun(), encode_coil(coil)),
        TypeKind::Face(face, inner) => tagged("face", face.encode(), inner.to_noun()),
        TypeKind::Fork(branches) => {
            Noun::cell("fork", treap::set_from(branches.iter().map(Type::to_noun)))
        }
        TypeKind::Hint(subject, note, inner) => tagged(
            "hint",
            Noun::cell(subject.to_noun(), note.encode()),
            inner.to_noun(),
        ),
        TypeKind::Hold(subject, hoon) => tagged("hold", subject.to_noun(), hoon.to_noun()),
    }
}

fn encode_coil(coil: &Coil) -> Noun {
    let metal = METALS
        .iter()
        .find(|(metal, _)| *metal == coil.metal)
        .map_or("gold", |(_, name)| name);
    let garb = Noun::tuple([
        coil.name.encode(),
        if coil.wet { "wet" } else { "dry" }.into(),
        metal.into(),
    ]);
    // A `$seminoun`: a mask that lists what blocks the value, then the value.
    let battery = match &coil.battery {
        Battery::Known(code) => Noun::cell(Noun::cell("full", Noun::NULL), code),
        Battery::Unknown => Noun::cell(
            Noun::cell("full", treap::set_from([Noun::NULL])),
            Noun::NULL,
        ),
        Battery::Pending => Noun::cell(
            Noun::tuple(["lazy".into(), 1u64.into(), Noun::NULL]),
            Noun::NULL,
        ),
    };
    Noun::tuple([
        garb,
        coil.context.to_noun(),
        battery,
        coil.arms.noun().clone(),
    ])
}

fn decode(noun: &Noun) -> Option<Type> {
    let Some((tag, rest)) = noun.as_cell() else {
        return [Type::noun(), Type::void()]
            .into_iter()
            .find(|ty| ty.noun_form() == noun);
    };
    let tag = tag.as_atom()?.text();
    if tag == "fork" {
        let branches = treap::nodes(rest).into_iter().map(Type::from_noun);
        return branches.collect::<Option<Vec<_>>>().map(Type::fork);
    }
    let (first, second) = rest.as_cell()?;
    Some(Type::intern(match tag.as_str() {
        "atom" => TypeKind::Atom(Shape::decode(first)?, Shape::decode(second)?),
        "cell" => TypeKind::Cell(Type::from_noun(first)?, Type::from_noun(second)?),
        "core" => TypeKind::Core(Type::from_noun(first)?, Rc::new(decode_coil(second)?)),
        "face" => TypeKind::Face(Shape::decode(first)?, Type::from_noun(second)?),
        "hint" => {
            let (subject, note) = first.as_cell()?;
            TypeKind::Hint(
                Type::from_noun(subject)?,
                Shape::decode(note)?,
                Type::from_noun(second)?,
            )
        }
        "hold" => TypeKind::Hold(Type::from_noun(first)?, Hoon::from_noun(second)),
        _ => return None,
    }))
}

fn decode_coil(noun: &Noun) -> Option<Coil> {
    let [garb, context, battery, arms] = noun.as_tuple()?;
    let [name, moisture, metal] = garb.as_tuple()?;
    let (mask, code) = battery.as_cell()?;
    let is_known = *mask == Noun::cell("full", Noun::NULL);
    Some(Coil {
        name: Shape::decode(name)?,
        wet: *moisture == "wet".into(),
        metal: METALS.iter().find(|(_, name)| *metal == (*name).into())?.0,
        context: Type::from_noun(context)?,
        arms: Arms::from_noun(arms),
        battery: if is_known {
            Battery::Known(code.clone())
        } else {
            Battery::Unknown
        },
    })
}
