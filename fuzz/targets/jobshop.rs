//! Job-shop text and OR-Library's file.
#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};

fuzz_target!(|bytes: &[u8]| -> Corpus { chromashop_fuzz::check_marked(bytes, "3 3\n") });
