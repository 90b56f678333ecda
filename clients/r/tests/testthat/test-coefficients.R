needs_gateway()

test_that("a regression answers as lm does", {
  ours <- quietly(run("regression", dataset = airquality, formula = log(Ozone) ~ Wind + Temp))
  theirs <- lm(log(Ozone) ~ Wind + Temp, airquality)
  expect_equal(coef(ours), coef(theirs))
  expect_equal(vcov(ours), vcov(theirs))
  expect_equal(confint(ours), confint(theirs))
  expect_equal(confint(ours, "Temp", level = 0.8), confint(theirs, "Temp", level = 0.8))
  expect_equal(nobs(ours), nobs(theirs))
  expect_equal(broom::tidy(ours, conf.int = TRUE), broom::tidy(theirs, conf.int = TRUE))
  expect_equal(summary(ours)$coefficients$estimate, unname(coef(theirs)))
  shared <- c("r.squared", "adj.r.squared", "nobs")
  expect_equal(broom::glance(ours)[shared], broom::glance(theirs)[shared])
})

test_that("intervals at another level are those of a run at that level", {
  series <- file.path(Sys.getenv("PIGOU_EXAMPLES"), "growth-curve/population.csv")
  for (request in list(
    list("regression", dataset = mtcars, formula = mpg ~ wt | gear, cluster = ~cyl),
    list("regression", dataset = mtcars, formula = carb ~ wt, family = "poisson", vcov = "hetero"),
    list("growth-curve", dataset = series, time = "year", value = "population")
  )) {
    at <- \(level) quietly(do.call(run, c(request, confidenceLevel = level)))
    expect_equal(confint(at(0.95), level = 0.6), confint(at(0.6), level = 0.6))
  }
})

test_that("a run that is no single fit says so", {
  expect_error(coef(run("dice")), "has no table coefficients")
  several <- run("regression", dataset = mtcars, formula = c(mpg, hp) ~ wt)
  expect_warning(coef(several), "first outcome, mpg")
})
