//! Coins: which aura's reader or writer applies, blobs, several coins in one, and the noun form.

use super::address::{IPV4, IPV6};
use super::float::{self, Format};
use super::scanner::Scanner;
use super::{Coin, Fault, Form, date, digits, integer, ship, text};
use crate::limits;
use crate::{Atom, Noun};

impl Coin {
    /// The `$coin` noun.
    pub fn to_noun(&self) -> Noun {
        match self {
            Coin::Dime(aura, value) => {
                Noun::cell(Noun::NULL, Noun::cell(aura.clone(), value.clone()))
            }
            Coin::Blob(noun) => Noun::cell("blob", noun.clone()),
            Coin::Many(coins) => Noun::cell("many", Noun::list(coins.iter().map(Coin::to_noun))),
        }
    }

    /// Decodes a `$coin` noun.
    pub fn from_noun(noun: &Noun) -> Result<Coin, Fault> {
        // Each level of nesting doubles the escapes, so deeper coins have no text that fits in memory.
        const DEEPEST: usize = 64;
        Coin::decode(noun, DEEPEST)
    }

    fn decode(noun: &Noun, depth_left: usize) -> Result<Coin, Fault> {
        const MALFORMED: Fault = Fault::Invalid("the noun is not a coin");
        limits::check()?;
        let (tag, body) = noun.as_cell().ok_or(MALFORMED)?;
        if tag.is_null() {
            let atom = |axis| {
                body.at(axis)
                    .and_then(Noun::as_atom)
                    .cloned()
                    .ok_or(MALFORMED)
            };
            Ok(Coin::Dime(atom(2)?, atom(3)?))
        } else if *tag == Noun::from("blob") {
            Ok(Coin::Blob(body.clone()))
        } else if *tag == Noun::from("many") {
            let depth_left = depth_left.checked_sub(1).ok_or(limits::Stop::Size)?;
            let coins = body.items().map(|item| Coin::decode(item, depth_left));
            coins.collect::<Result<_, _>>().map(Coin::Many)
        } else {
            Err(MALFORMED)
        }
    }
}

pub(super) fn write(coin: &Coin, out: &mut Vec<u8>) -> Result<(), Fault> {
    match coin {
        Coin::Dime(aura, value) => write_atom(&aura.to_bytes(), value, out)?,
        Coin::Blob(noun) => {
            out.extend(b"~0");
            digits::write(&crate::jam(noun), 32, out)?;
        }
        Coin::Many(coins) => {
            out.push(b'.');
            for coin in coins {
                let mut inner = Vec::new();
                limits::descend(|| write(coin, &mut inner))?;
                limits::reserve(out.len() + 2 * inner.len())?;
                out.push(b'_');
                text::write_nested(&inner, out);
            }
            out.extend(b"__");
        }
    }
    Ok(())
}

pub(super) fn write_atom(aura: &[u8], value: &Atom, out: &mut Vec<u8>) -> Result<(), Fault> {
    let second = aura.get(1).copied().unwrap_or(0);
    match (aura, Format::of_letter(second)) {
        ([b'u', ..], _) => integer::write_unsigned(second, value, out)?,
        ([b's', ..], _) => integer::write_signed(second, value, out)?,
        ([b'r', ..], Some(format)) => format.write(value, out)?,
        ([b'p', ..], _) => ship::write_ship(value, out)?,
        ([b'q', ..], _) => ship::write_phonetic(value, out)?,
        ([b'd', b'a', ..], _) => date::write_date(value, out)?,
        ([b'd', b'r', ..], _) => date::write_span(value, out)?,
        ([b'i', b'f', ..], _) => IPV4.write(value, out),
        ([b'i', b's', ..], _) => IPV6.write(value, out),
        ([b'f', ..], _) if value.bit_len() <= 1 => {
            out.extend(if value.is_zero() { b".y" } else { b".n" })
        }
        ([b'n', ..], _) => out.push(b'~'),
        ([b't', b'a', b's', ..], _) => out.extend(value.to_bytes()),
        ([b't', b'a', ..], _) => {
            out.extend(b"~.");
            out.extend(value.to_bytes());
        }
        ([b't', ..], _) => {
            out.extend(b"~~");
            text::write_escaped(&value.to_bytes(), out)?;
        }
        ([b'c', ..], _) => {
            out.extend(b"~-");
            text::write_escaped(&text::to_utf8(&value.to_bytes()), out)?;
        }
        _ => {
            out.extend(b"0x");
            digits::write(value, 16, out)?;
        }
    }
    Ok(())
}

pub(super) fn read(form: Form, s: &mut Scanner) -> Option<Coin> {
    let integer = |family, (letter, value)| Coin::Dime(Atom::from_bytes(&[family, letter]), value);
    s.attempt(|s| match form {
        Form::Any => read_any(s),
        Form::Unsigned => Some(integer(b'u', integer::read_unsigned(s)?)),
        Form::Signed => Some(integer(b's', integer::read_signed(s)?)),
        Form::AfterDot => read(Form::AtomAfterDot, s).or_else(|| s.after("_", read_many)),
        Form::AtomAfterDot => read_atom_after_dot(s),
        Form::AfterSig => s
            .after("0", read_blob)
            .or_else(|| read(Form::AtomAfterSig, s)),
        Form::AtomAfterSig => read_atom_after_sig(s),
        Form::Digits => dime("ud", integer::read_plain(s)),
        Form::PaddedShip => dime("p", s.after("~", |s| ship::read_ship(s, true))),
    })
}

fn dime(aura: &str, value: Option<Atom>) -> Option<Coin> {
    value.map(|value| Coin::Dime(aura.into(), value))
}

fn read_any(s: &mut Scanner) -> Option<Coin> {
    match s.peek()? {
        b'0'..=b'9' => read(Form::Unsigned, s),
        b'-' => read(Form::Signed, s),
        b'.' => s.after(".", |s| read(Form::AfterDot, s)),
        b'~' => s.after("~", |s| {
            read(Form::AfterSig, s).or_else(|| dime("n", Some(Atom::default())))
        }),
        _ => dime("tas", text::read_symbol(s)),
    }
}

fn read_atom_after_dot(s: &mut Scanner) -> Option<Coin> {
    dime("is", s.attempt(|s| IPV6.read(s)))
        .or_else(|| dime("if", s.attempt(|s| IPV4.read(s))))
        .or_else(|| float::read(s).map(|(aura, value)| Coin::Dime(aura.into(), value)))
        .or_else(|| dime("f", s.word("y").map(|()| Atom::small(0))))
        .or_else(|| dime("f", s.word("n").map(|()| Atom::small(1))))
        .or_else(|| dime("q", s.after("~", ship::read_phonetic)))
}

fn read_atom_after_sig(s: &mut Scanner) -> Option<Coin> {
    dime("da", s.attempt(date::read_date))
        .or_else(|| dime("dr", s.attempt(date::read_span)))
        .or_else(|| dime("p", s.attempt(|s| ship::read_ship(s, false))))
        .or_else(|| dime("ta", s.after(".", |s| Some(text::read_knot(s)))))
        .or_else(|| {
            dime(
                "t",
                s.after("~", |s| Some(Atom::from_bytes(&text::read_escaped(s)))),
            )
        })
        .or_else(|| dime("c", s.after("-", text::read_utf32)))
}

fn read_blob(s: &mut Scanner) -> Option<Coin> {
    let values: Vec<u8> =
        std::iter::from_fn(|| s.take(|byte| digits::value_of(byte, 32))).collect();
    let jammed = s.settle(digits::atom_from(&values, 32))?;
    crate::cue(&jammed).map(Coin::Blob)
}

fn read_many(s: &mut Scanner) -> Option<Coin> {
    let mut coins = Vec::from_iter(s.attempt(read_one_of_many));
    if !coins.is_empty() {
        coins.extend(std::iter::from_fn(|| s.after("_", read_one_of_many)));
    }
    s.word("__").map(|()| Coin::Many(coins))
}

/// The recursion is shallow, since each level of nesting doubles the length of an escape.
fn read_one_of_many(s: &mut Scanner) -> Option<Coin> {
    let text = text::read_nested(s)?;
    let reading = super::scan(Form::Any, &text);
    s.settle(reading.fault.map_or(Ok(()), Err))?;
    reading
        .found
        .filter(|&(_, used)| used == text.len())
        .map(|(coin, _)| coin)
}
