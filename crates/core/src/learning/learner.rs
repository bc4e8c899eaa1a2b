//! The learner, which chooses actions and updates their values.

use std::sync::Arc;

use super::actions::ActionSet;
use super::exploration::Exploration;
use super::q_table::{QTable, State};
use super::settings::MAX_STATES;
use super::update::Update;
use crate::setting::Scope;
use crate::{Stream, why};

/// The reward for a win. A loss earns 0.
pub const WIN: f64 = 100.0;

/// A decision of the current game, which is updated when the game ends.
#[derive(Clone, Copy, Debug)]
struct PendingDecision {
    /// The row of the state in the Q-table.
    row: usize,
    /// The action that was taken.
    action: usize,
}

/// A decision that is kept until a replay has explained it.
#[derive(Clone, Copy, Debug)]
pub(super) struct UnexplainedDecision {
    /// The state in which the decision was made.
    pub state: State,
    /// The actions that were legal.
    pub legal: ActionSet,
    /// The action that was taken.
    pub action: usize,
}

/// A Q-table, with the rules by which it is explored and updated.
///
/// The [module's page](super) has an example.
#[derive(Clone, Debug)]
pub struct Learner {
    /// The table that this learner trains.
    table: QTable,
    /// A trained table that is played in place of `table`. Several seats may share it.
    adopted: Option<Arc<QTable>>,
    /// How actions are chosen.
    exploration: Exploration,
    /// How values are updated.
    update: Update,
    /// Whether training is over.
    frozen: bool,
    /// The decisions of the current game, in order.
    episode: Vec<PendingDecision>,
    /// The decisions behind the current move. They are kept only while reasons are collected.
    pub(super) unexplained: Vec<UnexplainedDecision>,
}

impl Learner {
    /// Creates a learner with an empty table. It reads its exploration rule and the size of its
    /// table from a seat's [`settings`](super::settings).
    pub fn new(settings: &Scope<'_>, update: Update) -> Self {
        Self {
            table: QTable::new(settings.whole(&MAX_STATES) as usize),
            adopted: None,
            exploration: Exploration::read(settings),
            update,
            frozen: false,
            episode: Vec::new(),
            unexplained: Vec::new(),
        }
    }

    /// Chooses an action in `state`. Action `n` is legal if bit `n` of `legal_actions` is set.
    ///
    /// A new state is added to the table. If the table is full or frozen, the learner acts at
    /// random in such a state.
    pub fn choose(&mut self, state: State, legal_actions: u8, stream: &mut Stream) -> usize {
        let legal = ActionSet(legal_actions);
        let row =
            if self.frozen { self.table().find(state) } else { self.table.find_or_add(state) };
        let Some(row) = row else {
            why!("Its table has no such state, so it acts at random.");
            return legal.random(stream);
        };

        let values = self.table().values(row);
        let action = if self.frozen {
            self.exploration.exploit(values, legal, stream)
        } else {
            self.exploration.explore(values, legal, stream)
        };

        if !self.frozen {
            self.episode.push(PendingDecision { row, action });
        }
        if why::is_asked() {
            self.unexplained.push(UnexplainedDecision { state, legal, action });
        }
        action
    }

    /// Ends a game, and updates the value of each of its decisions from the first to the last.
    pub fn reward(&mut self, won: bool) {
        let reward = if won { WIN } else { 0.0 };
        for (index, &PendingDecision { row, action }) in self.episode.iter().enumerate() {
            let target = if let Some(discount) = self.update.discount
                && let Some(next) = self.episode.get(index + 1)
            {
                discount * self.table.values(next.row).highest()
            } else {
                reward
            };
            let values = self.table.values_mut(row);
            values.visits[action] = values.visits[action].saturating_add(1);
            let step = self.update.step(values.visits[action]);
            values.q[action] += step * (target - values.q[action]);
        }
        self.episode.clear();
    }

    /// Ends training. From now on the learner takes its best action, and updates nothing.
    pub fn freeze(&mut self) {
        self.frozen = true;
    }

    /// Freezes the learner, and makes it play by a table that was trained before.
    pub fn adopt(&mut self, table: Arc<QTable>) {
        self.adopted = Some(table);
        self.frozen = true;
    }

    /// Returns the table that the learner plays by.
    pub fn table(&self) -> &QTable {
        self.adopted.as_deref().unwrap_or(&self.table)
    }
}
