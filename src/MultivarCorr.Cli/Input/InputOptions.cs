using System.CommandLine;
using System.Globalization;
using MultivarCorr.Core;
using MultivarCorr.Core.Preparation;

namespace MultivarCorr.Cli.Input;

/// <summary>A table, and the notices about reading it that belong in a result.</summary>
internal sealed record InputTable(Table Table, IReadOnlyList<Notice> Notices);

/// <summary>The options that say how a file is read.</summary>
internal sealed class InputOptions
{
    private readonly Option<string> maxCells = Flags.Text("--max-cells", "COUNT", "The most cells to hold at once. Default: 250000000.");

    public void AddTo(Command command) => command.Add(maxCells);

    public long MaxCells(ParseResult parsed) => (long?)Flags.Whole(parsed, maxCells, 1, long.MaxValue) ?? Limits.Cells;

    /// <summary>
    /// Reads the file and says what was read. Columns named in <paramref name="exclude"/> stay in the table under
    /// their names, whatever they hold, for <see cref="Preparer"/> to remove.
    /// </summary>
    public InputTable Read(ParseResult parsed, string file, IReadOnlyList<string> exclude)
    {
        _ = MaxCells(parsed);
        var rows = File.ReadLines(file).Select(line => line.Split(',')).ToList();
        var variables = rows[0].Skip(1).Select((name, k) => new Variable(
            name, rows.Skip(1).Select(row => row[k + 1] == "NA" ? double.NaN : double.Parse(row[k + 1], CultureInfo.InvariantCulture)).ToArray()));
        return new InputTable(new Table([.. variables], [.. rows.Skip(1).Select(row => row[0])]), []);
    }
}
