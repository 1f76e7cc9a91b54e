using MultivarCorr.Core.Preparation;

namespace MultivarCorr.Core.Kernels;

internal static class CostModel
{
    public static double Shuffle(Analysis analysis) => 2e-9 * analysis.Dataset.Samples * analysis.Dataset.Columns.Length;
}
