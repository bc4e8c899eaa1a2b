//! A report as JSON and as CSV. Neither holds a timing, so equal runs give equal bytes.

mod csv;
mod json;
mod results;

/// Rounds to nine places, which are more than any run can support, and which hide the noise in the
/// last bit. Adding zero turns −0 into 0.
fn rounded(number: f64) -> f64 {
    (number * 1e9).round() / 1e9 + 0.0
}
