"""The accelerated power update of the NumPy baseline, with hetnet's safeguards and tolerances."""

from typing import Callable

import numpy as np
from numpy.typing import NDArray

Powers = NDArray[np.float32]

DEPTH = 10
MAX_SWEEPS = 10_000
MAX_LEAP = 3.0
ROUNDING = 1.5e-7
TOLERANCE = 1e-4


def fixed_point(
    harm_at: Callable[[Powers], Powers], loaded: NDArray[np.bool_], start: Powers
) -> Powers:
    """Solves p = min(1, 1 / harm(p)) for the loaded stations, by Anderson's method in log p."""
    on = np.flatnonzero(loaded)
    power = np.zeros_like(start)
    point = -np.log(np.maximum(harm_at(start)[on], 1), dtype=np.float64)
    residual_steps = np.empty((DEPTH, on.size))
    image_steps = np.empty((DEPTH, on.size))
    ridge = 1 + 1e-9 * np.eye(DEPTH)
    image = last_point = last_slope = last_image = last_residual = point
    seen = 0
    for _ in range(MAX_SWEEPS):
        point = point - point.max()
        power[on] = np.exp(point)
        harm = harm_at(power)[on].astype(np.float64)
        slope = 1 - power[on] * harm
        if seen > 1 and (last_slope + slope) @ (point - last_point) < 0:
            # The leap lowered eq. (20), so take the plain sweep in its place.
            point, seen = image, 0
            continue
        image = -np.log(np.maximum(harm, 1))
        residual = image - point
        change = np.abs(residual).max()
        proposal = image
        if seen:
            slot, held = (seen - 1) % DEPTH, min(seen, DEPTH)
            residual_steps[slot] = residual - last_residual
            image_steps[slot] = image - last_image
            steps = residual_steps[:held]
            try:
                mix = np.linalg.solve(steps @ steps.T * ridge[:held, :held], steps @ residual)
                leap = (mix @ image_steps[:held]).clip(-MAX_LEAP, MAX_LEAP)
                proposal = np.minimum(0, image - leap * (image < 0))
            except np.linalg.LinAlgError:
                seen = 0
        if change <= ROUNDING or (
            change <= TOLERANCE / 10 and np.abs(proposal - point).max() <= TOLERANCE
        ):
            break
        last_point, last_slope, last_image, last_residual = point, slope, image, residual
        point, seen = proposal, seen + 1
    power[on] = np.exp(image)
    return power
