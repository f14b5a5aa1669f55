//! Jets for lists.
//!
//! Arms that call a gate once for each item have none: the evaluator runs their Hoon as fast as it could
//! be called back.

use nock::jets::{Outcome, Refusal, Shortcut, shortcut_of};
use noun::{Atom, Noun, limits};

use super::{Entry, ONE, TWO, atom, count, items, jet, natural, number, or_decline};

/// The memory that one item of a list takes.
const ITEM_BYTES: usize = 24;

pub(super) const JETS: &[Entry] = &[
    jet("lent", ONE, |x| Ok(number(length(x[0])?))),
    jet("flop", ONE, |x| reverse(x[0])),
    jet("weld", TWO, |x| append(x[0], x[1].clone())),
    jet("welp", TWO, |x| append(x[0], x[1].clone())),
    jet("zing", ONE, |x| flatten(x[0])),
    jet("snag", TWO, |x| {
        or_decline(x[1].items().nth(count(x[0])?).cloned())
    }),
    jet("scag", TWO, |x| take(count(x[0])?, x[1])),
    jet("slag", TWO, |x| skip(count(x[0])?, x[1]).cloned()),
    jet("reap", TWO, |x| repeat(count(x[0])?, x[1])),
    jet("gulf", TWO, |x| range(atom(x[0])?, atom(x[1])?)),
    jet("sort", TWO, |x| sort(x[0], x[1])),
];

#[inline]
fn reserve_items(count: usize) -> Result<(), Refusal> {
    // A short list may use free cells, which count as in use, and the next check will catch it.
    if count > (limits::memory_limit() / 16).min(8 << 20) / ITEM_BYTES {
        limits::reserve(count.saturating_mul(ITEM_BYTES))?;
    }
    Ok(limits::check()?)
}

fn length(list: &Noun) -> Result<usize, Refusal> {
    let mut items = list.items();
    let length = items.by_ref().count();
    or_decline(items.rest().is_null().then_some(length))
}

fn reverse(list: &Noun) -> Outcome {
    let mut items = list.items();
    let reversed = items
        .by_ref()
        .fold(Noun::NULL, |rest, item| Noun::cell(item, rest));
    or_decline(items.rest().is_null().then_some(reversed))
}

fn append(front: &Noun, back: Noun) -> Outcome {
    let mut items = front.items();
    let joined = Noun::list_onto(items.by_ref().cloned(), back);
    or_decline(items.rest().is_null().then_some(joined))
}

fn flatten(lists: &Noun) -> Outcome {
    items(lists)?
        .into_iter()
        .try_rfold(Noun::NULL, |rest, list| {
            limits::check()?;
            append(list, rest)
        })
}

fn take(count: usize, list: &Noun) -> Outcome {
    skip(count, list)?;
    Ok(Noun::list(list.items().take(count).cloned()))
}

fn skip(count: usize, list: &Noun) -> Result<&Noun, Refusal> {
    let mut items = list.items();
    let skipped = items.by_ref().take(count).count();
    or_decline((skipped == count || items.rest().is_null()).then(|| items.rest()))
}

fn repeat(count: usize, item: &Noun) -> Outcome {
    reserve_items(count)?;
    Ok(Noun::list(std::iter::repeat_n(item, count).cloned()))
}

fn range(first: &Atom, last: &Atom) -> Outcome {
    or_decline((first <= last).then_some(()))?;
    reserve_items(count(natural::subtract(last, first)?.as_noun())?)?;
    let (first, last) = or_decline(first.as_u64().zip(last.as_u64()))?;
    Ok(Noun::list((first..=last).map(Noun::from)))
}

fn sort(list: &Noun, gate: &Noun) -> Outcome {
    // Equal atoms are alike, so `+lth` and its kin give one answer by any method.
    if let Shortcut::Compare([ascending, ..]) = shortcut_of(gate) {
        if let Some(words) = sorted(list, ascending, Noun::as_direct) {
            return Ok(Noun::list(words.map(Noun::from)));
        }
        if let Some(atoms) = sorted(list, ascending, Noun::as_atom) {
            return Ok(Noun::list(atoms.map(Noun::from)));
        }
    }
    // Side by side, they are reached with no step through the list's scattered cells.
    let held: Vec<Noun> = items(list)?.into_iter().cloned().collect();
    let mut items: Vec<&Noun> = held.iter().collect();
    quicksort(&mut items, gate)?;
    Ok(Noun::list(items.into_iter().cloned()))
}

/// The items of a proper list in order, if each has a key.
fn sorted<'a, Key: Ord>(
    list: &'a Noun,
    ascending: bool,
    key: impl Fn(&'a Noun) -> Option<Key>,
) -> Option<impl Iterator<Item = Key>> {
    let mut items = list.items();
    let mut keys = items.by_ref().map(key).collect::<Option<Vec<_>>>()?;
    keys.sort_unstable();
    if !ascending {
        keys.reverse();
    }
    items.rest().is_null().then(|| keys.into_iter())
}

/// Asks the gate the questions that the Hoon asks, in the same order, since it need not be an order.
fn quicksort(items: &mut [&Noun], gate: &Noun) -> Result<(), Refusal> {
    let mut goes_before = nock::Gate::new(gate);
    let mut unsorted = vec![items];
    let mut before = Vec::new();
    while let Some(part) = unsorted.pop() {
        let [pivot, _, ..] = *part else { continue };
        let mut after = part.len();
        for index in (1..part.len()).rev() {
            match goes_before.call(Noun::cell(part[index], pivot))?.as_u64() {
                Some(0) => before.push(part[index]),
                Some(1) => {
                    after -= 1;
                    part[after] = part[index];
                }
                _ => return Err(nock::Error::crash().into()),
            }
        }
        let (front, back) = part.split_at_mut(before.len());
        back[0] = pivot;
        front
            .iter_mut()
            .zip(before.drain(..).rev())
            .for_each(|(place, item)| *place = item);
        unsorted.extend([front, &mut back[1..]]);
    }
    Ok(())
}
