//! One game on screen: the board, the commentary, and the controls to watch it or to play in it.
//!
//! [`GameView`] has a worker play a game of an experiment. [`ReplayView`] shows the replay that
//! results, or one from anywhere else, and is made of the other components here.

mod beliefs;
mod commentary;
mod game_view;
mod introduction;
mod marks;
mod move_picker;
mod outcome;
mod playback;
mod playback_controls;
mod reasons;
mod replay_view;
mod sides;
mod sight_chooser;
mod turn;

pub use game_view::GameView;
pub use replay_view::{GameProgress, ReplayView};
