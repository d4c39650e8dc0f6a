//! A building's water pipes by the combined method.
