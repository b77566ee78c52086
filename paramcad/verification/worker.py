"""A process that does tasks. A mesher may crash, hang or fill the memory, and must do so alone.

It is a plain subprocess, since a cluster's workers may not start others by multiprocessing.
"""

from __future__ import annotations

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import psutil

from paramcad.process import GB
from paramcad.verification.body import ConvergenceError, UnverifiableError
from paramcad.verification.tasks import COARSER, FINER, Done, Failed, Task

MOST_MEMORY = 3.9 * GB
PATIENCE = 600.0  # seconds of processor time for one model, so that a busy computer gets as far
_IDLE = 6  # times that by the clock, after which it counts as hung
_WATCH = 0.1  # seconds
_KEPT = 1.2 * GB  # one that holds more after a task is replaced


class Worker:
    """Starts its process when it is needed, and again after a failure."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def do(self, task: Task) -> Done | Failed:
        process = self._process = self._process or _start()
        answers: queue.SimpleQueue[Done | Failed] = queue.SimpleQueue()
        threading.Thread(target=_ask, args=(process, task, answers), daemon=True).start()
        deadline, answer = time.monotonic() + _IDLE * PATIENCE, None
        allowed = _seconds(process) + PATIENCE
        while not answer:
            with suppress(queue.Empty):
                answer = answers.get(timeout=_WATCH)
            if not answer and _memory(process) > MOST_MEMORY:
                answer = Failed(f"it needs more than {MOST_MEMORY / GB:g} GB of memory", COARSER)
            if not answer and (_seconds(process) > allowed or time.monotonic() > deadline):
                answer = Failed(f"it takes longer than {PATIENCE:g} s", size=None)
        if isinstance(answer, Failed) or _memory(process) > _KEPT:
            self.stop()
        return answer

    def stop(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            with suppress(OSError), process:  # waits for it, and closes its pipes
                pass


def _start() -> subprocess.Popen[bytes]:
    """It runs this very paramcad, and nothing from the folder that the user is in."""
    paths = [str(Path(__file__).parents[2]), *filter(None, [os.getenv("PYTHONPATH")])]
    threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | threads | {"PYTHONPATH": os.pathsep.join(paths)},
    )


def _ask(
    process: subprocess.Popen[bytes], task: Task, answers: queue.SimpleQueue[Done | Failed]
) -> None:
    assert process.stdin and process.stdout
    try:
        pickle.dump(task, process.stdin)
        process.stdin.flush()
        answers.put(pickle.load(process.stdout))
    except Exception:
        answers.put(Failed("the mesher or the solver crashed"))


def _used(process: subprocess.Popen[bytes], measure: Callable[[psutil.Process], float]) -> float:
    try:
        own = psutil.Process(process.pid)
        # There, a venv's python only starts the real one. To list children is slow.
        return sum(map(measure, (own, *(own.children() if sys.platform == "win32" else ()))))
    except psutil.Error:
        return 0


def _memory(process: subprocess.Popen[bytes]) -> float:
    return _used(process, lambda each: each.memory_info().rss)


def _seconds(process: subprocess.Popen[bytes]) -> float:
    return _used(process, lambda each: sum(each.cpu_times()[:2]))


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process ends its workers
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # netgen prints
    with suppress(EOFError):
        while task := pickle.load(sys.stdin.buffer):
            pickle.dump(_answer(task), answers)
            answers.flush()


def _answer(task: Task) -> Done | Failed:
    try:
        from paramcad.verification import jobs

        return jobs.do(task)
    except (UnverifiableError, ImportError) as error:
        return Failed(str(error), size=None)
    except ConvergenceError as error:
        return Failed(error.args[0], FINER, error.args[1])
    except Exception as error:
        return Failed(str(error) or type(error).__name__)
