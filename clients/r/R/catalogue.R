# The models and their help, from the gateway's catalogue.

help_width <- 100
limit_words <- c(minimum = "at least", exclusiveMinimum = "above", maximum = "at most")

models <- function() {
  records_as_frame(call_json(new_gateway(), "/v1/models")$items, c("id", "title", "available"))
}

model <- function(id) {
  structure(call_json(new_gateway(), path_of("models", id)), class = "pigou_model")
}

print.pigou_model <- function(x, ...) {
  schemas <- x$parameters$properties
  required <- unlist(x$parameters[["required"]])
  ordered <- unique(c(required, unlist(x$leadingParameters), names(schemas)))
  output_help <- \(output) c(trimws(paste0("  ", output$name, "  ", output$unit), "right"), wrapped(output$meaning))
  writeLines(c(
    paste0(x$id, ": ", x$title),
    strwrap(c(x$description, x$source), help_width),
    "\nParameters, the most used first",
    unlist(lapply(ordered, \(name) parameter_help(name, schemas[[name]], name %in% required))),
    "\nSummary",
    unlist(lapply(x$outputs$summary, output_help)),
    paste("\nTables:", toString(names(x$outputs$tables))),
    sprintf("Preset of ensembles: %s", vapply(x$distributionPresets, `[[`, "", "id"))
  ))
  invisible(x)
}

parameter_help <- function(name, schema, is_required) {
  limits <- unlist(schema[names(limit_words)])
  default <- schema[["default"]]
  facts <- c(
    if (is_required) "required",
    schema[["format"]],
    if (!is.null(schema[["enum"]])) paste(schema[["enum"]], collapse = " | "),
    sprintf("%s %g", limit_words[names(limits)], limits),
    schema[["unit"]],
    if (!is.null(default)) paste("default", toString(to_json(default, digits = NA), width = help_width / 2))
  )
  holder <- schema[["items"]] %||% schema
  members <- Filter(\(member) !is.null(member[["description"]]), holder[["properties"]])
  member_help <- \(own) parameter_help(paste0(name, ".", own), members[[own]], own %in% holder[["required"]])
  c(
    trimws(paste0("  ", name, "  ", toString(facts)), "right"),
    wrapped(schema[["description"]]),
    unlist(lapply(names(members), member_help))
  )
}

wrapped <- function(text) strwrap(text, help_width, indent = 6, exdent = 6)
