//! The other styles in which a page may show a result.

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Style {
    OldSpelling,
    OtherCore,
    CutShort,
    Annotated,
}

impl Style {
    pub fn describe(self) -> &'static str {
        match self {
            Self::OldSpelling => "the same result in an older spelling",
            Self::OtherCore => "a core with other letters or context",
            Self::CutShort => "the same result, cut short",
            Self::Annotated => "the same result, with a comment",
        }
    }
}
