"""The twistlock. The load runs from its head through its shank, thread and nuts into its seat.

Its head lies flat in the fitting, so whatever moves its housing against the container bends it.
The shank is slender to keep that small, and as stout as a head that bears on one lobe needs.
"""

import math
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.machines.spreader import formulas
from paramcad.machines.spreader.checks.head import (
    LOCK_SHEET,
    NOTCHED,
    SWAYED,
    check_bent,
    check_fillet,
    check_head,
    check_life,
    size_head,
    sway_cycles,
)
from paramcad.machines.spreader.checks.seat import BUSH_SHEET, check_seat
from paramcad.machines.spreader.checks.sizes import state_size
from paramcad.machines.spreader.checks.tubes import LEAST_PLATE
from paramcad.machines.spreader.geometry.interface import Fitting
from paramcad.machines.spreader.geometry.lock import ACROSS_FLATS, CORE, Head, Lock, core_of
from paramcad.machines.spreader.loads import JAMMED, LockLoads
from paramcad.mechanics import fatigue
from paramcad.mechanics.bolts import bolts_from
from paramcad.mechanics.details import Detail, lowered
from paramcad.mechanics.series import plates
from paramcad.mechanics.shoulder import FIT
from paramcad.mechanics.strength import (
    QUENCHED,
    YIELD,
    allowable,
    bar_for,
    check_detail,
    check_endurance,
    elastic_modulus,
    tensile_strength,
)
from paramcad.mechanics.stress import round_area, round_modulus
from paramcad.mechanics.welds import HOT_SPOT, WITH_BENDING
from paramcad.worksheet import LEAST, Sheet
from paramcad.worksheet.factor import state_factor
from paramcad.worksheet.term import PI, largest, smallest, sqrt

SWAY = 3.0  # mm at full size
LEAST_THREAD = 4.0  # mm: the smallest whose core leaves a tail with a real screw thread
THREAD_NOTCH = 2.5  # in tension and in torsion
THREAD_CATEGORY = Detail(50, "A thread in tension", "thread")  # up to M30
TAIL_NOTCH = 1.52
STRIPPED_SHARE = 0.6  # of the nut's height, that the lock's thread has at its core
SHANKS = (0.5, 0.54, 0.58, 0.62, 0.66, 0.7, 0.74, 0.78, 0.82, 0.86, 0.9, 0.94, 1.0)  # of the neck
SHANK_NOTCHES = (1.7, 1.3)  # about, in tension and in torsion: for choosing it
SHANK_STEP = 0.9  # of the thread's diameter, at most, so that there is room for a fillet
STOUTER = (0, 3, 6)  # steps of SHANKS above the least: under a light load, the sway governs
THREADS_TRIED = 4
LIVES = (1, 2, 4, 8, 16, 32, 64)  # sets of locks in the spreader's service
STEELS = (*QUENCHED, "30CrNiMo8")  # the fitting limits the neck, so a heavy load needs the third
OVERSIZE = (
    "lower the load, the speed or loads.uneven, or take a stronger steel; on a model, set a larger "
    "fitting.scale"
)
SLIP = "the root turns the pull into the force square to the seat"
AT_SEAT = (
    "the least of three: the side force on a shank that is held at both ends; that shank moved by "
    "its float, where the pull adds F s/10, the first term of a beam-column's series; and slip"
)
AT_SHANK = (
    "the lesser of the side force on a cantilever, and that cantilever moved by its float with "
    "half the seat's moment; but no less than at the seat"
)


_Option = tuple[float, Material, Bolt, int]  # life, steel, thread, and one of STOUTER


class _Sway(NamedTuple):
    """The moments while the load travels."""

    head: float = 0.0
    shank: float = 0.0  # at its lower end, which has no less than its upper
    seat: float = 0.0


def size_lock(
    sheet: Sheet,
    key: str,
    fitting: Fitting,
    loads: LockLoads,
    *,
    torque: float,
    housed: bool = False,
) -> Lock:
    """`key` is that of its material. `torque` is the most that the lever can put on it."""
    sheet.chapter("Twistlock", OVERSIZE)
    head = size_head(sheet, fitting, loads)
    sway = sheet.given("lock.sway", "s_l", fitting.fine(SWAY), "about a container's tolerance")

    def below_thread(sheet: Sheet, option: _Option) -> tuple[Lock, float, _Sway]:
        """With its moment in each lift, and those of the sway."""
        life = sheet.given("lock.cycles", "N_l", option[0], "as many as are asked, or a share")
        steel = sheet.row(key, Material, option[1])
        limit = allowable(sheet, steel, bar_for(head.length))
        check_head(sheet, head, loads, limit=limit, torque=torque)
        thread = sheet.row("lock.thread", Bolt, option[2], main=True)
        lock = Lock(
            head=head,
            shank=_size_shank(
                sheet, head, thread, loads, limit=limit, torque=torque, stouter=option[3]
            ),
            thread=thread,
            tail=_size_tail(sheet, thread, limit, torque),
            material=steel,
            sway=float(sway),
            life=float(life),
        )
        if housed:
            least = max(head.fillet + lock.shoulder + lock.end_play, LEAST_PLATE)
            lock = replace(lock, ring=plates(sheet, least)[0])
        moments, swayed = _moments(sheet, lock, loads)
        check_fillet(sheet, lock, loads, moments=moments, swayed=swayed.head)
        moment = sqrt(moments[0] ** 2 + moments[1] ** 2) if moments[1] else moments[0]
        _check_bending(sheet, lock, loads, limit=limit, moment=moment, swayed=swayed)
        return lock, moment, swayed

    def step(sheet: Sheet, option: _Option) -> Lock:
        lock, moment, swayed = below_thread(sheet, option)
        limit = allowable(sheet, lock.material, bar_for(head.length))
        _check_steps(sheet, lock, loads, limit=limit, torque=torque, moment=moment, swayed=swayed)
        _check_thread(sheet, lock, loads, limit=limit, torque=torque, moment=moment, swayed=swayed)
        check_seat(sheet, lock, loads)
        return lock

    def serves(steel: Material) -> bool:
        option = lives[-1], steel, threads[-1], 0
        return sheet.nearly(lambda sheet: below_thread(sheet, option), 0)

    sheet.not_checked("The corner fitting itself, beyond the pressure under the head")
    lives = [*sheet.options("lock.cycles", [math.ceil(loads.cycles / sets) for sets in LIVES])]
    stout = bolts_from(sheet, max(LEAST_THREAD, head.neck))[:THREADS_TRIED]
    threads = [*sheet.rows("lock.thread", stout)]
    steels = [*sheet.rows(key, [sheet.catalog.find(Material, name) for name in STEELS])]
    if able := [*filter(serves, steels)]:
        lock = sheet.choose(product(lives, able, threads, STOUTER if loads.side else [0]), step)
    else:  # the best there is, so that only what nothing mends fails
        lock = step(sheet, (lives[-1], steels[-1], threads[-1], 0))
    if lock.life < math.floor(loads.cycles):
        sheet.remark(f"{lock.replacement} They do not last the spreader's whole service.")
    return lock


def _size_shank(
    sheet: Sheet,
    head: Head,
    thread: Bolt,
    loads: LockLoads,
    *,
    limit: float,
    torque: float,
    stouter: int,
) -> float:
    """It has the whole moment of one lobe where it leaves the housing's bottom."""
    stoutest, arm = SHANK_STEP * thread.diameter, head.bearing_radius
    digits = max(0, 1 - math.floor(math.log10(head.neck)))
    sizes = [round(share * head.neck, digits) for share in SHANKS]

    def bears(size: float) -> bool:
        stress = loads.lobe * (1 / round_area(size) + arm / round_modulus(size))
        jammed = formulas.notched_stress(
            loads.pull.peak, torque, round_area(size), size, SHANK_NOTCHES
        )
        return bool(max(stress / WITH_BENDING, jammed) <= sheet.usable * limit)

    fitting = [size for size in sizes if size <= stoutest] or sizes[:1]
    least = next((n for n, size in enumerate(fitting) if bears(size)), len(fitting))
    why = "stouter than one lobe needs, to last the sway" if stouter else LEAST
    shank = sheet.given("lock.shank", "d_s", fitting[min(least + stouter, len(fitting) - 1)], why)
    advice = "pin a larger thread or a thinner shank"
    there = {"the thread": thread.diameter, "a tenth, for fillets": stoutest - thread.diameter}
    sheet.clearance("lock.shank_room", "The shank is waisted", shank, there, advice=advice)
    title, basis = "From the axis to a lobe's force", "e_h + d_n/2"
    arm = sheet.state("lock.lobe_radius", "e_l", title, arm, unit="mm", basis=basis)
    check_bent(sheet, "lock.shank_lobe", "Shank", shank, loads.lobe, arm, limit=limit)
    return min(float(shank), stoutest)


def _moments(sheet: Sheet, lock: Lock, loads: LockLoads) -> tuple[tuple[float, float], _Sway]:
    """The two of each lift at the head, and those while the load travels.

    The seat lies half the free length above the axis that its housing turns about. In that turn a
    seat that slips bends the head most; one that sticks has less than that moment itself.
    """
    basis = "the grip"
    if lock.ring:
        basis = (
            "the least height of a housing's walls: its deepest beam, and a margin above and "
            "below. The waist on the lock's sheet is longer and bends more easily, so this is safe"
        )
    free = state_size(sheet, "lock.free_length", "l_s", "Length that bends", loads.free, basis)
    basis = f"neck {{}} and shoulder {{}}, {LOCK_SHEET}; and {{}} of end play under the housing"
    parts = lock.neck_length, lock.shoulder, lock.end_play
    title = "From there to the head"
    stiff = state_size(sheet, "lock.stiff_length", "l_j", title, lock.stiff, basis, *parts)
    sheet.remark(
        "The lock is a cantilever from its head, stiff over l_j. A housing that turns by θ about "
        "its middle moves the seat by u = θ l_s/2, and bends the lock most if the seat slips. That "
        "takes the force 3 E I u/l_s³ at the seat, on the arm l_s + l_j."
    )
    shank = sheet.recall("lock.shank", lock.shank)
    stiffness = elastic_modulus(sheet, lock.material) * PI * shank**4 / 64

    def bent(key: str, symbol: str, title: str, formula: float, basis: str = "") -> float:
        return sheet.let(f"lock.{key}_moment", symbol, title, formula, unit="N*m", basis=basis)

    def turned(key: str, symbol: str, towards: str, turn: float) -> float:
        moment = formulas.swayed_moment(stiffness, turn * free / 2, free, stiff)
        return bent(key, symbol, f"Moment in each lift, towards {towards}", moment) if turn else 0

    moments = (
        turned("flat", "M_f", "the flats", loads.turns[0]),
        turned("lobe", "M_l", "a lobe", loads.turns[1]),
    )
    ball = state_size(sheet, "lock.ball", "R_s", "Radius of the seat", lock.ball, BUSH_SHEET)
    state_size(sheet, "lock.washer", "d_w", "Diameter of the seat", lock.washer, BUSH_SHEET)
    state_size(sheet, "lock.washer_hole", "d_i", "Its hole", lock.passage, BUSH_SHEET)
    title, basis = "Mean slope of the seat", "tan(arcsin((d_w + d_i)/(4 R_s)))"
    slope = sheet.state("lock.cup_slope", "k_c", title, lock.slope, unit="", basis=basis)
    if not loads.side:
        return moments, _Sway()
    sheet.remark(
        "A side force bends the lock until its journal meets the housing, and then acts on l_j "
        "alone. The seat sticks until its friction is overcome, so the shank is bent at both "
        "ends. Half of the seat's moment is carried over to the head."
    )
    title, basis = "Static force on it", "k_L k_B Q: the worst lock's share, without factors"
    hanging = sheet.state("lock.hanging", "F_ls", title, loads.pull.working, unit="N", basis=basis)
    slip = sheet.given("lock.seat_friction", "mu_s") * hanging * ball * sqrt(1 + slope**2)
    slip = bent("slip", "M_mu", "Moment at which the seat slips", slip, SLIP)
    sway = sheet.recall("lock.sway", lock.sway)
    stuck = formulas.stuck_moment(stiffness, sway, free, hanging)
    seat = smallest(smallest(loads.side * free / 2, stuck), slip)
    seat = bent("seat", "M_t", "Moment at the seat while the load travels", seat, AT_SEAT)
    met = formulas.swayed_moment(stiffness, sway, free, stiff) + seat / 2
    shank = smallest(loads.side * free, met)
    shank = bent(
        "shank", "M_k", "The same at the shank's lower end", largest(shank, seat), AT_SHANK
    )
    head = bent("sway", "M_s", "The same at the head", shank + loads.side * stiff)
    return moments, _Sway(head, shank, seat)


def _check_bending(
    sheet: Sheet, lock: Lock, loads: LockLoads, *, limit: float, moment: float, swayed: _Sway
) -> None:
    """The checks of strength at its notches hold pull and torque only."""
    sheet.remark(
        "In strength, the notches are checked under pull and torque. Bending is checked here, "
        "without a notch, and with the greatest pull. The moment of each lift grows as that pull "
        "does."
    )
    pull = loads.pull
    at_neck = at_shank = moment * pull.peak / pull.range
    if loads.side:
        factor = sheet.given("loads.gamma_payload", "gamma_Q")
        at_neck, at_shank = at_neck + factor * swayed.head, at_shank + factor * swayed.shank
    for name, size, bent in (
        ("neck", sheet.given("lock.neck", "d_n", lock.head.neck), at_neck),
        ("shank", sheet.recall("lock.shank", lock.shank), at_shank),
    ):
        stress = pull.peak / round_area(size) + bent / round_modulus(size)
        id, title = f"lock.{name}_bending", f"{name.capitalize()}, pulled and bent"
        sheet.check(id, title, stress, WITH_BENDING * limit, rule=HOT_SPOT, case=pull.case)


def _check_steps(
    sheet: Sheet,
    lock: Lock,
    loads: LockLoads,
    *,
    limit: float,
    torque: float,
    moment: float,
    swayed: _Sway,
) -> None:
    """The journal where it leaves the shoulder, and the shank where it leaves the journal."""
    pull, tensile = loads.pull, tensile_strength(sheet, lock.material)

    def drawn(key: str, symbol: str, title: str, size: float) -> float:
        return state_size(sheet, f"lock.{key}", symbol, title, size, LOCK_SHEET)

    journal = drawn("journal", "d_j", "Diameter of the journal", lock.journal)
    collar = drawn("collar", "d_o", "Diameter of the shoulder", lock.collar)
    fillets = (
        drawn("journal_fillet", "r_j", "Fillet between them", lock.journal_fillet),
        drawn("shank_fillet", "r_s", "Fillet at the shank's end", lock.shank_fillet),
    )
    shank = sheet.recall("lock.shank", lock.shank)
    for id, name, size, sway, step in (
        ("shoulder", "journal", journal, swayed.head, (journal, collar, fillets[0])),
        ("shank_static", "shank", shank, swayed.shank, (shank, journal, fillets[1])),
    ):
        pulled, twisted, bent = (
            sheet.state(
                f"lock.{name}_notch{key}",
                f"K_{name[0]}{way[:2]}",
                f"Notch at the {name}'s end, {way}",
                getattr(fatigue, f"shoulder_{way}")(*step),
                unit="",
                basis=FIT,
            )
            for key, way in (("", "tension"), ("_torsion", "torsion"), ("_bending", "bending"))
        )
        area, title = round_area(size), name.capitalize()
        stress = formulas.notched_stress(pull.peak, torque, area, size, (pulled, twisted))
        sheet.check(
            f"lock.{id}", f"{title}, at its end", stress, limit, rule=NOTCHED, case=pull.case
        )
        halves = pull.range / (2 * area), moment / (2 * round_modulus(size))
        place = id.removesuffix("_static")
        check_endurance(
            sheet,
            f"lock.{place}_fatigue",
            f"{title}, fatigue",
            tensile=tensile,
            size=size,
            amplitude=pulled * halves[0] + bent * halves[1],
            mean=halves[0] + halves[1],
            case=pull.cycle,
        )
        if sway:
            per_force, per_moment = pulled / area, bent / round_modulus(size)
            stress = _swayed_range(sheet, place, loads, (per_force, per_moment), moment, sway)
            check_life(
                sheet,
                place,
                lock,
                loads,
                size=size,
                amplitude=stress / 2,
                mean=halves[0] + halves[1],
            )


def _swayed_range(
    sheet: Sheet, place: str, loads: LockLoads, per: tuple[float, float], moment: float, sway: float
) -> float:
    """`per` are the stresses of a unit of force and of moment. `moment` is that of each lift."""

    def stress(key: str, symbol: str, title: str, formula: float, basis: str = "") -> float:
        return sheet.let(f"lock.{place}_{key}", symbol, title, formula, unit="MPa", basis=basis)

    hanging = sheet.recall("lock.hanging", loads.pull.working)
    held = hanging * per[0] + moment * per[1]
    held = stress("hanging", "sigma_s", f"Stress at the {place} while the load hangs", held)
    swayed = stress("swayed", "sigma_w", "That of the sway", sway * per[1])
    whole = formulas.swayed_range(loads.pull.range * per[0] + moment * per[1], held, swayed)
    return stress("sway_range", "Delta_sigma", "Its range with the sway", whole, SWAYED)


def _check_thread(
    sheet: Sheet,
    lock: Lock,
    loads: LockLoads,
    *,
    limit: float,
    torque: float,
    moment: float,
    swayed: _Sway,
) -> None:
    thread, pull = lock.thread, loads.pull
    area = sheet.figure(
        "lock.thread_area", "A_s", "Stress area of the thread", thread, column="area"
    )
    basis = CORE + " of {}"
    core = state_size(
        sheet, "lock.thread_core", "d_3", "Its core", core_of(thread), basis, thread.pitch
    )
    title, why = "Its notch factor", "in tension, torsion and fatigue; own choice"
    notch = state_factor(sheet, "lock.thread_notch", "K_th", title, THREAD_NOTCH, why)
    stress = formulas.notched_stress(pull.peak, torque, area, core, (notch, notch))
    sheet.check("lock.thread_static", "Thread", stress, limit, rule=NOTCHED, case=pull.case)
    arm = sheet.given("lock.seat_friction", "mu_s") * sheet.recall("lock.ball", lock.ball)
    arm *= sqrt(1 + sheet.recall("lock.cup_slope", lock.slope) ** 2)
    title, basis = "Arm of the pull when the seat slips", "no greater moment reaches the thread"
    arm = sheet.let("lock.slip_arm", "e_mu", title, arm, unit="mm", basis=basis)
    check_bent(sheet, "lock.thread_lobe", "Thread", core, loads.lobe, arm, limit=limit)
    held = smallest(moment, pull.range * arm)
    stress = pull.range / area + held / round_modulus(core)
    title, basis = (
        "Its stress in each lift",
        "with the head's moment, or that at which the seat slips",
    )
    stress = sheet.let("lock.thread_range", "sigma_t", title, stress, unit="MPa", basis=basis)
    check_endurance(
        sheet,
        "lock.thread_fatigue",
        "Thread, fatigue",
        tensile=tensile_strength(sheet, lock.material),
        size=core,
        amplitude=notch * stress / 2,
        mean=stress / 2,
        case=pull.cycle,
    )
    cycles = sheet.recall("lock.cycles", lock.life)
    if swayed.seat:
        cycles = sway_cycles(sheet, lock, loads)
        per = 1 / area, 1 / round_modulus(core)
        stress = _swayed_range(sheet, "thread", loads, per, held, swayed.seat)
    check_detail(
        sheet,
        "lock.thread_life",
        "Thread in its nut, life",
        stress,
        category=lowered(
            THREAD_CATEGORY,
            THREAD_CATEGORY * min(1, (30 / thread.diameter) ** 0.25),
            "above M30: 50 MPa times the fourth root of M30 over its size",
        ),
        cycles=cycles,
        case=pull.cycle,
    )
    nut = sheet.figure("lock.nut", "m", "Height of one nut", thread, column="nut")
    title, why = "Share of that height that shears", "the threads' roots at the core; own choice"
    share = state_factor(sheet, "lock.stripped_share", "k_m", title, STRIPPED_SHARE, why)
    shear = pull.peak / (share * PI * core * nut)
    title = "Thread, stripping in one nut"
    sheet.check("lock.stripping", title, shear, limit / sqrt(3), rule=YIELD, case=pull.case)


def _size_tail(sheet: Sheet, thread: Bolt, limit: float, torque: float) -> Bolt:
    """The thickest that the main nuts pass over, since its flats must carry the lever."""
    sizes = sheet.catalog[Bolt]
    passed = [size for size in sizes if size.diameter <= core_of(thread)] or sizes[:1]
    tail = sheet.row("lock.tail", Bolt, passed[-1])
    title, advice = "The nuts pass over the tail", "pin a larger thread or a smaller tail"
    there = {"the main thread's core d_3": core_of(thread)}
    sheet.clearance("lock.tail_room", title, tail.diameter, there, advice=advice)
    across = round(ACROSS_FLATS * tail.diameter, 1)
    across = state_size(sheet, "lock.tail_flats", "s_t", "Tail, over its flats", across, LOCK_SHEET)
    title, why = "Its notch factor", "on the round between its flats; own choice"
    notch = state_factor(sheet, "lock.tail_notch", "K_tt", title, TAIL_NOTCH, why)
    stress = formulas.notched_stress(0, torque, 1, across, (1, notch))
    sheet.check(
        "lock.tail_static", "Tail, torsion", stress, limit, rule=NOTCHED, advice=advice, case=JAMMED
    )
    return tail
