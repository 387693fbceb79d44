"""WISDEM's own files for the IEA 15 MW turbine, and a quiet way to run them."""

import contextlib
import io
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory

import wisdem
from wisdem.inputs import load_yaml, write_yaml

FOLDER = Path(wisdem.__file__).parents[1] / "examples" / "02_reference_turbines"
TURBINE = FOLDER / "IEA-15-240-RWT.yaml"


def evaluate(turbine, options, off=()):
    """WISDEM's problem after one evaluation, with the modules in `off` left out."""
    modelling = load_yaml(str(FOLDER / options))
    for module in off:
        modelling["WISDEM"][module]["flag"] = False
    with (
        TemporaryDirectory() as folder,
        contextlib.chdir(folder),
        contextlib.redirect_stdout(io.StringIO()),
        warnings.catch_warnings(action="ignore"),
    ):
        write_yaml(modelling, "modelling.yaml")
        analysis = FOLDER / "analysis_options.yaml"
        return wisdem.run_wisdem(str(turbine), "modelling.yaml", str(analysis))[0]
