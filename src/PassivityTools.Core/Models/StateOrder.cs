namespace PassivityTools.Core.Models;

internal static class StateOrder
{
    /// <summary>
    /// The strongly connected groups of states, each before those that drive it (Kosaraju's algorithm). The Schur form then leaves
    /// the poles of a cascade or a delay line exact, where mixing the states would scatter them.
    /// </summary>
    /// <param name="a">A real matrix with the nonzeros of A.</param>
    /// <returns>The states in that order, and for each state the number of its group.</returns>
    public static (int[] Order, int[] Groups) BlockTriangular(Matrix a)
    {
        int n = a.Rows;
        List<int> finished = [], order = [];
        Matrix mirror = a.Transpose();
        bool[] visited = new bool[n];
        for (int k = n - 1; k >= 0; k--)
        {
            Visit(mirror, k, visited, finished);
        }

        Array.Clear(visited);
        int[] groups = new int[n];
        for (int k = n - 1, group = 0; k >= 0; k--)
        {
            int first = order.Count;
            Visit(a, finished[k], visited, order);
            order.Sort(first, order.Count - first, null);
            for (int member = first; member < order.Count; member++)
            {
                groups[order[member]] = group;
            }

            group += order.Count > first ? 1 : 0;
        }

        return ([.. order], groups);
    }

    /// <summary>A depth-first search along the nonzeros of each column, which lists the states as it leaves them.</summary>
    private static void Visit(Matrix edges, int start, bool[] visited, List<int> finished)
    {
        if (visited[start])
        {
            return;
        }

        List<int> path = [start];
        int[] next = new int[visited.Length];
        visited[start] = true;
        while (path.Count > 0)
        {
            int state = path[^1];
            Span<double> column = edges.ColumnData(state);
            ref int k = ref next[state];
            while (k < column.Length && (visited[k] || column[k] == 0))
            {
                k++;
            }

            if (k < column.Length)
            {
                visited[k] = true;
                path.Add(k);
            }
            else
            {
                finished.Add(state);
                path.RemoveAt(path.Count - 1);
            }
        }
    }
}
