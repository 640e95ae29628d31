//! The facade for JavaScript: plain data in, plain data out.
