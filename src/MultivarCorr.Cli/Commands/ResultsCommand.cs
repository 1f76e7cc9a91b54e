using System.CommandLine;
using MultivarCorr.Cli.Input;
using MultivarCorr.Cli.Output;
using MultivarCorr.Core;
using MultivarCorr.Core.Preparation;
using MultivarCorr.Reports.Json;

namespace MultivarCorr.Cli.Commands;

/// <summary><c>results</c>: writes a finished result in any format.</summary>
internal sealed class ResultsCommand
{
    private readonly Argument<string> source = new("FILE.json") { Description = "A result saved as JSON; - for standard input." };
    private readonly Option<string> data = Flags.Text("--data", "TABLE", "The table that the result came from, for the report's plots of the samples.");
    private readonly InputOptions input = new();
    private readonly OutputOptions output = new();

    public static Command Create()
    {
        var results = new ResultsCommand();
        var command = new Command("results", "Write a saved result in another format.") { results.source, results.data };
        results.output.AddTo(command);
        results.input.AddTo(command);
        command.SetAction(results.FromFile);
        return command
            .WithExample("A saved result as a spreadsheet", "results result.json --out groups.csv")
            .WithExample("As a report, with plots of the samples", "results result.json --data table.csv --out report.html");
    }

    private int FromFile(ParseResult parsed)
    {
        Interruption.Watch();
        var (target, path) = (output.Bind(parsed), parsed.GetRequiredValue(source));
        if (path == "-" && parsed.GetValue(data) == "-")
        {
            throw new InputException("The result and --data cannot both come from standard input.");
        }

        using var stream = SavedFile.Open(path);
        var result = SavedResults.Read(stream, path == "-" ? "Standard input" : $"'{path}'");
        var analysis = parsed.GetValue(data) is { } table ? PrepareAgain(parsed, table, result) : null;
        foreach (var notice in result.Notices)
        {
            Messages.Notice(notice);
        }

        target.Write(result, () => analysis);
        return ExitCode.Done;
    }

    /// <summary>Prepares the table with the saved options, which must give the very data that was analysed.</summary>
    private Analysis PrepareAgain(ParseResult parsed, string path, AnalysisResult result)
    {
        AnalysisOptions options = result is ScreenResult screen ? screen.Options : ((MeasureResult)result).Options;
        var table = input.Read(parsed, path, options.Exclude).Table;
        var mismatch = $"--data '{path}' is not the table that this result came from, or needs the reading options it had then";
        Analysis analysis;
        try
        {
            analysis = Preparer.Prepare(table, options, [], input.MaxCells(parsed), Environment.ProcessorCount);
        }
        catch (InputException cause)
        {
            throw new InputException($"{mismatch}: {cause.Message}", cause);
        }

        return analysis.Dataset.Hash == result.DataHash ? analysis : throw new InputException($"{mismatch}: its data hash differs.");
    }
}
