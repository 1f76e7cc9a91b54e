using MultivarCorr.Core.Planning;
using MultivarCorr.Core.Preparation;
using MultivarCorr.Core.Statistics;

namespace MultivarCorr.Core.Kernels;

/// <summary>Looks at each pair of samples in turn. It needs no set-up and no compiling, so it wins on tiny tables.</summary>
internal sealed class PairwiseCounter(GroupSpace groups, CancellationToken cancellation) : TileCounter(groups)
{
    public override void Add(RankedColumn[] columns, long firstGroup, Tile tile, Span<long> counts)
    {
        var (order, samples) = (Groups.Order, columns[0].Ranks.Length);
        var (cursor, rows) = (new GroupCursor(Groups, firstGroup), new int[(long)samples * order]);
        for (; !counts.IsEmpty; counts = counts[Groups.TrendCount..], cursor.Advance())
        {
            // Only complete samples are copied, so the tile's end moves with them.
            var (complete, inTile) = (0, 0);
            for (var sample = tile.Start; sample < samples; sample++)
            {
                var signs = 0;
                for (var k = 0; k < order; k++)
                {
                    signs |= rows[complete * order + k] = columns[cursor.Members[k]].Ranks[sample];
                }

                complete += signs < 0 ? 0 : 1;
                inTile = sample < tile.End ? complete : inTile;
            }

            for (var a = 0; a < inTile; a++)
            {
                cancellation.ThrowIfCancellationRequested();
                AddPairs(rows.AsSpan(a * order, order), rows.AsSpan((a + 1) * order, (complete - a - 1) * order), counts);
            }
        }
    }

    private static void AddPairs(ReadOnlySpan<int> first, ReadOnlySpan<int> later, Span<long> counts)
    {
        for (; !later.IsEmpty; later = later[first.Length..])
        {
            var (falls, untied) = (0, 1);
            for (var k = first.Length - 1; k >= 0; k--)
            {
                var step = later[k] - first[k];
                falls = falls << 1 | step >>> 31;
                untied &= (step | -step) >>> 31;
            }

            counts[Trends.OfSigns(falls, first.Length)] += untied;
        }
    }
}
