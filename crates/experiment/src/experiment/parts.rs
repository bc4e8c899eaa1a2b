//! An experiment on several games: whole experiments, each on its own game, that share a chart.

use turncoat_core::setting::Value;
use turncoat_core::{Message, message, tr};

use super::design::Design;
use super::keys::list_item;
use super::points::{Expansion, check_count};
use super::{Experiment, Layout, Point, Tick};
use crate::input::Entry;
use crate::limits;
use crate::problem::{Problem, quoted};
use crate::registry::{ALL_GAMES, RegisteredGame, Registry};
use crate::schema::Schema;

/// The keys that the whole sets for all of its parts.
const SHARED: [&str; 2] = ["games", "seed"];

/// What separates the title of a part from the label of one of its points.
const TITLE_SEPARATOR: &str = ": ";

/// Whether a part may set its `key` to `value`. It may not have parts or pins, or set what the
/// whole sets.
fn is_allowed_in_part(key: &str, value: &str) -> bool {
    let is_on_all_games = key == "game" && value.trim().eq_ignore_ascii_case(ALL_GAMES.name);
    // A range has keys of its own under that of its setting.
    let setting = key.strip_prefix("sweep.").unwrap_or(key).split('.').next();
    let is_shared = setting.is_some_and(|setting| SHARED.contains(&setting));
    !is_on_all_games && !is_shared && !key.starts_with("parts.") && !key.starts_with("pins.")
}

impl Design {
    /// Reads the entries under `parts`, as new parts or as changes to those that there are.
    pub(super) fn read_parts(
        &mut self,
        registry: &Registry,
        schema: &Schema,
        entries: &[Entry],
    ) -> Result<(), Problem> {
        let mut entries_by_part: Vec<Vec<Entry>> = vec![Vec::new(); self.parts.len()];
        for entry in entries {
            let Some(numbered_key) = entry.key.strip_prefix("parts.") else { continue };
            let refuse = |message: Message| Problem::at(entry.line, message);
            if schema.game.choice != ALL_GAMES {
                return Err(refuse(message!(
                    "stray-parts",
                    "Only an experiment with game = \"all\" has parts."
                )));
            }
            let (part_entries, key) =
                list_item("parts", &mut entries_by_part, numbered_key).map_err(refuse)?;
            if !is_allowed_in_part(key, &entry.value) {
                return Err(refuse(message!(
                    "bad-part",
                    "{key} can't be set: a part is on one game, and the whole sets games and seed.",
                    key = quoted(&entry.key)
                )));
            }
            part_entries.push(Entry { key: key.to_owned(), ..entry.clone() });
        }
        // One part too many is enough for the experiment to be refused later.
        for (index, part_entries) in entries_by_part.iter().enumerate().take(limits::PARTS + 1) {
            match self.parts.get_mut(index) {
                Some(_) if part_entries.is_empty() => {}
                Some(part) => *part = part.changed(part_entries)?,
                None => self.parts.push(Experiment::build(registry, part_entries)?),
            }
        }
        Ok(())
    }

    /// The parts, with the games and the seed of the whole.
    pub(super) fn played_parts(&self, game: &RegisteredGame) -> Result<Vec<Experiment>, Problem> {
        let shared: Vec<Entry> = game
            .resolve(&self.settings)
            .iter()
            .map(|(key, value)| Entry::new(key, value))
            .collect();
        self.parts.iter().map(|part| part.changed(&shared)).collect()
    }
}

/// Returns every part's points in turn, and a layout with a series for each part.
pub(super) fn expand(game: &RegisteredGame, design: &Design) -> Result<Expansion, Problem> {
    let needs_training = |part: &Experiment| {
        part.points().iter().any(Point::learns) || part.plan().missing_table().is_some()
    };
    let most = limits::PARTS;
    if !(1..=most).contains(&design.parts.len())
        || !design.axes.is_empty()
        || !design.arms.is_empty()
        || design.published.is_some()
        || design.parts.iter().any(needs_training)
    {
        return Err(message!(
            "bad-parts",
            "An experiment with game = \"all\" takes 1 to {most} [[parts]], none with a learner \
             or a trained table. Sweeps, arms and published figures go inside those.",
            most
        )
        .into());
    }
    let mut layout = Layout::default();
    let mut points = Vec::new();
    for (series, part) in design.played_parts(game)?.iter().enumerate() {
        layout.series.push(tr(part.title()));
        for point in part.points() {
            let label = format!("{}{TITLE_SEPARATOR}{}", tr(part.title()), point.label);
            let mut point = Point {
                tick: Some(layout.ticks.len()),
                series,
                arm: None,
                label: label.clone(),
                ..point.clone()
            };
            for settings in
                [&mut point.settings, &mut point.varied].into_iter().chain(&mut point.rivals)
            {
                settings.insert("game".to_owned(), Value::Name(part.game().choice.name.to_owned()));
            }
            layout.ticks.push(Tick { label, number: None });
            points.push(point);
        }
    }
    check_count(&points)?;
    Ok(Expansion { layout, points })
}

impl Experiment {
    /// Returns the parts, each as an experiment of its own. Only an experiment on several games has
    /// any.
    pub fn parts(&self) -> Vec<Self> {
        self.design.played_parts(&self.game).unwrap_or_default()
    }

    /// Whether it is made of [`Experiment::parts`].
    pub fn has_parts(&self) -> bool {
        !self.design.parts.is_empty()
    }

    /// The label of the point with this `index`, without the title of its part.
    pub(crate) fn short_label(&self, index: usize) -> &str {
        let point = &self.points[index];
        if !self.has_parts() {
            return &point.label;
        }
        let title = &self.layout.series[point.series];
        &point.label[title.len() + TITLE_SEPARATOR.len()..]
    }
}
