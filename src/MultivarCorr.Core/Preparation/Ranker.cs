namespace MultivarCorr.Core.Preparation;

/// <summary>Turns values into dense ranks.</summary>
internal static class Ranker
{
    public static RankedColumn Rank(Variable variable)
    {
        var values = variable.Stored.Length == variable.Length ? variable.Stored : variable.ToArray();
        var ranks = new int[values.Length];
        if (!TryRankCounts(values, ranks))
        {
            RankBySorting(values, ranks);
        }

        return new RankedColumn(ranks);
    }

    /// <summary>Small whole numbers, which most abundances are, need no sort.</summary>
    private static bool TryRankCounts(ReadOnlySpan<double> values, int[] ranks)
    {
        var (limit, highest) = (Math.Min(8.0 * values.Length, 1 << 26), 0);
        for (var i = 0; i < values.Length; i++)
        {
            var whole = double.ConvertToIntegerNative<int>(values[i]);
            if (whole == values[i] && whole >= 0 && whole <= limit)
            {
                (ranks[i], highest) = (whole, Math.Max(highest, whole));
            }
            else if (double.IsNaN(values[i]))
            {
                ranks[i] = RankedColumn.Missing;
            }
            else
            {
                return false;
            }
        }

        // Shifted by one, so that the missing value has a place.
        var rankOf = new int[highest + 2];
        foreach (var value in ranks)
        {
            rankOf[value + 1] = 1;
        }

        rankOf[0] = RankedColumn.Missing;
        for (var value = 1; value < rankOf.Length; value++)
        {
            rankOf[value] += rankOf[value - 1];
        }

        for (var i = 0; i < ranks.Length; i++)
        {
            ranks[i] = rankOf[ranks[i] + 1];
        }

        return true;
    }

    private static void RankBySorting(ReadOnlySpan<double> values, int[] ranks)
    {
        var (sorted, rows, known) = (new double[values.Length], new int[values.Length], 0);
        for (var i = 0; i < values.Length; i++)
        {
            ranks[i] = RankedColumn.Missing;
            if (!double.IsNaN(values[i]))
            {
                (sorted[known], rows[known]) = (values[i], i);
                known++;
            }
        }

        Array.Sort(sorted, rows, 0, known);
        for (int i = 0, rank = 0; i < known; i++)
        {
            rank += i > 0 && sorted[i] != sorted[i - 1] ? 1 : 0;
            ranks[rows[i]] = rank;
        }
    }
}
