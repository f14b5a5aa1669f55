//! A kernel's texts, and what they tell without being built.

/// The files of a kernel, in the order that they are built.
pub const FILES: [&str; 4] = ["hoon.hoon", "arvo.hoon", "lull.hoon", "zuse.hoon"];

/// The text of one file.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    pub text: &'a str,
    /// The number that the spans of an error will carry. Each file needs its own.
    pub id: u32,
}

/// A name for these texts and no others, in 32 hexadecimal digits.
pub fn digest(texts: impl IntoIterator<Item = impl AsRef<[u8]>>) -> String {
    let mut hasher = blake3::Hasher::new();
    for text in texts {
        let text = text.as_ref();
        hasher.update(&(text.len() as u64).to_le_bytes());
        hasher.update(text);
    }
    hasher.finalize().to_hex()[..32].to_owned()
}

/// The version in the root label of a `hoon.hoon`, as in `%k.136`.
pub fn hoon_version(text: &[u8]) -> Option<u64> {
    let mut words = text.split(u8::is_ascii_whitespace);
    words.find_map(|word| {
        str::from_utf8(word.strip_prefix(b"%k.")?)
            .ok()?
            .parse()
            .ok()
    })
}
