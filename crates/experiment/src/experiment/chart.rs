//! The names of the charts that an experiment may ask for. Choosing a chart changes no game.
//!
//! Only the names are here, because a file or a link is checked before there is any report. All
//! else about a chart is in its own file under `report/chart/`.

use turncoat_core::setting::{Choice, Kind};

use super::Experiment;

/// Declares [`Chart`], with each variant's name in files and its label for people.
macro_rules! charts {
    ($($(#[$attribute:meta])* $variant:ident => ($name:literal, $label:literal),)*) => {
        /// What a chart shows.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub enum Chart {
            $($(#[$attribute])* $variant,)*
        }

        const CHOICES: &[Choice] = &[$(Choice::new($name, $label)),*];

        impl Chart {
            /// Every chart, in the order in which they are offered.
            pub const ALL: [Self; CHOICES.len()] = [$(Self::$variant),*];

            /// Returns the chart's name in files and links, and its label for people.
            pub fn choice(self) -> Choice {
                match self {
                    $(Self::$variant => Choice::new($name, $label),)*
                }
            }
        }
    };
}

charts! {
    /// Each point's win rate along the x axis.
    #[default]
    Lines => ("lines", "Win rate"),
    /// Each point's win rate in a grid, with a row for each series.
    Heatmap => ("heatmap", "Heat map"),
    /// How the gap between the first two points varies from trial to trial.
    Gaps => ("gaps", "Spread of gaps"),
    /// The points from the highest win rate down.
    Ranking => ("ranking", "Ranking"),
    /// The subject's win rate in each role.
    Roles => ("roles", "By role"),
    /// Win rate against measured accuracy: oracles as a curve, and real estimators as points.
    Knowledge => ("knowledge", "Against accuracy"),
    /// Accuracy by day or round.
    Rounds => ("rounds", "Accuracy by round"),
    /// How often a belief comes true, against the chance that it gave.
    Calibration => ("calibration", "Calibration"),
    /// Win rate by game within a set.
    SetWins => ("set-wins", "Wins over a set"),
    /// Accuracy by game within a set.
    SetAccuracy => ("set-accuracy", "Accuracy over a set"),
    /// The game's gauges by game within a set.
    SetGauges => ("set-gauges", "Bluffing over a set"),
    /// How often a hidden plan is guessed, by day.
    Guesses => ("guesses", "Mind reading"),
    /// What a best response gains on a solver, along the x axis.
    Exploitability => ("exploitability", "Exploitability"),
}

impl Chart {
    /// The values that the key `chart` allows.
    pub(super) const KIND: Kind = Kind::choice(CHOICES);

    /// Returns the chart called `name`, or the default chart if there is none.
    pub(super) fn named(name: &str) -> Self {
        Self::ALL.into_iter().find(|chart| chart.choice().name == name).unwrap_or_default()
    }
}

impl Experiment {
    /// Returns the chart that the file or link asks for, whether or not it can be drawn.
    pub(crate) fn requested_chart(&self) -> Chart {
        self.design.chart
    }
}
