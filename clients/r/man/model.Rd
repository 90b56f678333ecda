\name{model}
\alias{model}
\alias{models}
\title{The gateway's models}
\description{\code{models} lists them. \code{model} describes one, and prints as its help.}
\usage{
models()
model(id)
}
\arguments{
\item{id}{A model's id.}
}
\value{\code{models} returns a data frame. \code{model} returns the catalogue's entry, as a list.}
\examples{
\dontrun{
model("dice")
}
}
