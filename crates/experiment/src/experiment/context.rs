//! What a reader must know before quoting a result: who the opponents were, and whether the
//! experiment's description still holds.

use std::collections::BTreeMap;

use turncoat_core::setting::Value;
use turncoat_core::{Message, message, text, tr};

use super::{EntryValue, Experiment, why_unseated};
use crate::schema::{TRAINED, UNSET};

/// Keys that change how an experiment is sampled or shown, and not what it is about.
const INCIDENTAL: [&str; 7] = ["games", "seed", "chart", "controls", "title", "about", "note"];
/// More changed settings than this are not all named.
const MOST_NAMED: usize = 5;

impl Experiment {
    /// Names every player that the subject meets at some point. It returns `None` if there is no
    /// subject.
    pub fn opponents(&self) -> Option<Message> {
        let names = if self.has_parts() {
            let of_part = |part: &Self| {
                Some(text!(
                    "{names} in {game}",
                    names = part.opponent_names()?,
                    game = tr(part.title())
                ))
            };
            let parts: Vec<String> = self.parts().iter().filter_map(of_part).collect();
            (!parts.is_empty()).then(|| parts.join(&text!("; ")))
        } else {
            self.opponent_names()
        };
        Some(message!("opponents", "The other seats: {names}.", names = names?))
    }

    /// Lists the labels of the agents that can get a seat beside the subject, in an experiment on
    /// one game.
    fn opponent_names(&self) -> Option<String> {
        let game = self.game();
        let unset = Value::Name(UNSET.name.to_owned());
        let mut labels: Vec<String> = Vec::new();
        for settings in self.points().iter().map(|point| &point.settings) {
            if settings.get("subject.agent").is_none_or(|agent| *agent == unset) {
                continue;
            }
            for (key, value) in settings.iter().filter(|(key, _)| !key.starts_with("subject.")) {
                let name = match (key.strip_prefix("field."), value) {
                    (Some(entrant), Value::Whole(1..)) => entrant,
                    (None, Value::Name(agent)) if key.ends_with(".agent") => agent,
                    _ => continue,
                };
                let mut agents = game.agents.iter().map(|agent| agent.choice).chain([TRAINED]);
                let Some(agent) = agents.find(|agent| agent.name == name) else { continue };
                let label = tr(agent.label);
                if !labels.contains(&label) && why_unseated(&self.game, settings, key).is_none() {
                    labels.push(label);
                }
            }
        }
        (!labels.is_empty()).then(|| labels.join(&text!(", ")))
    }

    /// Returns [`Experiment::about`], or no text if that describes a built-in experiment which has
    /// since been changed.
    pub fn current_about(&self) -> &str {
        let is_outdated = self.changed_original().is_some_and(|old| old.about() == self.about());
        if is_outdated { "" } else { self.about() }
    }

    /// Returns [`Experiment::note`], or no text if that is about a built-in experiment which has
    /// since been changed.
    pub fn current_note(&self) -> &str {
        let is_outdated = self.changed_original().is_some_and(|old| old.note() == self.note());
        if is_outdated { "" } else { self.note() }
    }

    /// Returns a warning if the description is still that of a named experiment, but the settings
    /// are not.
    pub fn outdated_description(&self) -> Option<Message> {
        let original = self.changed_original()?;
        if self.about() != original.about() && self.note() != original.note() {
            return None;
        }
        let mut titles = self.titles_of_changes(original);
        if titles.is_empty() {
            return None;
        }
        if titles.len() > MOST_NAMED {
            titles.truncate(MOST_NAMED);
            titles.push("…".to_owned());
        }
        Some(message!(
            "outdated-description",
            "This description was written for the original settings, and may not hold for \
             yours. You have changed {keys}.",
            keys = titles.join(&text!(", "))
        ))
    }

    /// Lists, in quotes, the title of each setting that differs from `original` and is not
    /// incidental.
    fn titles_of_changes(&self, original: &Self) -> Vec<String> {
        let ours: BTreeMap<String, EntryValue> = self.entries().into_iter().collect();
        let theirs: BTreeMap<String, EntryValue> = original.entries().into_iter().collect();
        let removed = theirs.keys().filter(|key| !ours.contains_key(*key));
        let mut titles = Vec::new();
        for key in ours.keys().chain(removed) {
            let is_incidental = INCIDENTAL.contains(&key.as_str()) || key.starts_with("published.");
            if is_incidental || ours.get(key) == theirs.get(key) {
                continue;
            }
            let label = self.title_of(key).unwrap_or_else(|| text!("What is compared"));
            let title = text!("“{label}”", label);
            if !titles.contains(&title) {
                titles.push(title);
            }
        }
        titles
    }

    /// The title of the setting that `key` sets or sweeps, here or in a part. An arm's key has
    /// none.
    fn title_of(&self, key: &str) -> Option<String> {
        if let Some((number, key_in_part)) =
            key.strip_prefix("parts.").and_then(|key| key.split_once('.'))
        {
            let index = number.parse::<usize>().ok()?.checked_sub(1)?;
            return self.parts().get(index)?.title_of(key_in_part);
        }
        Some(self.schema().field(key.strip_prefix("sweep.").unwrap_or(key))?.title())
    }
}
