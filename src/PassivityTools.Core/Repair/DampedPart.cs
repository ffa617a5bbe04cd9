using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Response;

namespace PassivityTools.Core.Repair;

/// <summary>A change of the damped part.</summary>
/// <param name="Output">Of its C, in input-normal states, where the Frobenius norm is the H2 norm.</param>
/// <param name="OwnOutput">The same change of C in its own states; null if those cannot hold it.</param>
/// <param name="D">Its new D.</param>
/// <param name="Factor">If the change only multiplies C, by what. That is exact in any states.</param>
internal sealed record Change(Matrix Output, Matrix? OwnOutput, Matrix D, double? Factor = null);

/// <summary>The stable part of a model, in input-normal states, as the object of a repair.</summary>
internal sealed class DampedPart
{
    /// <summary>The gain of the ports is taken from about so many frequencies.</summary>
    private const int GainSamples = 40;

    /// <summary>At a port that is a pure coil, the damped part is rounding. Its gain is at least this share of the undamped one.</summary>
    private const double UndampedShare = 1e-3;

    /// <summary>The states on the grid are kept from round to round, up to this many entries, or 64 MB.</summary>
    private const int MaxKeptEntries = 1 << 22;

    /// <summary>A step of the grid is at most this share of the distance to the nearest pole.</summary>
    private const double StepToClearance = 0.5;

    /// <summary>This far above the fastest pole, Φ has the sign that it keeps up to infinity.</summary>
    private const double Tail = 1e4;

    /// <summary>A pole at the limit of double precision takes about 150 points.</summary>
    private const int MaxPointsPerPole = 200;

    private readonly Dictionary<double, Matrix> _statesOnGrid = [];

    /// <param name="model">A stable model without E.</param>
    /// <param name="goal">What it must reach.</param>
    /// <param name="undamped">The response of the other terms.</param>
    public DampedPart(StateSpaceModel model, RepairGoal goal, Func<Complex, Matrix> undamped)
    {
        (Model, Goal, Form) = (model, goal, new InputNormalForm(model));
        Boundary = new Boundary(model.IsContinuous, !model.IsComplex);
        Grid = GridFor(Array.ConvertAll(Form.Poles, pole => pole / goal.Radius), model.PortCount, Boundary);
        _statesOnGrid = Grid.Take(MaxKeptEntries / (1 + (model.StateCount * model.PortCount))).ToDictionary(at => at, States);

        // No change of C reaches infinite frequency.
        Matrix d = model.IsContinuous ? goal.Nearest(model.D) : model.D;
        Unchanged = new Change(0 * Form.Output, 0 * model.C, d);
        Matrix gains = Grid.Where((_, k) => k % (1 + (Grid.Count / GainSamples)) == 0)
            .Aggregate(d.Magnitudes(), (sum, frequency) => sum + (Response(Unchanged, frequency).Magnitudes() / GainSamples));

        // Any point well off the boundary, amid the poles, will do.
        double[] rates = [.. Form.Poles.Select(pole => Boundary.ToPlane(pole).Magnitude).Order()];
        Complex point = Boundary.FromPlane(new Complex(1, 1) * (rates.Length > 0 ? rates[rates.Length / 2] : 1));
        gains += UndampedShare * undamped(point).Magnitudes();
        PortScales = ScaledSolver.Equilibrate(gains + gains.Transpose()).Rows;
    }

    public StateSpaceModel Model { get; }

    public RepairGoal Goal { get; }

    public InputNormalForm Form { get; }

    public Boundary Boundary { get; }

    /// <summary>Frequencies at which each dip of Φ shows as a local minimum, whatever the change.</summary>
    public List<double> Grid { get; }

    /// <summary>No change but the one that the D of a continuous model needs.</summary>
    public Change Unchanged { get; }

    /// <summary>The diagonal S for which STS has about unit gain at every port.</summary>
    public double[] PortScales { get; }

    /// <summary>The H2 norm of the response, without D in continuous time.</summary>
    public double Norm => double.Hypot(Form.Output.FrobeniusNorm(), Model.IsContinuous ? 0 : Model.D.FrobeniusNorm());

    /// <summary>The same norm of a change.</summary>
    public double Error(Change change) =>
        double.Hypot(change.Output.FrobeniusNorm(), Model.IsContinuous ? 0 : (change.D - Model.D).FrobeniusNorm());

    /// <summary>The input-normal states where the goal judges this frequency.</summary>
    public Matrix States(double frequency) =>
        _statesOnGrid.GetValueOrDefault(frequency) ?? Form.States(Goal.Radius * Boundary.Point(frequency));

    public Matrix Response(Change change, double frequency) => change.D + ((Form.Output + change.Output) * States(frequency));

    /// <summary>The change that multiplies C by a factor, and sets D.</summary>
    public Change Scaling(double factor, Matrix d) => new((factor - 1) * Form.Output, (factor - 1) * Model.C, d, factor);

    /// <summary>A step turns the phase by at most a radian for each port.</summary>
    private static List<double> GridFor(Complex[] poles, int ports, Boundary boundary)
    {
        double last = boundary.IsAxis ? Tail * poles.Select(pole => pole.Magnitude).DefaultIfEmpty().Max() : boundary.Last;
        double first = Math.Max(boundary.First, -last);
        var march = new PoleMarch(boundary, poles, StepToClearance, phaseStep: ports) { MaxPointsPerPole = MaxPointsPerPole };
        static double Limited(double frequency, double step) => Math.Max(step, Precision.Epsilon * Math.Abs(frequency));
        return first < last ? [first, .. march.Between(first, last, Limited), last] : [last];
    }
}
