#' Describe what to plan
#'
#' A scenario is a file with changes, or data frames and settings alone. Nothing is read or checked until it is solved.
#'
#' @param file A scenario file, or another `op_scenario()`, to start from. With none, the settings and tables must say
#'   everything.
#' @param settings Its keys, nested as `list(transport = list(cost_per_km = 50))` or dotted as
#'   `list(transport.cost_per_km = 50)`. `NULL` takes a key away. A vector is an array, and `I()` makes one of a single
#'   value; a matrix is an array of its rows.
#' @param ... Any of its tables, by name: `sites`, `facilities`, `species`, `demand`, `distances`, `trials` and so on.
#'   Each is a data frame, an `sf` layer or a path. Row names are not read.
#' @return An `outplant_scenario`.
#' @examples
#' reefs <- data.frame(id = c("north", "south"), latitude = c(-16.5, -18.2), longitude = c(146, 147), demand = 9e4)
#' op_scenario("scenario.toml", settings = list(transport = list(cost_per_km = 50)), sites = reefs)
#' @export
op_scenario <- function(file = NULL, settings = list(), ...) {
  if (inherits(file, "outplant_scenario")) {
    scenario <- file
  } else if (is.null(file) || (is.character(file) && length(file) == 1)) {
    path <- if (!is.null(file)) normalizePath(file, mustWork = FALSE)
    scenario <- structure(list(file = path, settings = list()), class = "outplant_scenario")
  } else {
    abort("A scenario is a path or op_scenario(). Name its tables, as in op_scenario(sites = ...).",
          "outplant_input_error")
  }

  tables <- list(...)
  if (!all_named(tables)) {
    abort("Every table needs its name, as in sites = reefs.", "outplant_input_error")
  }
  names(tables) <- vapply(names(tables), file_key, "")
  changes <- c(tables, dotted(settings))
  scenario$settings[names(changes)] <- changes
  scenario
}

#' @export
print.outplant_scenario <- function(x, ...) {
  changes <- if (length(x$settings) > 0) toString(names(x$settings)) else "no changes"
  writeLines(strwrap(paste0("Outplant scenario: ", if (is.null(x$file)) "no file" else x$file, ", with ", changes)))
  invisible(x)
}

#' Write a starter scenario
#'
#' Writes a commented scenario that runs, with made-up tables. Nothing in the folder is overwritten.
#'
#' @param folder Where to write it.
#' @param preset What is grown, such as `"trees"`. `outplant init --help` lists them.
#' @return The path of its scenario file.
#' @examplesIf !is.null(op_command(required = FALSE))
#' writeLines(head(readLines(op_init(tempfile()))))
#' @export
op_init <- function(folder, preset = NULL) {
  run <- run_command(c("init", path.expand(folder), flag_argument("preset", preset, folder)))
  if (run$code != 0) {
    fail(run, run$messages)
  }
  normalizePath(file.path(folder, "scenario.toml"))
}

file_key <- function(table) {
  switch(table,
    distances = "transport.distances",
    land = "transport.land",
    trials = "survival.trials",
    paste0(table, ".file")
  )
}

# Each key with its full name. A key's own value may be a table, as a range or a choice of columns is.
dotted <- function(settings, prefix = "") {
  if (!all_named(settings)) {
    abort("Every setting needs its name, as in list(transport.cost_per_km = 50).", "outplant_input_error")
  }
  flat <- list()
  for (index in seq_along(settings)) {
    key <- paste0(prefix, names(settings)[index])
    value <- settings[[index]]
    if (is_named_list(value) && (!grepl(".", key, fixed = TRUE) || any(vapply(value, is_named_list, TRUE)))) {
      flat <- c(flat, dotted(value, paste0(key, ".")))
    } else {
      flat[key] <- list(value)
    }
  }
  flat
}

# The scenario's file, then a flag for each setting. What has no file yet is written to the folder.
scenario_arguments <- function(scenario, folder, flag = "--set") {
  dir.create(folder, showWarnings = FALSE)
  file <- scenario$file
  if (is.null(file)) {
    file <- file.path(folder, "scenario.toml")
    writeLines("format = 1", file)
  }

  texts <- character()
  for (key in names(scenario$settings)) {
    value <- scenario$settings[[key]]
    if (is.data.frame(value)) {
      texts[setdiff(outdated_keys(key, value), names(texts))] <- ""
      value <- write_frame(value, folder, sub("\\.file$", "", key))
    }
    texts[key] <- if (is.null(value)) "" else toml(value)
  }
  c(file, if (length(texts) > 0) rbind(flag, paste0(names(texts), "=", texts)))
}

# What a scenario may say of the file that the frame replaces, and would misread the frame by.
outdated_keys <- function(key, frame) {
  prefix <- if (endsWith(key, ".file")) sub("file$", "", key) else paste0(key, "_")
  if (!inherits(frame, "sf")) {
    return(paste0(prefix, c("decimal_mark", "sheet")))
  }
  if (key %in% c("sites.file", "facilities.file", "ports.file", "transport.land")) {
    paste0(prefix, c("projection", "layer"))
  }
}
