//! The ideas by which the catalogue can be filtered.

use turncoat_lab::catalogue::Listing;

/// An idea from game theory or statistics. Its words are in English.
#[derive(Debug, PartialEq)]
pub struct Concept {
    /// Its name in addresses, and in the `# concepts:` comment of an experiment's file.
    pub name: &'static str,
    /// What the reader sees it called.
    pub label: &'static str,
    /// The idea, for someone who has not met it.
    pub explanation: &'static str,
}

/// Every concept, in the order in which they are offered.
pub const CONCEPTS: &[Concept] = &[
    Concept {
        name: "information",
        label: "Value of information",
        explanation: "A fact is worth as much as it raises your chance of winning.",
    },
    Concept {
        name: "inference",
        label: "Reading other players",
        explanation: "What people say and do is evidence of who they are. Weighing it is called \
                      inference.",
    },
    Concept {
        name: "bluffing",
        label: "Bluffing and equilibrium",
        explanation: "A lie works only if it is sometimes believed. In an equilibrium, nobody \
                      gains by being the only one to change plan.",
    },
    Concept {
        name: "signalling",
        label: "Signalling and teamwork",
        explanation: "Partners who can't talk freely have to coordinate through their moves.",
    },
    Concept {
        name: "strategy",
        label: "Comparing strategies",
        explanation: "A strategy is a plan for the whole game. How good it is depends on what \
                      everyone else does.",
    },
    Concept {
        name: "learning",
        label: "Learning",
        explanation: "A program can get better by playing many games and remembering what worked.",
    },
    Concept {
        name: "search",
        label: "Thinking ahead",
        explanation: "A program can choose a move by imagining how the game might go on. This is \
                      called search.",
    },
    Concept {
        name: "fairness",
        label: "Fairness",
        explanation: "A game is fair when both sides have an even chance. One more player can tip \
                      the balance.",
    },
    Concept {
        name: "evidence",
        label: "Luck and evidence",
        explanation: "Results vary by chance, so it takes care and many games to trust one.",
    },
];

impl Concept {
    /// The concept with this `name`.
    pub fn named(name: &str) -> Option<&'static Self> {
        CONCEPTS.iter().find(|concept| concept.name == name)
    }

    /// The concepts that `listing` illustrates.
    pub fn of(listing: &Listing) -> impl Iterator<Item = &'static Self> {
        listing.concepts.iter().filter_map(|name| Self::named(name))
    }
}

#[cfg(test)]
mod tests {
    use turncoat_lab::catalogue::LISTINGS;

    use super::*;

    #[test]
    fn each_experiment_names_known_concepts() {
        let known: Vec<&str> = CONCEPTS.iter().map(|concept| concept.name).collect();
        for listing in LISTINGS {
            let are_known = listing.concepts.iter().all(|name| known.contains(name));
            assert!(
                are_known && !listing.concepts.is_empty(),
                "experiments/{}.toml needs a line `# concepts:` with some of {known:?}",
                listing.name
            );
        }
    }

    #[test]
    fn each_concept_has_an_experiment() {
        for Concept { name, .. } in CONCEPTS {
            assert!(LISTINGS.iter().any(|listing| listing.concepts.contains(name)), "{name}");
        }
    }
}
