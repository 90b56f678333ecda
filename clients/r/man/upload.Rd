\name{upload}
\alias{upload}
\alias{get_dataset}
\alias{as.data.frame.pigou_dataset}
\title{Store and read datasets}
\description{
\code{upload} stores a table once, for many runs. \code{get_dataset} finds a stored one, or one that a run made, such as an
ensemble's draws. \code{as.data.frame} reads it.
}
\usage{
upload(source, ...)
get_dataset(source, name = "dataset")
\method{as.data.frame}{pigou_dataset}(x, ...)
}
\arguments{
\item{source}{For \code{upload}, a data frame or the path of a file. For \code{get_dataset}, a dataset's id or a run.}
\item{...}{For \code{upload}, its options, such as \code{name} or \code{sheet}. Otherwise unused.}
\item{name}{The value of the run's summary that holds the dataset.}
\item{x}{A dataset.}
}
\details{
A dataset's column holds numbers, texts or dates, and any cell may be missing. A logical column becomes 1 and 0, a factor
becomes text, and times of day become text with a warning. Row names that are texts become the column \code{rowname}.
}
\value{
A \code{pigou_dataset}, with \code{id}, \code{name}, \code{rows}, \code{warnings}, and the types of its \code{columns}.
}
\examples{
\dontrun{
as.data.frame(upload(airquality))
}
}
