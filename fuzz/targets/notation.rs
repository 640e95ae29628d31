//! The short notation.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(problem) = chromashop::format::read_notation(text) {
        chromashop_fuzz::check_problem(&problem);
    }
});
