//! From shops to graphs and back, and from colorings to schedules and back.
