//! Longest common subsequences, and the diffs made from them.

use std::collections::HashMap;

use nock::Error;
use noun::{Noun, limits};

use super::sample::arguments;

/// `+loss`, by the method of Hunt and Szymanski, which also decides between equally long answers.
pub(super) fn common_subsequence(core: &Noun) -> Result<Noun, Error> {
    let [old, new] = arguments(core)?;
    let mut places: HashMap<&Noun, Vec<usize>> = HashMap::new();
    for (place, item) in new.items().enumerate() {
        places.entry(item).or_default().push(place);
    }
    // For each length, the subsequence that ends earliest in `new`: its end, and itself reversed.
    let mut best: Vec<(usize, Noun)> = Vec::new();
    for item in old.items() {
        for &place in places.get(item).into_iter().flatten().rev() {
            limits::check()?;
            let length = best.partition_point(|(end, _)| *end < place);
            if best.get(length).is_some_and(|(end, _)| *end == place) {
                continue;
            }
            let shorter = best[..length].last().map(|(_, items)| items.clone());
            let longer = (place, Noun::cell(item, shorter.unwrap_or_default()));
            match best.get_mut(length) {
                Some(entry) => *entry = longer,
                None => best.push(longer),
            }
        }
    }
    let reversed = best.pop().unwrap_or_default().1;
    let items = reversed.items();
    Ok(items.fold(Noun::NULL, |later, item| Noun::cell(item, later)))
}

/// `+lusk`: runs of `[%& kept]` and `[%| removed added]`, with both lists of a change reversed.
pub(super) fn diff(core: &Noun) -> Result<Noun, Error> {
    let [old, new, common] = arguments(core)?;
    let (mut old, mut new) = (old.items(), new.items());
    let mut runs = Vec::new();
    let mut kept = 0u64;
    for shared in common.items().map(Some).chain([None]) {
        limits::check()?;
        let removed = take_until(&mut old, shared)?;
        let added = take_until(&mut new, shared)?;
        let changed = !(removed.is_null() && added.is_null());
        if kept > 0 && (changed || shared.is_none()) {
            runs.push(Noun::cell(true, std::mem::take(&mut kept)));
        }
        if changed {
            runs.push(Noun::tuple([false.into(), removed, added]));
        }
        kept += 1;
    }
    Ok(Noun::list(runs))
}

/// Takes the items before `stop`, reversed, and drops `stop`; with no `stop`, takes them all.
fn take_until<'a>(
    items: &mut impl Iterator<Item = &'a Noun>,
    stop: Option<&Noun>,
) -> Result<Noun, Error> {
    let mut taken = Noun::NULL;
    for item in items {
        if Some(item) == stop {
            return Ok(taken);
        }
        taken = Noun::cell(item, taken);
    }
    stop.map_or(Ok(taken), |_| Err(Error::crash()))
}
