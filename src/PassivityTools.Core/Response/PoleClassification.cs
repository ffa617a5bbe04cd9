using PassivityTools.Core.Models;

namespace PassivityTools.Core.Response;

/// <summary>
/// Sorts the poles into stable ones, unstable ones, and those on the boundary to within rounding. A pole is on the boundary if rounding of
/// the stored entries could have moved it off, and it is within δ of it, relative to its magnitude or its distance to the other poles.
/// Rounding splits a double pole by a square root, so in a cluster that holds for the mean, and √δ for each member.
/// </summary>
internal sealed class PoleClassification
{
    /// <summary>
    /// A cluster takes in its neighbours until the next is this many times its radius away, so that a contour fits between.
    /// </summary>
    private const double Isolation = 16;

    /// <summary>Time scales further apart than this are not resolved.</summary>
    private const double MaxSpread = 1e24;

    private readonly Boundary _boundary;
    private readonly ComputedPole[] _poles;
    private readonly double _rounding, _delta;

    /// <param name="response">The reduced model.</param>
    /// <param name="rounding">The relative uncertainty of each entry of A.</param>
    public PoleClassification(SchurResponse response, double rounding)
    {
        (_boundary, _rounding, _delta) = (response.Boundary, rounding, Thresholds.MaxForgiven(rounding));
        Scale = ScaleOf(response);
        double reach = _delta * (response.Norm + Scale);
        _poles = new ComputedPole[response.Poles.Length];
        for (int k = 0; k < _poles.Length; k++)
        {
            ComputeContext.ThrowIfCancelled();
            Complex pole = response.Poles[k];
            _poles[k] = _boundary.IsSymmetric && pole.Imaginary < 0 ? _poles[k - 1] with { Value = Complex.Conjugate(_poles[k - 1].Value) }
                : Math.Abs(_boundary.Excess(pole)) <= reach ? ComputedPole.Of(response, k, rounding)
                : new ComputedPole(pole, 0, 0, 0);
        }

        bool[] isClustered = FindClusters(response.Poles);
        for (int k = 0; k < _poles.Length; k++)
        {
            double excess = isClustered[k] ? double.NaN : _boundary.Excess(_poles[k].Value);
            IsInDoubt |= Math.Abs(excess) <= _poles[k].Error;
            if (excess > (Unstable is { } worst ? _boundary.Excess(worst) : 0))
            {
                (Unstable, IsUnstableWithinRounding) = (_poles[k].Value, excess <= _poles[k].Tolerance);
            }
        }

        // An undamped pole is a blind spot as wide as its error, so that must be small too.
        double tolerance = Thresholds.MaxReductionError(_poles.Length);
        IsInDoubt |= OnBoundary.Exists(cluster =>
            Math.Min(cluster.Members.Max(k => _poles[k].Error), Thresholds.Arithmetic * response.Uncertainty) > tolerance * cluster.Scale);

        // The mean of a cluster is accurate. If it is off the boundary, the members may be slow poles that better states would resolve.
        IsInDoubt |= OnBoundary.Exists(cluster => cluster.Multiplicity > 1 && Math.Abs(_boundary.Excess(cluster.Pole)) > rounding * Scale);
        (Slowest, Fastest) = TimeScales(response);
    }

    /// <summary>The pole farthest outside, if any is outside and not on the boundary.</summary>
    public Complex? Unstable { get; }

    /// <summary>Whether rounding of the stored entries could have put it there, had the allowance no ceiling.</summary>
    public bool IsUnstableWithinRounding { get; }

    /// <summary>Whether the error of computing leaves open where some pole lies.</summary>
    public bool IsInDoubt { get; }

    /// <summary>Of a conjugate pair, only the upper one is listed.</summary>
    public List<BoundaryPole> OnBoundary { get; } = [];

    /// <summary>The size of the largest pole, or 1 on the circle.</summary>
    public double Scale { get; }

    /// <summary>The least natural frequency, on the scale of <see cref="Boundary.ToPlane"/>.</summary>
    public double Slowest { get; }

    public double Fastest { get; }

    public double Middle => Math.Sqrt(Slowest) * Math.Sqrt(Fastest);

    /// <summary><see cref="Thresholds.MaxDrift"/> in this model's units.</summary>
    public double Drift => Thresholds.MaxDrift(_rounding) * Scale;

    public bool AreAllInside => Unstable is null && OnBoundary.Count == 0;

    /// <summary>
    /// Whether the cluster is stable as stored, by more than the rounding of the largest pole. An ill-conditioned one, like the drift of
    /// a free structure, needs ten times that, if storing the model in doubles could have moved it so far.
    /// </summary>
    public bool IsDamped(BoundaryPole cluster) => cluster.IsInside && -_boundary.Excess(cluster.Pole) is var damping
        && damping > _rounding * Scale && damping > Math.Min(cluster.Members.Max(k => _poles[k].StorageError), Drift);

    /// <summary>A pole's distance from zero and from the highest frequency.</summary>
    public static double Size(Boundary boundary, Complex pole) =>
        boundary.IsAxis ? pole.Magnitude : Math.Min((pole - 1).Magnitude, (pole + 1).Magnitude);

    /// <summary>Poles that are all tiny beside A, and sum to far less still, are a multiple pole at zero. A then sets the scale.</summary>
    private double ScaleOf(SchurResponse response)
    {
        (double largest, Complex sum) = (0, 0);
        foreach (Complex pole in response.Poles)
        {
            (largest, sum) = (Math.Max(largest, pole.Magnitude), sum + pole);
        }

        bool areAllZero = largest <= _delta * response.Norm && sum.Magnitude <= _delta * largest;
        return !_boundary.IsAxis ? 1 : areAllZero ? FallbackScale(response) : largest;
    }

    private static double FallbackScale(SchurResponse response)
    {
        StateSpaceModel model = response.Model;
        double crossover = model.B.MaxAbs() * model.C.MaxAbs() / model.D.MaxAbs();
        return response.Uncertainty > 0 ? response.Uncertainty : crossover is > 0 and < double.PositiveInfinity ? crossover : 1;
    }

    private double Reach(int k) => Math.Min(_poles[k].Tolerance, _delta * Scale);

    private bool[] FindClusters(Complex[] diagonal)
    {
        bool[] isClustered = new bool[_poles.Length];
        for (int k = 0; k < _poles.Length; k++)
        {
            bool isMirrored = _boundary.IsSymmetric && diagonal[k].Imaginary < 0;
            bool isCandidate = !isClustered[k] && !isMirrored && Math.Abs(_boundary.Excess(_poles[k].Value)) <= Reach(k);

            if (!isCandidate || ClusterOf(k) is not { } cluster)
            {
                continue;
            }

            OnBoundary.RemoveAll(earlier => earlier.Members.Intersect(cluster.Members).Any());
            OnBoundary.Add(cluster);
            foreach (int member in cluster.Members)
            {
                // The Schur form has a conjugate right after its pole.
                isClustered[member] = true;
                isClustered[member + (_boundary.IsSymmetric ? Math.Sign(diagonal[member].Imaginary) : 0)] = true;
            }
        }

        return isClustered;
    }

    /// <summary>
    /// The poles within its tolerance, or else those that coincide with it. A damped mean is no sign of a split pole, so such poles are
    /// taken together only if one of them lies outside and needs that.
    /// </summary>
    private BoundaryPole? ClusterOf(int k)
    {
        bool HasDampedMembers(BoundaryPole cluster) => cluster is { IsInside: false, Instability: 0 }
            && -_boundary.Excess(cluster.Pole) > Thresholds.MaxUndampedRatio(_rounding) * Scale;
        return Cluster(k, Reach(k)) is { } wide && !HasDampedMembers(wide) ? wide : Cluster(k, Math.Min(Reach(k), _poles[k].Error));
    }

    /// <summary>The cluster about a pole, if it is on the boundary.</summary>
    private BoundaryPole? Cluster(int seed, double reach)
    {
        ComputeContext.ThrowIfCancelled();
        double[] distances = Array.ConvertAll(_poles, pole => (pole.Value - _poles[seed].Value).Magnitude);
        int[] nearest = Numerics.Ordering.Sort(distances);
        int count = 1;
        while (count < nearest.Length && distances[count] <= Math.Max(Thresholds.ClusterReach * reach, Isolation * distances[count - 1]))
        {
            count++;
        }

        ComputedPole[] members = Array.ConvertAll(nearest[..count], k => _poles[k]);
        Complex mean = members.Aggregate(Complex.Zero, (sum, pole) => sum + pole.Value) / count;
        double gap = Math.Min(count < nearest.Length ? distances[count] : Scale, Scale), scale = Math.Max(gap, Size(_boundary, mean));
        double radius = members.Max(pole => (pole.Value - mean).Magnitude), excess = Math.Abs(_boundary.Excess(mean));
        if (excess > _delta * scale || radius > Math.Min(Math.Sqrt(_delta) * gap, Thresholds.ClusterReach * _delta * Scale)
            || members.Any(pole => _boundary.Excess(pole.Value) > Math.Min(pole.Tolerance, _delta * Scale)))
        {
            return null;
        }

        return new BoundaryPole(mean, radius + Math.Min(members.Max(pole => pole.Tolerance), _delta * scale))
        {
            Members = nearest[..count],
            Gap = gap,
            Scale = scale,
            Offset = Math.Max(excess + radius, Math.Min(members.Max(pole => pole.StorageError), _delta * scale)),
            IsInside = members.All(pole => _boundary.Excess(pole.Value) < -pole.Error),
            Instability = members.Max(pole => _boundary.Excess(pole.Value) is var outside && outside > pole.Error ? outside : 0)
                / (count > 1 ? Scale : scale),
        };
    }

    /// <summary>Poles at zero or infinite frequency set no time scale.</summary>
    private (double Slowest, double Fastest) TimeScales(SchurResponse response)
    {
        bool IsAt(Complex end, BoundaryPole pole) => (pole.Pole - end).Magnitude <= pole.Tolerance && !IsDamped(pole);
        bool[] isAtEnd = new bool[_poles.Length];
        foreach (BoundaryPole pole in OnBoundary)
        {
            Array.ForEach(pole.Members, k => isAtEnd[k] = IsAt(_boundary.Point(0), pole) || (!_boundary.IsAxis && IsAt(-1, pole)));
        }

        double low = double.PositiveInfinity, high = 0;
        for (int k = 0; k < _poles.Length; k++)
        {
            if (!isAtEnd[k] && _boundary.ToPlane(_poles[k].Value).Magnitude is > 0 and < double.PositiveInfinity and double frequency)
            {
                (low, high) = (Math.Min(low, frequency), Math.Max(high, frequency));
            }
        }

        double fallback = _boundary.IsAxis ? FallbackScale(response) : 1;
        return high > 0 ? (Math.Max(low, high / MaxSpread), high) : (fallback, fallback);
    }
}
