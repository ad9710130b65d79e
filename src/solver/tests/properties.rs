//! Whatever the job, a method's plan passes the verifier or the method declines.

use crate::shop::optimise::OptimiseError;
use crate::solver::methods;
use crate::testing::{random_job, request, try_solve};

#[test]
fn every_method_gives_plans_that_verify() {
    for method in methods().iter().map(|method| method.description().id) {
        let mut solved = 0;
        for seed in 0..240 {
            let job = random_job(seed, seed % 3 != 0, seed % 4 == 0);
            match try_solve(&job, &request(method, &[], 60)) {
                Ok(_) => solved += 1,
                Err(OptimiseError::BadInput(message)) => assert_eq!(message.id, "method-declined"),
                Err(OptimiseError::Failed(message)) => panic!("{method}, seed {seed}: {message:?}"),
            }
        }
        assert!(solved >= 5, "{method} took only {solved} jobs");
    }
}
