using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// Realizes gain·Π(s − zero)/Π(s − pole) as a cascade of sections of order 1 and 2.
/// <para>
/// Method: each zero joins the nearest poles that have room for it. A is block triangular with the poles, exactly as given, in its
/// diagonal blocks; a conjugate pair σ ± iω is the block [σ ω; −ω σ]. Zeros that are left over make differentiators, with a singular E.
/// Accuracy: every other entry is a short product of differences of poles and zeros, so it does not suffer from the order as the
/// coefficients of a polynomial do. Cost: O(n²). Failures: InvalidModel for a number that is not finite.
/// </para>
/// </summary>
internal static class ZeroPoleSections
{
    /// <summary>The relative gap up to which two roots are a conjugate pair, or one is real: the rounding of a design formula.</summary>
    private const double ConjugateGap = 100 * Precision.Epsilon;

    public static SystemMatrices Realize(Complex[] zeros, Complex[] poles, Complex gain)
    {
        RequireFinite(zeros, "The list of zeros");
        RequireFinite(poles, "The list of poles");
        RequireFinite([gain], "The gain");
        ModelChecks.RequireSize(Math.Max(poles.Length, zeros.Length), 1);
        List<Section> sections = InPairs(zeros) is { } zeroGroups && InPairs(poles) is { } poleGroups
            ? Match(zeroGroups, poleGroups)
            : Match([.. zeros.Select(zero => new[] { zero })], [.. poles.Select(pole => new[] { pole })]);

        // Powers of 2, which are exact, give each section a gain near 1. A filter for gigahertz would otherwise overflow.
        int[] exponents = [.. sections.Select(section => section.GainExponent)];
        Complex rest = new(Math.ScaleB(gain.Real, exponents.Sum()), Math.ScaleB(gain.Imaginary, exponents.Sum()));
        return Cascade([.. sections.Select((section, k) => Scalar(Math.ScaleB(1, -exponents[k])).Then(section.Realize())), Scalar(rest)]);
    }

    private static void RequireFinite(Complex[] numbers, string name) => ModelChecks.Finite(Row(numbers), name);

    /// <summary>The real roots alone and the others in conjugate pairs; null if some root has no partner.</summary>
    private static List<Complex[]>? InPairs(Complex[] roots)
    {
        var groups = new List<Complex[]>();
        for (List<Complex> left = [.. roots]; left.Count > 0;)
        {
            Complex root = left[0], mirror = Complex.Conjugate(root);
            left.RemoveAt(0);
            if (Distance(root, mirror) <= ConjugateGap)
            {
                groups.Add([root.Real]);
            }
            else if (left.FindIndex(other => Distance(other, mirror) <= ConjugateGap) is >= 0 and int partner)
            {
                left.RemoveAt(partner);
                groups.Add([root, mirror]);
            }
            else
            {
                return null;
            }
        }

        return groups;
    }

    /// <summary>Pairs of zeros choose first, since each needs a pair of poles or two single ones.</summary>
    private static List<Section> Match(List<Complex[]> zeros, List<Complex[]> poles)
    {
        List<Section> sections = poles.ConvertAll(group => new Section([], [.. group]));
        foreach (Complex[] group in zeros.OrderByDescending(group => group.Length).ThenBy(group => group[0].Magnitude))
        {
            ComputeContext.ThrowIfCancelled();
            Section? host = Nearest(group[0], section => section.Room >= group.Length) ?? Nearest(group[0], section => section.Room > 0);
            if (host is null)
            {
                sections.Add(host = new Section([], []));
            }
            else if (host.Room < group.Length && Nearest(group[0], section => section.Room > 0 && section != host) is { } second)
            {
                sections.Remove(second);
                host.Poles.AddRange(second.Poles);
            }

            host.Zeros.AddRange(group);
        }

        return sections;

        Section? Nearest(Complex zero, Func<Section, bool> isFree) =>
            sections.Where(isFree).MinBy(section => section.Poles.Min(pole => Distance(zero, pole)));
    }

    private static double Distance(Complex x, Complex y) => x == y ? 0 : (x - y).Magnitude / (x.Magnitude + y.Magnitude);

    /// <summary>Halving keeps the copying quadratic in the order.</summary>
    private static SystemMatrices Cascade(SystemMatrices[] parts) =>
        parts.Length == 1 ? parts[0] : Cascade(parts[..(parts.Length / 2)]).Then(Cascade(parts[(parts.Length / 2)..]));

    private static SystemMatrices Scalar(Complex gain) => SystemMatrices.Static(Row(gain));

    private static Matrix Row(params Complex[] entries) => Matrix.BuildComplex(1, entries.Length, (_, j) => entries[j]).RealIfPossible();

    /// <summary>N(s)/Π(s − pole), with N = Π(s − zero).</summary>
    private sealed class Section(List<Complex> zeros, List<Complex> poles)
    {
        public List<Complex> Zeros => zeros;

        public List<Complex> Poles => poles;

        public int Room => poles.Count - zeros.Count;

        /// <summary>The binary exponent of the gain near the section's own corner frequency.</summary>
        public int GainExponent =>
            poles.Concat(zeros).Max(root => root.Magnitude) is > 0 and double corner ? -Room * Math.ILogB(corner) : 0;

        public SystemMatrices Realize()
        {
            if (Room < 0)
            {
                return TransferFunction.Companion(Coefficients(zeros), Coefficients(poles));
            }

            (Complex p, Matrix d) = (poles[0], Row(Room == 0 ? 1 : 0));
            if (poles.Count == 1)
            {
                return new(Row(p), Row(1), Row(N(p)), d);
            }

            // Two conjugate poles: the states are ω·u and (s − σ)·u over the denominator.
            if (p.Imaginary != 0)
            {
                (double sigma, double omega) = (p.Real, p.Imaginary);
                Matrix c = Row(N(p).Real / omega, N(p).Imaginary / omega);
                return new(Matrix.FromRows([[sigma, omega], [-omega, sigma]]), Row(0, 1).Transpose(), c, d);
            }

            // Two real poles under a pair of zeros: the states are u/(s − p) and link·u/((s − p)(s − q)).
            Complex q = poles[1];
            double link = Math.ScaleB(1, Math.ILogB(Math.Max(zeros[0].Magnitude, q.Magnitude)));
            Matrix output = Row((p - zeros[0] + (q - zeros[1])).Real, N(q).Real / link);
            return new(Matrix.FromRows([[p.Real, 0], [link, q.Real]]), Row(1, 0).Transpose(), output, d);
        }

        private static Complex[] Coefficients(List<Complex> roots) => roots switch
        {
            [] => [1],
            [var root] => [1, -root],
            _ => [1, -(roots[0] + roots[1]), roots[0] * roots[1]],
        };

        private Complex N(Complex s) => zeros.Aggregate(Complex.One, (product, zero) => product * (s - zero));
    }
}
