//! Confidence intervals and significance tests. Every interval is 95%, and every test is two-sided.
//!
//! | What was measured | Use | Method |
//! |---|---|---|
//! | Wins in independent games | [`Rate`] | Wilson's interval |
//! | Two win rates on different deals | [`Rate::minus`], [`Rate::z_test`] | Newcombe's interval, the pooled z test |
//! | Two win rates on the same deals | [`Paired`] | Bonett and Price's interval, McNemar's exact test |
//! | A number from each independent game or run | [`Mean`], [`t_interval`], [`t_test`] | Student's t |
//! | Numbers in clusters, such as the games of a set | [`Ratio`] | Student's t across the clusters |
//! | Nothing yet, and how many games are needed | [`games_for_power`] | The normal approximation, at 80% power |
//!
//! Every result has the same digits on every machine. [`Mean`] and [`Ratio`] add up whole numbers,
//! so their results do not depend on how the games were divided among threads either.
//!
//! # Example
//!
//! ```
//! use turncoat_core::stats::{Paired, Rate};
//!
//! // Two agents have played 1,000 games each. On different deals, this gap could be luck.
//! let first = Rate { wins: 540, games: 1000 };
//! let second = Rate { wins: 510, games: 1000 };
//! assert!(first.minus(second).covers(0.0));
//!
//! // Suppose that they played the same deals, and only 70 of those ended differently.
//! // The same gap is then clear.
//! let paired = Paired { only_first: 50, only_second: 20, games: 1000 };
//! assert!(paired.difference().low > 0.0);
//! assert!(paired.p_value() < 0.001);
//! ```

mod distribution;
mod estimate;
mod mean;
mod paired;
mod rate;
mod ratio;

pub use estimate::Estimate;
pub use mean::{Mean, t_interval, t_test};
pub use paired::Paired;
pub use rate::{Rate, games_for_power};
pub use ratio::Ratio;
