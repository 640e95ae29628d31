//! What the tests share: reference cases, seeded problems and brute force.

pub mod brute;
pub mod cases;
pub mod random;
pub mod solved;
pub mod watched;
