//! Plays the experiment behind each paper's claims, and writes what it measures to two files:
//! `docs/reference/claims.md`, and the record that the web page shows.

mod document;

use std::collections::BTreeMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use turncoat_lab::claims::{Measurement, PAPERS};
use turncoat_lab::link;

/// Plays each claim's experiment, once however many claims share it.
fn measure() -> Result<Vec<Measurement>, Box<dyn Error>> {
    let mut reports = BTreeMap::new();
    let mut measurements = Vec::new();
    for claim in PAPERS.iter().flat_map(|paper| paper.claims) {
        if !reports.contains_key(claim.experiment) {
            eprintln!("Playing {}", claim.experiment);
            reports.insert(claim.experiment, turncoat_lab::run(&link::open(&claim.link())?)?);
        }
        let measurement = claim.judge(&reports[claim.experiment]);
        measurements.push(measurement.ok_or_else(|| format!("{} can't be judged", claim.name))?);
    }
    Ok(measurements)
}

fn main() -> Result<(), Box<dyn Error>> {
    let measurements = measure()?;
    let lab = Path::new(env!("CARGO_MANIFEST_DIR"));
    fs::write(lab.join("src/claims/recorded.rs"), document::record(&measurements))?;
    fs::write(lab.join("../../docs/reference/claims.md"), document::markdown(&measurements))?;
    Ok(())
}
