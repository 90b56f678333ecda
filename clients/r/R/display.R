# A run as text, and with its charts in a notebook or a viewer.

charts_in_a_notebook <- 4

format.pigou_run <- function(x, ...) {
  about <- sprintf("%s (run %s, %s)", paste(c(x$model, x$label), collapse = ": "), x$id, x$state)
  if (x$state != "succeeded") {
    return(c(about, x$error$detail))
  }
  headline <- function(one) {
    paste0(
      trimws(paste0(one$title, ": ", one$value, " ", one$unit)),
      if (nzchar(one$detail)) sprintf(" (%s)", one$detail)
    )
  }
  tables <- if (length(x$tables) > 0) paste("Tables:", toString(names(x$tables)))
  c(vapply(x$headlines, headline, ""), sprintf("Warning: %s", x$warnings), about, tables)
}

print.pigou_run <- function(x, ...) {
  writeLines(format(x))
  invisible(x)
}

summary.pigou_run <- function(object, ...) {
  names <- names(object$summary)
  values <- list(name = names, value = vapply(unname(object$summary), format, ""), unit = unname(object$units[names]))
  values$unit[is.na(values$unit)] <- ""
  c(list(values = as_frame(values)), object$tables[intersect("coefficients", names(object$tables))])
}

charts <- function(run, most = Inf) {
  drawn <- drawn_charts(require_result(as_run(run)), most)
  stats::setNames(vapply(drawn, `[[`, "", "svg"), vapply(drawn, `[[`, "", "name"))
}

drawn_charts <- function(run, most) {
  gateway <- new_gateway(run$url)
  path <- paste0(path_of("runs", run$id), "/charts")
  lapply(utils::head(call_json(gateway, path)$items, most), function(chart) {
    c(chart[c("name", "title")], svg = call_gateway(gateway, paste0(path, "/", curl::curl_escape(chart$name))))
  })
}

# Every mark becomes a number, so that neither HTML nor Markdown can act on it.
escape_html <- function(texts) {
  escape <- function(text) {
    codes <- utf8ToInt(text)
    characters <- intToUtf8(codes, multiple = TRUE)
    paste(ifelse(grepl("[A-Za-z0-9 .,]", characters, perl = TRUE), characters, sprintf("&#%d;", codes)), collapse = "")
  }
  vapply(enc2utf8(texts), escape, "", USE.NAMES = FALSE)
}

# A chart goes in as an image, where nothing in its text can run.
run_as_html <- function(obj, ..., most = charts_in_a_notebook) {
  lines <- escape_html(format(obj))
  drawn <- tryCatch(drawn_charts(require_result(obj), most), pigou_error = \(failure) list())
  image <- function(chart) {
    source <- gsub("\n", "", jsonlite::base64_enc(charToRaw(chart$svg)), fixed = TRUE)
    paste0(
      "<img alt=\"",
      escape_html(chart$title),
      "\" style=\"max-width: 100%\" src=\"data:image/svg+xml;base64,",
      source,
      "\">"
    )
  }
  text <- paste(c(sprintf("<strong>%s</strong>", lines[1]), lines[-1]), collapse = "<br>")
  paste0("<div><p>", text, "</p>", paste(vapply(drawn, image, ""), collapse = ""), "</div>")
}

knit_run <- function(x, ...) {
  if (knitr::is_latex_output() || knitr::pandoc_to(c("docx", "pptx", "odt"))) {
    return(knitr::normal_print(x))
  }
  knitr::asis_output(run_as_html(x))
}

plot.pigou_run <- function(x, ...) {
  file <- tempfile(fileext = ".html")
  writeLines(c("<!doctype html><title>Pigou</title>", run_as_html(require_result(x), most = Inf)), file)
  getOption("viewer", utils::browseURL)(file)
  invisible(file)
}
