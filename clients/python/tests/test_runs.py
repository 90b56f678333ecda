import os
import pickle
import re
import signal
import socket
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from IPython.core.formatters import DisplayFormatter

import pigou

pytestmark = pytest.mark.filterwarnings("ignore::pigou.PigouWarning")
LONG = {"draws": 300_000, "preset": "thesis", "outputs": {"path": ["temperature"]}}


def test_dice_gives_the_published_social_cost_with_its_unit():
    run = pigou.run("dice", vintage="2016R")
    assert run.summary["socialCostOfCarbon"] == pytest.approx(30.6967, abs=1e-4)
    assert run.tables["path"].year.tolist()[:2] == [2015, 2020]
    assert run.tables["path"].attrs["units"]["temperature"] == "°C above 1900"
    assert repr(run).startswith("Social cost of carbon in 2015: 30.7 2010 US$/tCO₂\n")
    assert pigou.run("dice", **run.parameters).summary == run.summary == pigou.get_run(run.id).summary


def test_the_package_names_no_model_outside_its_examples():
    sources = "".join(file.read_text() for file in Path(pigou.__file__).parent.glob("_[a-z]*.py"))
    assert [model for model in pigou.models().id if f'"{model}"' in sources] == []


def test_help_comes_from_the_catalogue():
    assert re.search(r"timePreference  at least 0, at most 0.1, a year, default 0.001\n", repr(pigou.model("dice")))
    assert "panel.time  required" in repr(pigou.model("regression"))
    assert all("Summary" in repr(pigou.model(model)) for model in pigou.models().id)


def test_a_regression_of_a_frame_agrees_with_least_squares(examples):
    file = examples / "damages/synthetic-panel.csv"
    panel = pd.read_csv(file)
    expected = np.polyfit(panel.warming, np.log(panel.output), 1)[::-1]
    prepared = pigou.submit("prepare", dataset=panel, steps=[])
    for dataset in panel, file, str(file), pigou.upload(panel), pigou.upload(panel).id, prepared:
        fit = pigou.run("regression", dataset=dataset, formula="log(output) ~ warming", cluster="country")
        np.testing.assert_allclose(fit.tables["coefficients"].estimate, expected, rtol=1e-10)


def test_a_run_stands_for_a_series_and_for_a_number():
    projection = pigou.run("projection")
    impacts = pigou.run("impacts", warming=projection)
    assert impacts.parameters["warming"] == {"run": projection.id}
    taxed = pigou.run("dice", damageCoefficient=impacts)
    assert taxed.parameters["damageCoefficient"] == impacts.summary["damageCoefficient"]


def test_a_series_is_a_frame_or_arrays_with_gaps():
    years, values = np.array([2020, 2050, 2100]), np.array([40, np.nan, 0])
    inline = pigou.run("projection", emissions={"year": years, "value": values, "unit": "GtCO2/yr"})
    series = pd.Series(values, index=years, name="co2 (GtCO2/yr)").rename_axis("year")
    for emissions in series, series.to_frame(), {"dataset": series.to_frame(), "unit": "GtCO2/yr"}:
        assert pigou.run("projection", emissions=emissions).summary == inline.summary


def test_columns_of_one_frame_are_drawn_together():
    worlds = pd.DataFrame({"sensitivity": [2.0, 3.0, 4.0], "damage": [0.002, 0.003, 0.004]})
    distributions = {
        "climateSensitivity": {"type": "empirical", "dataset": worlds, "column": "sensitivity"},
        "damageCoefficient": {"type": "empirical", "dataset": worlds, "column": "damage"},
    }
    run = pigou.run("dice", ensemble={"draws": 20, "years": [2020], "distributions": distributions})
    draws = pigou.get_dataset(run).read()
    np.testing.assert_allclose(draws.climateSensitivity, 1000 * draws.damageCoefficient)
    assert "median of 20 draws" in repr(run)


def test_a_sweep_and_a_sensitivity_analysis():
    sweep = pigou.run("energy-balance", sweep={"concentrationRatio": np.array([1, 2])}).tables["sweep"]
    assert sweep.warming.tolist() == [
        pytest.approx(0),
        pigou.run("energy-balance", concentrationRatio=2).summary["warming"],
    ]
    spread = {"concentrationRatio": {"type": "uniform", "min": 1, "max": 4}}
    assert "most: concentrationRatio" in repr(pigou.run("energy-balance", sensitivity={"distributions": spread}))


def test_a_request_file_brings_its_files_and_runs(examples):
    run = pigou.run(examples / "impacts/tax.json", label="mine")
    assert (run.label, round(run.summary["socialCostOfCarbon"], 3)) == ("mine", 180.41)
    assert pigou.run(str(examples / "dice/2016R-optimal.json"), vintage="2013R").parameters["vintage"] == "2013R"


def test_a_refusal_names_each_field_and_its_cure():
    with pytest.raises(ValueError, match='(?s)from 0 to 0.1.*"climateSensitivity"') as refused:
        pigou.run("dice", timePreference=5, climateSensitivty=3)
    assert {fault.field for fault in refused.value.faults} == {"timePreference", "climateSensitivty"}
    with pytest.raises(pigou.InvalidInput, match="timePreference must be a finite number"):
        pigou.run("dice", timePreference=np.float64("nan"))
    with pytest.raises(pigou.InvalidInput, match='"dice"'):
        pigou.run("dise")
    with pytest.raises(pigou.InvalidInput, match='formula.*"warming"'):
        pigou.run("regression", dataset={"y": [1, 2], "warming": [1, 3]}, formula="y ~ warmin")
    with pytest.raises(pigou.RunFailed) as failed:
        pigou.run("dice", maxTemperature=1.3)
    assert failed.value.kind == "infeasible"


def test_each_run_warns_at_the_callers_line():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("default")
        runs = [pigou.run("dice", maxTemperature=9) for _ in range(2)]
    ours = [one for one in caught if one.category is pigou.PigouWarning]
    assert [(str(one.message), one.filename) for one in ours] == 2 * [(runs[0].warnings[0], __file__)]


def test_a_notebook_gets_charts_and_a_label_stays_text():
    shown, _ = DisplayFormatter().format(pigou.run("dice", label="<script>alert(1)</script>"))
    assert shown["text/html"].count('src="data:image/svg+xml;base64,') == 4
    assert "<script" not in shown["text/html"] and "50.2 2019 US$/tCO₂" in shown["text/html"]


def test_a_submitted_run_has_no_result_until_it_ends(label):
    run = pigou.submit("rice", ensemble=LONG, label=label)
    try:
        with pytest.raises(pigou.PigouError, match="no result yet"):
            run.summary
    finally:
        run.cancel()
    with pytest.raises(pigou.RunFailed, match="cancelled"):
        pigou.get_run(run.id).wait()


def test_an_interrupt_cancels_the_run_whose_bar_is_shown(label):
    code = f"import pigou; pigou.run('rice', ensemble={LONG}, label='{label}', progress=True)"
    with subprocess.Popen([sys.executable, "-c", code], stderr=subprocess.PIPE, preexec_fn=hear_interrupts) as child:
        assert re.match(rb"\r(queued |running) \[", child.stderr.read(10))
        child.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in child.communicate(timeout=60)[1]
    assert pigou.runs(label=label).state.tolist() == ["cancelled"]


def hear_interrupts():
    """A job in a shell's background inherits the order to ignore them."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def test_a_lost_answer_makes_no_second_run(label):
    pigou.connect(os.environ["PIGOU_FLAKY_URL"])
    run = pigou.run("dice", label=label)
    assert pigou.runs(label=label).id.tolist() == [run.id]


def test_with_no_gateway_the_error_says_how_to_start_one(monkeypatch, tmp_path):
    url = os.environ["PIGOU_URL"]
    monkeypatch.delenv("PIGOU_URL")
    monkeypatch.setenv("PIGOU_DATA", str(tmp_path))
    with pytest.raises(pigou.NoGateway, match="pigou up"):
        pigou.models()
    (tmp_path / "stack.json").write_text(f'{{"gateway": "{url}"}}')
    assert "dice" in pigou.models().id.tolist()
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        pigou.connect(f"http://127.0.0.1:{deaf.getsockname()[1]}")
        with pytest.raises(ConnectionError, match="pigou up"):
            pigou.run("dice")


def test_a_wrong_key_is_told_and_a_saved_run_holds_none():
    pigou.connect(key="wrong")
    with pytest.raises(pigou.PigouError, match="PIGOU_API_KEY"):
        pigou.upload({"x": range(2_000_000)})
    pigou.connect(key=os.environ["PIGOU_API_KEY"])
    saved = pickle.dumps(pigou.run("dice"))
    assert os.environ["PIGOU_API_KEY"].encode() not in saved
    assert pickle.loads(saved).charts(1)["temperature"].startswith("<svg")
