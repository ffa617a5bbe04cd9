using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Conversions;

/// <summary>
/// Carries out a conversion and checks the matrices that result.
/// <para>Method: the formula is applied in the stored states, and the response of the result is compared with the exact one beside its
/// poles. If rounding has lost it, as it does in a companion form, the formula is applied again in good states. A passive model that
/// has become active by rounding gets a trace of damping.</para>
/// <para>Cost: the formula, a Schur form and a verdict. It warns, and does not fail, when no states will do.</para>
/// </summary>
/// <param name="Formula">Converts any realization of the model.</param>
/// <param name="Exact">From the view of the given model, the response that the result should have at a point of its own plane.</param>
/// <param name="KeepsPassivity">Whether the exact result of a passive model is passive.</param>
internal sealed record Conversion(
    Func<StateSpaceModel, StateSpaceModel> Formula, Func<ImmittanceView, Func<Complex, Matrix>> Exact, bool KeepsPassivity = true)
{
    /// <summary>A result this near the exact response, against its peak, keeps the given states.</summary>
    private const double Faithful = 1e-10;

    /// <summary>Beyond that, good states must be this many times nearer. Much of the error may belong to the conversion itself.</summary>
    private const double WorthNewStates = 10;

    /// <summary>A deviation that the verdict would not forgive.</summary>
    private const double Spoiled = 1e-6;

    /// <summary>The response is compared beside about so many poles, and at least this far from each, relatively.</summary>
    private const int Spots = 16;

    private const double LeastWidth = 1e-3;

    public StateSpaceModel Apply(StateSpaceModel model)
    {
        StateSpaceModel result = Formula(model);
        if (UnlessUndecided(() => new ImmittanceView(model)) is not { } view)
        {
            ComputeContext.Warn($"The model is too ill-conditioned for its conversion to be checked.");
            return result;
        }

        Func<Complex, Matrix> exact = Exact(view);
        var inGoodStates = new Lazy<StateSpaceModel>(() => Formula(InGoodStates(model, view)));
        double deviation = Deviation(result, exact);
        if (deviation > Faithful && Deviation(inGoodStates.Value, exact) is var other && WorthNewStates * other < deviation)
        {
            ComputeContext.Trace($"The given states would lose {deviation:G2} of the response, so the result has new ones.");
            (result, deviation) = (inGoodStates.Value, other);
        }

        if (deviation > Spoiled)
        {
            ComputeContext.Warn($"Rounding the converted matrices changes the response by {deviation:G2} of its peak.");
        }

        if (!KeepsPassivity || Damping.IsPassive(result) || !Damping.IsPassive(model))
        {
            return result;
        }

        // A port of the result that is only rounding has no gain to measure damping by, so the given model's is the last resort.
        StateSpaceModel? passive = Damping.UntilPassive(result)
            ?? (Damping.IsPassive(inGoodStates.Value) ? inGoodStates.Value : Damping.UntilPassive(inGoodStates.Value))
            ?? (Damping.UntilPassive(model, Formula) is { } damped ? Formula(damped) : null);
        if (passive is null)
        {
            ComputeContext.Warn($"The model is passive only to within rounding, and its converted form is not.", Remedy.Repair);
        }

        return passive ?? result;
    }

    /// <summary>
    /// The same response in states that rounding cannot harm. The stable poles get input-normal ones. The others get a Schur form or,
    /// in a passive model, sections that are lossless as stored.
    /// </summary>
    public static StateSpaceModel InGoodStates(StateSpaceModel model, ImmittanceView view)
    {
        ModalSplit split = ModalSplit.Of(ModalPart.Whole(view.Model), poles => UndampedSplit.AreNotDamped(poles, view.Popov));
        if (Damping.IsPassive(model))
        {
            var undamped = new UndampedPart(split with { Polynomial = view.Polynomial }, model);
            return undamped.AddedTo(new InputNormalForm(undamped.Damped).Realization());
        }

        StateSpaceModel proper = ModalSplit.Sum(new InputNormalForm(split.Rest.Model).Realization(), split.Chosen.Model);
        return ModalSplit.WithPolynomial(proper, view.Polynomial, isPassive: false);
    }

    /// <summary>Entries that cancel to rounding are zero, so that a D of zero comes back as that from a round trip.</summary>
    public static Matrix LessProduct(Matrix d, Matrix left, Matrix right) =>
        Cancellation.Cleaned(d - (left * right), d.Magnitudes() + (left.Magnitudes() * right.Magnitudes()));

    /// <summary>The largest error beside the result's poles, from the slowest to the fastest, over the largest response there.</summary>
    private static double Deviation(StateSpaceModel result, Func<Complex, Matrix> exact)
    {
        if (!result.Stacked().IsFinite() || UnlessUndecided(() => Verdict.Of(result).View) is not { } view)
        {
            return double.PositiveInfinity;
        }

        double error = 0, peak = 0;
        foreach (Complex point in PointsBesidePoles(view.Popov))
        {
            if (exact(point) is var wanted && wanted.IsFinite())
            {
                (error, peak) = (Math.Max(error, (view.Response.At(point) - wanted).MaxAbs()), Math.Max(peak, wanted.MaxAbs()));
            }
        }

        return error == 0 ? 0 : error / peak is var deviation and >= 0 ? deviation : double.PositiveInfinity;
    }

    /// <summary>An undamped pole is seen from halfway to the next, since rounding may move it. The odd angle avoids other poles.</summary>
    private static IEnumerable<Complex> PointsBesidePoles(PopovFunction popov)
    {
        Boundary boundary = popov.Boundary;
        List<BoundaryPole> clusters = popov.Classification.OnBoundary;
        Complex aside = Complex.FromPolarCoordinates(0.5, 1.3);
        Complex[] points =
        [
            .. clusters.Select(cluster => boundary.Outside(boundary.Frequency(cluster.Pole), cluster.Gap * aside)),
            .. popov.Response.Poles
                .Where((_, k) => !clusters.Exists(cluster => cluster.Members.Contains(k)))
                .Where(pole => !boundary.IsSymmetric || pole.Imaginary >= 0)
                .Select(boundary.ToPlane)
                .OrderBy(pole => pole.Magnitude)
                .Select(pole => new Complex(0, pole.Imaginary) + (Math.Max(Math.Abs(pole.Real), LeastWidth * pole.Magnitude) * aside))
                .Select(boundary.FromPlane),
        ];
        return points.Where((_, k) => k % (1 + (points.Length / Spots)) == 0);
    }

    private static ImmittanceView? UnlessUndecided(Func<ImmittanceView> reduce)
    {
        try
        {
            return reduce();
        }
        catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
        {
            return null;
        }
    }
}
