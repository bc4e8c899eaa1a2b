//! Keys that apply to a point but affect no seat.
//!
//! Such a key is refused if it is swept or compared, and earns a warning if it is only set. It is
//! never dropped, because it may still decide the length of a set.

use turncoat_core::catalog::GameSpec;
use turncoat_core::setting::Settings;
use turncoat_core::{Message, message};

use super::idle::line_of;
use super::reach::{PARTNERS_KEY, Reason, is_off, why_unseated};
use super::{Experiment, Point};
use crate::input::Entry;
use crate::problem::Problem;
use crate::registry::RegisteredGame;
use crate::script::SCRIPT;

/// The settings that are played for `points`: each one's own, and those of its `best_of`.
fn played<'a>(points: impl IntoIterator<Item = &'a Point>) -> Vec<&'a Settings> {
    points
        .into_iter()
        .flat_map(|point| [&point.settings].into_iter().chain(&point.rivals))
        .collect()
}

/// Lists each different reason why `key` affects no seat in `played`. It returns `None` if the key
/// affects a seat somewhere, or applies nowhere.
fn reasons(game: &RegisteredGame, played: &[&Settings], key: &str) -> Option<Vec<Reason>> {
    let is_on = |settings: &Settings| settings.get(key).is_some_and(|value| !is_off(key, value));
    let is_on_somewhere = played.iter().any(|settings| is_on(settings));
    let mut reasons = Vec::new();
    for settings in played.iter().filter(|settings| settings.contains_key(key)) {
        // A point at which the key is off shows nothing, unless the key is off everywhere.
        if is_on_somewhere && !is_on(settings) {
            continue;
        }
        let reason = why_unseated(game, settings, key)?;
        if !reasons.contains(&reason) {
            reasons.push(reason);
        }
    }
    (!reasons.is_empty()).then_some(reasons)
}

/// Puts `reasons` into words, and says no sentence twice.
fn sentences(game: &GameSpec, reasons: &[Reason]) -> String {
    let mut sentences: Vec<String> = Vec::new();
    for reason in reasons {
        let sentence = reason.message(game).to_string();
        if !sentences.contains(&sentence) {
            sentences.push(sentence);
        }
    }
    sentences.join(" ")
}

impl Experiment {
    /// Returns a warning for each key that is set to no effect. The key is the message's argument
    /// `key`. The experiment runs all the same.
    pub fn warnings(&self) -> Vec<Message> {
        let mut warnings = self.warnings_under("");
        for (part, number) in self.design.parts.iter().zip(1..) {
            warnings.extend(part.warnings_under(&format!("parts.{number}.")));
        }
        warnings
    }

    /// Returns the warnings of this experiment without those of its parts, with `prefix` before
    /// each key.
    fn warnings_under(&self, prefix: &str) -> Vec<Message> {
        let design = &self.design;
        let mut warnings = Vec::new();
        for (key, _) in design.settings.iter().filter(|(key, value)| !is_off(key, value)) {
            warnings.extend(self.warning(prefix, key, &self.played_open(key)));
        }
        for (index, arm) in design.arms.iter().enumerate() {
            let prefix = format!("{prefix}arms.{}.", index + 1);
            for (key, _) in arm.settings.iter().filter(|(key, value)| !is_off(key, value)) {
                warnings.extend(self.warning(&prefix, key, &self.played_by(index)));
            }
        }
        if design.along_arms
            && design.has_only_baseline_arms()
            && !self.original().is_some_and(|original| original.design.along_arms)
        {
            warnings.push(message!(
                "no-arms",
                "{key} = \"arms\" has no effect. There is no arm to put along the x axis, and a \
                 baseline does not count as one.",
                key = format!("{prefix}along"),
            ));
        }
        warnings
    }

    /// Returns the warning for `key`, if it affects no seat in `played` and has no other purpose.
    fn warning(&self, prefix: &str, key: &str, played: &[&Settings]) -> Option<Message> {
        let reasons = reasons(&self.game, played, key)?;
        // A built-in experiment asks for partners for the sake of whichever role is chosen.
        let is_shipped = key == PARTNERS_KEY
            && self.original().is_some_and(|original| original.design.settings.contains_key(key));
        // A field is meant to list the subject's own kind too.
        if is_shipped || reasons.contains(&Reason::StoodFor) || self.implies_player(key) {
            return None;
        }
        Some(message!(
            "unseated-key",
            "{key} affects no seat. {reason}",
            key = format!("{prefix}{key}"),
            reason = sentences(self.game(), &reasons),
        ))
    }

    /// Whether `key` is `subject.partners` and, as the only word on the subject's player, gives
    /// the subject the default one.
    fn implies_player(&self, key: &str) -> bool {
        let design = &self.design;
        let compared = design.arms.iter().flat_map(|arm| arm.settings.keys());
        let gives_player = |key: &String| {
            key == SCRIPT.key
                || (key.starts_with("subject.") && key != "subject.role" && key != PARTNERS_KEY)
        };
        key == PARTNERS_KEY && !design.shared_and_swept_keys().chain(compared).any(gives_player)
    }

    /// The settings that are played where no arm decides `key`.
    fn played_open(&self, key: &str) -> Vec<&Settings> {
        played(self.points.iter().filter(|point| self.design.is_open(point, key)))
    }

    /// The settings that are played for the arm with this index.
    fn played_by(&self, arm: usize) -> Vec<&Settings> {
        played(self.points.iter().filter(|point| point.arm == Some(arm)))
    }

    /// Refuses a sweep, or a comparison of arms, over a key that affects no seat at any point.
    pub(super) fn check_seated(&self, written: &[Entry]) -> Result<(), Problem> {
        self.check_sweeps_are_seated(written)?;
        self.check_arms_are_seated(written)
    }

    fn check_sweeps_are_seated(&self, written: &[Entry]) -> Result<(), Problem> {
        let game = self.game();
        for key in self.design.axes.iter().map(|axis| &axis.key) {
            if let Some(reasons) = reasons(&self.game, &self.played_open(key), key) {
                let why = message!(
                    "unseated-sweep",
                    "The sweep of {key} would have no effect, as that key affects no seat at any \
                     point. {reason}",
                    key,
                    reason = sentences(game, &reasons),
                );
                return Err(Problem::at(line_of(written, &format!("sweep.{key}")), why));
            }
        }
        Ok(())
    }

    fn check_arms_are_seated(&self, written: &[Entry]) -> Result<(), Problem> {
        let game = self.game();
        let all = played(self.points());
        let differs =
            |key: &&String| all.iter().any(|settings| settings.get(*key) != all[0].get(*key));
        for (index, arm) in self.design.arms.iter().enumerate() {
            let refusal = |entry: &str, key: &str, reasons: &[Reason]| {
                let why = message!(
                    "unseated-arms",
                    "Comparing arms by {key} would have no effect, as that key affects no seat at \
                     any point. {reason}",
                    key,
                    reason = sentences(game, reasons),
                );
                Problem::at(line_of(written, &format!("arms.{}.{entry}", index + 1)), why)
            };
            for key in arm.settings.keys().filter(differs).filter(|key| !self.implies_player(key)) {
                if let Some(reasons) = reasons(&self.game, &all, key) {
                    return Err(refusal(key, key, &reasons));
                }
            }
            if let Some(key) = &arm.best_of
                && let Some(reasons) = reasons(&self.game, &self.played_by(index), key)
            {
                return Err(refusal("best_of", key, &reasons));
            }
        }
        Ok(())
    }
}
