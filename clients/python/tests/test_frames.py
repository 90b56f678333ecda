import datetime

import numpy as np
import pandas as pd
import pytest

import pigou

pytestmark = pytest.mark.filterwarnings("error::pigou.PigouWarning")


def test_types_and_missing_values_survive_the_trip():
    frame = pd.DataFrame(
        {
            "code": ["007", "NA", None, "", "=1+1", ' "Côte",\n\\ 🌍'],
            "x": [0.1 + 0.2, np.nan, 5e-324, -1.234, 1 / 3, 7],
            "count": [1, 2, 3, 4, 5, 6],
            "day": pd.to_datetime(["2020-02-29", None, "1850-01-01", "2020-03-04", "2020-04-03", "2200-12-31"]),
            "no day": pd.to_datetime([None] * 6),
            "no text": [None] * 6,
        }
    )
    pd.testing.assert_frame_equal(pigou.upload(frame).read(), frame, check_exact=True)


def test_every_double_keeps_its_bits_over_many_rows():
    numbers = np.random.default_rng(1).integers(0, 2**64, 25_000, dtype=np.uint64).view(float)
    frame = pd.DataFrame({"x": np.append(numbers, [np.inf, -np.inf])})
    with pytest.warns(pigou.PigouWarning, match="infinite"):
        back = pigou.upload(frame).read()
    pd.testing.assert_frame_equal(back, frame, check_exact=True)


def test_pandas_own_types_become_the_nearest():
    frame = pd.DataFrame(
        {
            "flag": pd.array([True, None], dtype="boolean"),
            "whole": pd.array([None, 3], dtype="Int64"),
            "text": pd.array(["a", None], dtype="string"),
            "factor": pd.Categorical([10, 20]),
            "quarter": pd.PeriodIndex(["2020Q2", None], freq="Q"),
            "year": pd.PeriodIndex(["2020", "2021"], freq="Y"),
            "local": pd.to_datetime(["2020-01-01", None]).tz_localize("Asia/Tokyo"),
            "late": [datetime.date(2300, 1, 1), np.nan],
            2020: [1.5, 2.5],
        }
    )
    back = pigou.upload(frame).read()
    assert str(back.pop("late")[0]).startswith("2300-01-01")
    assert back.astype(object).where(back.notna(), None).to_dict("list") == {
        "flag": [1, None],
        "whole": [None, 3],
        "text": ["a", None],
        "factor": ["10", "20"],
        "quarter": [pd.Timestamp("2020-04-01"), None],
        "year": [2020, 2021],
        "local": [pd.Timestamp("2020-01-01"), None],
        "2020": [1.5, 2.5],
    }


def test_numpys_dates_are_dates_in_any_unit():
    days = np.array(["2020-03-04", "NaT"], dtype="datetime64[ns]")
    assert pigou.upload({"array": days, "list": list(days)}).columns == {"array": "date", "list": "date"}


def test_an_index_is_kept_unless_it_numbers_the_rows():
    frame = pd.DataFrame({"iso": ["DE", "FR", "NA"], "year": [2000, 2001, 2002], "y": [1.5, 2.5, 3.5]})

    def columns(some):
        return list(pigou.upload(some).columns)

    assert columns(frame[frame.y > 2]) == ["iso", "year", "y"]
    assert columns(frame.set_index(["iso", "year"])) == ["iso", "year", "y"]
    assert columns(frame.set_index("year", drop=False)) == ["iso", "year", "y"]
    assert columns(pd.DataFrame({"y": [1.5, 2.5]}, index=[2000, 2001])) == ["index", "y"]


@pytest.mark.parametrize(
    "cells, cause",
    [
        ([2**53 + 1, 1], "more digits"),
        (pd.array([2**53 + 1, None], dtype="Int64"), "more digits"),
        (pd.to_datetime(["2020-01-01 12:30", "2020-01-02 00:00"]), "times of day"),
    ],
)
def test_a_column_that_has_to_become_text_is_warned_of(cells, cause):
    with pytest.warns(pigou.PigouWarning, match=cause):
        assert pigou.upload(pd.DataFrame({"x": cells})).columns == {"x": "text"}


@pytest.mark.parametrize(
    "table, cause",
    [
        (pd.DataFrame({"x": [1, "2"]}), "int and str in the column 'x'"),
        (pd.DataFrame({"x": pd.to_timedelta([1], "D")}), "Timedelta in the column 'x'"),
        ({"x": [1], "y": [1, 2]}, r"lengths are \[1, 2\]"),
        (pd.DataFrame({"x": []}), "no rows"),
        ("absent.csv", "there is no file"),
        (np.zeros(3), "not ndarray"),
    ],
)
def test_what_is_no_table_is_refused_with_the_cause(table, cause):
    with pytest.raises(pigou.InvalidInput, match=cause):
        pigou.upload(table)


def test_dates_come_back_through_a_run():
    frame = pd.DataFrame({"day": pd.to_datetime(["2020-03-04", None]), "x": [1.5, np.nan]})
    run = pigou.run("prepare", dataset=frame, steps={"derive": {"y": "2 * x"}})
    expected = frame.assign(y=2 * frame.x)
    pd.testing.assert_frame_equal(run.tables["head"], expected)
    pd.testing.assert_frame_equal(pigou.get_dataset(run).read(), expected)


def test_a_file_takes_its_options_and_its_guesses_are_warnings(tmp_path):
    file = tmp_path / "a & b.csv"
    file.write_text("x;y\n1,234;n/a\n2,345;3\n")
    with pytest.raises(pigou.InvalidInput, match="decimal"):
        pigou.upload(file)
    with pytest.warns(pigou.PigouWarning, match='^a & b.csv: .*"n/a"'):
        run = pigou.run("prepare", dataset={"file": str(file), "decimal": "comma"}, steps=[])
    assert run.tables["head"].x.tolist() == [1.234, 2.345]
