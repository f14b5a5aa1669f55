//! Text files in whatever encoding and line ends they were saved with, read and rewritten.

use std::fs;
use std::io::{self, Read, Write};
use std::ops::Range;
use std::path::Path;

use encoding_rs::WINDOWS_1252;

const BYTE_ORDER_MARK: char = '\u{feff}';

/// The text of a file, or of standard input for `-`, with `\n` line ends and no byte-order mark.
pub(crate) fn read(path: &Path) -> Result<String, String> {
    TextFile::open(path).map(|file| file.text)
}

/// The text of these bytes, as [`read`] gives it.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, String> {
    TextFile::from_bytes(bytes.to_vec()).map(|file| file.text)
}

/// Replaces a file in one step, so that a crash leaves either the old content or the new.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Renaming onto a link would replace the link instead of its target.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_path_buf());
    let folder = path.parent().filter(|it| !it.as_os_str().is_empty());
    let mut draft = tempfile::NamedTempFile::new_in(folder.unwrap_or(Path::new(".")))?;
    if let Ok(old) = fs::metadata(&path) {
        if old.permissions().readonly() {
            return Err(io::Error::other("the file is read-only"));
        }
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|it| it.error)
}

/// New text for a range of [`TextFile::text`].
pub(crate) struct Edit {
    pub(crate) range: Range<usize>,
    pub(crate) text: String,
}

/// A decoded file that remembers its bytes, so that an edit changes nothing else.
pub(crate) struct TextFile {
    bytes: Vec<u8>,
    encoding: Encoding,
    text: String,
}

impl TextFile {
    pub(crate) fn open(path: &Path) -> Result<Self, String> {
        let (name, bytes) = if path == Path::new("-") {
            let mut bytes = Vec::new();
            let done = io::stdin().read_to_end(&mut bytes);
            ("standard input".to_string(), done.map(|_| bytes))
        } else {
            (path.display().to_string(), fs::read(path))
        };
        bytes
            .map_err(|error| error.to_string())
            .and_then(Self::from_bytes)
            .map_err(|reason| format!("cannot read {name}: {reason}"))
    }

    pub(crate) fn from_bytes(bytes: Vec<u8>) -> Result<Self, String> {
        let encoding = Encoding::of(&bytes);
        let text: String = encoding.characters(&bytes).map(|(it, _)| it).collect();
        if let Some(at) = text.find('\0') {
            let line = 1 + text[..at].matches('\n').count();
            return Err(format!("it is not text: line {line} holds a zero byte"));
        }
        Ok(Self {
            bytes,
            encoding,
            text,
        })
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    /// The file's bytes after `edits`, which are in order and do not overlap.
    pub(crate) fn edited(&self, edits: &[Edit]) -> Result<Vec<u8>, String> {
        let mut characters = self.encoding.characters(&self.bytes).peekable();
        let mut line_end = self
            .encoding
            .characters(&self.bytes)
            .find(|(it, _)| *it == '\n')
            .map(|(_, bytes)| bytes);
        let mut offset = 0;
        // The byte offset of a text offset, and the last line end before it.
        let mut seek = |goal: usize| {
            while let Some((character, bytes)) = characters.next_if(|_| offset < goal) {
                offset += character.len_utf8();
                if character == '\n' {
                    line_end = Some(bytes);
                }
            }
            let next = characters.peek();
            let at = next.map_or(self.bytes.len(), |(_, bytes)| bytes.start);
            (at, line_end.clone())
        };
        let mut result = Vec::with_capacity(self.bytes.len());
        let mut copied = 0;
        for edit in edits {
            let (start, line_end) = seek(edit.range.start);
            result.extend(&self.bytes[copied..start]);
            for character in edit.text.chars() {
                match &line_end {
                    Some(bytes) if character == '\n' => result.extend(&self.bytes[bytes.clone()]),
                    _ => self.encoding.write(character, &mut result)?,
                }
            }
            copied = seek(edit.range.end).0;
        }
        result.extend(&self.bytes[copied..]);
        Ok(result)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    /// A stray byte in it is read as Windows-1252, as when one line was pasted in from elsewhere.
    Utf8,
    /// Windows-1252, or the code page that an HTML or XML file declares.
    Legacy(&'static encoding_rs::Encoding),
    /// UTF-16 or UTF-32, by the bytes in a code unit.
    Wide { unit: usize, big_endian: bool },
}

impl Encoding {
    fn of(bytes: &[u8]) -> Self {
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
    fn characters(self, bytes: &[u8]) -> impl Iterator<Item = (char, Range<usize>)> {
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

    fn write(self, character: char, bytes: &mut Vec<u8>) -> Result<(), String> {
        let mut buffer = [0; 4];
        let text = &*character.encode_utf8(&mut buffer);
        match self {
            Self::Utf8 => bytes.extend(text.as_bytes()),
            Self::Legacy(page) => match page.encode(text) {
                (encoded, _, false) => bytes.extend(encoded.iter()),
                _ => return Err(format!("its encoding, {}, has no {character}", page.name())),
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

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "> 'café'\n'cafe'\n\n“done”\n";

    /// Every way of saving `text`.
    fn saved(text: &str) -> Vec<Vec<u8>> {
        let mut forms = Vec::new();
        for line_end in ["\n", "\r\n", "\r", "\r\r\n"] {
            let text = text.replace('\n', line_end);
            let marked = format!("{BYTE_ORDER_MARK}{text}");
            forms.push(WINDOWS_1252.encode(&text).0.into_owned());
            let wide = marked.chars().map(u32::from);
            forms.push(wide.clone().flat_map(u32::to_le_bytes).collect());
            forms.push(wide.flat_map(u32::to_be_bytes).collect());
            for text in [text, marked] {
                forms.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
                forms.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
                forms.push(text.into_bytes());
            }
        }
        forms
    }

    fn replace(bytes: Vec<u8>, old: &str, new: &str) -> Result<Vec<u8>, String> {
        let file = TextFile::from_bytes(bytes)?;
        let start = file.text().find(old).unwrap();
        file.edited(&[Edit {
            range: start..start + old.len(),
            text: new.into(),
        }])
    }

    #[test]
    fn every_form_reads_the_same() {
        for bytes in saved(TEXT) {
            assert_eq!(decode(&bytes).as_deref(), Ok(TEXT), "{bytes:?}");
        }
    }

    #[test]
    fn an_edit_keeps_the_encoding_and_the_line_ends() {
        let after = saved(&TEXT.replace("'cafe'", "'café'\nmore"));
        for (before, after) in saved(TEXT).into_iter().zip(after) {
            assert_eq!(replace(before, "'cafe'", "'café'\nmore"), Ok(after));
        }
    }

    #[test]
    fn an_edit_keeps_stray_bytes_and_mixed_line_ends() {
        let edited = replace(b"\xc3\xa9\xe9\na\r\nb\r\nc\n".to_vec(), "b", "1\n2");
        assert_eq!(edited.unwrap(), b"\xc3\xa9\xe9\na\r\n1\r\n2\r\nc\n");
    }

    #[test]
    fn an_edit_that_the_encoding_cannot_hold_is_refused() {
        let error = replace(b"\xe9 a".to_vec(), "a", "λ").unwrap_err();
        assert_eq!(error, "its encoding, windows-1252, has no λ");
    }

    #[test]
    fn a_declared_code_page_is_read_and_kept() {
        let page = |text| {
            encoding_rs::GBK
                .encode(&format!("<meta charset=\"gbk\">é {text}"))
                .0
                .into_owned()
        };
        assert_eq!(replace(page("中"), "中", "文"), Ok(page("文")));
    }

    #[test]
    fn characters_past_one_code_unit_survive() {
        let bytes = "\u{feff}'🦀'".encode_utf16().flat_map(u16::to_le_bytes);
        assert_eq!(decode(&bytes.collect::<Vec<_>>()).unwrap(), "'🦀'");
    }

    #[test]
    fn a_binary_file_is_refused() {
        let error = decode(b"\x7fELF\x02\x01\x01\0\0\0\0\0").unwrap_err();
        assert_eq!(error, "it is not text: line 1 holds a zero byte");
    }

    #[cfg(unix)]
    #[test]
    fn writing_keeps_a_link_and_the_permissions() {
        use std::os::unix::fs::{PermissionsExt, symlink};
        let folder = tempfile::tempdir().unwrap();
        let (target, link) = (folder.path().join("a"), folder.path().join("b"));
        fs::write(&target, "old").unwrap();
        fs::set_permissions(&target, fs::Permissions::from_mode(0o754)).unwrap();
        symlink(&target, &link).unwrap();
        write_atomically(&link, b"new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&target).unwrap(), b"new");
        let mode = fs::metadata(&target).unwrap().permissions().mode();
        assert_eq!(mode & 0o777, 0o754);
    }
}
