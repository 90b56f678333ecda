# Datasets: tables that the gateway stores, and that any run can name.

# A double holds every whole number up to this one.
exact_limit <- 2^53
rows_at_once <- 50000

upload <- function(source, ...) {
  upload_to(new_gateway(), source, named_arguments(list(...)), "source")
}

upload_to <- function(gateway, source, options, field) {
  if (is.data.frame(source)) {
    file <- tempfile(fileext = ".json")
    on.exit(unlink(file))
    write_typed_table(source, file)
    name <- "data frame"
  } else if (!is.character(source) || length(source) != 1) {
    refuse(field, "must be a data frame or the path of a file, not ", class(source)[1], ".")
  } else if (!utils::file_test("-f", source) || file.access(source, 4) != 0) {
    refuse(field, "names \"", source, "\", but there is no such file to read. The working folder is ", getwd(), ".")
  } else {
    file <- source
    name <- basename(source)
  }
  query <- query_of(utils::modifyList(list(name = name), options))
  dataset <- new_dataset(gateway, call_json(gateway, paste0("/v1/datasets?", query), file = file))
  for (text in dataset$warnings) {
    warn(paste0(dataset$name, ": ", text))
  }
  dataset
}

get_dataset <- function(source, name = "dataset") {
  if (!inherits(source, "pigou_run")) {
    gateway <- new_gateway()
  } else if (is.character(source$summary[[name]])) {
    gateway <- new_gateway(source$url)
    source <- source$summary[[name]]
  } else {
    refuse("name", "must name a dataset in the run's summary, which has ", toString(names(source$summary)), ".")
  }
  new_dataset(gateway, call_json(gateway, path_of("datasets", source)))
}

new_dataset <- function(gateway, described) {
  columns <- records_as_frame(described$columns, c("name", "type"))
  dataset <- c(described[c("id", "name", "rows")], url = gateway$url)
  dataset$columns <- stats::setNames(columns$type, columns$name)
  dataset$warnings <- as.character(described$warnings)
  structure(dataset, class = "pigou_dataset")
}

print.pigou_dataset <- function(x, ...) {
  cat(sprintf("Dataset \"%s\": %d rows, %d columns, id %s\n", x$name, x$rows, length(x$columns), x$id))
  invisible(x)
}

as.data.frame.pigou_dataset <- function(x, ...) {
  content <- call_json(new_gateway(x$url), paste0(path_of("datasets", x$id), "/content?format=json"))
  cells <- unlist(content$rows, recursive = FALSE)
  columns <- lapply(seq_along(x$columns), function(position) {
    read_column(cells[seq(position, by = length(x$columns), length.out = x$rows)], x$columns[[position]])
  })
  units <- unlist(stats::setNames(lapply(content$columns, `[[`, "unit"), names(x$columns)))
  as_frame(stats::setNames(columns, names(x$columns)), units)
}

read_column <- function(cells, type) {
  switch(
    type,
    number = as_vector(rapply(as.list(cells), as.double, "character", how = "replace")),
    text = as.character(as_vector(cells)),
    # A month, such as 2020-04, becomes its first day.
    date = by_value(as_vector(cells), \(days) as.Date(sprintf("%s-01", days), "%F"))
  )
}

# Dates are slow to write and to read, and a panel has each many times.
by_value <- function(values, convert, ...) {
  distinct <- unique(values)
  convert(distinct, ...)[match(values, distinct)]
}

# Writes a data frame as the gateway's typed table, so that nothing about it is left to be guessed.
write_typed_table <- function(frame, file) {
  columns <- as.list(frame)
  if (is.character(attr(frame, "row.names"))) {
    columns <- c(list(rowname = rownames(frame)), columns)
  }
  typed <- unname(Map(typed_column, columns, as_utf8(names(columns), "A column's name")))
  out <- file(file, "wb")
  on.exit(close(out))
  put <- \(...) writeBin(charToRaw(paste0(...)), out)
  put("{\"columns\":", to_json(lapply(typed, `[`, c("name", "type"))), ",\"rows\":[")
  for (first in seq(1, by = rows_at_once, length.out = ceiling(nrow(frame) / rows_at_once))) {
    rows <- first:min(nrow(frame), first + rows_at_once - 1)
    cells <- lapply(typed, \(column) {
      if (column$type == "number") json_numbers(column$cells[rows]) else column$cells[rows]
    })
    array <- to_json(as_frame(stats::setNames(cells, seq_along(cells))), dataframe = "values")
    put(if (first > 1) ",", substr(array, 2, nchar(array) - 1))
  }
  put("]}")
}

typed_column <- function(values, name) {
  typed <- \(type, cells) list(name = name, type = type, cells = cells)
  as_text <- function(cells, cause) {
    warn(paste0("The column \"", name, "\" was sent as text, since it has ", cause, "."))
    typed("text", cells)
  }
  switch(
    column_kind(values),
    text = typed("text", as_utf8(values, paste0("The column \"", name, "\""))),
    date = typed("date", by_value(values, format, "%Y-%m-%d")),
    time = as_text(format(values, "%Y-%m-%dT%H:%M:%OS3"), "times of day. For dates, use as.Date() first"),
    long = as_text(as.character(values), "whole numbers with more digits than a double holds"),
    number = typed("number", as.double(values)),
    refuse("dataset", "has a ", class(values)[1], " as its column \"", name, "\". Make it numbers, texts or dates.")
  )
}

column_kind <- function(values) {
  if (NCOL(values) != 1) {
    "other"
  } else if (inherits(values, c("Date", "POSIXt"))) {
    if (all(format(unique(values), "%H%M%OS3") %in% c("000000.000", NA))) "date" else "time"
  } else if (inherits(values, "integer64")) {
    if (any(abs(values) > exact_limit, na.rm = TRUE)) "long" else "number"
  } else if (is.character(values) || is.factor(values)) {
    "text"
  } else {
    if (is.numeric(values) || is.logical(values)) "number" else "other"
  }
}
