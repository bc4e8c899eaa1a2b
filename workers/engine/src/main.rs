//! The engine worker, which plays the games of every experiment that has no script.
//!
//! `scripts/serve` uses this program, which is quick to build. In a release, the first part of the
//! tools worker does the same job.

fn main() {
    turncoat_worker_shared::language::install_dictionary();
    turncoat_worker_engine::serve_batches();
}
