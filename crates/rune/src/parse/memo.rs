//! Remembers parsed expressions and molds, so that backtracking never reads one twice.

use rustc_hash::FxHashMap;

use super::input::{Input, Miss, Mode, Parsed};
use super::layout::Form;
use crate::ast::{Hoon, Spec};

/// Shorter matches are cheaper to parse again than to store.
const WORTH_KEEPING: usize = 12;

/// Where an attempt began, where its input ended, and how it read.
type Key = (u32, u32, Form, Mode);

#[derive(Default)]
pub(crate) struct Memo {
    hoons: Table<Hoon>,
    specs: Table<Spec>,
}

pub(crate) struct Table<T> {
    /// The value and its end, or `None` for a miss.
    results: FxHashMap<Key, Option<(T, usize)>>,
    /// No stored result starts at or after this, so a parse that moves forward looks nothing up.
    horizon: usize,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Table {
            results: FxHashMap::default(),
            horizon: 0,
        }
    }
}

pub(crate) trait Remembered: Clone {
    fn table(memo: &mut Memo) -> &mut Table<Self>;
}

impl Remembered for Hoon {
    fn table(memo: &mut Memo) -> &mut Table<Self> {
        &mut memo.hoons
    }
}

impl Remembered for Spec {
    fn table(memo: &mut Memo) -> &mut Table<Self> {
        &mut memo.specs
    }
}

pub(crate) fn remembered<'a, T: Remembered>(
    input: Input<'a>,
    form: Form,
    rule: impl FnOnce(Input<'a>) -> Parsed<'a, T>,
) -> Parsed<'a, T> {
    let key = (input.at() as u32, input.end() as u32, form, input.mode);
    let memo = &input.context.memo;
    {
        let mut memo = memo.borrow_mut();
        let table = T::table(&mut memo);
        if input.at() < table.horizon {
            match table.results.get(&key) {
                Some(Some((value, end))) => return Ok((input.seek(*end), value.clone())),
                Some(None) => return Err(nom::Err::Error(Miss)),
                None => {}
            }
        }
    }
    input.count_part()?;
    let result = input.descend(rule);
    let entry = match &result {
        Ok((rest, value)) if rest.at() - input.at() >= WORTH_KEEPING => {
            Some((value.clone(), rest.at()))
        }
        Err(nom::Err::Error(_)) => None,
        _ => return result,
    };
    let mut memo = memo.borrow_mut();
    let table = T::table(&mut memo);
    table.horizon = table.horizon.max(input.at() + 1);
    table.results.insert(key, entry);
    result
}
