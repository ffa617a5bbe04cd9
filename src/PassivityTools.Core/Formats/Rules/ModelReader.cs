using PassivityTools.Core.Formats.Common;
using PassivityTools.Core.Models;

namespace PassivityTools.Core.Formats.Rules;

/// <summary>Makes a model of named values, by one set of rules for every file, hashtable and object.</summary>
/// <param name="variables">What the source holds.</param>
/// <param name="options">What the user says.</param>
/// <param name="source">The path or name that warnings give.</param>
internal sealed class ModelReader(IReadOnlyList<Variable> variables, ModelReadOptions options, string source)
{
    private readonly ModelVariables _parts = new(new Scope(variables), options, source);

    public StateSpaceModel ReadModel(string defaultName)
    {
        var seen = new List<Scope>();
        (Scope notes, ModelObject? modelObject) = _parts.Locate(options.Collocated ? ["A", "B"] : ["A", "B", "C"], seen);
        Variable? passedOver = modelObject is null ? seen.SelectMany(scope => scope.Variables).FirstOrDefault(ModelObject.Is) : null;
        try
        {
            StateSpaceModel model = Assemble(notes, modelObject, defaultName);
            if (passedOver is not null && model.IsDiscreteAssumed)
            {
                ComputeContext.Warn($"'{source}' also holds {passedOver}, but the matrices A, B and C are read.", Remedy.NameOneModel);
            }

            return model;
        }
        catch (PassivityException error) when (passedOver is not null && error.Error == PassivityError.InvalidModel)
        {
            Remedy remedy = error.Remedy == Remedy.None ? Remedy.NameOneModel : error.Remedy;
            throw ModelChecks.Invalid($"{error.Message} Beside these matrices it holds {passedOver}.", remedy);
        }
    }

    public Matrix ReadStateMatrix() => ReadDynamics() is (var a, not 0) ? a : throw new PassivityException(
        PassivityError.DiscreteModelRequired, "Its A is that of a continuous model, but a discrete one is needed.")
    {
        Remedy = Remedy.ConvertToDiscrete,
    };

    /// <summary>An A that decides stability by itself, and the sample time if one is stated.</summary>
    public (Matrix A, double? SampleTime) ReadDynamics()
    {
        (Scope notes, Matrix? a) = _parts.LoneMatrix();
        (ModelObject? modelObject, Matrix? e) = (null, null);
        if (a is null)
        {
            (notes, modelObject) = _parts.Locate(["A"], []);
            (a, e) = modelObject is null ? _parts.ReadPencil(notes) : (null, null);
        }

        double? time = SampleTime(new ModelKind(notes, options, source));
        if (modelObject?.Read(time ?? 1) is { } system)
        {
            (a, _, _, _, e) = system.Realize(StoredSystem.All(system.Outputs), StoredSystem.All(system.Inputs));
        }

        ModelChecks.RequireSquare(a!, "A");
        new ModelDelays(notes, time ?? 1).RequireNoInternalDelay();
        if (e is { Data.IsEmpty: false } && !(e.Rows == a!.Rows && e.Columns == a.Rows && e.PlusIdentity(-1).MaxAbs() == 0))
        {
            throw ModelChecks.Invalid("It has an E, so A alone does not decide stability. Import it as a model.");
        }

        return (ModelChecks.Finite(a!, "A"), time);
    }

    /// <summary>A struct made from a MATLAB object has a Name, which is usually empty.</summary>
    private static string Name(Scope notes, string defaultName) =>
        notes.Find("name")?.Text?.Invoke() is { } stated && (stated != "" || notes.HasExactly("name")) ? stated : defaultName;

    private StateSpaceModel Assemble(Scope notes, ModelObject? modelObject, string defaultName)
    {
        var kind = new ModelKind(notes, options, source);
        bool? isScattering = kind.IsScattering();
        (StoredSystem system, double? time) = modelObject is not null ? ReadObject(modelObject, kind)
            : _parts.IsScikitRfFit(notes) ? (ScikitRfFit.Read(notes, isScattering ??= AssumeScattering()), kind.SampleTime(() => 0))
            : ReadMatrices(notes, kind);
        (int[] outputs, int[] inputs) = PortChoice.Of(system, options);
        var delays = new ModelDelays(notes, time ?? 1);
        delays.WarnOfUnknownDelays(source);
        StateSpaceModel model = delays.Absorb(system, outputs, inputs).ToModel(time ?? 1, isScattering ?? false, Name(notes, defaultName));
        return InSeconds(model, notes) with
        {
            IsDiscreteAssumed = time is null,
            ReferenceImpedance = PortChoice.ReferenceImpedance(notes, system, outputs, inputs),
        };
    }

    private (StoredSystem, double?) ReadObject(ModelObject modelObject, ModelKind kind)
    {
        // Only a constant gain states no time domain, and its verdict is the same in both.
        double time = SampleTime(kind) ?? 0;
        return (modelObject.Read(time), time);
    }

    private (StoredSystem, double?) ReadMatrices(Scope scope, ModelKind kind)
    {
        (Matrix a, Matrix b, Matrix c, Matrix? d, Matrix? e) = _parts.ReadMatrices(scope);
        if (_parts.NamesE || !Vectfit3.IsIn(scope, a, b, c, e, source))
        {
            return (StoredSystem.Of(SystemMatrices.Checked(a, b, c, d, e)), SampleTime(kind));
        }

        Matrix? slope = e is { Data.IsEmpty: false } ? ModelChecks.Finite(e, "E") : null;
        return (StoredSystem.Of(SystemMatrices.Checked(a, b, c, d, null), slope), kind.SampleTime(() => 0));
    }

    private double? SampleTime(ModelKind kind) => _parts.NamesSampleTime(out Variable? named)
        ? kind.SampleTime(() => named is null ? null : KindKeys.ReadTime(named))
        : kind.SampleTime();

    private bool AssumeScattering()
    {
        ComputeContext.Warn($"'{source}' does not say whether S, Y or Z was fitted. It is taken as S.", Remedy.StateImmittance);
        return true;
    }

    /// <summary>MATLAB's TimeUnit is that of the sample time, or of the derivative. The user's sample time is in seconds.</summary>
    private StateSpaceModel InSeconds(StateSpaceModel model, Scope notes)
    {
        const double Day = 86_400, Year = 365.25 * Day;
        string unit = notes.Find("TimeUnit")?.Text?.Invoke() ?? "";
        double seconds = unit.ToUpperInvariant() switch
        {
            "NANOSECONDS" => 1e-9,
            "MICROSECONDS" => 1e-6,
            "MILLISECONDS" => 1e-3,
            "MINUTES" => 60,
            "HOURS" => 3600,
            "DAYS" => Day,
            "WEEKS" => 7 * Day,
            "MONTHS" => Year / 12,
            "YEARS" => Year,
            _ => 1,
        };
        if (seconds == 1 || options.SampleTime > 0)
        {
            return model;
        }

        ComputeContext.Warn($"'{source}' counts time in {unit}. The model is converted to seconds.");
        return model.IsContinuous
            ? new StateSpaceModel(model.A / seconds, model.B / seconds, model.C, model.D, model.E, 0, model.IsScattering, model.Name)
            : model with { SampleTime = model.SampleTime * seconds };
    }
}
