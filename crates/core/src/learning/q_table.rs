//! The Q-table, which holds the value of each action in each state.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::actions::ACTIONS;

/// A situation, packed into a number by the agent, which alone knows what the bits mean.
pub type State = u128;

/// What has been learned about the actions of one state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Values {
    /// The Q-value of each action: the reward that it is expected to bring. It starts at 0.
    pub q: [f64; ACTIONS],
    /// How often each action has been tried.
    pub visits: [u32; ACTIONS],
}

impl Values {
    /// Returns how often the state has been met in training.
    pub fn total_visits(&self) -> u64 {
        self.visits.into_iter().map(u64::from).sum()
    }

    /// Returns the highest Q-value of any action, which is never below 0.
    pub(super) fn highest(&self) -> f64 {
        self.q.into_iter().fold(0.0, f64::max)
    }
}

/// Each state with its values. This is the form in which a table is saved.
type Rows = Vec<(State, Values)>;

/// The [`Values`] of each state that a learner has met.
///
/// States are kept in the order in which they were first met, so no result depends on hash order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "Rows", into = "Rows")]
pub struct QTable {
    /// The states and their values.
    rows: Rows,
    /// The position of each state in `rows`.
    row_of_state: FxHashMap<State, usize>,
    /// The most states that the table may hold.
    capacity: usize,
}

impl QTable {
    /// Creates an empty table that will hold at most `capacity` states.
    pub fn new(capacity: usize) -> Self {
        Self { rows: Vec::new(), row_of_state: FxHashMap::default(), capacity }
    }

    /// Returns every state with its values, in the order in which they were first met.
    pub fn rows(&self) -> &[(State, Values)] {
        &self.rows
    }

    /// Returns the values in `row`.
    pub(super) fn values(&self, row: usize) -> &Values {
        let (_, values) = &self.rows[row];
        values
    }

    /// Returns the values in `row`, to be updated.
    pub(super) fn values_mut(&mut self, row: usize) -> &mut Values {
        let (_, values) = &mut self.rows[row];
        values
    }

    /// Returns the row of `state`, if the table has it.
    pub(super) fn find(&self, state: State) -> Option<usize> {
        self.row_of_state.get(&state).copied()
    }

    /// Returns the row of `state`, and adds one if the state is new. It returns `None` if the state
    /// is new and the table is full.
    pub(super) fn find_or_add(&mut self, state: State) -> Option<usize> {
        if let Some(row) = self.find(state) {
            return Some(row);
        }
        let row = self.rows.len();
        if row >= self.capacity {
            return None;
        }
        self.rows.push((state, Values::default()));
        self.row_of_state.insert(state, row);
        Some(row)
    }
}

impl From<Rows> for QTable {
    /// Creates a table that is full. If two rows have the same state, the later one is used.
    fn from(rows: Rows) -> Self {
        let row_of_state = rows.iter().enumerate().map(|(row, &(state, _))| (state, row)).collect();
        Self { capacity: rows.len(), rows, row_of_state }
    }
}

impl From<QTable> for Rows {
    fn from(table: QTable) -> Self {
        table.rows
    }
}
