using MultivarCorr.Cli.Output;
using MultivarCorr.Core.Planning;
using MultivarCorr.Core.Preparation;
using static System.FormattableString;

namespace MultivarCorr.Cli.Commands;

/// <summary>Says how large a piece of work is before it starts.</summary>
internal static class WorkSummary
{
    public static void PrintDryRun(Analysis analysis, Plan plan, int threads) =>
        Console.Out.WriteLine(Invariant($"groups: {analysis.Groups.Count}\npairs: {analysis.Pairs}\njobs: {plan.Jobs}\nseconds: {plan.Seconds / threads:0.##}"));

    public static void Announce(Analysis analysis, Plan plan, int threads) =>
        Messages.Info(Invariant($"Counting {analysis.Groups.Count:N0} groups in {plan.Jobs:N0} jobs on {threads} threads."));
}
