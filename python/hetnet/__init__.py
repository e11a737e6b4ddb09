"""User association and power control for heterogeneous cellular networks.

>>> import hetnet
>>> gains_db = [[-105, -135], [-118, -104], [-121, -109]]  # users x stations
>>> hetnet.solve(gains_db, tier=["macro", "pico"]).station
array([0, 1, 1])

The work is done by one Java process, which starts at the first call and ends with this one.
Calls from several threads take turns in it. Each process of `multiprocessing` gets its own.
"""

from ._child import close
from ._errors import HetnetWarning, JavaError
from ._generate import Drops, generate, read
from ._plan import plan
from ._plan_result import Plan
from ._results import Evaluation, Result
from ._run import run
from ._solve import evaluate, solve
from ._study import study
from ._study_result import Estimate, Study

__version__ = "0.4.0"
__all__ = [
    "Drops",
    "Estimate",
    "Evaluation",
    "HetnetWarning",
    "JavaError",
    "Plan",
    "Result",
    "Study",
    "close",
    "evaluate",
    "generate",
    "plan",
    "read",
    "run",
    "solve",
    "study",
]
