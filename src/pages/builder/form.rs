//! The reader's choices, and the edits that change them. After any edit, both tables can be played.

use std::collections::BTreeMap;

use turncoat_core::setting::{Settings, Value};
use turncoat_core::text;
use turncoat_lab::limits::LABEL_CHARS;
use turncoat_lab::schema::Field;

use super::game::Game;
use super::range::{Range, Variable};
use super::setup::{Setup, Who};

/// One of the two tables that are compared.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arm {
    /// The table of steps 2 and 3.
    A,
    /// A copy of A, with the reader's changes.
    B,
}

impl Arm {
    pub fn letter(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::B => "B",
        }
    }
}

/// The kind of comparison.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    /// Table A is compared with table B.
    #[default]
    Pair,
    /// Table A is played at several values of one setting.
    Range,
}

/// What the reader has chosen for one table. What A leaves out has its default, and what B leaves
/// out follows A. The fields mean what those of [`Setup`] do.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices {
    pub seats: Option<u8>,
    /// The chosen counts, by the index of their role.
    pub counts: BTreeMap<usize, u8>,
    pub everyone: Option<&'static str>,
    pub who: Option<Who>,
    pub exception: Option<&'static str>,
    pub rules: Settings,
    /// The reader's own label for the table. It is empty if the label is automatic.
    pub label: String,
}

/// One thing that the reader does to the form.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    /// Starts afresh with another game.
    Game(Game),
    /// Sets the number of players.
    Seats(Arm, u8),
    /// Sets how many players have a role.
    Count { arm: Arm, role: usize, count: u8 },
    /// Gives A the standard roles again.
    StandardRoles,
    /// Sets the agent in most seats.
    Everyone(Arm, &'static str),
    /// Sets the seats that play differently.
    Who(Arm, Who),
    /// Sets the agent in those seats.
    Exception(Arm, &'static str),
    /// Sets one of B's rules.
    Rule(&'static Field, Value),
    /// Makes B a plain copy of A again.
    CopyA,
    /// Sets the kind of comparison.
    Mode(Mode),
    /// Sets what changes over the range.
    Variable(Variable),
    /// Adds a value to the range, or takes it out.
    Toggle(Value),
    /// Sets whose wins count.
    Measure(Who),
    /// Sets a table's label.
    Label(Arm, String),
    /// Sets the experiment's title.
    Title(String),
}

/// All that the reader has chosen.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Form {
    pub game: Game,
    pub a: Choices,
    pub b: Choices,
    pub mode: Mode,
    /// What changes over the range, if the reader has said.
    pub variable: Option<Variable>,
    /// The values of the range, if the reader has picked any. Some may no longer be able to run.
    pub values: Option<Vec<Value>>,
    /// Whose wins count, if the reader has said.
    pub measure: Option<Who>,
    /// The reader's own title. It may be empty.
    pub title: String,
    /// Sentences on what the last edit changed besides what the reader asked for.
    pub notices: Vec<String>,
}

impl Form {
    pub fn choices(&self, arm: Arm) -> &Choices {
        match arm {
            Arm::A => &self.a,
            Arm::B => &self.b,
        }
    }

    pub fn choices_mut(&mut self, arm: Arm) -> &mut Choices {
        match arm {
            Arm::A => &mut self.a,
            Arm::B => &mut self.b,
        }
    }

    /// The table that the choices for `arm` come to.
    pub fn setup(&self, arm: Arm) -> Setup {
        let game = self.game;
        let own = self.choices(arm);
        let seats = own.seats.or(self.a.seats).unwrap_or_else(|| game.usual_size());
        let mut counts = game.standard_counts(seats);
        for (&role, &count) in self.a.counts.iter().chain(&own.counts) {
            counts[role] = count;
        }
        let everyone_at_a = self.a.everyone.unwrap_or(game.default_agent());
        // The seats that differ start with an agent that does differ, and it is the same at B.
        let first_other = || {
            let mut names = game.guide.agents.iter().map(|agent| agent.name);
            names.find(|&name| name != everyone_at_a).unwrap_or(everyone_at_a)
        };
        Setup {
            game,
            seats,
            counts: game.filled(seats, counts),
            everyone: own.everyone.unwrap_or(everyone_at_a),
            who: own.who.or(self.a.who).unwrap_or(Who::Nobody),
            exception: own.exception.or(self.a.exception).unwrap_or_else(first_other),
            rules: own.rules.clone(),
        }
    }

    /// The tables that the experiment starts from.
    pub fn setups(&self) -> Vec<Setup> {
        match self.mode {
            Mode::Pair => vec![self.setup(Arm::A), self.setup(Arm::B)],
            Mode::Range => vec![self.setup(Arm::A)],
        }
    }

    pub fn range(&self) -> Range {
        Range {
            variable: self.variable.unwrap_or_else(|| Variable::all(self.game)[0]),
            setup: self.setup(Arm::A),
            has_own_roles: !self.a.counts.is_empty(),
        }
    }

    /// The values of the range that will be played, in their natural order.
    pub fn range_values(&self) -> Vec<Value> {
        let range = self.range();
        let Some(picked) = &self.values else { return range.first_values() };
        range.values().into_iter().filter(|value| picked.contains(value)).collect()
    }

    /// Those whose wins can be counted, with the most natural first.
    pub fn measures(&self) -> Vec<Who> {
        let mut measures = Vec::new();
        if self.mode == Mode::Range && self.range().variable == Variable::Told {
            measures.push(Who::OneSeat);
        }
        let differing = self.setups().into_iter().map(|setup| setup.who_differs());
        for who in differing.chain((0..self.game.spec().sides.len()).map(Who::Side)) {
            if who != Who::Nobody && !measures.contains(&who) {
                measures.push(who);
            }
        }
        measures
    }

    /// Those whose wins are counted.
    pub fn measured(&self) -> Who {
        let measures = self.measures();
        self.measure.filter(|who| measures.contains(who)).unwrap_or(measures[0])
    }

    /// Returns the form after `edit`. A count that can't be dealt is ignored.
    pub fn edited(&self, edit: Edit) -> Self {
        let mut form = Self { notices: Vec::new(), ..self.clone() };
        match edit {
            Edit::Game(game) if game == self.game => {}
            Edit::Game(game) => {
                form = Self { game, mode: self.mode, title: form.title, ..Self::default() }
            }
            Edit::Seats(arm, seats) => form.choices_mut(arm).seats = Some(seats),
            Edit::Count { arm, role, count } => form.set_count(arm, role, count),
            Edit::StandardRoles => form.a.counts.clear(),
            Edit::Everyone(arm, agent) => form.choices_mut(arm).everyone = Some(agent),
            Edit::Who(arm, who) => form.choices_mut(arm).who = Some(who),
            Edit::Exception(arm, agent) => form.choices_mut(arm).exception = Some(agent),
            Edit::Rule(rule, value) => {
                form.b.rules.remove(&rule.key);
                if value != rule.setting.kind.default_value() {
                    form.b.rules.insert(rule.key.clone(), value);
                }
            }
            Edit::CopyA => form.b = Choices::default(),
            Edit::Mode(mode) => form.mode = mode,
            Edit::Variable(variable) => {
                form.variable = Some(variable);
                form.values = None;
            }
            Edit::Toggle(value) => {
                let mut values = self.range_values();
                if values.contains(&value) {
                    values.retain(|other| *other != value);
                } else {
                    values.push(value);
                }
                form.values = Some(values);
            }
            Edit::Measure(who) => form.measure = Some(who),
            Edit::Label(arm, label) => form.choices_mut(arm).label = printable(&label),
            Edit::Title(title) => form.title = printable(&title),
        }
        form.repair();
        form
    }

    fn set_count(&mut self, arm: Arm, role: usize, count: u8) {
        let changed = self.setup(arm).with_count(role, count);
        if changed.check_table().is_err() {
            return;
        }
        match arm {
            // All of A's roles are now the reader's own, and stay when the size changes.
            Arm::A if changed.counts != self.game.standard_counts(changed.seats) => {
                let roles = self.game.counted_roles();
                self.a.counts = roles.map(|role| (role, changed.counts[role])).collect();
            }
            Arm::A => self.a.counts.clear(),
            Arm::B => {
                self.b.counts.remove(&role);
                if self.setup(Arm::B).counts[role] != count {
                    self.b.counts.insert(role, count);
                }
            }
        }
    }

    /// Replaces whatever can't be played, and adds a notice for each replacement.
    pub fn repair(&mut self) {
        self.repair_roles(Arm::A);
        self.repair_agents(Arm::A);
        // B is out of sight during a range, so it is mended when it comes back.
        if self.mode == Mode::Pair {
            self.repair_roles(Arm::B);
            self.repair_agents(Arm::B);
        }
        // Where B has been set to what A has, it follows A again.
        let a = self.setup(Arm::A);
        self.b.seats.take_if(|seats| *seats == a.seats);
        self.b.everyone.take_if(|agent| *agent == a.everyone);
        self.b.who.take_if(|who| *who == a.who);
    }

    fn repair_roles(&mut self, arm: Arm) {
        let setup = self.setup(arm);
        if setup.check_table().is_ok() {
            return;
        }
        self.choices_mut(arm).counts.clear();
        // B may be too small for the roles that it now takes from A.
        if self.setup(arm).check_table().is_err() {
            let standard = self.game.standard_counts(setup.seats);
            let counts = self.game.counted_roles().map(|role| (role, standard[role])).collect();
            self.choices_mut(arm).counts = counts;
        }
        self.notices.push(text!(
            "The roles that you chose don't fit {count} players, so table {table} now has {roles}.",
            count = setup.seats,
            table = arm.letter(),
            roles = self.setup(arm).roles_in_words()
        ));
    }

    fn repair_agents(&mut self, arm: Arm) {
        let game = self.game;
        let setup = self.setup(arm);
        let mut unfit = Vec::new();
        if !game.admits(setup.everyone, &setup.counts) {
            self.choices_mut(arm).everyone = Some(game.default_agent());
            unfit.push(setup.everyone);
        }
        if setup.who != Who::Nobody && !game.admits(setup.exception, &setup.counts) {
            self.choices_mut(arm).exception = Some(game.default_agent());
            unfit.push(setup.exception);
        }
        unfit.dedup();
        self.notices.extend(unfit.into_iter().map(|agent| {
            text!(
                "“{agent}” can't play at table {table}, so “{other}” has taken its place.",
                agent = game.agent_label(agent),
                table = arm.letter(),
                other = game.agent_label(game.default_agent())
            )
        }));
    }
}

/// Returns as much of `typed` as a title or a label can hold.
pub fn printable(typed: &str) -> String {
    let is_printable =
        |letter: &char| !letter.is_control() && !matches!(letter, '\u{fffe}' | '\u{ffff}');
    typed.chars().filter(is_printable).take(LABEL_CHARS).collect()
}
