namespace PassivityTools.Tests;

public enum Family
{
    GroundedChain,
    FreeChain,
    RlcNetwork,
    Foster,
}

/// <summary>
/// Seeded continuous models that are passive by their physics, with one to three ports and element values that span decades. Most are
/// on the boundary of passivity, and many have hidden states, undamped poles or a pole at infinity.
/// </summary>
internal static class Families
{
    public static StateSpaceModel Draw(Family family, int seed)
    {
        var random = new Random((4 * seed) + (int)family);
        StateSpaceModel model = family switch
        {
            Family.GroundedChain => Chain(random, random.Next(2, 13), isGrounded: true),
            Family.FreeChain => Chain(random, random.Next(2, 13), isGrounded: false),
            Family.RlcNetwork => RlcNetwork(random, random.Next(3, 13)),
            _ => Foster(random),
        };
        return model with { Name = $"{family}-{seed}" };
    }

    /// <summary>Each family with the first seeds: this many, or as many as PASSIVITYTOOLS_CAMPAIGN says.</summary>
    public static TheoryData<Family, int> Members(int few)
    {
        int count = Campaign.Count(few);
        TheoryData<Family, int> members = [];
        foreach (Family family in Enum.GetValues<Family>())
        {
            for (int seed = 0; seed < count; seed++)
            {
                members.Add(family, seed);
            }
        }

        return members;
    }

    /// <summary>Forces in and velocities out; the states are the positions, then the velocities. A free chain's drift is hidden.</summary>
    public static StateSpaceModel Chain(Random random, int masses, bool isGrounded)
    {
        double mass = Spread(random, 1), spring = 1e3 * Spread(random, 2), loss = 0.03 * Spread(random, 1) * Math.Sqrt(mass * spring);
        Matrix links = Matrix.Build(masses, masses, (i, k) => i == k ? 1 : i == k - 1 ? -1 : 0);
        links = isGrounded ? links : links.ColumnRange(1, masses - 1);
        double[] mobilities = Values(random, masses, 1 / mass);
        Matrix stiffness = Stamp(random, links, spring), dampers = Stamp(random, links, loss), forces = Ports(random, masses);
        return new StateSpaceModel(
            Matrix.FromBlocks([null, Matrix.Identity(masses)], [-stiffness.Scaled(mobilities, null), -dampers.Scaled(mobilities, null)]),
            Matrix.Stack(0 * forces, forces.Scaled(mobilities, null)),
            Matrix.Stack(0 * forces, forces).Adjoint(),
            sampleTime: 0);
    }

    /// <summary>
    /// The impedance of a connected network by nodal analysis: node voltages, then inductor currents. E is singular where a node has no
    /// capacitor, and T is improper where only inductors reach a port. Half are in picofarads and nanohenries.
    /// </summary>
    public static StateSpaceModel RlcNetwork(Random random, int nodes)
    {
        (double ohms, double seconds) = random.Next(2) == 0 ? (1, 1) : (50, 1e-10);
        List<(int From, int To, int Kind)> branches = [];
        for (int k = 0; k < 2 * nodes; k++)
        {
            // The first round ties each node to an earlier one or to ground, which is node −1.
            int from = k < nodes ? k : random.Next(nodes);
            branches.Add((from, random.Next(-1, from), random.Next(3)));
        }

        Matrix coils = Incidence(2), ports = Ports(random, nodes);
        Matrix b = Matrix.Stack(ports, new Matrix(coils.Columns, ports.Columns));
        Matrix inductances = Matrix.Diagonal(Values(random, coils.Columns, seconds * ohms));
        return new StateSpaceModel(
            Matrix.FromBlocks([-Stamp(random, Incidence(0), 1 / ohms), -coils], [coils.Adjoint(), null]),
            b,
            b.Adjoint(),
            e: Matrix.FromBlocks([Stamp(random, Incidence(1), seconds / ohms), null], [null, inductances]),
            sampleTime: 0);

        Matrix Incidence(int kind)
        {
            (int From, int To, int Kind)[] chosen = [.. branches.Where(branch => branch.Kind == kind)];
            return Matrix.Build(nodes, chosen.Length, (node, k) => node == chosen[k].From ? 1 : node == chosen[k].To ? -1 : 0);
        }
    }

    /// <summary>
    /// A sum of sections with residues of rank one: at least one undamped tank, damped tanks, RC sections, and in half of the models
    /// each a series capacitor and a resistor. There is no E.
    /// </summary>
    public static StateSpaceModel Foster(Random random)
    {
        int ports = random.Next(1, 4);
        double rate = 10 * Spread(random, 3), gain = Spread(random, 2);
        List<StateSpaceModel> sections = [];
        Add(random.Next(1, 4), () => Tank(0));
        Add(random.Next(0, 4), () => Tank(0.1 * Spread(random, 1)));
        Add(random.Next(0, 4), () => Matrix.FromRows([[-rate * Spread(random, 1.5)]]));
        Add(random.Next(0, 2), () => new Matrix(1, 1));
        return sections.Aggregate(Make.Parallel) with { D = random.Next(2) * 0.1 * gain * Matrix.Identity(ports) };

        Matrix Tank(double damping) => rate * Spread(random, 1) * Matrix.FromRows([[-2 * damping, -1], [1, 0]]);

        void Add(int count, Func<Matrix> dynamics)
        {
            for (int k = 0; k < count; k++)
            {
                Matrix a = dynamics(), b = Matrix.Stack(RandomModels.Gaussian(random, 1, ports), new Matrix(a.Rows - 1, ports));
                sections.Add(new StateSpaceModel(a, rate * b, gain * b.Adjoint(), sampleTime: 0));
            }
        }
    }

    /// <summary>A number within this many decades of 1, either way.</summary>
    private static double Spread(Random random, double decades) => Math.Pow(10, decades * ((2 * random.NextDouble()) - 1));

    private static double[] Values(Random random, int count, double typical) =>
        [.. Enumerable.Range(0, count).Select(_ => typical * Spread(random, 0.7))];

    private static Matrix Stamp(Random random, Matrix incidence, double typical) =>
        incidence.Scaled(null, Values(random, incidence.Columns, typical)).TimesAdjoint(incidence);

    private static Matrix Ports(Random random, int nodes)
    {
        int[] places = [.. Enumerable.Range(0, nodes).OrderBy(_ => random.Next()).Take(random.Next(1, 4))];
        return Matrix.Build(nodes, places.Length, (node, port) => node == places[port] ? 1 : 0);
    }
}
