//! JSON text to `$json`. Numbers keep their spelling and nesting is unlimited, which rules out serde.

use nock::Error;
use noun::{Noun, limits, treap};

use super::sample::{atom, from_little_endian, sample};

/// `+de:json`
pub(super) fn read(core: &Noun) -> Result<Noun, Error> {
    let text = atom(sample(core)?)?.to_bytes();
    let mut reader = Reader {
        rest: &text,
        open: Vec::new(),
    };
    loop {
        limits::check()?;
        match reader.step() {
            Some(Step::More) => {}
            Some(Step::Done(value)) => return Ok(Noun::cell(Noun::NULL, value)),
            None => return Ok(Noun::NULL),
        }
    }
}

/// An array or object whose end is still to come.
enum Open {
    Array(Vec<Noun>),
    Object {
        entries: Vec<(Noun, Noun)>,
        key: Noun,
    },
}

enum Step {
    More,
    Done(Noun),
}

struct Reader<'a> {
    rest: &'a [u8],
    open: Vec<Open>,
}

impl Reader<'_> {
    /// Opens a container, or reads a value and closes the containers that end after it.
    fn step(&mut self) -> Option<Step> {
        let mut value = if self.token(b"[") {
            if !self.token(b"]") {
                self.open.push(Open::Array(Vec::new()));
                return Some(Step::More);
            }
            Noun::cell("a", Noun::NULL)
        } else if self.token(b"{") {
            if !self.token(b"}") {
                let (entries, key) = (Vec::new(), self.key()?);
                self.open.push(Open::Object { entries, key });
                return Some(Step::More);
            }
            Noun::cell("o", Noun::NULL)
        } else {
            self.scalar()?
        };
        while let Some(container) = self.open.pop() {
            value = match container {
                Open::Array(mut items) => {
                    items.push(value);
                    if self.token(b",") {
                        self.open.push(Open::Array(items));
                        return Some(Step::More);
                    }
                    self.token(b"]")
                        .then(|| Noun::cell("a", Noun::list(items)))?
                }
                Open::Object { mut entries, key } => {
                    entries.push((key, value));
                    if self.token(b",") {
                        let key = self.key()?;
                        self.open.push(Open::Object { entries, key });
                        return Some(Step::More);
                    }
                    self.token(b"}")
                        .then(|| Noun::cell("o", treap::map_from(entries)))?
                }
            };
        }
        self.skip_space();
        self.rest.is_empty().then_some(Step::Done(value))
    }

    fn key(&mut self) -> Option<Noun> {
        let key = self.token(b"\"").then(|| self.string())??;
        self.token(b":").then_some(key)
    }

    fn scalar(&mut self) -> Option<Noun> {
        Some(if self.token(b"null") {
            Noun::NULL
        } else if self.token(b"true") {
            Noun::cell("b", true)
        } else if self.token(b"false") {
            Noun::cell("b", false)
        } else if self.token(b"\"") {
            Noun::cell("s", self.string()?)
        } else {
            Noun::cell("n", self.number()?)
        })
    }

    fn number(&mut self) -> Option<Noun> {
        let start = self.rest;
        self.take(b"-");
        if !self.take(b"0") {
            self.digits()?;
        }
        if self.take(b".") {
            self.digits()?;
        }
        if self.take(b"e") || self.take(b"E") {
            let _signed = self.take(b"+") || self.take(b"-");
            self.digits()?;
        }
        Some(from_little_endian(&start[..start.len() - self.rest.len()]))
    }

    fn digits(&mut self) -> Option<()> {
        (self.skip_while(u8::is_ascii_digit) > 0).then_some(())
    }

    /// Reads a string from just after its opening quote.
    fn string(&mut self) -> Option<Noun> {
        let mut text = String::new();
        loop {
            let start = self.rest;
            let plain = self.skip_while(|byte| !matches!(byte, b'"' | b'\\' | ..b' '));
            text.push_str(str::from_utf8(&start[..plain]).ok()?);
            match self.rest.split_off_first()? {
                b'"' => return Some(text.as_str().into()),
                b'\\' => text.push(self.escape()?),
                _ => return None,
            }
        }
    }

    fn escape(&mut self) -> Option<char> {
        Some(match *self.rest.split_off_first()? {
            literal @ (b'"' | b'\\' | b'/') => literal.into(),
            b'b' => '\x08',
            b'f' => '\x0c',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'u' => {
                let first = self.code_unit()?;
                let is_half = (0xd800..0xdc00).contains(&first) && self.take(b"\\u");
                let second = if is_half { self.code_unit()? } else { 0 };
                char::decode_utf16([first, second]).next()?.ok()?
            }
            _ => return None,
        })
    }

    fn code_unit(&mut self) -> Option<u16> {
        let digits = self.rest.split_off(..4)?;
        digits.iter().try_fold(0, |unit, digit| {
            Some(unit << 4 | char::from(*digit).to_digit(16)? as u16)
        })
    }

    /// Takes `text` if it comes next, after any space.
    fn token(&mut self, text: &[u8]) -> bool {
        self.skip_space();
        self.take(text)
    }

    fn take(&mut self, text: &[u8]) -> bool {
        let rest = self.rest.strip_prefix(text);
        self.rest = rest.unwrap_or(self.rest);
        rest.is_some()
    }

    fn skip_space(&mut self) {
        self.skip_while(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r'));
    }

    fn skip_while(&mut self, skipped: impl Fn(&u8) -> bool) -> usize {
        let count = self.rest.iter().take_while(|byte| skipped(byte)).count();
        self.rest = &self.rest[count..];
        count
    }
}
