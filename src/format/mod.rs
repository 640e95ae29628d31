//! Reading and writing problems, one module for each file format.
