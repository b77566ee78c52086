"""A shaded picture of a part or a machine, with its edges drawn."""

from __future__ import annotations

import io
import math
from dataclasses import dataclass

import numpy as np
from PIL import Image

from paramcad.meshing.raster import Array, Indices, evaluate, planes, rows
from paramcad.model.place import Vec, Y, Z
from paramcad.model.tree import Item
from paramcad.outputs.meshes import Mesh, facet_normals, mesh_of

VIEW = Vec(0.75, -1.0, 0.6)
OVERSAMPLING = 2
MARGIN = 12  # samples
CREASE = math.cos(math.radians(38))
STEP = 2.5  # samples of depth between two surfaces that get a line
INK = 0.3  # of a part's colour, in its lines
LEVELS = 300  # of light, of which 255 is a part's own colour
_NOTHING = np.iinfo(np.int64).max


@dataclass(frozen=True)
class _Scene:
    """Triangles in samples: x to the right, y down and z away from the viewer."""

    corners: Array
    light: Array  # at each corner
    pieces: Indices
    colours: Array
    shape: tuple[int, int]


def png_of(item: Item, view: Vec = VIEW, size: int = 1200) -> bytes:
    """A PNG whose longer side has `size` pixels. `view` points at the viewer."""
    scene = _scene(mesh_of(item), view.unit, size * OVERSAMPLING)
    depths = planes(scene.corners, scene.corners[:, :, 2])
    nearest = _rasterise(scene, depths)
    covered = np.flatnonzero(nearest >= 0)  # most of a machine's picture is empty
    seen, (y, x) = nearest.ravel()[covered], np.divmod(covered, scene.shape[1])
    light = evaluate(planes(scene.corners, scene.light), seen, x, y).clip(0.3, 1.15)
    pixels = np.full(nearest.size, 0xFFFFFFFF, "<u4")
    pixels[covered] = _colours(scene, seen, light)
    lines = _lines(scene, depths, nearest)
    pixels[lines] = _colours(scene, nearest.ravel()[lines], np.full(len(lines), INK))
    image = Image.frombuffer("RGBX", scene.shape[::-1], pixels, "raw", "RGBX", 0, 1)
    stream = io.BytesIO()
    image.reduce(OVERSAMPLING).convert("RGB").save(stream, "PNG", compress_level=1)
    return stream.getvalue()


def _colours(scene: _Scene, triangles: Indices, light: Array) -> Indices:
    """Each as one number. The triangle -1 is the white ground."""
    palette = np.vstack([scene.colours, (1, 1, 1)])[:, None] * np.arange(LEVELS)[:, None]
    table = palette.clip(0, 255).astype(np.intp) @ (1, 1 << 8, 1 << 16)
    first = np.append(scene.pieces, len(scene.colours)) * LEVELS
    return table.astype("<u4").take(first[triangles] + (light * 255).astype(np.intp))


def _scene(mesh: Mesh, view: Vec, samples: int) -> _Scene:
    right = (Y if abs(view.z) > 0.9999 else Z).cross(view).unit
    axes = np.array([right, right.cross(view), -view]).T
    corners = (mesh.corners.reshape(-1, 3) @ axes).reshape(-1, 3, 3)
    low, high = (np.array([end(corners[..., n]) for n in range(3)]) for end in (np.min, np.max))
    scale = (samples - 2 * MARGIN) / (high - low)[:2].max()
    start = low - (MARGIN - 0.37) / scale  # so that no round size falls on a sample
    corners -= start
    corners *= scale
    width, height = (round(side * scale) + 2 * MARGIN for side in (high - low)[:2])
    (x0, x1, x2), (y0, y1, y2), _ = corners.T
    kept = np.flatnonzero((x1 - x0) * (y2 - y0) < (y1 - y0) * (x2 - x0))  # they face the viewer
    corners, normals = corners.take(kept, axis=0), mesh.normals.take(kept, axis=0)
    light = _light(normals.reshape(-1, 3) @ axes).reshape(-1, 3)
    return _Scene(corners, light, mesh.pieces[kept], mesh.colours, (height, width))


def _light(normals: Array) -> Array:
    """A lamp above the viewer's left shoulder, a weak one at the eye, and a little gloss."""
    lamp = (normals @ np.array(Vec(-0.4, -0.75, -0.55).unit)).clip(0)
    gloss = (normals @ np.array(Vec(-0.22, -0.42, -0.88).unit)).clip(0) ** 24
    return 0.42 + 0.5 * lamp + 0.22 * np.abs(normals[..., 2]) + 0.1 * gloss


def _rasterise(scene: _Scene, depths: Array) -> np.ndarray:
    """At each sample the nearest triangle, or -1."""
    nearest = np.full(math.prod(scene.shape), _NOTHING)
    grade = 2**30 / scene.corners[:, :, 2].max()  # the upper half of a number is the depth
    for triangle, y, left, right in rows(scene.corners):
        counts = right - left
        steps = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        first = (evaluate(depths, triangle, left, y) * grade).astype(np.int64) << 32 | triangle
        rise = (depths[0][triangle] * grade * (counts > 1)).astype(np.int64) << 32
        keys = np.repeat(first, counts) + np.repeat(rise, counts) * steps
        np.minimum.at(nearest, np.repeat(y * scene.shape[1] + left, counts) + steps, keys)
    return nearest.astype(np.int32).reshape(scene.shape)  # its lower half


def _lines(scene: _Scene, depths: Array, nearest: np.ndarray) -> Indices:
    """The samples where pieces meet, a surface folds, or one surface hides another."""
    normals, pieces = facet_normals(scene.corners), np.append(scene.pieces, -1)
    samples, width, lines = nearest.ravel(), scene.shape[1], []
    for dy, dx in ((0, 1), (1, 0)):  # the margin keeps one row's end from the next one's start
        step = dy * width + dx
        here = np.flatnonzero(samples[:-step] != samples[step:])
        a, b, (y, x) = samples[here], samples[here + step], np.divmod(here, width)
        slope_x, slope_y, gap = depths[:, a] - depths[:, b]
        gap += slope_x * x + slope_y * y
        beyond = gap + slope_x * dx + slope_y * dy
        hides = (np.minimum(gap, beyond) > STEP) | (np.maximum(gap, beyond) < -STEP)
        folds = np.einsum("nk,nk->n", normals[a], normals[b]) < CREASE
        drawn = here[(pieces[a] != pieces[b]) | hides | folds]
        lines += [drawn, drawn + step]
    return np.concatenate(lines)
