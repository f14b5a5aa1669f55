//! `$json` to JSON text.

use nock::Error;
use noun::{Noun, limits, treap};

use super::sample::{atom, from_little_endian, parts, sample};

/// `+en:json`
pub(super) fn write(core: &Noun) -> Result<Noun, Error> {
    let mut text = Vec::new();
    write_value(sample(core)?, &mut text)?;
    Ok(from_little_endian(&text))
}

fn write_value(value: &Noun, text: &mut Vec<u8>) -> Result<(), Error> {
    // Shared subtrees let a small noun stand for any amount of text.
    limits::reserve(text.len().saturating_mul(2))?;
    if value.is_null() {
        text.extend(b"null");
        return Ok(());
    }
    let [tag, content] = parts(value)?;
    match tag.as_u64().and_then(|tag| u8::try_from(tag).ok()) {
        Some(b'b') if content.is_null() => text.extend(b"true"),
        Some(b'b') => text.extend(b"false"),
        Some(b'n') => atom(content)?.with_bytes(|number| text.extend(number)),
        Some(b's') => write_string(content, text)?,
        Some(b'a') => write_all(*b"[]", content.items(), text, write_value)?,
        Some(b'o') => write_all(*b"{}", treap::nodes(content), text, write_entry)?,
        _ => return Err(Error::crash()),
    }
    Ok(())
}

fn write_entry(entry: &Noun, text: &mut Vec<u8>) -> Result<(), Error> {
    let [key, value] = parts(entry)?;
    write_string(key, text)?;
    text.push(b':');
    write_value(value, text)
}

fn write_all<'a>(
    [open, close]: [u8; 2],
    items: impl IntoIterator<Item = &'a Noun>,
    text: &mut Vec<u8>,
    write_item: fn(&Noun, &mut Vec<u8>) -> Result<(), Error>,
) -> Result<(), Error> {
    text.push(open);
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            text.push(b',');
        }
        limits::descend(|| write_item(item, text))?;
    }
    text.push(close);
    Ok(())
}

fn write_string(cord: &Noun, text: &mut Vec<u8>) -> Result<(), Error> {
    let bytes = atom(cord)?.to_bytes();
    limits::reserve(bytes.len().saturating_mul(6))?;
    text.push(b'"');
    for byte in bytes {
        match byte {
            b'"' | b'\\' => text.extend([b'\\', byte]),
            b'\n' => text.extend(b"\\n"),
            _ if byte.is_ascii_control() => text.extend(format!("\\u{byte:04x}").bytes()),
            _ => text.push(byte),
        }
    }
    text.push(b'"');
    Ok(())
}
