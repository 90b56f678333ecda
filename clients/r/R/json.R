# R's values to JSON and back, with every digit.

# jsonlite would keep only 15 digits, and a double needs 17.
json_numbers <- function(numbers) {
  text <- sprintf("%.17g", numbers)
  text[is.na(numbers)] <- "null"
  text[is.infinite(numbers)] <- ifelse(numbers[is.infinite(numbers)] > 0, "\"Infinity\"", "\"-Infinity\"")
  structure(text, class = "json")
}

to_json <- function(value, ...) {
  enc2utf8(jsonlite::toJSON(value, auto_unbox = TRUE, json_verbatim = TRUE, null = "null", na = "null", ...))
}

as_utf8 <- function(texts, field) {
  texts <- as.character(texts)
  # In the C locale, R would write the bytes of an accent as <c3><a9>.
  if (Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX") || l10n_info()[["UTF-8"]]) {
    is_marked <- Encoding(texts) != "unknown"
    texts[!is_marked] <- `Encoding<-`(texts[!is_marked], "UTF-8")
  }
  texts <- enc2utf8(texts)
  if (!all(validUTF8(texts))) {
    refuse(field, "has text in an unknown encoding. Convert it with iconv(), or read its file with fileEncoding.")
  }
  texts
}

# A JSON array of single values as a vector, with NA for null. Whole numbers become doubles, which do not overflow.
as_vector <- function(cells) {
  cells[lengths(cells) == 0] <- NA
  values <- unlist(cells, use.names = FALSE)
  if (is.integer(values) || all(is.na(values))) as.double(values) else values
}

simplified <- function(value) {
  if (!is.list(value)) {
    as_vector(list(value))
  } else if (is.null(names(value)) && length(value) > 0 && !any(vapply(value, is.list, TRUE))) {
    as_vector(value)
  } else {
    lapply(value, simplified)
  }
}

# Unlike data.frame(), it changes no name.
as_frame <- function(columns, units = NULL) {
  structure(columns, class = "data.frame", row.names = .set_row_names(max(0L, lengths(columns))), units = units)
}

records_as_frame <- function(records, fields) {
  as_frame(lapply(stats::setNames(nm = fields), \(field) as_vector(lapply(records, `[[`, field))))
}

# A result's JSON has no type for dates, so a column of nothing but days is taken for one.
result_column <- function(cells) {
  values <- as_vector(cells)
  present <- values[!is.na(values)]
  are_days <- is.character(values) && all(grepl("^\\d{4}-\\d\\d-\\d\\d$", present)) && !anyNA(as.Date(present, "%F"))
  if (are_days) as.Date(values, "%F") else values
}
