"""Sets the CAD kernel loading, in a process of its own, before anything else is imported."""

import sys
from types import ModuleType

from paramcad.pipeline.pool import Pool
from paramcad.process import cores, load_pint_alone

MOST_WORKERS = 3  # more find no work


def pool_for(jobs: int | None) -> Pool:
    """`jobs` counts the processes; None takes one for each core, up to four."""
    return Pool(jobs - 1 if jobs else min(cores() - 1, MOST_WORKERS), _load)


def _load() -> None:
    """OCP imports all of VTK, which is a third of CadQuery's loading. A worker shows nothing."""
    load_pint_alone()
    sys.modules.setdefault("vtk", ModuleType("vtk"))
    import paramcad.meshing.fit
    import paramcad.outputs.sheets
    import paramcad.outputs.step
    import paramcad.pipeline.tasks
    import paramcad.solids.gauging  # noqa: F401
