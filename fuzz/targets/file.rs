//! Any bytes: decoding, and telling the formats apart.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| chromashop_fuzz::check_file(bytes));
