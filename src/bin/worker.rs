//! The worker's entry point.

fn main() {
    turncoat_web::worker::start();
}
