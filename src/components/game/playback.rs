//! Which step of a replay is shown, and the timer that moves it on.

use std::cell::Cell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use turncoat_lab::replay::ReplayRequest;
use yew::prelude::*;

use crate::browser::prefers_reduced_motion;
use crate::workers::SharedReplay;

/// The speeds on offer, as multiples of the usual one.
pub const SPEEDS: [f64; 5] = [0.5, 1.0, 2.0, 4.0, 16.0];
/// The index in [`SPEEDS`] at which a game is watched.
pub const WATCHING_SPEED: usize = 1;
/// The index in [`SPEEDS`] at which the others move in a person's game.
const PLAYING_SPEED: usize = 2;

/// How long a step is shown at the usual speed, before any time for reading.
const STEP_MS: f64 = 700.0;
/// How long it takes to read one line of commentary.
const LINE_MS: f64 = 350.0;
/// The most lines of one step that get time to be read.
const MOST_TIMED_LINES: usize = 6;

/// Something that a button or a key does to the playback.
#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    /// Pauses, or plays. At the end, it plays from the start.
    PlayOrPause,
    /// Goes to the previous step in which anything can be seen.
    StepBack,
    /// Goes to the next step in which anything can be seen.
    StepForward,
    /// Goes to the first step.
    GoToStart,
    /// Goes to the last step.
    GoToEnd,
    /// Changes to the next higher speed.
    Faster,
    /// Changes to the next lower speed.
    Slower,
}

/// A handle on the playback of a replay. [`use_playback`] makes a new one for each render.
#[derive(Clone)]
pub struct Playback {
    /// The game so far.
    replay: SharedReplay,
    /// The index of the step that this render shows.
    step_index: usize,
    /// The step that was last gone to since this render. A second key may come before the next.
    pending_index: Rc<Cell<Option<usize>>>,
    /// The index of the step that was asked for, which the replay may not have.
    wanted_index: UseStateHandle<usize>,
    /// Whether playback goes on whenever there is a next step.
    wants_to_play: UseStateHandle<bool>,
    /// The index of the speed in [`SPEEDS`].
    speed_index: UseStateHandle<usize>,
}

/// Two handles are equal only if they are from the same render, so no component keeps a stale one.
impl PartialEq for Playback {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.pending_index, &other.pending_index)
    }
}

/// Plays `replay`, from where `start` says. A person's new game plays by itself up to their first
/// decision, and one that they resume opens where it stands.
#[hook]
pub fn use_playback(replay: &SharedReplay, start: &ReplayRequest) -> Playback {
    let last_index = replay.steps.len() - 1;
    let has_person = start.person.is_some();
    let is_resumed = !start.actions.is_empty();
    let wanted_index =
        use_state(|| if is_resumed { last_index } else { start.step.saturating_sub(1) });
    let wants_to_play = use_state(|| has_person);
    let speed_index = use_state(|| if has_person { PLAYING_SPEED } else { WATCHING_SPEED });

    // For a reader who wants less motion, the others' moves in a person's game come all at once.
    let skips_to_end = *wants_to_play && replay.question.is_some() && prefers_reduced_motion();
    let playback = Playback {
        replay: replay.clone(),
        step_index: if skips_to_end { last_index } else { last_index.min(*wanted_index) },
        pending_index: Rc::default(),
        wanted_index,
        wants_to_play,
        speed_index,
    };

    let set_index = playback.wanted_index.setter();
    use_effect_with(
        (playback.is_playing(), playback.next_visible(), playback.step_duration_ms()),
        move |&(is_playing, next_index, duration_ms)| {
            let advance = move || set_index.set(next_index);
            let timer = is_playing.then(|| Timeout::new(duration_ms, advance));
            move || drop(timer)
        },
    );
    playback
}

impl Playback {
    /// The index of the step that is shown.
    pub fn step_index(&self) -> usize {
        self.step_index
    }

    /// The number of steps in the replay.
    pub fn step_count(&self) -> usize {
        self.replay.steps.len()
    }

    /// The index of the speed in [`SPEEDS`].
    pub fn speed_index(&self) -> usize {
        *self.speed_index
    }

    /// Whether the last step is shown.
    pub fn is_at_end(&self) -> bool {
        self.step_index + 1 == self.step_count()
    }

    /// Whether the next step will come by itself.
    pub fn is_playing(&self) -> bool {
        *self.wants_to_play && !self.is_at_end()
    }

    /// Pauses at the step with this `index`, or at the last step if there are too few.
    pub fn go_to(&self, index: usize) {
        let index = index.min(self.step_count() - 1);
        self.pending_index.set(Some(index));
        self.wanted_index.set(index);
        self.wants_to_play.set(false);
    }

    /// Pauses at the last step.
    pub fn go_to_end(&self) {
        self.go_to(self.step_count() - 1);
    }

    /// Plays on from the step that is shown.
    pub fn play(&self) {
        self.wanted_index.set(self.step_index);
        self.wants_to_play.set(true);
    }

    /// Changes to the speed at this `index` of [`SPEEDS`], or to the highest if there are too few.
    pub fn set_speed(&self, index: usize) {
        self.speed_index.set(index.min(SPEEDS.len() - 1));
    }

    /// Does what `command` says.
    pub fn execute(&self, command: Command) {
        match command {
            Command::PlayOrPause => {
                self.wants_to_play.set(!self.is_playing());
                self.wanted_index.set(if self.is_at_end() { 0 } else { self.step_index });
            }
            Command::StepBack => self.go_to(self.previous_visible()),
            Command::StepForward => self.go_to(self.next_visible()),
            Command::GoToStart => self.go_to(0),
            Command::GoToEnd => self.go_to_end(),
            Command::Faster => self.set_speed(self.speed_index() + 1),
            Command::Slower => self.set_speed(self.speed_index().saturating_sub(1)),
        }
    }

    /// The index of the step that is shown, or of the one that is about to be.
    fn latest_index(&self) -> usize {
        self.pending_index.get().unwrap_or(self.step_index)
    }

    /// Whether anything can be seen to happen in the step with this `index`.
    fn is_visible(&self, index: usize) -> bool {
        !self.replay.steps[index].lines.is_empty()
    }

    /// The index of the next visible step, or of this step if there is none.
    fn next_visible(&self) -> usize {
        let from = self.latest_index();
        (from + 1..self.step_count()).find(|&index| self.is_visible(index)).unwrap_or(from)
    }

    /// The index of the previous visible step, or of this step if there is none.
    fn previous_visible(&self) -> usize {
        let from = self.latest_index();
        (0..from).rfind(|&index| self.is_visible(index)).unwrap_or(from)
    }

    /// How long this step is shown, which is longer if there is more to read.
    fn step_duration_ms(&self) -> u32 {
        let lines = self.replay.steps[self.step_index].lines.len().min(MOST_TIMED_LINES);
        ((STEP_MS + LINE_MS * lines as f64) / SPEEDS[self.speed_index()]) as u32
    }
}
