using System.Runtime.CompilerServices;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Margin;

/// <summary>
/// A model that shows its certificate, as a normalized model without E plus s·FFᴴ. It takes neither the poles nor a Riccati equation.
/// </summary>
/// <param name="Model">Normalized, with no E.</param>
/// <param name="StateMap">Its states are this times the stored ones.</param>
/// <param name="Slope">F.</param>
/// <param name="Rates">A slow, the median and a fast one of the states' own rates.</param>
internal sealed record CircuitForm(StateSpaceModel Model, Matrix StateMap, Matrix Slope, double[] Rates)
{
    /// <summary>A form that differs from the stored response by more than this has misjudged a rank.</summary>
    private const double MaxError = 1e-7;

    private static readonly ConditionalWeakTable<StateSpaceModel, StrongBox<CircuitForm?>> Remembered = [];

    public double TimeScale => Rates[1];

    /// <summary>Null unless the verdict came from the structure, and the form has the model's response.</summary>
    public static CircuitForm? Of(StateSpaceModel model, Verdict verdict) => verdict.IsProvenByStructure
        ? Remembered.GetValue(model, stored => new StrongBox<CircuitForm?>(Checked(stored))).Value
        : null;

    private static CircuitForm? Checked(StateSpaceModel model)
    {
        ComputeContext.Progress("Eliminating the algebraic states");
        (StateSpaceModel proper, Matrix map, Matrix slope) = model.E is null
            ? (model, Matrix.Identity(model.StateCount), new Matrix(model.PortCount, 0))
            : CircuitElimination.Of(model, model.E.HermitianPart());
        IEnumerable<double> columns = Enumerable.Range(0, proper.StateCount).Select(k => proper.A.Column(k).MaxAbs());
        double[] rates = [.. columns.Where(rate => rate > 0).Order()];
        if (rates.Length == 0 || !proper.Stacked().IsFinite())
        {
            return null;
        }

        int octile = rates.Length / 8;
        var form = new CircuitForm(proper, map, slope, [rates[octile], rates[rates.Length / 2], rates[^(1 + octile)]]);
        return model.E is null || Array.TrueForAll(form.Rates, rate => form.Agrees(model, rate)) ? form : null;
    }

    private bool Agrees(StateSpaceModel stored, double s)
    {
        Matrix expected = stored.ResponseAt(s), error = Model.ResponseAt(s).Plus(s, Slope.TimesAdjoint(Slope)) - expected;
        double[] scales = ScaledSolver.Equilibrate(expected).Rows;
        double relative = error.Scaled(scales, scales).MaxAbs() / expected.Scaled(scales, scales).MaxAbs();
        ComputeContext.Trace($"The circuit without its algebraic states is off by {relative:G2} at s = {s:G3}.");
        return relative <= MaxError;
    }
}
