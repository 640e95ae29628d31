//! A student's coloring or schedule.
#![no_main]

use chromashop::format::{Answer, read_answer, read_notation, write_schedule};
use chromashop::problem::Problem;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for notation in ["a -> b -- 1", "J1: A 2; Door: A+B 1"] {
        let problem = read_notation(notation).unwrap();
        if let (Ok(Answer::Pieces { pieces }), Problem::Shop(shop)) =
            (read_answer(&problem, bytes), &problem)
            && let Ok(text) = write_schedule(shop, &pieces)
        {
            assert_eq!(read_answer(&problem, text.as_bytes()), Ok(Answer::Pieces { pieces }));
        }
    }
});
