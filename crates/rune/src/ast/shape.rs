//! How the parts of the syntax tree are laid out as nouns.

use noun::{Atom, Noun};

use super::Span;

/// A value with a noun form.
pub trait Shape: Sized {
    fn encode(&self) -> Noun;
    fn decode(noun: &Noun) -> Option<Self>;

    /// Adds the span of each node in it. Values with the same noun give theirs in the same order.
    fn list_spans(&self, _spans: &mut Vec<Span>) {}
}

impl Shape for Noun {
    fn encode(&self) -> Noun {
        self.clone()
    }

    fn decode(noun: &Noun) -> Option<Self> {
        Some(noun.clone())
    }
}

impl Shape for Atom {
    fn encode(&self) -> Noun {
        self.as_noun().clone()
    }

    fn decode(noun: &Noun) -> Option<Self> {
        noun.as_atom().cloned()
    }
}

impl Shape for u64 {
    fn encode(&self) -> Noun {
        Noun::from(*self)
    }

    fn decode(noun: &Noun) -> Option<Self> {
        noun.as_u64()
    }
}

impl<T: Shape> Shape for Option<T> {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        self.iter().for_each(|item| item.list_spans(spans));
    }

    fn encode(&self) -> Noun {
        self.as_ref()
            .map_or(Noun::NULL, |value| Noun::cell(Noun::NULL, value.encode()))
    }

    fn decode(noun: &Noun) -> Option<Self> {
        match noun.as_cell() {
            Some((_, value)) => T::decode(value).map(Some),
            None => noun.is_null().then_some(None),
        }
    }
}

impl<T: Shape> Shape for Vec<T> {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        self.iter().for_each(|item| item.list_spans(spans));
    }

    fn encode(&self) -> Noun {
        self.iter()
            .rfold(Noun::NULL, |rest, item| Noun::cell(item.encode(), rest))
    }

    fn decode(noun: &Noun) -> Option<Self> {
        noun.items().map(T::decode).collect()
    }
}

impl<A: Shape, B: Shape> Shape for (A, B) {
    fn list_spans(&self, spans: &mut Vec<Span>) {
        self.0.list_spans(spans);
        self.1.list_spans(spans);
    }

    fn encode(&self) -> Noun {
        Noun::cell(self.0.encode(), self.1.encode())
    }

    fn decode(noun: &Noun) -> Option<Self> {
        let (head, tail) = noun.as_cell()?;
        Some((A::decode(head)?, B::decode(tail)?))
    }
}

/// A tag of at most eight letters as a number.
pub(super) const fn tag(name: &str) -> u64 {
    let (bytes, mut value) = (name.as_bytes(), 0);
    let mut at = bytes.len();
    while at > 0 {
        at -= 1;
        value = value << 8 | bytes[at] as u64;
    }
    value
}

macro_rules! encode_fields {
    () => { noun::Noun::NULL };
    ($last:ident) => { $crate::ast::Shape::encode($last) };
    ($first:ident $($rest:ident)+) => {
        noun::Noun::cell(
            $crate::ast::Shape::encode($first),
            $crate::ast::shape::encode_fields!($($rest)+),
        )
    };
}

macro_rules! decode_fields {
    ($noun:ident;) => {};
    ($noun:ident; $last:ident) => { let $last = $crate::ast::Shape::decode($noun)?; };
    ($noun:ident; $first:ident $($rest:ident)+) => {
        let (head, tail) = $noun.as_cell()?;
        let $first = $crate::ast::Shape::decode(head)?;
        $crate::ast::shape::decode_fields!(tail; $($rest)+);
    };
}

/// Declares a union and its noun form from one table. A row is a variant, its tag, and its fields
/// in the noun's order. The variants before the table have no tag; their owner converts them.
macro_rules! tagged_union {
    (
        $(#[$about:meta])* $name:ident
        untagged { $($untagged:tt)* }
        $($(#[$doc:meta])* $variant:ident $tag:literal $(($($field:ident: $ty:ty),+))?;)+
    ) => {
        $(#[$about])*
        #[derive(Clone, Debug)]
        pub enum $name {
            $($untagged)*
            /// A noun that is not of this union.
            Malformed(noun::Noun),
            $($(#[$doc])* $variant $(($($ty),+))?,)+
        }

        impl $name {
            fn encode_tagged(&self) -> noun::Noun {
                match self {
                    $($name::$variant $(($($field),+))? => noun::Noun::cell(
                        const { $crate::ast::shape::tag($tag) },
                        $crate::ast::shape::encode_fields!($($($field)+)?),
                    ),)+
                    $name::Malformed(noun) => noun.clone(),
                    #[allow(unreachable_patterns)]
                    _ => unreachable!("the owner encodes untagged variants"),
                }
            }

            fn list_tagged_spans(&self, spans: &mut Vec<$crate::ast::Span>) {
                match self {
                    $($name::$variant $(($($field),+))? => {
                        $($($crate::ast::Shape::list_spans($field, spans);)+)?
                    })+
                    _ => {}
                }
            }

            fn decode_tagged(noun: &noun::Noun) -> Self {
                let decode = || {
                    let (head, fields) = noun.as_cell()?;
                    let found = head.as_u64()?;
                    $(if found == const { $crate::ast::shape::tag($tag) } {
                        $crate::ast::shape::decode_fields!(fields; $($($field)+)?);
                        return Some($name::$variant $(($($field),+))?);
                    })+
                    None
                };
                decode().unwrap_or_else(|| $name::Malformed(noun.clone()))
            }
        }
    };
}

pub(super) use {decode_fields, encode_fields, tagged_union};
