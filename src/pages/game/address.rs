//! Keeping the browser's address in step with the game on screen.

use gloo_timers::callback::Timeout;
use turncoat_lab::replay::ReplayRequest;

use crate::browser::{fragment, replace_address};

/// How long playback must rest before a new step is written. Writing the address costs about as
/// much as drawing a step, and browsers ration it.
const REST_MS: u32 = 200;

/// Writes each new place in a game to the address.
#[derive(Default)]
pub struct AddressWriter {
    /// The last request, without its step.
    last_game: Option<ReplayRequest>,
    /// The timer that will write the last step.
    pending: Option<Timeout>,
}

impl AddressWriter {
    /// Makes the address the link to `request`. That waits a moment if only the step has changed.
    pub fn write(&mut self, request: &ReplayRequest, experiment_link: &str) {
        let link = request.link_from(experiment_link);
        let mut game = request.clone();
        game.step = 0;
        self.pending = None;
        if self.last_game.as_ref() != Some(&game) {
            self.last_game = Some(game);
            replace_address(&link);
            return;
        }

        let fragment_before = fragment();
        self.pending = Some(Timeout::new(REST_MS, move || {
            // The reader may have just left for another page.
            if fragment() == fragment_before {
                replace_address(&link);
            }
        }));
    }
}
