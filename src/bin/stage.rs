//! The entry point for watching and playing, which the page loads when it is needed.

fn main() {
    turncoat_web::stage::start();
}
