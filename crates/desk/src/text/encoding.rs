//! Telling a file's encoding from its bytes, and reading and writing its characters.

use std::ops::Range;

use encoding_rs::WINDOWS_1252;

pub(super) const BYTE_ORDER_MARK: char = '\u{feff}';

/// A character that a file's encoding cannot hold.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("its encoding, {encoding}, has no {character}")]
pub struct Unwritable {
    encoding: &'static str,
    character: char,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Encoding {
    /// A stray byte in it is read as Windows-1252, as when one line was pasted in from elsewhere.
    Utf8,
    /// Windows-1252, or the code page that an HTML or XML file declares.
    Legacy(&'static encoding_rs::Encoding),
    /// UTF-16 or UTF-32, by the bytes in a code unit.
    Wide { unit: usize, big_endian: bool },
}

impl Encoding {
    pub(super) fn of(bytes: &[u8]) -> Self {
        let wide = |unit, big_endian| Self::Wide { unit, big_endian };
        // Without a mark, wide text shows by the zeros in its ASCII characters.
        let zeros_at = |parity| {
            let places = bytes.iter().skip(parity).step_by(2);
            places.filter(|byte| **byte == 0).count()
        };
        let (even, odd) = (zeros_at(0), zeros_at(1));
        let mostly = |zeros, others| zeros > bytes.len() / 4 && others <= zeros / 8;
        match bytes {
            [0xff, 0xfe, 0, 0, ..] => wide(4, false),
            [0, 0, 0xfe, 0xff, ..] => wide(4, true),
            [0xff, 0xfe, ..] => wide(2, false),
            [0xfe, 0xff, ..] => wide(2, true),
            _ if mostly(odd, even) => wide(2, false),
            _ if mostly(even, odd) => wide(2, true),
            _ if str::from_utf8(bytes).is_ok() => Self::Utf8,
            _ if let Some(declared) = declared_code_page(bytes) => Self::Legacy(declared),
            _ if bytes.utf8_chunks().all(|it| it.valid().is_ascii()) => Self::Legacy(WINDOWS_1252),
            _ => Self::Utf8,
        }
    }

    /// Each character with its bytes. Any line end is one `\n`; byte-order marks, which joined
    /// files have at the start of later lines too, and DOS's end-of-file mark are passed over.
    pub(super) fn characters(self, bytes: &[u8]) -> impl Iterator<Item = (char, Range<usize>)> {
        let mut at = 0;
        let mut starts_line = true;
        std::iter::from_fn(move || {
            loop {
                let start = at;
                let (character, length) = self.first(&bytes[at..])?;
                at += length;
                let character = match character {
                    BYTE_ORDER_MARK if starts_line => continue,
                    '\u{1a}' if at == bytes.len() => continue,
                    '\r' => {
                        at += self.rest_of_line_end(&bytes[at..]);
                        '\n'
                    }
                    other => other,
                };
                starts_line = character == '\n';
                return Some((character, start..at));
            }
        })
    }

    /// The length of what belongs to a `\r` just read: `\n`, or the `\r\n` of a file converted twice.
    fn rest_of_line_end(self, bytes: &[u8]) -> usize {
        match self.first(bytes) {
            Some(('\n', length)) => length,
            Some(('\r', length)) if matches!(self.first(&bytes[length..]), Some(('\n', _))) => {
                2 * length
            }
            _ => 0,
        }
    }

    /// The character at the start of `bytes`, and its length.
    fn first(self, bytes: &[u8]) -> Option<(char, usize)> {
        let head = &bytes[..bytes.len().min(4)];
        let byte = *head.first()?;
        let Self::Wide { unit, big_endian } = self else {
            if byte.is_ascii() {
                return Some((char::from(byte), 1));
            }
            if let Self::Legacy(page) = self {
                let whole = (1..=head.len()).find_map(|length| {
                    let text =
                        page.decode_without_bom_handling_and_without_replacement(&head[..length])?;
                    Some((text.chars().next()?, length))
                });
                return Some(whole.unwrap_or((char::REPLACEMENT_CHARACTER, 1)));
            }
            if let Some(character) = head.utf8_chunks().next()?.valid().chars().next() {
                return Some((character, character.len_utf8()));
            }
            let (text, _) = WINDOWS_1252.decode_without_bom_handling(&head[..1]);
            return Some((text.chars().next()?, 1));
        };
        let mut units = head.chunks_exact(unit).map(|bytes| {
            let shift = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
            match big_endian {
                true => bytes.iter().fold(0, shift),
                false => bytes.iter().rfold(0, shift),
            }
        });
        let decoded = match unit {
            2 => char::decode_utf16(units.map(|it| it as u16))
                .next()
                .and_then(Result::ok)
                .map(|it| (it, 2 * it.len_utf16())),
            _ => units.next().and_then(char::from_u32).map(|it| (it, 4)),
        };
        Some(decoded.unwrap_or((char::REPLACEMENT_CHARACTER, unit.min(head.len()))))
    }

    pub(super) fn write(self, character: char, bytes: &mut Vec<u8>) -> Result<(), Unwritable> {
        let mut buffer = [0; 4];
        let text = &*character.encode_utf8(&mut buffer);
        match self {
            Self::Utf8 => bytes.extend(text.as_bytes()),
            Self::Legacy(page) => match page.encode(text) {
                (encoded, _, false) => bytes.extend(encoded.iter()),
                _ => {
                    return Err(Unwritable {
                        encoding: page.name(),
                        character,
                    });
                }
            },
            Self::Wide { unit, big_endian } => {
                let units: Vec<u32> = match unit {
                    2 => text.encode_utf16().map(u32::from).collect(),
                    _ => vec![character.into()],
                };
                for value in units {
                    match big_endian {
                        true => bytes.extend(&value.to_be_bytes()[4 - unit..]),
                        false => bytes.extend(&value.to_le_bytes()[..unit]),
                    }
                }
            }
        }
        Ok(())
    }
}

/// The code page that a `<meta>` tag or an XML declaration names at the start of a file.
fn declared_code_page(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(1024)]);
    let declaration = r#"(?i)<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)"#;
    let label = regex_lite::Regex::new(declaration).ok()?.captures(&head)?;
    let page = encoding_rs::Encoding::for_label(label[1].as_bytes())?;
    (page.is_ascii_compatible() && page != encoding_rs::UTF_8).then_some(page)
}
