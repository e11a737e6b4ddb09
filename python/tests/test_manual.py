"""The code in docs/python.md."""

import re
from pathlib import Path

import numpy as np
import pytest

PAGE = Path(__file__).parents[2] / "docs" / "python.md"
SOLVING, SCORING, PANDAS = re.findall("```python\n(.*?)```", PAGE.read_text("utf-8"), re.S)


@pytest.fixture(scope="module")
def names():
    found = {}
    exec(SOLVING, found)
    return found


def test_solving(names):
    assert names["result"].station.tolist() == [0, 1, 1]
    assert names["labels"].power_w.shape == (100, 35)
    assert (names["powers"].station == names["labels"].station).all()
    assert (names["warm"].metrics["log_utility"] > names["labels"].metrics["log_utility"]).all()


def test_scoring(names):
    exec(SCORING, names)
    assert (names["mine"].gap > 0).all()
    # 40 dBm less 105 dB is 39 dB above the noise.
    assert names["reward"] == pytest.approx(np.log(np.log2(1 + 10**3.9) * 1e-6))


def test_pandas(names):
    pytest.importorskip("pandas")
    exec(PANDAS, names)
    assert list(names["named"].to_frame()["station"]) == ["hill", "shop", "shop"]
