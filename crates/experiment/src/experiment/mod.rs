//! A checked experiment: what to play, and what to compare it with.
//!
//! Entries are first read into a [`Design`], which checks each value. The design's sweeps and arms
//! are then expanded into [`Point`]s, and each point is checked as a whole. Last, the experiment is
//! searched for settings that would have no effect.

mod chart;
mod checks;
mod context;
mod design;
mod differences;
mod explain;
mod heading;
mod idle;
mod keys;
mod layout;
mod named;
mod parts;
mod phrases;
mod pinned_points;
mod pins;
mod points;
mod published;
mod ranges;
mod reach;
mod setup;
mod unseated;
mod written;

use std::sync::Arc;

use turncoat_core::catalog::GameSpec;
use turncoat_core::message;
use turncoat_core::setting::{Settings, Value};

use crate::engine::Plan;
use crate::input::Entry;
use crate::problem::Problem;
use crate::registry::{ALL_GAMES, RegisteredGame, Registry};
use crate::schema::{Field, Schema};
use crate::script::{self, SCRIPT};
use crate::{limits, words};
pub use chart::Chart;
use design::Design;
pub use design::{Arm, Axis};
pub use layout::{Layout, Tick};
pub(crate) use phrases::{count as count_phrase, quoted_label};
use pinned_points::PinSummary;
use points::Expansion;
pub use points::Point;
pub(crate) use published::Published;
pub(crate) use reach::{PARTNERS_KEY, why_unseated};
pub(crate) use written::EntryValue;

/// An experiment that can be run. Every way to make one checks it.
#[derive(Clone, Debug)]
pub struct Experiment {
    /// The games, players and named experiments that it was checked against.
    registry: Registry,
    /// The named experiment that it started from.
    origin: Option<&'static str>,
    /// That named experiment with no changes, unless it is this one itself.
    original: Option<Arc<Self>>,
    /// The game that it is played on.
    game: Arc<RegisteredGame>,
    /// What its file or link says.
    design: Design,
    /// How its points are arranged on a chart.
    layout: Layout,
    /// The points that its design expands into. Copies share them, as each report holds a copy.
    points: Arc<[Point]>,
    /// The labels of its pinned runs, and which of them is not played.
    pin_summary: PinSummary,
}

/// Two experiments are equal if they say the same, whichever registries they came from.
impl PartialEq for Experiment {
    fn eq(&self, other: &Self) -> bool {
        self.origin == other.origin
            && self.game.name() == other.game.name()
            && self.design == other.design
            && self.layout == other.layout
            && (Arc::ptr_eq(&self.points, &other.points) || self.points == other.points)
    }
}

impl Experiment {
    /// Reads an experiment from all the entries of a file or a custom link.
    pub(crate) fn from_entries(registry: &Registry, entries: &[Entry]) -> Result<Self, Problem> {
        Self::build(registry, entries)?.check_link_length()
    }

    /// Reads an experiment that needs no link of its own, so that its size is not limited by one.
    pub(crate) fn build(registry: &Registry, entries: &[Entry]) -> Result<Self, Problem> {
        for entry in entries.iter().filter(|entry| entry.key == "version") {
            entry.check_version().map_err(|message| Problem::at(entry.line, message))?;
        }
        let game = design::game_of(registry, entries)?;
        let mut design = Design::default();
        let entries = ranges::join_ranges(game.schema(), entries)?;
        design.read(registry, game.schema(), &entries)?;
        design.read_pins(game.schema(), &entries)?;
        Self::expand(registry, None, game, design, &entries)
    }

    /// This experiment with `changes`. Setting a swept key fixes it, `sweep.KEY` sweeps one, and
    /// `sweep=none`, `arms=none` and `pins=none` clear those. A key that then no longer applies is
    /// dropped. Pinned runs keep their settings.
    ///
    /// # Errors
    /// If a change is not valid, or does not apply, or leaves a swept or compared key with no seat.
    pub fn amended(&self, changes: &[Entry]) -> Result<Self, Problem> {
        self.changed(changes)?.check_link_length()
    }

    /// Applies `changes` as [`Experiment::amended`] does, but does not check the length of the
    /// link.
    fn changed(&self, changes: &[Entry]) -> Result<Self, Problem> {
        let mut design = self.design.clone();
        let mut changes = ranges::join_ranges(self.schema(), changes)?;
        design.amend(&self.registry, self.schema(), &changes)?;
        design.carry_pins_over(&self.game, &self.design);
        design.read_pins(self.schema(), &changes)?;
        if let Some(original) = self.original()
            && changes.iter().any(|change| change.key == "title")
        {
            design.is_renamed = !design.title.is_empty();
            if !design.is_renamed {
                design.title.clone_from(&original.design.title);
            }
        }
        // To end a sweep that only a pinned run uses is no mistake, so it is not refused as idle.
        if !design.pins.is_empty() {
            changes.retain(|change| !self.design.sweeps(&change.key));
        }
        self.redesigned(design, &changes)
    }

    /// Returns this experiment without the arm that has this `index`, if it has such an arm.
    ///
    /// # Errors
    /// If what is left is not a valid experiment.
    pub fn without_arm(&self, index: usize) -> Result<Self, Problem> {
        let mut design = self.design.clone();
        if index < design.arms.len() {
            design.arms.remove(index);
        }
        self.redesigned(design, &[])
    }

    /// Expands `design` into an experiment that has the same game and origin as this one.
    fn redesigned(&self, design: Design, written: &[Entry]) -> Result<Self, Problem> {
        let original = self.original.clone().or_else(|| self.original().cloned().map(Arc::new));
        let origin = self.origin.zip(original);
        Self::expand(&self.registry, origin, Arc::clone(&self.game), design, written)
    }

    /// Expands `design` into points and checks them. A setting that has no effect is refused if it
    /// is among the entries just `written`. Otherwise it is dropped, and the design is expanded
    /// again. `origin` gives the named experiment that the design started from.
    fn expand(
        registry: &Registry,
        origin: Option<(&'static str, Arc<Self>)>,
        game: Arc<RegisteredGame>,
        mut design: Design,
        written: &[Entry],
    ) -> Result<Self, Problem> {
        let (Expansion { layout, points }, pin_summary) = loop {
            if game.name() == ALL_GAMES.name {
                break (parts::expand(&game, &design)?, PinSummary::default());
            }
            let current = points::expand(&game, &design)?;
            let (expansion, pin_summary) =
                pinned_points::add(&game, &mut design, current, written)?;
            if !design.drop_idle(game.schema(), &expansion.points, written)? {
                break (expansion, pin_summary);
            }
        };
        let (origin, original) = origin.unzip();
        let registry = registry.clone();
        let points = points.into();
        let experiment =
            Self { registry, origin, original, game, design, layout, points, pin_summary };
        experiment.check_seated(written)?;
        Ok(experiment)
    }

    /// Refuses a custom experiment, or one with a pinned script, whose link would be too long.
    fn check_link_length(self) -> Result<Self, Problem> {
        // The address before the `#` needs room too.
        let most = limits::LINK_BYTES - 1024;
        let pins_script = self.design.pins.iter().any(|pin| pin.settings.contains_key(SCRIPT.key));
        if (self.origin.is_none() || pins_script) && self.link().len() > most {
            let most = words::count(most as u64);
            return Err(message!(
                "no-link",
                "The experiment is too large: its link would pass {most} characters.",
                most
            )
            .into());
        }
        Ok(self)
    }

    /// The registry that it was opened with, which its plan also uses.
    pub fn registry(&self) -> &Registry {
        &self.registry
    }

    /// The name of the registered experiment that it started from.
    pub fn origin(&self) -> Option<&'static str> {
        self.origin
    }

    /// The description of its game, with every agent and estimator that has been registered.
    pub fn game(&self) -> &'static GameSpec {
        self.game.spec()
    }

    /// The game's settings.
    pub fn schema(&self) -> &Schema {
        self.game.schema()
    }

    /// The title as it was written, or else the game's name. After a change it may no longer fit,
    /// so show a reader the [`Experiment::heading`].
    pub fn title(&self) -> &str {
        if self.design.title.is_empty() { self.game().choice.label } else { &self.design.title }
    }

    /// A few sentences on what is done. The text may be empty.
    pub fn about(&self) -> &str {
        &self.design.about
    }

    /// What to know when reading the result. The text may be empty.
    pub fn note(&self) -> &str {
        &self.design.note
    }

    /// The keys whose controls are shown first.
    pub fn controls(&self) -> &[String] {
        &self.design.controls
    }

    /// The swept settings: the x axis, then those that make the series.
    pub fn axes(&self) -> &[Axis] {
        &self.design.axes
    }

    /// The named arms.
    pub fn arms(&self) -> &[Arm] {
        &self.design.arms
    }

    /// How the points are arranged on a chart.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The points, in sweep order. Those of any pinned runs come last.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The fields that apply to some point, less the script and those that only the arms set.
    pub fn open_fields(&self) -> impl Iterator<Item = &Field> {
        self.schema()
            .fields
            .iter()
            .filter(|field| field.key != SCRIPT.key && self.value(&field.key).is_some())
    }

    /// The value of `key` at the first point where it applies and no arm sets it. Pinned runs
    /// count only for a swept key, which they share with the current settings.
    pub fn value(&self, key: &str) -> Option<&Value> {
        self.design.open_value(&self.points, key)
    }

    /// Where its published figures come from.
    pub fn source(&self) -> Option<&str> {
        self.published().map(|paper| paper.source.as_str())
    }

    /// What to call its published figures on a chart.
    pub fn source_label(&self) -> Option<&str> {
        self.published().map(|paper| paper.label.as_str()).filter(|label| !label.is_empty())
    }

    pub(crate) fn published(&self) -> Option<&Published> {
        self.design.published.as_ref()
    }

    /// The label of each point of the plan. The plan has the points of the experiment, and then the
    /// other options of each `best_of`.
    pub fn plan_labels(&self) -> Vec<String> {
        let mut labels: Vec<String> =
            self.points.iter().map(|point| self.plan_label(point, &point.settings)).collect();
        for point in self.points() {
            labels.extend(point.rivals.iter().map(|rival| self.plan_label(point, rival)));
        }
        labels
    }

    /// Returns the label of `point`, followed by the option of its `best_of` that `settings` play.
    fn plan_label(&self, point: &Point, settings: &Settings) -> String {
        if let Some(key) = &point.best_of
            && let Some(field) = self.schema().field(key)
            && let Some(option) = settings.get(key)
        {
            format!("{} ({})", point.label, words::in_sentence(&field.show(option)))
        } else {
            point.label.clone()
        }
    }

    /// Returns all that a worker needs to play the experiment, apart from any
    /// [`Plan::missing_table`].
    pub fn plan(&self) -> Plan {
        let own = self.points.iter().map(|point| &point.settings);
        let rivals = self.points.iter().flat_map(|point| &point.rivals);
        Plan::new(&self.registry, self.game(), own.chain(rivals).cloned().collect())
    }

    /// Each different script that it runs: a text, or one of [`script::STARTERS`].
    pub fn scripts(&self) -> Vec<&str> {
        let mut scripts = Vec::new();
        for script in self.points.iter().filter_map(|point| script::of(&point.settings)) {
            if !scripts.contains(&script) {
                scripts.push(script);
            }
        }
        scripts
    }

    /// Its game as the registry knows it.
    pub(crate) fn registered_game(&self) -> &RegisteredGame {
        &self.game
    }
}
