//! The fast path for `@rs` and `@rd`, in every rounding mode.
//!
//! The machine only rounds to the nearest, while the doors round toward zero unless told otherwise.
//! So each operation also finds on which side the true result lies, and steps that way if it must.

use noun::aura::float::Format;
use rustc_apfloat::Round;

/// Between these, no product or quotient overflows, and no error term vanishes.
const MODERATE: std::ops::Range<f64> = 1e-140..1e140;

/// The double nearest to a result.
pub(super) struct Estimate {
    nearest: f64,
    /// Has the sign of the true result minus `nearest`.
    error: f64,
}

impl Estimate {
    /// Knuth's two-sum.
    #[inline]
    pub fn sum(a: f64, b: f64) -> Estimate {
        let nearest = a + b;
        let from_b = nearest - a;
        Estimate {
            nearest,
            error: (a - (nearest - from_b)) + (b - from_b),
        }
    }

    #[inline]
    pub fn product(a: f64, b: f64) -> Estimate {
        let nearest = a * b;
        Estimate {
            nearest,
            error: a.mul_add(b, -nearest),
        }
    }

    #[inline]
    pub fn quotient(a: f64, b: f64) -> Estimate {
        let nearest = a / b;
        Estimate {
            nearest,
            error: nearest.mul_add(-b, a) * b.signum(),
        }
    }

    #[inline]
    pub fn root(a: f64) -> Estimate {
        let nearest = a.sqrt();
        Estimate {
            nearest,
            error: nearest.mul_add(-nearest, a),
        }
    }
}

/// A float as a double, if its format is one that the machine has.
#[inline]
pub(super) fn widen(format: Format, bits: u128) -> Option<f64> {
    match format {
        Format::Single => Some(f32::from_bits(bits as u32).into()),
        Format::Double => Some(f64::from_bits(bits as u64)),
        Format::Half | Format::Quad => None,
    }
}

/// The bits of the rounded result, or nothing for the edge cases that are left to software.
#[inline(always)]
pub(super) fn compute(
    format: Format,
    [a, b]: [u128; 2],
    round: Round,
    operation: impl Fn(f64, f64) -> Estimate,
) -> Option<u64> {
    let operand = |bits| widen(format, bits).filter(|x| *x == 0.0 || MODERATE.contains(&x.abs()));
    let Estimate { nearest, mut error } = operation(operand(a)?, operand(b)?);
    let (mut bits, mut is_normal) = (nearest.to_bits(), nearest.is_normal());
    if format == Format::Single {
        // A double has over twice a single's precision, so rounding twice does no harm.
        let single = nearest as f32;
        (bits, is_normal) = (single.to_bits().into(), single.is_normal());
        if nearest != f64::from(single) {
            error = nearest - f64::from(single);
        }
    }
    if !is_normal {
        // When rounding down, a sum that cancels is a negative zero.
        return (nearest == 0.0 && round != Round::TowardNegative).then_some(bits);
    }
    let is_positive = nearest > 0.0;
    let rounds_outward = match round {
        Round::TowardPositive => is_positive,
        Round::TowardNegative => !is_positive,
        Round::TowardZero => false,
        _ => return Some(bits),
    };
    // Which side the result lies on is as good as random, so this must not branch.
    let lies_outward = (error > 0.0) == is_positive;
    let step = u64::from((error != 0.0) & (rounds_outward == lies_outward));
    Some(if rounds_outward {
        bits + step
    } else {
        bits - step
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use rustc_apfloat::ieee::{Double, Single};

    use super::super::floats::{Ieee, soft_square_root};
    use super::*;

    /// Checks every operation and mode, and counts those that took the fast path.
    fn agreements<F: Ieee>(operands: [u128; 2]) -> usize {
        let [a, b] = operands.map(F::from_bits);
        let mut count = 0;
        for round in [
            Round::NearestTiesToEven,
            Round::TowardPositive,
            Round::TowardNegative,
            Round::TowardZero,
        ] {
            let fast = |operation: fn(f64, f64) -> Estimate| {
                compute(F::FORMAT, operands, round, operation)
            };
            for (fast, slow) in [
                (fast(Estimate::sum), a.add_r(b, round).value),
                (fast(Estimate::product), a.mul_r(b, round).value),
                (fast(Estimate::quotient), a.div_r(b, round).value),
                (fast(|a, _| Estimate::root(a)), soft_square_root(a, round)),
            ] {
                let Some(fast) = fast else { continue };
                assert_eq!(u128::from(fast), slow.to_bits(), "{a} and {b}, {round:?}");
                count += 1;
            }
        }
        count
    }

    fn operand() -> impl Strategy<Value = f64> {
        prop_oneof![
            (-8i8..8).prop_map(f64::from),
            -1e3..1e3,
            any::<u32>().prop_map(|bits| f32::from_bits(bits).into()),
            any::<u64>().prop_map(f64::from_bits),
        ]
    }

    #[test]
    fn ordinary_numbers_take_the_fast_path() {
        assert_eq!(
            agreements::<Double>([0.1f64, 3.0].map(|x| x.to_bits().into())),
            16
        );
        assert_eq!(
            agreements::<Single>([0.1f32, 3.0].map(|x| x.to_bits().into())),
            16
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 5000,
            rng_seed: RngSeed::Fixed(754),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn the_fast_path_agrees_with_software(a in operand(), b in operand()) {
            agreements::<Double>([a, b].map(|x| x.to_bits().into()));
            agreements::<Single>([a, b].map(|x| (x as f32).to_bits().into()));
        }
    }
}
