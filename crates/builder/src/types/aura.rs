//! How auras nest.

use rune::ast::Term;

/// Whether an atom of aura `have` may stand for `need` (`+fitz`): one name must start the other,
/// and the size in a last capital letter must not grow.
pub(crate) fn aura_nests(need: &Term, have: &Term) -> bool {
    if need.is_zero() || have.is_zero() || need == have {
        return true;
    }
    let (need, have) = (need.to_bytes(), have.to_bytes());
    let ((need, room), (have, size)) = (split_size(&need), split_size(&have));
    let fits = room.zip(size).is_none_or(|(room, size)| size <= room);
    fits && (need.starts_with(have) || have.starts_with(need))
}

fn split_size(aura: &[u8]) -> (&[u8], Option<u8>) {
    match aura {
        [name @ .., size @ b'A'..=b'Z'] => (name, Some(*size)),
        name => (name, None),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn auras_nest_along_their_names_and_sizes() {
        let nests = |need: &str, have: &str| super::aura_nests(&need.into(), &have.into());
        assert!(nests("t", "tas") && nests("tas", "t") && nests("", "p") && nests("uxE", "uxD"));
        assert!(!nests("ud", "ux") && !nests("uxD", "uxE"));
    }
}
