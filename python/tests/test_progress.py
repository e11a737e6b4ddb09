"""The estimate of the time left, on a clock of the test's own."""

import re
from types import SimpleNamespace

import pytest
from hetnet import _progress


@pytest.fixture
def shown(monkeypatch, capsys):
    """For reports of seconds and finished networks, the time and the text of each line."""

    def run(total, reports):
        clock = SimpleNamespace(monotonic=lambda: 0.0)
        monkeypatch.setattr(_progress, "time", clock)
        monkeypatch.setattr(_progress, "_LOG_SECONDS", 0)
        progress, lines = _progress.Progress(True, total), []
        for seconds, finished in reports:
            clock.monotonic = lambda: seconds
            progress.update(finished)
            lines.append((seconds, capsys.readouterr().err.strip()))
        return [line for line in lines if line[1]]

    return run


def estimates(lines):
    return {at: int(n) for at, line in lines for n in re.findall(r"about (\d+) s left", line)}


def test_start_of_the_jvm_is_not_extrapolated(shown):
    lines = shown(200, [(2.2, 2), (2.45, 9), (2.7, 80), (3, 200)])
    assert lines[0] == (2.2, "hetnet: 2 of 200 networks")
    assert lines[-1] == (3, "hetnet: 200 of 200 networks, 3 s")
    assert estimates(lines) == {}


def test_every_estimate_is_at_the_warm_pace(shown):
    cold = [(2 + i / 4, 1 + i) for i in range(4)]
    warm = [(3 + i / 4, 5 + 25 * i) for i in range(80)]
    left = estimates(shown(2005, cold + warm))
    assert min(left) == 4
    assert left == pytest.approx({at: 23 - at for at in left}, abs=0.5)


def test_stored_drops_and_repeated_counts_do_not_change_the_pace(shown):
    reports = [(i / 4, 900 + i // 40) for i in range(1, 400)]
    left = estimates(shown(1000, reports))
    assert left[50] == 950 and left[90] == 910
    assert estimates(shown(10, [(3, 0), (9, 0)])) == {}
