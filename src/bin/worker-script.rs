//! The worker with the interpreter: it does whatever involves a script.

fn main() {
    turncoat_web::scripting::start();
}
