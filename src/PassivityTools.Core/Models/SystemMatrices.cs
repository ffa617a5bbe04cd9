using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>
/// The matrices of a system on its way to being a model, and the ways to connect such systems. Its inputs and outputs may differ in
/// number. A null E is the identity.
/// </summary>
internal sealed record SystemMatrices(Matrix A, Matrix B, Matrix C, Matrix D, Matrix? E = null)
{
    public int States => A.Rows;

    public int Inputs => D.Columns;

    public int Outputs => D.Rows;

    /// <summary>A constant gain.</summary>
    public static SystemMatrices Static(Matrix d) => new(Matrix.Empty, new Matrix(0, d.Columns), new Matrix(d.Rows, 0), d);

    /// <summary>Checks the shapes by the rules of a model, but for the equal number of inputs and outputs.</summary>
    public static SystemMatrices Checked(Matrix a, Matrix b, Matrix c, Matrix? d, Matrix? e)
    {
        (int n, bool hasD) = (a.Rows, d is { Data.IsEmpty: false });
        if (a.Data.IsEmpty && b.Data.IsEmpty && c.Data.IsEmpty && hasD)
        {
            return Static(d!);
        }

        e = e is { Data.IsEmpty: false } ? e : null;
        bool statesFit = a.Columns == n && b.Rows == n && c.Columns == n && (e is null || (e.Rows == n && e.Columns == n));
        if (!statesFit || c.Rows == b.Columns)
        {
            (a, b, c, d, e) = ModelChecks.Conform(a, b, c, d, e);
            return new SystemMatrices(a, b, c, d, e);
        }

        d = !hasD || (d is { Rows: 1, Columns: 1 } && d.MaxAbs() == 0) ? new Matrix(c.Rows, b.Columns) : d!;
        return d.Rows == c.Rows && d.Columns == b.Columns
            ? new SystemMatrices(a, b, c, d, e)
            : throw ModelChecks.Invalid($"D is {d.Rows} x {d.Columns}, but B and C give {b.Columns} input(s) and {c.Rows} output(s).");
    }

    /// <summary>diag(z^−samples): a shift register for each channel.</summary>
    public static SystemMatrices Delay(long[] samples)
    {
        int m = samples.Length;
        ModelChecks.RequireSize(samples.Sum(), m);
        int n = (int)samples.Sum();
        var delay = new SystemMatrices(new Matrix(n, n), new Matrix(n, m), new Matrix(m, n), new Matrix(m, m));
        for (int channel = 0, first = 0; channel < m; first += (int)samples[channel++])
        {
            int last = first + (int)samples[channel] - 1;
            if (last < first)
            {
                delay.D.Set(channel, channel, 1);
                continue;
            }

            delay.B.Set(first, channel, 1);
            delay.C.Set(channel, last, 1);
            for (int k = first; k < last; k++)
            {
                delay.A.Set(k + 1, k, 1);
            }
        }

        return delay;
    }

    /// <summary>Adds up systems, each of which joins some of the inputs to some of the outputs.</summary>
    public static SystemMatrices Assemble(int outputs, int inputs, IEnumerable<(SystemMatrices System, int Output, int Input)> parts)
    {
        var kept = new List<(SystemMatrices System, int Output, int Input)>();
        int n = 0;
        foreach (var part in parts)
        {
            ComputeContext.ThrowIfCancelled();
            ModelChecks.RequireSize(n += part.System.States, Math.Max(outputs, inputs));
            kept.Add(part);
        }

        bool isComplex = kept.Exists(part => part.System is var (a, b, c, d, e)
            && (a.IsComplex || b.IsComplex || c.IsComplex || d.IsComplex || e is { IsComplex: true }));
        var sum = new SystemMatrices(
            new(n, n, isComplex), new(n, inputs, isComplex), new(outputs, n, isComplex), new(outputs, inputs, isComplex),
            kept.Exists(part => part.System.E is not null) ? new(n, n, isComplex) : null);
        int state = 0;
        foreach ((SystemMatrices system, int output, int input) in kept)
        {
            sum.A.SetBlock(state, state, system.A);
            sum.B.SetBlock(state, input, system.B);
            sum.C.SetBlock(output, state, system.C);
            sum.D.SetBlock(output, input, sum.D.Block(output, system.Outputs, input, system.Inputs) + system.D);
            sum.E?.SetBlock(state, state, system.E ?? Matrix.Identity(system.States));
            state += system.States;
        }

        return sum;
    }

    /// <summary>These outputs and inputs alone, counted from 0. Every state stays.</summary>
    public SystemMatrices Select(int[] outputs, int[] inputs)
    {
        int[] states = [.. Enumerable.Range(0, States)];
        return this with { B = B.Select(states, inputs), C = C.Select(outputs, states), D = D.Select(outputs, inputs) };
    }

    /// <summary>The series connection in which this system drives the next.</summary>
    public SystemMatrices Then(SystemMatrices next)
    {
        SystemMatrices both = Assemble(next.Outputs + Outputs, Inputs + next.Inputs, [(this, 0, 0), (next, Outputs, Inputs)]);
        both.A.SetBlock(States, 0, next.B * C);
        return new SystemMatrices(both.A, Matrix.Stack(B, next.B * D), Matrix.Beside(next.D * C, next.C), next.D * D, both.E);
    }

    /// <summary>Feeds the last <paramref name="channels"/> outputs back to as many last inputs.</summary>
    public SystemMatrices WithLoopClosed(int channels)
    {
        (int n, int p, int m) = (States, Outputs - channels, Inputs - channels);
        var loop = new ScaledSolver((-D.Block(p, channels, m, channels)).PlusIdentity(1));
        if (loop.IsSingular())
        {
            throw ModelChecks.Invalid("Its internal delays of length 0 close an algebraic loop that has no solution.");
        }

        // The signal in the loop is (I − D₂₂)⁻¹(C₂x + D₂₁u).
        Matrix signal = loop.Solve(Matrix.Beside(C.RowRange(p, channels), D.Block(p, channels, 0, m)));
        Matrix closed = Matrix.FromBlocks([A, B.ColumnRange(0, m)], [C.RowRange(0, p), D.Block(0, p, 0, m)])
            + (Matrix.Stack(B.ColumnRange(m, channels), D.Block(0, p, m, channels)) * signal);
        return new(closed.Block(0, n, 0, n), closed.Block(0, n, n, m), closed.Block(n, p, 0, n), closed.Block(n, p, n, m), E);
    }

    /// <summary>Adds the term s·slope, with the two states s·u and u for each input that has a part in it.</summary>
    public SystemMatrices PlusDerivative(Matrix slope)
    {
        Matrix nilpotent = Matrix.FromRows([[0, 1], [0, 0]]), drive = Matrix.FromRows([[0], [-1]]), none = new(Outputs, 1);
        var terms = Enumerable.Range(0, Inputs).Where(input => slope.Column(input).MaxAbs() != 0).Select(input =>
            (new SystemMatrices(Matrix.Identity(2), drive, Matrix.Beside(slope.Column(input), none), none, nilpotent), 0, input));
        return slope.MaxAbs() == 0 ? this : Assemble(Outputs, Inputs, terms.Prepend((this, 0, 0)));
    }

    public StateSpaceModel ToModel(double sampleTime, bool isScattering, string name) => new(A, B, C, D, E, sampleTime, isScattering, name);
}
