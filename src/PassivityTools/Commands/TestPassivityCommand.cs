using PassivityTools.Binding;

namespace PassivityTools.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Passivity")]
[OutputType(typeof(bool), typeof(PassivityTestResult), typeof(NetworkTestResult))]
public sealed class TestPassivityCommand : VerdictCmdlet
{
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Process(ModelInput input)
    {
        PassivityTestResult result = Judge(input, Detailed);
        WriteObject(Detailed ? result : result.Passed);
    }

    private protected override void Process(NetworkData data)
    {
        NetworkTestResult result = Judge(data);
        WriteObject(Detailed ? result : result.Passed);
    }
}
