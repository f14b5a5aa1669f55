//! Atoms, text, names and wings as they are written.

use engine::literal::spell;
use noun::{Atom, Noun};
use rune::ast::{Base, Hoon, Limb, Rune, Term};

use crate::report::is_command;

pub(super) fn name(name: &Term) -> String {
    match name.is_zero() {
        true => "$".to_owned(),
        false => name.text(),
    }
}

pub(super) fn wing(wing: &[Limb]) -> String {
    let limb = |limb: &Limb| match limb {
        Limb::Name(term) => name(term),
        Limb::Skip(count, Some(term)) => "^".repeat(*count as usize) + &name(term),
        Limb::Skip(_, None) => ",".to_owned(),
        Limb::Axis(axis) => match axis.as_u64() {
            Some(1) => ".".to_owned(),
            Some(2) => "-".to_owned(),
            Some(3) => "+".to_owned(),
            _ => format!("+{}", axis.to_ubig()),
        },
    };
    match wing.is_empty() {
        true => ".".to_owned(),
        false => wing.iter().map(limb).collect::<Vec<_>>().join("."),
    }
}

pub(super) fn base(base: &Base) -> String {
    match base {
        Base::Noun => "*".to_owned(),
        Base::Cell => "^".to_owned(),
        Base::Flag => "?".to_owned(),
        Base::Null => "~".to_owned(),
        Base::Void => "!!".to_owned(),
        Base::Atom(aura) => format!("@{}", aura.text()),
    }
}

/// `%5`. An aura that has no constants, such as none at all, gives way to one with the same atom.
pub(super) fn constant(aura: &Term, value: &Atom) -> String {
    let is_word = is_term(value) && (value.bit_len() > 8 || *aura == "tas".into());
    match aura.text().as_str() {
        "tas" | "" if is_word => format!("%{}", value.text()),
        "tas" if value.is_zero() => "%$".to_owned(),
        "t" | "tas" => format!("%{}", cord(value)),
        aura_text => {
            let spelled = format!("%{}", spell(aura_text, value));
            match reads_as(&spelled, Rune::Rock(aura.clone(), value.into())) {
                true => spelled,
                false => format!("%{}", spell("ud", value)),
            }
        }
    }
}

/// `5`, or a cast where the aura has no literal of its own.
pub(super) fn atom(aura: &Term, value: &Atom) -> String {
    let aura_text = aura.text();
    let spelled = match aura_text.as_str() {
        "t" => return cord(value),
        "ud" => return spell("ud", value),
        "f" => if value.is_zero() { "&" } else { "|" }.to_owned(),
        _ => spell(&aura_text, value),
    };
    if reads_as(&spelled, Rune::Sand(aura.clone(), value.into())) {
        return spelled;
    }
    let plain = match aura_text.as_str() {
        "n" => return "~".to_owned(),
        "tas" => constant(aura, value),
        text if text.starts_with('t') => cord(value),
        _ => spell("ud", value),
    };
    format!("`@{aura_text}`{plain}")
}

/// `/a/b`, if the items are what that would give.
pub(super) fn path(items: &[Hoon]) -> Option<String> {
    let segment = |item: &Hoon| match item.kind() {
        Rune::Sand(_, value) => Some(format!("/{}", value.as_atom()?.text())),
        _ => None,
    };
    let path: String = items.iter().map(segment).collect::<Option<_>>()?;
    reads_as(&path, Rune::ColSig(items.to_vec())).then_some(path)
}

/// The `$chum` that names a jet.
pub(super) fn jet_name(chum: &Noun) -> String {
    let word = |axis| chum.at(axis).and_then(Noun::as_atom);
    let text = |axis| word(axis).map(Atom::text).unwrap_or_default();
    let number = |axis| word(axis).map(Atom::to_ubig).unwrap_or_default();
    match (word(1), word(3)) {
        (Some(name), _) => format!("%{}", name.text()),
        (_, Some(_)) => format!("%{}.{}", text(2), number(3)),
        _ => format!("%{}:{}.{}", text(2), text(6), number(7)),
    }
}

fn cord(value: &Atom) -> String {
    format!("'{}'", escaped(&value.to_bytes(), "'"))
}

/// Bytes as they stand between quotes, where `special` and the backslash need a backslash.
pub(super) fn escaped(bytes: &[u8], special: &str) -> String {
    let hex = |bytes: &[u8]| {
        bytes
            .iter()
            .map(|it| format!("\\{it:02x}"))
            .collect::<String>()
    };
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                _ if c == '\n' || is_command(c) => text += &hex(c.to_string().as_bytes()),
                _ if c == '\\' || special.contains(c) => text.extend(['\\', c]),
                _ => text.push(c),
            }
        }
        text += &hex(chunk.invalid());
    }
    text
}

fn is_term(value: &Atom) -> bool {
    value.with_bytes(|bytes| {
        bytes.first().is_some_and(u8::is_ascii_lowercase)
            && bytes.iter().copied().all(engine::lexer::is_name_byte)
    })
}

fn reads_as(text: &str, rune: Rune) -> bool {
    rune::parse(text, &rune::Options::default()).is_ok_and(|read| read == rune.into())
}
