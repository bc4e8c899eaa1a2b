//! What sets a few groups of points apart, such as a pinned run and the current one.

use turncoat_core::catalog::{Deal, GameSpec};
use turncoat_core::setting::{Scope, Settings, Value};
use turncoat_core::text;

use super::points::has_one_kind_of_player;
use super::{Design, Point, phrases};
use crate::schema::{Field, Schema};
use crate::script::SCRIPT;

/// The keys that say how games are sampled, and not what is played.
pub(super) const SAMPLING_KEYS: [&str; 3] = ["games", "seed", "trial"];

/// A label names no more differences than this.
const MOST_NAMED: usize = 3;

/// What a group of points is played with.
pub(super) struct Group {
    /// The value of each setting that does not vary by design within the group.
    pub values: Settings,
    /// The seats and the role cards, if all the points have the same.
    deal: Option<Deal>,
}

/// Returns the deal of `point`, which is valid because the point has been checked.
pub(super) fn deal_of(game: &GameSpec, point: &Point) -> Deal {
    (game.deal)(&Scope::new(&point.settings).table("rules")).unwrap_or_default()
}

impl Group {
    /// Sums up `points`, with the settings for which `is_fixed` holds.
    pub fn new<'a>(
        game: &GameSpec,
        points: impl IntoIterator<Item = &'a Point>,
        is_fixed: impl Fn(&Point, &str) -> bool,
    ) -> Self {
        let mut values = Settings::new();
        let mut deals = Vec::new();
        for point in points {
            for (key, value) in &point.settings {
                if !values.contains_key(key) && is_fixed(point, key) {
                    values.insert(key.clone(), value.clone());
                }
            }
            deals.push(deal_of(game, point));
        }
        deals.dedup();
        let deal = if deals.len() == 1 { deals.pop() } else { None };
        Self { values, deal }
    }

    /// Sums up `points`, without the settings that the sweeps and the arms of `design` decide.
    pub fn across_arms<'a>(
        game: &GameSpec,
        design: &Design,
        points: impl IntoIterator<Item = &'a Point>,
    ) -> Self {
        Self::new(game, points, |point, key| {
            !design.sweeps(key) && point.arm.is_none_or(|arm| !design.arms[arm].decides(key))
        })
    }

    /// The value of `field`. To have no script counts as a value too.
    fn value(&self, field: &Field) -> Option<Value> {
        let no_script = || (field.key == SCRIPT.key).then(|| Value::Name("none".to_owned()));
        self.values.get(&field.key).cloned().or_else(no_script)
    }
}

/// One way in which groups differ.
#[derive(Clone, Copy)]
pub(super) enum Difference<'a> {
    /// They give this setting different values.
    Setting(&'a Field),
    /// They have different numbers of players.
    Seats,
    /// They deal different numbers of the role with this index.
    Role(usize),
}

impl Difference<'_> {
    /// Says how `group` stands in this respect, unless that does not apply to it.
    pub fn phrase(self, game: &GameSpec, group: &Group) -> Option<String> {
        Some(match self {
            // Where everyone plays alike, the player's name says it all.
            Self::Setting(field)
                if field.key == "others.agent" && has_one_kind_of_player(&group.values) =>
            {
                field.show(&group.value(field)?)
            }
            Self::Setting(field) => phrases::setting(game, field, &group.value(field)?),
            Self::Seats => phrases::players(group.deal.as_ref()?.seats.into()),
            Self::Role(role) => {
                phrases::role_count(&game.roles[role], group.deal.as_ref()?.cards[role].into())
            }
        })
    }
}

/// Whether `values` are not all the same.
fn vary<T: PartialEq>(mut values: impl Iterator<Item = T>) -> bool {
    values.next().is_some_and(|first| values.any(|value| value != first))
}

/// Lists the differences between `groups`, without those that only follow from another.
pub(super) fn between<'a>(schema: &'a Schema, groups: &[Group]) -> Vec<Difference<'a>> {
    let differs = |field: &&Field| {
        !SAMPLING_KEYS.contains(&field.key.as_str())
            && vary(groups.iter().filter_map(|group| group.value(field)))
            && !is_agents_own_estimator(schema.game, field, groups)
    };
    let mut fields: Vec<&Field> = schema.fields.iter().filter(differs).collect();
    // A player that remembers brings sets with it.
    if fields.iter().any(|field| field.key == SCRIPT.key || field.key.ends_with(".agent")) {
        fields.retain(|field| field.key != "sets.games");
    }

    // Two kinds of village are described by different settings, so their deals are compared.
    let mut differences = Vec::new();
    if fields.iter().any(|field| field.implied().is_some()) {
        differences = between_deals(schema.game, groups);
    }
    if !differences.is_empty() {
        fields.retain(|field| field.implied().is_none() && !phrases::is_count(schema.game, field));
    }
    differences.extend(fields.into_iter().map(Difference::Setting));
    differences
}

/// Whether `field` chooses an estimator, and each group has the one that its agent brings.
fn is_agents_own_estimator(game: &GameSpec, field: &Field, groups: &[Group]) -> bool {
    let Some(table) = field.key.strip_suffix("estimator.kind") else { return false };
    groups.iter().all(|group| {
        let values = Scope::new(&group.values);
        let agent = values.name(&format!("{table}agent"));
        values.name(&field.key) == agent.and_then(|agent| game.default_estimator_of(agent))
    })
}

/// Lists how the deals of `groups` differ. It is empty unless each group has just one deal.
fn between_deals<'a>(game: &GameSpec, groups: &[Group]) -> Vec<Difference<'a>> {
    let deals: Option<Vec<&Deal>> = groups.iter().map(|group| group.deal.as_ref()).collect();
    let deals = deals.unwrap_or_default();
    let mut differences = Vec::new();
    if vary(deals.iter().map(|deal| deal.seats)) {
        differences.push(Difference::Seats);
    }
    // The first role takes the seats that are left, so its count follows from the others.
    let varies = |&role: &usize| vary(deals.iter().map(|deal| deal.cards.get(role)));
    differences.extend((1..game.roles.len()).filter(varies).map(Difference::Role));
    differences
}

/// Labels `group` by how it stands in each of the `differences`. The label may be empty.
pub(super) fn label(game: &GameSpec, differences: &[Difference<'_>], group: &Group) -> String {
    let mut parts: Vec<String> =
        differences.iter().filter_map(|difference| difference.phrase(game, group)).collect();
    if parts.len() > MOST_NAMED {
        parts.truncate(MOST_NAMED);
        parts.push("…".to_owned());
    }
    parts.join(&text!(", "))
}
