//! The one jetted gate that another gate makes: `+argon2` takes the costs, and gives the hash.

use nock::jets::{self, Jet, Outcome, Shortcut};
use noun::Noun;

use super::twin::{OnCrash, SAMPLE, Twin};

pub(super) const LABEL: &str = "one/two/tri/qua/pen/hex/argon/argon2";

/// Makes an example, which no default sample does.
pub(crate) const EXAMPLE: &str = "(argon2:argon2:crypto 1 %d 0x13 1 8 1 [0 0] [0 0])";

/// The maker's parts in the gate that it made. Above it lie four values worked out from its sample.
const MAKER_BATTERY: u64 = 254;
const MAKER_SAMPLE: u64 = 510;
const MAKER_CONTEXT: u64 = 511;

static MAKER: Twin = Twin::new("argon2:argon2:crypto", &[SAMPLE], OnCrash::Fail);

pub(super) fn attach(example: &Noun) -> bool {
    let jet = Jet {
        arguments: &[MAKER_SAMPLE, SAMPLE],
        run: hash,
        shortcut: Shortcut::None,
    };
    // Another kernel may keep its maker elsewhere.
    let variant = example.at(MAKER_SAMPLE).and_then(|costs| costs.at(6));
    variant == Some(&"d".into()) && jets::register_by(example, jet, &[MAKER_BATTERY, MAKER_CONTEXT])
}

fn hash(arguments: &[&Noun]) -> Outcome {
    let gate = MAKER.run(&arguments[..1])?;
    Ok(nock::call(&gate, arguments[1].clone())?)
}
