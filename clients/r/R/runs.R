# A run: its submission, the wait for it, and its result.

wait_a_second <- list(Prefer = "wait=1")
runs_in_a_page <- 1000
bar_width <- 30
result_fields <- c("summary", "tables", "units", "warnings")

run <- function(
  model,
  ...,
  label = NULL,
  ensemble = NULL,
  sweep = NULL,
  sensitivity = NULL,
  progress = interactive()
) {
  context <- new_context(new_gateway(), progress)
  finish(request_json(model, members_of_call(list(...), label, ensemble, sweep, sensitivity), context), context)
}

submit <- function(model, ..., label = NULL, ensemble = NULL, sweep = NULL, sensitivity = NULL) {
  context <- new_context(new_gateway(), interactive())
  request <- request_json(model, members_of_call(list(...), label, ensemble, sweep, sensitivity), context)
  new_run(context$gateway, sender(request, context$gateway)())
}

members_of_call <- function(parameters, label, ensemble, sweep, sensitivity) {
  parameters <- named_arguments(parameters)
  list(parameters = parameters, label = label, ensemble = ensemble, sweep = sweep, sensitivity = sensitivity)
}

# A function that sends the request, and that makes one run however often it is called.
sender <- function(request, gateway) {
  force(request)
  # R's random numbers would repeat after set.seed(), and drawing one would change the user's next.
  key <- paste(basename(tempfile("r")), format(Sys.time(), "%Y%m%d%H%M%OS6"), Sys.getpid(), sep = "-")
  function(headers = list()) {
    on_outage(
      call_json(gateway, "/v1/runs", c(headers, "Idempotency-Key" = key), body = request),
      "If the run was accepted, pigou::runs() will list it."
    )
  }
}

on_outage <- function(call, advice) {
  tryCatch(call, pigou_no_gateway = \(outage) fail("pigou_no_gateway", paste(conditionMessage(outage), advice)))
}

# Sends the request and waits for the result. An interrupt cancels the run.
finish <- function(request, context) {
  send <- sender(request, context$gateway)
  # The interrupt may come before the run's id does. Sending again tells the id.
  cancel_it <- function(interrupt) {
    tryCatch(
      post_cancel(context$gateway, send()$id),
      pigou_error = \(failure) warn(paste("The run could not be cancelled.", conditionMessage(failure)))
    )
  }
  withCallingHandlers(await(context$gateway, send(wait_a_second), context$progress), interrupt = cancel_it)
}

as_run <- function(run) if (inherits(run, "pigou_run")) run else get_run(run)

wait <- function(run, progress = interactive()) {
  run <- as_run(run)
  if (run$state == "succeeded") {
    return(run)
  }
  gateway <- new_gateway(run$url)
  await(gateway, call_json(gateway, path_of("runs", run$id), wait_a_second), progress)
}

await <- function(gateway, described, progress) {
  advice <- sprintf("The run is kept: go on with pigou::wait(pigou::get_run(\"%s\")).", described$id)
  bar <- ""
  on.exit(if (nzchar(bar)) cat("\r", strrep(" ", nchar(bar)), "\r", sep = "", file = stderr()))
  while (described$state %in% c("queued", "running")) {
    if (progress) {
      done <- strrep("#", floor(bar_width * described$progress))
      bar <- sprintf("%-7s [%-*s] %3d %%", described$state, bar_width, done, floor(100 * described$progress))
      cat("\r", bar, sep = "", file = stderr())
    }
    described <- on_outage(call_json(gateway, path_of("runs", described$id), wait_a_second), advice)
  }
  require_result(new_run(gateway, described))
}

cancel <- function(run) {
  run <- as_run(run)
  gateway <- new_gateway(run$url)
  invisible(new_run(gateway, post_cancel(gateway, run$id)))
}

post_cancel <- function(gateway, id) {
  call_json(gateway, paste0(path_of("runs", id), "/cancel"), body = "{}")
}

get_run <- function(id) {
  gateway <- new_gateway()
  new_run(gateway, call_json(gateway, path_of("runs", id)))
}

runs <- function(model = NULL, state = NULL, label = NULL, limit = 50) {
  gateway <- new_gateway()
  query <- list(model = model, state = state, label = label, limit = min(limit, runs_in_a_page))
  found <- list()
  repeat {
    page <- call_json(gateway, paste0("/v1/runs?", query_of(query)))
    found <- c(found, page$items)
    if (length(found) >= limit || is.null(page[["next"]])) {
      listed <- records_as_frame(utils::head(found, limit), c("id", "model", "label", "state", "submittedAt"))
      return(as_frame(lapply(listed, as.character)))
    }
    query$cursor <- page[["next"]]
  }
}

# Gives the result's warnings, so that no number is had without them.
new_run <- function(gateway, described) {
  run <- c(described[c("id", "model", "label", "state", "error", "provenance")], url = gateway$url)
  run$parameters <- exact_names(simplified(described$parameters))
  result <- described$result
  if (!is.null(result)) {
    units <- unlist(utils::modifyList(result$units, result[["fullUnits"]] %||% list())) %||% character()
    run$summary <- exact_names(simplified(result$summary))
    run$tables <- exact_names(Map(\(table, name) result_table(table, name, units), result$tables, names(result$tables)))
    run$units <- units
    run$warnings <- as.character(result$warnings)
    run$headlines <- call_json(gateway, paste0(path_of("runs", run$id), "/headlines"))$items
    lapply(run$warnings, warn)
  }
  structure(run, class = "pigou_run")
}

# A column whose name is taken by another unit has its own under "table.column".
result_table <- function(columns, table, units) {
  own <- paste(table, names(columns), sep = ".")
  found <- stats::setNames(units[ifelse(own %in% names(units), own, names(columns))], names(columns))
  as_frame(lapply(columns, result_column), found[!is.na(found)])
}

require_result <- function(run) {
  if (!is.null(run$error)) {
    fail_with(run$error, of_run = TRUE)
  }
  if (run$state == "cancelled") {
    fail("pigou_run_failed", paste("The run", run$id, "was cancelled."), kind = "cancelled")
  }
  if (run$state != "succeeded") {
    fail(NULL, paste("The run", run$id, "has no result yet. Call run <- pigou::wait(run) first."))
  }
  run
}

`[[.pigou_run` <- function(x, i, ...) {
  if (is.character(i) && i[1] %in% result_fields) {
    require_result(x)
  }
  .subset2(x, i)
}

`$.pigou_run` <- function(x, name) x[[name]]

# In a plain list, summary$warming would silently give warming2105.
exact_names <- function(values) structure(values, class = c("pigou_values", "list"))

`$.pigou_values` <- function(x, name) .subset2(x, name)

print.pigou_values <- function(x, ...) {
  print(unclass(x), ...)
  invisible(x)
}
