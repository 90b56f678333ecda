"""Run with python -S, so that only the standard library is there."""

import datetime
import importlib.util

import pigou

assert importlib.util.find_spec("pandas") is None

run = pigou.run("dice", vintage="2016R")
assert round(run.summary["socialCostOfCarbon"], 4) == 30.6967
assert run.tables["path"]["year"][:2] == [2015, 2020]

table = {"x": [1, 2.5, None, 4], "day": [datetime.date(2020, 2, 29), None, None, None], "code": ["007", "NA", None, ""]}
assert pigou.upload(table).read() == table

fit = pigou.run("regression", dataset={"x": range(4), "y": [1, 3, 5, 7.5]}, formula="y ~ x")
assert abs(fit.tables["coefficients"]["estimate"][1] - 2.15) < 1e-12
