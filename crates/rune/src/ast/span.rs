//! A place in source text.

/// A range of bytes in one source. The caller of the parser numbers its sources.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span {
    /// Source 0 is text that nobody keeps, such as the library's: no crash points into it.
    pub source: u32,
    pub start: u32,
    pub end: u32,
}

const START_BITS: u32 = 26;
const LENGTH_BITS: u32 = 14;

impl Span {
    /// The span of a node that an expansion made, or that came from a noun.
    pub const NONE: Span = Span {
        source: 0,
        start: 0,
        end: 0,
    };

    pub fn is_none(self) -> bool {
        self.end == 0
    }

    pub fn contains(self, other: Span) -> bool {
        self.source == other.source && self.start <= other.start && other.end <= self.end
    }

    /// The span as one word, for the evaluator to carry. A very long span keeps only its start.
    pub fn to_site(self) -> Option<u64> {
        let fits =
            self.start >> START_BITS == 0 && self.source >> (64 - START_BITS - LENGTH_BITS) == 0;
        let length = self
            .end
            .saturating_sub(self.start)
            .min((1 << LENGTH_BITS) - 1);
        let place = u64::from(self.source) << START_BITS | u64::from(self.start);
        (fits && self.source != 0).then_some(place << LENGTH_BITS | u64::from(length))
    }

    pub fn from_site(site: u64) -> Span {
        let length = (site & ((1 << LENGTH_BITS) - 1)) as u32;
        let start = (site >> LENGTH_BITS & ((1 << START_BITS) - 1)) as u32;
        let source = (site >> (LENGTH_BITS + START_BITS)) as u32;
        Span {
            source,
            start,
            end: start + length,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Span;

    #[test]
    fn a_site_gives_its_span_back() {
        let span = Span {
            source: 100_000,
            start: 9_000_000,
            end: 9_000_040,
        };
        assert_eq!(span.to_site().map(Span::from_site), Some(span));
        assert_eq!(Span { source: 0, ..span }.to_site(), None);
    }
}
