<!-- Written by build.ps1 Help from docs/help. -->
<helpItems schema="maml" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Assert-Passivity</command:name>
      <command:verb>Assert</command:verb>
      <command:noun>Passivity</command:noun>
      <maml:description>
        <maml:para>Checks every model or Touchstone file, and throws once if any is not passive.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>This is the gate for CI. It judges as Test-Passivity does, goes through all its input, and then throws PassivityAssertionFailed if any item failed. That ends a script, and pwsh -File or pwsh -Command exits with 1.</maml:para>
      <maml:para>An unreadable file fails the gate. So do an item that an earlier cmdlet of this module dropped, under any -ErrorAction, and an empty input. An error that the script caught with try does not. Models that passed with an assumed time domain are named on the information stream. docs/ci.md has recipes for GitHub Actions, Azure Pipelines and Pester.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Assert-Passivity</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, network data, the path of a model or of a Touchstone file, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description>
            <maml:para>Also fails a model on the boundary of passivity, where most physical models lie.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MinimumXi</maml:name>
          <maml:description>
            <maml:para>Also requires a proven margin Xi of at least this. It needs an immittance model, in either time domain.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MinimumRadius</maml:name>
          <maml:description>
            <maml:para>Also requires a proven passivity radius of at least this. It needs an immittance model, in either time domain.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MaximumGain</maml:name>
          <maml:description>
            <maml:para>The limit on the gain of scattering models and of data, in place of 1. Immittance models are judged as without it.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>RequireTimeDomain</maml:name>
          <maml:description>
            <maml:para>Fails a model that states no time domain, which is otherwise taken as discrete.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="Tolerance">
          <maml:name>RoundingThreshold</maml:name>
          <maml:description>
            <maml:para>The relative change in each entry of the matrices that counts as rounding: by default 1e-13, and never less than 1e-15. Raise it for a model that was saved with few digits. For data it replaces the allowance for the digits of the file.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>SecondOpinion</maml:name>
          <maml:description>
            <maml:para>Passes an item only if code that shares nothing with the solvers confirms the pass, as Confirm-PassivityResult does. It takes far longer for a large model.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>ReportPath</maml:name>
          <maml:description>
            <maml:para>Where to write a JUnit XML report with one test for each item. It replaces an old one.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description>
            <maml:para>Hands on the inputs that passed.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Judges the input, and writes no report.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before it writes the report.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, network data, the path of a model or of a Touchstone file, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Also fails a model on the boundary of passivity, where most physical models lie.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MinimumXi</maml:name>
        <maml:description>
          <maml:para>Also requires a proven margin Xi of at least this. It needs an immittance model, in either time domain.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MinimumRadius</maml:name>
        <maml:description>
          <maml:para>Also requires a proven passivity radius of at least this. It needs an immittance model, in either time domain.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MaximumGain</maml:name>
        <maml:description>
          <maml:para>The limit on the gain of scattering models and of data, in place of 1. Immittance models are judged as without it.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>RequireTimeDomain</maml:name>
        <maml:description>
          <maml:para>Fails a model that states no time domain, which is otherwise taken as discrete.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="Tolerance">
        <maml:name>RoundingThreshold</maml:name>
        <maml:description>
          <maml:para>The relative change in each entry of the matrices that counts as rounding: by default 1e-13, and never less than 1e-15. Raise it for a model that was saved with few digits. For data it replaces the allowance for the digits of the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>SecondOpinion</maml:name>
        <maml:description>
          <maml:para>Passes an item only if code that shares nothing with the solvers confirms the pass, as Confirm-PassivityResult does. It takes far longer for a large model.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>ReportPath</maml:name>
        <maml:description>
          <maml:para>Where to write a JUnit XML report with one test for each item. It replaces an old one.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Hands on the inputs that passed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Judges the input, and writes no report.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before it writes the report.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, each model that passed. Otherwise there is no output.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.ModelResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, a result that was piped in is handed on as it came.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.NetworkData</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, sampled data that passed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Gate a folder ---</maml:title>
        <dev:code>$null = New-Item models -ItemType Directory
1..3 | New-PassiveModel 4 2 | Export-StateSpaceModel -Path { "models/$($_.Name).json" }
Get-ChildItem models | Assert-Passivity -RequireTimeDomain -MinimumXi 1e-3 -ReportPath passivity.xml
Get-Content passivity.xml</dev:code>
        <dev:remarks>
          <maml:para>The first two lines only make some models. The gate is silent when all pass.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: What a failure says ---</maml:title>
        <dev:code>try { New-StateSpaceModel -A 0.5 -B 1 -C 1 -D 0.5 -SampleTime 1 -Name filter | Assert-Passivity }
catch { $_.Exception.Message }</dev:code>
        <dev:remarks>
          <maml:para>The message counts the failures, and gives for each the reason and what would help.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PassivityReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Confirm-PassivityResult</command:name>
      <command:verb>Confirm</command:verb>
      <command:noun>PassivityResult</command:noun>
      <maml:description>
        <maml:para>Checks the claims of a result against the stored matrices, with none of the code that found it.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Takes any result of this module, also one that Import-Clixml has read on another machine, and lists what it claims. Each claim is tested with the factorizations of MathNet.Numerics. Where the result carries no certificate or witness, the solvers propose one, and it is not trusted.</maml:para>
      <maml:para>A claim has one of four outcomes.</maml:para>
      <maml:para>Holds: The stored matrices bear it out.</maml:para>
      <maml:para>Refuted: They contradict it. The result is wrong, or it was changed after it was computed.</maml:para>
      <maml:para>Undecided: Double precision shows neither. The claim may well be true. A better conditioned realization helps.</maml:para>
      <maml:para>NotCheckable: It has no short proof, as a global optimum has none, or the result is too old to carry what the check needs.</maml:para>
      <maml:para>A result is confirmed when no claim is refuted or undecided. A claim that is not checkable never counts as holding. Confirmed says that the result is right, not that the model is passive: a true NotPassive is confirmed too. To gate on both, use Assert-Passivity -SecondOpinion.</maml:para>
      <maml:para>The check takes milliseconds at 10 states, and seconds at 200. The manual's page evidence.md gives the claims of each result and their limits.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Confirm-PassivityResult</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="InputObject">
          <maml:name>Result</maml:name>
          <maml:description>
            <maml:para>A result of any analysis, or a list of them. A model or a path claims nothing, and Test-Passivity gives a result only with -Detailed.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="InputObject">
        <maml:name>Result</maml:name>
        <maml:description>
          <maml:para>A result of any analysis, or a list of them. A model or a path claims nothing, and Test-Passivity gives a result only with -Detailed.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Result takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.PassivityConfirmation</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Name, Source: Those of the result.</maml:para>
          <maml:para>Confirmed: Whether every claim that can be checked holds.</maml:para>
          <maml:para>Outcome: Refuted if any claim is, else Undecided if any claim is, and else Holds.</maml:para>
          <maml:para>Reason: The first claim that did not hold, or how many did.</maml:para>
          <maml:para>ResultType: The kind of result that was checked, such as XiResult.</maml:para>
          <maml:para>Checks: One for each claim. It has the Claim in words, its Outcome, the Residual that was measured and the Limit on that. Its Holds is true or false, or null where the check did not decide.</maml:para>
          <maml:para>Model: The model of the result, for the next cmdlet. Null for a verdict on sampled data.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Confirm a margin ---</maml:title>
        <dev:code>$confirmation = New-PassiveModel 6 2 -Seed 1 | Find-MaxXi | Confirm-PassivityResult
$confirmation.Confirmed
$confirmation.Checks</dev:code>
        <dev:remarks>
          <maml:para>A certificate proves the lower bound on Xi, and the frequency attains the upper one.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Audit saved results ---</maml:title>
        <dev:code>1..3 | ForEach-Object { New-PassiveModel 6 2 -Seed $_ } | Test-Passivity -Detailed | Export-Clixml verdicts.xml
Import-Clixml verdicts.xml | Confirm-PassivityResult</dev:code>
        <dev:remarks>
          <maml:para>The file holds the matrices exactly, so the models' own files are not needed.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: See what was not checked ---</maml:title>
        <dev:code>$radius = New-PassiveModel 6 2 -Seed 1 | Get-PassivityRadius
($radius | Confirm-PassivityResult).Checks | Where-Object Outcome -EQ NotCheckable</dev:code>
        <dev:remarks>
          <maml:para>The perturbation shows that the radius is no larger. That no other perturbation is smaller rests on the solver alone.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Assert-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-ContinuousModel</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>ContinuousModel</command:noun>
      <maml:description>
        <maml:para>Turns a discrete model into a continuous one, by the inverse of Tustin's transform.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It undoes ConvertTo-DiscreteModel, at the model's own sample time, and keeps the status. Use it before ConvertTo-PortHamiltonian, or to write a discrete model as a SPICE subcircuit.</maml:para>
      <maml:para>A pole at z = -1 goes to infinite frequency, as in an inductor's impedance. The result then has a singular E. A continuous model gives the error DiscreteModelRequired.</maml:para>
      <maml:para>The result is checked as that of ConvertTo-DiscreteModel is.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-ContinuousModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be discrete.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be discrete.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model. New-StateSpaceModel lists its properties.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: There and back ---</maml:title>
        <dev:code>$lag = New-StateSpaceModel -A -2 -B 1 -C 3 -Continuous
($lag | ConvertTo-DiscreteModel 0.1 | ConvertTo-ContinuousModel).A</dev:code>
        <dev:remarks>
          <maml:para>The pole is at -2 again.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: A discrete integrator ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 1 -Denominator 1, -1 -SampleTime 0.5 | ConvertTo-ContinuousModel | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>True: (z + 1)/(z - 1) becomes 4/s, a capacitor.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-DiscreteModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-PortHamiltonian</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-DiscreteModel</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>DiscreteModel</command:noun>
      <maml:description>
        <maml:para>Samples a continuous model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Choose the sample time at which the model will run: the margin and the radius of the result depend on it.</maml:para>
      <maml:para>Tustin's bilinear transform keeps the status: a passive model stays passive, and a non-passive one stays so. It also takes a singular E, as circuit models have. Zero-order hold is exact for inputs that are held between samples, but often loses passivity.</maml:para>
      <maml:para>The result is checked against the exact response. Where rounding would lose that in the model's own states, as in a polynomial of high order, the result has better ones. If rounding has made a passive model active, a trace of damping is added, at most 1e-9, and the result's Damping says how much.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-DiscreteModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be continuous.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="none">
          <maml:name>SampleTime</maml:name>
          <maml:description>
            <maml:para>In seconds.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description>
            <maml:para>Tustin (the default) or ZeroOrderHold.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Tustin</command:parameterValue>
            <command:parameterValue>ZeroOrderHold</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">DiscretizationMethod</command:parameterValue>
          <dev:type>
            <maml:name>DiscretizationMethod</maml:name>
          </dev:type>
          <dev:defaultValue>Tustin</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be continuous.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="none">
        <maml:name>SampleTime</maml:name>
        <maml:description>
          <maml:para>In seconds.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Tustin (the default) or ZeroOrderHold.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Tustin</command:parameterValue>
          <command:parameterValue>ZeroOrderHold</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">DiscretizationMethod</command:parameterValue>
        <dev:type>
          <maml:name>DiscretizationMethod</maml:name>
        </dev:type>
        <dev:defaultValue>Tustin</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model. New-StateSpaceModel lists its properties.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: The margin of a sampled model ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 2 -Denominator 1, 1 -Continuous |
    ConvertTo-DiscreteModel 0.1 | Find-MaxXi</dev:code>
        <dev:remarks>
          <maml:para>(s + 2)/(s + 1), sampled ten times a second.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Zero-order hold can lose passivity ---</maml:title>
        <dev:code>$lag = New-StateSpaceModel -Numerator 1 -Denominator 1, 1 -Continuous
$lag | ConvertTo-DiscreteModel -SampleTime 0.1 | Test-Passivity
$lag | ConvertTo-DiscreteModel -SampleTime 0.1 -Method ZeroOrderHold | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>True, then False: holding the input delays it by half a sample.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-ContinuousModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-ImmittanceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-MaxXi</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-ImmittanceModel</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>ImmittanceModel</command:noun>
      <maml:description>
        <maml:para>Turns a scattering model into an admittance.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The result is the Cayley transform (I - S)/(I + S): the admittance, in units of the ports' reference admittance. Margins, radii, distances and indices need this form. Testing, repairing and reporting take a scattering model as it is.</maml:para>
      <maml:para>A port that is a short circuit has no admittance, and gives the error InvalidModel. The result keeps the model's ReferenceImpedance, and is checked as that of ConvertTo-DiscreteModel is.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-ImmittanceModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be a scattering model.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be a scattering model.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model. New-StateSpaceModel lists its properties.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: A resistor ---</maml:title>
        <dev:code>(New-StateSpaceModel -Numerator 0.5 -Denominator 1 -Scattering | ConvertTo-ImmittanceModel).D</dev:code>
        <dev:remarks>
          <maml:para>A reflection of 0.5 is an admittance of 1/3 of the reference.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: The margin of an S-parameter fit ---</maml:title>
        <dev:code>New-StateSpaceModel -A -1 -B 1 -C 0.5 -D 0.2 -Continuous -Scattering |
    ConvertTo-ImmittanceModel | Find-MaxXi</dev:code>
        <dev:remarks>
          <maml:para>The conversion gives the immittance model that Find-MaxXi needs.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-ScatteringModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-NormalizedRealization</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>NormalizedRealization</command:noun>
      <maml:description>
        <maml:para>Changes the states of a passive model to those in which it is most robust.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The result has the same transfer function, and its stored energy is half the squared length of its state: X = I is a certificate. A real model stays real.</maml:para>
      <maml:para>By default its passivity radius is Xi, the largest possible. Store or implement this realization if its coefficients will be rounded. A model on the boundary of passivity can be normalized too, but has no margin to gain. One that is not passive gives the error NotPassive.</maml:para>
      <maml:para>Hidden undamped states that allow no certificate, like the drift of a free body, are removed with a warning. An E is removed too, unless the response is improper. docs/realizations.md has the method.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-NormalizedRealization</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be continuous or discrete, but no scattering model.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Storage</maml:name>
          <maml:description>
            <maml:para>Which certificate becomes the identity: Optimal (the default), or the Minimal or Maximal solution of the Riccati equation. Those two are numerically singular for many large models, which gives the error InvalidStorageMatrix.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Optimal</command:parameterValue>
            <command:parameterValue>Minimal</command:parameterValue>
            <command:parameterValue>Maximal</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">StorageChoice</command:parameterValue>
          <dev:type>
            <maml:name>StorageChoice</maml:name>
          </dev:type>
          <dev:defaultValue>Optimal</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Polar</maml:name>
          <maml:description>
            <maml:para>Also rotates the states so that A is a diagonal matrix times a unitary one.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NormalizedRealization</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be continuous or discrete, but no scattering model.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>X</maml:name>
          <maml:description>
            <maml:para>Your own certificate. A number means that multiple of I. One that is no certificate gives the error InvalidStorageMatrix.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Polar</maml:name>
          <maml:description>
            <maml:para>Also rotates the states so that A is a diagonal matrix times a unitary one.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be continuous or discrete, but no scattering model.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Storage</maml:name>
        <maml:description>
          <maml:para>Which certificate becomes the identity: Optimal (the default), or the Minimal or Maximal solution of the Riccati equation. Those two are numerically singular for many large models, which gives the error InvalidStorageMatrix.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Optimal</command:parameterValue>
          <command:parameterValue>Minimal</command:parameterValue>
          <command:parameterValue>Maximal</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">StorageChoice</command:parameterValue>
        <dev:type>
          <maml:name>StorageChoice</maml:name>
        </dev:type>
        <dev:defaultValue>Optimal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>X</maml:name>
        <maml:description>
          <maml:para>Your own certificate. A number means that multiple of I. One that is no certificate gives the error InvalidStorageMatrix.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Polar</maml:name>
        <maml:description>
          <maml:para>Also rotates the states so that A is a diagonal matrix times a unitary one.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.NormalizedRealization</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The new realization, and the change that leads to it.</maml:para>
          <maml:para>Model, Original: The normalized model, and the one that was given.</maml:para>
          <maml:para>IsMarginal: True if the model was found to be on the boundary of passivity, where no realization has a radius.</maml:para>
          <maml:para>T: The change of states: the new state is T times the old one. It has a row for each state that is kept.</maml:para>
          <maml:para>RemovedStates: How many states fewer the model has: hidden ones, and the algebraic ones of a singular E.</maml:para>
          <maml:para>X: The certificate in the old states, T^H T.</maml:para>
          <maml:para>Xi: The margin that X = I proves, as measured on the result. The radius is at least this.</maml:para>
          <maml:para>Frequency, Hertz: Where the margin ends, in rad/s and in hertz.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: What normalizing gains ---</maml:title>
        <dev:code>$model = New-StateSpaceModel -A 0.5 -B 10 -C 0.01 -D 1
$model | Get-PassivityRadius
$model | ConvertTo-NormalizedRealization | Get-PassivityRadius</dev:code>
        <dev:remarks>
          <maml:para>The same system, with B and C brought to one size, survives far larger errors.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: The new matrices ---</maml:title>
        <dev:code>$result = New-PassiveModel 3 1 -Seed 1 | ConvertTo-NormalizedRealization -Polar
$result.Model.A
$result.T</dev:code>
        <dev:remarks>
          <maml:para>In the polar form the rows of A are orthogonal.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-PortHamiltonian</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-MaxXi</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PassivityRadius</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-PortHamiltonian</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>PortHamiltonian</command:noun>
      <maml:description>
        <maml:para>Writes a passive continuous model in its most robust port-Hamiltonian form.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The form is x' = (J - R)x + (G - P)u and y = (G + P)^H x + (S + N)u. J and N are skew, and move energy without loss. R and S are Hermitian, and [R P; P^H S] is positive semidefinite: it is the dissipation. The stored energy is half the squared length of x, so the form shows at sight that the model is passive.</maml:para>
      <maml:para>The symmetries are exact, and the dissipation is semidefinite to 1e-12 of the model's norm. Hidden undamped states that allow no such form, like the drift of a free body, are removed with a warning. An E is removed too.</maml:para>
      <maml:para>A discrete model gives the error ContinuousModelRequired. An improper one has no such form without an E: use ConvertTo-NormalizedRealization. docs/realizations.md has the method.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-PortHamiltonian</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be continuous and passive, and no scattering model.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be continuous and passive, and no scattering model.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.PortHamiltonianForm</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The six matrices, and the model that they make.</maml:para>
          <maml:para>J, R: The skew part of A, and minus its Hermitian part.</maml:para>
          <maml:para>G, P: Half the sum and half the difference of C^H and B.</maml:para>
          <maml:para>S, N: The Hermitian and the skew part of D.</maml:para>
          <maml:para>Xi: The least eigenvalue of [R P; P^H S], which is the passivity radius of this form. It is 0 for most physical models.</maml:para>
          <maml:para>RemovedStates: How many states fewer the model has.</maml:para>
          <maml:para>Model, Original: The model in these states, and the one that was given.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: A mass on a spring ---</maml:title>
        <dev:code>$form = New-StateSpaceModel -A '[0 1; -4 -0.3]' -B '[0; 0.5]' -C '[0 1]' -Continuous | ConvertTo-PortHamiltonian
$form.J
$form.R</dev:code>
        <dev:remarks>
          <maml:para>J holds the natural frequency of 2 rad/s, and R the damping of 0.3.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: A circuit from a file ---</maml:title>
        <dev:code>$form = Import-StateSpaceModel docs/examples/rlc-ladder.json | ConvertTo-PortHamiltonian
$form.Xi
$form | Export-StateSpaceModel ladder-ph.json -Force</dev:code>
        <dev:remarks>
          <maml:para>Xi is the largest error in the matrices of this form that cannot make it active.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-NormalizedRealization</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-ContinuousModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-ReducedModel</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>ReducedModel</command:noun>
      <maml:description>
        <maml:para>Lowers the order of a model, and keeps it passive.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It takes a passive model of any kind, marginal ones included, and returns one of the same kind that is tested to be passive, with its error measured. Undamped poles and a pole at infinity are kept.</maml:para>
      <maml:para>With neither -StateCount nor -Tolerance it only removes hidden states: those that no input reaches or no output sees. That works for any model. Otherwise a model that is not passive gives the error NotPassive: use Repair-Passivity first. docs/realizations.md has the method.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-ReducedModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-ReducedModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>StateCount</maml:name>
          <maml:description>
            <maml:para>The order of the result, undamped states included. If it is at least the model's own, only hidden states are removed.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-ReducedModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description>
            <maml:para>The largest RelativeError to accept. The order is the lowest that is found to meet it.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>StateCount</maml:name>
        <maml:description>
          <maml:para>The order of the result, undamped states included. If it is at least the model's own, only hidden states are removed.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The largest RelativeError to accept. The order is the lowest that is found to meet it.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.ReducedModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The smaller model, and how much it differs.</maml:para>
          <maml:para>Model, Original: The reduced model, and the one that was given.</maml:para>
          <maml:para>RelativeError: The peak of the error over the peak gain, both without the undamped poles.</maml:para>
          <maml:para>Frequency, Hertz: Where the error has that peak, in rad/s and in hertz.</maml:para>
          <maml:para>CharacteristicValues: The original's positive-real or bounded-real characteristic values, from 1 down to 0. A sharp fall marks a good order. A model that is not passive has none.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Reduce to a tolerance ---</maml:title>
        <dev:code>New-PassiveModel 40 2 -Seed 1 | ConvertTo-ReducedModel -Tolerance 1e-3</dev:code>
        <dev:remarks>
          <maml:para>The response changes by at most a thousandth of its peak.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Remove a hidden state ---</maml:title>
        <dev:code>New-StateSpaceModel -A '[-1 0; 0 -2]' -B '[1; 0]' -C '[1 1]' -Continuous | ConvertTo-ReducedModel</dev:code>
        <dev:remarks>
          <maml:para>No input reaches the second state, so one is left.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-NormalizedRealization</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Repair-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-ScatteringModel</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>ScatteringModel</command:noun>
      <maml:description>
        <maml:para>Turns an admittance or impedance into S-parameters.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>By default it undoes ConvertTo-ImmittanceModel: the model is an admittance Y in units of the ports' reference admittance, and the result is S = (I - Y)/(I + Y). It keeps the status and the model's ReferenceImpedance.</maml:para>
      <maml:para>For a model in siemens or ohms, give -ReferenceImpedance. A model that states references of its own is in units of those, so a round trip with a new value changes the reference of a scattering model.</maml:para>
      <maml:para>A scattering model gives the error ImmittanceModelRequired. The result is checked as that of ConvertTo-DiscreteModel is.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-ScatteringModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be an immittance model.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>ReferenceImpedance</maml:name>
          <maml:description>
            <maml:para>In ohms: one value for all ports, or one for each.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double[]</command:parameterValue>
          <dev:type>
            <maml:name>Double[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>As</maml:name>
          <maml:description>
            <maml:para>What the model is: Admittance (the default) or Impedance.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Impedance</command:parameterValue>
            <command:parameterValue>Admittance</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">ImmittanceKind</command:parameterValue>
          <dev:type>
            <maml:name>ImmittanceKind</maml:name>
          </dev:type>
          <dev:defaultValue>Admittance</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It must be an immittance model.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>ReferenceImpedance</maml:name>
        <maml:description>
          <maml:para>In ohms: one value for all ports, or one for each.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double[]</command:parameterValue>
        <dev:type>
          <maml:name>Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>As</maml:name>
        <maml:description>
          <maml:para>What the model is: Admittance (the default) or Impedance.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Impedance</command:parameterValue>
          <command:parameterValue>Admittance</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">ImmittanceKind</command:parameterValue>
        <dev:type>
          <maml:name>ImmittanceKind</maml:name>
        </dev:type>
        <dev:defaultValue>Admittance</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model. New-StateSpaceModel lists its properties.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: There and back ---</maml:title>
        <dev:code>$fit = New-StateSpaceModel -A -1 -B 1 -C 0.5 -D 0.2 -Continuous -Scattering
($fit | ConvertTo-ImmittanceModel | ConvertTo-ScatteringModel).D</dev:code>
        <dev:remarks>
          <maml:para>D is 0.2 again.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: A load of 75 ohms on a line of 50 ---</maml:title>
        <dev:code>$load = New-StateSpaceModel -Numerator 75 -Denominator 1 -Continuous
($load | ConvertTo-ScatteringModel -As Impedance -ReferenceImpedance 50).D</dev:code>
        <dev:remarks>
          <maml:para>It reflects 0.2 of the wave.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-ImmittanceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-Touchstone</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-StateSpaceModel</command:name>
      <command:verb>ConvertTo</command:verb>
      <command:noun>StateSpaceModel</command:noun>
      <maml:description>
        <maml:para>Fits a passive model to S-parameters, such as those of a Touchstone file.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The model is continuous, real and stable, and it is certified passive from 0 Hz to infinity by the same test as Test-Passivity. It is a scattering model with the data's name and reference impedances. Data that is reciprocal to within its noise gives an exactly reciprocal model. Pipe the result to Export-StateSpaceModel for a SPICE subcircuit, or to Export-PassivityReport to see the fit.</maml:para>
      <maml:para>The number of poles is chosen from the data. Poles are added until the RMS error is 1e-6, or until more would only fit noise. The model matches the data within its band. Outside the band it is passive, but says nothing about the part.</maml:para>
      <maml:para>Data whose gain is a little above 1, as from a poor calibration, is fitted with a warning. Data whose gain exceeds 1 by more than 0.1, as a root mean square over its frequencies, is that of an active device and gives the error ActiveDevice. There is a warning too if -Tolerance is not met, or if the error is above a tenth of the data's own size.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-StateSpaceModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="Path">
          <maml:name>Data</maml:name>
          <maml:description>
            <maml:para>Network data from Import-Touchstone, the path of a Touchstone file, or an earlier fit, whose data is fitted anew.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>PoleCount</maml:name>
          <maml:description>
            <maml:para>The exact number of poles, counting both of a complex pair. The model has this many states for each port.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>0</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description>
            <maml:para>The RMS error that is enough. A loose one gives a smaller model, and a tight one a larger model than the default. If it cannot be met, the best passive fit is returned with a warning. With -PoleCount, the count holds.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>0</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>AllowActive</maml:name>
          <maml:description>
            <maml:para>Fits the data of an active device, such as an amplifier, with a warning instead of an error. The result's Model is still passive: it is the closest passive fit, and lacks the device's gain. The result's UnconstrainedModel keeps the gain, and is stable but not passive. For other data the switch changes nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="Path">
        <maml:name>Data</maml:name>
        <maml:description>
          <maml:para>Network data from Import-Touchstone, the path of a Touchstone file, or an earlier fit, whose data is fitted anew.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>PoleCount</maml:name>
        <maml:description>
          <maml:para>The exact number of poles, counting both of a complex pair. The model has this many states for each port.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The RMS error that is enough. A loose one gives a smaller model, and a tight one a larger model than the default. If it cannot be met, the best passive fit is returned with a warning. With -PoleCount, the count holds.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>AllowActive</maml:name>
        <maml:description>
          <maml:para>Fits the data of an active device, such as an amplifier, with a warning instead of an error. The result's Model is still passive: it is the closest passive fit, and lacks the device's gain. The result's UnconstrainedModel keeps the gain, and is stable but not passive. For other data the switch changes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Data takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.FitResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The passive model, and how far it is from the data.</maml:para>
          <maml:para>Model, Data: The passive model, and the data that was fitted.</maml:para>
          <maml:para>PoleCount: The poles that all entries of S share, counting both of a complex pair.</maml:para>
          <maml:para>RmsError: The root of the mean squared error of S, over all frequencies and entries.</maml:para>
          <maml:para>MaxError: The largest error of any entry at any frequency.</maml:para>
          <maml:para>UnconstrainedModel, UnconstrainedRmsError: The stable fit with the same poles and no limit on its gain, and its error. It need not be passive.</maml:para>
          <maml:para>ErrorFloor: The RMS change from clipping the data's singular values at 1. No passive model has a smaller error.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Fit a measured filter ---</maml:title>
        <dev:code>$fit = Import-Touchstone docs/examples/filter.s2p | ConvertTo-StateSpaceModel
$fit
$fit | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>The error is that of the noise in the file, and the test gives True.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Trade accuracy for size ---</maml:title>
        <dev:code>0.1, 0.01, 0.001 | ForEach-Object { ConvertTo-StateSpaceModel docs/examples/filter.s2p -Tolerance $_ }</dev:code>
        <dev:remarks>
          <maml:para>A looser tolerance needs fewer poles.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: Keep the gain of an amplifier ---</maml:title>
        <dev:code>'# GHz S RI R 50', '1 0 0 4 -2 0 0 0 0', '2 0 0 2.5 -2.5 0 0 0 0', '4 0 0 1 -2 0 0 0 0' | Set-Content amplifier.s2p
$fit = ConvertTo-StateSpaceModel amplifier.s2p -AllowActive -WarningAction Ignore
$fit.Model, $fit.UnconstrainedModel | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>True, then False. The second model is the one with a gain of 5 and a pole at 2 GHz.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-Touchstone</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-StateSpaceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PassivityReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Repair-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-PassivityReport</command:name>
      <command:verb>Export</command:verb>
      <command:noun>PassivityReport</command:noun>
      <maml:description>
        <maml:para>Writes one HTML page with the verdicts and plots of any number of models, fits and Touchstone files.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The page needs no network and runs no script. It has a summary table, and for each model the verdict, the margins, a plot over frequency with the violations shaded, and the poles. It takes every kind of model. Ξ and the radius are given for immittance models, continuous or discrete.</maml:para>
      <maml:para>The result of Repair-Passivity or Measure-DistanceToPassivity is drawn over its original, with what the change cost.</maml:para>
      <maml:para>Network data is drawn over hertz: the entries of S in decibels, and the singular values. With many ports, that is the reflection and the three strongest transmissions of each of the first four. A fit is drawn over its data, with its error, and with its gain far beyond the data's band.</maml:para>
      <maml:para>An input that cannot be read or analysed is listed with the error.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-PassivityReport</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, network data, a fit, the path of a model or a Touchstone file, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The HTML file.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces an existing file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be written, and writes nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before writing the file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, network data, a fit, the path of a model or a Touchstone file, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The HTML file.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>It writes nothing to the pipeline.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Several models on one page ---</maml:title>
        <dev:code>1..3 | New-PassiveModel 6 2 | Export-PassivityReport report.html
Get-Item report.html</dev:code>
        <dev:remarks>
          <maml:para>Invoke-Item report.html opens it in your browser.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Before and after a repair ---</maml:title>
        <dev:code>New-StateSpaceModel -A '[-1 4; -2 -1]' -B '[1; 2]' -C '[1 0]' -D 0.125 -Continuous |
    Repair-Passivity | Export-PassivityReport -Path repair.html -Force
Get-Item repair.html</dev:code>
        <dev:remarks>
          <maml:para>The plot shows both models, with the violation of the original shaded.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Repair-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-StateSpaceModel</command:name>
      <command:verb>Export</command:verb>
      <command:noun>StateSpaceModel</command:noun>
      <maml:description>
        <maml:para>Writes a model to a JSON, MAT, NumPy or SPICE file.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Every number is written exactly, along with the name, the sample time and the kind of the model. An existing file is replaced only with -Force, and stays whole if writing fails. A failure gives the error UnwritableFile.</maml:para>
      <maml:para>A SPICE file holds a real, continuous model as one subcircuit with a node for each port. docs/spice.md has the details.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-StateSpaceModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="1" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file. Its extension picks the format: .json, .mat, .npz, or .sp or .cir for SPICE. A file holds one model, so for several give a script block that names each.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>As</maml:name>
          <maml:description>
            <maml:para>Impedance or Admittance: what an immittance model is, which SPICE must know.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Impedance</command:parameterValue>
            <command:parameterValue>Admittance</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">ImmittanceKind</command:parameterValue>
          <dev:type>
            <maml:name>ImmittanceKind</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces an existing file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be written, and writes nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before writing each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="1" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file. Its extension picks the format: .json, .mat, .npz, or .sp or .cir for SPICE. A file holds one model, so for several give a script block that names each.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>As</maml:name>
        <maml:description>
          <maml:para>Impedance or Admittance: what an immittance model is, which SPICE must know.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Impedance</command:parameterValue>
          <command:parameterValue>Admittance</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">ImmittanceKind</command:parameterValue>
        <dev:type>
          <maml:name>ImmittanceKind</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>It writes nothing to the pipeline.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Save the most robust realization for MATLAB ---</maml:title>
        <dev:code>New-PassiveModel 6 2 -Seed 1 | ConvertTo-NormalizedRealization | Export-StateSpaceModel robust.mat
Get-Item robust.mat</dev:code>
        <dev:remarks>
          <maml:para>A result stands for its Model, here the normalized one.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: One file for each model ---</maml:title>
        <dev:code>1..3 | New-PassiveModel 4 2 | Export-StateSpaceModel -Path { "$($_.Name).json" } -Force
Get-ChildItem random-*.json</dev:code>
        <dev:remarks>
          <maml:para>The script block is run for each model.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: A subcircuit for SPICE ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 0 -Denominator 1, 0.2, 1 -Continuous -Name rlc | Export-StateSpaceModel rlc.sp -As Admittance
Get-Content rlc.sp</dev:code>
        <dev:remarks>
          <maml:para>The model takes the port's voltage, and gives its current.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-StateSpaceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-Touchstone</command:name>
      <command:verb>Export</command:verb>
      <command:noun>Touchstone</command:noun>
      <maml:description>
        <maml:para>Writes network data, or the response of a fit or a scattering model, as a Touchstone file.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The file holds S-parameters in hertz, as real and imaginary parts with all their digits. An extension such as .s2p gives version 1, unless the ports have different references; .ts gives version 2.</maml:para>
      <maml:para>For a fit it writes the passive model's response, by default at the frequencies of the data. For a model the default is a grid that resolves each resonance. A model with no ReferenceImpedance gets 50 ohms, with a warning. An immittance model gives the error ScatteringModelRequired. A failure leaves an old file whole.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-Touchstone</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>Network data, a fit, a scattering model, a result that has one, or the path of any of these.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="1" aliases="LiteralPath">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The file, with the extension .ts, or .s1p, .s2p and so on for the number of ports. A script block gives each piped item a path of its own.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Hertz</maml:name>
          <maml:description>
            <maml:para>The frequencies, for a fit or a model. They are sorted, and each is written once.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double[]</command:parameterValue>
          <dev:type>
            <maml:name>Double[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description>
            <maml:para>Replaces an existing file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
          <maml:name>WhatIf</maml:name>
          <maml:description>
            <maml:para>Shows what would be written, and writes nothing.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
          <maml:name>Confirm</maml:name>
          <maml:description>
            <maml:para>Asks before writing each file.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>Network data, a fit, a scattering model, a result that has one, or the path of any of these.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="1" aliases="LiteralPath">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file, with the extension .ts, or .s1p, .s2p and so on for the number of ports. A script block gives each piped item a path of its own.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Hertz</maml:name>
        <maml:description>
          <maml:para>The frequencies, for a fit or a model. They are sorted, and each is written once.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double[]</command:parameterValue>
        <dev:type>
          <maml:name>Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces an existing file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing each file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>None</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>It writes nothing to the pipeline.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Convert impedances to S-parameters ---</maml:title>
        <dev:code>Set-Content load.z1p '# MHz Z RI R 50', '100 3 0', '200 1 0'
Import-Touchstone load.z1p | Export-Touchstone load.s1p
Get-Content load.s1p</dev:code>
        <dev:remarks>
          <maml:para>Version 1 stores impedances divided by the reference, so these are 150 and 50 ohms.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Sample a fit more finely, and from 0 Hz ---</maml:title>
        <dev:code>Set-Content coil.s1p ('# MHz Z RI R 50', (1..20 | ForEach-Object { "$_ 0.1 $($_ / 10)" }))
ConvertTo-StateSpaceModel coil.s1p | Export-Touchstone fine.s1p -Hertz (0..200 | ForEach-Object { $_ * 1e5 })
Import-Touchstone fine.s1p</dev:code>
        <dev:remarks>
          <maml:para>The new file is passive at each of its frequencies, since the model is at all.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-Touchstone</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-FrequencyResponse</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-ScatteringModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-MaxXi</command:name>
      <command:verb>Find</command:verb>
      <command:noun>MaxXi</command:noun>
      <maml:description>
        <maml:para>Finds the passivity margin Xi of a model, with a certified bracket.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Xi is the largest xi for which the shifted model is still passive: {A + xi I, B, C, D - xi I} in continuous time, and {A, B, C, D - xi I}/(1 - xi) in discrete time. It is positive for a strictly passive model, 0 on the boundary, where most physical models are, and negative for a model that is not passive. It does not depend on the choice of states, and it is the largest passivity radius that any choice of states can have.</maml:para>
      <maml:para>Xi depends on the units of the ports and of time, and on the sample time. The status does not. Cmdlets further down the pipeline reuse the result as far as its bracket allows. docs/margin.md has the method.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-MaxXi</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be continuous or discrete, but no scattering model.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description>
            <maml:para>Hybrid (the default) is the fastest. Midpoint and Bisection are the procedures of Mehrmann and Van Dooren, and give the same answer.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Hybrid</command:parameterValue>
            <command:parameterValue>Midpoint</command:parameterValue>
            <command:parameterValue>Bisection</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">XiMethod</command:parameterValue>
          <dev:type>
            <maml:name>XiMethod</maml:name>
          </dev:type>
          <dev:defaultValue>Hybrid</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description>
            <maml:para>The width of the bracket, by default 1e-10. It is narrower for a model of small gain, or a slow one.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>1E-10</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be continuous or discrete, but no scattering model.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Hybrid (the default) is the fastest. Midpoint and Bisection are the procedures of Mehrmann and Van Dooren, and give the same answer.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Hybrid</command:parameterValue>
          <command:parameterValue>Midpoint</command:parameterValue>
          <command:parameterValue>Bisection</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">XiMethod</command:parameterValue>
        <dev:type>
          <maml:name>XiMethod</maml:name>
        </dev:type>
        <dev:defaultValue>Hybrid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The width of the bracket, by default 1e-10. It is narrower for a model of small gain, or a slow one.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>1E-10</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.XiResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The margin and its evidence.</maml:para>
          <maml:para>Xi: The signed margin.</maml:para>
          <maml:para>LowerBound, UpperBound: The bracket that holds it, rounding included.</maml:para>
          <maml:para>IsClamped: Whether the search could not tell Xi from 0, so that the status alone gives one bound.</maml:para>
          <maml:para>Reason: What sets Xi, in words.</maml:para>
          <maml:para>Status: StrictlyPassive, Passive (on the boundary, to within rounding) or NotPassive.</maml:para>
          <maml:para>Frequency, Hertz: Where the shifted model loses strict passivity, in rad/s and in hertz. It is infinite where D sets Xi.</maml:para>
          <maml:para>LimitedBy: Stability if a pole sets the margin, and PositiveRealness if the frequency response does.</maml:para>
          <maml:para>EigenSolves: How many large eigenvalue problems were solved.</maml:para>
          <maml:para>Method, Backend: The method, and whether LAPACK or Managed code did the linear algebra.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: The margin of one model ---</maml:title>
        <dev:code>New-StateSpaceModel -A 0.1 -B 0.1 -C 0.1 -D 0.1 | Find-MaxXi | Format-List</dev:code>
        <dev:remarks>
          <maml:para>Xi is 0.0901, and is set by the response at the highest frequency.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Sweep a parameter ---</maml:title>
        <dev:code>0.5, 0.6, 0.7, 0.8 |
    ForEach-Object { @{ Name = "D=$_"; A = 0.5; B = 1; C = 1; D = $_ } } |
    Find-MaxXi</dev:code>
        <dev:remarks>
          <maml:para>The sign changes at D = 2/3.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-NormalizedRealization</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-PassivityRadius</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-FrequencyResponse</command:name>
      <command:verb>Get</command:verb>
      <command:noun>FrequencyResponse</command:noun>
      <maml:description>
        <maml:para>Evaluates a model's transfer function, and its margin of passivity, over frequency.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It takes every kind of model, and writes one object for each frequency, ready for Export-Csv. Each has the whole matrix, and one of its entries as real numbers.</maml:para>
      <maml:para>Without -Frequency or -Hertz, the grid starts at 0, has 20 points in a decade from two decades below the slowest pole to two above the fastest, and 11 more across each resonance. A discrete model's ends at the Nyquist frequency. A violation can lie between the points of any grid: Test-Passivity is the verdict.</maml:para>
      <maml:para>Up to 32 states, the stored matrices are solved in twice the usual precision, so a polynomial model is right deep into its stop band. At a pole the numbers are NaN. The default grid keeps clear of the poles.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-FrequencyResponse</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description>
            <maml:para>The frequencies in rad/s, in the order wanted. A continuous model takes infinity too.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double[]</command:parameterValue>
          <dev:type>
            <maml:name>Double[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Entry</maml:name>
          <maml:description>
            <maml:para>The output and the input, counted from 1, of the entry that is given as real numbers: 2, 1 for S21. The default is 1, 1.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32[]</command:parameterValue>
          <dev:type>
            <maml:name>Int32[]</maml:name>
          </dev:type>
          <dev:defaultValue>1 1</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-FrequencyResponse</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Hertz</maml:name>
          <maml:description>
            <maml:para>The same in hertz.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double[]</command:parameterValue>
          <dev:type>
            <maml:name>Double[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Entry</maml:name>
          <maml:description>
            <maml:para>The output and the input, counted from 1, of the entry that is given as real numbers: 2, 1 for S21. The default is 1, 1.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32[]</command:parameterValue>
          <dev:type>
            <maml:name>Int32[]</maml:name>
          </dev:type>
          <dev:defaultValue>1 1</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>The frequencies in rad/s, in the order wanted. A continuous model takes infinity too.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double[]</command:parameterValue>
        <dev:type>
          <maml:name>Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Hertz</maml:name>
        <maml:description>
          <maml:para>The same in hertz.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double[]</command:parameterValue>
        <dev:type>
          <maml:name>Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Entry</maml:name>
        <maml:description>
          <maml:para>The output and the input, counted from 1, of the entry that is given as real numbers: 2, 1 for S21. The default is 1, 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>1 1</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.FrequencyPoint</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The response at one frequency.</maml:para>
          <maml:para>Name, Source: The model's name, and its file.</maml:para>
          <maml:para>Frequency, Hertz: In rad/s, and in hertz.</maml:para>
          <maml:para>Margin: The least eigenvalue of T + Tᴴ, or 1 less the gain of a scattering model. It is negative where the model generates energy.</maml:para>
          <maml:para>Gain: The largest singular value of the response.</maml:para>
          <maml:para>Output, Input: Which entry the next four are of.</maml:para>
          <maml:para>Real, Imaginary: Its parts.</maml:para>
          <maml:para>Decibels, Degrees: Its magnitude and phase.</maml:para>
          <maml:para>Response: The whole matrix.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: At chosen frequencies ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 2 -Denominator 1, 0.2, 1 -Continuous | Get-FrequencyResponse -Frequency 0, 1, 1.5</dev:code>
        <dev:remarks>
          <maml:para>The margin is negative at 1.5 rad/s, so this model is not passive.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: For a spreadsheet ---</maml:title>
        <dev:code>New-PassiveModel 6 2 | Get-FrequencyResponse -Entry 2, 1 | Export-Csv response.csv
Import-Csv response.csv | Select-Object Hertz, Decibels, Degrees -First 3</dev:code>
        <dev:remarks>
          <maml:para>These are the transmission from port 1 to port 2.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-StateSpacePole</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PassivityReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-PassivityIndex</command:name>
      <command:verb>Get</command:verb>
      <command:noun>PassivityIndex</command:noun>
      <maml:description>
        <maml:para>Finds the input, output and relative passivity indices.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The indices measure an excess or a shortage of passivity, for the design of feedback loops: the excess of one part can make up for the shortage of the other. They are defined as for MATLAB's getPassiveIndex. Each is certified, not taken from a grid of frequencies.</maml:para>
      <maml:para>The model is an immittance (an impedance or an admittance), discrete or continuous. Convert a scattering model with ConvertTo-ImmittanceModel first.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PassivityIndex</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.PassivityIndexResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>T is the transfer function. It is minimum phase if its inverse is stable.</maml:para>
          <maml:para>InputIndex: The largest nu for which T - nu I is passive. Minus infinity for an unstable model.</maml:para>
          <maml:para>OutputIndex: The largest eta for which the inverse of T, less eta I, is passive. Minus infinity unless T is minimum phase.</maml:para>
          <maml:para>RelativeIndex: The peak gain of (I - T)/(I + T), which is at most 1 for a passive model. Infinity unless I + T is minimum phase.</maml:para>
          <maml:para>InputFrequency, OutputFrequency, RelativeFrequency: Where each is attained, in rad/s. NaN where the index is infinite.</maml:para>
          <maml:para>InputHertz, OutputHertz, RelativeHertz: The same in hertz.</maml:para>
          <maml:para>IsClamped: Whether rounding took the output index of a passive model below 0, or its relative index above 1, and it was put back to that limit.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: A model with an excess of passivity ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 1, 5, 0.1 -Denominator 1, 2, 3, 4 -Continuous | Get-PassivityIndex | Format-List</dev:code>
        <dev:remarks>
          <maml:para>The input and output indices are positive, and the relative index is below 1.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: A model on the boundary ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 0 -Denominator 1, 0.2, 1 -Continuous | Get-PassivityIndex</dev:code>
        <dev:remarks>
          <maml:para>The admittance of a series RLC circuit has an input index of 0, but its output index is its resistance, 0.2.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-MaxXi</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-PassivityRadius</command:name>
      <command:verb>Get</command:verb>
      <command:noun>PassivityRadius</command:noun>
      <maml:description>
        <maml:para>Finds the smallest change of the matrices that ends strict passivity.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The radius is the norm of the smallest change of [A B; C D], complex in general, after which the model is no longer strictly passive. Every smaller error in the coefficients is harmless. The radius depends on the choice of states, and is at most Xi. Its minimum over frequency is certified, not taken from a grid.</maml:para>
      <maml:para>A model on the boundary of passivity gives 0. One that is not passive gives the error NotPassive: use Measure-DistanceToPassivity. An E is removed first, and the change is one of the result's Model.</maml:para>
      <maml:para>With -X you get the X-radius: the smallest change after which that one X no longer proves strict passivity. It is a lower bound on the radius, and can be far below it. docs/radius.md has the method.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-PassivityRadius</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be continuous or discrete, but no scattering model.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>X</maml:name>
          <maml:description>
            <maml:para>A certificate, for the X-radius. A number means that multiple of I. One that is no certificate gives the error InvalidStorageMatrix, and one on the boundary gives 0.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be continuous or discrete, but no scattering model.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>X</maml:name>
        <maml:description>
          <maml:para>A certificate, for the X-radius. A number means that multiple of I. One that is no certificate gives the error InvalidStorageMatrix, and one on the boundary gives 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.RadiusResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Without -X.</maml:para>
          <maml:para>Radius: The norm of the perturbation, spectral and Frobenius alike.</maml:para>
          <maml:para>LowerBound, UpperBound: The certified bracket, as a rule 1e-9 wide in relative terms.</maml:para>
          <maml:para>Frequency, Hertz: Where the perturbed model reaches the boundary, in rad/s and in hertz. It may be infinite.</maml:para>
          <maml:para>Perturbation: The change of [A B; C D] that attains the radius. It has rank one.</maml:para>
          <maml:para>EigenSolves: How many eigenvalue problems of order 2n the proof took. An optimal realization that is piped in needs none.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.XRadiusResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -X.</maml:para>
          <maml:para>Radius: The X-radius.</maml:para>
          <maml:para>Perturbation: The change of rank one that attains it.</maml:para>
          <maml:para>X: The certificate, as a full matrix.</maml:para>
          <maml:para>Gamma: The scaling at which it is attained.</maml:para>
          <maml:para>LowerBound, UpperBound: The bounds of Mehrmann and Van Dooren, which are within a factor of 2 of each other.</maml:para>
          <maml:para>Estimate: Their geometric-mean estimate, a closer lower bound.</maml:para>
          <maml:para>EigenvalueBound: The lower bound from the least eigenvalue of the scaled matrix inequality.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: The radius, and the change that proves it ---</maml:title>
        <dev:code>$result = New-StateSpaceModel -A 0.5 -B 1 -C 0.2 -D 1 | Get-PassivityRadius
$result.Radius
$result.Perturbation</dev:code>
        <dev:remarks>
          <maml:para>Adding the perturbation to [A B; C D] puts the model on the boundary of passivity.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: The X-radius, the radius and Xi ---</maml:title>
        <dev:code>$model = New-PassiveModel 6 2 -Seed 1
($model | Get-PassivityRadius -X 1).Radius
($model | Get-PassivityRadius).Radius
($model | Find-MaxXi).Xi</dev:code>
        <dev:remarks>
          <maml:para>Each is at most the next. After ConvertTo-NormalizedRealization all three are equal.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-NormalizedRealization</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-MaxXi</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-DistanceToPassivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-StateSpacePole</command:name>
      <command:verb>Get</command:verb>
      <command:noun>StateSpacePole</command:noun>
      <maml:description>
        <maml:para>Lists a model's poles, with the frequency and damping of each.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It takes every kind of model, and writes one object for each finite pole, by rising frequency, ready for Export-Csv. Both poles of a conjugate pair are listed, and so are hidden ones, which no port drives or sees. A singular E leaves fewer poles than states.</maml:para>
      <maml:para>These are the poles that Test-Passivity judges, so the two agree on which are stable, and on which are undamped to within rounding. Rounding scatters a pole of multiplicity k by about the k-th root of 1e-16.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-StateSpacePole</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpacePole</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One pole.</maml:para>
          <maml:para>Name, Source: The model's name, and its file.</maml:para>
          <maml:para>Pole: A complex number: s for a continuous model, and z for a discrete one.</maml:para>
          <maml:para>Real, Imaginary: Its parts.</maml:para>
          <maml:para>Frequency, Hertz: The natural frequency, the magnitude of s, in rad/s and in hertz. A discrete pole has s = ln(z)/Ts.</maml:para>
          <maml:para>Damping: The damping ratio: 1 for a decay with no oscillation, 0 for an undamped pole, and negative for growth.</maml:para>
          <maml:para>IsStable: Whether its mode dies away. That of an undamped pole does not.</maml:para>
          <maml:para>IsUndamped: Whether it lies on the edge of stability, to within rounding. A passive model may have such poles.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: A damped resonance ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 0 -Denominator 1, 6, 25 -Continuous | Get-StateSpacePole</dev:code>
        <dev:remarks>
          <maml:para>The poles are -3 ± 4i, with a damping ratio of 0.6.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: The least damped pole of each model ---</maml:title>
        <dev:code>1..3 | New-PassiveModel 6 2 | ForEach-Object { $_ | Get-StateSpacePole | Sort-Object Damping -Top 1 }</dev:code>
        <dev:remarks>
          <maml:para>It is the one that rings for the most cycles.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-FrequencyResponse</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-DistanceToStability</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-StateSpaceModel</command:name>
      <command:verb>Import</command:verb>
      <command:noun>StateSpaceModel</command:noun>
      <maml:description>
        <maml:para>Reads models from files or folders.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It reads JSON, MAT-files of version 4 to 7.3, Octave text, NumPy .npz, and folders with one Matrix Market, CSV, text or scipy.sparse file for each matrix. The content tells the format, not the extension. The matrices may be loose or in a struct. A, B and C are required, and a missing D is zero. It also reads MATLAB's and Octave's ss, dss, tf, zpk and idss objects, and the fits of vectfit3 and scikit-rf.</maml:para>
      <maml:para>A file's Ts, dt or other statement of its kind is honoured: 0 is continuous, and -1 is discrete with no stated sample time. A file that says nothing is taken as discrete, and shown as assumed so. Most physical models are continuous and do not say so: give -Continuous or -DefaultTimeDomain Continuous. A discrete delay becomes states, and a continuous one is an error.</maml:para>
      <maml:para>A file that cannot be read gives the error UnreadableModelFile, InvalidModel or ModelTooLarge, and the other files are still read. docs/formats.md has the details.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-StateSpaceModel</maml:name>
        <command:parameter required="true" globbing="true" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>Files, or folders that hold one model each. Wildcards are allowed. A piped object, such as a row of Import-Csv, gives its Path property.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>SampleTime</maml:name>
          <maml:description>
            <maml:para>The sample time in seconds, or 0 for continuous. It overrules the file, with a warning if the file states another.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description>
            <maml:para>Takes the model as continuous.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>DefaultTimeDomain</maml:name>
          <maml:description>
            <maml:para>Discrete or Continuous, for the files that state neither. The others keep their own.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Discrete</command:parameterValue>
            <command:parameterValue>Continuous</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">TimeDomain</command:parameterValue>
          <dev:type>
            <maml:name>TimeDomain</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Scattering</maml:name>
          <maml:description>
            <maml:para>Takes the model as a scattering model (S-parameters).</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Immittance</maml:name>
          <maml:description>
            <maml:para>Takes the model as an impedance or an admittance, as a scikit-rf fit of Y or Z needs. -Scattering:$false does the same.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Inputs</maml:name>
          <maml:description>
            <maml:para>The inputs that become the ports, counted from 1, in this order. All if left out.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32[]</command:parameterValue>
          <dev:type>
            <maml:name>Int32[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Outputs</maml:name>
          <maml:description>
            <maml:para>The outputs that go with them. There must be as many as inputs.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32[]</command:parameterValue>
          <dev:type>
            <maml:name>Int32[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Variable</maml:name>
          <maml:description>
            <maml:para>The name of the model object or of the struct that holds the matrices, or a table of their names such as @{ A = 'Ar'; B = 'Br'; C = 'Cr'; D = 'Dr' }.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Collocated</maml:name>
          <maml:description>
            <maml:para>Takes C as the conjugate transpose of B, for files that have no C.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-StateSpaceModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="named" aliases="FullName, LP, PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same, with no character taken as a wildcard. Files from Get-ChildItem bind here.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>SampleTime</maml:name>
          <maml:description>
            <maml:para>The sample time in seconds, or 0 for continuous. It overrules the file, with a warning if the file states another.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description>
            <maml:para>Takes the model as continuous.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>DefaultTimeDomain</maml:name>
          <maml:description>
            <maml:para>Discrete or Continuous, for the files that state neither. The others keep their own.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Discrete</command:parameterValue>
            <command:parameterValue>Continuous</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">TimeDomain</command:parameterValue>
          <dev:type>
            <maml:name>TimeDomain</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Scattering</maml:name>
          <maml:description>
            <maml:para>Takes the model as a scattering model (S-parameters).</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Immittance</maml:name>
          <maml:description>
            <maml:para>Takes the model as an impedance or an admittance, as a scikit-rf fit of Y or Z needs. -Scattering:$false does the same.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Inputs</maml:name>
          <maml:description>
            <maml:para>The inputs that become the ports, counted from 1, in this order. All if left out.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32[]</command:parameterValue>
          <dev:type>
            <maml:name>Int32[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Outputs</maml:name>
          <maml:description>
            <maml:para>The outputs that go with them. There must be as many as inputs.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32[]</command:parameterValue>
          <dev:type>
            <maml:name>Int32[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Variable</maml:name>
          <maml:description>
            <maml:para>The name of the model object or of the struct that holds the matrices, or a table of their names such as @{ A = 'Ar'; B = 'Br'; C = 'Cr'; D = 'Dr' }.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Collocated</maml:name>
          <maml:description>
            <maml:para>Takes C as the conjugate transpose of B, for files that have no C.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="true" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>Files, or folders that hold one model each. Wildcards are allowed. A piped object, such as a row of Import-Csv, gives its Path property.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="named" aliases="FullName, LP, PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same, with no character taken as a wildcard. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>SampleTime</maml:name>
        <maml:description>
          <maml:para>The sample time in seconds, or 0 for continuous. It overrules the file, with a warning if the file states another.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Continuous</maml:name>
        <maml:description>
          <maml:para>Takes the model as continuous.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>DefaultTimeDomain</maml:name>
        <maml:description>
          <maml:para>Discrete or Continuous, for the files that state neither. The others keep their own.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Discrete</command:parameterValue>
          <command:parameterValue>Continuous</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">TimeDomain</command:parameterValue>
        <dev:type>
          <maml:name>TimeDomain</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Scattering</maml:name>
        <maml:description>
          <maml:para>Takes the model as a scattering model (S-parameters).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Immittance</maml:name>
        <maml:description>
          <maml:para>Takes the model as an impedance or an admittance, as a scikit-rf fit of Y or Z needs. -Scattering:$false does the same.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Inputs</maml:name>
        <maml:description>
          <maml:para>The inputs that become the ports, counted from 1, in this order. All if left out.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Outputs</maml:name>
        <maml:description>
          <maml:para>The outputs that go with them. There must be as many as inputs.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Variable</maml:name>
        <maml:description>
          <maml:para>The name of the model object or of the struct that holds the matrices, or a table of their names such as @{ A = 'Ar'; B = 'Br'; C = 'Cr'; D = 'Dr' }.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Collocated</maml:name>
        <maml:description>
          <maml:para>Takes C as the conjugate transpose of B, for files that have no C.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Path takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model. New-StateSpaceModel lists its properties.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Every file of a kind ---</maml:title>
        <dev:code>1..3 | New-PassiveModel 4 2 | Export-StateSpaceModel -Path { "$($_.Name).mat" }
Import-StateSpaceModel *.mat</dev:code>
        <dev:remarks>
          <maml:para>The first line only makes three files to read.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: A continuous model whose file does not say so ---</maml:title>
        <dev:code>Set-Content circuit.json '{ "A": [[-1]], "B": [[1]], "C": [[1]] }'
Import-StateSpaceModel circuit.json -Continuous | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>This is 1/(s + 1), which is passive. Taken as discrete, the same matrices are not.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: One port of a model that is not square ---</maml:title>
        <dev:code>Set-Content plant.json '{ "A": [[-1]], "B": [[1, 5]], "C": [[1]], "dt": null }'
Import-StateSpaceModel plant.json -Inputs 1 | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>The second input, a disturbance, is left out. A null dt is SciPy's continuous time.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 4: A folder of CSV files with no C ---</maml:title>
        <dev:code>$null = New-Item ladder -ItemType Directory
Set-Content ladder/A.csv '-1,1', '-1,0'
Set-Content ladder/B.csv '1', '0'
Import-StateSpaceModel ladder -Continuous -Collocated</dev:code>
        <dev:remarks>
          <maml:para>Circuit simulators often leave C out, since it is the transpose of B.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-StateSpaceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-StateSpaceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-Touchstone</command:name>
      <command:verb>Import</command:verb>
      <command:noun>Touchstone</command:noun>
      <maml:description>
        <maml:para>Reads the sampled S-parameters of a network from Touchstone files.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It reads versions 1 and 2, with S, Y, Z, H or G parameters in any unit and format, and gives single-ended S-parameters. Noise data is checked and left out. The content tells the number of ports, so the extension need not be right.</maml:para>
      <maml:para>It warns when a file's comments give other references than its option line. A file that breaks the format gives the error UnreadableModelFile with the line, and the other files are still read. docs/touchstone.md has the details.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-Touchstone</maml:name>
        <command:parameter required="true" globbing="true" pipelineInput="True (ByValue, ByPropertyName)" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description>
            <maml:para>The files. Wildcards are allowed. A piped object, such as a row of Import-Csv, gives its Path property.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-Touchstone</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="named" aliases="FullName, LP, PSPath">
          <maml:name>LiteralPath</maml:name>
          <maml:description>
            <maml:para>The same, with no character taken as a wildcard. Files from Get-ChildItem bind here.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String[]</command:parameterValue>
          <dev:type>
            <maml:name>String[]</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="true" pipelineInput="True (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files. Wildcards are allowed. A piped object, such as a row of Import-Csv, gives its Path property.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByPropertyName)" position="named" aliases="FullName, LP, PSPath">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The same, with no character taken as a wildcard. Files from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String[]</command:parameterValue>
        <dev:type>
          <maml:name>String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Path takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.NetworkData</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The samples of one file.</maml:para>
          <maml:para>Name, Source: The file's name without its extension, and its path.</maml:para>
          <maml:para>PortCount: The number of ports.</maml:para>
          <maml:para>Hertz: The frequencies, which rise.</maml:para>
          <maml:para>S: The scattering matrix at each frequency.</maml:para>
          <maml:para>ReferenceImpedance: The reference of each port, in ohms.</maml:para>
          <maml:para>Resolution: For each frequency, how far rounding to the file's digits can have raised the gain.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: Read a file ---</maml:title>
        <dev:code>Set-Content pad.s2p '# GHz S DB R 50', '1  -30 0  -6 -10  -6 -10  -30 0', '2  -28 0  -6.1 -20  -6.1 -20  -28 0'
$data = Import-Touchstone pad.s2p
$data.S[0][1, 0].Magnitude</dev:code>
        <dev:remarks>
          <maml:para>Indices count from 0, so this is the magnitude of S21 at the first frequency.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Test every part in a folder ---</maml:title>
        <dev:code>Set-Content load.s1p '# MHz Z RI R 50', '100 1.02 0.1', '200 1.05 0.2'
Get-ChildItem -Filter *.s?p | Import-Touchstone | Test-Passivity -Detailed</dev:code>
        <dev:remarks>
          <maml:para>Only the sampled frequencies are judged.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-Touchstone</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-StateSpaceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-DistanceToPassivity</command:name>
      <command:verb>Measure</command:verb>
      <command:noun>DistanceToPassivity</command:noun>
      <maml:description>
        <maml:para>Finds a passive model near a given one, and bounds the distance from both sides.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It looks for the smallest change of [A B; C D] that makes the model passive. By default all four matrices may change, so it also mends an unstable model. A real model stays real, and one that already meets the margin comes back unchanged.</maml:para>
      <maml:para>BoundRatio says how far from the best the result can be. With -Vary C, D, or B, D, or any one of those three, the result is the global optimum to 0.1%. Otherwise the search is local. The result is checked to be passive as it is stored, even when the iteration limit ends the search with a warning.</maml:para>
      <maml:para>The distance is that of the matrices as they are stored, so it depends on the choice of states. To keep the poles and change the response as little as possible, use Repair-Passivity.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-DistanceToPassivity</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be discrete or continuous, but no scattering model, and any E must be invertible.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Vary</maml:name>
          <maml:description>
            <maml:para>The matrices that may change: any of A, B, C and D, by default all. The others come back bit for bit. A choice that cannot work, such as keeping an unstable A, is an error. It needs the method Joint.</maml:para>
          </maml:description>
          <command:parameterValue required="true">ModelMatrices[]</command:parameterValue>
          <dev:type>
            <maml:name>ModelMatrices[]</maml:name>
          </dev:type>
          <dev:defaultValue>All</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Norm</maml:name>
          <maml:description>
            <maml:para>How the change is measured: Frobenius (the default) or Spectral.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Frobenius</command:parameterValue>
            <command:parameterValue>Spectral</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">DistanceNorm</command:parameterValue>
          <dev:type>
            <maml:name>DistanceNorm</maml:name>
          </dev:type>
          <dev:defaultValue>Frobenius</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description>
            <maml:para>Joint (the default) finds the nearest model, and is as a rule also the quickest. FixedX finds the least change that one certificate X allows. Shift only shifts the model by its Xi. Schur is for Measure-DistanceToStability alone.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Joint</command:parameterValue>
            <command:parameterValue>FixedX</command:parameterValue>
            <command:parameterValue>Shift</command:parameterValue>
            <command:parameterValue>Schur</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">DistanceMethod</command:parameterValue>
          <dev:type>
            <maml:name>DistanceMethod</maml:name>
          </dev:type>
          <dev:defaultValue>Joint</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>X</maml:name>
          <maml:description>
            <maml:para>The certificate that FixedX keeps and Joint also starts from. A number means that multiple of I. By default, that of Shift.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Margin</maml:name>
          <maml:description>
            <maml:para>The Xi that the result must reach, by default 0. Give a small one if the result must survive rounding or a strict gate.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>0</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description>
            <maml:para>The relative gain below which the search stops. By default it aims at 1e-7, and accepts less from a slow search.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MaxIterations</maml:name>
          <maml:description>
            <maml:para>The most steps to take. By default this follows from the model's size.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D. It may be discrete or continuous, but no scattering model, and any E must be invertible.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Vary</maml:name>
        <maml:description>
          <maml:para>The matrices that may change: any of A, B, C and D, by default all. The others come back bit for bit. A choice that cannot work, such as keeping an unstable A, is an error. It needs the method Joint.</maml:para>
        </maml:description>
        <command:parameterValue required="true">ModelMatrices[]</command:parameterValue>
        <dev:type>
          <maml:name>ModelMatrices[]</maml:name>
        </dev:type>
        <dev:defaultValue>All</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Norm</maml:name>
        <maml:description>
          <maml:para>How the change is measured: Frobenius (the default) or Spectral.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Frobenius</command:parameterValue>
          <command:parameterValue>Spectral</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">DistanceNorm</command:parameterValue>
        <dev:type>
          <maml:name>DistanceNorm</maml:name>
        </dev:type>
        <dev:defaultValue>Frobenius</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Joint (the default) finds the nearest model, and is as a rule also the quickest. FixedX finds the least change that one certificate X allows. Shift only shifts the model by its Xi. Schur is for Measure-DistanceToStability alone.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Joint</command:parameterValue>
          <command:parameterValue>FixedX</command:parameterValue>
          <command:parameterValue>Shift</command:parameterValue>
          <command:parameterValue>Schur</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">DistanceMethod</command:parameterValue>
        <dev:type>
          <maml:name>DistanceMethod</maml:name>
        </dev:type>
        <dev:defaultValue>Joint</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>X</maml:name>
        <maml:description>
          <maml:para>The certificate that FixedX keeps and Joint also starts from. A number means that multiple of I. By default, that of Shift.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Margin</maml:name>
        <maml:description>
          <maml:para>The Xi that the result must reach, by default 0. Give a small one if the result must survive rounding or a strict gate.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The relative gain below which the search stops. By default it aims at 1e-7, and accepts less from a slow search.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MaxIterations</maml:name>
        <maml:description>
          <maml:para>The most steps to take. By default this follows from the model's size.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.PassivityDistanceResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The passive model and its evidence.</maml:para>
          <maml:para>Model, Original: The passive model, and the one that was given.</maml:para>
          <maml:para>Distance: The norm of the change. The true distance is at most this.</maml:para>
          <maml:para>LowerBound: The true distance is at least this.</maml:para>
          <maml:para>BoundRatio: Distance over LowerBound. It is 1 when the result is proven optimal.</maml:para>
          <maml:para>Perturbation: The change of [A B; C D].</maml:para>
          <maml:para>X: The certificate of the result. It is empty where these states have none in double precision, as in many companion forms.</maml:para>
          <maml:para>Xi: The margin before the change.</maml:para>
          <maml:para>Converged, Iterations: Whether the search came to rest, with no gain in sight, and after how many steps. The result is valid either way.</maml:para>
          <maml:para>Norm, Method, Vary: As given.</maml:para>
          <maml:para>Kept: The matrices that were not allowed to change.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: The three methods ---</maml:title>
        <dev:code>$model = New-StateSpaceModel -A '[0.5 0.2; 0 0.3]' -B '[1; 1]' -C '[1 0.5]' -D 0.5
'Shift', 'FixedX', 'Joint' | ForEach-Object { $model | Measure-DistanceToPassivity -Method $_ }</dev:code>
        <dev:remarks>
          <maml:para>Each finds a nearer model than the one before, or one as near.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Keeping the poles ---</maml:title>
        <dev:code>$filter = New-StateSpaceModel -Numerator 1, 2 -Denominator 1, 0.2, 1 -Continuous
$result = $filter | Measure-DistanceToPassivity -Vary C, D
$result.Perturbation</dev:code>
        <dev:remarks>
          <maml:para>A and B are untouched, and no smaller change of C and D makes the model passive.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: A model that passes a strict gate ---</maml:title>
        <dev:code>New-StateSpaceModel -A 0.5 -B 1 -C 1 -D 0.5 | Measure-DistanceToPassivity -Margin 1e-3 | Test-Passivity -Strict</dev:code>
        <dev:remarks>
          <maml:para>Without -Margin the nearest passive model lies on the boundary.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Repair-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-DistanceToStability</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-DistanceToStability</command:name>
      <command:verb>Measure</command:verb>
      <command:noun>DistanceToStability</command:noun>
      <maml:description>
        <maml:para>Finds a stable matrix near a given one, and bounds the distance from both sides.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>Stable means that no eigenvalue lies outside the unit circle, or for a continuous model right of the imaginary axis. A real matrix stays real, and one that already meets the margin comes back unchanged.</maml:para>
      <maml:para>The search is local, and BoundRatio says how far from the best its result can be.</maml:para>
      <maml:para>The nearest stable matrix mostly has multiple eigenvalues on the very edge, where rounding alone decides a test of stability. Joint stops short of that, so its result tests as stable. -Method Schur goes all the way, and returns Q and T as its evidence.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-DistanceToStability</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a matrix. Only A changes. A file may hold A alone.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description>
            <maml:para>The matrix is that of a continuous model. It is for a bare matrix, or a file that states no time domain.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Norm</maml:name>
          <maml:description>
            <maml:para>How the change is measured: Frobenius (the default) or Spectral.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Frobenius</command:parameterValue>
            <command:parameterValue>Spectral</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">DistanceNorm</command:parameterValue>
          <dev:type>
            <maml:name>DistanceNorm</maml:name>
          </dev:type>
          <dev:defaultValue>Frobenius</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description>
            <maml:para>Joint (the default) finds the nearest matrix that tests as stable. Schur finds a nearer one on the very edge, and warns of that; it minimizes the Frobenius norm, whatever -Norm measures. FixedX finds the least change that one certificate X allows. Shift only scales or shifts the matrix.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Joint</command:parameterValue>
            <command:parameterValue>FixedX</command:parameterValue>
            <command:parameterValue>Shift</command:parameterValue>
            <command:parameterValue>Schur</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">DistanceMethod</command:parameterValue>
          <dev:type>
            <maml:name>DistanceMethod</maml:name>
          </dev:type>
          <dev:defaultValue>Joint</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>X</maml:name>
          <maml:description>
            <maml:para>The certificate that FixedX keeps and Joint also starts from. A number means that multiple of I. By default, that of Shift.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Margin</maml:name>
          <maml:description>
            <maml:para>How far inside the edge the eigenvalues must end, by default 0.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>0</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description>
            <maml:para>The relative gain below which the search stops. By default it aims at 1e-7, and accepts less from a slow search.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MaxIterations</maml:name>
          <maml:description>
            <maml:para>The most steps to take. By default this follows from the model's size.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-DistanceToStability</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>A</maml:name>
          <maml:description>
            <maml:para>A square matrix, such as '[1.1 1; 0 0.5]'.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description>
            <maml:para>The matrix is that of a continuous model. It is for a bare matrix, or a file that states no time domain.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Norm</maml:name>
          <maml:description>
            <maml:para>How the change is measured: Frobenius (the default) or Spectral.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Frobenius</command:parameterValue>
            <command:parameterValue>Spectral</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">DistanceNorm</command:parameterValue>
          <dev:type>
            <maml:name>DistanceNorm</maml:name>
          </dev:type>
          <dev:defaultValue>Frobenius</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description>
            <maml:para>Joint (the default) finds the nearest matrix that tests as stable. Schur finds a nearer one on the very edge, and warns of that; it minimizes the Frobenius norm, whatever -Norm measures. FixedX finds the least change that one certificate X allows. Shift only scales or shifts the matrix.</maml:para>
          </maml:description>
          <command:parameterValueGroup>
            <command:parameterValue>Joint</command:parameterValue>
            <command:parameterValue>FixedX</command:parameterValue>
            <command:parameterValue>Shift</command:parameterValue>
            <command:parameterValue>Schur</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true">DistanceMethod</command:parameterValue>
          <dev:type>
            <maml:name>DistanceMethod</maml:name>
          </dev:type>
          <dev:defaultValue>Joint</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>X</maml:name>
          <maml:description>
            <maml:para>The certificate that FixedX keeps and Joint also starts from. A number means that multiple of I. By default, that of Shift.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Margin</maml:name>
          <maml:description>
            <maml:para>How far inside the edge the eigenvalues must end, by default 0.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>0</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Tolerance</maml:name>
          <maml:description>
            <maml:para>The relative gain below which the search stops. By default it aims at 1e-7, and accepts less from a slow search.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MaxIterations</maml:name>
          <maml:description>
            <maml:para>The most steps to take. By default this follows from the model's size.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a matrix. Only A changes. A file may hold A alone.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>A</maml:name>
        <maml:description>
          <maml:para>A square matrix, such as '[1.1 1; 0 0.5]'.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Continuous</maml:name>
        <maml:description>
          <maml:para>The matrix is that of a continuous model. It is for a bare matrix, or a file that states no time domain.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Norm</maml:name>
        <maml:description>
          <maml:para>How the change is measured: Frobenius (the default) or Spectral.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Frobenius</command:parameterValue>
          <command:parameterValue>Spectral</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">DistanceNorm</command:parameterValue>
        <dev:type>
          <maml:name>DistanceNorm</maml:name>
        </dev:type>
        <dev:defaultValue>Frobenius</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Joint (the default) finds the nearest matrix that tests as stable. Schur finds a nearer one on the very edge, and warns of that; it minimizes the Frobenius norm, whatever -Norm measures. FixedX finds the least change that one certificate X allows. Shift only scales or shifts the matrix.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue>Joint</command:parameterValue>
          <command:parameterValue>FixedX</command:parameterValue>
          <command:parameterValue>Shift</command:parameterValue>
          <command:parameterValue>Schur</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true">DistanceMethod</command:parameterValue>
        <dev:type>
          <maml:name>DistanceMethod</maml:name>
        </dev:type>
        <dev:defaultValue>Joint</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>X</maml:name>
        <maml:description>
          <maml:para>The certificate that FixedX keeps and Joint also starts from. A number means that multiple of I. By default, that of Shift.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Margin</maml:name>
        <maml:description>
          <maml:para>How far inside the edge the eigenvalues must end, by default 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The relative gain below which the search stops. By default it aims at 1e-7, and accepts less from a slow search.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MaxIterations</maml:name>
        <maml:description>
          <maml:para>The most steps to take. By default this follows from the model's size.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StabilityDistanceResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The stable matrix and its evidence.</maml:para>
          <maml:para>A: The stable matrix.</maml:para>
          <maml:para>Model, Original: The model with that A, and the one that was given.</maml:para>
          <maml:para>Distance: The norm of the change. The true distance is at most this.</maml:para>
          <maml:para>LowerBound: The true distance is at least this.</maml:para>
          <maml:para>BoundRatio: Distance over LowerBound. It is 1 when the result is proven optimal.</maml:para>
          <maml:para>Perturbation: The change of A.</maml:para>
          <maml:para>X: The certificate of the result. It is empty for Schur, and where these states have none in double precision.</maml:para>
          <maml:para>Q, T: For Schur: the result is Q T Q^H, with Q unitary and T triangular, but for a 2 x 2 block for each complex pair of a real matrix. The eigenvalues can be read off T.</maml:para>
          <maml:para>Xi: How far inside the edge the outermost eigenvalue lay before the change; negative if outside.</maml:para>
          <maml:para>Converged, Iterations: Whether the search came to rest, with no gain in sight, and after how many steps. The result is valid either way.</maml:para>
          <maml:para>Norm, Method: As given.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: A matrix ---</maml:title>
        <dev:code>$result = Measure-DistanceToStability -A '[1.1 1; 0 0.5]'
$result.Distance
$result.A</dev:code>
        <dev:remarks>
          <maml:para>This is much nearer than dividing the matrix by 1.1.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: The very nearest matrix ---</maml:title>
        <dev:code>$result = Measure-DistanceToStability -A '[2 2; 2 2]' -Method Schur -WarningAction Ignore
$result.Distance
$result.T</dev:code>
        <dev:remarks>
          <maml:para>The distance is the square root of 6. T has the double eigenvalue 1. The warning that is silenced here says that it lies on the very edge.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: A continuous matrix ---</maml:title>
        <dev:code>Measure-DistanceToStability -A '[0.1 1; -1 0.1]' -Continuous -Margin 0.01</dev:code>
        <dev:remarks>
          <maml:para>The eigenvalues of the result have real parts of at most -0.01.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 4: An identified model that drifts ---</maml:title>
        <dev:code>New-StateSpaceModel -A '[1.002 0.1; 0 0.9]' -B '[0; 1]' -C '[1 0]' | Measure-DistanceToStability -Margin 1e-3</dev:code>
        <dev:remarks>
          <maml:para>The poles of the result have a magnitude of at most 0.999.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-DistanceToPassivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-PassiveModel</command:name>
      <command:verb>New</command:verb>
      <command:noun>PassiveModel</command:noun>
      <maml:description>
        <maml:para>Makes a random, strictly passive model.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The model is discrete and normalized: X = I is a certificate of its passivity. Use it to try the other cmdlets, or to test your own code.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-PassiveModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="0" aliases="none">
          <maml:name>StateCount</maml:name>
          <maml:description>
            <maml:para>The number of states, 0 or more.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="none">
          <maml:name>PortCount</maml:name>
          <maml:description>
            <maml:para>The number of inputs, which is also that of outputs.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="True (ByValue)" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description>
            <maml:para>The same seed gives the same model. Pipe in several to get a model for each.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Int32</command:parameterValue>
          <dev:type>
            <maml:name>Int32</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Complex</maml:name>
          <maml:description>
            <maml:para>Makes the matrices complex.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="0" aliases="none">
        <maml:name>StateCount</maml:name>
        <maml:description>
          <maml:para>The number of states, 0 or more.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="none">
        <maml:name>PortCount</maml:name>
        <maml:description>
          <maml:para>The number of inputs, which is also that of outputs.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="True (ByValue)" position="named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The same seed gives the same model. Pipe in several to get a model for each.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Int32</command:parameterValue>
        <dev:type>
          <maml:name>Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Complex</maml:name>
        <maml:description>
          <maml:para>Makes the matrices complex.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Seed takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model. New-StateSpaceModel lists its properties.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: One model ---</maml:title>
        <dev:code>New-PassiveModel -StateCount 6 -PortCount 2 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para>The seed becomes part of the name.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: The least robust of a hundred ---</maml:title>
        <dev:code>1..100 | New-PassiveModel 4 2 | Find-MaxXi | Sort-Object Xi | Select-Object -First 3</dev:code>
        <dev:remarks>
          <maml:para>Each number from the pipeline is a seed.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-StateSpaceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-StateSpaceModel</command:name>
      <command:verb>New</command:verb>
      <command:noun>StateSpaceModel</command:noun>
      <maml:description>
        <maml:para>Builds a model from its matrices, from a transfer function, or from zeros and poles.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>The model is E x' = A x + B u, y = C x + D u, where x' is the next sample, or the derivative if the model is continuous. It may be real or complex, and has as many outputs as inputs.</maml:para>
      <maml:para>A matrix is text such as '[1 2; 3 4+2i]', text pasted from MATLAB, NumPy or a spreadsheet, nested arrays, a two-dimensional array, a MathNet matrix, a number, or a matrix from another model. A flat list for B or C is shaped to fit. Wrong shapes, ragged rows, NaN and infinity give the error InvalidModel, which names the matrix. docs/formats.md has the details.</maml:para>
      <maml:para>With neither -SampleTime nor -Continuous the model is discrete, and shown as assumed so. If it is then unstable, but would be stable in continuous time, there is a warning.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-StateSpaceModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="0" aliases="none">
          <maml:name>A</maml:name>
          <maml:description>
            <maml:para>The state matrix, n by n.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="none">
          <maml:name>B</maml:name>
          <maml:description>
            <maml:para>The input matrix, n by m.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="2" aliases="none">
          <maml:name>C</maml:name>
          <maml:description>
            <maml:para>The output matrix, m by n.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="3" aliases="none">
          <maml:name>D</maml:name>
          <maml:description>
            <maml:para>The feedthrough, m by m. Zero if left out.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>E</maml:name>
          <maml:description>
            <maml:para>The descriptor matrix, n by n. The identity if left out. Only a continuous model may have a singular one.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>SampleTime</maml:name>
          <maml:description>
            <maml:para>In seconds. 1 if left out, and 0 means continuous.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description>
            <maml:para>Makes the model continuous.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Scattering</maml:name>
          <maml:description>
            <maml:para>Says that the model maps incident to reflected waves (S-parameters). Without it the model is an immittance: an impedance or an admittance.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>The name that results, errors and reports show.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue>model</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-StateSpaceModel</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Numerator</maml:name>
          <maml:description>
            <maml:para>The coefficients of a transfer function's numerator, highest power first.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Denominator</maml:name>
          <maml:description>
            <maml:para>The coefficients of its denominator, highest power first.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>SampleTime</maml:name>
          <maml:description>
            <maml:para>In seconds. 1 if left out, and 0 means continuous.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description>
            <maml:para>Makes the model continuous.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Scattering</maml:name>
          <maml:description>
            <maml:para>Says that the model maps incident to reflected waves (S-parameters). Without it the model is an immittance: an impedance or an admittance.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>The name that results, errors and reports show.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue>model</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-StateSpaceModel</maml:name>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Zeros</maml:name>
          <maml:description>
            <maml:para>The zeros of a transfer function, with both of each conjugate pair. None if left out.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Poles</maml:name>
          <maml:description>
            <maml:para>Its poles. They are kept exactly, so prefer this to polynomials for a high order.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Gain</maml:name>
          <maml:description>
            <maml:para>The factor in front of the products, as in MATLAB's zpk. 1 if left out.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>1</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>SampleTime</maml:name>
          <maml:description>
            <maml:para>In seconds. 1 if left out, and 0 means continuous.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Continuous</maml:name>
          <maml:description>
            <maml:para>Makes the model continuous.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Scattering</maml:name>
          <maml:description>
            <maml:para>Says that the model maps incident to reflected waves (S-parameters). Without it the model is an immittance: an impedance or an admittance.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description>
            <maml:para>The name that results, errors and reports show.</maml:para>
          </maml:description>
          <command:parameterValue required="true">String</command:parameterValue>
          <dev:type>
            <maml:name>String</maml:name>
          </dev:type>
          <dev:defaultValue>model</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="0" aliases="none">
        <maml:name>A</maml:name>
        <maml:description>
          <maml:para>The state matrix, n by n.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="1" aliases="none">
        <maml:name>B</maml:name>
        <maml:description>
          <maml:para>The input matrix, n by m.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="2" aliases="none">
        <maml:name>C</maml:name>
        <maml:description>
          <maml:para>The output matrix, m by n.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="3" aliases="none">
        <maml:name>D</maml:name>
        <maml:description>
          <maml:para>The feedthrough, m by m. Zero if left out.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>E</maml:name>
        <maml:description>
          <maml:para>The descriptor matrix, n by n. The identity if left out. Only a continuous model may have a singular one.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Numerator</maml:name>
        <maml:description>
          <maml:para>The coefficients of a transfer function's numerator, highest power first.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Denominator</maml:name>
        <maml:description>
          <maml:para>The coefficients of its denominator, highest power first.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Zeros</maml:name>
        <maml:description>
          <maml:para>The zeros of a transfer function, with both of each conjugate pair. None if left out.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Poles</maml:name>
        <maml:description>
          <maml:para>Its poles. They are kept exactly, so prefer this to polynomials for a high order.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Gain</maml:name>
        <maml:description>
          <maml:para>The factor in front of the products, as in MATLAB's zpk. 1 if left out.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>SampleTime</maml:name>
        <maml:description>
          <maml:para>In seconds. 1 if left out, and 0 means continuous.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Continuous</maml:name>
        <maml:description>
          <maml:para>Makes the model continuous.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Scattering</maml:name>
        <maml:description>
          <maml:para>Says that the model maps incident to reflected waves (S-parameters). Without it the model is an immittance: an impedance or an admittance.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The name that results, errors and reports show.</maml:para>
        </maml:description>
        <command:parameterValue required="true">String</command:parameterValue>
        <dev:type>
          <maml:name>String</maml:name>
        </dev:type>
        <dev:defaultValue>model</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.StateSpaceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An immutable model. A matrix has Rows, Columns, IsComplex, the indexer [i, j], Real and Imaginary as lists of rows, the exact Text, and ToArray() and ToComplexArray().</maml:para>
          <maml:para>Name: Its name.</maml:para>
          <maml:para>A, B, C, D, E: Its matrices. E is null if it has none.</maml:para>
          <maml:para>StateCount, PortCount: n and m.</maml:para>
          <maml:para>SampleTime: In seconds, and 0 for a continuous model.</maml:para>
          <maml:para>IsComplex, IsContinuous, IsScattering: Its kind.</maml:para>
          <maml:para>IsDiscreteAssumed: No time domain was given, so discrete time is a guess.</maml:para>
          <maml:para>Source: The file that it came from, or null.</maml:para>
          <maml:para>ReferenceImpedance: The reference of each port in ohms, or null.</maml:para>
          <maml:para>Damping: The relative damping that a conversion added to keep the model passive through rounding; 0 if none.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: From matrices ---</maml:title>
        <dev:code>$model = New-StateSpaceModel -A '[0.5 0.2; 0 0.3]' -B '[1; 1]' -C '[0.2 0.1]' -D 1 -Name filter
"$model"
$model.A</dev:code>
        <dev:remarks>
          <maml:para>A discrete model with two states and one port.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: From a transfer function ---</maml:title>
        <dev:code>New-StateSpaceModel -Numerator 1, 0 -Denominator 1, 0.2, 1 -Continuous | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>s/(s^2 + 0.2 s + 1), the admittance of a series RLC circuit, is passive.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: From zeros and poles ---</maml:title>
        <dev:code>New-StateSpaceModel -Zeros 0, 2i, -2i -Poles 1i, -1i, 3i, -3i -Gain 5 -Continuous | Test-Passivity</dev:code>
        <dev:remarks>
          <maml:para>The zeros and poles alternate on the imaginary axis, as those of a circuit of coils and capacitors do.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-StateSpaceModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-PassiveModel</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Repair-Passivity</command:name>
      <command:verb>Repair</command:verb>
      <command:noun>Passivity</command:noun>
      <maml:description>
        <maml:para>Makes a stable or marginal model passive, with its poles kept and the least change of its response.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>This is the repair for a model fitted to measurements. It minimizes the H2 norm of the change in the frequency response, and is never worse than setting C to zero. It takes discrete and continuous, immittance and scattering models, and returns one of the same kind, checked to be passive.</maml:para>
      <maml:para>Undamped poles and a pole at infinity stay, and each gets the nearest passive residue. A continuous model keeps its D unless D itself is not passive. Both changes are reported apart from the error.</maml:para>
      <maml:para>A and E are kept, and so is B unless a multiport's residue must turn. Where the model's own states cannot hold the repair, the result has new ones with the same poles, and a warning says so. A passive model comes back unchanged. An unstable one gives an error, since its poles must move: use Measure-DistanceToPassivity.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Repair-Passivity</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Margin</maml:name>
          <maml:description>
            <maml:para>The room to leave, by default 0, and below 1 unless the model is a continuous immittance. For a discrete immittance model it is the Xi to reach. A continuous one stays passive with this much taken off the diagonal of D, and a scattering model gets a gain of at most 1 minus this.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>0</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, a path, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Margin</maml:name>
        <maml:description>
          <maml:para>The room to leave, by default 0, and below 1 unless the model is a continuous immittance. For a discrete immittance model it is the Xi to reach. A continuous one stays passive with this much taken off the diagonal of D, and a scattering model gets a gain of at most 1 minus this.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.RepairResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The repaired model, and how much it differs.</maml:para>
          <maml:para>Model, Original: The passive model, and the one that was given.</maml:para>
          <maml:para>Error: The H2 norm of the change in the response. It leaves out the undamped poles, and the D of a continuous model.</maml:para>
          <maml:para>RelativeError: That, over the same norm of the original response.</maml:para>
          <maml:para>LowerBound: No repair with these poles has a smaller error, unless it uses an unused direction.</maml:para>
          <maml:para>FeedthroughChange: The Frobenius norm of the change in D.</maml:para>
          <maml:para>ResidueChange: The change in the residues of the undamped poles, infinity included, as one Frobenius norm. 0 if all were kept.</maml:para>
          <maml:para>StatesChanged: True when the result has new states, so that A, B and E differ from the original's.</maml:para>
          <maml:para>UnusedDirections: How many directions of the state the inputs reach too weakly to be used.</maml:para>
          <maml:para>Iterations: How many rounds the search took.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: A continuous model ---</maml:title>
        <dev:code>New-StateSpaceModel -A '[-1 4; -2 -1]' -B '[1; 2]' -C '[1 0]' -D 0.125 -Continuous |
    Repair-Passivity | Format-List Error, LowerBound</dev:code>
        <dev:remarks>
          <maml:para>The error meets its lower bound, so no repair is better.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: An S-parameter fit whose gain exceeds 1 ---</maml:title>
        <dev:code>$fit = New-StateSpaceModel -A -1 -B 1 -C 0.85 -D 0.2 -Continuous -Scattering
$fit | Test-Passivity
$fit | Repair-Passivity -Margin 1e-3 | Test-Passivity -Strict</dev:code>
        <dev:remarks>
          <maml:para>False, then True. The gain at low frequencies falls from 1.05 to 0.999.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: A resonator whose residue has a phase ---</maml:title>
        <dev:code>$tank = New-StateSpaceModel -Numerator 1, 0.5 -Denominator 1, 0, 1 -Continuous
($tank | Repair-Passivity).ResidueChange</dev:code>
        <dev:remarks>
          <maml:para>(s + 0.5)/(s^2 + 1) becomes s/(s^2 + 1): each of its two residues moves by 0.25.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-DistanceToPassivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PassivityReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-Passivity</command:name>
      <command:verb>Test</command:verb>
      <command:noun>Passivity</command:noun>
      <maml:description>
        <maml:para>Tells whether a model or sampled data is passive, and where it is not.</maml:para>
      </maml:description>
    </command:details>
    <maml:description>
      <maml:para>It takes discrete and continuous, immittance and scattering models, with or without E. The verdict holds for all frequencies, not for a grid, and does not depend on the units of the ports, the states or time.</maml:para>
      <maml:para>It also takes network data and Touchstone files. They are judged at their sampled frequencies only, with an allowance for the digits that the file was written with.</maml:para>
      <maml:para>A model that cannot be read or analysed gives an error and no verdict. To gate several models use Assert-Passivity, because PowerShell takes any list of two or more verdicts as true.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-Passivity</maml:name>
        <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description>
            <maml:para>A model, a result that has one, network data, the path of a model or of a Touchstone file, or a hashtable with A, B, C and D.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Object</command:parameterValue>
          <dev:type>
            <maml:name>Object</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Detailed</maml:name>
          <maml:description>
            <maml:para>Returns the reason and every band of violation in place of a Boolean.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>Strict</maml:name>
          <maml:description>
            <maml:para>Also fails a model on the boundary of passivity, where most physical models lie.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MinimumXi</maml:name>
          <maml:description>
            <maml:para>Also requires a proven margin Xi of at least this. It needs an immittance model, in either time domain.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MinimumRadius</maml:name>
          <maml:description>
            <maml:para>Also requires a proven passivity radius of at least this. It needs an immittance model, in either time domain.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>MaximumGain</maml:name>
          <maml:description>
            <maml:para>The limit on the gain of scattering models and of data, in place of 1. Immittance models are judged as without it.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
          <maml:name>RequireTimeDomain</maml:name>
          <maml:description>
            <maml:para>Fails a model that states no time domain, which is otherwise taken as discrete.</maml:para>
          </maml:description>
          <dev:type>
            <maml:name>SwitchParameter</maml:name>
          </dev:type>
          <dev:defaultValue>False</dev:defaultValue>
        </command:parameter>
        <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="Tolerance">
          <maml:name>RoundingThreshold</maml:name>
          <maml:description>
            <maml:para>The relative change in each entry of the matrices that counts as rounding: by default 1e-13, and never less than 1e-15. Raise it for a model that was saved with few digits. For data it replaces the allowance for the digits of the file.</maml:para>
          </maml:description>
          <command:parameterValue required="true">Double</command:parameterValue>
          <dev:type>
            <maml:name>Double</maml:name>
          </dev:type>
          <dev:defaultValue>None</dev:defaultValue>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" globbing="false" pipelineInput="True (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model, a result that has one, network data, the path of a model or of a Touchstone file, or a hashtable with A, B, C and D.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Object</command:parameterValue>
        <dev:type>
          <maml:name>Object</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Detailed</maml:name>
        <maml:description>
          <maml:para>Returns the reason and every band of violation in place of a Boolean.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>Strict</maml:name>
        <maml:description>
          <maml:para>Also fails a model on the boundary of passivity, where most physical models lie.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MinimumXi</maml:name>
        <maml:description>
          <maml:para>Also requires a proven margin Xi of at least this. It needs an immittance model, in either time domain.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MinimumRadius</maml:name>
        <maml:description>
          <maml:para>Also requires a proven passivity radius of at least this. It needs an immittance model, in either time domain.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>MaximumGain</maml:name>
        <maml:description>
          <maml:para>The limit on the gain of scattering models and of data, in place of 1. Immittance models are judged as without it.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="none">
        <maml:name>RequireTimeDomain</maml:name>
        <maml:description>
          <maml:para>Fails a model that states no time domain, which is otherwise taken as discrete.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" globbing="false" pipelineInput="False" position="named" aliases="Tolerance">
        <maml:name>RoundingThreshold</maml:name>
        <maml:description>
          <maml:para>The relative change in each entry of the matrices that counts as rounding: by default 1e-13, and never less than 1e-15. Raise it for a model that was saved with few digits. For data it replaces the allowance for the digits of the file.</maml:para>
        </maml:description>
        <command:parameterValue required="true">Double</command:parameterValue>
        <dev:type>
          <maml:name>Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whatever -Model takes.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Without -Detailed: whether the model is passive and meets the thresholds.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.PassivityTestResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Detailed, for a model.</maml:para>
          <maml:para>Passed: The verdict.</maml:para>
          <maml:para>Status: StrictlyPassive, Passive (on the boundary, to within rounding) or NotPassive. With -MaximumGain it is measured against that limit.</maml:para>
          <maml:para>Reason: Why, in words. It also says when discrete time was assumed.</maml:para>
          <maml:para>IsStable: Whether no pole is unstable by more than rounding.</maml:para>
          <maml:para>Violations: The bands in which the model generates energy. Each has From, To and WorstFrequency in rad/s, FromHertz, ToHertz and WorstHertz, and WorstValue: the least eigenvalue of T + T^H, or the limit minus the gain of a scattering model.</maml:para>
          <maml:para>Forgiven: The deepest violation that was put down to rounding, relative to the gain, or 0.</maml:para>
          <maml:para>UnstablePole: The pole farthest outside the stable region, if there is one.</maml:para>
          <maml:para>WitnessFrequency, WitnessHertz: A frequency at which the model generates energy, if one was found.</maml:para>
          <maml:para>WitnessValue: The negative value there, measured as WorstValue is.</maml:para>
          <maml:para>WitnessPoint: Beside an undamped pole, the unstable s or z at which WitnessValue holds. Otherwise null.</maml:para>
          <maml:para>RoundingThreshold, MaximumGain: The values that the verdict used.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>PassivityTools.NetworkTestResult</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Detailed, for sampled data.</maml:para>
          <maml:para>Passed, Status, Reason: As for a model, but of the sampled frequencies only.</maml:para>
          <maml:para>Violations: The runs of samples with too much gain. Each has FromHertz, ToHertz and WorstHertz, the same in rad/s, SampleCount, and WorstValue: the limit minus the gain.</maml:para>
          <maml:para>PeakGain, PeakHertz, PeakFrequency: The largest gain of any sample, and where it is, in hertz and in rad/s.</maml:para>
          <maml:para>Forgiven: The largest excess over the limit that was put down to rounding, relative to the limit, or 0.</maml:para>
          <maml:para>RoundingThreshold, MaximumGain: The values that the verdict used. The first is null when the digits of the file decided.</maml:para>
          <maml:para>Data: The data that was judged.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--- Example 1: A lossless circuit ---</maml:title>
        <dev:code>$tank = New-StateSpaceModel -Numerator 1, 0 -Denominator 1, 0, 1 -Continuous
$tank | Test-Passivity
$tank | Test-Passivity -Strict</dev:code>
        <dev:remarks>
          <maml:para>True, then False: it neither makes energy nor loses any.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 2: Where a model fails ---</maml:title>
        <dev:code>$result = New-StateSpaceModel -A '[-1 4; -2 -1]' -B '[1; 2]' -C '[1 0]' -D 0.125 -Continuous |
    Test-Passivity -Detailed
$result.Reason
$result.Violations</dev:code>
        <dev:remarks>
          <maml:para>The edges of each band are computed, not sampled.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--- Example 3: Measured data ---</maml:title>
        <dev:code>Set-Content cable.s1p '# GHz S MA R 50', '1 0.999500 0', '2 1.000400 -30', '3 0.998700 -60'
(Test-Passivity cable.s1p -Detailed).Violations
Test-Passivity cable.s1p -MaximumGain 1.001</dev:code>
        <dev:remarks>
          <maml:para>One sample has a gain just above 1, which the limit then allows.</maml:para>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Assert-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Repair-Passivity</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-PassivityReport</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PassivityTools</maml:linkText>
        <maml:uri></maml:uri>
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>
