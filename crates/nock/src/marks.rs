//! Ties formulas to places in the user's source, without changing the formulas.

use std::cell::RefCell;

use noun::Noun;
use rustc_hash::FxHashMap;

const FEWEST_SWEPT: usize = 4096;

#[derive(Default)]
struct Marks {
    /// By the formula's identity.
    sites: FxHashMap<u64, u64>,
    /// Keeps each identity from being reused. Oldest first, so a formula comes after its parts.
    formulas: Vec<Noun>,
    kept_by_last_sweep: usize,
}

thread_local! {
    static MARKS: RefCell<Marks> = RefCell::default();
}

/// Makes a crash inside this very cell, or in what it calls, name `site`, unless a marked formula
/// further in is running. The first mark of a cell stands, and lasts for as long as the cell does.
pub fn mark(formula: &Noun, site: u64) {
    MARKS.with_borrow_mut(|marks| {
        if !formula.is_cell() || marks.sites.contains_key(&formula.id()) {
            return;
        }
        if marks.formulas.len() >= FEWEST_SWEPT.max(2 * marks.kept_by_last_sweep) {
            marks.sweep();
        }
        marks.sites.insert(formula.id(), site);
        marks.formulas.push(formula.clone());
    });
}

/// Gives the mark of a formula, if it has one, to another that stands in for it.
pub fn copy_mark(from: &Noun, to: &Noun) {
    if let Some(site) = site_of(from) {
        mark(to, site);
    }
}

pub(crate) fn site_of(formula: &Noun) -> Option<u64> {
    if !formula.is_shared() {
        return None;
    }
    MARKS.with_borrow(|marks| marks.sites.get(&formula.id()).copied())
}

pub(crate) fn sweep() {
    MARKS.with_borrow_mut(Marks::sweep);
}

impl Marks {
    /// Forgets the formulas that nothing else holds.
    fn sweep(&mut self) {
        let mut kept = Vec::new();
        while let Some(formula) = self.formulas.pop() {
            if formula.is_shared() {
                kept.push(formula);
            } else {
                self.sites.remove(&formula.id());
            }
        }
        kept.reverse();
        self.kept_by_last_sweep = kept.len();
        self.formulas = kept;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_die_with_their_formulas() {
        let kept = Noun::cell(0, 0);
        mark(&kept, 7);
        for site in 0..10 * FEWEST_SWEPT as u64 {
            mark(&Noun::cell(1, site), site);
        }
        assert!(MARKS.with_borrow(|marks| marks.sites.len()) <= FEWEST_SWEPT);
        assert_eq!(site_of(&kept), Some(7));
    }
}
