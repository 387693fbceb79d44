"""The proportions of planetary and parallel-shaft gear sets, which ratio and count alone fix.

The pinion is a set's smallest gear: the sun, or the gear on a parallel stage's output shaft.
Lengths are in pinion diameters.
"""

from dataclasses import dataclass

import numpy as np

from drivecoe.maths import Array, Numeric

RIM_THICKNESS = 6.5  # modules; calibrated on the first ring of the NREL 5 MW gearbox
PLANET_GAP = 3.0  # modules between the pitch circles of neighbouring planets; assumed


@dataclass
class GearSet:
    """What sizing needs to know of a stage's gears."""

    count: Numeric
    """Planets, or output pinions."""
    mate: Array
    """Diameter of the gear that meshes with the pinion."""
    rim: Array
    """Diameter of the ring or wheel."""
    rolling_share: Numeric
    """Share of the power that rolls through the mesh; the rest is carried round."""
    tooth_sum: Array
    """Sum over the meshes of the reciprocal tooth counts, times the pinion's."""
    load_sharing: Numeric
    """Load on the worst mesh over the mean."""
    root_strength: float
    """Share of the root stress for one-way bending that is allowed."""

    @property
    def curvature(self) -> Array:
        """Relative curvature of the flanks in contact, over that of the pinion's alone."""
        return 1 + 1 / self.mate

    @property
    def axis_circle(self) -> Array:
        """Diameter of the circle through the axes of the planets or pinions."""
        return 1 + self.mate

    @property
    def gears(self) -> Numeric:
        """Number of gears."""
        raise NotImplementedError

    @property
    def solid_area(self) -> Numeric:
        """Face area of the solid gears, with their shafts and bearings, over the pinion's."""
        raise NotImplementedError

    def rim_middle(self, module: Array) -> Array:
        """Diameter at half the thickness of the ring or of the wheel's rim."""
        raise NotImplementedError

    def envelope(self, module: Array) -> Array:
        """Diameter of the housing."""
        raise NotImplementedError

    def crowding(self, diameter: Numeric) -> Array:
        """The size of a body on each planet or pinion axis, over the distance between two."""
        share: Array = diameter / (self.axis_circle * np.sin(np.pi / self.count))
        return share


class PlanetarySet(GearSet):
    """The carrier drives, the ring is fixed and the sun is the output."""

    def __init__(self, ratio: Array, planets: Numeric) -> None:
        planet, ring = ratio / 2 - 1, ratio - 1
        super().__init__(
            count=planets,
            mate=planet,
            rim=ring,
            rolling_share=1 - 1 / ratio,
            tooth_sum=1 + 2 / planet - 1 / ring,
            # Calibrated: within 2 % of the ISO 6336 mesh load factors for 3 to 7 planets.
            load_sharing=1.1 + 0.47 * np.log(planets / 3),
            root_strength=0.7,  # a planet's teeth bend both ways; Nejad et al. 2016
        )

    @property
    def gears(self) -> Numeric:
        return self.count + 2

    @property
    def solid_area(self) -> Numeric:
        area: Array = 1 + self.count * self.mate**2
        return area

    def rim_middle(self, module: Array) -> Array:
        return self.rim + RIM_THICKNESS * module

    def envelope(self, module: Array) -> Array:
        return self.rim + 2 * RIM_THICKNESS * module

    def planet_room(self, module: Array) -> Array:
        """The diameter that each planet needs for itself."""
        return self.mate + PLANET_GAP * module

    def most_planets(self, module: Array) -> Array:
        """How many planets of this size fit round the sun."""
        half_angle = np.arcsin(np.minimum(np.real(self.planet_room(module) / self.axis_circle), 1))
        fitting: Array = np.floor(np.pi / half_angle)
        return fitting


class ParallelSet(GearSet):
    """A wheel drives one pinion or several."""

    def __init__(self, ratio: Array, pinions: Numeric = 1) -> None:
        super().__init__(
            count=pinions,
            mate=ratio,
            rim=ratio,
            rolling_share=1.0,
            tooth_sum=1 + 1 / ratio,
            load_sharing=1 + 0.23 * np.log(pinions),  # assumed
            root_strength=1.0,
        )

    @property
    def gears(self) -> Numeric:
        return self.count + 1

    @property
    def solid_area(self) -> Numeric:
        return 2 * self.count

    def rim_middle(self, module: Array) -> Array:
        return self.rim - RIM_THICKNESS * module

    def envelope(self, module: Array) -> Array:
        # One pinion sticks out on one side; many stick out all round.
        diameter: Array = self.rim + 2 - 1 / self.count**2 + 4 * module
        return diameter
