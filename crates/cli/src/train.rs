//! `turncoat train` trains one point of a learning experiment, and prints its table.

use clap::Args;
use turncoat_lab::{Engine, Job, saved};

use crate::experiment_args::ExperimentArgs;
use crate::failure::{Failure, failed, refused};
use crate::interrupt::{self, Ended};
use crate::phrases;

#[derive(Args)]
pub struct TrainArgs {
    #[command(flatten)]
    source: ExperimentArgs,
    /// The point to train, counted from 1
    #[arg(long, value_name = "P", default_value_t = 1)]
    point: usize,
}

/// Trains the point once, and returns its table as the text of a file.
pub fn print(args: &TrainArgs) -> Result<String, Failure> {
    let (experiment, plan) = args.source.open()?;
    let learners: Vec<usize> = (1..)
        .zip(experiment.points())
        .filter(|(_, point)| point.learns())
        .map(|(number, _)| number)
        .collect();
    if !learners.contains(&args.point) {
        return Err(refused(format!(
            "--point can't be \"{}\". The points with a learner are {learners:?}.",
            args.point
        )));
    }
    let job = Job::Table(args.point - 1);
    let ended = interrupt::wait_for(move || {
        Engine::new(&plan).and_then(|mut engine| engine.play(&job, &mut drop))
    })?;
    let Ended::Finished(batch) = ended else {
        let note = phrases::stopped_training();
        return Err(Failure::Interrupted { results: String::new(), note: Some(note) });
    };
    let rows = batch.map_err(failed)?.into_table().unwrap_or_default();
    Ok(saved::write(&experiment, args.point - 1, &rows))
}
