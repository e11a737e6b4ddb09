"""torch's tensors as NumPy's arrays. Whoever holds one has imported torch, so this never has to."""

import sys
from typing import Any

from numpy.typing import NDArray


def is_tensor(value: Any) -> bool:
    torch = sys.modules.get("torch")
    return torch is not None and isinstance(value, torch.Tensor)


def is_sparse(value: Any) -> bool:
    return is_tensor(value) and str(value.layout).startswith("torch.sparse")


def array(name: str, tensor: Any) -> NDArray[Any]:
    """Its values, from any device. Types that NumPy lacks are widened, which loses nothing."""
    torch = sys.modules["torch"]
    tensor = _on_cpu(name, tensor)
    if tensor.is_quantized:
        tensor = tensor.dequantize()
    elif tensor.layout != torch.strided:
        tensor = tensor.to_dense()
    if tensor.is_complex() and tensor.element_size() < 8:
        tensor = tensor.to(torch.complex64)
    elif tensor.is_floating_point() and tensor.element_size() < 4:
        tensor = tensor.float()
    values: NDArray[Any] = tensor.resolve_conj().resolve_neg().numpy()
    return values


def entries(name: str, tensor: Any) -> tuple[NDArray[Any], NDArray[Any]]:
    """What a sparse tensor stores: a row of indices for each axis, in rising order, and values."""
    stored = _on_cpu(name, tensor)
    # torch 1 refuses to convert a tensor that is a list of entries already.
    stored = stored if str(stored.layout) == "torch.sparse_coo" else stored.to_sparse()
    if stored.dense_dim():
        raise ValueError(f"{name} is sparse along some axes only; make all of them sparse, or none")
    merged = stored.coalesce()
    if merged._nnz() != stored._nnz():
        raise ValueError(
            f"the sparse {name} store a link twice; keep one value, or call coalesce()"
            " if they are linear and add up"
        )
    return merged.indices().numpy(), array(name, merged.values())


def _on_cpu(name: str, tensor: Any) -> Any:
    if tensor.is_meta:
        raise ValueError(f"{name} is a tensor on the device meta, which has no values")
    if tensor.is_nested:
        raise ValueError(f"{name} is a nested tensor; give one of a single shape")
    return tensor.detach().cpu()
