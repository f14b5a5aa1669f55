//! Dojo on no particular machine: inputs go in, answers come out, and the subject stays.

mod answer;
mod attempt;
mod commands;
mod complete;
mod context;
mod evaluation;
pub mod help;
pub mod input;
mod inside;
pub mod journal;
mod link;
mod log;
mod packed;
pub mod report;
mod running;
pub mod saved;
mod session;
mod settings;
mod subject;
mod unparse;
mod views;

pub use answer::{Answer, Question, Styles};
pub use commands::{Reply, Request};
pub use complete::Candidate;
pub use inside::Node;
pub use session::Session;
pub use settings::Settings;
