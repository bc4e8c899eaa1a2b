//! The subject's win rate in each role that it was dealt.

use turncoat_core::setting::Scope;
use turncoat_core::{message, tr};

use super::{ChartKind, untrained_points};
use crate::engine::Meter;
use crate::experiment::Experiment;
use crate::report::breakdown::{Breakdown, BreakdownKind, LinesPerRow, Quantity};
use crate::report::profile::named_tick;
use crate::report::{Profile, Report};

const BREAKDOWN: BreakdownKind =
    BreakdownKind { json_key: "by_role", lines: LinesPerRow::One, of_row };

pub(super) struct Roles;

impl ChartKind for Roles {
    /// Some point must count the wins of a subject whose role is left to the deal.
    fn fits(&self, experiment: &Experiment) -> bool {
        untrained_points(experiment).any(|point| {
            let settings = Scope::new(&point.settings);
            settings.name("measure") == Some("subject")
                && settings.name("subject.role") == Some("any")
        })
    }

    fn breakdown(&self) -> Option<BreakdownKind> {
        Some(BREAKDOWN)
    }

    fn profile(&self, report: &Report) -> Profile {
        let title = report.measure();
        let x_title = message!("own-role", "Its role");
        Profile::new(title, x_title, BREAKDOWN.chart_lines(report))
    }
}

/// Returns the subject's win rate in each role, in one row's games.
fn of_row(report: &Report, index: usize) -> Vec<Breakdown> {
    let row = &report.rows[index];
    let roles = report.experiment.game().roles;
    let role_tick = |role: usize| Some(named_tick(tr(roles.get(role)?.label)));
    vec![Breakdown::of_meter(row, Meter::Role, Quantity::Successes, role_tick)]
}
