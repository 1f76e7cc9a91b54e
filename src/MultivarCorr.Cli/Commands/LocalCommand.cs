using System.CommandLine;
using MultivarCorr.Cli.Output;
using MultivarCorr.Core;
using MultivarCorr.Core.Planning;
using MultivarCorr.Core.Running;

namespace MultivarCorr.Cli.Commands;

/// <summary><c>measure</c> and <c>screen</c> on this machine.</summary>
internal static class LocalCommand
{
    public static Command Create(AnalysisArguments arguments)
    {
        var (command, output) = (new Command(arguments.Name, arguments.Description), new OutputOptions());
        arguments.AddTo(command);
        output.AddTo(command);
        command.SetAction(parsed => Run(parsed, arguments, output.Bind(parsed)));
        return command;
    }

    private static int Run(ParseResult parsed, AnalysisArguments arguments, ResultOutput output)
    {
        var cancellation = Interruption.Watch();
        var work = arguments.Work.Bind(parsed);
        var analysis = arguments.Prepare(parsed);
        var plan = Planner.ForThreads(analysis, work.Split, work.Jobs, work.Threads);
        if (work.DryRun)
        {
            WorkSummary.PrintDryRun(analysis, plan, work.Threads);
            return ExitCode.Done;
        }

        WorkSummary.Announce(analysis, plan, work.Threads);
        using var progress = new ProgressDisplay();
        var result = LocalRun.Execute(analysis, plan, new RunOptions { Threads = work.Threads, Progress = progress, Cancellation = cancellation });
        foreach (var notice in result.Notices.Skip(analysis.Notices.Count))
        {
            Messages.Notice(notice);
        }

        output.Write(result, () => analysis);
        return ExitCode.Done;
    }
}
