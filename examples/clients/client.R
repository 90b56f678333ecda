# Finds the social cost of carbon under a 2 °C cap. It needs the packages httr and jsonlite.
#
# PIGOU_URL=http://localhost:8080 Rscript client.R

url <- Sys.getenv("PIGOU_URL", "http://localhost:8080")
key <- Sys.getenv("PIGOU_API_KEY")

pigou <- function(verb, path, body = NULL) {
  headers <- c(Prefer = "wait=30", Authorization = if (nzchar(key)) paste("Bearer", key))
  # Without digits = NA, numbers would be rounded to four decimals.
  json <- if (!is.null(body)) jsonlite::toJSON(body, auto_unbox = TRUE, digits = NA)
  answer <- httr::VERB(verb, paste0(url, path), httr::add_headers(headers), body = json)
  value <- jsonlite::fromJSON(httr::content(answer, "text", encoding = "UTF-8"))
  if (httr::http_error(answer)) stop(value$detail)
  value
}

run <- pigou("POST", "/v1/runs", list(model = "dice", parameters = list(maxTemperature = 2)))
while (run$state %in% c("queued", "running")) run <- pigou("GET", paste0("/v1/runs/", run$id))
if (run$state != "succeeded") stop("The run ", run$state, ". ", run$error$detail)

path <- as.data.frame(run$result$tables$path)
print(head(path[c("year", "socialCostOfCarbon")], 7), row.names = FALSE)
