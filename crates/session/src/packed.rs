//! A noun in a saved session: its jam, in base64.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use noun::{Atom, Noun};
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[derive(Clone, PartialEq, Eq)]
pub struct Packed(pub(crate) Noun);

impl Serialize for Packed {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&STANDARD.encode(noun::jam(&self.0).to_bytes()))
    }
}

impl<'de> Deserialize<'de> for Packed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Packed, D::Error> {
        let bytes = STANDARD.decode(String::deserialize(deserializer)?);
        let noun = noun::cue(&Atom::from_bytes(&bytes.map_err(Error::custom)?));
        noun.map(Packed)
            .ok_or_else(|| Error::custom("not a jammed noun"))
    }
}
