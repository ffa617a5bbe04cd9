using System.Numerics;

namespace PassivityTools.Tests;

public enum FilterForm
{
    Companion,
    Observer,
    NotMonic,
    Skewed,
    DenseE,
    SingularE,
    Padded,
}

/// <summary>A seeded one-port filter as people store it, with the truth about it.</summary>
/// <param name="Gain">The largest |T| that was met; 1 for a scattering model.</param>
internal sealed record Filter(StateSpaceModel Model, ExactModel Exact, FilterForm Form, double Gain);

/// <summary>
/// Low-pass, high-pass and band-pass filters of order 2 to 20, in both time domains, whose poles spread over up to 12 decades. The gain of
/// each, as stored, is put on one side of the limit or the other, by between 1e-7 and a factor of 2.
/// </summary>
internal static class Filters
{
    public static Filter Draw(int seed)
    {
        var random = new Random(seed);
        var form = random.Next(100) switch
        {
            < 40 => FilterForm.Companion,
            < 55 => FilterForm.Observer,
            < 64 => FilterForm.NotMonic,
            < 80 => FilterForm.Skewed,
            < 89 => FilterForm.DenseE,
            < 99 => FilterForm.SingularE,
            _ => FilterForm.Padded,
        };
        bool isDense = form is FilterForm.Skewed or FilterForm.DenseE or FilterForm.SingularE;
        bool isContinuous = form == FilterForm.SingularE || random.Next(2) == 0, isScattering = random.Next(3) > 0;

        // Rounding makes many narrow filters unstable. Most of those are drawn again, as the stable ones say more.
        for (int attempt = 0; ; attempt++)
        {
            var (model, frequencies) = Companion(random, random.Next(2, isDense ? 9 : 21), isContinuous, form == FilterForm.NotMonic);
            model = Disguised(model with { IsScattering = isScattering }, form, random);
            ExactModel Truth(StateSpaceModel stored) => isDense ? ExactModel.Of(stored) : ExactModel.OfCompanion(stored);
            var exact = Truth(model);
            if (exact.Denominator.All(c => c.IsZero) || (!exact.IsStable && attempt < 20 && random.Next(10) > 0))
            {
                continue;
            }

            double gain = Math.Sqrt(Peak((exact with { IsScattering = true }).Power, 1, frequencies));
            double excess = (random.Next(2) == 0 ? 1 : -0.5) * Math.Pow(10, -7 * random.NextDouble());
            model = isScattering
                ? model with { B = (1 + excess) / gain * model.B, D = (1 + excess) / gain * model.D }
                : model with { D = model.D.PlusIdentity(Peak(exact.Power, -1, frequencies) - (excess * gain)) };
            if (model.Stacked().IsFinite())
            {
                gain = isScattering ? 1 : gain + Math.Abs(model.D.At(0, 0).Real);
                return new Filter(Rearranged(model, form, random), Truth(model), form, gain);
            }
        }
    }

    private static (StateSpaceModel Model, double[] Frequencies) Companion(Random random, int order, bool isContinuous, bool isNotMonic)
    {
        double corner = Math.Pow(10, isContinuous ? (9 * random.NextDouble()) - 3 : -3 * Math.Pow(random.NextDouble(), 2));
        Complex[] poles = [.. Poles(random, order).Select(pole => corner * pole)];
        int atZero = random.Next(3) == 0 ? random.Next(order + 1) : 0;
        Complex[] notches = [.. poles.Where(pole => pole.Imaginary > 0 && atZero == 0 && random.Next(4) == 0)
            .Select(pole => new Complex(0, pole.Magnitude * (1.1 + random.NextDouble()))).SelectMany(zero => new[] { zero, -zero })];
        Complex[] zeros = [.. notches, .. new Complex[atZero]];
        Complex ToDisc(Complex s) => (1 + s) / (1 - s);
        double[] bottom = Expanded(isContinuous ? poles : poles.Select(ToDisc));
        double[] top = isContinuous
            ? [.. new double[order - zeros.Length], .. Expanded(zeros)]
            : Expanded(zeros.Select(ToDisc).Concat(Enumerable.Repeat(-Complex.One, order - zeros.Length)));
        double lead = isNotMonic ? Math.Pow(10, (12 * random.NextDouble()) - 6) : 1;
        var model = new StateSpaceModel(
            Matrix.Build(order, order, (i, j) => i == 0 ? -lead * bottom[j + 1] : i == j + 1 ? 1 : 0),
            Matrix.Build(order, 1, (i, _) => i == 0 ? lead : 0),
            Matrix.Build(1, order, (_, j) => top[j + 1] - (top[0] * bottom[j + 1])),
            Matrix.Build(1, 1, (_, _) => top[0]),
            isNotMonic ? Matrix.Diagonal([lead, .. Enumerable.Repeat(1.0, order - 1)]) : null,
            isContinuous ? 0 : 1);
        return (model, [.. poles.Where(pole => pole.Imaginary >= 0).Select(pole => pole.Magnitude)]);
    }

    /// <summary>
    /// Real poles, pairs or both over up to 12 decades; or the poles of a Butterworth, Chebyshev or narrow band-pass filter.
    /// </summary>
    private static List<Complex> Poles(Random random, int order)
    {
        int kind = random.Next(6);
        double decades = 12 * random.NextDouble(), flatness = Math.Pow(10, -random.NextDouble());
        double band = Math.Pow(10, -2 * random.NextDouble());
        List<Complex> poles = [];
        while (poles.Count < order)
        {
            double angle = Math.PI * (poles.Count + 1) / (2 * order), size = Math.Pow(10, decades * (random.NextDouble() - 0.5));
            Complex pole = kind switch
            {
                _ when poles.Count == order - 1 => kind < 3 ? -size : -flatness,
                0 => -size,
                1 when random.Next(2) == 0 => -size,
                1 or 2 => Complex.FromPolarCoordinates(size, Math.Acos(-Math.Pow(10, -3 * random.NextDouble()))),
                3 => new Complex(-Math.Sin(angle), Math.Cos(angle)),
                4 => new Complex(-flatness * Math.Sin(angle), Math.Cos(angle)),
                _ => new Complex(-band * Math.Sin(2 * angle) / 2, 1 + (band * Math.Cos(2 * angle) / 2)),
            };
            poles.AddRange(pole.Imaginary == 0 ? [pole] : [pole, Complex.Conjugate(pole)]);
        }

        return poles;
    }

    private static double[] Expanded(IEnumerable<Complex> roots) => [.. roots
        .Aggregate(new Complex[] { 1 }, (p, root) => [.. p.Append(0).Zip(p.Prepend(0), (high, low) => high - (root * low))])
        .Select(c => c.Real)];

    /// <summary>The changes of form that round the entries again.</summary>
    private static StateSpaceModel Disguised(StateSpaceModel model, FilterForm form, Random random)
    {
        if (form is not (FilterForm.Skewed or FilterForm.DenseE or FilterForm.SingularE))
        {
            return model;
        }

        int n = model.StateCount;
        double rate = model.IsContinuous ? Math.Pow(Math.Abs(model.A.At(0, n - 1).Real), 1.0 / n) : 1;
        model = AwkwardModels.Transformed(model, Matrix.Diagonal([.. Enumerable.Range(0, n).Select(k => Math.Pow(rate, k))]));
        Matrix skew = AwkwardModels.Skew(random, n, Math.Pow(10, 6 * random.NextDouble()), false);
        if (form != FilterForm.SingularE)
        {
            return form == FilterForm.Skewed
                ? AwkwardModels.Transformed(model, skew)
                : model with { E = skew, A = skew * model.A, B = skew * model.B };
        }

        // The output becomes an algebraic state. Mixing by small integers leaves E exactly singular.
        Matrix Mixing() => Matrix.Build(n + 1, n + 1, (i, j) => i == j ? 1 : i > j ? random.Next(-1, 2) : 0)
            * Matrix.Build(n + 1, n + 1, (i, j) => i == j ? 1 : i < j ? random.Next(-1, 2) : 0);
        (Matrix left, Matrix right, double size) = (Mixing(), Mixing(), rate / model.C.MaxAbs());
        return model with
        {
            E = left * Matrix.FromBlocks([Matrix.Identity(n), null], [null, new Matrix(1, 1)]) * right,
            A = left * Matrix.FromBlocks([model.A, null], [size * model.C, -rate * Matrix.Identity(1)]) * right,
            B = left * Matrix.Stack(model.B, new Matrix(1, 1)),
            C = Matrix.Beside(new Matrix(1, n), rate / size * Matrix.Identity(1)) * right,
        };
    }

    /// <summary>
    /// The changes of form that are exact: the dual with its states in either order, or 64 hidden states beside the filter.
    /// </summary>
    private static StateSpaceModel Rearranged(StateSpaceModel model, FilterForm form, Random random)
    {
        int[] order = [.. random.Next(2) == 0 ? Enumerable.Range(0, model.StateCount) : Enumerable.Range(0, model.StateCount).Reverse()];
        if (form == FilterForm.Observer)
        {
            (Matrix a, Matrix b, Matrix c) = (model.A.Adjoint(), model.C.Adjoint(), model.B.Adjoint());
            return model with { A = a.Select(order, order), B = b.Select(order, [0]), C = c.Select([0], order) };
        }

        Matrix Hidden() => (0.5 * AwkwardModels.Unitary(random, 64, false)).PlusIdentity(model.IsContinuous ? -1 : 0);
        return form == FilterForm.Padded
            ? Make.Parallel(model, new StateSpaceModel(Hidden(), new Matrix(64, 1), new Matrix(1, 64)))
            : model;
    }

    /// <summary>
    /// About the largest sign·top/bottom: the best of the poles' frequencies and both ends, improved by a shrinking search.
    /// </summary>
    private static double Peak((BigInteger[] Top, BigInteger[] Bottom) power, int sign, double[] frequencies)
    {
        (double Value, double Frequency) At(double frequency) =>
            (sign * ExactPolynomial.Ratio(power.Top, power.Bottom, frequency * frequency), frequency);
        var best = frequencies.Append(1e-5 * frequencies.Min()).Append(1e5 * frequencies.Max()).Select(At).Max();
        for (double step = 0.5; step > 1e-5; step /= 2)
        {
            var higher = At(best.Frequency * (1 + step));
            best = new[] { best, higher.Value > best.Value ? higher : At(best.Frequency / (1 + step)) }.Max();
        }

        return best.Value;
    }
}
