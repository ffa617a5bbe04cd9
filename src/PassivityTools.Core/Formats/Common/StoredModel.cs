namespace PassivityTools.Core.Formats.Common;

/// <summary>What every writer stores of a model, and under which names.</summary>
internal static class StoredModel
{
    public const string ReferenceImpedance = "referenceImpedance";

    public static (string Name, Matrix Matrix)[] Matrices(StateSpaceModel model)
    {
        (string, Matrix)[] usual = [("A", model.A), ("B", model.B), ("C", model.C), ("D", model.D)];
        return model.E is null ? usual : [.. usual, ("E", model.E)];
    }
}
