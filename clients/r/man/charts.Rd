\name{charts}
\alias{charts}
\alias{plot.pigou_run}
\title{A run's charts}
\description{
\code{charts} gives them as SVG, and \code{plot} opens them in the viewer or a browser. In Jupyter, and in R Markdown or
Quarto with HTML output, a printed run shows the first four.
}
\usage{
charts(run, most = Inf)
\method{plot}{pigou_run}(x, ...)
}
\arguments{
\item{run, x}{A run that has succeeded.}
\item{most}{The most charts to draw.}
\item{...}{Unused.}
}
\value{\code{charts} returns the text of each SVG file, by name. \code{plot} returns the path of its page, invisibly.}
\examples{
\dontrun{
writeLines(charts(run("dice"))[["temperature"]], "warming.svg", useBytes = TRUE)
}
}
