//! The integration and property tests, as one binary.

mod support;
