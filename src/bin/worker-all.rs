//! The worker for an experiment on several games.

fn main() {
    turncoat_web::worker::start(turncoat_lab::Engine::new);
}
