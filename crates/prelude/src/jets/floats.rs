//! Jets for the commonest arms of `+rs` and `+rd`. Those are natives, and a jet spares them a core.

use nock::jets::DOOR_SAMPLE;
use rustc_apfloat::ieee::{Double, Single};

use super::{Entry, jet, or_decline};
use crate::natives::atoms::floats::{add, compare, divide, multiply, subtract};

const MODE_AND_TWO: &[u64] = &[DOOR_SAMPLE, 12, 13];

macro_rules! doors {
    (@arm $wing:expr, $native:expr) => {
        jet($wing, MODE_AND_TWO, |x| or_decline($native([x[0], x[1], x[2]])))
    };
    ($($door:literal: $float:ty),*) => {
        &[$(
            doors!(@arm concat!("add:", $door), add::<$float>),
            doors!(@arm concat!("sub:", $door), subtract::<$float>),
            doors!(@arm concat!("mul:", $door), multiply::<$float>),
            doors!(@arm concat!("div:", $door), divide::<$float>),
            doors!(@arm concat!("lth:", $door), |x| compare::<$float>(x, |order| order.is_lt())),
            doors!(@arm concat!("lte:", $door), |x| compare::<$float>(x, |order| order.is_le())),
            doors!(@arm concat!("equ:", $door), |x| compare::<$float>(x, |order| order.is_eq())),
            doors!(@arm concat!("gte:", $door), |x| compare::<$float>(x, |order| order.is_ge())),
            doors!(@arm concat!("gth:", $door), |x| compare::<$float>(x, |order| order.is_gt())),
        )*]
    };
}

pub(super) const JETS: &[Entry] = doors!["rs": Single, "rd": Double];
