//! The worker that reads files.

fn main() {
    turncoat_web::reader::start();
}
