using PassivityTools.Core.Conversions;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Repair;

/// <summary>A model that has passed its verdict, and the change of the damped part that it holds.</summary>
internal sealed record Repaired(StateSpaceModel Model, Change Change, bool IsInOwnStates);

/// <summary>A model taken apart for repair. It puts the parts together again after a change, and checks the matrices that result.</summary>
internal sealed class RepairProblem
{
    /// <summary>How many verdicts may send the cutting planes back to work.</summary>
    private const int MaxChecks = 8;

    /// <summary>A violation that the cuts cannot see comes from rounding the result. They then aim this many times deeper.</summary>
    private const double Widening = 30;

    /// <summary>The stored response must be the intended one to this share of the change, or else to this share of the response.</summary>
    private const double OfChange = 1e-4, OfResponse = 1e-10;

    /// <summary>Up to this share of the response, a change is not blamed for a deviation that the unchanged model shows too.</summary>
    private const double MaxSplitError = 1e-6;

    /// <summary>Coarse states, as of a polynomial, get a large allowance from the verdict. A result may use only this much of it.</summary>
    private const double MaxForgiven = 1e-12;

    private const int Spots = 16;

    /// <summary>Raising D by these shares of the gain covers rounding on the boundary, such as a skew part of CB.</summary>
    private static readonly double[] Traces = [1e-15, 1e-13, 1e-11];

    private readonly StateSpaceModel? _mended;
    private readonly Matrix _stateMap;
    private readonly Lazy<double> _splitError;

    public RepairProblem(StateSpaceModel model, RepairGoal goal)
    {
        ModalSplit split = UndampedSplit.Of(model);
        (_stateMap, Undamped) = (split.Rest.StateMap, new UndampedPart(split, model));
        (_mended, Damped) = (Undamped.MendedIn(model), new DampedPart(Undamped.Damped, goal, Undamped.Response));
        _splitError = new(() => CanKeepStates && Judge(Assemble(Damped.Unchanged, inOwnStates: true)) is { } verdict
            ? Deviation(verdict, Damped.Unchanged).Deviation
            : 0);
    }

    public UndampedPart Undamped { get; }

    public DampedPart Damped { get; }

    /// <summary>Whether the stored states can hold the mended residues.</summary>
    public bool CanKeepStates => _mended is not null;

    /// <summary>Turns rad/s into the frequencies of the boundary.</summary>
    private double Period => Damped.Model.IsContinuous ? 1 : Damped.Model.SampleTime;

    /// <summary>The result of the cutting planes, if they find one with an error below the ceiling that passes.</summary>
    public Repaired? Solve(CuttingPlanes planes, double ceiling)
    {
        bool inOwnStates = planes.Space.IsInOwnStates;
        Repaired? passed = null;
        for (int check = 0; check < MaxChecks && planes.Converge(ceiling); check++)
        {
            Change change = planes.Change;
            StateSpaceModel model = Assemble(change, inOwnStates);
            if (Judge(model) is not { } verdict || !HasResponse(verdict, change))
            {
                break;
            }

            if (Passes(verdict))
            {
                // A result that could be strictly passive, and is not, lies within the rounding of its entries. It may be on either side.
                passed = new Repaired(model, change, inOwnStates);
                bool isInDoubt = verdict.Status == PassivityStatus.Passive && !verdict.View.Response.IsRefined;
                if (isInDoubt && verdict.Popov.Classification.AreAllInside && planes.TryCoarsen())
                {
                    continue;
                }

                break;
            }

            IEnumerable<double> suspects = (Judge(model, isComplete: true)?.Violations ?? [])
                .SelectMany(band => (double[])[band.From, band.WorstFrequency, band.To]);
            if (!planes.FindsDipAt(suspects.Select(frequency => frequency * Period)))
            {
                if (WithTrace(change, inOwnStates) is { } repaired)
                {
                    return repaired;
                }

                planes.Widen(Widening);
            }
        }

        return passed;
    }

    /// <summary>The model after this change, if it passes.</summary>
    public Repaired? Try(Change change, bool inOwnStates)
    {
        StateSpaceModel model = Assemble(change, inOwnStates);
        bool passes = Judge(model) is { } verdict && Passes(verdict) && HasResponse(verdict, change);
        return passes ? new Repaired(model, change, inOwnStates) : null;
    }

    /// <summary>The same with the least trace of loss that makes it pass.</summary>
    public Repaired? WithTrace(Change change, bool inOwnStates) => Traces.Select(trace => Try(Lossier(change, trace), inOwnStates))
        .FirstOrDefault(repaired => repaired is not null);

    private bool Passes(Verdict verdict) =>
        Damped.Goal.IsMetBy(verdict) && !(verdict.ForgivenInResponse > MaxForgiven && verdict.View.Response.IsRefined);

    private Change Lossier(Change change, double trace)
    {
        if (!Damped.Goal.IsScattering)
        {
            return change with { D = change.D + Matrix.Diagonal(Array.ConvertAll(Damped.PortScales, scale => trace / scale / scale)) };
        }

        return new Change(
            change.Output.Plus(-trace, Damped.Form.Output + change.Output),
            change.OwnOutput?.Plus(-trace, Damped.Model.C + change.OwnOutput),
            (1 - trace) * change.D,
            (1 - trace) * change.Factor);
    }

    private StateSpaceModel Assemble(Change change, bool inOwnStates)
    {
        if (!inOwnStates)
        {
            return Undamped.AddedTo(Damped.Form.Realization() with { C = Damped.Form.Output + change.Output, D = change.D });
        }

        // What the stored D holds beside the damped part's is usually nothing, and the new D then stays exact.
        Matrix d = ReferenceEquals(change.D, Damped.Model.D) ? _mended!.D : _mended!.D - Damped.Model.D + change.D;
        bool isAllDamped = Damped.Model.StateCount == _mended.StateCount;
        return _mended with
        {
            C = isAllDamped && change.Factor is { } factor ? factor * _mended.C : _mended.C + (change.OwnOutput! * _stateMap),
            D = d,
        };
    }

    /// <summary>Null when rounding leaves no verdict.</summary>
    private Verdict? Judge(StateSpaceModel model, bool isComplete = false)
    {
        try
        {
            return model.Stacked().IsFinite() ? Damped.Goal.Judge(model, isComplete) : null;
        }
        catch (PassivityException exception) when (exception.Error == PassivityError.NotConverged)
        {
            return null;
        }
    }

    /// <summary>
    /// Whether rounding the new matrices has kept the intended response, beside some poles from the slowest to the fastest. A deviation
    /// there, times the root of the pole's width, is about its share of the H2 norm.
    /// </summary>
    private bool HasResponse(Verdict verdict, Change change)
    {
        (double deviation, double size) = Deviation(verdict, change);
        double beyond = deviation - (OfChange * Damped.Error(change)) - (OfResponse * size);
        return beyond <= 0 || (beyond <= MaxSplitError * size && beyond <= 2 * _splitError.Value);
    }

    private (double Deviation, double Size) Deviation(Verdict verdict, Change change)
    {
        Boundary boundary = Damped.Boundary;
        Complex[] poles = Damped.Form.Poles;
        double deviation = 0, size = 0;
        foreach (Complex pole in poles.OrderBy(boundary.Excess).Where((_, k) => (poles.Length - 1 - k) % (1 + (poles.Length / Spots)) == 0))
        {
            // The irrational factor keeps the point off undamped poles at round numbers.
            double width = -boundary.Excess(pole), frequency = boundary.Fold(boundary.Frequency(pole) + (Math.Sqrt(0.4) * width));
            Matrix damped = Damped.Response(change, frequency), undamped = Undamped.Response(boundary.Point(frequency));
            Matrix stored = verdict.View.ResponseAt(frequency / Period);
            deviation = Math.Max(deviation, Math.Sqrt(width) * (stored - Damped.Goal.Shifted(damped + undamped)).FrobeniusNorm());
            size = Math.Max(size, Math.Sqrt(width) * (damped.FrobeniusNorm() + undamped.FrobeniusNorm()));
        }

        ComputeContext.Trace($"The stored response is within {deviation:G2} of the intended one, whose size is {size:G2}.");
        return (deviation, size);
    }
}
