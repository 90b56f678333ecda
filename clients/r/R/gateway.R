# Finds the gateway and calls it. Every call is safe to repeat, so a busy or restarting gateway is waited for.

default_url <- "http://localhost:8080"
how_to_start <- paste(
  "Start one with \"pigou up --detach\" (in a checkout, \"./pigou up --detach\"),",
  "or set PIGOU_URL to your team's."
)
# Busy, or a proxy's words for a gateway that is down or slow.
passing_statuses <- c(429, 502, 503, 504)
retry_seconds <- 60
connect_seconds <- 5
answer_seconds <- 60
upload_answer_seconds <- 3600

# The keys are by URL. They are kept apart from runs, so that a run that is saved and shared holds no key.
chosen <- list2env(list(url = NULL, keys = list()))

connect <- function(url = NULL, key = NULL) {
  chosen$url <- url
  if (!is.null(key)) {
    chosen$keys[[new_gateway()$url]] <- key
  } else if (is.null(url)) {
    chosen$keys <- list()
  }
  invisible()
}

setting <- function(name) {
  value <- trimws(Sys.getenv(name))
  if (nzchar(value)) value
}

# The same folder as the command line's.
usual_data_folder <- function() {
  system <- Sys.info()
  if (system[["effective_user"]] == "root") {
    "/var/lib/pigou"
  } else if (system[["sysname"]] == "Darwin") {
    "~/Library/Application Support/pigou"
  } else {
    file.path(setting("XDG_DATA_HOME") %||% "~/.local/share", "pigou")
  }
}

local_url <- function() {
  named <- setting("PIGOU_DATA")
  state <- file.path(named %||% usual_data_folder(), "stack.json")
  if (file.access(state, 4) == 0) {
    return(jsonlite::read_json(state)[["gateway"]])
  }
  # Whoever names a data folder means that stack, and no other that happens to have the usual port.
  if (!is.null(named)) {
    fail("pigou_no_gateway", paste0("No gateway is up for PIGOU_DATA, ", named, ". ", how_to_start))
  }
  default_url
}

new_gateway <- function(url = chosen$url %||% setting("PIGOU_URL") %||% local_url()) {
  if (!grepl("^https?://[!-~]+$", url, perl = TRUE)) {
    refuse("PIGOU_URL", "must be written like ", default_url, ", not \"", url, "\".")
  }
  list2env(list(url = sub("/+$", "", url), has_answered = FALSE))
}

path_of <- function(kind, name) {
  if (!is.character(name) || length(name) != 1 || is.na(name) || !nzchar(name)) {
    refuse("id", "must be one text.")
  }
  paste0("/v1/", kind, "/", curl::curl_escape(name))
}

query_of <- function(options) {
  values <- unlist(lapply(options, \(value) if (is.numeric(value)) sprintf("%.15g", value) else as.character(value)))
  values[is.na(values)] <- "NA"
  paste0(rep(names(options), lengths(options)), "=", curl::curl_escape(as_utf8(values, "An option")), collapse = "&")
}

call_json <- function(gateway, path, ...) {
  text <- call_gateway(gateway, path, ...)
  tryCatch(jsonlite::parse_json(text), error = function(failure) {
    fail("pigou_no_gateway", paste("What answers at", gateway$url, "is not a Pigou gateway.", how_to_start))
  })
}

# Retries for a minute, but fails at once at an address that has never answered. With a body or a file, it posts.
call_gateway <- function(gateway, path, headers = list(), body = NULL, file = NULL) {
  url <- paste0(gateway$url, path)
  headers <- c(headers, authorization(gateway))
  deadline <- Sys.time() + retry_seconds
  repeat {
    answer <- tryCatch(exchange(url, headers, body, file), error = identity)
    is_late <- Sys.time() > deadline
    if (inherits(answer, "error")) {
      stop_if_hopeless(gateway, conditionMessage(answer), is_late)
    } else {
      gateway$has_answered <- TRUE
      if (is_late || !answer$status_code %in% passing_statuses) {
        return(content_of(answer, gateway))
      }
    }
    Sys.sleep(1)
  }
}

authorization <- function(gateway) {
  key <- trimws(chosen$keys[[gateway$url]] %||% Sys.getenv("PIGOU_API_KEY"))
  if (grepl("[^ -~]", key, perl = TRUE)) {
    refuse("PIGOU_API_KEY", "has a character that no key has. Copy the key again.")
  }
  if (nzchar(key)) list(Authorization = paste("Bearer", key))
}

exchange <- function(url, headers, body, file) {
  handle <- curl::new_handle(connecttimeout = connect_seconds, timeout = answer_seconds, followlocation = FALSE)
  if (grepl("^https?://(localhost|127\\.0\\.0\\.1|\\[::1\\])[:/]", url)) {
    curl::handle_setopt(handle, noproxy = "*")
  }
  if (!is.null(body)) {
    curl::handle_setopt(handle, copypostfields = charToRaw(body))
  } else if (!is.null(file)) {
    bytes <- file(file, "rb", raw = TRUE)
    on.exit(close(bytes))
    curl::handle_setopt(
      handle,
      post = TRUE,
      postfieldsize_large = file.size(file),
      readfunction = \(most) readBin(bytes, "raw", most),
      timeout = upload_answer_seconds
    )
  }
  type <- if (is.null(file)) "application/json" else "application/octet-stream"
  curl::handle_setheaders(handle, .list = c(headers, "Content-Type" = type))
  curl::curl_fetch_memory(url, handle)
}

stop_if_hopeless <- function(gateway, cause, is_late) {
  # Older releases of curl turn an interrupt into this error.
  if (grepl("aborted by an application callback", cause, fixed = TRUE)) {
    signalCondition(structure(list(), class = c("interrupt", "condition")))
    invokeRestart("abort")
  }
  if (is_late || !gateway$has_answered) {
    fail("pigou_no_gateway", paste0("No gateway answers at ", gateway$url, " (", cause, "). ", how_to_start))
  }
}

content_of <- function(answer, gateway) {
  text <- rawToChar(answer$content)
  Encoding(text) <- "UTF-8"
  if (answer$status_code < 300) {
    return(text)
  }
  if (!grepl("urn:pigou:problem", text, fixed = TRUE, useBytes = TRUE)) {
    stranger <- paste0(gateway$url, " answers ", answer$status_code, ", but not as a Pigou gateway.")
    fail("pigou_no_gateway", paste(stranger, how_to_start))
  }
  problem <- jsonlite::parse_json(text)
  if (answer$status_code %in% passing_statuses) {
    fail("pigou_no_gateway", problem$detail)
  }
  fail_with(problem)
}
