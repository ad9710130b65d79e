## The laboratory

lab-menu = Laboratory
lab-statistics = Statistics
lab-choice = Automatic choice
lab-open-order = The open order
lab-generator = Random jobs
lab-experiments = Experiments
lab-name = { $name }
lab-list = { $first }, { $next }

## Statistics

lab-material = Material
lab-method = Method
lab-jobs = Jobs
lab-use = Stock used, m²
lab-yield = Yield, %
lab-by-material = By material
lab-by-method = By method
lab-with-experiments = With experiments and training
lab-no-statistics = Nothing is recorded yet. Every order that you optimise will appear here.
lab-statistics-note = Totals for each day, of plans made rather than sheets cut. A job optimised again on the same day counts once.
lab-export = Export as CSV…
lab-exported = Saved as { $file }
lab-clear = Clear…
lab-clear-question = Delete all statistics, and all that the automatic choice has learned? The stock is not touched.
lab-delete = Delete
lab-cleared = Records deleted: { $count }

## Automatic choice

lab-auto-learn = Learn from the statistics
lab-auto-neighbours = Similar jobs to look at
lab-auto-evidence = Fewest jobs that count as evidence
lab-auto-weight-pieces = Weight of the number of pieces
lab-auto-weight-copies = Weight of the copies
lab-auto-weight-size = Weight of the sizes
lab-auto-weight-spread = Weight of the spread of sizes
lab-auto-weight-turning = Weight of turning
lab-auto-weight-terms = Weight of stages, mixed stock and goal
lab-auto-weight-time = Weight of the time allowed
lab-auto-use = May use “{ $method }”
lab-rules = the built-in rules
lab-share = { $method } { $percent }%
lab-chose-rules = The built-in rules chose the methods, as { $reason }.
lab-chose-learned = Shared the time by the wins on { $jobs } similar jobs: { $shares }.
lab-reason-little-data = methods have been compared on too few similar jobs
lab-reason-unbeaten = no method clearly beat them on { $jobs } similar jobs
lab-reason-not-learning = learning is switched off
lab-reason-repeatable = a count of iterations must always give the same plan
lab-choice-about = The automatic method follows built-in rules, until another method has clearly beaten them on similar jobs with equal time. Training gathers that evidence on random jobs like your latest orders.
lab-choice-settings = Its settings are in an order’s method menu, under the options of “Automatic”.
lab-choice-known = Records: { $solves }. Jobs on which methods were compared: { $compared }.
lab-choice-untrained = Nothing is learned yet. Press “Train”, and go on with your work meanwhile.
lab-train = Train
lab-resume = Resume
lab-background = It goes on in the background when you close the laboratory.
lab-trained = The training has ended

## Random jobs

lab-kind = Kind of problem
lab-generator-about = Makes up orders to try the methods on. Open one as an order, or choose these jobs in an experiment.
lab-kind-sheets-guillotine = Sheets, guillotine
lab-kind-sheets-free = Sheets, free cutting
lab-kind-roll-guillotine = Roll, guillotine
lab-kind-roll-free = Roll, free cutting
lab-kind-and-pieces = { $kind }, { $pieces } pcs
lab-count = Number of jobs
lab-pieces = Pieces in a job
lab-seed = Seed
lab-seed-about = The same number always gives the same jobs.
lab-stock = Stock, mm
lab-length = Length, % of the sheet’s length or the roll’s width
lab-width = Width, % of the stock’s width
lab-copies = Copies of each size
lab-turning = Pieces may turn
lab-sizes = Sizes
lab-sizes-random = Random
lab-sizes-sawn = No waste: a sheet cut up by guillotine
lab-sizes-pinwheel = No waste: a sheet cut up freely
lab-bad-range = must be a number, or a range such as 10-50
lab-bad-percent = must be above 0 and at most { $most }
lab-pinwheels-need-free = A sheet that is cut up freely makes a job for free cutting only
lab-optimum-sheet = The best plan uses one sheet.
lab-optimum-roll = The best plan uses { $length } of the roll.
lab-generated = Jobs written to { $folder }: { $count }
lab-open-job = Open as an order
lab-save-jobs = Save to a folder…

## Experiments

lab-preset = Compare
lab-preset-none = The methods that I tick
lab-experiment-about = An experiment lets each method plan the same jobs, and shows which wastes least. Tick the methods and press “Start”.
lab-preset-secondary = Steps between changes of secondary score
lab-preset-sizes = Random jobs of 40 and 400 pieces
lab-preset-decoders = Sequential construction and the block decoder
lab-preset-waste-free = Jobs without waste
lab-jobs-preset = Ready-made
lab-jobs-recipe = As set under “Random jobs”
lab-jobs-folder = From a folder
lab-choose-folder = Choose a folder…
lab-count-per-class = Jobs in each class
lab-methods = Methods
lab-methods-typed = Methods with options
lab-no-methods = Tick the methods to compare.
lab-methods-about = Methods with commas between them, each with any options: ruin,tabu:decoder=block
lab-vary = Option to vary
lab-vary-about = Values to try, in every method that has the option: secondary-period=5,20,100
lab-seeds = Seeds for each job
lab-seconds = Seconds for each run
lab-iterations = Iterations for each run, in place of a time
lab-threads = Threads for each run
lab-parallel = Runs at a time
lab-start = Start
lab-duration = Runs: { $runs }, up to { $time } in all
lab-new-experiment = New experiment
lab-delete-question = Delete this experiment with its plans?
lab-option-of-none = None of the methods has an option “{ $option }”
lab-bad-variant-count = An experiment compares from 1 to { $most } methods or option values
lab-no-jobs = the folder has no job files (.json)
lab-already-running = This experiment is already running
lab-journal-lost = The experiment cannot be resumed or opened later. { $cause }
lab-progress = Runs made: { $done } of { $planned }
lab-progress-left = { $progress }, about { $time } left
lab-verdict = “{ $best }” wasted least: { $waste }% on average, against { $more }% for “{ $next }”.
lab-verdict-level = “{ $best }” and “{ $next }” are level, with { $waste }% of waste on average.
lab-verdict-partial = Methods that did not plan every job are not counted.
lab-verdict-only = Only “{ $best }” planned every job. “Runs” tells what stopped the others.
lab-verdict-none = No method planned every job. “Runs” tells what stopped them.
lab-summary = Summary
lab-summary-about = A class is a group of like jobs. Spread: how much the waste varies between runs. Wins: runs that no other method beat. Over bound: stock used beyond the theoretical least.
lab-convergence = Convergence
lab-convergence-about = How the mean waste fell as each method searched. Lower is better.
lab-boxes = Box plot
lab-boxes-about = Each box holds the middle half of a method’s runs, and its lines reach the best and the worst. Lower is better.
lab-against-option = By option
lab-against-option-about = The mean waste at each value of the option. Lower is better.
lab-job = Job
lab-class = Class
lab-all-classes = All
lab-runs = Runs
lab-runs-about = A run is one method on one job, and the seed fixes its random choices. “Map” opens its plan.
lab-without-plan = No plan
lab-waste = Waste, %
lab-spread = Spread
lab-wins = Wins
lab-gap = Over bound, %
lab-time = Seconds
lab-open-map = Map

## Command line

lab-cli-default = { $name } (default: { $value })
lab-cli-one-of = must be one of: { $values }
lab-cli-generate = Write random jobs
lab-cli-generate-output = The folder for the job files
lab-cli-no-turning = Pieces may not turn
lab-cli-waste-free = Cut one sheet up, so that the best plan is known: guillotine (default) or free
lab-cli-experiment = Compare methods or option values on many jobs
lab-cli-folder = A folder of job files; a preset generates its own without it
lab-cli-preset = A ready-made experiment: { $presets }
lab-cli-output = Write a row for each run to this CSV file
lab-cli-first-seed = The first seed
lab-cli-restart = Start anew, rather than resume what was interrupted
lab-cli-resuming = Resuming what was interrupted; --restart starts anew
lab-cli-interrupted = Stopped. { $progress }. The same command resumes
lab-cli-train = Compare the methods on jobs like your own, for the automatic choice
lab-cli-statistics = Show, export or clear the record of solves
lab-cli-clear = Delete all statistics, after any export
