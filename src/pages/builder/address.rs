//! The form as an address, such as `#/new?seats=9&b.seer=2`. It holds only what the reader has
//! chosen. A key that starts with `b.` is about table B.

use turncoat_core::setting::Value;
use turncoat_core::text;

use super::form::{Arm, Edit, Form, Mode, printable};
use super::game::{Game, rule_values};
use super::range::Variable;
use super::setup::Who;

/// What comes before each key of table B.
const B_PREFIX: &str = "b.";

impl Form {
    /// The address that opens this form, from the `#` on.
    pub fn address(&self) -> String {
        let game = self.game;
        let mut query = Query::default();
        query.add("game", (game != Game::default()).then(|| game.name()));
        for (prefix, choices) in [("", &self.a), (B_PREFIX, &self.b)] {
            let key = |name: &str| format!("{prefix}{name}");
            query.add(&key("seats"), choices.seats);
            for (&role, count) in &choices.counts {
                query.add(&key(game.spec().roles[role].name), Some(count));
            }
            query.add(&key("everyone"), choices.everyone);
            query.add(&key("except"), choices.who.map(|who| who.name(game)));
            query.add(&key("as"), choices.exception);
            for (rule, value) in &choices.rules {
                query.add(&key(rule), Some(value));
            }
            query.add(&key("label"), Some(&choices.label).filter(|label| !label.is_empty()));
        }
        query.add("compare", (self.mode == Mode::Range).then_some("range"));
        query.add("vary", self.variable.map(|variable| variable.key(game)));
        let list =
            |values: &Vec<Value>| values.iter().map(Value::to_string).collect::<Vec<_>>().join(",");
        query.add("values", self.values.as_ref().map(list));
        query.add("measure", self.measure.map(|who| who.name(game)));
        query.add("title", Some(&self.title).filter(|title| !title.is_empty()));

        if query.pairs.is_empty() {
            "#/new".to_owned()
        } else {
            format!("#/new?{}", query.pairs.join("&"))
        }
    }

    /// Reads the part of an address after the `?`. What can't be read is left out, with a notice.
    pub fn from_query(query: &str) -> Self {
        let mut form = Self::default();
        let mut is_damaged = false;
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let read =
                pair.split_once('=').and_then(|(key, text)| form.read(key, &unescape(text)?));
            is_damaged |= read.is_none();
        }
        form.notices.clear();
        if is_damaged {
            form.notices.push(text!(
                "Part of this address could not be read, and was left out. Check the steps before \
                 you run."
            ));
        }
        form.repair();
        form
    }

    /// Reads one key's `text`. Returns `None` if either makes no sense for the game.
    fn read(&mut self, key: &str, text: &str) -> Option<()> {
        let game = self.game;
        match key {
            "game" => *self = self.edited(Edit::Game(Game::named(text)?)),
            "compare" if text == "range" => self.mode = Mode::Range,
            "vary" => {
                let mut variables = Variable::all(game).into_iter();
                self.variable = Some(variables.find(|variable| variable.key(game) == text)?);
            }
            "values" => {
                let items = text.split(',').filter(|item| !item.is_empty());
                self.values = Some(items.map(read_value).collect());
            }
            "measure" => self.measure = Some(read_who(game, text)?),
            "title" => self.title = printable(text),
            _ => match key.strip_prefix(B_PREFIX) {
                Some(key) => self.read_choice(Arm::B, key, text)?,
                None => self.read_choice(Arm::A, key, text)?,
            },
        }
        Some(())
    }

    fn read_choice(&mut self, arm: Arm, key: &str, text: &str) -> Option<()> {
        let game = self.game;
        let choices = self.choices_mut(arm);
        match key {
            "seats" => {
                choices.seats = Some(text.parse().ok().filter(|size| game.sizes().contains(size))?);
            }
            "everyone" => choices.everyone = Some(game.agent(text)?.name),
            "except" => choices.who = Some(read_who(game, text)?),
            "as" => choices.exception = Some(game.agent(text)?.name),
            "label" => choices.label = printable(text),
            _ if arm == Arm::B && key.starts_with("rules.") => {
                let rule = game.main_rules().find(|rule| rule.key == key)?;
                let value =
                    rule_values(rule).into_iter().find(|value| value.to_string() == text)?;
                if value != rule.setting.kind.default_value() {
                    choices.rules.insert(rule.key.clone(), value);
                }
            }
            _ => {
                let role =
                    game.counted_roles().find(|&role| game.spec().roles[role].name == key)?;
                choices.counts.insert(role, text.parse().ok()?);
            }
        }
        Some(())
    }
}

/// The `KEY=VALUE` pairs of an address that is being written.
#[derive(Default)]
struct Query {
    pairs: Vec<String>,
}

impl Query {
    /// Adds `key`, if it has a value.
    fn add(&mut self, key: &str, value: Option<impl ToString>) {
        if let Some(value) = value {
            self.pairs.push(format!("{key}={}", escape(&value.to_string())));
        }
    }
}

fn read_who(game: Game, name: &str) -> Option<Who> {
    Who::all(game).into_iter().find(|who| who.name(game) == name)
}

fn read_value(text: &str) -> Value {
    let typed = text.parse().map(Value::Whole).or_else(|_| text.parse().map(Value::Flag));
    typed.unwrap_or_else(|_| Value::Name(text.to_owned()))
}

/// Percent-encodes all of `text` that could be taken for a part of the address.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"-_.,".contains(&byte) {
            escaped.push(byte.into());
        } else {
            escaped += &format!("%{byte:02X}");
        }
    }
    escaped
}

/// Undoes [`escape`]. Returns `None` if an escape is cut short, or the result is not UTF-8.
fn unescape(text: &str) -> Option<String> {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next()?.as_bytes().to_vec();
    for piece in pieces {
        let (digits, rest) = piece.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(digits, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).ok()
}
