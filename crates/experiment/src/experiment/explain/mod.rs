//! Refusals and warnings in plain words, for a reader who sees controls and no file.
//!
//! A [`Message`] names the key, because that is what the writer of a file has to mend. Here each is
//! worded again with the labels of the controls, and says what to change.

mod rules;
mod seats;
mod typing;

use turncoat_core::setting::Choice;
use turncoat_core::{Message, text, tr};

use super::Experiment;
use crate::schema::Field;
use crate::words;

impl Experiment {
    /// Words a `message` for someone who uses controls: it names settings and options by their
    /// labels, and says what to change.
    ///
    /// The message is one of [`Experiment::warnings`], or the refusal of a change to this
    /// experiment. One that has no plain wording keeps its own, with labels in place of keys.
    pub fn explain(&self, message: &Message) -> String {
        let explanation = Explanation { experiment: self, message };
        explanation
            .of_part_or_arm()
            .or_else(|| explanation.of_typing())
            .or_else(|| explanation.of_seats())
            .or_else(|| explanation.of_rules())
            .or_else(|| explanation.of_size())
            .unwrap_or_else(|| explanation.with_labels())
    }
}

/// A message to explain. Each method whose name starts with `of_` words the messages of one kind,
/// and returns `None` for any other.
struct Explanation<'a> {
    /// The experiment whose labels are used.
    experiment: &'a Experiment,
    /// The message.
    message: &'a Message,
}

impl Explanation<'_> {
    /// The text of the message's argument `name`.
    fn argument(&self, name: &str) -> Option<&str> {
        let (_, text) = self.message.args.iter().find(|(argument, _)| *argument == name)?;
        Some(text)
    }

    /// The field whose key is the argument `name`.
    fn field(&self, name: &str) -> Option<&Field> {
        self.experiment.schema().field(self.argument(name)?)
    }

    /// The title of the setting that the message is about.
    fn setting(&self) -> Option<String> {
        Some(self.field("key")?.full_title())
    }

    /// The label of the one of `choices` that the argument `name` names.
    fn label(&self, name: &str, choices: impl IntoIterator<Item = Choice>) -> Option<String> {
        let chosen = self.argument(name)?;
        choices.into_iter().find(|choice| choice.name == chosen).map(|choice| tr(choice.label))
    }

    /// The label of the agent that the message is about.
    fn agent(&self) -> Option<String> {
        self.label("agent", self.experiment.game().agents.iter().map(|agent| agent.choice))
    }

    /// The label of the role that the message is about, as it goes in a sentence.
    fn role(&self) -> Option<String> {
        let label = self.label("role", self.experiment.game().roles.iter().copied())?;
        Some(words::in_sentence(&label))
    }

    /// The message with another text for its argument `key`.
    fn with_key(&self, key: &str) -> Message {
        let mut message = self.message.clone();
        for (_, text) in message.args.iter_mut().filter(|(name, _)| *name == "key") {
            key.clone_into(text);
        }
        message
    }

    /// Words a warning about a key such as `arms.2.others.agent`, and says where that is.
    fn of_part_or_arm(&self) -> Option<String> {
        let (list, numbered_key) = self.argument("key")?.split_once('.')?;
        let (number, key) = numbered_key.split_once('.')?;
        let index = number.parse::<usize>().ok()?.checked_sub(1)?;
        let design = &self.experiment.design;
        let (place, owner) = match list {
            "parts" => design.parts.get(index).map(|part| (part.game().choice.label, part))?,
            "arms" => (design.arms.get(index)?.label.as_str(), self.experiment),
            _ => return None,
        };
        let explanation = owner.explain(&self.with_key(key));
        Some(text!("In “{place}”: {explanation}", place = tr(place), explanation))
    }

    /// Words the refusals of too much, or too little, to play.
    fn of_size(&self) -> Option<String> {
        Some(match self.message.key {
            "many-points" => text!(
                "That would put {count} points on the chart, and it holds at most {most}. \
                 Compare fewer values.",
                count = self.argument("count")?,
                most = self.argument("most")?,
            ),
            "many-axes" => text!(
                "At most {most} settings can be compared at once. Set one of them to “Nothing”.",
                most = self.argument("most")?,
            ),
            "few-games" => text!(
                "Each of the {runs} training runs needs at least one game to be measured on. \
                 Play more games per point, or train fewer runs.",
                runs = self.argument("runs")?,
            ),
            "trained-trial" => text!(
                "The games of a player that learns can't be cut into trials. Set “Games per \
                 trial” to 0, or choose a player that does not learn."
            ),
            "many-trials" => text!(
                "That would cut {games} games into more than {most} trials. Set “Games per \
                 trial” to {least} or more, or to 0 for no trials.",
                games = self.argument("games")?,
                most = self.argument("most")?,
                least = self.argument("least")?,
            ),
            "no-arms" => text!(
                "There are no alternatives to put along the x axis, so the chart is drawn as usual."
            ),
            _ => return None,
        })
    }

    /// The message's own wording, with the title of each setting in place of its key.
    fn with_labels(&self) -> String {
        let in_quotes = |field: &Field| text!("“{label}”", label = field.full_title());
        let mut wording = match self.field("key") {
            Some(field) => self.with_key(&in_quotes(field)).to_string(),
            None => self.message.to_string(),
        };
        let fields = self.experiment.schema().fields.iter();
        let mut dotted: Vec<&Field> = fields.filter(|field| field.key.contains('.')).collect();
        // One key may start with another, so the longest are replaced first.
        dotted.sort_by_cached_key(|field| field.key.len());
        for field in dotted.into_iter().rev() {
            if wording.contains(&field.key) {
                wording = wording.replace(&field.key, &in_quotes(field));
            }
        }
        wording
    }
}
