namespace PassivityTools.Core.Numerics;

/// <summary>The largest eigenpair of a Hermitian operator, by the Lanczos iteration with full reorthogonalization.</summary>
internal static class Lanczos
{
    private const int MaxSteps = 128;
    private const int FirstCheck = 12;

    /// <summary>A new direction this short beside its image is rounding: the basis spans an invariant subspace.</summary>
    private const double Exhausted = 1e-13;

    /// <summary>The basis grows in narrow blocks, since large short-lived arrays make the garbage collector the main cost.</summary>
    private const int BlockWidth = 6;

    /// <summary>Null when the residual does not fall to the tolerance, relative to the eigenvalue, as in a dense cluster.</summary>
    /// <param name="seed">Of the random start, which has a part along every eigenvector, hidden modes too.</param>
    public static (double Value, Matrix Vector)? Largest(Func<Matrix, Matrix> apply, int order, double tolerance, int seed)
    {
        var random = new Random(seed);
        var next = Matrix.Build(order, 1, (_, _) => random.NextDouble() - 0.5);
        Matrix current = next;
        List<Matrix> basis = [];
        double[] diagonal = new double[MaxSteps], beside = new double[MaxSteps];
        (int Size, double Residual) last = (0, 1);
        int nextCheck = FirstCheck;
        double length = next.FrobeniusNorm();
        for (int step = 0; step < Math.Min(order, MaxSteps); step++)
        {
            ComputeContext.ThrowIfCancelled();
            (Matrix previous, current) = (current, next / length);
            Matrix image = apply(current);
            if (step % BlockWidth == 0)
            {
                basis.Add(new Matrix(order, BlockWidth, image.IsComplex));
            }

            // The three-term recurrence removes the large parts, and one pass over the basis what rounding left.
            diagonal[step] = Matrix.Dot(current, image);
            basis[^1].SetBlock(0, step % BlockWidth, current);
            next = image.Plus(-diagonal[step], current);
            next.Add(step == 0 ? 0 : -length, previous);
            foreach (Matrix block in basis)
            {
                next.Add(-1, block * block.AdjointTimes(next));
            }

            beside[step] = length = next.FrobeniusNorm();

            int size = step + 1;
            bool isExhausted = size == order || length <= Exhausted * image.FrobeniusNorm();
            if (isExhausted || size == nextCheck)
            {
                var tridiagonal = Matrix.Build(size, size, (i, j) => i == j ? diagonal[i] : i == j + 1 ? beside[j] : 0);
                (double[] negated, Matrix ritz) = HermitianEigen.Lowest(-tridiagonal, 1);
                double residual = length * ritz.At(step, 0).Magnitude / Math.Abs(negated[0]);
                if (isExhausted || residual <= tolerance)
                {
                    return (-negated[0], Combine(basis, ritz));
                }

                // A check costs as much as several steps, so the next one waits until the rate so far would have sufficed.
                double needed = (size - last.Size) * Math.Log(residual / tolerance) / Math.Log(last.Residual / residual);
                nextCheck = Math.Min(MaxSteps, size + 1 + (int)(needed > 0 ? Math.Min(needed, size) : size / 2));
                last = (size, residual);
            }
        }

        return null;
    }

    private static Matrix Combine(List<Matrix> basis, Matrix weights)
    {
        Matrix padded = Matrix.Stack(weights, new Matrix(BlockWidth, 1));
        return basis.Select((block, k) => block * padded.RowRange(k * BlockWidth, BlockWidth)).Aggregate((x, y) => x + y);
    }
}
