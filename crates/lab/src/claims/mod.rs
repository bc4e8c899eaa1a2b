//! What the papers claim, and what our games say of each claim.
//!
//! [`PAPERS`] is the one list of the claims. The example `claims` plays the experiment behind each,
//! and writes both `docs/reference/claims.md` and the record that [`Claim::recorded`] reads.
//!
//! ```
//! use turncoat_lab::claims::PAPERS;
//!
//! for claim in PAPERS.iter().flat_map(|paper| paper.claims) {
//!     if let Some(measurement) = claim.recorded() {
//!         println!("{} {}", claim.statement, measurement.conclusion.label());
//!     }
//! }
//! ```

mod judge;
mod measurement;
mod papers;

pub use measurement::{Conclusion, Figure, Measurement};
pub use papers::PAPERS;

/// A paper whose claims we test. Its words are in English, and are translated by `tr`.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Paper {
    /// Its name in addresses, and in the `# paper:` comment of an experiment's file.
    pub name: &'static str,
    /// The name of the game that it studies.
    pub game: &'static str,
    /// The few words by which we refer to it, which are its authors' surnames if we know them.
    pub citation: &'static str,
    /// Who wrote it.
    pub authors: &'static str,
    /// Its own title, if we could confirm it.
    pub title: Option<&'static str>,
    /// What it asks, in our words.
    pub question: &'static str,
    /// What its authors did.
    pub summary: &'static str,
    /// How we test it, and against which opponents.
    pub method: &'static str,
    /// The page of `docs/reference/` that has the details.
    pub manual_page: &'static str,
    /// What it claims.
    pub claims: &'static [Claim],
}

impl Paper {
    /// The paper with this `name`.
    pub fn named(name: &str) -> Option<&'static Self> {
        PAPERS.iter().find(|paper| paper.name == name)
    }
}

/// One thing that a paper claims.
#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub struct Claim {
    /// The name under which its measurement is recorded.
    pub name: &'static str,
    /// The claim, in a plain sentence.
    pub statement: &'static str,
    /// The experiment that tests it, as the part of a link after `#/experiment/`.
    pub experiment: &'static str,
    /// Why we conclude what we do.
    pub reason: &'static str,
    /// The conclusion that `reason` was written for. A test fails if the record has another.
    pub reason_is_for: Conclusion,
    /// How the claim is held against our games.
    test: Test,
}

/// How a claim is held against our games.
#[derive(Debug, PartialEq)]
enum Test {
    /// Our win rates agree with the published figures in the experiment's file.
    Figures,
    /// Our win rates are in the same order as those figures.
    Ranking,
    /// One point wins more than the point that it is compared with.
    Gains(Contrast),
    /// One point wins less than the point that it is compared with.
    Loses(Contrast),
}

/// A point of an experiment, against the point that its report compares it with.
#[derive(Debug, PartialEq)]
struct Contrast {
    /// The index of the point.
    point: usize,
    /// The words for the point that it is compared with.
    from: &'static str,
    /// The words for the point itself.
    to: &'static str,
}

impl Claim {
    /// The link that repeats our run, from the `#` on.
    pub fn link(&self) -> String {
        format!("#/experiment/{}", self.experiment)
    }

    /// What the example `claims` measured when it was last run.
    pub fn recorded(&self) -> Option<&'static Measurement> {
        Measurement::RECORDED.iter().find(|measurement| {
            measurement.claim == self.name && measurement.experiment == self.experiment
        })
    }

    /// The words for the two win rates of a [`Figure::Difference`], with its `from` first.
    pub fn compared(&self) -> Option<[&'static str; 2]> {
        match &self.test {
            Test::Gains(contrast) | Test::Loses(contrast) => Some([contrast.from, contrast.to]),
            Test::Figures | Test::Ranking => None,
        }
    }
}
