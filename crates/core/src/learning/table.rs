//! The Q-table.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// A state, packed by the agent that knows what it means.
pub type State = u128;

/// The most actions that a state can have.
pub const ACTIONS: usize = 8;

/// What is known of one state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Values {
    /// Each action's value, from 0.
    pub q: [f64; ACTIONS],
    /// How often each was tried.
    pub visits: [u32; ACTIONS],
}

impl Values {
    /// How often the state was met.
    pub fn total_visits(&self) -> u64 {
        self.visits.into_iter().map(u64::from).sum()
    }
}

type Rows = Vec<(State, Values)>;

/// Values by state, in the order first met: hash order decides nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "Rows", into = "Rows")]
pub struct Table {
    rows: Rows,
    index: FxHashMap<State, usize>,
    capacity: usize,
}

impl Table {
    /// An empty table that will hold at most `capacity` states.
    pub fn new(capacity: usize) -> Self {
        Self { rows: Vec::new(), index: FxHashMap::default(), capacity }
    }

    /// Every state and its values.
    pub fn rows(&self) -> &[(State, Values)] {
        &self.rows
    }

    pub(super) fn values_mut(&mut self, row: usize) -> &mut Values {
        &mut self.rows[row].1
    }

    pub(super) fn find(&self, state: State) -> Option<usize> {
        self.index.get(&state).copied()
    }

    /// `None` if the state is new and the table is full.
    pub(super) fn find_or_add(&mut self, state: State) -> Option<usize> {
        self.find(state).or_else(|| {
            let row = Some(self.rows.len()).filter(|&row| row < self.capacity)?;
            self.rows.push((state, Values::default()));
            self.index.insert(state, row);
            Some(row)
        })
    }
}

impl From<Rows> for Table {
    /// Of two rows for one state, the later counts.
    fn from(rows: Rows) -> Self {
        let index = rows.iter().enumerate().map(|(at, &(state, _))| (state, at)).collect();
        Self { capacity: rows.len(), rows, index }
    }
}

impl From<Table> for Rows {
    fn from(table: Table) -> Self {
        table.rows
    }
}
