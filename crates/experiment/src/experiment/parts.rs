//! An experiment on several games: whole experiments, each on its own game, that share a chart.

use turncoat_core::setting::Value;
use turncoat_core::{Message, message, tr};

use super::design::{Design, item};
use super::{Experiment, Layout, Point, Tick};
use crate::input::Entry;
use crate::limits;
use crate::problem::Problem;
use crate::registry::{ALL_GAMES, RegisteredGame, Registry};
use crate::schema::Schema;

/// The keys that the whole sets for all of its parts.
const SHARED: [&str; 2] = ["games", "seed"];

impl Design {
    /// Reads the entries under `parts`, as new parts or as changes to those that there are.
    pub(super) fn read_parts(
        &mut self,
        registry: &Registry,
        schema: &Schema,
        entries: &[Entry],
    ) -> Result<(), Problem> {
        let mut lists: Vec<Vec<Entry>> = vec![Vec::new(); self.parts.len()];
        for entry in entries {
            let Some(key) = entry.key.strip_prefix("parts.") else { continue };
            let refuse = |message: Message| Problem::at(entry.line, message);
            if schema.game.choice != ALL_GAMES {
                return Err(refuse(message!(
                    "stray-parts",
                    "Only an experiment with game = \"all\" has parts."
                )));
            }
            let (list, key) = item("parts", &mut lists, key).map_err(refuse)?;
            let is_all = key == "game" && entry.value.trim().eq_ignore_ascii_case(ALL_GAMES.name);
            // A range has keys of its own under the setting's.
            let setting = key.strip_prefix("sweep.").unwrap_or(key).split('.').next();
            let is_shared = setting.is_some_and(|setting| SHARED.contains(&setting));
            if is_all || key.starts_with("parts.") || is_shared {
                return Err(refuse(message!(
                    "bad-part",
                    "{key} can't be set: a part is on one game, and the whole sets games and seed.",
                    key = crate::problem::quoted(&entry.key)
                )));
            }
            list.push(Entry { key: key.to_owned(), ..entry.clone() });
        }
        for (at, list) in lists.iter().enumerate().take(limits::PARTS + 1) {
            match self.parts.get_mut(at) {
                Some(_) if list.is_empty() => {}
                Some(part) => *part = part.changed(list)?,
                None => self.parts.push(Experiment::build(registry, list)?),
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

/// Every part's points in turn, with a series for each part.
pub(super) fn expand(
    game: &RegisteredGame,
    design: &Design,
) -> Result<(Layout, Vec<Point>), Problem> {
    let trains = |part: &Experiment| {
        part.points().iter().any(Point::learns) || part.plan().missing_table().is_some()
    };
    let most = limits::PARTS;
    if !(1..=most).contains(&design.parts.len())
        || !design.axes.is_empty()
        || !design.arms.is_empty()
        || design.published.is_some()
        || design.parts.iter().any(trains)
    {
        return Err(message!(
            "bad-parts",
            "An experiment with game = \"all\" takes 1 to {most} [[parts]], none with a learner \
             or a trained table. Sweeps, arms and published figures go inside those.",
            most
        )
        .into());
    }
    let (mut layout, mut points) = (Layout::default(), Vec::new());
    for (series, part) in design.played_parts(game)?.iter().enumerate() {
        layout.series.push(tr(part.title()));
        for point in part.points() {
            let label = format!("{}: {}", tr(part.title()), point.label);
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
    super::points::check_count(&points)?;
    Ok((layout, points))
}

impl Experiment {
    /// Its parts, each an experiment of its own; none unless it is on several games.
    pub fn parts(&self) -> Vec<Self> {
        self.design.played_parts(&self.game).unwrap_or_default()
    }

    /// Whether it is made of [`Experiment::parts`].
    pub fn has_parts(&self) -> bool {
        !self.design.parts.is_empty()
    }

    /// What a point is called within its part.
    pub(crate) fn short_label(&self, at: usize) -> &str {
        let point = &self.points[at];
        let prefix =
            if self.has_parts() { self.layout.series[point.series].len() + ": ".len() } else { 0 };
        &point.label[prefix..]
    }
}
