//! The worker for one game, so that a visit loads only the engine that it uses.

fn main() {
    turncoat_web::worker::start(turncoat_lab::engines::saboteur);
}
