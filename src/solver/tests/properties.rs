//! Whatever the job, a method's plan passes the verifier or the method declines.

use crate::model::job::{Cutting, FirstCut, Job};
use crate::model::length::Length;
use crate::shop::optimise::OptimiseError;
use crate::solver::methods;
use crate::testing::{random_job, request, try_solve};

#[test]
fn every_method_gives_plans_that_verify() {
    for method in methods().iter().map(|method| method.description().id) {
        let jobs = (0..240).map(|seed| random_job(seed, seed % 3 != 0, seed % 4 == 0));
        let solved = jobs.filter(|job| solves(method, job)).count();
        assert!(solved >= 5, "{method} took only {solved} jobs");
    }
}

#[test]
fn every_method_meets_every_cutting_setting() {
    let sawn = [None, Some(2), Some(3)].into_iter().flat_map(|stages| {
        [FirstCut::Any, FirstCut::Rip, FirstCut::Cross].map(|first_cut| (true, stages, first_cut))
    });
    let settings =
        sawn.chain([(false, None, FirstCut::Any)]).flat_map(|(guillotine, max_stages, first_cut)| {
            let allowances = [[0, 0], [3, 0], [0, 10], [3, 10]].map(|pair| pair.map(Length::mm));
            allowances.map(|[kerf, trim]| Cutting { guillotine, kerf, trim, max_stages, first_cut })
        });
    for ((cutting, roll), seed) in settings.flat_map(|cutting| [(cutting, false), (cutting, true)]).zip(0..) {
        let mut job = Job { cutting, ..random_job(seed, cutting.guillotine, roll) };
        // Few pieces and one kind of stock leave a method little other reason to decline.
        job.stock.truncate(1);
        job.parts.truncate(4);
        job.parts.iter_mut().for_each(|part| part.quantity = part.quantity.min(2));
        let solved = methods().iter().filter(|method| solves(method.description().id, &job)).count();
        assert!(solved >= 3, "only {solved} methods took {job:?}");
    }
}

/// The verifier has passed any plan that comes back.
fn solves(method: &str, job: &Job) -> bool {
    match try_solve(job, &request(method, &[], 60)) {
        Ok(_) => true,
        Err(OptimiseError::BadInput(message)) if message.id == "method-declined" => false,
        Err(error) => panic!("{method}: {:?} for {job:?}", error.message()),
    }
}
