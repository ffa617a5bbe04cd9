using PassivityTools.Core;
using PassivityTools.Core.Models;

namespace PassivityTools;

/// <summary>Makes a model of a transfer function with one input and one output.</summary>
public static class TransferFunction
{
    /// <summary>Realizes a ratio of polynomials in companion form. A continuous one may be improper, and then gets a singular E.</summary>
    /// <param name="numerator">The coefficients, highest power first.</param>
    /// <param name="denominator">The coefficients, highest power first.</param>
    /// <param name="sampleTime">In seconds; 0 means continuous.</param>
    /// <param name="isScattering">Whether it maps incident to reflected waves.</param>
    /// <param name="name">The name of the model.</param>
    /// <exception cref="PassivityException">InvalidModel or ModelTooLarge.</exception>
    public static StateSpaceModel Realize(
        Complex[] numerator, Complex[] denominator, double sampleTime = 1, bool isScattering = false, string name = "model") =>
        RequireCausal(Companion(numerator, denominator), sampleTime).ToModel(sampleTime, isScattering, name);

    /// <summary>
    /// Realizes gain·Π(s − zero)/Π(s − pole) in sections of order 1 and 2, which keep the poles exactly, whatever the order. The model is
    /// real if the gain is real and the roots come in conjugate pairs. A continuous one may have more zeros than poles.
    /// </summary>
    /// <param name="zeros">The finite zeros; both of each conjugate pair.</param>
    /// <param name="poles">The finite poles; both of each conjugate pair.</param>
    /// <param name="gain">The factor in front, which is not the gain at frequency 0.</param>
    /// <param name="sampleTime">In seconds; 0 means continuous.</param>
    /// <param name="isScattering">Whether it maps incident to reflected waves.</param>
    /// <param name="name">The name of the model.</param>
    /// <exception cref="PassivityException">InvalidModel or ModelTooLarge.</exception>
    public static StateSpaceModel FromZerosAndPoles(
        Complex[] zeros, Complex[] poles, Complex gain, double sampleTime = 1, bool isScattering = false, string name = "model")
    {
        ArgumentNullException.ThrowIfNull(zeros);
        ArgumentNullException.ThrowIfNull(poles);
        return RequireCausal(ZeroPoleSections.Realize(zeros, poles, gain), sampleTime).ToModel(sampleTime, isScattering, name);
    }

    /// <summary>A realized transfer function has an E only if it is improper.</summary>
    internal static SystemMatrices RequireCausal(SystemMatrices realized, double sampleTime) => realized.E is null || sampleTime == 0
        ? realized
        : throw ModelChecks.Invalid(
            "The numerator has a higher degree than the denominator, so as a discrete model it is not causal.", Remedy.StateContinuous);

    internal static SystemMatrices Companion(Complex[] numerator, Complex[] denominator)
    {
        Complex[] top = Trimmed(numerator, "The numerator"), bottom = Trimmed(denominator, "The denominator");
        if (bottom.Length == 0)
        {
            throw ModelChecks.Invalid("The denominator is zero.");
        }

        int n = bottom.Length - 1, excess = Math.Max(top.Length - bottom.Length, 0);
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

        Matrix a = Matrix.BuildComplex(n, n, (i, j) => i == 0 ? -bottom[j + 1] / bottom[0] : i == j + 1 ? 1 : 0).RealIfPossible();
        Matrix b = Matrix.Build(n, 1, (i, _) => i == 0 ? 1 : 0);
        Matrix c = Matrix.BuildComplex(1, n, (_, j) => parts[excess + 1 + j] / bottom[0]).RealIfPossible();
        Matrix d = Matrix.BuildComplex(1, 1, (_, _) => parts[excess]).RealIfPossible();
        if (excess == 0)
        {
            return new SystemMatrices(a, b, c, d);
        }

        // A chain of differentiators: its states are s^excess·u, ..., s·u, u.
        int chain = excess + 1;
        return new SystemMatrices(
            Matrix.FromBlocks([a, null], [null, Matrix.Identity(chain)]),
            Matrix.Stack(b, Matrix.Build(chain, 1, (i, _) => i == excess ? -1 : 0)),
            Matrix.Beside(c, Matrix.BuildComplex(1, chain, (_, j) => j < excess ? parts[j] : 0).RealIfPossible()),
            d,
            Matrix.FromBlocks([Matrix.Identity(n), null], [null, Matrix.Build(chain, chain, (i, j) => j == i + 1 ? 1 : 0)]));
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
