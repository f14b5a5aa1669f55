//! The Nock evaluator.
