"""Settings for a process that is all ours."""

import atexit
import gc
import sys
from typing import Any


def collect_seldom() -> None:
    """Or the collector would walk the CAD kernel's objects all the time, and again at the exit."""
    gc.set_threshold(200_000, 30, 100)
    atexit.register(gc.freeze)


def load_pint_alone() -> None:
    """pint loads Dask and NumPy wherever they are installed, which costs a sixth of a `check`."""
    hidden: dict[str, Any] = {name: None for name in ("dask", "numpy") if name not in sys.modules}
    sys.modules.update(hidden)
    try:
        import pint  # noqa: F401
    finally:
        for name in hidden:
            del sys.modules[name]
