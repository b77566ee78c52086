"""The work of a build, in pieces. Only solids and STEP files need the CAD kernel."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any, Literal

from paramcad.design import Design
from paramcad.model.ledger import Ledger
from paramcad.model.shapes import Shape
from paramcad.model.tree import Bought, Group, Item, Made, items, leaves
from paramcad.pipeline import models

PICTURE = 800  # pixels: 200 to the inch, on the report's first page
Action = Literal["solid", "STEP", "sheet", "fit", "picture"]


@dataclass(frozen=True)
class Task:
    action: Action
    number: int
    title: str
    pieces: tuple[Task, ...] = ()  # done with it, since they share its meshes and joints

    def __str__(self) -> str:
        return f"{self.title}, {self.action}"


def task_of(design: Design, item: Item, action: Action) -> Task:
    return Task(action, item.number, f"{design.number(item)} {item.name}")


def tasks_of(design: Design) -> tuple[list[Task], list[Task], list[Task]]:
    """Those for any process, the longest first; then solids and STEP files, for the kernel's."""
    own = [item for item in design.items.values() if not isinstance(item, Bought)]
    own.sort(key=lambda item: -sum(1 for _ in leaves(item)))
    whole: list[Action] = ["fit", "picture"] if design.passed else ["picture"]
    first, *sheets = _sheets(design, own)
    solids = [task_of(design, part, "solid") for part in models.parts_of(design)]
    shared = [first, *(task_of(design, design.top, action) for action in whole), *sheets]
    return shared, solids, [task_of(design, item, "STEP") for item in own]


def likely_work(ledger: Ledger) -> list[Callable[[], object]]:
    """Of a machine on the way to the best one, which will have most of its parts."""
    parts = (item for item in items(ledger.top).values() if not isinstance(item, Group))
    return [partial(_translate, part.shape, part.colour) for part in parts]


def _translate(shape: Shape, colour: str) -> None:
    from paramcad.outputs.step import translated

    translated(shape, colour)


def _sheets(design: Design, own: Sequence[Item]) -> Iterator[Task]:
    """A weldment's take those of its pieces along."""
    left = {item.number: task_of(design, item, "sheet") for item in own}
    for item in own:
        if task := left.pop(item.number, None):
            held = item.contents if isinstance(item, Group) and item.welds else ()
            pieces = (left.pop(each.number, None) for each, _ in held if isinstance(each, Made))
            yield replace(task, pieces=tuple(filter(None, pieces)))


@dataclass(frozen=True)
class BuildJob:
    """Writes a design's files into `folder`."""

    design: Design
    folder: Path

    def do(self, task: Task) -> dict[int, Any]:
        """The results, by their items' numbers."""
        return {each.number: self.result(each) for each in (task, *task.pieces)}

    def result(self, task: Task) -> Any:
        design, item = self.design, self.design.items[task.number]
        if task.action in ("solid", "STEP"):
            models.load_kernel()
        with models.naming_part(design, item, task.action):
            match task.action:
                case "solid":
                    return models.measured(item)  # type: ignore[arg-type]
                case "STEP":
                    from paramcad.outputs.step import write_step

                    return write_step(design, item, self.folder)
                case "sheet":
                    from paramcad.outputs.sheets import write_sheet

                    return write_sheet(design, item, self.folder)
                case "fit":
                    return models.check_fit(design)
            from paramcad.outputs.picture import png_of

            return png_of(item, size=PICTURE)
