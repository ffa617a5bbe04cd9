namespace PassivityTools.Core.Numerics;

internal static class Ordering
{
    /// <summary>
    /// Sorts the keys into ascending order, and returns where each one was. Shell's method, because the framework's sort of
    /// keys with items is not precompiled, and compiling it would take longer than a whole small analysis.
    /// </summary>
    public static int[] Sort(double[] keys)
    {
        int[] order = new int[keys.Length];
        for (int k = 0; k < keys.Length; k++)
        {
            order[k] = k;
        }

        for (int gap = keys.Length; gap > 1;)
        {
            gap = (gap + 1) / 3;
            for (int k = gap; k < keys.Length; k++)
            {
                for (int i = k; i >= gap && keys[i - gap] > keys[i]; i -= gap)
                {
                    (keys[i - gap], keys[i]) = (keys[i], keys[i - gap]);
                    (order[i - gap], order[i]) = (order[i], order[i - gap]);
                }
            }
        }

        return order;
    }
}
