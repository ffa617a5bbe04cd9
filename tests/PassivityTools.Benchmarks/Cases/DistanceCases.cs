using PassivityTools.Core.Numerics;
using static PassivityTools.Benchmarks.Subject;

namespace PassivityTools.Benchmarks.Cases;

internal sealed class DistanceCases : ICases
{
    private static readonly Subject CdPlayer = Published("cdplayer", "CDplayer.mat", 0.005);

    public IEnumerable<Analysis> All =>
    [
        new("shift", "Measure-DistanceToPassivity -Method Shift", [Iss], model => Distance(model, DistanceMethod.Shift)),
        new("fixedx", "Measure-DistanceToPassivity -Method FixedX", [Iss], model => Distance(model, DistanceMethod.FixedX))
        {
            Targets = [new(Iss, 60, Yardstick.Qz)],
        },
        new("joint", "Measure-DistanceToPassivity", [Active(400), Iss, CdPlayer], model => Distance(model, DistanceMethod.Joint))
        {
            Targets = [new(Active(400), 60), new(Iss, 5, Yardstick.Qz)],
        },
        new("spectral", "Measure-DistanceToPassivity -Norm Spectral", [Iss], model =>
            Describe(PassivityDistance.Measure(model, new DistanceOptions { Norm = DistanceNorm.Spectral }))),
        new("vary", "Measure-DistanceToPassivity -Vary C, D", [Iss], model =>
            Describe(PassivityDistance.Measure(model, new DistanceOptions { Vary = ModelMatrices.C | ModelMatrices.D }))),
        new("schur", "Measure-DistanceToStability -Method Schur", [Random(50)], model =>
            Describe(StabilityDistance.Measure(Unstable(model.A), new DistanceOptions { Method = DistanceMethod.Schur }))),
        new("stability", "Measure-DistanceToStability", [Random(50)], model => Describe(StabilityDistance.Measure(Unstable(model.A)))),
    ];

    /// <summary>Scaled to a spectral radius of 1.05.</summary>
    private static Matrix Unstable(Matrix a) => 1.05 / Eigenvalues.Of(a).Max(pole => pole.Magnitude) * a;

    private static string Distance(StateSpaceModel model, DistanceMethod method) =>
        Describe(PassivityDistance.Measure(model, new DistanceOptions { Method = method }));

    private static string Describe(DistanceResult result) =>
        $"{result.Distance:G6} ≥ {result.LowerBound:G3}{(result.Converged ? "" : ", not converged")}";
}
