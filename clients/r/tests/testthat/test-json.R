test_that("every double keeps its bits", {
  set.seed(1)
  numbers <- c(0.1 + 0.2, 5e-324, rnorm(1000) * 10^sample(-300:300, 1000, replace = TRUE))
  expect_identical(as_vector(jsonlite::parse_json(to_json(lapply(numbers, json_numbers)))), numbers)
})

test_that("the schema tells a value from an array, and an object from a named number", {
  json <- \(value, ...) as.character(to_json(value_json(value, list(...), "x", NULL)))
  expect_equal(json("a", type = "array"), "[\"a\"]")
  expect_equal(json(c(slope = 2), type = "number"), "2")
  expect_equal(json(c(iso = "country"), type = "object"), "{\"iso\":\"country\"}")
  expect_equal(json(list(), type = "object"), "{}")
  expect_equal(json(c(1, NA), type = "array"), "[1,null]")
  expect_equal(json(~ a + b^c, type = "array"), "[\"a\",\"b^c\"]")
  expect_equal(json(~ year > 1990, type = "string"), "\"year > 1990\"")
  expect_equal(json(y ~ `a b` | f | x ~ z, type = "string"), "\"y ~ `a b` | f | x ~ z\"")
  expect_error(json(NA_real_, type = "number"), "x cannot be NA", class = "pigou_invalid_input")
})

test_that("with no gateway, the error says how to start one", {
  old <- Sys.getenv(c("PIGOU_URL", "PIGOU_DATA"))
  on.exit(do.call(Sys.setenv, as.list(old)))
  Sys.setenv(PIGOU_URL = "", PIGOU_DATA = tempdir())
  expect_error(run("dice"), "pigou up", class = "pigou_no_gateway")
  state <- file.path(tempdir(), "stack.json")
  on.exit(unlink(state), add = TRUE)
  writeLines("{\"gateway\": \"http://127.0.0.1:0\"}", state)
  expect_error(run("dice"), "127.0.0.1:0.*pigou up", class = "pigou_no_gateway")
})
