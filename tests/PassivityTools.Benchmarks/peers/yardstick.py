"""yardstick.py MODEL.mat qz|no-qz: prints LAPACK's seconds for one QZ solve and for one Schur form.

The QZ solve is of the order 2n+m pencil. The paper's procedures need from a few of them to about 40.
The Schur form is of A. Any certified answer must at least find the poles, so this is near the floor.
"""
import sys
import timeit

import numpy as np
import scipy.io
import scipy.linalg as la


def pencil_eigenvalues(A, B, C, D, xi):
    (n, m), O = B.shape, np.zeros
    shift = (xi - 1) * np.eye(n)
    P = np.block([[O((n, n)), A, B], [shift, O((n, n)), C.T], [O((m, n)), C, D + D.T - 2 * xi * np.eye(m)]])
    Q = np.block([[O((n, n)), shift, O((n, m))], [A.T, O((n, n + m))], [B.T, O((m, n + m))]])
    return la.eigvals(P, -Q)


def seconds(work):
    """The best of the runs that start within the same 2.5 s that an analysis gets."""
    best, end = float("inf"), timeit.default_timer() + 2.5
    while timeit.default_timer() < end:
        best = min(best, timeit.timeit(work, number=1))
    return best


if __name__ == "__main__":
    saved = scipy.io.loadmat(sys.argv[1])
    A, B, C, D = (saved[name] for name in "ABCD")
    qz = seconds(lambda: pencil_eigenvalues(A, B, C, D, 0.1)) if sys.argv[2] == "qz" else "NaN"
    print(qz, seconds(lambda: la.schur(A)))
