using MultivarCorr.Core.Kernels;
using MultivarCorr.Core.Preparation;
using static System.FormattableString;

namespace MultivarCorr.Core.Planning;

/// <summary>Cuts an analysis into jobs of about even cost.</summary>
internal static class Planner
{
    /// <summary>A job that returns the counts of every group, as a tile or as --all does, holds at most this many: 2 MiB.</summary>
    private const long MostCountsPerJob = 1 << 18;

    private const long MostListedPerJob = 1 << 14;
    private const double LongestJobSeconds = 60;
    private const double ClusterJobSeconds = 2;
    private const double LocalJobSeconds = 0.5;
    private const double ShortestLocalJobSeconds = 0.004;
    private const int JobsPerThread = 8;
    private const int JobsOfANamedSplit = 8;

    /// <summary>Jobs worth seconds each, so that messages and transactions cost next to nothing.</summary>
    public static Plan ForCluster(Analysis analysis, Split split, long? jobs) =>
        Plan(analysis, split, jobs, seconds => seconds / ClusterJobSeconds);

    /// <summary>Jobs short enough that threads finish together and progress moves.</summary>
    public static Plan ForThreads(Analysis analysis, Split split, long? jobs, int threads) =>
        Plan(analysis, split, jobs, seconds =>
            Math.Max(seconds / LocalJobSeconds, threads == 1 ? 1 : Math.Min(seconds / ShortestLocalJobSeconds, (double)threads * JobsPerThread)));

    private static Plan Plan(Analysis analysis, Split split, long? jobs, Func<double, double> usualJobs)
    {
        var (groups, permutations) = (analysis.Groups.Count, analysis.Permutations);
        if ((double)groups * (permutations + 1) > Limits.Groups)
        {
            throw new InputException(Invariant(
                $"{groups:N0} groups in the real table and {permutations:N0} shuffled ones make {(double)groups * (permutations + 1):0.##e0} groups, over the limit of 1e15; lower --order or --permutations, or raise --min-prevalence."));
        }

        var ranked = analysis.Screen is { All: false };
        var observed = KernelCatalog.Cheapest(analysis, inTableOrder: !ranked || split == Split.Tiles);
        var shuffled = ranked && split == Split.Tiles ? KernelCatalog.Cheapest(analysis, inTableOrder: false) : observed;
        var shuffledSeconds = permutations * (shuffled.Seconds + CostModel.Shuffle(analysis));
        return new Plan(
            CutObserved(analysis, split, observed, Wanted(observed.Seconds)),
            permutations == 0 ? null : CutShuffled(analysis, split, shuffled, shuffledSeconds, Wanted(shuffledSeconds)));

        long Wanted(double seconds)
        {
            var least = split == Split.Auto ? 1 : JobsOfANamedSplit;
            var wanted = jobs is { } asked
                ? Math.Max(asked * seconds / (observed.Seconds + shuffledSeconds), asked / 4.0)
                : Math.Max(usualJobs(seconds), least);
            return (long)Math.Clamp(Math.Round(Math.Max(wanted, seconds / LongestJobSeconds)), 1, 1e15);
        }
    }

    private static PhasePlan CutObserved(Analysis analysis, Split split, KernelCost kernel, long wanted)
    {
        var groups = analysis.Groups;
        var mostPerRange = Math.Min(Math.Max(MostCountsPerJob / groups.TrendCount, 1), MostListedPerJob);
        var boundedRanges = Ceiling(groups.Count, mostPerRange);

        // Few groups of a tall table share their planes best in one range, cut into tiles.
        var tiled = kernel.Choice.TakesTiles && split switch
        {
            Split.Tiles => true,
            Split.Auto => wanted > 1 && (kernel.Choice.UsesPlanes ? boundedRanges < wanted : groups.Count < wanted && kernel.Choice.Kind != KernelKind.Sorting),
            _ => kernel.Seconds / groups.Count > LongestJobSeconds && kernel.Choice.Kind != KernelKind.Sorting,
        };
        if (tiled)
        {
            var tiles = Math.Clamp(Math.Max(Ceiling(wanted, boundedRanges), wanted > 1 ? 2 : 1), 1, MostTiles(analysis, split));
            return new PhasePlan(kernel.Choice, Math.Clamp(wanted / tiles, boundedRanges, groups.Count), 1, (int)tiles, kernel.Seconds);
        }

        var ranges = Math.Max(Math.Min(wanted, kernel.MostRanges), analysis.Screen is { All: true } ? boundedRanges : 1);
        return new PhasePlan(kernel.Choice, ranges, 1, 1, kernel.Seconds);
    }

    private static PhasePlan CutShuffled(Analysis analysis, Split split, KernelCost kernel, double seconds, long wanted)
    {
        var permutations = analysis.Permutations;
        var permutationRanges = (int)Math.Min(wanted, permutations);
        var rest = (long)Math.Round((double)wanted / permutationRanges);
        if (analysis.Screen is not null)
        {
            // z needs a group's whole counts, so a screen's shuffles are never tiled.
            return new PhasePlan(kernel.Choice, Math.Min(rest, kernel.MostRanges), permutationRanges, 1, seconds);
        }

        if (split == Split.Tiles)
        {
            var bounded = Ceiling(permutations, Math.Max(MostCountsPerJob / analysis.Groups.TrendCount, 1));
            permutationRanges = (int)Math.Max(bounded, Math.Min(permutations, wanted / 4));
            rest = Math.Max(Ceiling(wanted, permutationRanges), wanted > 1 ? 2 : 1);
        }
        else if (kernel.Choice.Kind == KernelKind.Sorting)
        {
            rest = 1;
        }

        return new PhasePlan(kernel.Choice, 1, permutationRanges, (int)Math.Min(rest, MostTiles(analysis, split)), seconds);
    }

    /// <summary>A strip narrower than a vector wastes lanes, so only a user who asks for tiles gets one.</summary>
    private static long MostTiles(Analysis analysis, Split split) =>
        split == Split.Tiles ? analysis.Dataset.Samples - 1 : Math.Max(analysis.Dataset.Samples / 2048, 1);

    private static long Ceiling(long count, long size) => (count + size - 1) / size;
}
