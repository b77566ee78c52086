"""From a duty to a checked lifting machine.

Each function imports what it needs when it is called, so `check` never loads the CAD kernel.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from paramcad.errors import BuildError, InputError, NoDesignError
from paramcad.version import VERSION as __version__

if TYPE_CHECKING:
    from paramcad.config.includes import Source
    from paramcad.design import Design
    from paramcad.family import Family
    from paramcad.model.ledger import Ledger
    from paramcad.pipeline.order import Build, Progress
    from paramcad.rating import Rating

__all__ = [
    "BuildError",
    "InputError",
    "NoDesignError",
    "__version__",
    "build",
    "check",
    "rate",
    "sweep",
    "verify",
]


def check(
    source: Source, *, changes: Mapping[str, object] | None = None, without: Sequence[str] = ()
) -> Design:
    """Sizes and checks the design in a file, or in a mapping with the same keys.

    `changes` replace keys of the source, and those of `without` are left out. If nothing passes,
    the nearest candidate is returned, with `passed` False and its `advice`. Wrong input raises
    InputError, and a stock that holds no candidate at all NoDesignError.
    """
    return _sized(source, changes, without)


def _sized(
    source: Source,
    changes: Mapping[str, object] | None,
    without: Sequence[str] = (),
    watcher: Callable[[Ledger], object] = id,
) -> Design:
    from dataclasses import replace

    from paramcad import kinds, search, shortage
    from paramcad.config.reader import naming, read_spec

    spec = read_spec(source, kinds.KINDS, kinds.spec_of, changes, without=without)
    with naming(source):
        design = shortage.explaining(lambda each: search.design(each, watcher), spec)
    if design.passed:
        return design
    from paramcad.advice import advise

    return replace(design, adviser=advise)


def rate(source: Source, *, changes: Mapping[str, object] | None = None) -> Rating:
    """The greatest capacity at which the pinned sizes pass. The source needs no capacity.

    A source that pins nothing raises InputError, and one that passes at no load NoDesignError.
    """
    from paramcad import kinds, rating
    from paramcad.config.common import Spec
    from paramcad.config.reader import naming, read_spec

    def read(more: Mapping[str, object]) -> Spec:
        both = {**(changes or {}), **more}
        return read_spec(source, kinds.KINDS, kinds.spec_of, both, unloaded=True)

    spec = read({})
    with naming(source):
        return rating.rate(spec, read)


def build(
    source: Source,
    folder: str | os.PathLike[str],
    *,
    changes: Mapping[str, object] | None = None,
    force: bool = False,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Build:
    """Sizes a design and writes its files into `folder`.

    For a design that fails its checks only design.json and the report are written, unless `force`
    is set. `jobs` counts the processes, and None takes one for each core, up to four; with more
    than one, the calling script needs the guard `if __name__ == "__main__":`. Wrong input raises
    InputError and writes nothing; a build that cannot be finished raises BuildError and leaves the
    last one whole.
    """
    from paramcad.pipeline.start import pool_for

    with pool_for(jobs) as pool:
        from paramcad.pipeline.order import run
        from paramcad.pipeline.tasks import likely_work

        file = None if isinstance(source, Mapping) else Path(source)
        design = _sized(source, changes, watcher=lambda ledger: pool.ahead(likely_work(ledger)))
        return run(design, Path(folder), force=force, pool=pool, progress=progress, source=file)


def verify(
    source: Source,
    folder: str | os.PathLike[str],
    *,
    changes: Mapping[str, object] | None = None,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> Build:
    """Builds a design, even if a check fails, and checks it again by solid finite elements.

    The result has `passed` True only if both methods pass and nothing is left unverified. `jobs`
    counts the solver's processes; None takes as many as cores and memory allow.
    """
    from paramcad.pipeline.order import run
    from paramcad.pipeline.verifier import verifier_for

    file = None if isinstance(source, Mapping) else Path(source)
    design, verifier = check(source, changes=changes), verifier_for(jobs)
    return run(design, Path(folder), verifier=verifier, progress=progress, source=file)


def sweep(
    source: Source,
    vary: Mapping[str, Sequence[object]],
    folder: str | os.PathLike[str],
    *,
    build: bool = False,
    verify: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
    progress: Progress | None = None,
) -> Family:
    """Sizes every combination of the values in `vary`, and writes sweep.csv and sweep.html.

    With `build`, each variant is built in a folder of its own, and with `verify` verified too.
    `scheduler` is the address of a Dask cluster. A variant that fails is an outcome with its
    reason; an interrupted sweep resumes.
    """
    from paramcad import family

    return family.run(
        source,
        vary,
        Path(folder),
        build=build or verify,
        verify=verify,
        jobs=jobs,
        scheduler=scheduler,
        progress=progress,
    )
