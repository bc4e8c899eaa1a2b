//! The front page.

fn main() {
    turncoat_web::page::start_home();
}
