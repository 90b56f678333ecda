\name{coef.pigou_run}
\alias{coef.pigou_run}
\alias{vcov.pigou_run}
\alias{confint.pigou_run}
\alias{nobs.pigou_run}
\title{A run as a fitted model}
\description{
A run that has a table \code{coefficients} answers these, and broom's \code{tidy} and \code{glance}. With several outcomes,
they give the first, with a warning.
}
\usage{
\method{coef}{pigou_run}(object, ...)
\method{vcov}{pigou_run}(object, ...)
\method{confint}{pigou_run}(object, parm, level = 0.95, ...)
\method{nobs}{pigou_run}(object, ...)
}
\arguments{
\item{object}{A run.}
\item{parm}{The terms, by name or position. By default, all.}
\item{level}{The confidence level.}
\item{...}{Unused.}
}
\value{The same as for \code{\link[stats]{lm}}, with the standard errors that the run was asked for.}
\examples{
\dontrun{
confint(run("regression", dataset = mtcars, formula = mpg ~ wt | cyl))
}
}
