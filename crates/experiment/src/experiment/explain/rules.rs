//! Plain words for the refusals of the built-in games' rules, which are known here only by the keys
//! of their messages.

use turncoat_core::text;

use super::Explanation;

impl Explanation<'_> {
    /// Words the refusals of a table that can't be played, or that an agent can't play at.
    pub(super) fn of_rules(&self) -> Option<String> {
        Some(match self.message.key {
            "no-wolf" => text!("A village needs at least one wolf, or there is nobody to find."),
            "big-village" => text!(
                "That makes {seats} players, and a village has room for {most}. Take a role away \
                 first.",
                seats = self.argument("seats")?,
                most = self.argument("most")?,
            ),
            "wolves-at-parity" => text!(
                "With wolves and humans at {wolves} to {humans}, the wolves would have won \
                 already. Add players, or take a wolf away.",
                wolves = self.argument("wolves")?,
                humans = self.argument("humans")?,
            ),
            "saboteur-players" => text!("Saboteur is for 3 to 10 players."),
            "saboteur-count" => text!(
                "A game of {players} players can have at most {most} saboteurs, because someone \
                 has to be a miner. Add players, or take a saboteur away.",
                players = self.argument("players")?,
                most = self.argument("most")?,
            ),
            "duel-needs" => text!(
                "The solver plays only in a village of 4, with two villagers, a seer and a wolf. \
                 Choose that village, or another player."
            ),
            "tactic-needs" => text!(
                "“{agent}” needs a {needs} for the tactic “{tactic}”, and this village of {seats} \
                 has none. Choose a standard village of 10 or more, or another player.",
                agent = self.agent()?,
                needs = self.argument("needs")?,
                tactic = self.argument("tactic")?,
                seats = self.argument("seats")?,
            ),
            _ => return None,
        })
    }
}
