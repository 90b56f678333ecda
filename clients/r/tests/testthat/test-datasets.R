needs_gateway()

test_that("types and missing values survive the trip", {
  frame <- data.frame(
    code = c("007", "NA", NA, "", "=1+1", " \"C\u00f4te\",\n\\ \U1f30d"),
    x = c(0.1 + 0.2, NA, 5e-324, -1.234, 1 / 3, 7),
    day = as.Date(c("2020-02-29", NA, "1850-01-01", "2020-03-04", "2020-04-03", "2500-12-31")),
    `no day` = as.Date(NA),
    `no text` = NA_character_,
    check.names = FALSE
  )
  expect_identical(round_trip(frame), frame)
  expect_identical(round_trip(frame[1, ]), frame[1, ])
})

test_that("many rows, with infinities among them, keep every digit", {
  set.seed(1)
  frame <- data.frame(x = c(rnorm(100000), Inf, -Inf, NA))
  expect_warning(back <- round_trip(frame), "infinite", class = "pigou_warning")
  expect_identical(back, frame)
})

test_that("R's own types become the nearest", {
  frame <- data.frame(flag = c(TRUE, NA), level = factor(c(20, 10)), row.names = c("a", "b"))
  frame$scaled <- scale(c(1, 3), scale = FALSE)
  frame$local <- as.POSIXct(c("2020-01-01", NA), tz = "Asia/Tokyo")
  frame$latin <- iconv(c("\u00e9", "e"), "UTF-8", "latin1")
  expected <- data.frame(
    rowname = c("a", "b"),
    flag = c(1, NA),
    level = c("20", "10"),
    scaled = c(-1, 1),
    local = as.Date(c("2020-01-01", NA)),
    latin = c("\u00e9", "e")
  )
  expect_identical(round_trip(frame), expected)
  expect_warning(upload(data.frame(t = as.POSIXct("2020-01-01 12:30"))), "times of day", class = "pigou_warning")
  expect_error(upload(data.frame(wait = as.difftime(1, units = "days"))), "difftime as its column \"wait\"")
  expect_error(upload(data.frame(x = "\xe9")), "unknown encoding")
  expect_error(upload(data.frame(x = numeric())), "no rows")
})

test_that("dates come back through a run", {
  frame <- data.frame(day = as.Date(c("2020-03-04", NA)), x = c(1.5, NA))
  prepared <- run("prepare", dataset = frame, steps = list(derive = c(y = "2 * x")))
  expected <- transform(frame, y = 2 * x)
  expect_equal(prepared$tables$head, expected, ignore_attr = "units")
  expect_identical(as.data.frame(get_dataset(prepared)), expected)
})

test_that("a file takes its options, and its guesses are warnings", {
  file <- file.path(tempdir(), "a & b.csv")
  writeLines(c("x;y", "1,234;n/a", "2,345;3"), file)
  expect_error(upload(file), "decimal", class = "pigou_invalid_input")
  expect_warning(
    prepared <- run("prepare", dataset = list(file = file, decimal = "comma"), steps = list()),
    "^a & b.csv: .*\"n/a\""
  )
  expect_equal(prepared$tables$head$x, c(1.234, 2.345))
  expect_error(run("prepare", dataset = "absent.csv", steps = list()), "dataset names .* no such file")
})
