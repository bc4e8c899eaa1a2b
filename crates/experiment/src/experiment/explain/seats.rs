//! Plain words for players that have no seat, and for settings that would change nothing.

use turncoat_core::setting::Value;
use turncoat_core::{text, tr};

use super::Explanation;
use crate::experiment::reach::{Reason, SeatTable};
use crate::words;

impl Explanation<'_> {
    /// Words the refusals and warnings about who sits where.
    pub(super) fn of_seats(&self) -> Option<String> {
        Some(match self.message.key {
            "undealt-role" if self.has_own_mix() => text!(
                "The player under study can't be a {role} if the table has none. Keep one at the \
                 table, or choose another role for that player.",
                role = self.role()?,
            ),
            "undealt-role" => text!(
                "There is no {role} in a game of {seats} players. Add players, or choose another \
                 role.",
                role = self.role()?,
                seats = self.argument("seats")?,
            ),
            "unseated-script" => text!(
                "A script needs a player of its own, to make the moves that it leaves out. Choose \
                 one for the seat under study."
            ),
            "many-guests" => text!(
                "There is room for {most} guests, not {count}. Invite fewer guests, or add \
                 players.",
                most = self.argument("most")?,
                count = self.argument("count")?,
            ),
            "many-seats" => text!(
                "“{agent}” plays at tables of at most {most}, and this one would have {seats} \
                 seats. Choose a smaller table, or another player.",
                agent = self.agent()?,
                most = self.argument("most")?,
                seats = self.argument("seats")?,
            ),
            "unseated-key" => text!(
                "“{setting}” changes nothing here. {reason}",
                setting = self.setting()?,
                reason = self.why_unseated()?,
            ),
            "unseated-sweep" | "unseated-arms" => text!(
                "Comparing by “{setting}” would show no difference. {reason}",
                setting = self.setting()?,
                reason = self.why_unseated()?,
            ),
            "idle-key" | "unadvised" => text!(
                "“{setting}” applies only when “{needed}” is one of these: {options}. Change that \
                 first.",
                setting = self.setting()?,
                needed = self.field("needed")?.full_title(),
                options = self.needed_options()?,
            ),
            "armed-key" => text!(
                "“{setting}” can't be changed here, because each of the compared alternatives \
                 sets it for itself.",
                setting = self.setting()?,
            ),
            _ => return None,
        })
    }

    /// Whether the experiment counts out its roles, so that more players would bring no new role.
    fn has_own_mix(&self) -> bool {
        self.experiment.open_fields().any(|field| field.key.starts_with("rules.roles."))
    }

    /// The labels of the options under which an idle setting would apply.
    fn needed_options(&self) -> Option<String> {
        let needed = self.field("needed")?;
        let (_, names) = self.field("key")?.when.iter().find(|(key, _)| *key == needed.key)?;
        let labels: Vec<String> =
            names.iter().map(|&name| needed.show(&Value::Name(name.to_owned()))).collect();
        Some(labels.join(&text!(", ")))
    }

    /// Words the first reason why a setting affects no seat.
    ///
    /// The message holds its reasons as sentences, and the settings that they were true of may have
    /// been refused. So each reason is recognised by its sentence.
    fn why_unseated(&self) -> Option<String> {
        let game = self.experiment.game();
        let sentences = self.argument("reason")?;
        let roles = game.roles.iter().map(|role| Reason::RoleNotDealt(role.name));
        let sides = game.sides.iter().map(|side| Reason::SideNotDealt(side.name));
        let others = [
            Reason::Taken(vec![SeatTable::Subject]),
            Reason::Taken(vec![SeatTable::Field]),
            Reason::NoGuests,
            Reason::StoodFor,
            Reason::NoFellows,
            Reason::NoOwnPlayer,
        ];
        let is_given = |reason: &Reason| sentences.starts_with(&reason.message(game).to_string());
        let reason = roles.chain(sides).chain(others).find(is_given);
        Some(self.remedy(&reason.unwrap_or(Reason::Taken(Vec::new()))))
    }

    /// Words a `reason`, with what to change.
    fn remedy(&self, reason: &Reason) -> String {
        match reason {
            Reason::RoleNotDealt(name) | Reason::SideNotDealt(name) => {
                let game = self.experiment.game();
                let group = game.roles.iter().chain(game.sides).find(|group| group.name == *name);
                let role = words::in_sentence(&tr(group.map_or(name, |group| group.label)));
                text!("There is no {role} at this table. Add one first.", role)
            }
            Reason::Taken(tables) if tables == &[SeatTable::Subject] => text!(
                "Every such seat plays as the player under study does. Change that player instead."
            ),
            Reason::Taken(tables) if tables.contains(&SeatTable::Field) => text!(
                "Those seats are filled from the pool of players. Change the pool, or empty it."
            ),
            Reason::Taken(_) => text!(
                "All those seats already have a player, chosen by side, by role or as a guest. \
                 Change that choice instead."
            ),
            Reason::NoGuests => text!("There are no guests. Raise the number of guests first."),
            Reason::StoodFor => text!(
                "The player under study is the pool's only one of that kind. Add another to the \
                 pool."
            ),
            Reason::NoFellows => text!(
                "Nobody else has the role of the player under study. Choose a role that several \
                 players have."
            ),
            Reason::NoOwnPlayer => text!(
                "The seat under study plays like all the others. Choose a player for it first."
            ),
        }
    }
}
