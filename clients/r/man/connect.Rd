\name{connect}
\alias{connect}
\title{Choose a gateway}
\description{
Calls go to the gateway of the environment variable \env{PIGOU_URL}, with the key in \env{PIGOU_API_KEY}. Without
\env{PIGOU_URL}, they go to the local one that \command{pigou up} started. \code{connect} overrides these for all later
calls, and without arguments it resets them.
}
\usage{
connect(url = NULL, key = NULL)
}
\arguments{
\item{url}{The gateway's address.}
\item{key}{An API key or a token for it.}
}
\value{Nothing.}
\examples{
connect("http://localhost:8080")
connect()
}
