# The package's errors and its warning.

`%||%` <- function(value, otherwise) if (is.null(value)) otherwise else value

fail <- function(class, message, ...) {
  stop(errorCondition(message, ..., class = c(class, "pigou_error")))
}

warn <- function(message) {
  warning(warningCondition(message, class = "pigou_warning"))
}

# A fault that is found before anything is sent.
refuse <- function(field, ...) {
  detail <- paste0(field, " ", ...)
  fail("pigou_invalid_input", detail, faults = data.frame(field = field, detail = detail))
}

# Raises the error for the gateway's problem details.
fail_with <- function(problem, of_run = FALSE) {
  kind <- sub(".*:", "", problem$type)
  if (kind == "unauthorized") {
    fail(NULL, paste(problem$detail, "Set PIGOU_API_KEY, or call pigou::connect(key = ...)."))
  }
  if (!kind %in% c("invalid-input", "malformed", "not-found", "too-large")) {
    fail(if (of_run) "pigou_run_failed", problem$detail, kind = kind)
  }
  field <- chartr("/", ".", sub("^#/?(parameters/)?", "", vapply(problem$errors, `[[`, "", "pointer")))
  detail <- vapply(problem$errors, `[[`, "", "detail")
  is_named <- vapply(seq_along(field), \(i) grepl(sub(".*\\.", "", field[i]), detail[i], fixed = TRUE), TRUE)
  lines <- if (length(field) > 0) paste0(ifelse(is_named, "", paste0(field, ": ")), detail) else problem$detail
  fail("pigou_invalid_input", paste(lines, collapse = "\n"), faults = data.frame(field = field, detail = detail))
}
