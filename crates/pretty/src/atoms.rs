//! Atoms and tapes as Dojo shows them, which for text differs from `+scot`.

use noun::{Atom, aura};

use crate::Error;
use crate::tank::Style;

/// The text of an atom of this aura.
pub(crate) fn atom_text(aura: &[u8], value: &Atom) -> Result<(Vec<u8>, Style), Error> {
    let mut text = Vec::new();
    let name = without_size(aura)?;
    match name {
        b"" => aura::write_atom(b"ud", value, &mut text)?,
        b"t" => text = value.with_bytes(|bytes| quoted(bytes, b"'")),
        b"tas" if value.is_zero() => text.extend(b"%$"),
        b"tas" => text = value.with_bytes(|bytes| [b"%", bytes].concat()),
        _ => aura::write_atom(aura, value, &mut text)?,
    }
    let style = match name {
        b"tas" | [b'n' | b'f', ..] => Style::Constant,
        [b't' | b'c', ..] => Style::Text,
        [b'p' | b'q', ..] => Style::Ship,
        [b'd', ..] => Style::Time,
        _ => Style::Number,
    };
    Ok((text, style))
}

/// The text of the only atom of a constant type.
pub(crate) fn constant_text(aura: &[u8], value: &Atom) -> Result<Vec<u8>, Error> {
    let name = without_size(aura)?;
    let (mut text, _) = atom_text(name, value)?;
    if !matches!(name, b"n" | b"tas") {
        text.insert(0, b'%');
    }
    Ok(text)
}

/// An aura without the capital that gives its width.
fn without_size(aura: &[u8]) -> Result<&[u8], Error> {
    let (name, size) = aura.split_at(aura.iter().take_while(|b| b.is_ascii_lowercase()).count());
    if size.iter().all(u8::is_ascii_uppercase) {
        Ok(name)
    } else {
        Err(Error::Mismatch)
    }
}

/// Text between quotes. `special` is the quote, then any other byte that needs a backslash.
pub(crate) fn quoted(bytes: &[u8], special: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(bytes.len() + 2);
    text.push(special[0]);
    for &byte in bytes {
        match byte {
            _ if byte == b'\\' || special.contains(&byte) => text.extend([b'\\', byte]),
            0..b' ' => text.extend(format!("\\{byte:02x}").bytes()),
            _ => text.push(byte),
        }
    }
    text.push(special[0]);
    text
}
