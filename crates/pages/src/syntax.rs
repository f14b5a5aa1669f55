//! What an input says once it is parsed: the names that it uses, and the runes that bear on a verdict.

use engine::lexer::{self, Class};
use noun::{Atom, Noun};
use rune::ast::{Hoon, Limb, Rune, SpecKind};
use session::input;

use crate::pattern::pattern;

/// The hints that make a ship's runtime print a report of its own.
const REPORTS: [&str; 4] = ["xray", "meme", "hela", "nara"];

/// The gates that read a core as a plain noun.
const NOUN_READERS: [&str; 6] = ["mug", "jam", "sham", "head", "noun", "sloe"];

/// The arms that give formulas.
const COMPILERS: [&str; 5] = ["mint", "ride", "make", "mull", "head"];

#[derive(Default)]
pub(crate) struct Syntax {
    /// The name that it binds or unbinds.
    pub(crate) binds: Option<String>,
    /// The names that it does not declare itself.
    pub(crate) names: Vec<Name>,
    /// It changes a ship: a `|command`, a poke, a thread, a write or `=dir`.
    pub(crate) is_command: bool,
    /// It is a command, or it runs a generator or reads the namespace.
    pub(crate) asks_ship: bool,
    /// It may reach `our`, `now` or `eny` without their names.
    pub(crate) reaches_event: bool,
    pub(crate) asks_for_report: bool,
    /// It has a way to come by a formula: `!=`, the compiler, or the inside of a core.
    pub(crate) may_give_formula: bool,
    /// The values that it takes apart.
    pub(crate) reaches: Vec<Reach>,
}

pub(crate) struct Name {
    pub(crate) text: String,
    /// The name in which it is sought: `b` in `a:b` and in `a.b`.
    pub(crate) holder: Option<String>,
    /// Another name is sought in this one.
    pub(crate) is_holder: bool,
}

/// A part of a named value, as in `+2:add`.
pub(crate) struct Reach {
    /// As Hoon writes it, outermost last.
    pub(crate) wing: Vec<String>,
    /// The way from there: false for a head, and true for a tail.
    pub(crate) steps: Vec<bool>,
    pub(crate) through: Through,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Through {
    Value,
    /// `!>`: the steps are into the vase.
    Vase,
    /// `!>` of what the value gives when it is called or bunted.
    Product,
    /// The part is read as a plain noun.
    Noun,
}

impl Syntax {
    pub(crate) fn of(input: &str) -> Self {
        let value = pattern!(r"\A\s*(=[a-z][a-z0-9-]*(\s+|\z)|\?+ +)").replace(input, "");
        let mut syntax = Self {
            binds: bound_name(input).map(String::from),
            names: names(&value),
            ..Self::default()
        };
        let options = rune::Options {
            path: ["~zod", "base", "0"].map(Atom::from).to_vec(),
            ..rune::Options::default()
        };
        match rune::parse(value.as_bytes(), &options) {
            Ok(hoon) => syntax.read_tree(&hoon),
            // What is not Hoon is Dojo's own.
            Err(_) => {
                let calls = pattern!(r"(\A|[\s\[])[+-][a-z]|\.\^[( ]").is_match(&value);
                syntax.is_command = pattern!(r"\A([|:@.-][a-z~]|\*[%/=a-z])").is_match(&value);
                syntax.asks_ship = calls || syntax.is_command;
            }
        }
        // `=dir` binds nothing, but moves about in the ship's files.
        if syntax.binds.take_if(|name| name == "dir").is_some() {
            (syntax.is_command, syntax.asks_ship) = (true, true);
        }
        let is_beam = pattern!(r"(\A|[\s(\[])(%+(/|[\s)\]]|\z)|/=)").is_match(&value);
        syntax.reaches_event |= is_beam || syntax.asks_ship;
        syntax.may_give_formula |= COMPILERS.iter().any(|it| syntax.uses(it));
        syntax
    }

    pub(crate) fn uses(&self, name: &str) -> bool {
        self.names.iter().any(|it| it.text == name)
    }

    fn read_tree(&mut self, tree: &Hoon) {
        // Of a name alone, only `..name` shows anything that its value does not.
        self.reaches
            .extend(reach(tree).filter(|it| it.wing[0].starts_with("..")));
        let (mut has_axis, mut has_core) = (false, false);
        let mut waiting: Vec<&Noun> = vec![tree.noun()];
        while let Some(noun) = waiting.pop() {
            let Some((head, tail)) = noun.as_cell() else {
                continue;
            };
            waiting.extend([head, tail]);
            let tag = head.as_atom().filter(|it| it.as_u64().is_some());
            let Some(tag) = tag.map(Atom::text).filter(|it| it.len() == 4) else {
                continue;
            };
            has_core |= tag.starts_with("br");
            let hoon = Hoon::from_noun(noun);
            let as_noun = |hoon| {
                reach(hoon).map(|it| Reach {
                    through: Through::Noun,
                    ..it
                })
            };
            match hoon.kind() {
                Rune::DotKet(..) => self.asks_ship = true,
                Rune::ZapTis(_) => self.may_give_formula = true,
                Rune::SigGar(hint, _) | Rune::SigGal(hint, _) => {
                    self.asks_for_report |= REPORTS.contains(&hint.tag.text().as_str());
                }
                Rune::Wing(wing) | Rune::CenTis(wing, _) => {
                    has_axis |= wing.iter().any(|limb| matches!(limb, Limb::Axis(_)));
                    self.reaches_event |= matches!(wing.last(), Some(Limb::Axis(_)));
                }
                Rune::CenCol(gate, arguments) if is_noun_reader(gate) => {
                    self.reaches.extend(arguments.first().and_then(as_noun));
                }
                Rune::KetHep(spec, value) | Rune::MicMic(spec, value)
                    if spec.noun() == &Noun::cell("base", "noun") =>
                {
                    self.reaches.extend(as_noun(value));
                }
                _ => {}
            }
            self.reaches
                .extend(reach(&hoon).filter(|it| !it.steps.is_empty()));
        }
        self.may_give_formula |= has_axis && has_core;
    }
}

fn is_noun_reader(gate: &Hoon) -> bool {
    reach(gate).is_some_and(|it| NOUN_READERS.contains(&it.wing.join(":").as_str()))
}

/// The expression as a part of a named value, if it is nothing more.
fn reach(hoon: &Hoon) -> Option<Reach> {
    let mut through = Through::Value;
    let (mut limbs, mut hoon) = (Vec::new(), hoon);
    loop {
        hoon = match hoon.kind() {
            Rune::TisGal(inner, outer) | Rune::TisGar(outer, inner) => {
                limbs.extend(wing_of(inner)?);
                outer
            }
            Rune::ZapGar(value) if through == Through::Value => {
                through = Through::Vase;
                value
            }
            Rune::CenCol(gate, _) if through != Through::Value => {
                through = Through::Product;
                gate
            }
            Rune::KetTar(spec) if through != Through::Value => {
                let SpecKind::Like(wing, _) = spec.kind() else {
                    return None;
                };
                through = Through::Product;
                break limbs.extend(wing.clone());
            }
            _ => break limbs.extend(wing_of(hoon)?),
        };
    }
    let named = limbs.iter().position(|limb| limb.name().is_some())?;
    let name = |limb: &Limb| limb.name().map(Atom::text);
    let mut wing = limbs[named..]
        .iter()
        .map(name)
        .collect::<Option<Vec<_>>>()?;
    let mut steps = Vec::new();
    for limb in limbs[..named].iter().rev() {
        let Limb::Axis(axis) = limb else { return None };
        match axis.as_u64().filter(|axis| *axis > 0)? {
            1 if steps.is_empty() && !wing[0].starts_with('.') => wing[0].insert_str(0, ".."),
            axis => steps.extend((0..axis.ilog2()).rev().map(|bit| axis >> bit & 1 == 1)),
        }
    }
    Some(Reach {
        wing,
        steps,
        through,
    })
}

fn wing_of(hoon: &Hoon) -> Option<Vec<Limb>> {
    match hoon.kind() {
        Rune::Wing(wing) => Some(wing.clone()),
        Rune::CenTis(wing, changes) if changes.is_empty() => Some(wing.clone()),
        _ => None,
    }
}

/// The name that an input binds, by `=name` or by an import.
fn bound_name(input: &str) -> Option<&str> {
    let mut words = input.split_whitespace();
    match words.next()? {
        "/+" => Some("lib"),
        "/-" => Some("sur"),
        "/=" | "/%" | "/*" => words.next(),
        _ => input::bound_name(input),
    }
}

/// Read from tokens, since Dojo's own forms have names too, and so has what does not parse.
fn names(text: &str) -> Vec<Name> {
    let (mut names, mut declared) = (Vec::new(), Vec::new());
    for token in lexer::tokens(text) {
        let (before, after) = (
            &text[..token.start],
            &text[token.start + token.text.len()..],
        );
        if token.class == Class::Text && token.text.starts_with('"') {
            let inserts = pattern!(r"\{([^{}\x22]*)\}").captures_iter(token.text);
            names.extend(inserts.flat_map(|it| self::names(&it[1])));
        } else if token.class == Class::Name {
            let rune = before.trim_end_matches([' ', '(']);
            let declares = ["=/", "=*", "=^", "=;", "++", "+$"]
                .iter()
                .any(|it| rune.ends_with(it));
            if declares || after.starts_with('=') {
                declared.push(token.text);
            }
            let holder = pattern!(r"\A[:.]([a-z][a-z0-9-]*)").captures(after);
            let door = pattern!(r"~\([a-z][a-z0-9-]* \z");
            let near = &before[before.ceil_char_boundary(before.len().saturating_sub(40))..];
            names.push(Name {
                text: token.text.to_string(),
                holder: holder.map(|it| it[1].to_string()),
                is_holder: before.ends_with([':', '.']) || door.is_match(near),
            });
        }
    }
    names.retain(|name| !declared.contains(&name.text.as_str()));
    names
}
