//! The page's entry point.

fn main() {
    turncoat_web::page::start();
}
