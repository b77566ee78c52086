"""Verifies a design. The mesher and the solver run in worker processes only."""

from __future__ import annotations

import queue
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace
from itertools import count
from pathlib import Path

from paramcad.design import Design
from paramcad.model.tree import Group, Item
from paramcad.process import most_processes
from paramcad.verification.body import Body, Factors, UnverifiableError
from paramcad.verification.prepare import body_of
from paramcad.verification.results import Finding, Gap, Verification
from paramcad.verification.tasks import Done, Failed, Task, Worst
from paramcad.verification.worker import MOST_MEMORY, Worker

ATTEMPTS = 3
# The size for one more, if none converged: the finest is too large for a fourth order
BETWEEN = 0.8
Progress = Callable[[str, float], None]
Answer = tuple[Task, Done | Failed]


def verify_design(
    design: Design, folder: Path, *, jobs: int | None = None, progress: Progress = lambda *_: None
) -> Verification:
    """Writes each model's deck and picture into `folder/verify`."""
    values, bodies = design.record.values, []
    factors = Factors(
        **{
            name: float(values[key].value)
            for name in ("static", "fatigue", "endurance")
            if (key := f"safety.{name}") in values
        }
    )
    gaps = [Gap(design.number(item), "It has no loads and supports") for item in _unloaded(design)]
    with tempfile.TemporaryDirectory(dir=folder, ignore_cleanup_errors=True) as name:
        for free in design.free_bodies:
            item = design.items[free.item]
            id = design.number(item)
            try:
                bodies.append(body_of(item, free, id=id, factors=factors, folder=Path(name)))
            except UnverifiableError as error:
                gaps.append(Gap(id, _sentence(str(error))))
        answers = solve_bodies(bodies, folder, Path(name), jobs=jobs, progress=progress)
    solved = [(task, answer) for task, answer in answers if isinstance(answer, Done)]
    gaps += [
        Gap(task.body.id, f"{task.id}, {task.title}: {answer.reason}")
        for task, answer in answers
        if isinstance(answer, Failed)
    ]
    found: dict[tuple[str, str], Finding] = {}  # the worst of each weld or place, and category
    for task, done in solved:
        for worst in done.worst:
            finding = _finding(design, task, worst)
            spot = f"{task.body.id}-{worst.weld}" if worst.weld else task.id, worst.category
            found[spot] = max(finding, found.get(spot, finding), key=lambda each: each.utilisation)
    return Verification(tuple(done.model for _, done in solved), tuple(found.values()), tuple(gaps))


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def _unloaded(design: Design) -> list[Item]:
    """Weldments with checked welds that belong to no free body. Without any body, the whole."""
    covered = {n for free in design.free_bodies for n in (free.item, *free.mirrored)}

    def search(item: Item) -> Iterator[Group]:
        if isinstance(item, Group) and item.bears_load and item.number not in covered:
            if any(weld.bead.checks for weld in item.joints.values()):
                yield item
            for child, _ in item.children:
                yield from search(child)

    return (
        [*{each.number: each for each in search(design.top)}.values()] if covered else [design.top]
    )


def _finding(design: Design, task: Task, worst: Worst) -> Finding:
    """It takes the id of the most utilised hand check of its place and category."""
    assert task.zone
    run = next((run for run in task.body.runs if run.weld == worst.weld), None)
    ids = (run.bead if run else task.zone).checks
    if not (run or ids) and task.zone.piece is not None:
        ids = dict(task.body.free.covered).get(task.body.pieces[task.zone.piece].number, ())
    checks = (design.record.checks.get(id) for id in ids)
    alike = (check for check in checks if check and check.category == worst.category)
    check = max(alike, key=lambda each: each.utilisation, default=None)
    place = worst.weld or task.zone.name
    return Finding(
        id=check.id if check else f"{task.body.id}.{place}.{worst.category}",
        title=f"{run.title if run else task.title}, {worst.category}",
        model=task.id,
        weld=worst.weld,
        case=worst.case,
        at=worst.at,
        stress=worst.stress,
        limit=worst.limit,
        category=worst.category,
        by_hand=check.utilisation if check else None,
        basis=worst.basis,
    )


def solve_bodies(
    bodies: list[Body],
    folder: Path,
    scratch: Path,
    *,
    jobs: int | None = None,
    progress: Progress = lambda *_: None,
) -> list[Answer]:
    """Each whole, and then its zones. The answers come in the order of the bodies."""
    (folder / "verify").mkdir(exist_ok=True)
    answers: list[Answer] = []
    with closing(_Workers(jobs or most_processes(MOST_MEMORY))) as workers:
        for body in sorted(bodies, key=lambda body: -len(body.pieces)):
            workers.add(Task(body=body, folder=folder, solution=scratch / f"{body.id}.solved"))
        shares = {body.id: len(body.pieces) + 1.0 for body in bodies}
        total, reached = 2 * sum(shares.values()), 0.0  # half for the wholes, half for their zones
        while workers.waiting:
            task, answer = workers.answer()
            if isinstance(answer, Failed) and (again := _again(task, answer)):
                workers.add(again)
                continue
            answers.append((task, answer))
            reached += shares[task.body.id]
            progress(f"Solved {task.id}", reached / total)
            if isinstance(answer, Done) and answer.zones:
                shares[task.body.id] /= len(answer.zones)
                for zone in answer.zones:
                    workers.add(replace(task, zone=zone, attempt=0, size=1.0))
    return sorted(
        answers, key=lambda pair: (bodies.index(pair[0].body), len(pair[0].id), pair[0].id)
    )


def _again(task: Task, failed: Failed) -> Task | None:
    attempt, earlier = task.attempt + 1, (*task.earlier, *filter(None, [failed.tried]))
    if failed.size and attempt < ATTEMPTS:
        return replace(task, attempt=attempt, size=task.size * failed.size, earlier=earlier)
    if failed.tried and attempt == ATTEMPTS:
        return replace(task, attempt=attempt, size=BETWEEN, earlier=earlier)
    return None


class _Workers:
    """Whole bodies go first: they take longest, and the zones wait for them."""

    def __init__(self, size: int) -> None:
        self.waiting, self._order = 0, count()
        self._tasks: queue.PriorityQueue[tuple[int, int, Task | None]] = queue.PriorityQueue()
        self._answers: queue.SimpleQueue[Answer] = queue.SimpleQueue()
        self._threads = {
            worker: threading.Thread(target=self._serve, args=(worker,), daemon=True)
            for worker in (Worker() for _ in range(size))
        }
        for thread in self._threads.values():
            thread.start()

    def add(self, task: Task) -> None:
        self.waiting += 1
        self._tasks.put((bool(task.zone), next(self._order), task))

    def answer(self) -> Answer:
        while True:
            try:
                found = self._answers.get(timeout=0.5)  # or Windows would not see Ctrl-C
            except queue.Empty:
                continue
            self.waiting -= 1
            return found

    def _serve(self, worker: Worker) -> None:
        while task := self._tasks.get()[2]:
            try:
                self._answers.put((task, worker.do(task)))
            except OSError as error:
                self._answers.put((task, Failed(f"no worker starts: {error}", size=None)))

    def close(self) -> None:
        for _ in self._threads:
            self._tasks.put((-1, next(self._order), None))
        for worker, thread in self._threads.items():
            while thread.is_alive():
                worker.stop()
                thread.join(0.1)
            worker.stop()
