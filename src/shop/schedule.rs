//! A schedule is a list of pieces.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A moment, from 0, or a length of time.
pub type Time = u64;

/// An operation, with both numbers from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, Tsify)]
pub struct OperationRef {
    pub job: usize,
    pub operation: usize,
}

/// An operation runs during [start, end). Job and operation count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, Tsify)]
pub struct Piece {
    pub job: usize,
    pub operation: usize,
    pub start: Time,
    pub end: Time,
}

/// A gap between two pieces of one operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Preemption {
    pub job: usize,
    pub operation: usize,
    pub at: Time,
    pub resumes_at: Time,
}
