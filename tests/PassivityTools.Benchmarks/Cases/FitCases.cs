namespace PassivityTools.Benchmarks.Cases;

/// <summary>Each subject is the model that the fit returns, so the yardstick is a Schur form of the fitted A.</summary>
internal sealed class FitCases : ICases
{
    private static readonly Part[] Parts =
    [
        new("fit-ring", "ring slot.s2p", 2e-6),
        new("fit-agilent", "Agilent_E5071B.s4p", 1.6e-3),
        new("fit-lfcn", "LFCN-2352+_Plus25degC.s2p", 2.4e-2),
        new("fit-thru", "se_2xthru.s2p", 7e-5),
        new("fit-powersi", "PowerSI_example.S8P", 3e-4),
        new("fit-grm32", "GRM32_DC0V_25degC_series.s2p", 3e-5),
        new("fit-inductor", "sample_inductor.s2p", 6.5e-5),
        new("fit-serdes", "SerDes_Demo_02_Thru.s4p", 2.2e-2),
    ];

    public IEnumerable<Analysis> All => [new("fitting", "ConvertTo-StateSpaceModel", [.. Parts.Select(Fitted)], Prepare)];

    private static Subject Fitted(Part part) => new(part.Name, () => Subject.TestData is null ? null : PassiveFit.Fit(part.Read()).Model);

    private static Func<StateSpaceModel, string> Prepare(StateSpaceModel model)
    {
        Part part = Parts.Single(part => part.Name == model.Name);
        NetworkData data = part.Read();
        return _ =>
        {
            FitResult fit = PassiveFit.Fit(data);
            string shortfall = fit.RmsError <= part.MaxRmsError ? "" : $", **above {part.MaxRmsError}**";
            return $"RMS error {fit.RmsError:G3} with {fit.PoleCount} poles{shortfall}";
        };
    }

    private sealed record Part(string Name, string File, double MaxRmsError)
    {
        public NetworkData Read() => TouchstoneFile.Read(Path.Combine(Subject.TestData!, "touchstone", "fit", File));
    }
}
