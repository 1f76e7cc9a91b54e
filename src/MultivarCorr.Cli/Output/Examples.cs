using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace MultivarCorr.Cli.Output;

/// <summary>The examples at the end of a command's --help.</summary>
internal static class Examples
{
    private static readonly Dictionary<Command, List<string>> Lines = [];

    /// <summary>Adds an example and returns the command.</summary>
    /// <param name="command">The command whose help shows it.</param>
    /// <param name="purpose">What it does, in a few words.</param>
    /// <param name="arguments">What follows the program's name.</param>
    public static Command WithExample(this Command command, string purpose, string arguments)
    {
        Lines.TryAdd(command, []);
        Lines[command].Add($"  # {purpose}\n  multivarcorr {arguments}\n");
        return command;
    }

    public static void ShowInHelp(RootCommand root)
    {
        foreach (var option in root.Options)
        {
            if (option is HelpOption { Action: SynchronousCommandLineAction usual })
            {
                option.Action = new HelpWithExamples(usual);
            }
        }
    }

    private sealed class HelpWithExamples(SynchronousCommandLineAction usual) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var code = usual.Invoke(parseResult);
            if (Lines.TryGetValue(parseResult.CommandResult.Command, out var examples))
            {
                parseResult.InvocationConfiguration.Output.Write("Examples:\n" + string.Join('\n', examples));
            }

            return code;
        }
    }
}
