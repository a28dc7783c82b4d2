#' Find the best plan
#'
#' @param scenario The path of a scenario file, or an [op_scenario()].
#' @param ... Any flag of the command, with `_` for `-`: such as `time_limit` (seconds), `gap` and `engine`.
#' @param settings Changes to the scenario for this run, as for [op_scenario()].
#' @param out The folder for the report, the workbook and the layers. The default is a temporary one, which lasts as
#'   long as the session. `FALSE` writes none, which is quicker.
#' @return An [outplant_result]. Bad input, and a scenario with no plan, are [errors][outplant-package].
#' @examplesIf !is.null(op_command(required = FALSE))
#' plan <- op_solve(op_init(tempfile()), settings = list(transport.cost_per_km = 200), time_limit = 60)
#' plan
#' plan$shipments
#' @export
op_solve <- function(scenario, ..., settings = list(), out = NULL) {
  ask("solve", given(scenario, settings), out, list(...))
}

#' Ask what other plans would cost
#'
#' `op_evaluate()` finds the best plan that opens just the facilities that you choose, and how far it is from the best
#' of all. `op_alternatives()` ranks the next-best sets of facilities, and prices losing or forcing each.
#' `op_compare()` sets two scenarios, or saved plans, side by side.
#'
#' @inheritParams op_solve
#' @param open The facilities to open, by id or name. With a horizon you may give `schedule` in its place: a data frame
#'   of `facility`, `year` and optionally `built_area_m2`.
#' @param a,b Each the path of a scenario file or a saved plan, or an [op_scenario()].
#' @param ... Any flag of the command, with `_` for `-`: such as `growth_time`, `count` and `time_limit`.
#' @inherit op_solve return
#' @examplesIf !is.null(op_command(required = FALSE))
#' starter <- op_init(tempfile())
#' op_evaluate(starter, open = "Cairns", out = FALSE)
#' op_alternatives(starter, count = 2, out = FALSE)
#' @export
op_evaluate <- function(scenario, open = NULL, ..., settings = list(), out = NULL) {
  ask("evaluate", given(scenario, settings), out, list(open = open, ...))
}

#' @rdname op_evaluate
#' @export
op_alternatives <- function(scenario, ..., settings = list(), out = NULL) {
  ask("alternatives", given(scenario, settings), out, list(...))
}

#' @rdname op_evaluate
#' @export
op_compare <- function(a, b, ..., out = NULL) {
  sides <- function(folder) {
    first <- scenario_arguments(op_scenario(a), file.path(folder, "a"), "--set-a")
    second <- scenario_arguments(op_scenario(b), file.path(folder, "b"), "--set-b")
    c(first[1], second[1], first[-1], second[-1])
  }
  ask("compare", sides, out, list(...))
}

#' Solve a scenario many times
#'
#' A study that is interrupted returns the runs that had ended, and with `out` the same call resumes it.
#'
#' @inheritParams op_solve
#' @param kind Such as `"sweep"`, `"subsets"`, `"costs"` or `"uncertainty"`. `outplant study --help` lists them.
#' @param ... Any flag of the study, with `_` for `-`: such as `runs`, `seed` and `threads`. A sweep takes `vary`, a
#'   list of the values of each key, in which `NA` takes the key away.
#' @return An [outplant_result], whose `runs` are a data frame.
#' @examplesIf !is.null(op_command(required = FALSE))
#' sweep <- op_study("sweep", op_init(tempfile()), vary = list(survival.c = c(10, 20, 30)), out = FALSE)
#' sweep$runs[c("parameters.survival.c", "total_cost")]
#' @export
op_study <- function(kind, scenario, ..., settings = list(), out = NULL) {
  ask(c("study", kind), given(scenario, settings), out, list(...))
}

#' Fit survival curves to trials
#'
#' @inheritParams op_solve
#' @param trials A data frame or a path, with the columns `growth_time`, `deployed` and `survived`.
#' @param ... Any flag of the command, with `_` for `-`: such as `unit`, the unit of the growth times.
#' @return An [outplant_result].
#' @examplesIf !is.null(op_command(required = FALSE))
#' made_up <- data.frame(growth_time = c(1, 2, 4, 8, 12), deployed = 1000, survived = c(100, 170, 260, 340, 370))
#' op_fit(made_up, unit = "months", out = FALSE)
#' @export
op_fit <- function(trials, ..., out = NULL) {
  file <- function(folder) if (is.data.frame(trials)) write_frame(trials, folder, "trials") else path.expand(trials)
  ask("fit", file, out, list(...))
}

given <- function(scenario, settings) {
  function(folder) scenario_arguments(op_scenario(scenario, settings), folder)
}
