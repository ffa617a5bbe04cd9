namespace PassivityTools.Core.Evidence;

/// <summary>A model as the checks see it: the stored matrices, or what has been made of them, with the error of each entry.</summary>
/// <param name="E">Null for the identity.</param>
/// <param name="SampleTime">0 for a continuous model.</param>
internal sealed record LinearSystem(Enclosure? E, Enclosure A, Enclosure B, Enclosure C, Enclosure D, double SampleTime)
{
    /// <summary>Each change of states is found in double precision, so very poor states take more than one.</summary>
    private const int MaxChanges = 2;

    /// <summary>The limit on the gain of a scattering model; null for an immittance.</summary>
    public double? MaximumGain { get; init; }

    /// <summary>The range of the poles' sizes. Any positive numbers will do, but poor ones decide less.</summary>
    public (double Slowest, double Fastest) Rates { get; init; } = (1, 1);

    /// <summary>α, a rate amid the poles of a continuous model. The odd factor keeps it off an unstable pole at a round number.</summary>
    public double TimeScale => 1.0472 * Math.Sqrt(Rates.Slowest) * Math.Sqrt(Rates.Fastest);

    public int States => A.Rows;

    public int Ports => D.Rows;

    public bool IsContinuous => SampleTime == 0;

    public Enclosure Mass => E ?? Enclosure.Identity(States);

    /// <summary>s = α or z = ∞, where the response is a mean of that on the boundary. The gain of each port is taken there.</summary>
    public Enclosure? MeanPoint => IsContinuous ? (Enclosure)TimeScale : null;

    /// <summary>[A B; C D].</summary>
    public Enclosure Stacked => Enclosure.Blocks(A, B, C, D);

    public static LinearSystem Of(StateSpaceModel model, IHints hints, double maximumGain = 1)
    {
        Enclosure? e = model.E is null ? null : Enclosure.Of(model.E);
        (Enclosure a, Enclosure b, Enclosure c) = (Enclosure.Of(model.A), Enclosure.Of(model.B), Enclosure.Of(model.C));
        LinearSystem system = new(e, a, b, c, Enclosure.Of(model.D), model.SampleTime)
        {
            MaximumGain = model.IsScattering ? maximumGain : null,
        };
        return hints.Rates(system) is { Slowest: > 0 and < double.PositiveInfinity, Fastest: > 0 and < double.PositiveInfinity } rates
            ? system with { Rates = rates }
            : system;
    }

    public LinearSystem WithStacked(Enclosure s) => this with
    {
        A = s.Block(0, States, 0, States),
        B = s.Block(0, States, States, Ports),
        C = s.Block(States, Ports, 0, States),
        D = s.Block(States, Ports, States, Ports),
    };

    /// <summary>The model without its ports, which is passive exactly if it is stable.</summary>
    public LinearSystem Autonomous() =>
        this with { B = Enclosure.Zero(States, 0), C = Enclosure.Zero(0, States), D = Enclosure.Zero(0, 0), MaximumGain = null };

    /// <summary>For a scattering model [g/2 S; 0 g/2], whose Φ has the least eigenvalue g − ‖S‖₂. An immittance stays as it is.</summary>
    public LinearSystem Immittance() => MaximumGain is null ? this : this with
    {
        B = B * Enclosure.Build(Ports, 2 * Ports, (i, j) => j == i + Ports ? 1 : 0),
        C = Enclosure.Build(2 * Ports, Ports, (i, j) => i == j ? 1 : 0) * C,
        D = AsImmittance(D),
        MaximumGain = null,
    };

    /// <summary>The same for one value of the response.</summary>
    public Enclosure AsImmittance(Enclosure response)
    {
        Enclosure zero = Enclosure.Zero(Ports, Ports);
        return MaximumGain is { } gain ? Enclosure.Blocks(zero, response, zero, zero).PlusIdentity(gain / 2) : response;
    }

    /// <summary>M_ξ: {A + ξE, B, C, D − ξI} in continuous time, and {A, B, C, D − ξI}/(1 − ξ) in discrete time.</summary>
    public LinearSystem Shifted(double xi) => IsContinuous
        ? this with { A = A + Mass.Times(xi), D = D.PlusIdentity(-xi) }
        : WithStacked((this with { D = D.PlusIdentity(-xi) }).Stacked.Times(((Enclosure)1.0 - xi).Inverse()));

    /// <summary>{E⁻¹A, E⁻¹B, C, D}.</summary>
    public LinearSystem Folded() => E is null ? this : this with { E = null, A = E.Solve(A), B = E.Solve(B) };

    /// <summary>{VAV⁻¹, VB, CV⁻¹, D}, of a model without E. It stays as it is unless V is given, and invertible.</summary>
    public LinearSystem InStates(Enclosure? v) => v?.Rows == States && v.Columns == States && v.Inverse() is { IsKnown: true } inverse
        ? this with { A = v * A * inverse, B = v * B, C = C * inverse }
        : this;

    /// <summary>The same model in states where rounding does little harm. One with a singular E stays as it is.</summary>
    public LinearSystem InGoodStates(IHints hints)
    {
        LinearSystem system = Folded();
        for (int pass = 0; pass < MaxChanges && system.Stacked.IsKnown && hints.GoodStates(system) is { } v; pass++)
        {
            system = system.InStates(v);
        }

        return system.Stacked.IsKnown ? system : this;
    }

    /// <summary>All the models that a relative change in each entry makes of this one.</summary>
    public LinearSystem Widened(double change) => WithStacked(Stacked.Widened(change)) with { E = E?.Widened(change) };

    /// <summary>
    /// W(X) of a model without E, where null stands for I. It is [−AᴴX − XA, Cᴴ − XB; C − BᴴX, D + Dᴴ] in continuous time, and
    /// [X Cᴴ; C D + Dᴴ] − [A B]ᴴX[A B] in discrete time.
    /// </summary>
    public Enclosure Dissipation(Enclosure? x = null)
    {
        Enclosure Stored(Enclosure states) => x is null ? states : x * states;
        if (IsContinuous)
        {
            Enclosure half = Enclosure.Blocks(-Stored(A), -Stored(B), C, D);
            return half + half.Adjoint;
        }

        Enclosure next = Stacked.Block(0, States, 0, States + Ports);
        return Enclosure.Blocks(x ?? Enclosure.Identity(States), C.Adjoint, C, D + D.Adjoint) - (next.Adjoint * Stored(next));
    }

    /// <summary>The point of the boundary at a frequency in rad/s; null for s = ∞ without an E. It is on the circle to 32 digits.</summary>
    public Enclosure? Point(double frequency)
    {
        if (IsContinuous)
        {
            return double.IsInfinity(frequency) && E is null ? null : (Enclosure)new Complex(0, frequency);
        }

        double tangent = Math.Tan(frequency * SampleTime / 2);
        return ((Enclosure)new Complex(1, -tangent)).Solve(new Complex(1, tangent));
    }

    /// <summary>How far a point lies on the unstable side of the boundary.</summary>
    public double Excess(Complex point) => IsContinuous ? point.Real : point.Magnitude - 1;

    /// <summary>zE − A.</summary>
    public Enclosure Pencil(Enclosure z) => Mass.Times(z) - A;

    /// <summary>T(z) = C(zE − A)⁻¹B + D, where null stands for infinity.</summary>
    public Enclosure Response(Enclosure? z) => z is null ? D : D + (C * Pencil(z).Solve(B));
}
