"""The kinds of design file. A kind is imported only when it is asked for."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import Any

from paramcad.config.common import Spec
from paramcad.model.tree import Item
from paramcad.worksheet import Sheet

Layout = Mapping[str, Any]

# The specification in `config`, the module in `sizing` and the module in `assemblies`. After a
# colon: the function that gives one part of that machine alone.
KINDS = {
    "rope_hoist": ("hoist:HoistSpec", "hoist", "hoist"),
    "jib_crane": ("jib:CraneSpec", "jib", "jib"),
    "spreader": ("spreader:SpreaderSpec", "spreader", "spreader"),
    "coil_lift": ("lift:LiftSpec", "lift", "lift"),
    "rope_drum": ("hoist:DrumSpec", "rope_drum", "rope_drum"),
    "sheave": ("hoist:SheaveSpec", "single_sheave", "single_sheave"),
    "jib_bracket": ("jib:BracketSpec", "jib", "jib:bracket_alone"),
    "spreader_frame": ("spreader:FrameSpec", "spreader", "spreader:frame_alone"),
    "twistlock": ("spreader:TwistlockSpec", "spreader.lone_lock", "twistlock"),
}


@dataclass(frozen=True)
class Kind:
    """`layouts` yields the choices that shape the whole machine, by key, for the search to compare
    by price. `size` makes all other choices, and `assemble` turns its result into parts.
    `afterthoughts` yields changes to a layout that only a sized machine can suggest."""

    layouts: Callable[[Sheet], Iterable[Layout]]
    size: Callable[[Sheet], Any]
    afterthoughts: Callable[[Sheet, Any], Iterable[Layout]]
    assemble: Callable[[Any], Item]
    deliver: Callable[[Any], Item]  # the machine, or the part of it that was asked for


def spec_of(kind: str) -> type[Spec]:
    spec: type[Spec] = resolve_name(f"paramcad.config.{KINDS[kind][0]}")
    return spec


def kind_of(kind: str) -> Kind:
    _, sizes, assembles = KINDS[kind]
    module, _, part = assembles.partition(":")
    sizing = resolve_name(f"paramcad.sizing.{sizes}:")
    assembly = resolve_name(f"paramcad.assemblies.{module}:")
    layouts: Any = getattr(sizing, "layouts", lambda _: [{}])
    afterthoughts: Any = getattr(sizing, "afterthoughts", lambda *_: [])
    deliver = getattr(assembly, part or "assemble")
    return Kind(layouts, sizing.size, afterthoughts, assembly.assemble, deliver)
