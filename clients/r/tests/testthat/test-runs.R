needs_gateway()
long <- list(draws = 300000, preset = "thesis", outputs = list(path = "temperature"))

test_that("DICE gives the published social cost, with its unit", {
  optimum <- run("dice", vintage = "2016R")
  expect_equal(round(optimum$summary$socialCostOfCarbon, 4), 30.6967)
  expect_null(optimum$summary$social)
  expect_equal(optimum$tables$path$year[1:2], c(2015, 2020))
  expect_equal(attr(optimum$tables$path, "units")[["temperature"]], "\u00b0C above 1900")
  expect_equal(format(optimum)[1], "Social cost of carbon in 2015: 30.7 2010 US$/tCO\u2082")
  expect_identical(do.call(run, c("dice", optimum$parameters))$summary, optimum$summary)
  expect_identical(get_run(optimum$id)$tables, optimum$tables)
})

test_that("help comes from the catalogue", {
  expect_output(print(model("dice")), "timePreference  at least 0, at most 0.1, a year, default 0.001\n")
  expect_output(print(model("regression")), "panel.time  required")
  for (id in models()$id) {
    expect_output(print(model(id)), "Summary")
  }
})

test_that("a run stands for a series, a number and a dataset", {
  projection <- run("projection")
  impacts <- quietly(run("impacts", warming = projection))
  expect_equal(impacts$parameters$warming, list(run = projection$id))
  taxed <- quietly(run("dice", damageCoefficient = impacts))
  expect_identical(taxed$parameters$damageCoefficient, impacts$summary$damageCoefficient)
  prepared <- submit("prepare", dataset = mtcars, steps = list(filter = ~ cyl > 4))
  expect_equal(coef(run("regression", dataset = prepared, formula = mpg ~ wt)), coef(lm(mpg ~ wt, mtcars, cyl > 4)))
  expect_equal(wait(prepared$id)$summary$rows, 21)
})

test_that("a series is a frame, or vectors with gaps", {
  frame <- data.frame(year = c(2020, 2050, 2100), `co2 (GtCO2/yr)` = c(40, NA, 0), check.names = FALSE)
  inline <- quietly(run("projection", emissions = list(year = frame$year, value = frame[[2]], unit = "GtCO2/yr")))
  expect_identical(quietly(run("projection", emissions = frame))$summary, inline$summary)
})

test_that("columns of one frame are drawn together", {
  worlds <- data.frame(sensitivity = 2:4, damage = 2:4 / 1000)
  drawn <- \(column) list(type = "empirical", dataset = worlds, column = column)
  distributions <- list(climateSensitivity = drawn("sensitivity"), damageCoefficient = drawn("damage"))
  ensemble <- run("dice", ensemble = list(draws = 20, years = 2020, distributions = distributions)) |> quietly()
  draws <- as.data.frame(get_dataset(ensemble))
  expect_equal(draws$climateSensitivity, 1000 * draws$damageCoefficient)
  expect_output(print(ensemble), "median of 20 draws")
})

test_that("a sweep and a sensitivity analysis", {
  swept <- run("energy-balance", sweep = list(concentrationRatio = c(from = 1, to = 2, steps = 2), years = 10))
  expect_equal(swept$tables$sweep$warming, c(0, run("energy-balance", concentrationRatio = 2)$summary$warming))
  spread <- list(concentrationRatio = list(type = "uniform", min = 1, max = 4))
  expect_output(print(run("energy-balance", sensitivity = list(distributions = spread))), "most: concentrationRatio")
})

test_that("a request file brings its files and runs", {
  examples <- Sys.getenv("PIGOU_EXAMPLES")
  taxed <- quietly(run(file.path(examples, "impacts/tax.json"), label = "mine"))
  expect_equal(list(taxed$label, round(taxed$summary$socialCostOfCarbon, 2)), list("mine", 180.41))
  expect_equal(run(file.path(examples, "dice/2016R-optimal.json"), vintage = "2013R")$parameters$vintage, "2013R")
})

test_that("a refusal names each field and its cure, and a warning is R's own", {
  refusal <- expect_error(run("dice", timePreference = 5, climateSensitivty = 3), class = "pigou_invalid_input")
  expect_setequal(refusal$faults$field, c("timePreference", "climateSensitivty"))
  expect_match(conditionMessage(refusal), "from 0 to 0.1.*\"climateSensitivity\"")
  expect_error(get_run(1), "^id must be one text")
  expect_error(run("dice", "2016R"), "needs a name")
  expect_error(run("dice", vintage = "2016R", vintage = "2023"), "vintage is given twice")
  expect_equal(expect_error(run("dice", maxTemperature = 1.3), class = "pigou_run_failed")$kind, "infeasible")
  expect_warning(run("dice", maxTemperature = 9), "maxTemperature", class = "pigou_warning")
})

test_that("a notebook gets charts, and a label stays text", {
  optimum <- run("dice", label = "<script>*a*</script>")
  for (html in c(repr::repr_html(optimum), knitr::knit(text = "```{r echo=FALSE}\noptimum\n```", quiet = TRUE))) {
    expect_length(gregexpr("<img ", html)[[1]], 4)
    expect_no_match(html, "<script|\\*a")
  }
})

test_that("a submitted run has no result until it ends", {
  started <- submit("rice", ensemble = long)
  expect_error(started$summary, "no result yet")
  expect_equal(cancel(started)$state, "cancelled")
  expect_error(wait(started), "cancelled", class = "pigou_run_failed")
})

test_that("an interrupt cancels the run whose bar is shown", {
  label <- new_label()
  code <- deparse1(bquote(pigou::run("rice", ensemble = .(long), label = .(label), progress = TRUE)))
  child <- processx::process$new(file.path(R.home("bin"), "Rscript"), c("-e", code), stderr = "|")
  on.exit(child$kill())
  child$poll_io(60000)
  Sys.sleep(0.3)
  expect_match(child$read_error(), "(queued |running) \\[")
  child$interrupt()
  child$wait(60000)
  expect_equal(child$get_exit_status(), 1)
  expect_equal(runs(label = label)$state, "cancelled")
})

test_that("a lost answer makes no second run, and the user's seed changes nothing", {
  connect(Sys.getenv("PIGOU_FLAKY_URL"))
  on.exit(connect())
  label <- new_label()
  seeded <- function() {
    set.seed(1)
    c(run("dice", label = label)$id, runif(1))
  }
  both <- rbind(seeded(), seeded())
  expect_equal(runs(label = label)$id, rev(both[, 1]))
  set.seed(1)
  expect_equal(both[, 2], rep(as.character(runif(1)), 2))
})

test_that("a wrong key is told, and a saved run holds none", {
  on.exit(connect())
  connect(key = "wrong")
  expect_error(upload(data.frame(x = seq_len(1e6))), "PIGOU_API_KEY")
  connect(key = Sys.getenv("PIGOU_API_KEY"))
  expect_no_match(rawToChar(serialize(run("dice"), NULL, ascii = TRUE)), Sys.getenv("PIGOU_API_KEY"), fixed = TRUE)
})
