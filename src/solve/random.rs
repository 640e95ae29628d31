//! Random draws that are the same on 32-bit and 64-bit targets.

use fastrand::Rng;

/// An index below `count`, which must not be 0.
pub(crate) fn below(rng: &mut Rng, count: usize) -> usize {
    rng.u32(..count as u32) as usize
}
