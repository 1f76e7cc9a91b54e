using System.CommandLine;

namespace MultivarCorr.Cli.Output;

/// <summary>The options that say where a result goes, and in which format.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> format = Flags.Text("--format", "json", "The format of the result.");

    public void AddTo(Command command) => command.Add(format);

    /// <summary>Checks the options before any work is done.</summary>
    public ResultOutput Bind(ParseResult parsed)
    {
        Flags.Choice(parsed, format);
        return new ResultOutput();
    }
}
