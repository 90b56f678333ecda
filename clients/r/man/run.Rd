\name{run}
\alias{run}
\alias{submit}
\alias{wait}
\alias{cancel}
\alias{get_run}
\alias{runs}
\alias{pigou}
\title{Run a model}
\description{
\code{run} submits a run and returns it once it has succeeded. An interrupt cancels it.
\code{submit} returns at once, and \code{wait} then gives the finished run. An interrupt of \code{wait} leaves it running.
\code{get_run} reads an earlier run, and \code{runs} lists them, the newest first.
}
\usage{
run(model, ..., label = NULL, ensemble = NULL, sweep = NULL, sensitivity = NULL,
    progress = interactive())
submit(model, ..., label = NULL, ensemble = NULL, sweep = NULL, sensitivity = NULL)
wait(run, progress = interactive())
cancel(run)
get_run(id)
runs(model = NULL, state = NULL, label = NULL, limit = 50)
}
\arguments{
\item{model}{A model's id, as \code{\link{models}} lists them. For \code{run} and \code{submit}, also a request file that ends in \file{.json}.}
\item{...}{The model's parameters, by name. \code{\link{model}} describes them.}
\item{label}{A name to find the run by.}
\item{ensemble, sweep, sensitivity}{One of these makes many runs. Each is a list with the members of that block in a request.}
\item{progress}{Whether to show a progress bar.}
\item{run}{A run, or its id.}
\item{id}{A run's id.}
\item{state}{One of \code{"queued"}, \code{"running"}, \code{"succeeded"}, \code{"failed"} and \code{"cancelled"}.}
\item{limit}{The most runs to list.}
}
\details{
A data frame, a file or an earlier run can stand where a dataset or a series is wanted. For a number, a run gives its
summary value of the same name. A formula can stand for a text, as in \code{cluster = ~country}. \code{NULL} takes the default.

Every error has the class \code{pigou_error}, and most have one more:
\describe{
\item{\code{pigou_invalid_input}}{The request or its data cannot be used. Its \code{faults} has each \code{field} and \code{detail}.}
\item{\code{pigou_run_failed}}{The run was cancelled, or the model found no result. Its \code{kind} says why.}
\item{\code{pigou_no_gateway}}{No gateway answered, or it stayed too busy for a minute.}
}
Each warning of a run or an upload is a warning of the class \code{pigou_warning}.
}
\value{
\code{runs} returns a data frame. The others return a \code{pigou_run}, with \code{id}, \code{model}, \code{label},
\code{state}, \code{parameters} and \code{provenance}. Once it has succeeded, it also has:
\item{summary}{A list of the single values.}
\item{tables}{A list of data frames. Each has its columns' units in the attribute \code{units}.}
\item{units}{The unit of each value and column that has one.}
\item{warnings}{The texts of its warnings.}
It prints its headlines. \code{summary()} gives all its single values with their units, and any coefficients.
}
\seealso{\code{\link{charts}}, \code{\link{coef.pigou_run}}, \code{\link{connect}}, \code{\link{upload}}}
\examples{
\dontrun{
optimum <- run("dice", vintage = "2016R")
optimum$summary$socialCostOfCarbon
run("dice", sweep = list(timePreference = c(0.001, 0.015)))$tables$sweep
}
}
