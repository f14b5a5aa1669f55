//! The Feistel cipher that hides which star a planet belongs to (`+ob`).

const SEEDS: [u32; 4] = [0xb76d_5eed, 0xee28_1300, 0x85bc_ae01, 0x4b38_7af7];

/// Galaxies and stars lie below this, and keep their numbers.
const FIRST_PLANET: u64 = 0x1_0000;

/// The moduli of the even and odd rounds. Their product is the number of planets.
const MODULI: [u64; 2] = [0xffff, 0x1_0000];

/// The number that a ship's name spells (`+fein`).
pub fn conceal(ship: u64) -> u64 {
    on_planet_bits(ship, encipher)
}

/// The ship whose name spells this number (`+fynd`).
pub fn reveal(spelled: u64) -> u64 {
    on_planet_bits(spelled, decipher)
}

fn on_planet_bits(number: u64, cipher: fn(u64) -> u64) -> u64 {
    let low = number & u64::from(u32::MAX);
    match low.checked_sub(FIRST_PLANET) {
        Some(planet) => number - low + FIRST_PLANET + cipher(planet),
        None => number,
    }
}

fn encipher(planet: u64) -> u64 {
    let split = MODULI[0];
    let (mut left, mut right) = (planet % split, planet / split);
    for round in 0..SEEDS.len() {
        (left, right) = (right, (left + noise(round, right)) % MODULI[round % 2]);
    }
    // `right` may equal `split`, which does not fit the low place, so the halves then swap.
    if right == split {
        right * split + left
    } else {
        left * split + right
    }
}

fn decipher(number: u64) -> u64 {
    let split = MODULI[0];
    let (high, low) = (number / split, number % split);
    let (mut left, mut right) = if high == split {
        (low, high)
    } else {
        (high, low)
    };
    for round in (0..SEEDS.len()).rev() {
        let modulus = MODULI[round % 2];
        (left, right) = (
            (right + modulus - noise(round, left) % modulus) % modulus,
            left,
        );
    }
    right * split + left
}

fn noise(round: usize, half: u64) -> u64 {
    crate::murmur3(SEEDS[round], &(half as u16).to_le_bytes()).into()
}
