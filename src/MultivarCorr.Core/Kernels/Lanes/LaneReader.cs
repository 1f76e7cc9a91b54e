using System.Runtime.CompilerServices;
using MultivarCorr.Core.Statistics;

namespace MultivarCorr.Core.Kernels.Lanes;

/// <summary>
/// Takes one group out of the lanes: its members back in table order, and its cells as the paper's trends.
/// Bit k−1 of a cell is set where member k, in the kernel's order, runs against member 0.
/// </summary>
internal sealed unsafe class LaneReader(LaneLayout layout, int lanes)
{
    private readonly int[] walked = new int[layout.Groups.Order];
    private readonly int[] members = new int[layout.Groups.Order];
    private readonly int[] trendOfCell = new int[layout.Groups.TrendCount];
    private readonly long[] counts = new long[layout.Groups.TrendCount];

    /// <summary>The lane's columns and cells are each a block's lanes apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(ReadOnlySpan<int> prefix, int* columns, uint* cells, IGroupSink sink)
    {
        for (var k = 0; k < walked.Length; k++)
        {
            walked[k] = k < prefix.Length ? prefix[k] : columns[(k - prefix.Length) * lanes];
        }

        for (var k = 0; k < walked.Length; k++)
        {
            var place = 0;
            foreach (var other in walked)
            {
                place += other < walked[k] ? 1 : 0;
            }

            members[place] = walked[k];
            var flip = Trends.OfSigns(1 << place, walked.Length);
            for (int cell = 0, known = (1 << k) / 2; cell < known; cell++)
            {
                trendOfCell[known + cell] = trendOfCell[cell] ^ flip;
            }
        }

        for (var cell = 0; cell < counts.Length; cell++)
        {
            counts[trendOfCell[cell]] = cells[cell * lanes];
        }

        sink.Offer(members, counts);
    }
}
