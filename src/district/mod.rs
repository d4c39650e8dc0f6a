//! A district's mains: the equivalence method and an exact check.
