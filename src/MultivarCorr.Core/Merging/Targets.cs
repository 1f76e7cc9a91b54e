using System.Runtime.InteropServices;
using MultivarCorr.Core.Statistics;

namespace MultivarCorr.Core.Merging;

/// <summary>All that a shuffle job needs of the real table: a measure's counts, or a screen's kept z values. Under 1 MiB.</summary>
internal sealed class Targets(byte[] bytes)
{
    public byte[] Bytes => bytes;

    public ReadOnlySpan<long> Counts => MemoryMarshal.Cast<byte, long>(bytes);

    /// <summary>For each kept group, the least z that reaches its own; descending.</summary>
    public ReadOnlySpan<double> Thresholds => MemoryMarshal.Cast<byte, double>(bytes);

    public static Targets Of(Sums measured) => new(MemoryMarshal.AsBytes(measured.Values.AsSpan()).ToArray());

    public static Targets Of(GroupList kept)
    {
        // Ranks follow the rounded z, so the exact values can be out of order.
        var thresholds = Array.ConvertAll(kept.Groups, group => ThresholdOf(group.Lead.Z));
        Array.Sort(thresholds);
        Array.Reverse(thresholds);
        return new Targets(MemoryMarshal.AsBytes(thresholds.AsSpan()).ToArray());
    }

    public static double ThresholdOf(double z) => z - Trends.Tolerance;

    /// <summary>The first threshold that <paramref name="z"/> reaches, or their number if it reaches none.</summary>
    public int FirstReached(double z)
    {
        var thresholds = Thresholds;
        var (low, high) = (0, thresholds.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = z >= thresholds[middle] ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
