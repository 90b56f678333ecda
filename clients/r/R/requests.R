# Turns a call's arguments into a request. The model's schema tells where a dataset, a run or an array is wanted.

id_pattern <- "^[[:xdigit:]]{8}(-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12}$"

# R cannot tell a value from an array of one, so this says where the blocks of a batch want arrays.
array_schema <- list(type = "array")
distributions_schema <- list(
  type = "object",
  additionalProperties = list(properties = list(values = array_schema, probabilities = array_schema))
)
draws_schema <- list(
  type = "object",
  properties = list(
    years = array_schema,
    vary = array_schema,
    outputs = list(type = "object", additionalProperties = array_schema),
    distributions = distributions_schema
  )
)
block_schemas <- list(
  ensemble = draws_schema,
  sensitivity = draws_schema,
  sweep = list(type = "object", additionalProperties = list(isAxis = TRUE))
)

named_arguments <- function(values, field = "Each argument after the first") {
  if (length(values) > 0 && (is.null(names(values)) || !all(nzchar(names(values))))) {
    refuse(field, "needs a name, as in name = value.")
  }
  if (anyDuplicated(names(values))) {
    refuse(names(values)[anyDuplicated(names(values))], "is given twice. Keep one.")
  }
  Filter(Negate(is.null), values)
}

# What one call has uploaded and run. What is named twice gets one id, since only the columns of one dataset or run are
# drawn together.
new_context <- function(gateway, progress) {
  list(gateway = gateway, progress = progress, folder = ".", known = list2env(list(uploads = list(), runs = list())))
}

# The request as JSON. The subject is a model's id, or a request file whose members the given ones override.
request_json <- function(subject, given, context) {
  is_file <- is.character(subject) && identical(grepl("\\.json$", subject), TRUE)
  stored <- if (is_file) read_request(subject) else list(model = subject)
  parameters <- call_json(context$gateway, path_of("models", stored[["model"]]))[["parameters"]]
  schema <- list(properties = c(block_schemas, list(parameters = parameters)))
  given <- named_arguments(given)
  stored$parameters <- stored[["parameters"]][setdiff(names(stored[["parameters"]]), names(given$parameters))]
  request <- members_json(given, schema, "", context)
  context$folder <- dirname(subject)
  rest <- members_json(stored[setdiff(names(stored), setdiff(names(given), "parameters"))], schema, "", context)
  to_json(utils::modifyList(rest, request))
}

read_request <- function(file) {
  request <- tryCatch(jsonlite::read_json(file), condition = function(failure) {
    refuse(file, "cannot be read as a request: ", conditionMessage(failure))
  })
  if (!is.list(request) || !is.character(request[["model"]])) {
    refuse(file, "names no model. A request is {\"model\": ..., \"parameters\": {...}}.")
  }
  request
}

# NULL leaves a member out, so that it takes its default.
members_json <- function(members, schema, field, context) {
  members <- named_arguments(as.list(members), paste("Each member of", field))
  converted <- lapply(names(members), function(name) {
    below <- sub("^(parameters)?\\.", "", paste(field, name, sep = "."))
    own <- schema[["properties"]][[name]] %||% Find(is.list, schema["additionalProperties"])
    switch(
      name,
      dataset = dataset_json(members[[name]], below, context),
      run = run_id(members[[name]], below, context),
      value_json(members[[name]], own, below, context)
    )
  })
  stats::setNames(converted, as_utf8(names(members), field))
}

value_json <- function(value, schema, field, context) {
  members <- names(schema[["properties"]])
  if (inherits(value, "pigou_run")) {
    return(run_reference(value$id, members, field))
  }
  if ("dataset" %in% members && inherits(value, c("data.frame", "pigou_dataset", "character", "fs_path"))) {
    return(list(dataset = dataset_json(value, field, context)))
  }
  if (identical(schema[["format"]], "distributions")) {
    schema <- distributions_schema
  }
  if (inherits(value, "formula")) {
    value <- formula_texts(value, wants(schema, "array"))
  }
  plain_json(value, schema, field, context)
}

wants <- function(schema, type) identical(schema[["type"]], type)

run_reference <- function(id, members, field) {
  if ("run" %in% members) {
    list(run = id)
  } else if ("dataset" %in% members) {
    list(dataset = list(run = id))
  } else {
    list(run = id, summary = sub(".*\\.", "", field))
  }
}

plain_json <- function(value, schema, field, context) {
  if (!is_plain(value)) {
    refuse(field, "cannot be a ", class(value)[1], ". pigou::model() tells what each parameter takes.")
  }
  if (is_object(value, schema)) {
    is_item <- wants(schema, "array")
    object <- members_json(value, if (is_item) schema[["items"]] else schema, field, context)
    return(if (is_item) list(object) else object)
  }
  if (is_single(value, schema)) {
    return(scalar_json(value, field))
  }
  # Only in an array does NA stand for a gap, which the gateway takes in a series and refuses elsewhere.
  lapply(seq_along(value), function(i) {
    is_gap <- is.null(value[[i]]) || identical(is.na(unname(value[[i]])), TRUE)
    if (!is_gap) value_json(value[[i]], schema[["items"]], paste(field, i - 1, sep = "."), context)
  })
}

is_plain <- function(value) is.atomic(value) || (is.list(value) && !is.data.frame(value))

# A vector's names count only where an object is wanted: elsewhere they are left over from coef() or quantile().
is_object <- function(value, schema) {
  has_names <- !is.null(names(value))
  if (wants(schema, "object")) {
    return(has_names || length(value) == 0)
  }
  has_names && (is.list(value) || (isTRUE(schema[["isAxis"]]) && "from" %in% names(value)))
}

is_single <- function(value, schema) {
  is.atomic(value) &&
    length(value) == 1 &&
    !inherits(value, "AsIs") &&
    !wants(schema, "array") &&
    !isTRUE(schema[["isAxis"]])
}

scalar_json <- function(value, field) {
  if (is.na(value) || is.infinite(value)) {
    refuse(field, "cannot be ", format(value), ". Leave it out to take the default.")
  }
  if (is.numeric(value)) {
    json_numbers(as.double(value))
  } else if (is.logical(value)) {
    as.vector(value)
  } else {
    as_utf8(value, field)
  }
}

# ~ a + b is "a + b", or "a" and "b" where an array is wanted.
formula_texts <- function(formula, is_array) {
  text <- \(part) deparse1(part, backtick = TRUE, control = "digits17")
  terms <- function(part) {
    is_sum <- is.call(part) && identical(part[[1]], quote(`+`)) && length(part) == 3
    if (is_sum) c(terms(part[[2]]), text(part[[3]])) else text(part)
  }
  if (length(formula) == 3) {
    text(formula)
  } else if (is_array) {
    terms(formula[[2]])
  } else {
    text(formula[[2]])
  }
}

dataset_json <- function(source, field, context) {
  if (inherits(source, "pigou_dataset")) {
    source$id
  } else if (inherits(source, "pigou_run")) {
    list(run = source$id)
  } else if (is.character(source) && identical(grepl(id_pattern, source), TRUE)) {
    source
  } else if (!is.list(source) || is.data.frame(source)) {
    upload_once(source, list(), field, context)
  } else if ("file" %in% names(source)) {
    upload_once(source[["file"]], source[names(source) != "file"], field, context)
  } else {
    members_json(source, NULL, field, context)
  }
}

upload_once <- function(source, options, field, context) {
  wanted <- list(if (is.character(source)) locate(source, context) else source, options)
  earlier <- Position(\(other) identical(other, wanted), context$known$uploads)
  if (!is.na(earlier)) {
    return(names(context$known$uploads)[earlier])
  }
  id <- upload_to(context$gateway, wanted[[1]], options, field)$id
  context$known$uploads[[id]] <- wanted
  id
}

locate <- function(path, context) {
  is_absolute <- grepl("^([/~\\\\]|[A-Za-z]:)", path)
  normalizePath(ifelse(is_absolute, path, file.path(context$folder, path)), mustWork = FALSE)
}

run_id <- function(source, field, context) {
  if (inherits(source, "pigou_run")) {
    return(source$id)
  }
  if (!is.character(source) || length(source) != 1) {
    refuse(field, "must be a run, its id or a request file, not ", class(source)[1], ".")
  }
  if (!grepl("\\.json$", source)) {
    return(source)
  }
  file <- locate(source, context)
  if (is.null(context$known$runs[[file]])) {
    context$known$runs[[file]] <- NA
    context$known$runs[[file]] <- finish(request_json(file, list(), context), context)$id
  }
  if (is.na(context$known$runs[[file]])) {
    refuse(field, "names ", file, ", which needs its own result.")
  }
  context$known$runs[[file]]
}
