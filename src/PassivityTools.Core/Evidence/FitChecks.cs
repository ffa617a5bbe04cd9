using MathNet.Numerics.LinearAlgebra;

namespace PassivityTools.Core.Evidence;

/// <summary>The claims of a passive fit of sampled data.</summary>
internal static class FitChecks
{
    public static IEnumerable<PassivityCheck> Of(FitResult result, IHints hints)
    {
        (StateSpaceModel model, NetworkData data) = (result.Model, result.Data);
        bool IsFit(StateSpaceModel fit) => fit is { IsContinuous: true, IsScattering: true, E: null } && fit.PortCount == data.PortCount;
        bool isConsistent = IsFit(model) && IsFit(result.UnconstrainedModel)
            && result.PoleCount <= model.StateCount && model.StateCount <= (long)result.PoleCount * model.PortCount;
        yield return Finding.That(isConsistent).For("The models are of the data's kind, with states for the poles that are counted.");
        if (!isConsistent)
        {
            yield break;
        }

        double count = (double)data.S.Count * data.PortCount * data.PortCount;
        Estimate Rms(IEnumerable<double> errors) => Math.Sqrt(errors.Sum(error => error * error) / count);
        Finding Equal(double claimed, Estimate computed) => Finding.Equal(claimed, computed, Limits.Resolution);
        double[] errors = [.. Errors(model, data)];
        yield return new StatusProofs(LinearSystem.Of(model, hints), hints).Passive().For("The model is passive.");
        yield return Equal(result.RmsError, Rms(errors)).ForValues($"The RMS error is {result.RmsError:G6}.");
        yield return Equal(result.MaxError, errors.Max()).ForValues($"The largest error is {result.MaxError:G6}.");
        yield return Equal(result.UnconstrainedRmsError, Rms(Errors(result.UnconstrainedModel, data)))
            .ForValues($"The unconstrained fit has the RMS error {result.UnconstrainedRmsError:G6}.");
        IEnumerable<double> gains = data.S.Select(Enclosure.Of).Where(s => s.IsKnown).SelectMany(s => s.SingularValues());
        yield return Equal(result.ErrorFloor, Rms(gains.Select(gain => Math.Max(0, gain - 1))))
            .ForValues($"No passive model has an RMS error below {result.ErrorFloor:G6}.");
    }

    /// <summary>|S_fit − S| for each sample and entry. A fit's A has small blocks on its diagonal, and each is solved on its own.</summary>
    private static IEnumerable<double> Errors(StateSpaceModel model, NetworkData data)
    {
        Matrix<Complex> a = Dense(model.A), b = Dense(model.B), c = Dense(model.C), d = Dense(model.D);
        (int First, int Size)[] blocks = [.. DiagonalBlocks(model.A)];
        for (int k = 0; k < data.S.Count; k++)
        {
            ComputeContext.Progress("Checking the error of the fit", (double)k / data.S.Count);
            Matrix<Complex> states = b.Clone();
            foreach ((int first, int size) in blocks)
            {
                Matrix<Complex> pencil = -a.SubMatrix(first, size, first, size);
                pencil.SetDiagonal(pencil.Diagonal() + new Complex(0, Math.Tau * data.Hertz[k]));
                states.SetSubMatrix(first, 0, pencil.LU().Solve(b.SubMatrix(first, size, 0, b.ColumnCount)));
            }

            foreach (Complex error in (d + (c * states) - Dense(data.S[k])).Enumerate())
            {
                yield return error.Magnitude;
            }
        }
    }

    private static IEnumerable<(int First, int Size)> DiagonalBlocks(Matrix a)
    {
        for (int k = 0, first = 0, last = 0; k < a.Rows; k++)
        {
            last = Math.Max(last, Enumerable.Range(k, a.Rows - k).Last(j => j == k || a.At(k, j) != 0 || a.At(j, k) != 0));
            if (last == k)
            {
                yield return (first, k + 1 - first);
                first = k + 1;
            }
        }
    }

    private static Matrix<Complex> Dense(Matrix matrix) => Matrix<Complex>.Build.Dense(matrix.Rows, matrix.Columns, matrix.At);
}
