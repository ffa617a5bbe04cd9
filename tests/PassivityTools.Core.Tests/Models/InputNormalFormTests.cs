using PassivityTools.Core.Models;
using static PassivityTools.Tests.Make;

namespace PassivityTools.Tests.Models;

public class InputNormalFormTests
{
    private static readonly Complex Point = new(0.9, 0.8);

    [Theory]
    [MemberData(nameof(Seeds), 12, MemberType = typeof(Make))]
    public void TheGramianIsTheIdentityAndTheResponseIsKept(int seed)
    {
        int n = 3 + (2 * seed), m = 1 + (seed % 3);
        Holds(seed % 2 == 0 ? Stable(new Random(seed), n, m, seed % 4 == 0) : RandomModels.Passive(n, m, seed, seed % 4 == 1));
    }

    [Theory]
    [InlineData("[-1 1; -1e-18 -1]", "[1; 0]")]
    [InlineData("[-1 1e-9; -1e-9 -1]", "[1; 1]")]
    [InlineData("[-1 1; 0 -1]", "[0; 1]")]
    [InlineData("[-1 2; -2 -1]", "[0; 0]")]
    [InlineData("[-1 0; 0 -1]", "[1; 1]")]
    public void DoublePolesAndHiddenStatesDoNoHarm(string a, string b) => Holds(Continuous(a, b, "[1 2]", "1"));

    private static void Holds(StateSpaceModel model)
    {
        var form = new InputNormalForm(model);
        StateSpaceModel normal = form.Realization();
        Matrix supply = normal.B.TimesAdjoint(normal.B);
        Matrix loss = model.IsContinuous ? -(normal.A + normal.A.Adjoint()) : (-normal.A.TimesAdjoint(normal.A)).PlusIdentity(1);
        Check.Close(supply, loss, 1e-12);
        Check.Close(Dense.Response(model, Point), Dense.Response(normal, Point), 1e-12);
        Check.Close(Dense.Response(model, Point), normal.D + (normal.C * form.States(Point)), 1e-12);
    }
}
