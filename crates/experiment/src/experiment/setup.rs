//! The few sentences that let a picture or a slide of an experiment stand alone.

use turncoat_core::catalog::Deal;
use turncoat_core::setting::{Choice, Value};
use turncoat_core::{text, tr};

use super::differences::{self, Group, deal_of};
use super::phrases::{self, all_of, one_of, quoted_label};
use super::{Axis, Experiment, Point, why_unseated};
use crate::schema::{Field, UNSET};
use crate::script;
use crate::words::in_sentence;

/// A sentence lists no more values, labels or rules than this.
const MOST_LISTED: usize = 4;

/// Returns `items`, of which the last ones give way to an ellipsis if there are too many.
fn first_few(mut items: Vec<String>) -> Vec<String> {
    if items.len() > MOST_LISTED {
        items.truncate(MOST_LISTED - 1);
        items.push("…".to_owned());
    }
    items
}

/// Joins `clauses` as in "a, b, and c". They may hold lists of their own.
fn joined_clauses(clauses: &[String]) -> String {
    match clauses {
        [others @ .., last] if !others.is_empty() => {
            text!("{others}, and {last}", others = others.join(&text!(", ")), last)
        }
        _ => clauses.concat(),
    }
}

/// Returns `sentence` with a capital first letter.
fn capitalised(sentence: &str) -> String {
    let mut letters = sentence.chars();
    letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect()
}

impl Experiment {
    /// Two to four whole sentences in the reader's language. They give the game and its table,
    /// whose wins count, who plays, and what differs between the points.
    pub fn setup(&self) -> Vec<String> {
        if self.has_parts() {
            return self.setup_of_parts();
        }
        let mut sentences = vec![self.table_sentence()];
        sentences.extend(self.measure_sentence());
        sentences.push(self.players_sentence());
        sentences.extend(self.comparison_sentence());
        sentences
    }

    /// Gives the games of an experiment on several, and who plays each.
    fn setup_of_parts(&self) -> Vec<String> {
        let mut games = Vec::new();
        let mut players = Vec::new();
        for part in &self.design.parts {
            let game = tr(part.game().choice.label);
            players.push(text!(
                "in {game}, {players}",
                game,
                players = joined_clauses(&part.seatings())
            ));
            games.push(game);
        }
        let games = text!("The games played are {games}.", games = all_of(&games));
        let players = capitalised(&text!("{clauses}.", clauses = players.join(&text!("; "))));
        vec![games, players]
    }

    /// Gives the game, its seats and its roles, and any rules that are not the usual ones.
    fn table_sentence(&self) -> String {
        let mut deals: Vec<Deal> =
            self.points.iter().map(|point| deal_of(self.game(), point)).collect();
        deals.dedup();
        let sizes = phrases::counts(deals.iter().map(|deal| deal.seats));
        let players = text!("{count} players", count = sizes);

        let mut roles = Vec::new();
        for (index, role) in self.game().roles.iter().enumerate() {
            let count_in = |deal: &Deal| deal.cards.get(index).copied().unwrap_or(0);
            let counts: Vec<u8> = deals.iter().map(count_in).collect();
            if counts.iter().any(|&count| count > 0) {
                roles.push(phrases::role_counts(role, &counts));
            }
        }
        let roles = all_of(&roles);
        let table = if deals.iter().any(|deal| deal.cards.iter().sum::<u8>() > deal.seats) {
            text!("{players}, dealt from the cards of {roles}", players, roles)
        } else {
            text!("{players}: {roles}", players, roles)
        };

        let game = tr(self.game().choice.label);
        let rules = self.unusual_rules().join(&text!("; "));
        if rules.is_empty() {
            text!("Each game of {game} has {table}.", game, table)
        } else {
            text!("Each game of {game} ({rules}) has {table}.", game, rules, table)
        }
    }

    /// Lists the rules, besides those of the deal, that all points share and that are not defaults.
    fn unusual_rules(&self) -> Vec<String> {
        let game = self.game();
        let mut rules = Vec::new();
        for field in self.schema().fields.iter().filter(|field| field.key.starts_with("rules.")) {
            if let Some(value) = self.shared_value(&field.key)
                && *value != field.setting.kind.default_value()
                && field.implied().is_none()
                && !phrases::is_count(game, field)
            {
                rules.push(phrases::setting(game, field, value));
            }
        }
        first_few(rules)
    }

    /// The value of `key`, if every point has the same.
    fn shared_value(&self, key: &str) -> Option<&Value> {
        let value = self.points.first()?.settings.get(key)?;
        self.points.iter().all(|point| point.settings.get(key) == Some(value)).then_some(value)
    }

    /// The side whose wins every point counts, if there is one.
    pub(super) fn counted_side(&self) -> Option<&'static Choice> {
        let whose = self.shared_value("measure")?.to_string();
        self.game().sides.iter().find(|side| side.name == whose)
    }

    fn players_sentence(&self) -> String {
        capitalised(&text!("{clauses}.", clauses = joined_clauses(&self.seatings())))
    }

    /// Says who plays each group of seats, in a clause for each.
    fn seatings(&self) -> Vec<String> {
        let mut clauses = Vec::new();
        let mut other_players = Vec::new();
        let mut field_members = Vec::new();
        for field in &self.schema().fields {
            if field.key.starts_with("field.") {
                let is_entered = |point: &Point| {
                    point.settings.get(&field.key).is_some_and(|count| *count != Value::Whole(0))
                };
                if self.points.iter().any(is_entered) {
                    field_members.push(quoted_label(&tr(field.setting.label)));
                }
            } else if field.key == "others.agent" {
                other_players = self.seated_players(field);
            } else if field.setting.key == "agent" {
                clauses.extend(self.seating(field));
            }
        }
        if !field_members.is_empty() {
            other_players.push(text!("a mix of {players}", players = all_of(&field_members)));
        }
        let players = one_of(&other_players);
        if clauses.is_empty() {
            clauses.push(text!("every seat is played by a program: {players}", players));
        } else if !players.is_empty() {
            clauses.push(text!("{players} plays the other seats", players));
        }
        clauses
    }

    /// Says who plays the seats whose player `field` chooses, if they have one of their own.
    fn seating(&self, field: &Field) -> Option<String> {
        let players = one_of(&self.seated_players(field));
        if players.is_empty() {
            return None;
        }
        let is_subject = field.key == "subject.agent";
        let seats = in_sentence(&tr(field.section));
        let unset = Value::Name(UNSET.name.to_owned());
        Some(if self.points.iter().any(|point| point.settings.get(&field.key) == Some(&unset)) {
            text!("in some setups {players} plays the {seats}", players, seats)
        } else if is_subject && self.points.iter().all(Point::is_told) {
            text!("{players} plays the {seats} with hints about who is who", players, seats)
        } else {
            text!("{players} plays the {seats}", players, seats)
        })
    }

    /// Names each player that `field` chooses at some point, and that can get a seat there.
    fn seated_players(&self, field: &Field) -> Vec<String> {
        let mut players = Vec::new();
        for settings in self.points.iter().map(|point| &point.settings) {
            let player = match settings.get(&field.key) {
                _ if field.key == "subject.agent" && script::of(settings).is_some() => {
                    text!("a script")
                }
                Some(agent @ Value::Name(name)) if name != UNSET.name => {
                    quoted_label(&field.show(agent))
                }
                _ => continue,
            };
            if !players.contains(&player)
                && why_unseated(&self.game, settings, &field.key).is_none()
            {
                players.push(player);
            }
        }
        if players.len() > MOST_LISTED {
            return vec![text!("each of {count} kinds of player in turn", count = players.len())];
        }
        players
    }

    /// Says whose wins count, unless that differs between the points.
    fn measure_sentence(&self) -> Option<String> {
        self.shared_value("measure")?;
        if let Some(side) = self.counted_side() {
            let side = in_sentence(&tr(side.label));
            return Some(text!("We count the wins of the {side}.", side));
        }
        let role_name = self.shared_value("subject.role").map(Value::to_string);
        let mut roles = self.game().roles.iter();
        Some(match roles.find(|role| Some(role.name) == role_name.as_deref()) {
            Some(role) => text!(
                "We count the wins of one player, the subject, whose role is always {role}.",
                role = in_sentence(&tr(role.label))
            ),
            None => text!("We count the wins of one player, the subject."),
        })
    }

    /// Says what differs between the points, if there are several.
    fn comparison_sentence(&self) -> Option<String> {
        let mut items = Vec::new();
        if self.current_label().is_some() {
            let runs = self.describe_groups(&self.run_groups());
            items.push(runs.unwrap_or_else(|| text!("the current settings with a pinned run")));
        }
        items.extend(self.describe_arms());
        let sweeps: Vec<String> =
            self.axes().iter().filter_map(|axis| self.describe_axis(axis)).collect();
        let compared = joined_clauses(&items);
        let varied = all_of(&sweeps);
        match (compared.is_empty(), varied.is_empty()) {
            (true, true) => None,
            (true, false) => Some(text!("We vary {varied}.", varied)),
            (false, true) => Some(text!("We compare {compared}.", compared)),
            (false, false) => {
                Some(text!("We compare {compared}, and vary {varied}.", compared, varied))
            }
        }
    }

    /// Names `groups` by what differs between them, if that tells each from all the others.
    fn describe_groups(&self, groups: &[Group]) -> Option<String> {
        let differences = differences::between(self.schema(), groups);
        let mut labels = Vec::new();
        for group in groups {
            let label = quoted_label(&differences::label(self.game(), &differences, group));
            if differences.is_empty() || labels.contains(&label) {
                return None;
            }
            labels.push(label);
        }
        Some(all_of(&labels))
    }

    /// Names the arms. Two arms that differ in one thing are named by that, whatever their labels.
    fn describe_arms(&self) -> Option<String> {
        let arms = self.arms();
        let group = |arm: usize| {
            let is_in_arm = |point: &&Point| point.arm == Some(arm) && !point.is_pinned();
            let points = self.points.iter().filter(is_in_arm);
            Group::new(self.game(), points, |_, key| !self.design.sweeps(key))
        };
        if arms.len() == 2 && !self.design.has_only_baseline_arms() {
            let groups = [group(0), group(1)];
            if differences::between(self.schema(), &groups).len() == 1
                && let Some(description) = self.describe_groups(&groups)
            {
                return Some(description);
            }
        }
        let labels: Vec<String> = arms.iter().map(|arm| quoted_label(&tr(&arm.label))).collect();
        match labels.len() {
            0 => None,
            count if count > MOST_LISTED => Some(text!("{count} named setups", count)),
            _ if self.design.has_only_baseline_arms() => {
                Some(text!("the results with {baselines}", baselines = all_of(&labels)))
            }
            1 => None,
            _ => Some(all_of(&labels)),
        }
    }

    /// Names a swept setting and its values, if it has several.
    fn describe_axis(&self, axis: &Axis) -> Option<String> {
        let field = self.schema().field(&axis.key).filter(|_| axis.values.len() > 1)?;
        let shown: Vec<String> = axis.values.iter().map(|value| field.show(value)).collect();
        let numbers: Option<Vec<f64>> = axis.values.iter().map(Value::as_f64).collect();
        let values = match &shown[..] {
            [low, _, .., high] if numbers.is_some_and(|numbers| numbers.is_sorted()) => {
                text!("{low} to {high}", low, high)
            }
            _ if shown.len() > MOST_LISTED => text!("{count} options", count = shown.len()),
            _ => one_of(&shown),
        };
        let name = phrases::setting_name(self.game(), field);
        let setting = if phrases::is_count(self.game(), field) {
            text!("the {name}", name)
        } else if field.setting.key == "agent" {
            name
        } else {
            quoted_label(&phrases::short_title(field))
        };
        Some(text!("{setting} ({values})", setting, values))
    }
}
