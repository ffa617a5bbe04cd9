using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Core.Formats.Spice;

/// <summary>
/// A real continuous model as equations with O(nm) terms.
/// <para>Method: a model that is a list of modes already, as a fit is, is kept as it is stored. Any other is taken to the
/// <see cref="SectionForm"/>: its modes if they will do, and else a cascade of all-pass sections. That pays even for a sparse model, since
/// a simulator keeps the pivots of a sweep's first frequency, and loses digits at the others on states that drive each other.</para>
/// <para>Accuracy: the sections are compared with the stored matrices across the poles' range. If neither form agrees, as in the stop
/// band of a companion form, the stored matrices are written, with a warning if they are dense. Cost: O(n³).</para>
/// </summary>
internal static class SparseRealization
{
    /// <summary>The entries of A and E, for each state and port, up to which a model is no larger as it is than in sections.</summary>
    private const int SparseEntries = 3;

    /// <summary>The relative error allowed to the sections. It leaves the simulator two digits of its own in a match to 1e-8.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>An error is also allowed if this relative change of the stored entries would cause it.</summary>
    private const double StoredRounding = 16 * Precision.Epsilon;

    private const int CheckPoints = 9;

    /// <summary>The check points lie this far to the right of the axis, for their frequency, and so on no undamped pole.</summary>
    private const double CheckDamping = 0.01;

    public static NodalEquations Of(StateSpaceModel model)
    {
        if (!IsModal(model) && InGoodStates(model) is { } view && InSections(model, view) is { } sections)
        {
            return sections;
        }

        long entries = Entries(model.A) + (model.E is null ? 0 : Entries(model.E));
        if (entries > (long)SparseEntries * model.StateCount * (model.PortCount + 2))
        {
            ComputeContext.Warn($"No sparse form keeps the accuracy of this model, so all its {entries} couplings are written.");
        }

        StateSpaceModel scaled = model.StateCount == 0 ? model : StateLevels.Normalize(model);
        var equations = new NodalEquations(model.D);
        equations.AddStates(scaled.E, scaled.A, scaled.B, scaled.C, equations.Inputs);
        return equations;
    }

    private static bool IsModal(StateSpaceModel model) =>
        StateLevels.Groups(model).GroupBy(group => group).All(states => states.Count() <= 2);

    private static int Entries(Matrix matrix) => matrix.Storage.Count(entry => entry != 0);

    /// <summary>Null for a model that is too large and ill-conditioned for that. It can still be written as it is stored.</summary>
    private static ImmittanceView? InGoodStates(StateSpaceModel model)
    {
        try
        {
            return new ImmittanceView(model);
        }
        catch (PassivityException error) when (error.Error == PassivityError.NotConverged)
        {
            return null;
        }
    }

    private static NodalEquations? InSections(StateSpaceModel model, ImmittanceView view)
    {
        StateSpaceModel balanced = view.Model;
        (Matrix t, Matrix z, Complex[] poles) = Schur.Of(balanced.A);
        StateSpaceModel schur = balanced with { A = t, B = z.AdjointTimes(balanced.B), C = balanced.C * z };
        (Complex S, Matrix Response, double Allowance)[] checks =
            [.. CheckFrequencies(poles).Select(frequency => Stored(model, frequency))];
        foreach (bool isAllPass in (bool[])[false, true])
        {
            List<Section> sections = SectionForm.Of(schur, poles, view.Popov.Classification.Slowest, isAllPass);
            if (Array.TrueForAll(checks, check => Error(sections, check.S, check.Response) <= check.Allowance))
            {
                ComputeContext.Trace($"The netlist has {sections.Count} {(isAllPass ? "all-pass sections" : "modes")}.");
                return Equations(sections, schur.D, view.Polynomial);
            }
        }

        return null;

        // Terms that cancel would cost the simulator digits, even where they happen to cost none here.
        double Error(List<Section> sections, Complex s, Matrix stored)
        {
            (Matrix sum, double size) = SectionForm.At(sections, model.PortCount, s);
            sum += view.Polynomial.Reverse().Aggregate(0 * schur.D, (higher, coefficient) => s * (higher + coefficient));
            return (sum + schur.D - stored).FrobeniusNorm() + (Precision.Epsilon * size);
        }
    }

    /// <summary>Natural frequencies from the slowest to the fastest, and one beyond each.</summary>
    private static IEnumerable<double> CheckFrequencies(Complex[] poles)
    {
        double[] sizes = [.. poles.Select(Complex.Abs).Where(size => size > 0).DefaultIfEmpty(1).Order()];
        return Enumerable.Range(0, CheckPoints).Select(k => sizes[k * (sizes.Length - 1) / (CheckPoints - 1)])
            .Append(sizes[0] / 10).Append(sizes[^1] * 10).Distinct();
    }

    private static (Complex S, Matrix Response, double Allowance) Stored(StateSpaceModel model, double frequency)
    {
        ComputeContext.Progress("Evaluating the model");
        var s = new Complex(CheckDamping * frequency, frequency);
        Matrix e = model.E ?? Matrix.Identity(model.StateCount), pencil = (s * e) - model.A;
        Matrix x = new ScaledSolver(pencil).Solve(model.B), y = new ScaledSolver(pencil.Adjoint()).Solve(model.C.Adjoint());
        Matrix response = model.D + (model.C * x), sizes = model.A.Magnitudes().Plus(frequency, e.Magnitudes());
        double allowance =
            (Tolerance * response.FrobeniusNorm()) + (StoredRounding * y.Magnitudes().AdjointTimes(sizes * x.Magnitudes()).FrobeniusNorm());

        // Where the stored matrices give no number, they forbid nothing.
        return double.IsFinite(allowance) ? (s, response, allowance) : (s, model.D, double.PositiveInfinity);
    }

    private static NodalEquations Equations(List<Section> sections, Matrix d, IReadOnlyList<Matrix> polynomial)
    {
        var equations = new NodalEquations(d);
        Matrix identity = Matrix.Identity(d.Rows);
        string[] inputs = equations.Inputs;
        foreach (Section section in sections)
        {
            double level = StateLevels.PowerOfTwo(section.B.MaxAbs() / section.A.MaxAbs());
            string[] states = equations.AddStates(null, section.A, section.B / level, level * section.C, inputs);
            if (section.G is not null)
            {
                string[] passed = equations.NewNodes(d.Rows);
                equations.Define(passed, identity, inputs);
                equations.Add(passed, -level * section.G, states);
                inputs = passed;
            }
        }

        inputs = equations.Inputs;
        for (int k = 0; k < polynomial.Count; k++)
        {
            equations.Add(equations.Outputs, polynomial[k], inputs, isRate: true);
            if (k + 1 < polynomial.Count)
            {
                string[] rates = equations.NewNodes(d.Rows);
                equations.Define(rates, identity, inputs, isRate: true);
                inputs = rates;
            }
        }

        return equations;
    }
}
