# Most tests need a gateway with keys. tests/clients/run gives them one, with PIGOU_FLAKY_URL and PIGOU_EXAMPLES.
needs_gateway <- function() testthat::skip_if(Sys.getenv("PIGOU_FLAKY_URL") == "", "no gateway for tests")

quietly <- function(call) suppressWarnings(call, classes = "pigou_warning")

new_label <- function() basename(tempfile("r "))

round_trip <- function(frame) as.data.frame(upload(frame))
