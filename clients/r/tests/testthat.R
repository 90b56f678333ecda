library(testthat)

test_check("pigou")
