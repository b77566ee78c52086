"""The frame's beams, chosen under the forces that they then get."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice

from paramcad.catalog.sections import HollowSection
from paramcad.machines.spreader.analysis import CROSS, END, LONG, FrameForces
from paramcad.machines.spreader.checks.blows import check_blows
from paramcad.machines.spreader.checks.joints import check_cross_joint, check_end_joint
from paramcad.machines.spreader.checks.loads import Forces
from paramcad.machines.spreader.checks.origins import list_frame_loads, list_greatest
from paramcad.machines.spreader.checks.tubes import Tube, Tubes
from paramcad.machines.spreader.geometry.frame import Beams
from paramcad.machines.spreader.geometry.interface import Interface
from paramcad.mechanics.members import grown, settle
from paramcad.worksheet import Sheet
from paramcad.worksheet.term import largest

LEAST_CROSS = 0.35  # of the long beam's height
TRIED, TRIED_CARRIERS = 32, 8
STOUT = "stout end beams"  # of a layout: their least stiffness in plan, over a usual long beam's


def size_beams(
    sheet: Sheet,
    face: Interface,
    forces: Forces,
    tubes: Tubes,
    *,
    spacing: float,
    hangers: int,
    bears: Callable[[FrameForces, HollowSection], bool],
) -> tuple[Beams, FrameForces]:
    """`bears` tells whether a section will do under the hangers' pads."""
    sheet.chapter("Forces in the frame")
    arm = sheet.let("frame.overhang", "a", "Overhang", abs(face.length - spacing) / 2, unit="mm")
    title = "Moment of the worst lock about its hanger"
    sheet.let("frame.moment", "M", title, forces.regular_lock * arm, unit="N*m", main=True)
    crossed = hangers == 4 or arm > 1e-4 * face.length
    usual = (tubes.able(sheet, forces.lock * float(max(arm, face.width / 2))) or tubes.largest)[0]

    def stout(rows: Sequence[HollowSection]) -> Sequence[HollowSection]:
        least = sheet.peek(STOUT, 0) * usual.inertia_z
        return [row for row in rows if row.inertia_z >= least] or rows

    def choose(sheet: Sheet, solved: FrameForces) -> tuple[Beams, None]:
        if sheet.record:
            list_frame_loads(sheet, solved)
        kinds = (LONG, END, CROSS)[: 2 + crossed]
        demands = {kind: solved.of(kind) for kind in kinds}

        def member(
            key: str, kind: str, free: float, *, low: float, high: float = math.inf
        ) -> tuple[Iterable[HollowSection], Callable[[Sheet, HollowSection], Tube]]:
            """The sections to try, and their proof."""

            def rows() -> Iterator[HollowSection]:
                able: Sequence[HollowSection] = grown(
                    sheet, key, tubes.able(sheet, demands[kind].moment)
                )
                able = stout(able) if kind == END else able
                fitting = [row for row in able if low <= row.height <= high] or able[:1]
                sound = (row for row in fitting if bears(solved, row))
                if kind == solved.carrier and (first := next(sound, None)):
                    yield from chain([first], islice(sound, TRIED_CARRIERS - 1))
                else:
                    yield from fitting[:TRIED] or tubes.largest

            def prove(sheet: Sheet, option: HollowSection) -> Tube:
                tube = tubes.tube(sheet, key, kind, option)
                if sheet.record and kind != CROSS:
                    list_greatest(sheet, solved, kind)
                tubes.check(
                    sheet, tube, solved, length=face.length if kind == LONG else free, free=free
                )
                if kind != CROSS:
                    check_end_joint(sheet, tube, solved, tubes)
                    check_blows(sheet, tube, solved.beams, forces.weight)
                return tube

            return sheet.rows(key, rows()), prove

        lowest = min(
            row.height for row in tubes.able(sheet, demands[kinds[-1]].moment) or tubes.largest
        )
        longs, prove_long = member(
            "frame.section", LONG, largest(spacing, 2 * arm), low=lowest * crossed
        )

        def step(sheet: Sheet, option: HollowSection) -> tuple[Beams, None]:
            sheet.chapter("Long beams", "pin a larger section, or set the hangers further apart")
            long, least = prove_long(sheet, option), LEAST_CROSS * option.height
            if sheet.record:
                sheet.diagram("The heavier long beam, in service", demands[LONG].curves)
            cross = None
            if crossed:
                sheet.chapter(
                    "Cross beams", "pin a larger section, or a long beam with a thicker wall"
                )
                rows, prove = member(
                    "frame.cross_beam", CROSS, face.width, low=least, high=option.flat_height
                )

                def joined(sheet: Sheet, option: HollowSection) -> HollowSection:
                    row = sheet.row("frame.cross_beam", HollowSection, option, main=True)
                    if sheet.record:
                        tubes.tube(sheet, "frame.cross_beam", CROSS, option)  # lists its figures
                        list_greatest(sheet, solved, CROSS)
                    check_cross_joint(
                        sheet, row, long.row, solved, tubes
                    )  # first: it rules out most
                    return prove(sheet, option).row

                cross = sheet.choose(rows, joined)
            sheet.chapter("End beams", "pin a larger section")
            end = sheet.choose(*member("frame.end_beam", END, face.width, low=least))
            return replace(solved.beams, long=long.row, end=end.row, cross=cross), None

        return sheet.choose(longs, step)

    light = tubes.able(sheet, forces.lock * float(face.width / 4)) or tubes.largest
    guess = Beams(
        face=face,
        spacing=float(spacing),
        hangers=hangers,
        long=sheet.likely("frame.section", usual),
        end=sheet.likely("frame.end_beam", stout(light)[0]),
        cross=sheet.likely("frame.cross_beam", light[0]) if crossed else None,
        material=tubes.material,
    )
    beams, _, solved = settle(sheet, guess, lambda beams: FrameForces(beams, forces.frame), choose)
    return beams, solved
