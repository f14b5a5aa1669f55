//! The arithmetic on points that Ed25519 and its key exchange are built from.

use curve25519_dalek::edwards::CompressedEdwardsY;
use curve25519_dalek::{EdwardsPoint, MontgomeryPoint, Scalar};
use ibig::UBig;
use nock::Error;
use noun::{Atom, Noun};

use super::sample::{arguments, array, atom, from_little_endian, sample};

fn point(noun: &Noun) -> Result<EdwardsPoint, Error> {
    let fits = atom(noun)?.bit_len() <= 256;
    let point = CompressedEdwardsY(array(noun)?).decompress();
    point.filter(|_| fits).ok_or_else(Error::crash)
}

fn encode(point: EdwardsPoint) -> Noun {
    from_little_endian(point.compress().as_bytes())
}

fn reduce(noun: &Noun, modulus: UBig) -> Result<[u8; 32], Error> {
    array(Atom::from(atom(noun)?.to_ubig() % modulus).as_noun())
}

pub(super) fn is_point(core: &Noun) -> Result<Noun, Error> {
    Ok(point(sample(core)?).is_ok().into())
}

pub(super) fn negate(core: &Noun) -> Result<Noun, Error> {
    Ok(encode(-point(sample(core)?)?))
}

pub(super) fn add(core: &Noun) -> Result<Noun, Error> {
    let [one, other] = arguments(core)?;
    Ok(encode(point(one)? + point(other)?))
}

pub(super) fn multiply(core: &Noun) -> Result<Noun, Error> {
    let [scalar, base] = arguments(core)?;
    let order = UBig::from_le_bytes((-Scalar::ONE).as_bytes()) + 1u8;
    let scalar = Scalar::from_bytes_mod_order(reduce(scalar, order)?);
    Ok(encode(point(base)? * scalar))
}

pub(super) fn to_montgomery(core: &Noun) -> Result<Noun, Error> {
    let coordinate = point(sample(core)?)?.to_montgomery();
    Ok(from_little_endian(coordinate.as_bytes()))
}

/// `+curt`: X25519, except that the scalar keeps its bits 1 and 2.
pub(super) fn ladder(core: &Noun) -> Result<Noun, Error> {
    let [scalar, coordinate] = arguments(core)?;
    let scalar = atom(scalar)?;
    let prime = (UBig::from(1u8) << 255) - 19u8;
    let bits = (0..255)
        .rev()
        .map(|at| at == 254 || (at > 0 && scalar.bit(at)));
    let product = MontgomeryPoint(reduce(coordinate, prime)?).mul_bits_be(bits);
    Ok(from_little_endian(product.as_bytes()))
}
