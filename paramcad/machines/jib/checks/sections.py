"""The jib's section and its tie: what follows from them, and which are worth trying."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from paramcad.catalog.materials import Material
from paramcad.catalog.sections import HollowSection, ISection
from paramcad.components.runway.checks.hoist import size_carriage
from paramcad.components.runway.checks.loads import Acting, acting_of
from paramcad.components.runway.checks.sections import sections_for
from paramcad.components.runway.checks.stops import size_stop
from paramcad.components.runway.geometry import Hoist
from paramcad.machines.jib.analysis import influence_of, rigid_upright
from paramcad.machines.jib.checks.beam import check_jib
from paramcad.machines.jib.checks.foot import tie_of
from paramcad.machines.jib.checks.loads import Reactions, reactions_of, stop_factor, wind_factor
from paramcad.machines.jib.checks.stops import with_impact
from paramcad.machines.jib.checks.tie import check_tie
from paramcad.machines.jib.checks.wall import COLUMNS
from paramcad.machines.jib.geometry.jib import Arm, Jib
from paramcad.machines.jib.geometry.tie import LEDGE
from paramcad.mechanics.combinations import Combinations
from paramcad.mechanics.series import round_up
from paramcad.model.place import Vec
from paramcad.units import GRAVITY
from paramcad.worksheet import Sheet

CANTILEVER_SPACING, BRACED_SPACING = 0.25, 0.3  # of the bearings, in outreaches
# N, from the trolley: with more, the pins outgrow the bearings. A slewing chain adds its own pull.
GREATEST_REACTION, WITH_CHAIN = 160e3, 130e3
WIDE_COLUMN = 475.0  # mm, from which its bolts bear all that
TIE_REACH, LONGEST_REACH = 0.75, 0.9  # of the outreach
RUN = 1.2  # of a tie, over its fall: under a steeper one, no torch gets at its head
TIE_PULL = 1.5  # times the trolley's load on a bearing, about
TIE_STEP = 1.12  # in area and in modulus sideways, between the ties that are tried
TIES_TRIED = 9  # with each jib, from the first that a rough model lets through
# The checks that a heavier tie may pass
TIE_MENDS = {"tie.stress", "tie.fatigue", "tie.buckling", "tie.slenderness"}
TIE_MENDS |= {"jib.deflection", "jib.own_deflection"}
SLACK = 0.04  # by which a rough model, with a rigid upright, may be too severe
Pair = tuple[ISection, HollowSection | None]


@dataclass(frozen=True)
class Job:
    hoist: Hoist
    loading: Combinations
    outreach: float
    braced: bool
    powered: bool
    pillar: bool
    steel: Material


@dataclass(frozen=True, kw_only=True)
class LoadedArm:
    arm: Arm
    steel: Material
    acting: Acting
    reactions: Reactions
    limit: float  # of the deflection, but for a pillar's share
    whole_limit: float
    driving: float  # the greatest torque at which a drive's limiter slips


def load_arm(sheet: Sheet, job: Job, row: ISection, tube: HollowSection | None) -> LoadedArm:
    sheet.chapter("Jib and trolley", "leave the jib's section open")
    section = sheet.row("jib.section", type(row), row, main=True)
    carriage = size_carriage(sheet, job.hoist, section)
    sheet.chapter("Loads on the trolley")
    exposed = (section.height + (tube.height if tube else 0)) * float(job.outreach) / 2
    exposed += carriage.trolley.length * carriage.trolley.height
    factor = wind_factor(job.loading) if job.powered else None
    acting = acting_of(sheet, job.loading, carriage, exposed=exposed, wind_factor=factor)
    stop = size_stop(
        sheet,
        "jib",
        carriage,
        section,
        buffer=acting.buffer,
        case=acting.trolley.case,
        steel=job.steel,
    )

    sheet.chapter("Loads on the bearings", "leave the crane's lengths open")
    needed = {"hook to the front of a wheel": carriage.half_length, "stop": stop.angle.leg}
    usual = round_up(sum(needed.values()) + 15, 10)
    overhang = sheet.given("jib.overhang", "l_o", usual, "room for the trolley and its stop")
    sheet.clearance("jib.overhang_room", "The end stop fits on the jib", needed, {"l_o": overhang})
    tip = sheet.let(
        "jib.tip", "l_j", "From the axis to the jib's tip", job.outreach + overhang, unit="mm"
    )
    share, depths = (BRACED_SPACING, 2) if tube else (CANTILEVER_SPACING, 1)
    usual = round_up(
        max(
            share * job.outreach,
            depths * section.height + 500,
            acting.trolley.peak * job.outreach / _greatest_reaction(sheet, job),
        ),
        50,
    )
    spacing = sheet.given("bracket.bearing_spacing", "h_b", usual, "a usual proportion", main=True)
    tie = None
    if tube:
        tube = sheet.row("tie.section", HollowSection, tube, main=True)
        flatter = min(RUN * (spacing - section.height), LONGEST_REACH * job.outreach)
        reach = round_up(max(TIE_REACH * job.outreach, flatter), 50)
        reach = float(sheet.given("tie.reach", "l_t", reach, "a usual proportion"))
        pull = TIE_PULL * float(acting.trolley.peak * job.outreach / spacing)
        tie = tie_of(sheet, tube, reach=reach, pull=pull, steel=job.steel)
    arm = Arm(
        section=section,
        carriage=carriage,
        stop=stop,
        tie=tie,
        outreach=float(job.outreach),
        tip=float(tip),
        spacing=float(spacing),
    )
    usual_side, slipping = acting.side.peak, stop_factor(job.loading)
    driving = float(usual_side * job.outreach) / slipping if job.powered else 0.0
    acting, push = with_impact(sheet, arm, acting, driving)
    reactions = reactions_of(sheet, acting, arm, usual_side=usual_side, push=push)
    formula = job.outreach / sheet.given("jib.stiffness", "k_w")
    limit = sheet.let("jib.allowed_deflection", "w_max", "Allowed deflection", formula, unit="mm")
    whole = limit
    if job.pillar:
        formula = (1 - sheet.given("pillar.stiffness_share", "k_p")) * whole
        limit = sheet.let(
            "jib.own_limit", "w_j", "Of that, for jib and upright", formula, unit="mm"
        )
    return LoadedArm(
        arm=arm,
        steel=job.steel,
        acting=acting,
        reactions=reactions,
        limit=limit,
        whole_limit=whole,
        driving=driving,
    )


def _greatest_reaction(sheet: Sheet, job: Job) -> float:
    """Bolts through a narrow column stand close together, so they bear less."""
    reaction = WITH_CHAIN if job.powered else GREATEST_REACTION
    if (mounting := sheet.peek("mounting")) != "steel_column":
        return reaction
    return reaction * min(1, sheet.peek("wall.column_width", COLUMNS[mounting]) / WIDE_COLUMN)


def place_arm(sheet: Sheet, arm: Arm, faces: tuple[float, float], plate: float) -> Jib:
    """On an upright of a usual depth, whose end plates have these outer faces.

    Left open, the outer flanges of the jib and the tie meet those plates.
    """
    section, tie = arm.section, arm.tie
    bottom, top = faces[0] + plate / 2, faces[1] - plate / 2
    half = (section.height - section.flange) / 2
    level = round(bottom + half if tie else top - half)
    height = sheet.given("bracket.jib_height", "h_j", level, "level with an end plate")
    outside = {
        "the jib's height": section.height,
        "twice its offset from the upright's middle": abs(2 * height - sum(faces)),
        "allowed beyond the end plates": -2,
    }
    between = {"over the end plates": faces[1] - faces[0]}
    sheet.clearance(
        "bracket.jib_room", "The jib meets the upright between its ends", outside, between
    )
    tie_height = round(top - (tie.section.height - tie.section.wall) / 2) if tie else 0.0
    return Jib(arm, Vec(section.height / 2, 0, float(height)), tie_height)


def candidates(sheet: Sheet, job: Job, lightest: str | None) -> Iterator[Pair]:
    """The lightest first, sifted by closed formulas and then by a rough model."""
    jibs, found = _jibs(sheet, job), False
    start = next((n for n, jib in enumerate(jibs) if jib.name == lightest), 0)

    def with_any_tie(sheet: Sheet, jib: ISection) -> None:
        """The tie hardly changes what the jib must bear."""
        tubes = _tubes(sheet, job, jib)
        _rough(sheet, job, (jib, tubes[len(tubes) // 3]))

    for jib in sheet.sifted(jibs[start:], with_any_tie, 5 * SLACK) if job.braced else jibs[start:]:
        ties: Sequence[HollowSection | None] = _ties(sheet, job, jib) if job.braced else [None]
        if not (ties and sheet.nearly(partial(_rough, job=job, pair=(jib, ties[0])), SLACK)):
            continue
        found = True
        for tube in ties:
            yield jib, tube
            # No other jib follows a pinned one, so there any tie may be the remedy
            if not (sheet.stopped_by in TIE_MENDS or sheet.pinned("jib.section")):
                break
    if not found:
        yield from ((jib, _tubes(sheet, job, jib)[-1] if job.braced else None) for jib in jibs[-6:])


def _rough(sheet: Sheet, job: Job, pair: Pair, tie: bool = False) -> None:
    loaded = load_arm(sheet, job, *pair)
    arm, acting = loaded.arm, loaded.acting
    inset = round_up(15 + float(loaded.reactions.radial.peak) ** (1 / 3), 10)  # of an end plate
    jib = place_arm(sheet, arm, (inset, arm.spacing - inset), inset / 2)
    unit = influence_of(rigid_upright(arm.spacing), jib, job.steel)
    if tie:
        check_tie(sheet, jib, unit, acting=acting, steel=job.steel)
    else:
        limit = loaded.limit * (1 if job.braced else 0.9)
        check_jib(sheet, jib, unit, acting=acting, steel=job.steel, limit=limit, whole=True)


def _jibs(sheet: Sheet, job: Job) -> list[ISection]:
    weight = float((job.hoist.capacity + job.hoist.row.mass) * GRAVITY)
    force = float(
        max(each["payload"] for each in job.loading.ultimate) * job.hoist.capacity * GRAVITY
    )
    outreach, steel = float(job.outreach), job.steel
    free = 0.15 * outreach if job.braced else outreach - 400
    side = sheet.peek("loads.side_ratio") * force * (outreach - 400)
    limit, strength = (
        outreach / sheet.peek("jib.stiffness"),
        steel.yield_16 / sheet.peek("safety.static"),
    )
    limit *= 1 - sheet.peek("pillar.stiffness_share") if job.pillar else 1

    def might_do(row: ISection) -> bool:
        stress = force * free / row.modulus_y + side / row.modulus_z
        return bool(
            stress <= strength and weight * free**3 / (3 * steel.modulus * row.inertia_y) <= limit
        )

    return sections_for(sheet, "jib", job.hoist, steel, might_do)


def _tubes(sheet: Sheet, job: Job, jib: ISection) -> list[HollowSection]:
    """The tie's welds, in fatigue, ask for at least this much wall and girth."""
    least = float(job.hoist.capacity * GRAVITY) / 20
    tubes = sheet.catalog.by_mass(HollowSection)
    fitting = [
        row for row in tubes if row.wall >= 3 and row.width + 2 * LEDGE <= jib.width
    ] or tubes[:1]
    growing = [row for row in fitting if row.area >= least][:1]
    for row in fitting if growing else ():
        last = growing[-1]
        if row.area >= TIE_STEP * last.area and row.modulus_z >= TIE_STEP * last.modulus_z:
            growing.append(row)
    return list(sheet.rows("tie.section", growing or fitting[-1:]))


def _ties(sheet: Sheet, job: Job, jib: ISection) -> list[HollowSection]:
    def tied(sheet: Sheet, tube: HollowSection) -> None:
        _rough(sheet, job, (jib, tube), tie=True)

    tubes = _tubes(sheet, job, jib)
    first = next(sheet.sifted(tubes, tied, SLACK), None)
    return tubes[tubes.index(first) :][:TIES_TRIED] if first else []
