using MultivarCorr.Core;
using MultivarCorr.Tables.Grids;

namespace MultivarCorr.Tables.Layouts;

/// <summary>The error for a word among numbers, with the ways out that fit it.</summary>
internal static class StrayWord
{
    public static InputException At(Grid grid, int row, int column, string variable, bool canExclude)
    {
        var word = grid.Text(row, column);
        var names = grid.Header.Names;
        var cells = grid.Texts(row, [.. Enumerable.Range(0, grid.Width)]);
        var wordyColumns = grid.Tallies.Count(tally => tally.Words > 0);
        var wayOut = cells.Skip(1).SequenceEqual(names.Skip(1)) ? "the row repeats the header, so delete it"
            : row == 0 && wordyColumns > 2 && wordyColumns >= names.Count(name => name.Length > 0) - 1
                ? $"if the row is the real header add --header-row {grid.Header.Source.LineAt(grid.RowOffsets[row])}, and if it holds units delete it (--na WORD and --exclude also apply)"
            : column == grid.Header.Corner && names[column] == variable && canExclude
                ? $"if the column names the samples add --sample-column {Typed(variable)}, else use --na {Typed(word)} or --exclude {Typed(variable)}"
            : $"correct it, read it as missing with --na {Typed(word)} or as 0 with --zero {Typed(word)}{(canExclude ? $", or leave the variable out with --exclude {Typed(variable)}" : "")}";
        return new InputException($"{Phrases.Quote(word)} in {grid.Place(row, column)} is not a number, unlike other cells of {Phrases.Quote(variable)}; {wayOut}.");
    }

    private static string Typed(string value) => value.Length is > 0 and < 40 && value.All(char.IsLetterOrDigit) ? value : Phrases.Quote(value);
}
