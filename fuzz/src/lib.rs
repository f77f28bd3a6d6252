//! What the fuzz targets share.

use bezout::Limits;

/// So small that any input which takes long has slipped past a check.
pub fn small_limits() -> Limits {
    let mut limits = Limits::default();
    (limits.nesting, limits.degree, limits.digits) = (30, 100, 300);
    (limits.list, limits.tower) = (200, 5);
    limits
}
