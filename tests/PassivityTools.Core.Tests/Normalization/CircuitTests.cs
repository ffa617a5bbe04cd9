using PassivityTools.Core.Margin;
using PassivityTools.Core.Models;
using PassivityTools.Core.Numerics;
using PassivityTools.Core.Status;

namespace PassivityTools.Tests.Normalizing;

public class CircuitTests
{
    [Theory]
    [InlineData(0, 60)]
    [InlineData(1, 61)]
    [InlineData(4, 64)]
    public void ALargeCircuitIsNormalizedByItsOwnCertificate(int seed, int nodes)
    {
        StateSpaceModel model = Families.RlcNetwork(new Random(seed), nodes);
        Assert.NotNull(CircuitForm.Of(model, Verdict.Of(model)));
        NormalizedRealization result = Normalization.Normalize(model);
        Assert.True(Dense.Least(Responses.Structure(result.Model)) >= -1e-13 * result.Model.A.MaxAbs());
        Assert.Equal(0, PassivityRadius.Of(result).Radius);
        Complex z = Responses.Points(result.Model).ElementAt(6);
        Check.Close(Dense.Response(model, z), Dense.Response(result.Model, z), 1e-10);

        // The state that an input drives is mapped to the one that it drives in the result.
        static Matrix States(StateSpaceModel each, Complex at) =>
            new ScaledSolver((at * (each.E ?? Matrix.Identity(each.StateCount))) - each.A).Solve(each.B);
        int kept = Enumerable.Range(0, result.T.Rows).Count(row => result.T.RowRange(row, 1).MaxAbs() > 0);
        Check.Close(States(result.Model, z).RowRange(0, kept), (result.T * States(model, z)).RowRange(0, kept), 1e-9);
    }

    [ExternalDataFact]
    public void ThePublishedCircuitKeepsItsResponse()
    {
        StateSpaceModel model = Make.Published("MNA_1.mat"), normalized = Normalization.Normalize(model).Model;
        Assert.True(Verdict.Of(normalized).IsProvenByStructure);
        var z = new Complex(0, 1e10);
        Check.Close(model.ResponseAt(z), normalized.ResponseAt(z), 1e-7);
    }
}
