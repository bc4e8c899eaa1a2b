//! Plays the games and reads the logs that the stage asks for. The whole truth stays here, in a worker.

mod logs;

use turncoat_lab::replay::Studio;

use crate::protocol::{Developed, Order, listen, send};

/// Starts working for the stage.
pub fn start() {
    let (mut studio, mut library) = (Studio::default(), logs::Library::default());
    listen(move |order| match order {
        Ok(Order::Film(plan, cue)) => {
            send::<Developed>(&studio.film(&plan, &cue).map_err(|why| why.to_string()))
        }
        Ok(Order::Logs(files)) => library = logs::Library::read(&files),
        Ok(Order::Logged(wanted, sight)) => send(&library.find(&wanted, sight)),
        Err(why) => send::<Developed>(&Err(why.to_string())),
    });
}
