"""The code in docs/workbench.md."""

import re
from pathlib import Path

import inputs
import pytest

PAGE = Path(__file__).parents[2] / "docs" / "workbench.md"
STUDY, READING, MOVING, PLANNING = re.findall("```python\n(.*?)```", PAGE.read_text("utf-8"), re.S)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_study():
    names = {}
    exec(STUDY, names)
    assert names["mean"] > names["ci95"] > 0
    assert names["picos"].metrics["quiet_macros"]["p5_rate"].shape == (3, 10)
    report = Path("out/study/report.html").read_text("utf-8")
    assert "lead (%)" in report and "The best plain rule, backoff, is not among" in report


@pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")
def test_reading_moving_and_planning():
    inputs.cells()
    inputs.people()
    names = {}
    exec(READING, names)
    first = names["network"]
    exec(MOVING, names)
    assert 0 < abs(names["network"].user_xy_m - first.user_xy_m).max() < 30
    exec(PLANNING, names)
    assert 0 < (names["plan"].rank > 0).sum() <= 20
    assert Path("out/compare/report.html").exists() and Path("out/plan/plan.csv").exists()
