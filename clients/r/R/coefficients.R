# R's usual methods for a fit, for any run that has a table of coefficients.

fit_table <- function(run, name) {
  table <- run$tables[[name]]
  if (is.null(table)) {
    fail(
      NULL,
      paste0("This run of ", run$model, " has no table ", name, ". It has: ", toString(names(run$tables)), ".")
    )
  }
  if (!is.null(run$tables$outcomes)) {
    warn(paste0("This is for the first outcome, ", run$tables$outcomes$outcome[1], ". The table outcomes has all."))
  }
  table
}

coef.pigou_run <- function(object, ...) {
  table <- fit_table(object, "coefficients")
  stats::setNames(table$estimate, table$term)
}

vcov.pigou_run <- function(object, ...) {
  pairs <- fit_table(object, "covariance")
  terms <- object$tables$coefficients$term
  covariance <- matrix(NA_real_, length(terms), length(terms), dimnames = list(terms, terms))
  covariance[cbind(pairs$term, pairs$other)] <- pairs$value
  covariance
}

nobs.pigou_run <- function(object, ...) {
  object$summary$observations %||% fail(NULL, paste("This run of", object$model, "counts no observations."))
}

confint.pigou_run <- function(object, parm, level = 0.95, ...) {
  table <- fit_table(object, "coefficients")
  bounds <- bounds_at(level, table, object)
  percents <- format(100 * c(1 - level, 1 + level) / 2, trim = TRUE, scientific = FALSE, digits = 3)
  dimnames(bounds) <- list(table$term, paste(percents, "%"))
  if (missing(parm)) bounds else bounds[parm, , drop = FALSE]
}

# At another level than the run's, the intervals come from the distribution that gives the run's own.
bounds_at <- function(level, table, run) {
  if (!is.numeric(level) || !isTRUE(level > 0 & level < 1)) {
    refuse("level", "must be a number between 0 and 1, such as 0.95.")
  }
  own <- run$parameters$confidenceLevel
  if (level == own) {
    return(cbind(table$lower, table$upper))
  }
  half_width <- \(level, freedom) stats::qt((1 + level) / 2, freedom) * table$standardError
  gives_own <- \(freedom) isTRUE(all.equal(half_width(own, freedom), (table$upper - table$lower) / 2, tolerance = 1e-6))
  freedom <- Find(gives_own, c(run$summary$degreesOfFreedom, Inf, run$summary$observations - nrow(table)))
  if (is.null(freedom)) {
    refuse("level", "must be this run's own, ", own, ". For another, run it again with confidenceLevel.")
  }
  table$estimate + outer(half_width(level, freedom), c(-1, 1))
}

as_tidy <- function(columns) {
  `class<-`(as_frame(columns), c("tbl_df", "tbl", "data.frame"))
}

# nolint start: object_name_linter. The arguments have broom's names.
tidy_run <- function(x, conf.int = FALSE, conf.level = 0.95, ...) {
  # nolint end
  if (isTRUE(list(...)$exponentiate)) {
    refuse("exponentiate", "is not offered. Apply exp() to the estimates and their bounds.")
  }
  table <- fit_table(x, "coefficients")
  ours <- c(
    term = "term",
    estimate = "estimate",
    std.error = "standardError",
    statistic = "statistic",
    p.value = "pValue"
  )
  columns <- lapply(ours, \(name) table[[name]])
  columns$bootstrap.p.value <- table[["bootstrapPValue"]]
  if (conf.int) {
    bounds <- bounds_at(conf.level, table, x)
    columns <- c(columns, list(conf.low = bounds[, 1], conf.high = bounds[, 2]))
  }
  as_tidy(columns)
}

# The summary's values, under broom's names where it has them.
glance_run <- function(x, ...) {
  theirs <- c(
    rSquared = "r.squared",
    adjustedRSquared = "adj.r.squared",
    withinRSquared = "within.r.squared",
    pseudoRSquared = "pseudo.r.squared",
    logLikelihood = "logLik",
    observations = "nobs"
  )
  values <- unclass(x$summary)
  is_known <- names(values) %in% names(theirs)
  names(values)[is_known] <- theirs[names(values)[is_known]]
  as_tidy(values)
}
