//! A mark's own operations: validating a noun, and taking and applying differences.

use builder::{Type, Vase};
use engine::{Failure, vase};
use noun::Noun;

use super::parts::{evaluate, named_mark, of_vase};
use crate::cache::Product;
use crate::desk::Desk;
use crate::refusal::within;

impl Desk {
    /// A noun as a value of a mark (`+vale`).
    pub fn validate(&self, mark: &str, noun: &Noun) -> Result<Vase, Failure> {
        let sample = Vase {
            ty: Type::noun(),
            value: noun.clone(),
        };
        let validator = self.remember(Product::Validator(mark.into()), || {
            vase::evaluate(&self.nave(mark)?, "vale")
        })?;
        vase::slam(&validator, &sample)
    }

    /// A mark's default value, as `*&mark` gives it.
    pub fn example(&self, mark: &str) -> Result<Vase, Failure> {
        self.validate(mark, &vase::evaluate(&self.nave(mark)?, "*vale")?.value)
    }

    /// A mark's operations on values of its own type (`%e`).
    pub fn nave(&self, mark: &str) -> Result<Vase, Failure> {
        self.remember(Product::Nave(mark.into()), || {
            let door = self.door(mark)?;
            let explained = |failure: Failure| match failure.stop {
                Some(_) => failure,
                None => {
                    within(failure, &format!("%{mark} is not a whole mark")).hint(WHAT_A_MARK_IS)
                }
            };
            let grad = vase::evaluate(&door, "grad").map_err(explained)?;
            if grad.value.is_cell() {
                return evaluate(&[("door", &door)], include_str!("own.hoon")).map_err(explained);
            }
            let other = named_mark(&grad).map_err(explained)?;
            let (lender, there) = (self.nave(&other)?, self.cast(mark, &other)?);
            let back = self.cast(&other, mark)?;
            let named = [
                ("door", &door),
                ("lender", &lender),
                ("there", &there),
                ("back", &back),
            ];
            evaluate(&named, include_str!("borrowed.hoon")).map_err(explained)
        })
    }

    /// A mark's operations on vases (`%b`).
    pub fn dais(&self, mark: &str) -> Result<Vase, Failure> {
        self.remember(Product::Dais(mark.into()), || {
            let typed = of_vase(&self.nave(mark)?)?;
            evaluate(&[("typed", &typed)], include_str!("dais.hoon"))
        })
    }
}

const WHAT_A_MARK_IS: &str = "a mark is a door with +noun in its +grab, which gives a value of the door's sample, and a +grad such as `%noun`";
