//! Fast polynomial algorithms, written once over a private interface to packed coefficients.
