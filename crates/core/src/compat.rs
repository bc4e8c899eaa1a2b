//! Released names that newer ones have replaced.

use crate::catalog::GameSpec;

impl GameSpec {
    #[doc(hidden)]
    #[deprecated = "use `Playable::script_agent`"]
    pub fn understudy(&self) -> &'static str {
        let mut names = self.agents.iter().map(|agent| agent.choice.name);
        names.clone().find(|name| *name == "bayes").or(names.next()).unwrap_or_default()
    }
}
