"""The end stops: each is two angles, bolted through the web."""

from paramcad.catalog.fasteners import Bolt
from paramcad.catalog.materials import Material
from paramcad.catalog.sections import Angle, ISection
from paramcad.components.runway.geometry import Carriage, Stop
from paramcad.mechanics.bolts import bolts_from, check_in_shear
from paramcad.mechanics.series import round_up
from paramcad.mechanics.strength import check_yield
from paramcad.units import show
from paramcad.worksheet import Sheet


def size_stop(
    sheet: Sheet,
    key: str,
    carriage: Carriage,
    section: ISection,
    *,
    buffer: float,
    case: str,
    steel: Material,
) -> Stop:
    sheet.chapter("End stops", "use a heavier angle, or leave it open")
    reach = (section.width - section.web) / 2 - carriage.wheel_offset
    sheet.remark(
        "Each of a stop's two angles takes half the buffer force from a wheel. Its leg on the web "
        "tips about its edge, and so pulls on the two bolts. Each bolt so takes a quarter of the "
        "force, and of its moment over e."
    )
    title, basis = "From the web to a wheel", ""
    if sheet.record:
        flange, web = show(section.width, "mm"), show(section.web, "mm")
        basis = f"half of the flange's {flange} less the web's {web}, less n"
    lever = sheet.state(f"{key}.stop_lever", "a", title, reach, unit="mm", basis=basis)

    def step(sheet: Sheet, option: tuple[Angle, Bolt]) -> Stop:
        angle, bolt = (
            sheet.row(f"{key}.stop", Angle, option[0]),
            sheet.row(f"{key}.stop_bolt", Bolt, option[1]),
        )
        wanted = max(carriage.trolley.wheel_diameter, 2 * bolt.washer + 10)
        length = min(round_up(wanted, 10), section.flat_web // 1)
        stop = Stop(angle, bolt, length, section.web, steel.density, float(buffer))
        title = "The stop reaches the wheels"
        sheet.clearance(f"{key}.stop_reach", title, {"a": reach}, {"the angle's leg": angle.leg})
        sheet.clearance(
            f"{key}.stop_height",
            "Two bolts fit on the web",
            {"washer": bolt.washer, "air": 1},
            {"their pitch": stop.pitch},
        )
        sheet.clearance(
            f"{key}.stop_gauge",
            "The bolts clear the angle's root",
            {"leg": angle.thickness, "root": angle.root_radius, "half a washer": bolt.washer / 2},
            {"from its back to the bolts": stop.gauge},
        )
        modulus, bases = stop.length * angle.thickness**2 / 6, ("", "")
        if sheet.record:
            long, thick, leg, back = (
                show(each, "mm") for each in (length, angle.thickness, angle.leg, stop.gauge)
            )
            bases = (
                f"{long} · ({thick})² / 6: its length and thickness, on the end stop's sheet",
                f"{leg} (the leg) − {back} (its back to the bolts), on the end stop's sheet",
            )
        modulus = sheet.state(
            f"{key}.stop_modulus",
            "W",
            "Section modulus of a leg",
            modulus,
            unit="mm**3",
            basis=bases[0],
        )
        check_yield(
            sheet,
            f"{key}.stop_bending",
            "End stop, bending",
            buffer * lever / (2 * modulus),
            material=steel,
            thickness=angle.thickness,
            case=case,
        )
        gauge = sheet.state(
            f"{key}.stop_bolt_lever",
            "e",
            "From the bolts to the leg's edge",
            angle.leg - stop.gauge,
            unit="mm",
            basis=bases[1],
        )
        check_in_shear(
            sheet,
            f"{key}.stop_bolts",
            "Bolts of an end stop",
            bolt,
            tension=buffer * lever / (4 * gauge),
            shear=buffer / 4,
            case=case,
        )
        return stop

    angles = sheet.rows(
        f"{key}.stop",
        [row for row in sheet.catalog[Angle] if row.leg >= reach] or sheet.catalog[Angle][-1:],
    )
    bolts = list(sheet.rows(f"{key}.stop_bolt", bolts_from(sheet, 8)[:4]))
    return sheet.choose([(angle, bolt) for angle in angles for bolt in bolts], step)
