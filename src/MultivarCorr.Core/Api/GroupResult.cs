namespace MultivarCorr.Core;

/// <summary>One group of a screen, described by its leading trend.</summary>
public sealed record GroupResult
{
    /// <summary>The place by z, from 1; null with <see cref="ScreenOptions.All"/>.</summary>
    public int? Rank { get; init; }

    /// <summary>The members, in table order.</summary>
    public required IReadOnlyList<string> Variables { get; init; }

    /// <summary>The leading trend: a sign per member, such as <c>[+-+]</c>.</summary>
    public required string Trend { get; init; }

    /// <summary>The pairs of samples that follow the leading trend.</summary>
    public required long Count { get; init; }

    /// <summary>The count of every trend, in the paper's order.</summary>
    public required IReadOnlyList<long> Counts { get; init; }

    /// <summary>The pairs of samples that are neither tied nor missing in any member.</summary>
    public required long UntiedPairs { get; init; }

    /// <summary>δ: the leading trend's share of the untied pairs.</summary>
    public required double Delta { get; init; }

    /// <summary>ι: its lead over the other trends, from −1 to 1.</summary>
    public required double Iota { get; init; }

    /// <summary>The paper's p. It cannot judge a screen; use <see cref="Q"/>.</summary>
    public required double PPaper { get; init; }

    /// <summary>Standard deviations above the count that shuffled columns give.</summary>
    public required double Z { get; init; }

    /// <summary>From 0, where one member is a bystander to the others, to 1.</summary>
    public required double WeakestLink { get; init; }

    /// <summary>How many groups of a shuffled table reach this z, on average; null without shuffles.</summary>
    public double? ByChance { get; init; }

    /// <summary>The family-wise error rate; null without shuffles.</summary>
    public double? PAdjusted { get; init; }

    /// <summary>The false discovery rate; null without shuffles.</summary>
    public double? Q { get; init; }
}
