namespace PassivityTools.Tests.Formats.Touchstone;

/// <summary>Reads Touchstone text through a file, and collects the warnings.</summary>
public abstract class TouchstoneTest : FileTest
{
    protected NetworkData ReadFile(string path)
    {
        using var scope = new ComputeContext { OnWarning = Warnings.Add }.Enter();
        return TouchstoneFile.Read(path);
    }

    /// <summary>A | stands for the end of a line.</summary>
    protected NetworkData ReadText(string name, string text) => ReadFile(PathOf(Save(name, text.Replace('|', '\n'))));

    protected static void SameData(NetworkData expected, NetworkData actual)
    {
        Assert.Equal(expected.Hertz, actual.Hertz);
        Assert.Equal(expected.ReferenceImpedance, actual.ReferenceImpedance);
        Assert.All(expected.S.Zip(actual.S), pair => Assert.Equal(0, (pair.First - pair.Second).MaxAbs()));
    }
}
