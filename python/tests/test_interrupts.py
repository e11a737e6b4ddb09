"""A KeyboardInterrupt at every step of a call. None may cost the Java process, or a later call."""

import itertools
import os
import sys
import threading

import hetnet
import numpy as np
import pytest
from hetnet import _child
from numpy.testing import assert_array_equal

GAINS = [[-105, -135], [-118, -104], [-121, -109]]
TINY = {"layout.rings": 0, "users.per_cell": 5}


def interrupted(work, step, files, event="opcode"):
    """Runs the work, and interrupts it at a step within these files. False if it had no more."""
    steps = itertools.count()

    def trace(frame, kind, unused):
        if os.path.basename(frame.f_code.co_filename) not in files:
            return None
        # Python 3.9 mishandles an exception from a line's event while it traces opcodes too.
        frame.f_trace_opcodes = event == "opcode"
        if kind == event and next(steps) == step:
            raise KeyboardInterrupt
        return trace

    before = sys.gettrace()
    # Python 3.12 traces opcodes only if some frame has asked for them beforehand.
    sys._getframe().f_trace_opcodes = True
    sys.settrace(trace)
    try:
        # Within a generator, an interrupted except clause leaves no exception behind.
        next(work() for _ in [0])
    except KeyboardInterrupt:
        return True
    finally:
        sys.settrace(before)
    return False


@pytest.fixture
def assert_warm(monkeypatch):
    # A tracer can also raise where no signal can, such as just before a lock's release.
    monkeypatch.setattr(_child, "_turn", threading.RLock())
    other_call()
    pid = _child._child.process.pid

    def check():
        assert hetnet.solve(GAINS, tier="pico", scheme="min-loss").station.tolist() == [0, 1, 1]
        assert _child._child.process.pid == pid

    return check


class Trickle:
    """A pipe that takes few bytes at a time, as a real one does when a signal comes."""

    def __init__(self, pipe):
        self.pipe = pipe

    def write(self, piece):
        return self.pipe.write(piece[:101])


def other_call():
    return hetnet.solve([[-100, -90]], tier="pico", scheme="mara")


@pytest.mark.parametrize("trickle", [False, True])
def test_at_every_step_of_a_call(assert_warm, monkeypatch, trickle):
    if trickle:
        monkeypatch.setattr(_child._child, "requests", Trickle(_child._child.requests))
    step = 0
    while interrupted(other_call, step, {"_child.py", "_wire.py"}):
        assert_warm()
        step += 1
    assert step > 500


def test_within_a_request_of_many_pieces(assert_warm):
    gains = np.random.default_rng(1).uniform(-130, -90, (3000, 50))
    work, step = lambda: hetnet.solve(gains, tier="pico", scheme="min-loss"), 0
    while interrupted(work, step, {"_child.py"}, "line"):
        assert_warm()
        step += 1
    assert step > 50
    assert_array_equal(work().station, gains.argmax(axis=1))


def test_at_every_step_of_the_cancellation_and_of_the_recovery(assert_warm, monkeypatch):
    real = _child._Child._receive

    def first_interrupt(child):
        monkeypatch.setattr(_child._Child, "_receive", real)
        raise KeyboardInterrupt

    def work():
        monkeypatch.setattr(_child._Child, "_receive", first_interrupt)
        try:
            other_call()
        except KeyboardInterrupt:
            if sys.gettrace() is None:  # The tracer has raised.
                raise
        other_call()

    step = 0
    while interrupted(work, step, {"_child.py"}):
        monkeypatch.setattr(_child._Child, "_receive", real)
        assert_warm()
        step += 1
    assert step > 500


def test_while_java_starts(monkeypatch):
    def interrupt(pipe, last):
        monkeypatch.undo()
        raise KeyboardInterrupt

    hetnet.close()
    monkeypatch.setattr(hetnet._wire, "skip_through", interrupt)
    with pytest.raises(KeyboardInterrupt):
        other_call()
    pid = _child._child.process.pid
    assert other_call().station.tolist() == [1]
    assert _child._child.process.pid == pid


def strongest(drop):
    return drop.gains.argmax(axis=1)


def test_at_every_line_of_a_study(assert_warm):
    def work():
        return hetnet.study(schemes=[strongest, "auf"], drops=3, settings=TINY)

    expected, step = repr(work()), 0
    while interrupted(work, step, {"_study.py"}, "line"):
        assert_warm()
        step += 1
    assert step > 50
    assert repr(work()) == expected


@pytest.mark.parametrize("twice", [False, True])
def test_within_your_own_scheme(assert_warm, tmp_path, monkeypatch, twice):
    calls = itertools.count()
    real = hetnet._study._Follower._step

    def second_interrupt(follower, step, fields):
        monkeypatch.setattr(hetnet._study._Follower, "_step", real)
        raise KeyboardInterrupt

    def mine(drop):
        if next(calls) == 2:
            if twice:
                monkeypatch.setattr(hetnet._study._Follower, "_step", second_interrupt)
            raise KeyboardInterrupt
        return strongest(drop)

    arguments = {"schemes": [mine, "auf"], "drops": 4, "settings": TINY}
    with pytest.raises(KeyboardInterrupt):
        hetnet.study(out=tmp_path, **arguments)
    assert_warm()
    with pytest.warns(hetnet.HetnetWarning, match="stored results of mine"):
        resumed = hetnet.study(out=tmp_path, **arguments)
    assert repr(resumed) == repr(hetnet.study(**arguments))


def test_progress_function_cannot_call_within_a_call(assert_warm):
    with pytest.raises(RuntimeError, match="within one of its own calls"):
        hetnet.generate(drops=2, progress=lambda done, total: other_call())
    assert_warm()
