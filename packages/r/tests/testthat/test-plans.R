skip_without_command()
starter <- op_init(tempfile("a folder"))

test_that("data frames alone give the plan worked by hand", {
  plan <- op_solve(by_hand, out = FALSE)

  expect_equal(plan$status, "optimal")
  expect_equal(plan$cost$total, 215)
  expect_equal(plan$facilities$id, "east")
  expect_identical(plan$sites$id, c("007", "NA"))
  expect_identical(plan$sites$name, awkward_names)
  expect_equal(nrow(plan$shortfalls), 0)
  expect_output(print(plan), "Open 1 facility: east.", fixed = TRUE)
  expect_error(op_report(plan), "out = FALSE")
})

test_that("settings change one run, and NULL takes a key away", {
  both <- op_scenario(by_hand, list(facilities.min_open = 2))

  expect_equal(op_solve(both, out = FALSE)$cost$total, 235)
  expect_equal(op_solve(both, settings = list(facilities = list(min_open = NULL)), out = FALSE)$cost$total, 215)
})

test_that("a frame keeps its numbers, and is not read by the rules of the file that it replaces", {
  french <- file.path(dirname(starter), "french.toml")
  writeLines(sub("^\\[sites\\]$", "[sites]\ndecimal_mark = \"comma\"", readLines(starter)), french)
  sites <- data.frame(name = c("#1", "two"), key = c(1e5, 2e5), latitude = -17, longitude = 146)
  sites$demand <- c(1.234, 1000 / 3)
  scenario <- op_scenario(french, list(sites = list(columns = c(id = "key"))), sites = sites)

  plan <- quietly(op_solve(scenario, out = FALSE))

  expect_identical(plan$sites$id, c("100000", "200000"))
  expect_identical(plan$sites$demand, sites$demand)
})

test_that("layers go in and come out", {
  skip_if_not_installed("sf")
  table <- read.csv(file.path(dirname(starter), "sites.csv"), comment.char = "#")
  sites <- sf::st_as_sf(table, coords = c("longitude", "latitude"), crs = 4326)

  plan <- quietly(op_solve(op_scenario(starter, sites = sf::st_transform(sites, 32755))))

  expect_equal(plan$cost$total, quietly(op_solve(starter, out = FALSE))$cost$total)
  expect_true(all(c("facilities", "routes", "sites") %in% op_layers(plan)))
  expect_equal(sf::st_coordinates(op_layer(plan, "sites")), sf::st_coordinates(sites), ignore_attr = TRUE)
  expect_error(op_solve(op_scenario(starter, sites = sf::st_set_crs(sites, NA))), "st_set_crs")
})

test_that("the square metres of st_area() are never taken for hectares", {
  skip_if_not_installed("sf")
  point <- sf::st_sfc(sf::st_point(c(400000, 8100000)), crs = 32755)
  sites <- sf::st_sf(id = "a", area_ha = sf::st_area(sf::st_buffer(point, 500, endCapStyle = "SQUARE")), point)
  demand <- function(sites) quietly(op_solve(op_scenario(starter, sites = sites), out = FALSE))$demand

  with_units <- demand(sites)

  sites$area_ha <- 100
  expect_equal(with_units, demand(sites))
})

test_that("a named folder keeps the files, and the report opens", {
  folder <- tempfile()
  opened <- NULL
  withr::local_options(browser = function(address) opened <<- address)

  op_report(op_solve(by_hand, out = folder), open = TRUE)

  expect_equal(opened, normalizePath(file.path(folder, "report.html"), mustWork = TRUE))
  expect_equal(op_solve(file.path(folder, "scenario", "scenario.toml"), out = FALSE)$cost$total, 215)
})

test_that("the other questions are answered", {
  expect_equal(op_evaluate(by_hand, "west", out = FALSE)$evaluation$extra_cost, 25)
  expect_equal(tail(op_alternatives(by_hand, count = 2, out = FALSE)$alternatives$extra_cost, 2), c(20, 25))
  comparison <- op_compare(by_hand, op_scenario(by_hand, list(facilities.min_open = 2)), out = FALSE)
  expect_equal(op_table(comparison, "b.facilities")$id, c("west", "east"))
})

test_that("species and years pass through by their names", {
  grown <- op_scenario(
    by_hand, list(horizon = list(first_year = 2030, last_year = 2031)),
    sites = data.frame(id = c("007", "NA")),
    species = data.frame(id = c("oak", "ash")),
    demand = data.frame(site = c("007", "NA"), species = c("oak", "ash"), year = c(2030, 2031), demand = c(2, 3))
  )

  plan <- quietly(op_solve(grown, out = FALSE))

  expect_equal(plan$species$id, c("oak", "ash"))
  by_year <- op_table(plan, "years.facilities")
  expect_equal(c(tapply(by_year$production, by_year$year, sum)), c(`2030` = 2, `2031` = 3))
})

test_that("a schedule is a data frame", {
  years <- op_scenario(by_hand, list(horizon = list(first_year = 2030, last_year = 2031)))
  schedule <- data.frame(facility = "west", year = 2030)

  expect_equal(op_evaluate(years, schedule = schedule, out = FALSE)$facilities$id, "west")
})

test_that("a starter takes its preset", {
  expect_match(readLines(op_init(tempfile(), preset = "trees")), 'stock = "seedlings"', all = FALSE)
})

test_that("a sweep is a row a run", {
  varied <- list(facilities.min_open = c(NA, 2), transport.cost_per_km = "0:1:1")
  sweep <- quietly(op_study("sweep", by_hand, vary = varied))

  expect_equal(sweep$runs$parameters.transport.cost_per_km, c(0, 1, 0, 1))
  expect_equal(sweep$runs$total_cost, c(100, 270, 200, 270))
})

test_that("a range is one setting", {
  ranges <- list(uncertainty = list(transport = list(cost_per_km = list(distribution = "uniform", min = 50, max = 60))))
  runs <- quietly(op_study("uncertainty", starter, settings = ranges, runs = 20, out = FALSE))$runs

  expect_equal(sum(abs(runs$parameters.transport.cost_per_km - 55) <= 5), 20)
})

test_that("a fit takes a frame", {
  trials <- data.frame(growth_time = c(1, 2, 4, 8, 12), deployed = 1000, survived = c(100, 170, 260, 340, 370))
  fitted <- quietly(op_fit(trials, unit = "months"))

  expect_equal(fitted$batches$survived, trials$survived)
  expect_true(file.exists(op_report(fitted, open = FALSE)))
})
