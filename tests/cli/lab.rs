//! Random jobs, experiments, training and statistics.

use crate::shop::Shop;

#[test]
fn one_seed_gives_the_same_files() {
    let shop = Shop::new();
    for (seed, folder) in [(5, "a"), (5, "b"), (6, "c")] {
        shop.run(&format!("generate --count 2 --pieces 9 --seed {seed} --output {folder}")).ends(0);
    }
    let job = |folder: &str| shop.read(&format!("{folder}/sheets-guillotine-9-002.json"));
    assert!(job("a") == job("b") && job("a") != job("c"));
    shop.run("generate --kind roll-free --waste-free free --output d").ends(0).prints(&["2000 mm"]);
    shop.run("generate --length 50-10 --output e").ends(2).complains(&["--length", "range"]);
    shop.run("generate --width 5-101 --output e").ends(2).complains(&["Width", "100"]);
    assert!(!shop.path("e").exists());
}

#[test]
fn an_experiment_has_a_row_for_every_run() {
    let shop = Shop::new();
    shop.run("generate --count 2 --pieces 9 --output jobs").ends(0);
    shop.write("jobs/=broken.json", "{");
    shop.run(
        "experiment jobs --methods greedy,skyline,tabu --vary swap=0.1,0.9 --iterations 20 --output runs.csv",
    )
    .ends(0)
    .prints(&["tabu:swap=0.9", "Wins", "12 of 12"])
    .complains(&["=broken.json", "for a saw"]);
    let runs = shop.read("runs.csv");
    let counts =
        [",done,", ",declined,", ",failed,", "\n'=broken,"].map(|status| runs.matches(status).count());
    assert_eq!(counts, [6, 2, 4, 4]);
    shop.run("experiment jobs --methods nothing").ends(2).complains(&["nothing"]);
    shop.run("experiment jobs --methods greedy --vary swap=1").ends(2).complains(&["swap"]);
    shop.run("experiment nowhere --methods greedy").ends(2).complains(&["nowhere"]);
}

#[test]
fn solves_and_training_are_recorded_exported_and_cleared() {
    let shop = Shop::new();
    shop.run("solve parts.csv --sheet 2800x2070 --iterations 5 --seed 18446744073709551615")
        .ends(0)
        .prints(&["built-in rules"]);
    shop.run("statistics --by-method").ends(0).prints(&["Automatic", "5.8"]);
    shop.run("train --count 1 --time 0").ends(0).prints(&["auto:learn=false", "tabu"]);
    shop.run("statistics --output all.csv --clear").ends(0);
    let all = shop.read("all.csv");
    assert!(
        all.contains(",order,") && all.contains(",training,") && all.contains("18446744073709551615"),
        "{all}"
    );
    shop.run("statistics --clear").ends(0).prints(&[": 0"]);
}

#[test]
fn a_users_folder_that_cannot_be_written_fails_no_solve_and_no_experiment() {
    let shop = Shop::new();
    shop.write("home", "a file in the folder's place");
    shop.run("solve parts.csv --sheet 2800x2070 --iterations 5").ends(0);
    shop.run("experiment --preset waste-free --count 1 --iterations 1")
        .ends(0)
        .complains(&["cannot be resumed"]);
    shop.run("statistics").ends(1);
}
