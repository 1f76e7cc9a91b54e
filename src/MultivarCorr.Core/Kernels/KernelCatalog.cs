using MultivarCorr.Core.Preparation;

namespace MultivarCorr.Core.Kernels;

internal static class KernelCatalog
{
    public static KernelCost Cheapest(Analysis analysis, bool inTableOrder) =>
        new(new KernelChoice(KernelKind.Pairwise), 1e-9 * analysis.Groups.Count * analysis.Pairs * analysis.Groups.Order, analysis.Groups.Count);

    public static Kernel Create(Analysis analysis, KernelChoice choice) =>
        new TableOrderKernel(analysis.Groups, cancellation => new PairwiseCounter(analysis.Groups, cancellation));
}
