//! The worker that plays one game to be watched, or against a person.

fn main() {
    turncoat_web::studio::start();
}
