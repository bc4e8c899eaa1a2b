//! One game of an experiment, played again from the seed: to be watched, or with a person in a seat.
//!
//! ```
//! use turncoat_lab::replay::{BuiltinScene, ReplayRequest, Replayer};
//!
//! let experiment = turncoat_lab::builtin::open("raiders-accuracy")?;
//! let replay = Replayer::new().replay(&experiment.plan(), &ReplayRequest::new(2, 17))?;
//! println!("{}", replay.to_text(&experiment));
//!
//! // With the type of its scenes known, a replay can be drawn, compared and serialised.
//! let replay = replay.try_map_scenes(BuiltinScene::of)?;
//! assert!(matches!(replay.steps[0].scene, BuiltinScene::Raiders(_)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use turncoat_experiment::replay::*;

pub use crate::compat::replay::*;
pub use crate::games::BuiltinScene;
