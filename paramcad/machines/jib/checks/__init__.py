"""A jib crane. The slewing axis is Z, from the lower bearing; the jib points along +X."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection, ISection
from paramcad.components.runway.checks.hoist import size_hoist
from paramcad.components.runway.checks.loads import actions_for, list_actions
from paramcad.components.runway.checks.sections import steels
from paramcad.components.runway.loads import Actions, BuildingLoad
from paramcad.kinds import Layout
from paramcad.machines.jib.analysis import Influence
from paramcad.machines.jib.checks import slewing
from paramcad.machines.jib.checks.beam import check_jib
from paramcad.machines.jib.checks.ends import size_ends
from paramcad.machines.jib.checks.foot import size_foot
from paramcad.machines.jib.checks.footing import tabulate_footing_loads
from paramcad.machines.jib.checks.head import Carried
from paramcad.machines.jib.checks.loads import stop_factor
from paramcad.machines.jib.checks.origins import explain
from paramcad.machines.jib.checks.pillar import size_pillar
from paramcad.machines.jib.checks.pivots import (
    Overhung,
    check_alignment,
    choose_family,
    size_pivots,
)
from paramcad.machines.jib.checks.root import size_root_weld
from paramcad.machines.jib.checks.sections import Job, LoadedArm, candidates, load_arm, place_arm
from paramcad.machines.jib.checks.stool import size_drive
from paramcad.machines.jib.checks.stops import size_striker
from paramcad.machines.jib.checks.tie import check_tie
from paramcad.machines.jib.checks.upright import size_upright
from paramcad.machines.jib.checks.wall import size_wall, tabulate_wall_loads
from paramcad.machines.jib.crane import Crane, Site
from paramcad.machines.jib.geometry.drive import Drive, Train
from paramcad.machines.jib.geometry.jib import Jib, RootWelds
from paramcad.machines.jib.geometry.pillar import Pillar
from paramcad.machines.jib.geometry.stops import Striker
from paramcad.machines.jib.geometry.tie import Foot
from paramcad.machines.jib.geometry.upright import Box, Upright
from paramcad.machines.jib.geometry.wall import Wall, edge_of
from paramcad.machines.jib.keys import TieKeys
from paramcad.machines.jib.loads import with_arm, with_stop
from paramcad.mechanics.combinations import combine
from paramcad.mechanics.load_cases import Load
from paramcad.worksheet import ROOM, Sheet
from paramcad.worksheet.record import longest

FATIGUE_GOVERNS = 250_000  # lifts, from which a stronger steel saves next to nothing


@dataclass(frozen=True, kw_only=True)
class Structure:
    """All that the choice of the jib's section decides."""

    loaded: LoadedArm
    train: Train | None
    force: Load  # on the upper bearing
    upright: Upright
    jib: Jib
    unit: Influence
    root_welds: RootWelds
    foot: Foot | None
    striker: Striker


def layouts(sheet: Sheet) -> Iterator[Layout]:
    """Fatigue and stiffness mostly govern, so a stronger steel is tried only if it is needed.

    A braced jib is slender, and buckling often governs it: it gets the strongest steel too.
    """
    tied = any(sheet.pinned(f"tie.{key}") for key in TieKeys.model_fields)
    names = list(sheet.options("material", steels(sheet)))
    for style in sheet.options("style", ("braced",) if tied else ("cantilever", "braced")):
        for tier, steel in enumerate(names):
            at_once = style == "braced" and steel == names[-1]
            yield {"style": style, "material": steel, ROOM: 0 if at_once else tier}


def refinements(sheet: Sheet, crane: Crane) -> Iterator[Layout]:
    """The strongest steel for a cantilever; and flange units, which change the upright too."""
    arm, strongest = crane.jib.arm, steels(sheet)[-1:]
    lightly_used = not arm.tie and crane.actions.cycles < FATIGUE_GOVERNS
    if lightly_used and not sheet.pinned("material") and [crane.steel.name] != strongest:
        yield from ({"material": steel} for steel in strongest)
    pins = (f"bracket.{key}" for key in ("bearings", "upper_bearing", "lower_bearing"))
    if not any(map(sheet.pinned, pins)) and not crane.upright.ends.pivots.upper.bolt:
        yield {"bracket.bearings": "flange_units", "jib.section": arm.section.name}


def size(sheet: Sheet) -> Crane:
    sheet.chapter("Duty")
    capacity, outreach = sheet.given("capacity", "m_Q"), sheet.given("outreach", "L")
    lift = sheet.given("lift", "H")
    braced = sheet.named("style", main=True) == "braced"
    powered = sheet.named("slewing") == "powered"
    steel = sheet.catalog.find(Material, sheet.peek("material"))
    steel = sheet.row("material", Material, steel, main=True)
    hoist = size_hoist(sheet, capacity, lift)
    sheet.chapter("Load factors")
    loading = combine(sheet, hoist.speed, outdoors=sheet.peek("outdoors"), buffers=True)
    job = Job(hoist, loading, outreach, braced, powered, sheet.peek("mounting") == "pillar", steel)
    shelf = sheet.peek("wall.shelf", sheet.hints.get("wall.shelf", 0.0))
    # More weight or a thicker shelf only adds load, so what has failed is not tried again.
    lightest = sheet.hints.get("jib.section") if sheet.hints.get("material") == steel.name else None
    while powered:
        built, wall, *_ = _on_the_wall(sheet.draft(), job, shelf, lightest)
        lightest, thicker = built.jib.arm.section.name, wall.bolting.shelves.thickness
        if thicker <= shelf:
            break
        shelf = thicker  # the chain runs over it, so it bends the pin that sizes the shelf
    built, wall, pillar, on_building = _on_the_wall(sheet, job, shelf, lightest)
    drive = _slewing(sheet, job, built, wall)
    site = _site(sheet, built.jib, wall, pillar)
    (tabulate_footing_loads if pillar else tabulate_wall_loads)(sheet, on_building)
    sheet.not_checked(
        "The hoist and its trolley, and the housings of flange units: buy them against the bill of "
        "materials",
        "Limit switches for slewing, the power supply and the controls",
        "Fatigue of the slewing stops: they are not for stopping the jib in every lift",
        "A slant pull while the jib lies against a slewing stop: the assembly sheet forbids it",
        "Fatigue of the lower flange under the wheels, and its wear",
        f"{'Storm' if site.outdoors else 'Wind'}, earthquake, heat and cold",
    )
    actions = _actions(sheet, job, built.loaded)
    crane = Crane(
        site=site,
        steel=steel,
        jib=built.jib,
        camber=built.unit.camber,
        root_welds=built.root_welds,
        foot=built.foot,
        striker=built.striker,
        upright=built.upright,
        wall=wall,
        drive=drive,
        actions=actions,
        pillar=pillar,
        building_loads=on_building,
    )
    if sheet.record:
        explain(sheet, crane)
    return crane


def _site(sheet: Sheet, jib: Jib, wall: Wall, pillar: Pillar | None) -> Site:
    sheet.chapter("On site", "hang the crane higher, or set its bearings closer together")
    angle, height = sheet.peek("slewing_angle"), 0.0
    if pillar or sheet.pinned("height"):
        height = jib.underside - pillar.floor if pillar else sheet.given("height", "h", main=True)
        carriage = jib.arm.carriage
        below = jib.underside + wall.bolting.shelves.thickness + wall.bolting.lower_gauge
        needed = longest(
            {"jib to the lowest bolts": below, "their edge": edge_of(wall.bolting.bolt)},
            {"the hoist's headroom": carriage.trolley.headroom},
        )
        sheet.clearance("wall.floor", "Bracket and hook clear the floor", needed, {"h": height})
        hook, title = float(height) - carriage.trolley.headroom, "Highest hook, over the floor"
        sheet.state(
            "hoist.hook_height",
            "h_k",
            title,
            hook,
            unit="m",
            basis="h, less the hoist's headroom",
            main=True,
        )
        if carriage.hoist.lift < hook and sheet.pinned("height"):
            sheet.remark("The lift is less than that, so the hook does not reach the floor.")
    return Site(height=float(height), slewing_angle=float(angle), outdoors=sheet.peek("outdoors"))


def _on_the_wall(
    sheet: Sheet, job: Job, shelf: float, lightest: str | None
) -> tuple[Structure, Wall, Pillar | None, tuple[BuildingLoad, ...]]:
    built = sheet.choose(
        candidates(sheet, job, lightest),
        lambda sheet, option: _structure(sheet, job, *option, shelf),
    )
    pivots, loaded = built.upright.ends.pivots, built.loaded

    # A bracket stands still, so the jib's own weight swings its load too.
    swung = job.loading.phi_1 * loaded.reactions.resting
    radial, force = (
        replace(each, range=each.range + swung) for each in (loaded.reactions.radial, built.force)
    )

    def brackets(sheet: Sheet, pillar: Box | None) -> tuple[Wall, tuple[BuildingLoad, ...]]:
        return size_wall(
            sheet,
            pivots,
            replace(loaded.reactions, radial=radial),
            force=force,
            train=built.train,
            jib=built.jib,
            collar=built.striker.collar,
            pillar=pillar,
            steel=job.steel,
            cycles=loaded.acting.cycles,
        )

    if not job.pillar:
        wall, loads = brackets(sheet, None)
        return built, wall, None, loads
    carried = Carried(
        job=job,
        loaded=loaded,
        jib=built.jib,
        pivots=pivots,
        impact=built.striker.collar.impact,
        deflection=built.unit.deflection * float(loaded.acting.weight),
    )
    pillar, wall, loads = size_pillar(sheet, carried, lambda sheet, box: brackets(sheet, box)[0])
    return built, wall, pillar, loads


def _actions(sheet: Sheet, job: Job, loaded: LoadedArm) -> Actions:
    usual = actions_for(sheet, job.loading, loaded.arm.carriage, loaded.acting, powered=job.powered)
    actions = with_stop(usual, sheet.peek("loads.gamma_exceptional"))
    return with_arm(actions, float(job.loading.phi_1))


def _structure(
    sheet: Sheet, job: Job, row: ISection, tube: HollowSection | None, shelf: float
) -> Structure:
    loaded = load_arm(sheet, job, row, tube)
    arm, acting, steel = loaded.arm, loaded.acting, job.steel
    if sheet.record:
        list_actions(sheet, _actions(sheet, job, loaded))
        sheet.remark(
            "The “own moment, on what stands still” is M_G, as it turns with the jib about the "
            "brackets. The forces marked “frame” are tabled in the chapter on the upright."
        )
    family = choose_family(sheet, loaded.reactions)
    train = None
    if job.powered:
        train = slewing.size_train(sheet, arm.carriage, loaded.reactions, family=family)
    drive = Overhung(train, shelf)
    pivots, force = size_pivots(
        sheet, family, loaded.reactions, spacing=arm.spacing, cycles=acting.cycles, drive=drive
    )
    ends = size_ends(sheet, pivots, force, loaded, drive)
    chain = train.pull * drive.arm(sheet, pivots.upper) if train else None
    upright, jib, unit = size_upright(
        sheet, place_arm(sheet, arm, ends.faces, ends.thickness), ends, loaded, chain
    )
    pulled = check_tie(sheet, jib, unit, acting=acting, steel=steel) if tube else None
    beam = check_jib(
        sheet, jib, unit, acting=acting, steel=steel, limit=loaded.limit, whole=not job.pillar
    )
    foot = size_foot(sheet, beam, pulled) if pulled else None
    root_welds = size_root_weld(sheet, beam, upright)
    striker = size_striker(
        sheet,
        arm,
        upright,
        acting=acting,
        loads=loaded.reactions,
        driving=loaded.driving,
        steel=steel,
    )
    return Structure(
        loaded=loaded,
        train=train,
        force=force,
        upright=upright,
        jib=jib,
        unit=unit,
        root_welds=root_welds,
        foot=foot,
        striker=striker,
    )


def _slewing(sheet: Sheet, job: Job, built: Structure, wall: Wall) -> Drive | None:
    sheet.chapter("Slewing", "use a larger motor, or a longer ramp")
    arm, loaded, pivots = built.jib.arm, built.loaded, built.upright.ends.pivots
    spacing = sheet.recall("bracket.bearing_spacing", arm.spacing)
    check_alignment(sheet, pivots)
    resisting = slewing.resistance(sheet, pivots, loaded.reactions, spacing)
    outreach = sheet.recall("outreach", arm.outreach)
    if not built.train:
        slewing.check_push(sheet, resisting, outreach)
        return None
    resisting += loaded.acting.wind * outreach if loaded.acting.wind else 0
    speed = slewing.tip_speed(sheet, arm.carriage)
    slip = slewing.size_limiter(sheet, built.train, stop_factor(job.loading))
    geared = slewing.size_motor(
        sheet,
        built.train,
        speed=speed,
        arm=arm,
        acting=loaded.acting,
        resisting=resisting,
        slip=slip,
    )
    return size_drive(
        sheet,
        built.train,
        geared,
        pivots=pivots,
        shelf=wall.bolting.shelves.thickness,
        steel=loaded.steel,
        cycles=loaded.acting.cycles,
    )
