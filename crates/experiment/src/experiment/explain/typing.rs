//! Plain words for a value, or a list of values, that can't be read.

use turncoat_core::setting::Kind;
use turncoat_core::text;

use super::Explanation;

impl Explanation<'_> {
    /// Words the refusals of what was typed. Those of a range with a wrong step or a wrong end need
    /// only the setting's label, so they are not here.
    pub(super) fn of_typing(&self) -> Option<String> {
        let setting = self.setting()?;
        let is_typed = !matches!(self.field("key")?.setting.kind, Kind::Choice { .. });
        Some(match self.message.key {
            "bad-value" if is_typed => text!(
                "“{setting}” can't be {value}. Type {allowed}.",
                setting,
                value = self.argument("value")?,
                allowed = self.argument("allowed")?,
            ),
            "bad-value" | "range-of-names" => {
                text!("Choose one of the options that “{setting}” offers.", setting)
            }
            "empty-sweep" => text!("Give at least one value of “{setting}” to compare.", setting),
            "long-sweep" => text!(
                "At most {most} values of “{setting}” can be compared. Give fewer, or a longer \
                 step.",
                most = self.argument("most")?,
                setting,
            ),
            "swept-twice" => text!(
                "The list has {value} twice. Take one of them out.",
                value = self.argument("value")?,
            ),
            "comma-in-list" => {
                text!("Commas separate the values here, so write a thousand as 1000, not as 1,000.")
            }
            "bad-range" | "open-range" => text!(
                "That range can't be read. Write both of its ends, as in 5..8, and a step if you \
                 like, as in 10..50 step 10."
            ),
            _ => return None,
        })
    }
}
