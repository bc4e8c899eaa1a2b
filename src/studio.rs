//! Plays the game that the stage asks for. The whole truth stays here, in a worker.

use turncoat_lab::replay::Studio;

use crate::protocol::{BUILD, Developed, Order, listen, send, stale};

/// Starts making films for the stage.
pub fn start() {
    let mut studio = Studio::default();
    listen(move |order| {
        let film = order.and_then(|order: Order| {
            if order.build == BUILD { studio.film(&order.plan, &order.cue) } else { Err(stale()) }
        });
        send::<Developed>(&film.map_err(|why| why.to_string()));
    });
}
