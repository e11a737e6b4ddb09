"""The life of the Java process. The timeouts only keep a fault from hanging the tests."""

import multiprocessing
import os
import signal
import subprocess
import sys
import textwrap
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_array_equal

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs signals and fork")

GAINS = [[-105, -135], [-118, -104], [-121, -109]]
ENDLESS = {"effort": 10_000}  # Many seconds for one network of the paper.
PATIENCE = 120


def java_pid():
    """Also checks that a call works."""
    assert hetnet.solve(GAINS, tier=["macro", "pico"]).station.tolist() == [0, 1, 1]
    return hetnet._child._child.process.pid


def powers(gains):
    return hetnet.solve(gains, scheme="juapcmser").power_w


def has_ended(pid):
    end = time.monotonic() + PATIENCE
    while time.monotonic() < end:
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
        if state.strip()[:1] in (b"", b"Z"):
            return True
        time.sleep(0.05)
    return False


def python(code):
    """A program in a process group of its own, as under a terminal."""
    start = "import hetnet, os, signal, time\nsignal.signal(2, signal.default_int_handler)\n"
    line = [sys.executable, "-uc", start + textwrap.dedent(code)]
    return subprocess.Popen(line, stdout=subprocess.PIPE, text=True, start_new_session=True)


@pytest.fixture
def no_java_yet():
    hetnet.close()
    yield
    hetnet.close()


def test_one_process_serves_all_calls_until_closed():
    pid = java_pid()
    with pytest.raises(ValueError):
        hetnet.solve(GAINS, scheme="none")
    assert java_pid() == pid
    hetnet.close()
    assert has_ended(pid)
    assert java_pid() != pid


def test_threads_get_their_own_answers(drops):
    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(powers, list(drops.gains) * 5))
    assert_array_equal(answers, np.tile(powers(drops.gains), (5, 1)))


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_multiprocessing(drops, method):
    pid = java_pid()
    with multiprocessing.get_context(method).Pool(2) as pool:
        results = pool.map_async(hetnet.solve, drops.gains).get(PATIENCE)
    assert_array_equal([result.power_w for result in results], hetnet.solve(drops.gains).power_w)
    assert java_pid() == pid


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_fork_while_another_thread_is_in_a_call(drops):
    pid = java_pid()
    with ThreadPoolExecutor(1) as threads:
        busy = threads.submit(hetnet.solve, drops.gains, **ENDLESS)
        while hetnet._child._child.settled and not busy.done():
            time.sleep(0.01)
        try:
            with multiprocessing.get_context("fork").Pool(1) as pool:
                assert pool.apply_async(java_pid).get(PATIENCE) != pid
            assert not busy.done()
        finally:
            os.kill(pid, signal.SIGKILL)


def test_ctrl_c_stops_the_call_and_keeps_the_process_warm():
    with python(
        """
        gains = hetnet.generate().gains
        pid, before = hetnet._child._child.process.pid, hetnet.solve(gains).power_w
        try:
            print("solving")
            hetnet.solve([gains] * 200, effort=10_000)
        except KeyboardInterrupt:
            same = (hetnet.solve(gains).power_w == before).all()
            print(same, pid == hetnet._child._child.process.pid)
        """
    ) as program:
        try:
            assert program.stdout.readline() == "solving\n"
            time.sleep(1)
            os.killpg(program.pid, signal.SIGINT)
            assert program.communicate(timeout=PATIENCE)[0] == "True True\n"
        finally:
            program.kill()


@pytest.mark.parametrize("ending", ["pass", "os.kill(os.getpid(), signal.SIGKILL)"])
def test_java_ends_with_its_parent_even_in_a_call(ending):
    with python(
        f"""
        import threading
        gains = hetnet.generate().gains
        print(hetnet._child._child.process.pid)
        work = lambda: hetnet.solve([gains] * 200, effort=10_000)
        threading.Thread(target=work, daemon=True).start()
        time.sleep(0.3)
        {ending}
        """
    ) as program:
        assert has_ended(int(program.communicate(timeout=PATIENCE)[0]))


def test_death_in_a_call_raises_and_the_next_call_starts_another(drops):
    pid = java_pid()
    threading.Timer(1, os.kill, [pid, signal.SIGKILL]).start()
    with pytest.raises(hetnet.JavaError, match="signal 9.*the next call starts another"):
        hetnet.solve(drops.gains, **ENDLESS)
    assert java_pid() != pid


def test_death_between_calls_goes_unnoticed():
    pid = java_pid()
    os.kill(pid, signal.SIGKILL)
    hetnet._child._child.process.wait()
    assert java_pid() != pid


def test_missing_java_says_what_to_install(no_java_yet, monkeypatch, tmp_path):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(hetnet.JavaError, match="no java on the PATH.*Java 17.*apt install"):
        hetnet.solve(GAINS)
    done = subprocess.run([sys.executable, "-m", "hetnet"], capture_output=True, text=True)
    assert done.returncode == 1 and "apt install" in done.stderr


def test_java_that_cannot_start_is_quoted(no_java_yet, monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-XX:+NoSuchFlag")
    with pytest.raises(hetnet.JavaError, match="(?s)did not start.*NoSuchFlag"):
        hetnet.solve(GAINS)


def test_log_of_the_jvm_is_not_taken_for_a_reply(no_java_yet, monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-Xlog:gc*:stdout")
    assert java_pid()


@pytest.mark.parametrize("users", [24_000, 100_000])  # Too many to solve, and to receive.
def test_short_heap_says_how_to_get_more(no_java_yet, monkeypatch, users):
    monkeypatch.setenv("JAVA_OPTS", "-Xmx32m")
    with pytest.raises(MemoryError, match="JAVA_OPTS=-Xmx"):
        hetnet.solve(np.full((users, 100), -100.5))
    assert java_pid()


def test_long_batch_reports_progress(drops, monkeypatch, capsys):
    heard = []
    slow = {"time_limit": 0.3, "threads": 1, **ENDLESS}
    hetnet.solve(drops.gains, progress=lambda *counts: heard.append(counts), **slow)
    assert len(heard) > 1 and heard == sorted(heard) and heard[-1] == (6, 6)

    monkeypatch.setattr(hetnet._progress, "_QUIET_SECONDS", 0)
    hetnet.solve(drops.gains[:2], **slow)
    assert "1 of 2 networks" in capsys.readouterr().err
    hetnet.solve(drops.gains[:2], progress=False, **slow)
    assert capsys.readouterr().err == ""
