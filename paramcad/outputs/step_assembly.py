"""Joins the STEP entities of parts into an assembly, in the form that Open CASCADE gives its own.

A part stands in the file of each group around it, and to translate it for each would take seconds.
"""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from paramcad.errors import BuildError
from paramcad.model.place import HERE, Place

_APPLICATION = (
    "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#2)",
    "APPLICATION_CONTEXT('core data for automotive mechanical design processes')",
)
_UNITS = (
    "( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) )",
    "( NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.) )",
    "( NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT() )",
)
# A part's own entities, which follow those of the application.
_PART = re.compile(
    r"#2 = APPLICATION_CONTEXT\([^;]*;\n"
    r"(?P<own>#3 = .*?#(?P<definition>\d+) = PRODUCT_DEFINITION\("
    r".*?#(?P<shape>\d+) = \w*SHAPE_REPRESENTATION\('',\(#(?P<origin>\d+),.*)ENDSEC;",
    re.DOTALL,
)
_UNCERTAINTY = re.compile(r"UNCERTAINTY_MEASURE_WITH_UNIT\(\s*LENGTH_MEASURE\(([^)]*)")
_WORDS = re.compile(r"(?<= = PRODUCT\()\s*'[^']*',\s*'[^']*',\s*'[^']*'")
_NUMBER = re.compile(r"#(\d++)(?!')")  # but not that of 'Context #1'


class Product(NamedTuple):
    """The numbers of the entities that a use of it refers to, and how exact it is."""

    definition: int
    shape: int
    origin: int
    uncertainty: float  # mm


class Entities:
    """The data of one file. `words` are a product's id, name and description, as STEP has them."""

    def __init__(self) -> None:
        self._texts: list[str] = []
        self._count = 0
        for entity in _APPLICATION:
            self._add(entity)

    def text(self) -> str:
        return "".join(self._texts)

    def add_part(self, words: str, file: str) -> Product:
        """`file` is Open CASCADE's text of that part alone."""
        form, own, product = _parsed(file)
        by = self._count - len(_APPLICATION)
        text = form % tuple([each + by if each > len(_APPLICATION) else each for each in own])
        self._texts.append(_WORDS.sub(lambda _: words, text, count=1))
        self._count = max(own) + by
        return Product(
            product.definition + by, product.shape + by, product.origin + by, product.uncertainty
        )

    def add_group(self, words: str, uses: list[tuple[str, Product, Place]]) -> Product:
        """Each use has a name, and the product that it places."""
        add = self._add
        trade = add("PRODUCT_CONTEXT('',#2,'mechanical')")
        product = add(f"PRODUCT({words},(#{trade}))")
        add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#{product}))")
        formation = add(f"PRODUCT_DEFINITION_FORMATION('','',#{product})")
        stage = add("PRODUCT_DEFINITION_CONTEXT('part definition',#2,'design')")
        definition = add(f"PRODUCT_DEFINITION('design','',#{formation},#{stage})")
        origin, axes = self._axes(HERE), [self._axes(place) for _, _, place in uses]
        uncertainty = max(child.uncertainty for _, child, _ in uses)
        context = self._context(uncertainty)
        shape = add(f"SHAPE_REPRESENTATION('',({_listed([origin, *axes])}),#{context})")
        shaped = add(f"PRODUCT_DEFINITION_SHAPE('','',#{definition})")
        add(f"SHAPE_DEFINITION_REPRESENTATION(#{shaped},#{shape})")
        group = Product(definition, shape, origin, uncertainty)
        for (name, child, _), own_axes in zip(uses, axes, strict=True):
            self._use(group, name, child, own_axes)
        return group

    def _add(self, entity: str) -> int:
        self._count += 1
        self._texts.append(f"#{self._count} = {entity};\n")
        return self._count

    def _axes(self, place: Place) -> int:
        kinds = ("CARTESIAN_POINT", place.origin), ("DIRECTION", place.z), ("DIRECTION", place.x)
        own = [self._add(f"{kind}('',({','.join(map(_real, vec))}))") for kind, vec in kinds]
        return self._add(f"AXIS2_PLACEMENT_3D('',{_listed(own)})")

    def _context(self, uncertainty: float) -> int:
        units = [self._add(unit) for unit in _UNITS]
        measure = self._add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({_real(uncertainty)}),#{units[0]},\n"
            "  'distance_accuracy_value','confusion accuracy')"
        )
        return self._add(
            "( GEOMETRIC_REPRESENTATION_CONTEXT(3)\n"
            f"  GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#{measure}))\n"
            f"  GLOBAL_UNIT_ASSIGNED_CONTEXT(({_listed(units)}))\n"
            "  REPRESENTATION_CONTEXT('Context #1','3D Context with UNIT and UNCERTAINTY') )"
        )

    def _use(self, group: Product, name: str, child: Product, axes: int) -> None:
        move = self._add(f"ITEM_DEFINED_TRANSFORMATION('','',#{child.origin},#{axes})")
        relation = self._add(
            f"( REPRESENTATION_RELATIONSHIP('','',#{child.shape},#{group.shape})\n"
            f"  REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{move})\n"
            "  SHAPE_REPRESENTATION_RELATIONSHIP() )"
        )
        use = self._add(
            f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{relation}','{name}','',"
            f"#{group.definition},#{child.definition},$)"
        )
        placed = self._add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',#{use})")
        self._add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{relation},#{placed})")


@lru_cache(maxsize=512)
def _parsed(file: str) -> tuple[str, list[int], Product]:
    """A part's own entities as a form, the numbers to fill in, and its product in that file."""
    if not (found := _PART.search(file)):
        raise BuildError("the STEP translator wrote it in an unknown form")
    pieces = _NUMBER.split(found["own"].replace("%", "%%"))
    definition, shape, origin = map(int, found.groups()[1:])
    product = Product(definition, shape, origin, max(map(float, _UNCERTAINTY.findall(file))))
    return "#%d".join(pieces[::2]), list(map(int, pieces[1::2])), product


def _listed(numbers: Iterable[int]) -> str:
    return textwrap.fill(", ".join(f"#{number}" for number in numbers), subsequent_indent="  ")


def _real(value: float) -> str:
    """It must have a point."""
    return f"{value:#.12G}"
