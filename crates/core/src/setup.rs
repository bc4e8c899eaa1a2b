//! What a newcomer needs in order to set up a table of a game: its roles and its agents in plain
//! words, and the settings that change them.
//!
//! A game hands its [`SetupGuide`] out through [`Introduced`](crate::Introduced). All words are in
//! English, to be passed to [`tr`](crate::tr), and all keys are those of the `rules` table.

use crate::{Message, tr};

/// How to set up a table of one game.
#[derive(Debug)]
#[non_exhaustive]
pub struct SetupGuide {
    /// The roles, in the order of [`Role::ALL`](crate::Role::ALL).
    pub roles: &'static [RoleGuide],
    /// The agents to offer, in the order in which to offer them. The first is the game's default,
    /// and can play at any table.
    pub agents: &'static [AgentGuide],
    /// The number of players at which each [`AgentGuide::win_rate`] was measured.
    pub measured_seats: u8,
    /// The keys of the few rules that are most worth comparing.
    pub main_rules: &'static [&'static str],
    /// How the number of players and the roles are chosen, unless the game fixes them.
    pub mix: Option<Mix>,
}

impl SetupGuide {
    /// The number of games over which each [`AgentGuide::win_rate`] was measured.
    pub const MEASURED_GAMES: u64 = 4000;

    /// Describes a game whose roles are fixed.
    pub const fn new(
        roles: &'static [RoleGuide],
        agents: &'static [AgentGuide],
        measured_seats: u8,
        main_rules: &'static [&'static str],
    ) -> Self {
        Self { roles, agents, measured_seats, main_rules, mix: None }
    }

    /// Lets the number of players and the roles be chosen.
    #[must_use]
    pub const fn with_mix(self, mix: Mix) -> Self {
        Self { mix: Some(mix), ..self }
    }
}

/// The settings that deal a chosen mix of roles to a chosen number of players. Exactly one role has
/// no [`RoleGuide::count_key`], and takes the seats that the others leave.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Mix {
    /// The key of the number of players.
    pub seats_key: &'static str,
    /// The key of the choice between ways to deal.
    pub deal_key: &'static str,
    /// The option of that choice under which the roles' counts apply.
    pub deal_option: &'static str,
    /// Puts a refusal of [`GameSpec::deal`](crate::catalog::GameSpec::deal) in words that name no
    /// key, in the reader's language.
    pub explain: fn(&Message) -> String,
}

impl Mix {
    /// Creates a mix from its fields, in their order.
    pub const fn new(
        seats_key: &'static str,
        deal_key: &'static str,
        deal_option: &'static str,
        explain: fn(&Message) -> String,
    ) -> Self {
        Self { seats_key, deal_key, deal_option, explain }
    }
}

/// One role, as a newcomer is told of it.
#[derive(Debug)]
#[non_exhaustive]
pub struct RoleGuide {
    /// A sentence on what the role does.
    pub about: &'static str,
    /// The words for one player of the role, such as "1 seer".
    one: &'static str,
    /// The words for any other number of them, such as "{count} seers".
    many: &'static str,
    /// The key of the setting that says how many are dealt, if there is one.
    pub count_key: Option<&'static str>,
}

impl RoleGuide {
    /// Describes a role. `one` counts one player of it, as "1 seer" does, and `many` counts any
    /// other number, as "{count} seers" does.
    pub const fn new(one: &'static str, many: &'static str, about: &'static str) -> Self {
        Self { about, one, many, count_key: None }
    }

    /// Names the setting that says how many of the role are dealt.
    #[must_use]
    pub const fn counted_by(self, key: &'static str) -> Self {
        Self { count_key: Some(key), ..self }
    }

    /// Returns the words for `count` players of the role, in the reader's language.
    pub fn counted(&self, count: u8) -> String {
        if count == 1 { tr(self.one) } else { tr(self.many).replace("{count}", &count.to_string()) }
    }
}

/// One agent, as a newcomer is told of it.
#[derive(Debug)]
#[non_exhaustive]
pub struct AgentGuide {
    /// The agent's name in files.
    pub name: &'static str,
    /// A sentence or two on how it plays.
    pub about: &'static str,
    /// The share of its games that it won from one seat, with its role dealt as usual and the
    /// game's default agent in every other seat. It is `None` if it can't play at that table.
    pub win_rate: Option<f64>,
    /// Whether it is made for one special question, and so is offered only on request.
    pub is_specialist: bool,
    /// Whether it thinks for so long that an experiment should start with fewer games.
    pub is_slow: bool,
    /// A sentence on the table that it needs, if it can't play at every one.
    pub needs: Option<&'static str>,
}

impl AgentGuide {
    /// Describes an agent that is quick, plays at any table, and is among the first to be offered.
    pub const fn new(name: &'static str, about: &'static str) -> Self {
        Self { name, about, win_rate: None, is_specialist: false, is_slow: false, needs: None }
    }

    /// Sets [`AgentGuide::win_rate`].
    #[must_use]
    pub const fn winning(self, share: f64) -> Self {
        Self { win_rate: Some(share), ..self }
    }

    /// Sets [`AgentGuide::is_specialist`].
    #[must_use]
    pub const fn specialist(self) -> Self {
        Self { is_specialist: true, ..self }
    }

    /// Sets [`AgentGuide::is_slow`].
    #[must_use]
    pub const fn slow(self) -> Self {
        Self { is_slow: true, ..self }
    }

    /// Sets [`AgentGuide::needs`].
    #[must_use]
    pub const fn needing(self, table: &'static str) -> Self {
        Self { needs: Some(table), ..self }
    }
}
