//! The ways Dojo shows a result: its value, and with `?` to `?????` its type or its syntax.

use builder::{Type, TypeKind, Vase};
use engine::vase::library_type;
use engine::{Cage, Failure, library, literal};
use noun::limits;
use noun::{Atom, Noun, treap};
use pretty::Tank;
use rune::ast::{Hoon, Note, Rune, Shape, Tool};

use crate::input::grammar::{Address, Source, View};

/// The structure by which `??` prints a type's noun.
const RAW_TYPE: &str = "=<  *raw  |%
+$  raw
  $~  %void
  $?  $%([%atom @tas (unit @)] [%cell raw raw] [%face $@(@tas ^) raw] [%fork (set raw)])
      wain
      ?(%noun %void)
  ==
--";

/// A result as `view` shows it, in the order in which the tanks print.
pub(crate) fn show(
    Cage {
        mark,
        vase: Vase { ty, value },
    }: &Cage,
    view: View,
) -> Result<Vec<Tank>, Failure> {
    let type_note = match view {
        View::Type | View::BareType => Some(pretty::type_tank(ty)?),
        View::RawType => Some(pretty::value(
            &builder::infer(
                &library().ty,
                &rune::parse(RAW_TYPE, &rune::Options::default())?,
            )?,
            &raw_type(ty, &mut Vec::new())?,
        )?),
        View::Value | View::Syntax | View::BareValue => None,
    };
    let mut tanks = Vec::new();
    if let Some(note) = type_note {
        if *mark != Atom::from("noun") {
            tanks.push(Tank::rose("", "    ", "", vec![term(&mark.text())]));
        }
        tanks.push(Tank::rose("", "  ", "", vec![note]));
    }
    if *mark == Atom::from("tang") {
        for tank in value.items().collect::<Vec<_>>().into_iter().rev() {
            tanks.push(Tank::from_noun(tank)?);
        }
    } else if matches!(view, View::BareValue | View::BareType) {
        tanks.push(tuple(bare_items(ty, value)?));
    } else {
        tanks.push(pretty::value(ty, value)?);
    }
    Ok(tanks)
}

/// The first few screens of a value.
pub(crate) fn start_of(Cage { vase, .. }: &Cage) -> Result<Tank, Failure> {
    const PARTS: usize = 100;
    Ok(pretty::preview(&vase.ty, &vase.value, PARTS)?)
}

/// A source as it was parsed, for `???`.
pub(crate) fn syntax(source: &Source) -> Result<Tank, Failure> {
    let each = |sources: &[Source]| sources.iter().map(syntax).collect::<Result<Vec<_>, _>>();
    let tagged = |tag: &str, rest: Vec<Tank>| tuple([vec![term(tag)], rest].concat());
    let desk = |address: &Address| term(address.desk.as_deref().unwrap_or("base"));
    Ok(match source {
        Source::Hoon(hoon) => match hoon.kind() {
            Rune::ColTar(items) => pairs(items.iter().map(tree).collect::<Result<_, _>>()?),
            _ => tree(hoon)?,
        },
        Source::Tuple(items) => pairs(each(items)?),
        Source::Apply(gate, sample) => tagged("do", vec![tree(gate)?, syntax(sample)?]),
        Source::Convert(mark, source) => tagged("as", vec![term(mark), syntax(source)?]),
        Source::Example(mark) => tagged("sa", vec![term(mark)]),
        Source::Url(url) => tagged("ur", vec![Tank::leaf(format!("'{url}'"))]),
        Source::Thread(address, arguments) => tagged(
            "te",
            vec![
                tuple(vec![desk(address), term(&address.path.join("-"))]),
                list(each(arguments)?),
            ],
        ),
        Source::Generator(generator) => {
            let keyword = |(name, value): &(String, Option<Source>)| {
                let value = value.iter().map(syntax).collect::<Result<Vec<_>, _>>()?;
                let unit = tuple([vec![Tank::leaf("~")], value].concat());
                Ok(tuple(vec![face("p", term(name)), face("q", unit)]))
            };
            let named = generator
                .named
                .iter()
                .map(keyword)
                .collect::<Result<_, Failure>>()?;
            let path = Tank::leaf(format!("/{}", generator.address.path.join("/")));
            let place = tuple(vec![desk(&generator.address), path]);
            tagged(
                "ge",
                vec![
                    place,
                    list(each(&generator.positional)?),
                    Tank::rose(" ", "{", "}", named),
                ],
            )
        }
        Source::Imports(_) => Tank::leaf("~"),
    })
}

fn tree(hoon: &Hoon) -> Result<Tank, Failure> {
    Ok(pretty::value(&library_type("hoon")?, hoon.noun())?)
}

fn term(name: &str) -> Tank {
    Tank::leaf(format!("%{name}"))
}

fn face(name: &str, value: Tank) -> Tank {
    Tank::rose("", &format!("{name}="), "", vec![value])
}

fn tuple(mut items: Vec<Tank>) -> Tank {
    if items.len() == 1 {
        items.remove(0)
    } else {
        Tank::rose(" ", "[", "]", items)
    }
}

fn pairs(items: Vec<Tank>) -> Tank {
    items
        .into_iter()
        .rev()
        .reduce(|tail, head| tuple(vec![head, tail]))
        .unwrap_or_else(|| Tank::leaf("~"))
}

fn list(items: Vec<Tank>) -> Tank {
    if items.is_empty() {
        Tank::leaf("~")
    } else {
        Tank::rose(" ", "~[", "]", items)
    }
}

/// A type's noun with its holds expanded, and a label in place of each core, named type and loop.
fn raw_type(ty: &Type, open_holds: &mut Vec<Type>) -> Result<Noun, Failure> {
    let label = |text: &str| Noun::list([text.into()]);
    limits::descend(|| {
        Ok(match ty.kind() {
            TypeKind::Cell(head, tail) => Noun::tuple([
                "cell".into(),
                raw_type(head, open_holds)?,
                raw_type(tail, open_holds)?,
            ]),
            TypeKind::Face(tool, inner) => {
                Noun::tuple(["face".into(), tool.encode(), raw_type(inner, open_holds)?])
            }
            TypeKind::Fork(options) => {
                let options: Result<Vec<_>, _> = options
                    .iter()
                    .map(|option| raw_type(option, open_holds))
                    .collect();
                Noun::cell("fork", treap::set_from(options?))
            }
            TypeKind::Core(..) => label("core"),
            TypeKind::Hint(_, Note::Know(name), _) => label(&format!(
                "#{}",
                name.as_atom().map(Atom::text).unwrap_or_default()
            )),
            TypeKind::Hint(_, Note::Help(help), _) => Noun::list(help.at(6).cloned()),
            TypeKind::Hold(..) if open_holds.contains(ty) => label("loop"),
            TypeKind::Hint(..) | TypeKind::Hold(..) => {
                open_holds.push(ty.clone());
                let raw = raw_type(&ty.expand()?, open_holds);
                open_holds.pop();
                raw?
            }
            _ => ty.to_noun(),
        })
    })
}

/// The items of a value as `????` prints it: without faces, and with atoms as `+scot` writes them.
fn bare_items(ty: &Type, value: &Noun) -> Result<Vec<Tank>, Failure> {
    let is_list_head = |head: &Type| matches!(head.kind(), TypeKind::Face(Tool::Name(name), _) if *name == Atom::from("i"));
    limits::descend(|| match (ty.kind(), value.as_cell(), value.as_atom()) {
        (TypeKind::Face(..), ..) => bare_items(&ty.expand()?, value),
        (TypeKind::Cell(head_type, tail_type), Some((head, tail)), _)
            if !is_list_head(head_type) =>
        {
            let mut items = bare_items(tail_type, tail)?;
            items.insert(0, tuple(bare_items(head_type, head)?));
            Ok(items)
        }
        (TypeKind::Atom(aura, None), _, Some(atom)) => {
            let aura = if aura.is_zero() {
                "ud".to_owned()
            } else {
                aura.text()
            };
            Ok(vec![Tank::leaf(literal::spell(&aura, atom))])
        }
        _ => Ok(vec![pretty::value(ty, value)?]),
    })
}
