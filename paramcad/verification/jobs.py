"""What a worker does: solves one model, judges it, and writes its deck and its picture."""

from __future__ import annotations

import pickle
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from paramcad.mechanics.states import Array
from paramcad.model.place import Vec
from paramcad.model.shapes import Turned
from paramcad.verification import deck, picture, results
from paramcad.verification.body import Body, ConvergenceError, UnverifiableError
from paramcad.verification.detail import Detail, Raised
from paramcad.verification.driven import Driven
from paramcad.verification.judge import Judge
from paramcad.verification.model import Field
from paramcad.verification.tasks import Done, Task, Tried, Worst, Zone
from paramcad.verification.whole import Solved, Whole, comparisons, mesh_whole
from paramcad.verification.zones import zones_of

CONVERGED = 0.10
SLIGHT = 0.3  # the change of a utilisation below this is taken as a share of this
MOST_MARKS = 8  # in a whole body's picture
MOST_UNKNOWNS = 130_000  # at the third order, for the fourth to be tried


def do(task: Task) -> Done:
    return _detail(task) if task.zone else _whole(task)


def _whole(task: Task) -> Done:
    body, judge = task.body, Judge(task.body)
    whole = Whole(mesh_whole(body, task.size), judge)
    whole.settle_contact()
    solved = whole.solve(3)
    zones = zones_of(whole.model, solved.field, judge)
    with task.solution.open("wb") as file:
        pickle.dump(solved, file)
    ultimate = judge.states.ultimate
    sizes = np.linalg.norm(solved.reactions[:, :3] @ judge.states.factors, axis=1).sum(axis=0)
    worst = sorted(zones, key=lambda zone: -zone.coarse)
    driven = whole.driven(solved)
    model = _written(
        task,
        driven,
        (driven.solve(2), solved.field),
        state=int(ultimate[sizes[ultimate].argmax()]),
        marks=[(zone.name, zone.centre) for zone in worst[:MOST_MARKS]],
        balance=solved.balance,
        frame=tuple(comparisons(body, solved, judge)),
    )
    return Done(model, zones=tuple(worst))


@lru_cache(maxsize=1)
def _solution(file: Path) -> Solved:
    with file.open("rb") as stream:
        return pickle.load(stream)


def _detail(task: Task) -> Done:
    assert task.zone
    judge, whole = Judge(task.body), _solution(task.solution)
    detail = Detail(task.body, _cut(task, task.zone), whole, task.size)
    solved = [detail.solve(order, judge) for order in (2, 3)]
    found = [_worst(detail, each, judge) for each in solved]
    if not _change(*found) <= CONVERGED and len(solved[-1].field.values) < MOST_UNKNOWNS:
        solved.append(detail.solve(4, judge))
        found.append(_worst(detail, solved[-1], judge))
    fields = [each.field for each in solved]
    if not found[-1]:
        raise UnverifiableError("no stress can be read there")
    peaks = [max(some.values(), key=_used) for some in found[1:]]
    change, rise = _change(*found[-2:]), max(_rises(*found[-2:]))
    mesh = Tried(max(peaks, key=_used), peaks[-1].utilisation, change, rise)
    higher = _settled(mesh, task.earlier)
    ranked = sorted(found[-1].items(), key=lambda pair: -pair[1].utilisation)
    key, governing = ranked[0]
    convergence = results.Convergence(
        tuple(f"order {each.spaces[0].order}, {len(each.values)} unknowns" for each in fields),
        tuple(each[key].stress for each in found),
        change,
        solved[-1].scale,
    )
    model = _written(
        task,
        detail.driven,
        (fields[0], fields[-1]),
        state=governing.state,
        cycle=governing.factors if governing.category == "fatigue" else None,
        scale=solved[0].scale,
        marks=[
            (
                f"{each.weld or task.zone.name} {each.category} {each.utilisation:.0%}",
                np.array(each.at),
            )
            for _, each in ranked
        ],
        balance=whole.balance,
        convergence=convergence,
    )
    return Done(model, worst=(*found[-1].values(), *higher))


def _used(worst: Worst) -> float:
    return worst.utilisation


def _settled(mesh: Tried, earlier: tuple[Tried, ...]) -> list[Worst]:
    """Raises unless the mesh's result stands. Gives the readings that lie far above it.

    Two orders can agree by chance, or a low one can be noisy. So a stress that has fallen far
    needs a second mesh that ends there too, with neither still rising. The highest is then judged.
    """
    floor = min(max(mesh.last, SLIGHT), 1.0)
    confirmed = any(
        each.rise <= CONVERGED and abs(each.last - mesh.last) <= CONVERGED * floor
        for each in earlier
    )
    peaks = [each.peak for each in (*earlier, *[mesh] * confirmed)]
    falls = [(peak.utilisation - mesh.last) / floor for peak in peaks]
    change = mesh.rise if confirmed else max([mesh.change, *falls])
    if not change <= CONVERGED:
        raise ConvergenceError(f"its stress still changes by {change:.1%} on the last mesh", mesh)
    return [
        replace(peak, basis=f"{peak.basis}. The highest of {len(earlier) + 1} meshes")
        for peak, fall in zip(peaks, falls, strict=True)
        if fall > CONVERGED
    ]


def _cut(task: Task, zone: Zone) -> Zone:
    """A turned part's small grooves keep its mesh fine, so only a smaller zone saves memory."""
    if zone.piece is not None and isinstance(task.body.pieces[zone.piece].shape, Turned):
        less = max(task.size, 1) ** 2
        zone = replace(zone, radius=zone.radius / less, reach=zone.reach / less)
    return zone.moved(task.attempt)


Worsts = dict[tuple[str | None, str], Worst]  # by weld and category


def _worst(detail: Detail, raised: Raised, judge: Judge) -> Worsts:
    found: Worsts = {}
    for weld, reading in detail.read(raised, judge):
        if not np.isfinite(reading.utilisations).all():
            raise ArithmeticError("a stress is not a number")
        index = reading.utilisations.argmax()
        state = int(reading.states[index])
        worst = Worst(
            weld=weld,
            category=reading.category,
            basis=reading.basis,
            at=Vec(*reading.points[index].tolist()),
            stress=float(reading.stresses[index]),
            limit=float(reading.limits[index]),
            state=state,
            factors=reading.factors[index],
            case=judge.states.cases[state].id,
        )
        key = weld, reading.category
        found[key] = max(worst, found.get(key, worst), key=_used)
    return found


def _change(coarse: Worsts, fine: Worsts) -> float:
    return max(map(abs, _rises(coarse, fine)), default=0.0)


def _rises(coarse: Worsts, fine: Worsts) -> list[float]:
    """A lesser result's change is taken as a share of the one that governs, up to the limit."""
    governing = max(map(_used, fine.values()), default=0.0)
    floor = min(max(governing, SLIGHT), 1.0)
    return [
        (each.utilisation - coarse[key].utilisation) / max(each.utilisation, floor)
        for key, each in fine.items()
    ]


def _written(
    task: Task,
    driven: Driven,
    fields: tuple[Field, Field],
    *,
    state: int,
    marks: list[tuple[str, Array]],
    balance: float,
    cycle: Array | None = None,
    scale: float = 1.0,
    convergence: results.Convergence | None = None,
    frame: tuple[results.Comparison, ...] = (),
) -> results.Model:
    """The deck is of the second order, like the first field, whose loads were times `scale`.

    The picture shows the other field: its range over `cycle`, if that is given.
    """
    body: Body = task.body
    states = Judge(body).states
    factors, case = states.factors[:, state], states.cases[state].id
    names = f"verify/{task.id}.inp", f"verify/{task.id}.png"
    deck.write_deck(
        driven, scale * factors, f"{task.id}, {task.title}, case {case}", task.folder / names[0]
    )
    shown, what = (factors, "stress") if cycle is None else (cycle, "stress range")
    caption = f"{task.id}: von Mises {what} in case {case}"
    picture.draw(fields[1], shown, marks, caption, task.folder / names[1])
    return results.Model(
        id=task.id,
        item=body.id,
        title=task.title,
        unknowns=len(fields[1].values),
        deck=names[0],
        case=case,
        displacement=deck.greatest_displacement(fields[0], factors),
        picture=names[1],
        balance=balance,
        convergence=convergence,
        frame=frame,
    )
