using MultivarCorr.Core.Planning;

namespace MultivarCorr.Core.Preparation;

/// <summary>A question that is ready to count: ranked data, and options with exact names and no defaults left open.</summary>
internal sealed class Analysis
{
    public Analysis(Dataset dataset, AnalysisOptions options)
    {
        (Dataset, Options) = (dataset, options);
        var required = NameResolver.ResolveAll(Screen?.With ?? [], dataset.Names, "--with");
        Groups = new GroupSpace(dataset.Columns.Length, Screen?.Order ?? dataset.Columns.Length, required);
    }

    public Dataset Dataset { get; }

    public AnalysisOptions Options { get; }

    /// <summary>The options of a screen; null for a measure.</summary>
    public ScreenOptions? Screen => Options as ScreenOptions;

    public GroupSpace Groups { get; }

    public int Permutations => Options.Permutations ?? 0;

    public long Pairs => (long)Dataset.Samples * (Dataset.Samples - 1) / 2;

    /// <summary>From reading and preparing. Counting needs neither these, nor the labels, nor the sample names.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    public IReadOnlyDictionary<string, string> Labels { get; init; } = new Dictionary<string, string>();

    public IReadOnlyList<string>? SampleNames { get; init; }
}
