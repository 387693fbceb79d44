"""Two whole plants under one optimiser, whose demand for magnets raises the price for both."""

import openmdao.api as om

import drivecoe

FARMS = {
    "north": {"topology": "pmg-dd", "turbine": {"rated_power": "15 MW"}},
    "south": {"topology": "pmg-1g", "turbine": {"rated_power": "8 MW"}},
}


def build_problem():
    problem = om.Problem(reports=False)
    model = problem.model
    for name, case in FARMS.items():
        plant = model.add_subsystem(name, drivecoe.build(case), promotes_inputs=["prices.magnet"])
        plant.add_optimisation()
        model.connect(f"{name}.generator.magnet_mass", f"market.{name}")
        model.connect(f"{name}.coe", f"mean.{name}")

    # Assumed: each tonne in a turbine adds 2 EUR/kg.
    market = om.ExecComp(
        "price = 60 + 2 * (north + south)",
        price={"val": 80, "units": "EUR/kg"},
        north={"units": "t"},
        south={"units": "t"},
    )
    model.add_subsystem("market", market, promotes_outputs=[("price", "prices.magnet")])
    model.add_subsystem("mean", om.ExecComp("coe = (north + south) / 2", units="EUR/MWh"))
    model.nonlinear_solver = om.NonlinearBlockGS(iprint=0)
    model.linear_solver = om.DirectSolver()
    model.add_objective("mean.coe", ref=10)
    problem.driver = om.ScipyOptimizeDriver(optimizer="SLSQP", tol=1e-4, disp=False)
    problem.setup()
    return problem


if __name__ == "__main__":
    problem = build_problem()
    if not problem.run_driver().success:
        raise SystemExit("The optimiser did not converge.")
    print(f"Magnets cost {problem['prices.magnet'].item():.1f} EUR/kg.")
    for name in FARMS:
        magnets = problem.get_val(f"{name}.generator.magnet_mass", "t").item()
        print(f"{name}: {problem[f'{name}.coe'].item():.1f} EUR/MWh, {magnets:.1f} t of magnets")
