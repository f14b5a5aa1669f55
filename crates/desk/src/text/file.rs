//! A file as text, and edits to it that leave every other byte as it was.

use std::ops::Range;

use super::encoding::{Encoding, Unwritable};

/// Bytes that no text has.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("it is not text: line {line} holds a zero byte")]
pub struct NotText {
    line: usize,
}

/// The text of a file's bytes, with `\n` line ends and no byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, NotText> {
    TextFile::from_bytes(bytes.to_vec()).map(|file| file.text)
}

/// New text for a range of [`TextFile::text`].
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

/// A decoded file that remembers its bytes, so that an edit changes nothing else.
pub struct TextFile {
    bytes: Vec<u8>,
    encoding: Encoding,
    text: String,
}

impl TextFile {
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self, NotText> {
        let encoding = Encoding::of(&bytes);
        let text: String = encoding.characters(&bytes).map(|(it, _)| it).collect();
        if let Some(at) = text.find('\0') {
            let line = 1 + text[..at].matches('\n').count();
            return Err(NotText { line });
        }
        Ok(Self {
            bytes,
            encoding,
            text,
        })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file's bytes after `edits`, which are in order and do not overlap.
    pub fn edited(&self, edits: &[Edit]) -> Result<Vec<u8>, Unwritable> {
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

#[cfg(test)]
mod tests {
    use encoding_rs::WINDOWS_1252;

    use super::super::encoding::BYTE_ORDER_MARK;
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

    fn replace(bytes: Vec<u8>, old: &str, new: &str) -> Result<Vec<u8>, Unwritable> {
        let file = TextFile::from_bytes(bytes).unwrap();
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
        assert_eq!(error.to_string(), "its encoding, windows-1252, has no λ");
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
        assert_eq!(
            error.to_string(),
            "it is not text: line 1 holds a zero byte"
        );
    }
}
