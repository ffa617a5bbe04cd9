namespace PassivityTools.Benchmarks;

/// <summary>A file of cases in the Cases folder. Each is found by reflection.</summary>
internal interface ICases
{
    IEnumerable<Analysis> All { get; }
}

internal enum Yardstick
{
    Schur,
    Qz,
    Slicot,
}

/// <summary>
/// The most that an analysis may take on one model, in units of a peer. The managed kernels alone get half as much again.
/// </summary>
internal sealed record Target(Subject Subject, double Limit, Yardstick Unit = Yardstick.Schur);

/// <summary>A case of the benchmark.</summary>
/// <param name="Name">The word that picks it.</param>
/// <param name="Title">What a user would type.</param>
/// <param name="Subjects">The models that it runs on.</param>
/// <param name="Prepare">
/// Does the untimed work on a model, which bears its subject's name. It returns the timed work, which gets a new copy of the model each
/// time, so that no verdict is remembered, and describes its answer.
/// </param>
internal sealed record Analysis(string Name, string Title, Subject[] Subjects, Func<StateSpaceModel, Func<StateSpaceModel, string>> Prepare)
{
    public static readonly Analysis[] All = [.. typeof(ICases).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICases))).OrderBy(type => type.Name)
        .SelectMany(type => ((ICases)Activator.CreateInstance(type)!).All)];

    public Analysis(string name, string title, Subject[] subjects, Func<StateSpaceModel, string> work)
        : this(name, title, subjects, _ => work)
    {
    }

    public Target[] Targets { get; init; } = [];
}
