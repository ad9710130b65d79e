use super::in_both_languages;
use crate::model::message::msg;

#[test]
fn two_methods_are_ticked_and_the_experiment_says_which_wasted_less() {
    in_both_languages(|window| {
        window.choose(msg!("lab-menu"));
        window.choose(msg!("lab-experiments"));
        window.expect(msg!("lab-experiment-about"));
        window.choose(msg!("method-ruin"));
        window.choose(msg!("method-greedy"));
        window.expect(msg!("lab-no-methods"));
        window.choose(msg!("method-ruin"));
        window.choose(msg!("method-greedy"));
        window.fill(&window.say(msg!("lab-count-per-class")), "1");
        window.expect(msg!("lab-duration", runs = 4, time = msg!("win-seconds", seconds = 4)));
        window.expect_nothing_clipped();

        // A count of iterations gives the same result on any machine.
        window.choose(msg!("win-more-settings"));
        window.fill(&window.say(msg!("lab-iterations")), "300");
        window.expect_nothing_clipped();
        window.choose(msg!("lab-start"));
        window.expect(msg!("lab-progress", done = 4, planned = 4));
        let verdict =
            window.say(msg!("lab-verdict", best = msg!("method-ruin"), waste = "|", next = "", more = ""));
        assert!(window.shows(verdict.split('|').next().unwrap()), "{verdict}");
        window.expect_nothing_clipped();

        for view in [msg!("lab-convergence"), msg!("lab-boxes"), msg!("lab-runs")] {
            window.choose(view);
        }
        window.expect_nothing_clipped();
        window.choose(msg!("lab-open-map"));
        assert_eq!(window.document().plan().unwrap().plan().run.method, "greedy");
    });
}
