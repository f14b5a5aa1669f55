//! A built kernel as bytes, which any thread can load and a later process can reuse.
//!
//! They are a checksum of the rest and the length of the help index, each in four bytes; then
//! that index; then the image of the noun `[type value examples]`.

use builder::{Type, Vase};
use noun::Noun;

use crate::{cores, docs, jets};

const FIELD: usize = size_of::<u32>();
const HEADER: usize = 2 * FIELD;

/// A built kernel. Its bytes suit only the program that made them.
pub struct Image(Vec<u8>);

impl Image {
    pub(crate) fn new(library: &Vase, examples: Noun, help: &str) -> Image {
        let whole = Noun::tuple([library.ty.to_noun(), library.value.clone(), examples]);
        let mut bytes = [0, help.len() as u32].map(u32::to_le_bytes).concat();
        bytes.extend(help.as_bytes());
        bytes.extend(noun::image::write(&whole));
        let checksum = crc32fast::hash(&bytes[FIELD..]);
        bytes[..FIELD].copy_from_slice(&checksum.to_le_bytes());
        Image(bytes)
    }

    /// The image that gave these bytes, unless they are damaged.
    pub fn from_bytes(bytes: Vec<u8>) -> Option<Image> {
        let image = Image(bytes);
        (image.0.len() > HEADER && image.field(0) == crc32fast::hash(&image.0[FIELD..]))
            .then_some(image)
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    /// Every arm with its comment, innermost layer first.
    pub fn arms(&'static self) -> impl DoubleEndedIterator<Item = prelude::Arm> {
        docs::read(str::from_utf8(self.parts().0).unwrap_or_default())
    }

    /// The library. This also gives the thread's evaluator the jets, but for those that a name in
    /// `without` names (see [`is_named`](crate::is_named)). Call it once on a thread.
    pub fn load(&self, without: &[String]) -> Vase {
        let whole = noun::image::read(self.parts().1);
        let [ty, value, examples] = whole.as_tuple().expect("the image holds a triple");
        // First, because it tells the printer of a `$type` that is not this library's.
        prelude::load();
        if let Some(layer) = cores::quiet_layer(value) {
            nock::settle(layer);
        }
        for (label, gate) in examples.items().filter_map(Noun::as_cell) {
            let label = label.as_atom().map(|it| it.text()).unwrap_or_default();
            if !without.iter().any(|name| jets::is_named(&label, name)) {
                jets::attach(&label, gate);
            }
        }
        let ty = Type::from_noun(ty).expect("the image holds a type");
        let library = ty.clone();
        pretty::set_type_mold(move || {
            let example = rune::parse("*type", &rune::Options::default()).ok()?;
            builder::infer(&library, &example).ok()
        });
        Vase {
            ty,
            value: value.clone(),
        }
    }

    fn field(&self, index: usize) -> u32 {
        u32::from_le_bytes(self.0.as_chunks().0[index])
    }

    /// The help index, and the image of the noun.
    fn parts(&self) -> (&[u8], &[u8]) {
        self.0[HEADER..].split_at(self.field(1) as usize)
    }
}
