"""How many processes to start, and the settings of one that is all ours."""

import atexit
import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

GB = 1e9
# Under cgroups 2 and 1. Inside a container, the system tells of the host's memory.
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3  # as in malloc.h
_KEPT = 32 << 20  # bytes


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def free_memory() -> int:
    """In bytes."""
    import psutil

    limits = [psutil.virtual_memory().available]
    for file in _CONTAINER_LIMITS:
        with suppress(OSError, ValueError):  # there is no such file, or it says "max"
            limits.append(int(Path(file).read_text(encoding="ascii")))
    return int(min(limits))


def most_processes(memory_each: float) -> int:
    """One for each core, as far as the free memory holds them, and at least one."""
    return max(1, min(cores(), int(free_memory() // memory_each)))


def tune_process() -> None:
    # Our matrices are small: BLAS threads cost more to start than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Or pydantic reads the metadata of every installed package, to find plug-ins of its own.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Or the collector would walk the CAD kernel's objects all the time, and again at the exit.
    gc.set_threshold(1_500_000, 10, 100)
    atexit.register(gc.freeze)
    if sys.platform == "linux":
        _keep_freed_memory()


def _keep_freed_memory() -> None:
    """Or glibc gives each larger array back to the system, and faults the next one in again."""
    import ctypes

    if mallopt := getattr(ctypes.CDLL(None), "mallopt", None):  # musl has none
        mallopt(_TRIM_THRESHOLD, _KEPT)
        mallopt(_MMAP_THRESHOLD, _KEPT // 2)


def load_pint_alone() -> None:
    """pint loads Dask and NumPy wherever they are installed, which costs a sixth of a `check`."""
    with hidden("dask", "numpy"):
        import pint  # noqa: F401


@contextmanager
def hidden(*modules: str) -> Iterator[None]:
    """Meanwhile, those that are not loaded yet seem not to be installed."""
    absent: dict[str, Any] = {name: None for name in modules if name not in sys.modules}
    sys.modules.update(absent)
    try:
        yield
    finally:
        for name in absent:
            del sys.modules[name]
