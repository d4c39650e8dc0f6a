//! Sewage pumping stations, their pressure mains and what they cost.
