"""A model's von Mises stress in colours, with its judged places marked."""

from collections.abc import Sequence
from itertools import product
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from paramcad.drawing.lettering import font_file
from paramcad.mechanics.states import Array
from paramcad.meshing import raster
from paramcad.verification.distance import unit
from paramcad.verification.judge import von_mises
from paramcad.verification.mesh import FACES, Indices, Probe
from paramcad.verification.model import Field, Point

WIDTH, HEIGHT, LABELS, LEGEND, BORDER = 1340, 800, 260, 130, 30  # pixels
BANDS = np.array(
    [
        *((49, 54, 149), (69, 117, 180), (116, 173, 209), (171, 217, 233), (224, 243, 248)),
        *((254, 224, 144), (253, 174, 97), (244, 109, 67), (215, 48, 39), (150, 0, 38)),
    ]
)
_VIEWS = unit(np.array([*product((0.62, -0.62), (-0.85, 0.85), (0.55, -0.55))]))
_GRID = np.vstack([np.eye(3), (np.eye(3) + np.eye(3)[[1, 2, 0]]) / 2])
_QUARTERS = np.array([(0, 3, 5), (1, 3, 4), (2, 5, 4), (3, 4, 5)])
Mark = tuple[str, Array]


def draw(field: Field, factors: Array, marks: Sequence[Mark], caption: str, file: Path) -> None:
    """From the side that shows most of the first mark. Thin lines are the elements' edges."""
    points, stresses = _skin(field.mixed(factors[:, None]))
    corners, values = points[:, _QUARTERS].reshape(-1, 3, 3), stresses[:, _QUARTERS].reshape(-1, 3)
    view = _best_view(points[:, :3], marks[0][1]) if marks else _VIEWS[0]
    camera = _Camera(points, view, 1.0)
    flat = camera.project(corners)
    seen, depths = camera.nearest(flat)
    y, x = np.nonzero(seen >= 0)
    shown = raster.evaluate(raster.planes(flat, values), seen[y, x], x, y)
    top = float(f"{max(np.percentile(shown, 99.7), 1e-6):.2g}")  # a corner's peak is no result
    normals = unit(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
    light = 0.62 + 0.38 * abs(normals @ unit(view + np.array([0.2, 0, 0.6])))
    pixels = np.full((HEIGHT, WIDTH, 3), 255.0)
    band = (shown / top * len(BANDS)).astype(int).clip(0, len(BANDS) - 1)
    pixels[y, x] = BANDS[band] * light[seen[y, x], None]
    faces = seen // len(_QUARTERS)
    pixels[(faces != np.roll(faces, 1, 0)) | (faces != np.roll(faces, 1, 1))] *= 0.78
    image = Image.fromarray(pixels.astype(np.uint8))
    pen, font = ImageDraw.Draw(image), ImageFont.truetype(font_file(), 20)
    _legend(pen, font, top)
    pen.text((8, HEIGHT - 26), caption, "black", font)
    places = sorted(
        ((camera.project(point), label) for label, point in marks), key=lambda m: m[0][1]
    )
    pitch = min(34, (HEIGHT - 2 * BORDER) / (len(marks) + 1))
    for count, ((across, down, depth), label) in enumerate(places):
        hidden = depths[int(down) % HEIGHT, int(across) % WIDTH] > depth + 15
        level = (HEIGHT - BORDER) / 2 + pitch * (count - (len(marks) - 1) / 2)
        pen.line((across, down, LABELS, level), "black", 1)
        ring = across - 7, down - 7, across + 7, down + 7
        pen.ellipse(ring, None if hidden else "magenta", "black", 2)
        pen.text((LABELS - 5, level), label, "black", font, "rm")
    image.quantize(128, dither=Image.Dither.NONE, method=Image.Quantize.FASTOCTREE).save(file)


def _skin(field: Field) -> tuple[Array, Array]:
    """Six points of each outer face, and the stress at each."""
    points, stresses = [], []
    for block, space in enumerate(field.spaces):
        elements, faces = (each.repeat(len(_GRID)) for each in space.mesh.skin)
        shares = np.zeros((len(elements), 4))
        np.put_along_axis(shares, FACES[faces], np.resize(_GRID, (len(faces), 3)), axis=1)
        points.append(space.mesh.points(Probe(elements, shares)))
        inner = Probe(elements, 0.94 * shares + 0.015)
        stresses.append(von_mises(field.stress(Point(block, inner)))[:, 0])
    return np.vstack(points).reshape(-1, 6, 3), np.concatenate(stresses).reshape(-1, 6)


class _Camera:
    def __init__(self, points: Array, view: Array, zoom: float) -> None:
        right = unit(np.cross([0, 0, 1], view))
        self._axes = np.array([right, np.cross(right, view), view]).T
        turned = points.reshape(-1, 3) @ self._axes
        self._middle = (turned.min(axis=0) + turned.max(axis=0)) / 2
        room = zoom * np.array([WIDTH - LEGEND - LABELS, HEIGHT - BORDER, 0])
        self._scale = ((room[:2] - zoom * 2 * BORDER) / np.ptp(turned, axis=0)[:2]).min()
        self._centre = room / 2 + (zoom * LABELS, 0, 0)
        self._size = (round(zoom * HEIGHT), round(zoom * WIDTH))

    def project(self, points: Array) -> Array:
        """Across, down, and towards the eye, in pixels."""
        return (points @ self._axes - self._middle) * self._scale + self._centre

    def nearest(self, flat: Array) -> tuple[Indices, Array]:
        """Each pixel's triangle, or -1, and its depth."""
        seen, depths = np.full(self._size, -1), np.full(self._size, -np.inf)
        planes = raster.planes(flat, flat[:, :, 2])
        for triangle, x, y in raster.fragments(flat[:, :, :2]):
            depth = raster.evaluate(planes, triangle, x, y)
            np.maximum.at(depths, (y, x), depth)
            front = depth >= depths[y, x]
            seen[y[front], x[front]] = triangle[front]
        return seen, depths


def _best_view(corners: Array, point: Array) -> Array:
    reach = np.ptp(corners.reshape(-1, 3), axis=0).max() / 12

    def showing(view: Array) -> int:
        camera = _Camera(corners, view, 0.2)
        depths, middle = camera.nearest(camera.project(corners))[1], camera.project(point)
        radius = np.linalg.norm(camera.project(point + reach * view) - middle)
        y, x = np.indices(depths.shape)
        squares = (x - middle[0]) ** 2 + (y - middle[1]) ** 2 + (depths - middle[2]) ** 2
        return int((squares < radius**2).sum())

    return max(_VIEWS, key=showing)


def _legend(pen: ImageDraw.ImageDraw, font: ImageFont.FreeTypeFont, top: float) -> None:
    left, foot, step = WIDTH - LEGEND + 20, 620, 44
    pen.text((left, foot - step * len(BANDS) - 48), "MPa", "black", font)
    for count, colour in enumerate(BANDS.tolist()):
        box = left, foot - step * (count + 1), left + 26, foot - step * count
        pen.rectangle(box, tuple(colour), "black")
    for count in range(0, len(BANDS) + 1, 2):
        label = f"{top * count / len(BANDS):.4g}" + "+" * (count == len(BANDS))
        pen.text((left + 34, foot - step * count), label, "black", font, "lm")
