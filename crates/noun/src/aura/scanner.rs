//! A backtracking cursor over a literal's bytes.

use super::{Coin, Fault, Reading};

pub(super) struct Scanner<'a> {
    text: &'a [u8],
    offset: usize,
    reach: usize,
    fault: Option<Fault>,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Scanner {
            text,
            offset: 0,
            reach: 0,
            fault: None,
        }
    }

    pub fn finish(self, coin: Option<Coin>) -> Reading {
        let found = coin
            .filter(|_| self.fault.is_none())
            .map(|coin| (coin, self.offset));
        Reading {
            found,
            reach: self.reach,
            fault: self.fault,
        }
    }

    pub fn peek(&self) -> Option<u8> {
        self.text.get(self.offset).copied()
    }

    /// Takes one byte, if `meaning` has one for it.
    pub fn take<T>(&mut self, meaning: impl Fn(u8) -> Option<T>) -> Option<T> {
        let value = meaning(self.peek()?)?;
        self.offset += 1;
        self.reach = self.reach.max(self.offset);
        Some(value)
    }

    pub fn take_while(&mut self, wanted: impl Fn(u8) -> bool) -> &'a [u8] {
        let start = self.offset;
        while self.take(|byte| wanted(byte).then_some(())).is_some() {}
        &self.text[start..self.offset]
    }

    /// Takes exactly `word`, or nothing.
    pub fn word(&mut self, word: &str) -> Option<()> {
        self.attempt(|s| {
            word.bytes()
                .try_for_each(|want| s.take(|b| (b == want).then_some(())))
        })
    }

    pub fn has(&mut self, word: &str) -> bool {
        self.word(word).is_some()
    }

    /// Runs `rule`, and steps back if it fails.
    pub fn attempt<T>(&mut self, rule: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let start = self.offset;
        let result = rule(self);
        if result.is_none() {
            self.offset = start;
        }
        result
    }

    /// Runs `rule` after `prefix`, and steps back over both if it fails.
    pub fn after<T>(
        &mut self,
        prefix: &str,
        rule: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        self.attempt(|s| s.word(prefix).and_then(|()| rule(s)))
    }

    /// Like [`Self::after`], for a separator that lets a long literal go on over a gap.
    pub fn after_break<T>(
        &mut self,
        separator: &str,
        rule: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        self.after(separator, |s| {
            s.skip_gap();
            rule(s)
        })
    }

    /// Skips a gap if one is next. A single space is not a gap (`+gay`).
    pub fn skip_gap(&mut self) {
        self.attempt(|s| {
            if !s.has("\n") && !s.comment() {
                s.word(" ")?;
                s.blank().then_some(())?;
            }
            while s.blank() {}
            Some(())
        });
    }

    fn blank(&mut self) -> bool {
        self.has(" ") || self.has("\n") || self.comment()
    }

    fn comment(&mut self) -> bool {
        let line = |s: &mut Self| {
            s.take_while(|byte| byte >= b' ' && byte != 0x7f);
            s.word("\n")
        };
        self.after("::", line).is_some()
    }

    /// Unwraps a computed value. A fault fails the whole reading, whatever else matches.
    pub fn settle<T>(&mut self, result: Result<T, impl Into<Fault>>) -> Option<T> {
        result
            .map_err(|fault| self.fault = self.fault.or(Some(fault.into())))
            .ok()
    }
}
