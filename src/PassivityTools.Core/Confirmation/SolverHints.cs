using PassivityTools.Core.Evidence;
using PassivityTools.Core.Models;
using PassivityTools.Core.Normalization;
using PassivityTools.Core.Reduction;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Confirmation;

/// <summary>Asks the solvers for certificates and witnesses. A solver that fails gives no hint.</summary>
internal sealed class SolverHints : IHints
{
    /// <summary>At unit gain, a Cholesky factorization cannot show a smaller margin.</summary>
    private const double FinestMargin = 1e-13;

    /// <summary>The constructor of a model wants a port, and a question about stability has none.</summary>
    private static readonly StateSpaceModel Blank = new(new Matrix(1, 1), new Matrix(1, 1), new Matrix(1, 1));

    public (double Slowest, double Fastest)? Rates(LinearSystem system) => Ask<(double, double)?>(system, model =>
    {
        var view = new ImmittanceView(WithPort(model));
        var poles = view.Popov.Classification;

        // A PID controller has no pole to give it a time scale. That lies where its terms cross.
        double integral = (view.Model.C * view.Model.B).MaxAbs(), direct = view.Model.D.MaxAbs();
        double slope = view.Polynomial.Count > 0 ? view.Polynomial[0].MaxAbs() : 0;
        bool hasPoles = !model.IsContinuous || view.Response.Poles.Any(pole => pole != 0);
        double[] crossings = hasPoles ? [] : [integral / direct, direct / slope, Math.Sqrt(integral / slope)];
        crossings = Array.FindAll(crossings, double.IsNormal);
        return crossings.Length > 0 ? (crossings.Min(), crossings.Max()) : (poles.Slowest, poles.Fastest);
    });

    public double? LeastDamping(LinearSystem system) => Ask<double?>(system, model =>
        new ImmittanceView(WithPort(model)).Response.Poles.Select(pole => 1 - pole.Magnitude).Append(1).Min());

    public Terms? Split(LinearSystem system) => Ask(system, model =>
    {
        LinearSystem Term(StateSpaceModel term) => system with
        {
            E = null,
            A = Enclosure.Of(term.A),
            B = Enclosure.Of(term.B),
            C = Enclosure.Of(term.C),
            D = Enclosure.Of(term.D),
        };
        ModalSplit split = UndampedSplit.Of(model);
        return new Terms(Term(split.Rest.Model), Term(split.Chosen.Model), [.. split.Polynomial.Select(Enclosure.Of)]);
    });

    public double? PeakFrequency(LinearSystem system) => Ask<double?>(system, model =>
    {
        var profile = new ErrorProfile(model, model.IsContinuous ? system.TimeScale : 1);
        return profile.Frequency(profile.Error(model.Truncated(0) with { D = 0 * model.D }));
    });

    public PassivityTestResult? Verdict(LinearSystem system, double rounding) => Ask(system, model =>
        PassivityTest.Run(WithPort(model), new PassivityRequirements { RoundingThreshold = rounding, MaximumGain = system.MaximumGain }));

    public double? WeakestFrequency(LinearSystem system) =>
        Ask<double?>(system.Immittance(), model => PassivityMargin.Find(model).Frequency);

    public Enclosure? GoodStates(LinearSystem system) => Ask(system, model =>
        new ImmittanceView(WithPort(model)) is { Response.IsRefined: true } view ? Enclosure.Of(view.StateMap) : null);

    public Enclosure? NormalizedStates(LinearSystem system, double slack) => Ask(system, model =>
    {
        // With no slack to spend, the room for rounding must come out of the model's own margin.
        double margin = slack > 0 ? 0 : PassivityMargin.Find(model, tolerance: FinestMargin).LowerBound;
        return slack > 0 || margin > 0
            ? Enclosure.Of(RobustRealization.Find(Realization.Balanced(model), margin, slack + (margin / 2)).T)
            : null;
    });

    private static T? Ask<T>(LinearSystem system, Func<StateSpaceModel, T?> solver)
    {
        if (!system.Stacked.IsKnown)
        {
            return default;
        }

        try
        {
            return solver(Blank with
            {
                E = system.E is null ? null : Rounded(system.E),
                A = Rounded(system.A),
                B = Rounded(system.B),
                C = Rounded(system.C),
                D = Rounded(system.D),
                SampleTime = system.SampleTime,
                IsScattering = system.MaximumGain is not null,
            });
        }
        catch (PassivityException exception)
        {
            ComputeContext.Trace($"The solvers have no hint: {exception.Message}");
            return default;
        }
    }

    private static Matrix Rounded(Enclosure matrix) => Matrix.BuildComplex(matrix.Rows, matrix.Columns, matrix.At).RealIfPossible();

    /// <summary>A resistor on its own leaves the status to the poles.</summary>
    private static StateSpaceModel WithPort(StateSpaceModel model) => model.PortCount > 0
        ? model
        : model with { B = new Matrix(model.StateCount, 1), C = new Matrix(1, model.StateCount), D = Matrix.Identity(1) };
}
