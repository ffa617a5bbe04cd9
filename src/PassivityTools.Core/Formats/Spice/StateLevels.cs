using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Formats.Spice;

/// <summary>
/// A simulator's tolerances are absolute, in volts. This scales states by powers of two, which is exact, so that they are about as large
/// as the inputs.
/// </summary>
internal static class StateLevels
{
    public static StateSpaceModel Normalize(StateSpaceModel model)
    {
        model = model.E is null ? new StateBalance(model).Model : Equilibrated(model, model.E);
        int[] groups = Groups(model);
        double[] levels = new double[model.StateCount];
        for (int i = 0; i < levels.Length; i++)
        {
            double rate = model.A.RowRange(i, 1).MaxAbs();
            levels[groups[i]] = Math.Max(levels[groups[i]], rate > 0 ? model.B.RowRange(i, 1).MaxAbs() / rate : 0);
        }

        // States that are coupled share a scale, which leaves A and E as they are.
        double[] scales = Array.ConvertAll(groups, group => PowerOfTwo(levels[group]));
        return model with { B = model.B.Scaled([.. scales.Select(scale => 1 / scale)], null), C = model.C.Scaled(null, scales) };
    }

    /// <summary>The largest power of two that is not above a size; 1 for a size of 0.</summary>
    public static double PowerOfTwo(double size) => double.IsNormal(size) ? Math.ScaleB(1, Math.ILogB(size)) : 1;

    /// <summary>Equilibrates sE − A at a frequency where its two terms are of one size.</summary>
    private static StateSpaceModel Equilibrated(StateSpaceModel model, Matrix e)
    {
        (double[] rows, double[] columns) = ScaledSolver.Equilibrate(model.A);
        double frequency = 1 / PowerOfTwo(e.Scaled(rows, columns).MaxAbs());
        (rows, columns) = ScaledSolver.Equilibrate(model.A.Magnitudes().Plus(frequency, e.Magnitudes()));
        return model with
        {
            E = e.Scaled(rows, columns),
            A = model.A.Scaled(rows, columns),
            B = model.B.Scaled(rows, null),
            C = model.C.Scaled(null, columns),
        };
    }

    /// <summary>For each state, the first of the states that it is coupled to, by any path through A and E.</summary>
    public static int[] Groups(StateSpaceModel model)
    {
        int n = model.StateCount;
        Matrix links = model.E is null ? model.A.Magnitudes() : model.A.Magnitudes() + model.E.Magnitudes();
        links += links.Transpose();
        int[] groups = [.. Enumerable.Repeat(-1, n)];
        var reached = new Stack<int>();
        for (int first = 0; first < n; first++)
        {
            Reach(first, first);
            while (reached.TryPop(out int state))
            {
                Span<double> column = links.ColumnData(state);
                for (int other = 0; other < n; other++)
                {
                    if (column[other] > 0)
                    {
                        Reach(other, first);
                    }
                }
            }
        }

        return groups;

        void Reach(int state, int group)
        {
            if (groups[state] < 0)
            {
                groups[state] = group;
                reached.Push(state);
            }
        }
    }
}
