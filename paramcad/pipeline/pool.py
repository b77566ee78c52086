"""Shares tasks between this process and spawned workers.

Each process takes the next task that is free, so a worker that starts late costs nothing. Workers
are spawned because a fork after a boolean operation hangs.
"""

from __future__ import annotations

import multiprocessing
import os
import pickle
import queue
import signal
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, takewhile
from multiprocessing.connection import wait
from typing import Any, Protocol, Self

from paramcad.errors import BuildError
from paramcad.process import tune_process

PATIENCE = 300.0  # seconds without a result, after which the workers count as hung


class Job(Protocol):
    """Picklable."""

    def do(self, task: Any) -> Any: ...


class Pool:
    """Starts its workers at once, so that they load while this process does other things.

    The first of them runs `prepare` meanwhile, and later does the tasks that are reserved for it.
    """

    def __init__(self, workers: int, prepare: Callable[[], None] | None = None) -> None:
        context = multiprocessing.get_context("spawn")
        self._taken = context.Value("i", 0) if workers else None
        self._workers: dict[Any, tuple[Any, Any]] = {}  # the process and its task, by its pipe
        self._sending: dict[Any, threading.Thread] = {}  # the last message on each pipe
        for count in range(workers):
            ours, theirs = context.Pipe()
            doing = context.Value("i", -1, lock=False)
            arguments = theirs, self._taken, doing, None if count else prepare
            worker = context.Process(target=_serve, args=arguments, daemon=True)
            worker.start()
            theirs.close()
            self._workers[ours] = worker, doing

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for pipe, (worker, _doing) in self._workers.items():
            worker.kill()
            worker.join()
            pipe.close()

    def ahead(self, work: list[Callable[[], object]]) -> None:
        """The first worker does as much of it as it can before `run`. It is to fill caches."""
        if self._workers:
            self._send(next(iter(self._workers)), work)

    def run(
        self, job: Job, shared: Sequence[Any], first: Sequence[Any] = (), last: Sequence[Any] = ()
    ) -> Iterator[tuple[Any, Any]]:
        """Joins in, and yields each task with its result as it ends. Its `str` names a task.

        `first` and `last` are reserved: they come before and after that worker's part of `shared`.
        """
        tasks = [*shared, *first, *last]
        if not self._taken:
            yield from ((task, job.do(task)) for task in (*first, *shared, *last))
            return
        pipes, missing = list(self._workers), dict(enumerate(tasks))
        for pipe in pipes:
            own = range(len(shared), len(tasks)) if pipe is pipes[0] else ()
            orders = job, tasks, len(shared), own[: len(first)], own[len(first) :]
            self._send(pipe, orders)
        while missing:
            ready: list[Any] = wait(pipes, 0)
            if not ready and (index := _take(self._taken)) < len(shared):
                yield tasks[index], job.do(missing.pop(index))
            elif not ready and not wait(pipes, PATIENCE):
                raise BuildError(f"a worker hung {self._busy(pipes, tasks)}")
            for pipe in ready:
                try:
                    index, result = pipe.recv()
                except (EOFError, OSError):
                    raise BuildError(f"a worker died {self._busy([pipe], tasks)}") from None
                if isinstance(result, BuildError):
                    raise result
                yield missing.pop(index), result

    def _busy(self, pipes: list[Any], tasks: list[Any]) -> str:
        places = (self._workers[pipe][1].value for pipe in pipes)
        names = ", ".join(str(tasks[index]) for index in places if index >= 0)
        return f"on {names}" if names else "while it started"

    def _send(self, pipe: Any, message: object) -> None:
        """In the background: a full pipe would hold this process up until the worker has loaded."""
        data, before = pickle.dumps(message), self._sending.get(pipe)

        def attempt() -> None:
            if before:
                before.join()
            with suppress(OSError):  # a worker that is gone is noticed when its pipe is read
                pipe.send_bytes(data)

        self._sending[pipe] = threading.Thread(target=attempt, daemon=True)
        self._sending[pipe].start()


def _take(taken: Any) -> int:
    with taken.get_lock():
        taken.value += 1
        return int(taken.value) - 1


def _serve(pipe: Any, taken: Any, doing: Any, prepare: Callable[[], None] | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process ends its workers
    tune_process()
    if prepare:
        with suppress(Exception):  # what fails here fails again, and is told, in a task
            prepare()
    results: queue.SimpleQueue[object] = queue.SimpleQueue()
    threading.Thread(target=_deliver, args=(pipe, results), daemon=True).start()
    with suppress(EOFError, OSError):  # the main process is gone
        job, tasks, shared, first, last = _orders(pipe)
        for index in chain(first, iter(lambda: min(_take(taken), shared), shared), last):
            doing.value = index
            try:
                result = job.do(tasks[index])
            except Exception as error:
                result = (
                    error
                    if isinstance(error, BuildError)
                    else BuildError(f"{tasks[index]}: {error!r}")
                )
                result.add_note("".join(traceback.format_exception(error)))
            results.put((index, result))
            doing.value = -1
        pipe.recv()  # a closed pipe would pass for a death


def _orders(pipe: Any) -> Any:
    """Until they come, it works `ahead`."""
    while isinstance(message := pipe.recv(), list):
        for work in takewhile(lambda _: not pipe.poll(), message):
            with suppress(Exception):  # as in `prepare`
                work()
    return message


def _deliver(pipe: Any, results: queue.SimpleQueue[object]) -> None:
    """Apart from the work, since the main process reads only between its own tasks."""
    try:
        while True:
            pipe.send(results.get())
    except OSError:
        os._exit(0)
