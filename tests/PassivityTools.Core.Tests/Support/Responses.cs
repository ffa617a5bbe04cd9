using PassivityTools.Core.Models;

namespace PassivityTools.Tests;

/// <summary>Compares the frequency responses of two models by dense solves.</summary>
internal static class Responses
{
    /// <summary>Points of the boundary over four decades about the model's time scale, none of them at a round frequency.</summary>
    public static IEnumerable<Complex> Points(StateSpaceModel model, int count = 13)
    {
        var boundary = Boundary.Of(model);
        double middle = 1.0123 * boundary.TimeScale(model);
        return Enumerable.Range(0, count)
            .Select(k => boundary.FromPlane(new Complex(0, middle * Math.Pow(10, (4.0 * k / (count - 1)) - 2))));
    }

    /// <summary>At each point, the responses agree to the tolerance relative to the expected one there.</summary>
    public static void Agree(StateSpaceModel expected, StateSpaceModel actual, double tolerance) =>
        Assert.All(Points(expected), z => Check.Close(Dense.Response(expected, z), Dense.Response(actual, z), tolerance));

    /// <summary>[−A −B; C D], whose Hermitian part is the dissipation of a continuous model for X = I.</summary>
    public static Matrix Structure(StateSpaceModel model) => Matrix.FromBlocks([-model.A, -model.B], [model.C, model.D]);
}
