//! Operations on types: one in each file.

mod disjoint;
mod expand;
mod intersect;
mod nest;
mod pattern;
mod peek;
mod recast;
mod reface;
mod subtract;
mod test;
