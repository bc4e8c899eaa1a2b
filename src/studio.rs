//! Plays the game that the stage asks for. The whole truth stays here, in a worker.

use turncoat_lab::replay::Studio;

use crate::protocol::{Developed, Order, listen, send};

/// Starts making films for the stage.
pub fn start() {
    let mut studio = Studio::default();
    listen(move |order| {
        let film = order.and_then(|order: Order| studio.film(&order.plan, &order.cue));
        send::<Developed>(&film.map_err(|why| why.to_string()));
    });
}
