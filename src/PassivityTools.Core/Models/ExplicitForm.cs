using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>T(s) = C(sI − A)⁻¹B + D + Σ s^(k+1)·Polynomial[k]: a model with no E, from <see cref="DescriptorElimination"/>.</summary>
/// <param name="Exact">[A B; C D] before it was rounded.</param>
/// <param name="Model">The same, rounded.</param>
/// <param name="Sizes">For each entry, the magnitude to which the rounding of the stored matrices is relative there.</param>
/// <param name="Polynomial">Up to the last coefficient that is not zero. An entry that rounding could explain is zero.</param>
/// <param name="PolynomialSizes">The sizes of those entries.</param>
internal sealed record ExplicitForm(
    ExtendedMatrix Exact, StateSpaceModel Model, StateSpaceModel Sizes, Matrix[] Polynomial, Matrix[] PolynomialSizes);
