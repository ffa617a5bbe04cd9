using PassivityTools.Core.Models;

namespace PassivityTools;

public static class TransferFunction
{
    /// <summary>
    /// Realizes a ratio of polynomials, each with its highest power first, in companion form. A continuous one may be improper,
    /// and then gets a singular E.
    /// </summary>
    /// <param name="sampleTime">In seconds; 0 means continuous.</param>
    public static StateSpaceModel Realize(
        Complex[] numerator, Complex[] denominator, double sampleTime = 1, bool isScattering = false, string name = "model")
    {
        Complex[] top = Trimmed(numerator, "The numerator"), bottom = Trimmed(denominator, "The denominator");
        if (bottom.Length == 0)
        {
            throw ModelChecks.Invalid("The denominator is zero.");
        }

        int n = bottom.Length - 1, excess = Math.Max(top.Length - bottom.Length, 0);
        if (excess > 0 && sampleTime != 0)
        {
            throw ModelChecks.Invalid("The numerator has a higher degree than the denominator, so as a discrete model it is not causal. "
                + "If the polynomials are in s, add -Continuous.");
        }

        ModelChecks.RequireSize(n + excess, 1);

        // Long division in place: the quotient ends up in front, and the remainder in the last n entries.
        Complex[] parts = [.. new Complex[Math.Max(bottom.Length - top.Length, 0)], .. top];
        for (int k = 0; k <= excess; k++)
        {
            parts[k] /= bottom[0];
            for (int j = 1; j <= n; j++)
            {
                parts[k + j] -= parts[k] * bottom[j];
            }
        }

        Matrix a = Matrix.BuildComplex(n, n, (i, j) => i == 0 ? -bottom[j + 1] / bottom[0] : i == j + 1 ? 1 : 0);
        Matrix b = Matrix.Build(n, 1, (i, _) => i == 0 ? 1 : 0);
        Matrix c = Matrix.BuildComplex(1, n, (_, j) => parts[excess + 1 + j] / bottom[0]);
        Matrix d = Matrix.BuildComplex(1, 1, (_, _) => parts[excess]);
        if (excess == 0)
        {
            return new StateSpaceModel(a, b, c, d, null, sampleTime, isScattering, name);
        }

        // A chain of differentiators: its states are s^excess·u, ..., s·u, u.
        int chain = excess + 1;
        return new StateSpaceModel(
            Matrix.FromBlocks([a, null], [null, Matrix.Identity(chain)]),
            Matrix.Stack(b, Matrix.Build(chain, 1, (i, _) => i == excess ? -1 : 0)),
            Matrix.Beside(c, Matrix.BuildComplex(1, chain, (_, j) => j < excess ? parts[j] : 0)),
            d,
            Matrix.FromBlocks([Matrix.Identity(n), null], [null, Matrix.Build(chain, chain, (i, j) => j == i + 1 ? 1 : 0)]),
            sampleTime,
            isScattering,
            name);
    }

    private static Complex[] Trimmed(Complex[] coefficients, string name)
    {
        ArgumentNullException.ThrowIfNull(coefficients);
        if (coefficients.Length == 0)
        {
            throw ModelChecks.Invalid($"{name} has no coefficients.");
        }

        ModelChecks.Finite(Matrix.BuildComplex(1, coefficients.Length, (_, j) => coefficients[j]), name);
        int first = Array.FindIndex(coefficients, coefficient => coefficient != 0);
        return first < 0 ? [] : coefficients[first..];
    }
}
