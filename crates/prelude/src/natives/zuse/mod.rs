//! The natives of the SHA family and of zuse: JSON, diffs, hashes and ciphers.

mod aes;
mod argon2;
mod chacha;
mod curve25519;
mod differ;
mod hashes;
mod json_reader;
mod json_writer;
mod sample;
mod scrypt;
mod ship_names;
mod text;

pub use ship_names::needs_ship;

pub(crate) const NATIVES: &[(&str, nock::Native)] = &[
    ("shay", hashes::sha_256),
    ("shal", hashes::sha_512),
    ("sha-1l:sha", hashes::sha_1),
    ("ripemd-160:ripemd", hashes::ripemd_160),
    ("absorb:keccak", hashes::keccak),
    ("blake2b:blake", hashes::blake2b),
    ("digest:blake3", hashes::blake3),
    ("adler32:adler", hashes::adler32),
    ("crc32:crc", hashes::crc32),
    ("hsl:scr", scrypt::derive),
    ("derive:argon2", argon2::derive),
    ("chain:aes", aes::block_chain),
    ("count:aes", aes::counter),
    ("crypt:chacha", chacha::crypt),
    ("xchacha:chacha", chacha::extend_nonce),
    ("on-curve:ed", curve25519::is_point),
    ("point-neg:ed", curve25519::negate),
    ("point-add:ed", curve25519::add),
    ("scalarmult:ed", curve25519::multiply),
    ("montgomery:ed", curve25519::to_montgomery),
    ("curt:number", curve25519::ladder),
    ("de:json", json_reader::read),
    ("en:json", json_writer::write),
    ("to-wain:format", text::split_lines),
    ("en:base16", text::hexadecimal),
    ("loss:differ", differ::common_subsequence),
    ("lusk:differ", differ::diff),
];
