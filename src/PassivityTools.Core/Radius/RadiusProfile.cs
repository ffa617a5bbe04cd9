using PassivityTools.Core.Models;
using static System.FormattableString;

namespace PassivityTools.Core.Radius;

/// <summary>
/// ρ(ω) = max over γ of μ at one angle of the chart, with its derivative. Image is the null vector's part (E₁ᵀw, E₂ᵀw), at unit
/// lengths.
/// </summary>
internal sealed record RadiusPoint(double Angle, Scaling Scaling, double Slope, RankOne Image)
{
    public double Radius => Scaling.Worst.Size;

    /// <summary>The best multiplier here: a = ργ².</summary>
    public double Multiplier => Radius * Scaling.Gamma * Scaling.Gamma;

    /// <summary>The downhill move to the minimum of the cubic that matches both points, kept well short of the other.</summary>
    public double MoveToward(RadiusPoint other)
    {
        double width = other.Angle - Angle, rise = (other.Radius / Radius) - 1;
        double first = Slope * width / Radius, last = other.Slope * width / Radius;
        double square = (3 * rise) - (2 * first) - last, cube = first + last - (2 * rise);
        double fraction = -first / (square + Math.Sqrt((square * square) - (3 * cube * first)));
        return width * (fraction > 0 ? Math.Min(fraction, 0.66) : 0.5);
    }
}

/// <summary>The least perturbation that ends strict passivity at a given angle, and local minima of its size.</summary>
internal sealed class RadiusProfile(StateSpaceModel model, GammaPencil pencil, BoundaryChart chart)
{
    private const int MaxDescentSteps = 80;
    private const int EdgeBisections = 14;

    /// <summary>The range in which the edges of a multiplier's interval are sought, on a logarithmic scale.</summary>
    private const double NearestEdge = 1e-11, FarthestEdge = 2;

    /// <summary>A radius whose error is more than this share of it has no digit to report.</summary>
    private const double MaxRelativeError = 0.125;

    /// <summary>About the multiply-adds of a rough point: some tens of complex triangular solves.</summary>
    public double RoughWork => 100.0 * model.StateCount * model.StateCount;

    /// <summary>The point at an angle, with the search over γ started from the given one.</summary>
    public RadiusPoint At(double angle, double gamma, Accuracy accuracy)
    {
        Complex z = chart.Point(angle);
        InverseForm form = pencil.At(z).Form;
        Scaling scaling = ScalingSearch.Run(form, gamma, accuracy);

        // One more product restores the tiny parts of the null vector, on which the derivative rests when the gain is extreme.
        (Matrix p, Matrix q) = form.Halves(form.Times(scaling.Gamma, Matrix.Stack(scaling.Worst.P, scaling.Worst.Q)));
        var image = new RankOne(1, p / p.FrobeniusNorm(), q / q.FrobeniusNorm());
        Complex overlap = image.P.RowRange(0, model.StateCount).AdjointTimes(image.Q.RowRange(0, model.StateCount)).At(0, 0);
        return new RadiusPoint(angle, scaling, -(chart.Tangent(angle) * overlap).Real, image);
    }

    /// <summary>Whether μ is above the level at this angle, for the γ of the multiplier.</summary>
    public bool Exceeds(double angle, Multiplier multiplier, double level)
    {
        Complex z = chart.Point(angle);
        double gamma = Math.Sqrt(multiplier.At(z) / level);
        return gamma > 0 && pencil.At(z).Mu(gamma) > level;
    }

    /// <summary>
    /// The middle of the interval of multipliers that keep μ above the level. The best multiplier may lie at its very edge, when μ falls
    /// steeply on one side and hardly at all on the other. The edges may be at any distance, so the bisection is on its logarithm.
    /// </summary>
    public double SafestMultiplier(RadiusPoint point, double level)
    {
        GammaInverse inverse = pencil.At(chart.Point(point.Angle));
        return point.Multiplier * Math.Exp((Room(1) - Room(-1)) / 2);

        double Room(int direction)
        {
            double inside = NearestEdge, outside = FarthestEdge;
            for (int step = 0; step < EdgeBisections; step++)
            {
                double room = Math.Sqrt(inside * outside), gamma = Math.Sqrt(point.Multiplier * Math.Exp(direction * room) / level);
                (inside, outside) = inverse.Mu(gamma) > level ? (room, outside) : (inside, room);
            }

            return inside;
        }
    }

    /// <summary>Goes downhill with doubling steps until a minimum is bracketed, then closes in by cubic interpolation.</summary>
    public RadiusPoint Descend(RadiusPoint start, double step, Accuracy accuracy)
    {
        RadiusPoint here = At(start.Angle, start.Scaling.Gamma, accuracy);
        RadiusPoint? beyond = null;
        for (int k = 0; k < MaxDescentSteps; k++, step *= 2)
        {
            double move = beyond is null ? -Math.CopySign(Math.Min(step, 1), here.Slope) : here.MoveToward(beyond);
            if (Math.Abs(here.Slope * move) <= 10 * accuracy.Gap * here.Radius || here.Angle + move == here.Angle)
            {
                break;
            }

            RadiusPoint next = At(here.Angle + move, here.Scaling.Gamma, accuracy);
            (here, beyond) = next.Radius >= here.Radius ? (here, next) : (next, next.Slope * here.Slope > 0 ? beyond : here);
        }

        return here;
    }

    /// <summary>
    /// The perturbation in the model's coordinates, with its size found again by another factorization, and an estimate of the
    /// absolute error: the disagreement, plus what rounding each entry of the model can do.
    /// </summary>
    public (RankOne Worst, double Error) Confirm(RadiusPoint point)
    {
        Complex z = chart.Point(point.Angle);
        InverseForm form = pencil.Directly(z).Form;
        Matrix found = Matrix.Stack(pencil.ToModel(point.Scaling.Worst.P), pencil.ToModel(point.Scaling.Worst.Q));
        RankOne worst = form.Along(found);
        if (!model.IsComplex && BoundaryChart.IsReal(point.Angle) && found.IsComplex)
        {
            // Here Γ is real, and so is the vector but for a phase.
            Complex phase = Complex.Sqrt((found.Transpose() * found).At(0, 0));
            RankOne real = form.Along((Complex.Conjugate(phase) * found).RealPart());
            worst = real.Size <= worst.Size * (1 + Accuracy.Fine.Gap) ? real : worst;
        }

        double rounding = pencil.RoundingError(z, point.Radius, point.Image);
        double error = Math.Abs(worst.Size - point.Radius) + Math.Abs(point.Radius - point.Scaling.LowerBound) + (2 * rounding);
        return error <= MaxRelativeError * worst.Size && double.IsFinite(error) ? (worst, error) : throw new PassivityException(
            PassivityError.NotConverged,
            Invariant($"The radius, about {point.Radius:G2}, is lost in the rounding of this realization's entries."))
        {
            Remedy = Remedy.Normalize,
        };
    }
}
