"""Replaces the files of a build folder all at once, and never loses one of the user's.

A build is written aside and moved in when it is complete. The manifest holds a digest of each file
that was written, which tells paramcad's own files from those that the user has added or edited.
The moves are listed before they are made, so that those of a killed build can be undone.
"""

from __future__ import annotations

import hashlib
import itertools
import json
import os
import shutil
import sys
import time
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from paramcad.errors import BuildError

MANIFEST = ".paramcad-manifest.json"
SCRATCH = ".paramcad-work"
JOURNAL = "moves.json"
RETRY_PAUSES = (0.01, 0.05, 0.2, 0.5, 1.0, 2.0)  # seconds
_OFFICE_LOCKS = ("~${}", ".~lock.{}#")  # only Windows refuses to replace an open file


@contextmanager
def staging(folder: Path, notices: list[str], keep: Path | None = None) -> Iterator[Path]:
    """An empty folder, whose files replace the last build's if the block ends without an error.

    The file `keep` counts as the user's, whoever wrote it.
    """
    scratch = folder / SCRATCH
    created = [path for path in (scratch, folder, *folder.parents) if not path.exists()]
    try:
        with ExitStack() as cleanup:
            cleanup.callback(_remove_if_empty, [scratch, *created])
            scratch.mkdir(parents=True, exist_ok=True)
            cleanup.enter_context(_locked(scratch / "lock"))
            _undo(folder)
            for side in (scratch / "new", scratch / "old"):
                shutil.rmtree(side, ignore_errors=True)  # left by a build that was killed
                side.mkdir()
                cleanup.callback(_clear, side)
            yield scratch / "new"
            notices += _publish(scratch / "new", scratch / "old", folder, keep)
    except OSError as error:
        blocked = next((path for path in (scratch, *scratch.parents) if _is_a_file(path)), None)
        cause = f"{blocked} is a file, not a folder" if blocked else error.strerror or error
        raise BuildError(f"cannot write to {folder}: {cause}") from error


def tidy(folder: Path) -> None:
    """Takes back what a killed build left behind."""

    class DoneError(Exception):
        pass

    if (folder / SCRATCH).exists():
        with suppress(DoneError), staging(folder, []):
            raise DoneError
        _remove_if_empty([folder])


def _is_a_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 (never raises)


def _publish(new: Path, old: Path, folder: Path, keep: Path | None) -> list[str]:
    files = {f.relative_to(new).as_posix(): f for f in new.rglob("*") if f.is_file()}
    with ThreadPoolExecutor(2) as threads:
        written = dict(zip(files, threads.map(_digest, files.values()), strict=True))
    (new / MANIFEST).write_text(json.dumps(written, indent=1, sort_keys=True), encoding="utf-8")
    earlier = _respelt(_manifest(folder), written, folder)
    moves: list[tuple[Path, Path]] = []
    notices, stale = [], 0
    for name in sorted(earlier.keys() | written.keys()):
        file = folder / name
        if not file.exists():
            continue
        if any(file.with_name(lock.format(file.name)).exists() for lock in _OFFICE_LOCKS):
            notices.append(
                f"{file} seems to be open; reload it, or saving it brings the old one back"
            )
        digest = _digest(file) if file.is_file() else ""
        own = digest == earlier.get(name) and not (keep and keep.resolve() == file.resolve())
        if own or digest == written.get(name):
            moves.append((file, old / name))
            stale += name not in written
        elif name in written:
            moves.append((file, kept := _free_name(file)))
            notices.append(f"{file} was edited or is your own; it is kept as {kept.name}")
        else:
            notices.append(
                f"{file} is no longer part of the build; you edited or used it, so it stays"
            )
    for name in sorted({name.partition("/")[0] for name in written if "/" in name}):
        if (file := folder / name).is_file() and name not in earlier:
            moves.append((file, kept := _free_name(file)))
            notices.append(
                f"{file} is your own file, where a folder goes; it is kept as {kept.name}"
            )
    if (folder / MANIFEST).exists():
        moves.append((folder / MANIFEST, old / MANIFEST))
    _move_all(moves + [(new / name, folder / name) for name in (MANIFEST, *written)], folder)
    _remove_if_empty([(folder / name).parent for name in earlier if "/" in name])
    if stale:
        notices.append(f"removed {stale} files of the last build that are not part of this one")
    return notices


def _move_all(moves: list[tuple[Path, Path]], folder: Path) -> None:
    """All of them or none."""
    journal = folder / SCRATCH / JOURNAL
    source = target = journal
    try:
        listed = [
            [*(path.relative_to(folder).as_posix() for path in move), move[0].stat().st_mtime_ns]
            for move in moves
        ]
        journal.write_text(json.dumps(listed), encoding="utf-8")
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            _rename(source, target)
        journal.unlink()
    except BaseException as error:
        _undo(folder)
        if isinstance(error, PermissionError):
            file = target if source.is_relative_to(folder / SCRATCH) else source
            home = next(parent for parent in file.parents if parent.exists())
            if not os.access(home, os.W_OK):
                raise BuildError(
                    f"cannot write {file}: the folder {home} is read-only; allow writing to it, "
                    "or build into another folder"
                ) from error
            raise BuildError(
                f"cannot replace {file}; close it in Excel or the CAD program, and build again"
            ) from error
        raise


def _undo(folder: Path) -> None:
    """Takes back the moves of a build that did not finish them. A file edited since stays."""
    journal = folder / SCRATCH / JOURNAL
    try:
        listed = json.loads(journal.read_text(encoding="utf-8"))
        moves = [(folder / origin, folder / place, stamp) for origin, place, stamp in listed]
    except (FileNotFoundError, ValueError, TypeError):  # no move was made
        moves = []
    for origin, place, stamp in reversed(moves):
        inside = _is_inside(origin, folder) and _is_inside(place, folder)
        if inside and origin.is_dir() and place.is_file():  # a folder was made in a file's place
            _remove_if_empty([origin])
        if inside and not origin.exists() and place.exists() and place.stat().st_mtime_ns == stamp:
            origin.parent.mkdir(parents=True, exist_ok=True)
            _rename(place, origin)
    journal.unlink(missing_ok=True)


def _rename(source: Path, target: Path) -> None:
    """On Windows a virus scanner holds a fresh file for a moment."""
    for pause in RETRY_PAUSES:
        with suppress(PermissionError):
            source.rename(target)
            return
        time.sleep(pause)
    source.rename(target)


def _respelt(earlier: dict[str, str], names: Iterable[str], folder: Path) -> dict[str, str]:
    """Windows and macOS ignore letter case, so an earlier file can answer to a new name."""
    by_letters = {name.casefold(): name for name in names}

    def respelt(name: str) -> str:
        new = by_letters.get(name.casefold(), name)
        with suppress(OSError):
            if (folder / new).samefile(folder / name):
                return new
        return name

    return {respelt(name): digest for name, digest in earlier.items()}


def _clear(side: Path) -> None:
    """Unless an undo was itself cut short: then the next build needs these files."""
    if not (side.parent / JOURNAL).exists():
        shutil.rmtree(side, ignore_errors=True)


def _is_inside(path: Path, folder: Path) -> bool:
    return folder.resolve() in path.resolve().parents


def _manifest(folder: Path) -> dict[str, str]:
    """Without a readable one, every file is the user's."""
    try:
        listed = dict(json.loads((folder / MANIFEST).read_text(encoding="utf-8")))
        return {name: d for name, d in listed.items() if _is_inside(folder / name, folder)}
    except (OSError, ValueError, TypeError):
        return {}


def _digest(file: Path) -> str:
    try:
        return hashlib.sha256(file.read_bytes()).hexdigest()
    except PermissionError as error:
        raise BuildError(f"cannot read {file}; close it, and build again") from error


def _free_name(file: Path) -> Path:
    names = (file.with_stem(f"{file.stem}.kept-{count}") for count in itertools.count(1))
    return next(name for name in names if not name.exists())


def _remove_if_empty(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()


@contextmanager
def _locked(file: Path) -> Iterator[None]:
    """The system's own lock, which ends with the process, however that ends."""
    with file.open("ab") as handle:
        try:
            if sys.platform == "win32":
                import msvcrt

                msvcrt.locking(handle.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                import fcntl

                fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            raise BuildError(
                f"another build is writing to {file.parents[1]}; wait for it, or use another folder"
            ) from None
        try:
            yield
        finally:
            if sys.platform == "win32":  # which cannot remove an open file
                handle.close()
            with suppress(OSError):
                file.unlink()
