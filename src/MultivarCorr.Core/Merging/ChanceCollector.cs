using MultivarCorr.Core.Preparation;
using MultivarCorr.Core.Statistics;

namespace MultivarCorr.Core.Merging;

/// <summary>Gathers a shuffle job's <see cref="ChanceTally"/>. It keeps no group.</summary>
internal sealed class ChanceCollector : GroupSink
{
    private readonly Targets targets;

    public ChanceCollector(Analysis analysis, Targets targets, int firstPermutation, int permutations)
        : base(analysis)
    {
        this.targets = targets;
        Floor = targets.Thresholds.IsEmpty ? double.PositiveInfinity : targets.Thresholds[^1];
        Tally = new ChanceTally(new long[targets.Thresholds.Length], firstPermutation, new int[permutations]);
        Array.Fill(Tally.Best, ChanceTally.NoneReached);
    }

    public ChanceTally Tally { get; }

    /// <summary>The shuffle that offered groups belong to.</summary>
    public int Permutation { get; set; }

    protected override void Keep(ReadOnlySpan<int> members, ReadOnlySpan<long> counts, Lead lead)
    {
        var reached = targets.FirstReached(lead.Z);
        Tally.Hits[reached]++;
        ref var best = ref Tally.Best[Permutation - Tally.FirstPermutation];
        best = Math.Min(best, reached);
    }
}
