namespace PassivityTools.Core.Numerics;

/// <summary>N = QR for real columns of unit length that come and go, at O(rows × columns) a change.</summary>
internal sealed class UpdatableQr
{
    private readonly List<double[]> _q = [];
    private readonly List<double[]> _r = [];

    /// <summary>Gram–Schmidt against the columns, repeated when the first pass has cancelled most of the vector.</summary>
    public Parts Decompose(double[] unit)
    {
        double[] across = [.. unit], along = new double[_q.Count];
        for (int pass = 0; pass < 2 && (pass == 0 || Spans.Dot(across, across) < 0.25); pass++)
        {
            for (int i = 0; i < _q.Count; i++)
            {
                double coordinate = Spans.Dot(across, _q[i]);
                Spans.AddMultiple(-coordinate, _q[i], across);
                along[i] += coordinate;
            }
        }

        return new Parts(along, across, Math.Sqrt(Spans.Dot(across, across)));
    }

    public void Append(Parts column)
    {
        _q.Add(Array.ConvertAll(column.Across, entry => entry / column.Distance));
        _r.Add([.. column.Along, column.Distance]);
    }

    /// <summary>Without that column R has one entry below the diagonal in each later column, which rotations remove.</summary>
    public void RemoveAt(int position)
    {
        _r.RemoveAt(position);
        for (int i = position; i < _r.Count; i++)
        {
            double length = double.Hypot(_r[i][i], _r[i][i + 1]), cosine = _r[i][i] / length, sine = _r[i][i + 1] / length;
            for (int j = i; j < _r.Count; j++)
            {
                Rotate(ref _r[j][i], ref _r[j][i + 1], cosine, sine);
            }

            (double[] first, double[] second) = (_q[i], _q[i + 1]);
            for (int j = 0; j < first.Length; j++)
            {
                Rotate(ref first[j], ref second[j], cosine, sine);
            }
        }

        _q.RemoveAt(_q.Count - 1);
    }

    /// <summary>Writes the shortest x with Nᵀx = b, and returns the λ with x = Nλ.</summary>
    public double[] Shortest(double[] b, double[] x)
    {
        double[] y = new double[b.Length];
        Array.Clear(x);
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = (b[i] - Spans.Dot(y.AsSpan(0, i), _r[i])) / _r[i][i];
            Spans.AddMultiple(y[i], _q[i], x);
        }

        return Coefficients(y);
    }

    /// <summary>The λ with Nλ = Qy.</summary>
    public double[] Coefficients(double[] y)
    {
        double[] result = [.. y];
        for (int i = result.Length - 1; i >= 0; i--)
        {
            result[i] /= _r[i][i];
            Spans.AddMultiple(-result[i], _r[i].AsSpan(0, i), result);
        }

        return result;
    }

    private static void Rotate(ref double x, ref double y, double cosine, double sine) =>
        (x, y) = ((cosine * x) + (sine * y), (cosine * y) - (sine * x));

    /// <summary>A vector as Q·Along + Across. Distance is the length of Across.</summary>
    public sealed record Parts(double[] Along, double[] Across, double Distance);
}
