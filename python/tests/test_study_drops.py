"""The drop that a scheme of your own gets in a study is the one that `read` gives."""

import hetnet
import inputs
import pytest
from numpy.testing import assert_array_equal

pytestmark = pytest.mark.filterwarnings("ignore::hetnet.HetnetWarning")

SITES = {"stations": "cells.csv", "channel": "uma"}


@pytest.mark.parametrize(
    "flags, sweep, last",
    [
        ({}, None, {"profile": "paper"}),
        (
            {"profile": "poisson", "settings": {"users.per_cell": 3}, "channel": "umi"},
            {"picos-per-cell": [1, 2]},
            {"settings": {"users.per_cell": 3, "tiers.pico.per_cell": 2}},
        ),
        (SITES | {"users": "people.csv"}, {"shadowing_db": [4, 0]}, {"shadowing_db": 0}),
        (SITES, {"user_count": [9, 30]}, {"user_count": 30}),
    ],
)
def test_users_move_within_a_study(flags, sweep, last, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    inputs.cells(), inputs.people()
    seen = []

    def ahead(drop):
        seen.append(drop.moved(drop.user_xy_m + 20))
        return seen[-1].gains.argmax(axis=1)

    hetnet.study(schemes=[ahead], drops=2, seed=4, sweep=sweep, **flags)
    network = hetnet.read(seed=4, drop=1, **(flags | last))
    assert_array_equal(seen[-1].gains, network.moved(network.user_xy_m + 20).gains)
    assert_array_equal(seen[-1].station_ids, network.station_ids)
    assert_array_equal(seen[-1].user_ids, network.user_ids)
