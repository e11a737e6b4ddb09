"""Every row of Java's tables reaches Java from Python, so a new row needs no new test."""

import inspect

import hetnet
import numpy as np
import pytest
from hetnet import _child, _flags

pytestmark = pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")

TABLES = _flags.tables()
GAINS = np.random.default_rng(1).uniform(-125, -95, (12, 3))

# The jobs whose flags a function takes as they are. `run` takes those of every job.
FUNCTIONS = {"inspect": hetnet.read, "plan": hetnet.plan, "study": hetnet.study}

# The other jobs have a function for arrays, which takes some flags in another form, or lacks them.
OTHER_FORMS = {
    "solve": (hetnet.solve, {"warm_start": "start", "association": "station"}),
    "evaluate": (hetnet.evaluate, {"association": "station", "power": "power_w"}),
    "generate": (hetnet.generate, {}),
}
ONLY_BY_RUN = {
    "out": "arrays need no folder",
    "format": "it is that of files",
    "plan": "a plan.csv is scored on an input that is read for a plan",
    "coverage_dbm": "it goes with a plan.csv",
    "plan_draws": "gains alone do not tell where other users could be",
    "warm_up": "the Java process stays warm",
}


class Sent(Exception):
    """Holds the first request with arguments that a function makes."""


def request_of(monkeypatch, function, *arguments, **given):
    def call(request, listener):
        if "arguments" in request:
            raise Sent(request)

    with monkeypatch.context() as patch, pytest.raises(Sent) as sent:
        patch.setattr(_child, "call", call)
        function(*arguments, **given)
    return sent.value.args[0]


def value_of(name):
    return True if name in TABLES["switches"] else 7 if name in ("drop", "drops") else "7"


@pytest.mark.parametrize("job", TABLES["jobs"])
def test_every_flag_of_every_job_is_sent(job, monkeypatch):
    assert len(TABLES["job." + job]) >= 5
    for name in TABLES["job." + job]:
        given = {name: value_of(name)}
        requests = [request_of(monkeypatch, hetnet.run, job, **given)]
        requests += [request_of(monkeypatch, FUNCTIONS[job], **given)] if job in FUNCTIONS else []
        for request in requests:
            (text,) = (flag for flag in request["arguments"] if flag.startswith(name + "="))
            assert text.endswith(str(given[name]))


@pytest.mark.parametrize("job", TABLES["jobs"])
def test_every_job_runs(job, tmp_path):
    flags = {"profile": "paper", "out": tmp_path / "out", "drops": 1, "power": tmp_path / "w.csv"}
    flags["power"].write_text("station,power_w\nmacro-0,10\npico-1,1\n")
    known = {name: value for name, value in flags.items() if name in TABLES["job." + job]}
    assert hetnet.run(job, settings={"layout.rings": 0, "tiers.pico.per_cell": 1}, **known)
    assert (tmp_path / "out").is_dir() == ("out" in known)


@pytest.mark.parametrize("job", OTHER_FORMS)
def test_functions_for_arrays_have_every_flag_that_can_mean_something(job):
    function, renamed = OTHER_FORMS[job]
    taken = {*inspect.signature(function).parameters, *TABLES.get(job, [])}
    read = set() if job == "generate" else set(TABLES["job.inspect"])
    wanted = {renamed.get(name, name) for name in TABLES["job." + job]}
    assert wanted - taken - read - ONLY_BY_RUN.keys() == set()


def test_every_job_has_a_function_or_is_a_loop_over_solve():
    assert set(TABLES["jobs"]) - FUNCTIONS.keys() - OTHER_FORMS.keys() == {"compare"}


@pytest.mark.parametrize("name", TABLES["options"])
def test_java_checks_every_option(name, monkeypatch):
    if name in TABLES["switches"]:
        request = request_of(monkeypatch, hetnet.solve, GAINS, **{name: True})
        assert f"{name}=True" in request["arguments"]
    else:
        with pytest.raises(ValueError):
            hetnet.solve(GAINS, **{name: -1e9})


@pytest.mark.parametrize("name", TABLES["stations"] + TABLES["users"])
def test_java_checks_every_field(name):
    count = GAINS.shape[0 if name in TABLES["users"] else 1]
    with pytest.raises(ValueError, match="-1"):
        hetnet.solve(GAINS, **{name: np.full(count, -1e9)})


def test_every_metric_is_in_a_result():
    result = hetnet.solve(GAINS, weight=np.arange(1, 13), rate="36942", demand_mbps=0.1)
    assert set(TABLES["metrics"]) == result.metrics.keys()


@pytest.mark.parametrize("scheme", TABLES["schemes"])
def test_every_scheme_runs_on_gains_or_in_a_study(scheme):
    model = {"soft-reuse": {"subbands": 2}, "capacity": {"demand_mbps": 0.1}}.get(scheme, {})
    study = hetnet.study(schemes=[scheme], drops=1, settings={"layout.rings": 0}, **model)
    assert scheme in study.schemes
    try:
        assert (hetnet.solve(GAINS, scheme=scheme, **model).station >= 0).all()
    except ValueError as error:
        assert "draws other users" in str(error)
