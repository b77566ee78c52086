"""The order of a build."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from paramcad.design import Design
from paramcad.errors import BuildError
from paramcad.model.gauge import Gauge
from paramcad.pipeline import models
from paramcad.pipeline.folder import staging
from paramcad.pipeline.pool import Pool
from paramcad.pipeline.tasks import BuildJob, task_of, tasks_of
from paramcad.verification.results import Gap, Verification

if TYPE_CHECKING:
    from paramcad.outputs.sheets import WrittenSheet

VERIFYING = 0.9  # the share of the time that the finite elements take
Progress = Callable[[str, float], None]  # what is being done, and the share that is finished
Verifier = Callable[[Design, Path, Progress], Verification]


@dataclass(frozen=True)
class Build:
    design: Design  # in a complete build, with the masses of its solids
    folder: Path
    files: tuple[str, ...]  # relative to the folder
    notices: tuple[str, ...]

    @property
    def passed(self) -> bool:
        """Whether every check passes and, if the design was verified, its verification."""
        return self.design.passed and (not self.verification or self.verification.passed)

    @property
    def verification(self) -> Verification | None:
        return self.design.verification


def run(
    design: Design,
    folder: Path,
    *,
    force: bool = False,
    verifier: Verifier | None = None,
    pool: Pool | None = None,
    progress: Progress | None = None,
    source: Path | None = None,
) -> Build:
    """It ends the `pool`; without one, this process does all. `source` is never overwritten.

    A `verifier` runs first, so that every file can say if it failed.
    """
    progress = progress or (lambda *_: None)
    notices = [*design.notices, *_missing_letters(design)]
    if design.passed or force or verifier:
        try:
            with staging(folder, notices, source) as stage:
                writing = progress
                if verifier:
                    found = verifier(design, stage, _between(0, VERIFYING, progress))
                    design = replace(design, verification=found)
                    writing = _between(VERIFYING, 1, progress)
                with pool or Pool(0) as workers:  # none may write on after an error
                    design, warnings = _write_all(design, stage, workers, writing)
                if design.passed and not (force or verifier):
                    _refuse_shut_in_welds(warnings)
                notices += warnings
                files = _files_in(stage)
            return Build(design, folder, files, tuple(notices))
        except BuildError as error:
            if design.passed:
                raise
            notices.append(f"only the report is written: {error}")
            if verifier:
                gap = Gap(design.number(design.top), f"the model could not be built: {error}")
                design = replace(design, verification=Verification(not_verified=(gap,)))
    with staging(folder, notices, source) as stage:
        progress("Report", 0.5)
        _write_report_only(design, stage)
        files = _files_in(stage)
    return Build(design, folder, files, tuple(notices))


def _refuse_shut_in_welds(warnings: list[str]) -> None:
    from paramcad.meshing.reach import SHUT_IN

    if shut := [warning for warning in warnings if f".dxf: {SHUT_IN}" in warning]:
        raise BuildError(
            f"it cannot be welded as drawn. {'; '.join(shut)}. Pin other sizes at those joints; "
            "--force writes the sheets, to see where"
        )


def _missing_letters(design: Design) -> list[str]:
    if all(str(text).isascii() for _, text in design.spec.written()):
        return []
    from paramcad.outputs.fonts import missing_letters

    return missing_letters(design)


def _between(start: float, end: float, progress: Progress) -> Progress:
    return lambda doing, share: progress(doing, start + (end - start) * share)


def _write_verification(design: Design, stage: Path) -> None:
    from paramcad.outputs.verification import write_verification

    if design.verification:
        write_verification(design.verification, stage / "verify.json")


def _write_all(
    design: Design, stage: Path, pool: Pool, progress: Progress
) -> tuple[Design, list[str]]:
    """Gives the design with the masses of its solids, and the sheets' warnings.

    The sheets are drawn from the parts' sizes, while the solids are being built. The report is
    typeset as soon as their masses and the picture are there, beside the remaining tasks. The STEP
    files come last: nothing waits for them, so they fill the time that drawings.pdf takes.
    """
    from paramcad.outputs import bom, design_json, pinned, report, sheets
    from paramcad.outputs.page import overview

    done: dict[str, dict[int, Any]] = defaultdict(dict)
    shared, solids, steps = tasks_of(design)
    missing = {*shared, *solids}
    awaited = {task for task in missing if task.action in ("solid", "picture")}
    job, pdfs = BuildJob(design, stage), list[Future[None]]()
    with ThreadPoolExecutor() as threads:  # Typst lets other threads run
        results = pool.run(job, shared, solids, steps)
        while missing:
            task, result = next(results)
            progress(str(task), 0.9 * (1 - len(missing) / (len(shared) + len(solids))))
            done[task.action] |= result
            missing.discard(task)
            awaited.discard(task)
            if not (awaited or pdfs):
                gauges = {number: gauge for number, gauge in done["solid"].items() if gauge}
                design = models.with_solid_masses(design, {n: g.volume for n, g in gauges.items()})
                picture = done["picture"][design.top.number]
                pdfs += [threads.submit(report.typesetting(design, stage / "report.pdf", picture))]
        drawn = _true_to_solids(job, design, gauges, done["sheet"])

        progress("Report, drawings.pdf and bill of materials", 0.9)
        in_order = [drawn[number] for number in design.items if number in drawn]
        pdfs += [
            threads.submit(sheets.write_drawings_pdf, design, in_order, stage / "drawings.pdf")
        ]
        bom.write_bom(design, stage, sheets.all_cuts(in_order))
        overview.write_page(design, drawn, stage)
        design_json.write_design(design, stage / "design.json", drawn)
        pinned.write_pinned(design, stage / "pinned.toml")
        _write_verification(design, stage)
        for task, _ in results:
            progress(str(task), 0.95)
    for pdf in pdfs:
        pdf.result()
    return design, [warning for sheet in in_order for warning in sheet.warnings]


def _true_to_solids(
    job: BuildJob, weighed: Design, gauges: dict[int, Gauge], drawn: dict[int, WrittenSheet]
) -> dict[int, WrittenSheet]:
    """The job's sheets, checked against the solids, and drawn again where a mass has changed."""
    from paramcad.drawing.sheets import masses_on

    if weighed.passed:
        models.check_self_weights(weighed)
    again = {}
    for number, item in weighed.items.items():
        if number in gauges:
            with models.naming_part(weighed, item, "sheet"):
                models.check_dimensions(gauges[number], drawn[number].claims)
        if number in drawn and masses_on(weighed, item) != masses_on(job.design, item):
            again[number] = replace(job, design=weighed).result(task_of(weighed, item, "sheet"))
    return drawn | again


def _write_report_only(design: Design, stage: Path) -> None:
    from paramcad.outputs import design_json, report

    try:
        picture = BuildJob(design, stage).result(task_of(design, design.top, "picture"))
    except BuildError:
        picture = None  # sizes that fail their checks need not make a model
    report.write_report(design, stage / "report.pdf", picture)
    design_json.write_design(design, stage / "design.json", {})
    _write_verification(design, stage)


def _files_in(stage: Path) -> tuple[str, ...]:
    return tuple(sorted(f.relative_to(stage).as_posix() for f in stage.rglob("*") if f.is_file()))
