"""torch's tensors as gains and as arguments."""

import hetnet
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

torch = pytest.importorskip("torch")

# These are exact in bfloat16.
GAINS = np.array([[-105.0, -135.0], [-118.0, -104.0], [-121.0, -109.0]])
LACKING = np.array([[False, True], [False, False], [True, False]])


def rates(gains, **arguments):
    return hetnet.solve(gains, scheme="auf", **arguments).rate


@pytest.mark.parametrize("kind", ["float64", "float32", "float16", "bfloat16"])
def test_gains_of_any_type_with_gradients(kind):
    tensor = torch.tensor(GAINS, dtype=getattr(torch, kind), requires_grad=True) * 1
    for gains in tensor, list(tensor), [list(row) for row in tensor], tensor.T.contiguous().T:
        assert_array_equal(rates(gains), rates(GAINS))
    assert_array_equal(rates((tensor, GAINS)), rates([GAINS, GAINS]))


def test_complex_gains_and_their_views():
    h = torch.tensor(10 ** (GAINS / 20) * np.exp(2j), requires_grad=True)
    assert_allclose(rates(h.conj()), rates(GAINS), 1e-6)
    negated = (torch.tensor(GAINS) * -1j).conj().imag
    assert negated.is_neg()
    assert_array_equal(rates(negated), rates(GAINS))


@pytest.mark.filterwarnings("ignore:Sparse")
@pytest.mark.parametrize("form", ["to_sparse", "to_sparse_csr", "to_sparse_csc"])
def test_a_link_that_is_not_stored_is_absent(form):
    twin, stored = np.where(LACKING, -np.inf, GAINS), np.where(LACKING, 0, GAINS)
    one = getattr(torch.tensor(stored, dtype=torch.bfloat16), form)()
    assert_array_equal(rates(one), rates(twin))
    assert_array_equal(rates([one, torch.tensor(GAINS).float().to_sparse()]), rates([twin, GAINS]))
    if form != "to_sparse" and torch.__version__ < "2":
        pytest.skip("torch 1 cannot list the entries of a compressed batch")
    batch = getattr(torch.tensor(np.stack([stored, stored[::-1]])), form)()
    expected = hetnet.evaluate([twin, twin[::-1]], link_rate=True).link_rate
    assert_array_equal(hetnet.evaluate(batch, link_rate=True).link_rate, expected)


def test_every_argument_may_be_a_tensor():
    plain = {"power_w": [8, 0.5], "weight": [1, 2, 3], "noise_dbm": -100, "alpha": 2}
    plain.update(unserved_rate=0.125, max_power_dbm=40, carrier=[1, 2])
    given = {name: torch.tensor(value).bfloat16().requires_grad_() for name, value in plain.items()}
    score = hetnet.evaluate(GAINS, torch.tensor([0, 1, 1]), **given)
    assert score.metrics == hetnet.evaluate(GAINS, [0, 1, 1], **plain).metrics
    watts = torch.tensor([[8, 0.5], [1, 0.25]], requires_grad=True)
    score = hetnet.evaluate(GAINS, subband_power_w=list(watts))
    assert score.metrics == hetnet.evaluate(GAINS, subband_power_w=watts.tolist()).metrics
    warm = hetnet.solve([GAINS] * 2, start=watts, threads=torch.tensor(1))
    assert_array_equal(warm.power_w, hetnet.solve([GAINS] * 2, start=watts.tolist()).power_w)


@pytest.mark.filterwarnings("ignore:Sparse")
def test_tensors_without_one_value_for_a_link_are_refused():
    for gains, cause in [
        (torch.empty(3, 2, device="meta"), "no values"),
        (torch.sparse_coo_tensor([[0, 0], [0, 0]], [-100.0, -101.0], (1, 1)), "a link twice"),
        (torch.tensor(GAINS).to_sparse(1), "some axes only"),
        ([torch.tensor(GAINS).to_sparse(), GAINS], "sparse matrices of one shape"),
    ]:
        with pytest.raises(ValueError, match=cause):
            hetnet.solve(gains)
