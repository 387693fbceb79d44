"""The arrays are small, so threads inside BLAS would only compete with the workers."""

ONE_THREAD = {
    f"{library}_THREADS": "1"
    for library in ("OMP_NUM", "OPENBLAS_NUM", "MKL_NUM", "VECLIB_MAXIMUM")
}
"""Environment variables, which count only if they are set before NumPy is imported."""
