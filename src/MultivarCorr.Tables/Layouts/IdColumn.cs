using MultivarCorr.Core;
using MultivarCorr.Core.Preparation;
using MultivarCorr.Tables.Grids;
using MultivarCorr.Tables.Text;

namespace MultivarCorr.Tables.Layouts;

/// <summary>Finds the column that names the variables, where each row is one.</summary>
internal static class IdColumn
{
    public const int None = -1;
    private const int LeastNames = 3;
    private const int LeastCodes = 5;

    public static int Find(Grid grid, ReadOptions options)
    {
        var (names, corner) = (grid.Header.Names, grid.Header.Corner);
        if (options.SampleColumns.Count > 0)
        {
            throw new InputException("--sample-column does not apply where samples are columns, since the header names them; --id-column names the column of the variables' ids.");
        }

        if (options.IdColumn is { } chosen)
        {
            return chosen == "none" ? None : NameResolver.Resolve(chosen, names, "--id-column");
        }

        if (!Headings.NamesFeatureIds(names[corner]) && Array.FindIndex(names, Headings.NamesFeatureIds) is >= 0 and var ids
            && (Headings.IsLineage(names[corner]) || Headings.IsRank(names[corner])))
        {
            return ids;
        }

        return FollowsNumbers(grid.Header) ? corner + 1
            : Headings.NamesRows(names[corner]) || Headings.IsTaxonId(names[corner]) || grid.Tallies[corner].Words * 2 > grid.Rows ? corner
            : MayBeCodes(grid, corner)
                ? throw new InputException($"The numbers under {Phrases.Quote(names[corner])} may be ids, or a sample; add --id-column {Phrases.Quote(names[corner])} or --id-column none.")
            : None;
    }

    /// <summary>Whether the first column has whole numbers, as R writes for rows without names, and the second a different species or feature in each row.</summary>
    public static bool FollowsNumbers(Header header)
    {
        var second = header.Corner + 1;
        return second < header.Names.Length && !Headings.NamesVariables(header.Names[header.Corner]) && Headings.NamesVariables(header.Names[second])
            && header.Peek(header.Corner).TrueForAll(cell => ulong.TryParse(cell, out _))
            && header.Peek(second) is { Count: >= LeastNames } names && new HashSet<string>(names).Count == names.Count
            && names.TrueForAll(name => !name.Contains(';') && !double.TryParse(name.Replace(',', '.'), out _));
    }

    /// <summary>A sample's counts repeat, and its name tends to have a digit.</summary>
    private static bool MayBeCodes(Grid grid, int column)
    {
        var seen = new HashSet<double>();
        return grid.Rows >= LeastCodes && !grid.Header.Names[column].Any(char.IsAsciiDigit)
            && Enumerable.Range(0, grid.Rows).All(row => double.IsInteger(grid[row, column]) && seen.Add(grid[row, column]));
    }
}
