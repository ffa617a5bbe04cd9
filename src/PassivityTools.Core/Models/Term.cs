using PassivityTools.Core.Numerics;

namespace PassivityTools.Core.Models;

/// <summary>A computed entry. A relative change of ε in the stored matrices moves it by about ε·Size.</summary>
internal readonly record struct Term(Extended Value, double Size)
{
    public static Term operator -(Term term) => term with { Value = -term.Value };

    public static Term operator /(Term top, Term bottom)
    {
        Extended quotient = top.Value / bottom.Value;
        return new Term(quotient, Math.Max(top.Size, quotient.Size * bottom.Size) / bottom.Value.Size);
    }

    public static Term[] Row(Matrix matrix, int row)
    {
        var terms = new Term[matrix.Columns];
        for (int j = 0; j < terms.Length; j++)
        {
            Extended entry = matrix.At(row, j);
            terms[j] = new Term(entry, entry.Size);
        }

        return terms;
    }

    /// <summary>target −= factor·source. The largest size stands for their sum, which would grow far faster than the true error.</summary>
    public static void Subtract(Term[] target, Term factor, Term[] source)
    {
        for (int j = 0; j < source.Length && factor.Size > 0; j++)
        {
            ref Term term = ref source[j];
            if (term.Size > 0)
            {
                double size = Math.Max(factor.Size * term.Value.Size, factor.Value.Size * term.Size);
                target[j] = new Term(target[j].Value - (factor.Value * term.Value), Math.Max(target[j].Size, size));
            }
        }
    }
}
