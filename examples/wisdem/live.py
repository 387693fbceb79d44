"""WISDEM's blade-element rotor and our drive train in one problem, under one optimiser.

The rotor gives torque. The drive train gives back its efficiency, which sets the wind speed at
which the rotor reaches the rating. The optimiser chooses the tip-speed ratio and the drive train.
"""

from contextlib import chdir
from tempfile import TemporaryDirectory

import numpy as np
import openmdao.api as om
from reference import TURBINE, evaluate
from wisdem.ccblade.ccblade_component import CCBladeEvaluate
from wisdem.commonse.distribution import WeibullWithMeanCDF
from wisdem.rotorse.rotor_power import AEP

import drivecoe

POINTS = 5  # from cut-in to rated wind
RATING = 15e6  # W
CUT_IN, CUT_OUT, MEAN_WIND = 3.0, 25.0, 10.0  # m/s, as in the turbine's file
TOP_TIP_SPEED = 95.0  # m/s, as in the turbine's file
CHARGE_RATE = 0.056  # a year, as in WISDEM's options
OTHER_COSTS = 4.0e6  # EUR a year for all but the drive train, assumed


class Energy(AEP):
    """WISDEM's annual energy, which declares no derivatives of its own."""

    def setup_partials(self):
        self.declare_partials("AEP", "*", method="cs")


def reference_blade():
    """CCBlade's inputs and options, as WISDEM works them out from the turbine's file."""
    problem = evaluate(TURBINE, "modeling_options_rotor_only.yaml")
    loads = problem.model.wt.wt_rna.rotorse.rs.aero_hub_loads
    names = [name for name in loads.get_io_metadata("input") if not name.endswith("_load")]
    return {name: loads.get_val(name) for name in names}, loads.options["modeling_options"]


class Rotor(om.Group):
    """CCBlade at each operating point, at one tip-speed ratio."""

    def __init__(self, blade, modelling):
        super().__init__()
        self.blade, self.modelling = blade, modelling

    def setup(self):
        self.add_subsystem(
            "control",
            om.ExecComp(
                [
                    "wind = cut_in + share * (rated_wind - cut_in)",
                    "speed = ratio * (cut_in + share * (rated_wind - cut_in)) / radius",
                    "tip_speed = ratio * rated_wind",
                ],
                wind={"shape": POINTS, "units": "m/s"},
                speed={"shape": POINTS, "units": "rad/s"},
                tip_speed={"units": "m/s"},
                rated_wind={"units": "m/s"},
                ratio=8.5,
                share={"val": np.linspace(0, 1, POINTS), "constant": True},
                cut_in={"val": CUT_IN, "constant": True},
                radius={"val": self.blade["Rtip"], "constant": True},
            ),
            promotes=["*"],
        )
        for point in range(POINTS):
            blade = CCBladeEvaluate(modeling_options=self.modelling)
            self.add_subsystem(f"point{point}", blade, promotes_inputs=list(self.blade))
            self.connect("wind", f"point{point}.V_load", src_indices=[point])
            self.connect("speed", f"point{point}.Omega_load", src_indices=[point])
            self.connect(f"point{point}.Mhub", f"shaft.torque_{point}", src_indices=[0])
        shaft = om.MuxComp(vec_size=POINTS)
        shaft.add_var("torque", shape=(), units="N*m")
        self.add_subsystem("shaft", shaft, promotes_outputs=["torque"])


def build_problem(topology="pmg-2g"):
    problem = om.Problem(reports=False)
    model = problem.model
    train = drivecoe.build_drivetrain(
        {"turbine": {"rated_power": RATING}}, topology, points=POINTS, rated_speed="7.5 rpm"
    )

    blade, modelling = reference_blade()
    turbine = model.add_subsystem("turbine", om.Group(), promotes=["*"])
    turbine.add_subsystem("rotor", Rotor(blade, modelling))
    turbine.add_subsystem("train", train, promotes=["*"])  # which joins rotor.torque and .speed
    rating = om.BalanceComp("wind", val=10.5, units="m/s", eq_units="W", rhs_val=RATING)
    turbine.add_subsystem("rating", rating)
    turbine.connect("drivetrain.rated_power", "rating.lhs:wind")
    turbine.connect("rating.wind", "rotor.rated_wind")
    turbine.nonlinear_solver = om.NewtonSolver(
        solve_subsystems=True, maxiter=20, atol=1e-7, rtol=1e-12, iprint=0
    )
    turbine.linear_solver = om.DirectSolver()

    # Above rated wind the power stays at the rating, so one more point ends the curve.
    curve = om.ExecComp(
        ["winds = dot(extend, wind) + cut_out", "powers = dot(hold, output)"],
        wind={"shape": POINTS, "units": "m/s"},
        output={"shape": POINTS, "units": "W"},
        winds={"shape": POINTS + 1, "units": "m/s"},
        powers={"shape": POINTS + 1, "units": "W"},
        extend={"val": np.eye(POINTS + 1, POINTS), "constant": True},
        hold={"val": np.eye(POINTS)[[*range(POINTS), -1]], "constant": True},
        cut_out={"val": CUT_OUT * np.eye(POINTS + 1)[-1], "constant": True},
    )
    model.add_subsystem("curve", curve)
    model.add_subsystem("climate", WeibullWithMeanCDF(nspline=POINTS + 1))
    model.add_subsystem("energy", Energy(nspline=POINTS + 1))
    finance = om.ExecComp(
        f"coe = ({CHARGE_RATE} * cost + {OTHER_COSTS}) / aep",
        coe={"units": "EUR/MWh"},
        cost={"units": "EUR"},
        aep={"units": "MWh"},
    )
    model.add_subsystem("finance", finance)
    model.connect("rotor.wind", "curve.wind")
    model.connect("drivetrain.power", "curve.output")
    model.connect("curve.winds", "climate.x")
    model.connect("climate.F", "energy.CDF_V")
    model.connect("curve.powers", "energy.P")
    model.connect("energy.AEP", "finance.aep")
    model.connect("drivetrain.cost", "finance.cost")

    train.add_optimisation()
    model.add_design_var("rotor.ratio", lower=7, upper=11, ref=9)
    model.add_constraint("rotor.tip_speed", upper=TOP_TIP_SPEED, ref=TOP_TIP_SPEED)
    model.add_objective("finance.coe", ref=0.5)
    problem.driver = om.ScipyOptimizeDriver(optimizer="SLSQP", tol=1e-4, maxiter=100, disp=False)
    problem.setup()
    for name, value in blade.items():
        problem.set_val(f"rotor.{name}", value)
    problem.set_val("climate.xbar", MEAN_WIND)
    problem.set_val("climate.k", 2.0)
    return problem


FIGURES = {
    "rotor.ratio": None,
    "rating.wind": "m/s",
    "rotor.tip_speed": "m/s",
    "gearbox.ratio": None,
    "generator.radius": "m",
    "drivetrain.efficiency": None,
    "drivetrain.mass": "t",
    "drivetrain.cost": "EUR",
    "energy.AEP": "GW*h",
    "finance.coe": "EUR/MWh",
}


def main():
    problem = build_problem()
    problem.run_model()
    start = {name: problem.get_val(name, unit).item() for name, unit in FIGURES.items()}
    if not problem.run_driver().success:
        raise SystemExit("The optimiser did not converge.")
    print(f"{'':32}{'start':>12}{'optimum':>12}")
    for name, unit in FIGURES.items():
        end = problem.get_val(name, unit).item()
        print(f"{name:24}{unit or '':8}{start[name]:12.7g}{end:12.7g}")


if __name__ == "__main__":
    with TemporaryDirectory() as folder, chdir(folder):  # OpenMDAO writes its colouring there
        main()
