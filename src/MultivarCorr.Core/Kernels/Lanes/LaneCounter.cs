using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MultivarCorr.Core.Kernels.Vectors;
using MultivarCorr.Core.Preparation;

namespace MultivarCorr.Core.Kernels.Lanes;

/// <summary>
/// The kernel for screens of many groups. It turns the usual bit planes on their side: a vector holds one pair of
/// samples for hundreds of suffixes, one bit each. The counts of a prefix with all those suffixes are then a sum of rows
/// over the pairs that follow each trend of the prefix. Pairs tied in the prefix cost nothing, nothing is masked,
/// and the work is 2^S adders per pair and block at any N, with S the members in a lane. As in a matrix product,
/// a table of signs is reused by a batch of prefixes, and a prefix's list of pairs by a panel of blocks.
/// </summary>
internal unsafe class LaneCounter<TVector> : Counter
    where TVector : unmanaged, IVector<TVector>
{
    private readonly LaneKernel kernel;
    private readonly LaneLayout layout;
    private readonly CancellationToken cancellation;
    private readonly ShortRanks ranks;
    private readonly PrefixBatch batch;
    private readonly PairTile tile;
    private readonly PairLists<TVector> lists;
    private readonly LaneBlock<TVector>[] blocks;
    private readonly LaneFilter<TVector> filter;
    private readonly int classes;
    private readonly int tables;
    private readonly int bits;
    private readonly int batchSize;
    private readonly int tableStride;
    private readonly TVector* signs;
    private readonly TVector* counters;
    private readonly TVector* carries;
    private readonly TVector* cells;

    public LaneCounter(LaneKernel kernel, RankedColumn[] columns, CancellationToken cancellation)
        : this(kernel, columns, kernel.Layout.Classes, kernel.Layout.Patterns / 2, cancellation)
    {
    }

    /// <summary>Counts only the first <paramref name="classes"/> of each prefix, and the first <paramref name="tables"/> patterns with their mirror images.</summary>
    protected LaneCounter(LaneKernel kernel, RankedColumn[] columns, int classes, int tables, CancellationToken cancellation)
    {
        (this.kernel, layout, this.cancellation, this.classes, this.tables) = (kernel, kernel.Layout, cancellation, classes, tables);
        (bits, batchSize) = (layout.CounterBits, layout.Batch);
        (ranks, batch, tile) = (new ShortRanks(layout, Arena), new PrefixBatch(layout), new PairTile(layout.Samples));
        lists = new PairLists<TVector>(layout, classes, ranks, Arena);
        filter = new LaneFilter<TVector>(layout, columns, Arena);
        blocks = new LaneBlock<TVector>[layout.PanelLanes / LaneBlock<TVector>.Lanes];
        for (var slot = 0; slot < blocks.Length; slot++)
        {
            blocks[slot] = new LaneBlock<TVector>(layout, Arena);
        }

        // One more row than pairs: the zeros that pad the lists.
        tableStride = 2 * (64 * PairTile.WordsFor(layout.Samples) + 1);
        signs = Allocate((long)tables * tableStride);
        counters = Allocate((long)blocks.Length * tables * batchSize * classes * 2 * bits);
        carries = Allocate(tableStride / PairLists<TVector>.Step + 4);
        cells = Allocate(layout.Groups.TrendCount * BitMatrix<TVector>.Size);
    }

    public override void Screen(RankedColumn[] columns, UnitRange range, IGroupSink sink)
    {
        ranks.Load(columns);
        for (var unit = range.Start; unit < range.End;)
        {
            var units = kernel.PanelOf(unit, out var panel);
            var (first, end) = (unit - units.Start, Math.Min(range.End, units.End) - units.Start);
            LoadPanel(panel, first);
            for (var batches = (end - first + batchSize - 1) / batchSize; batches > 0; batches--, first += batch.Count)
            {
                cancellation.ThrowIfCancellationRequested();
                batch.Load(first, (int)((end - first) / batches));
                CountBatch();
                OfferBatch(sink);
            }

            unit = units.Start + end;
        }
    }

    /// <summary>Fills in the cells that were not counted.</summary>
    protected virtual void Complete(ReadOnlySpan<int> prefix, LaneBlock<TVector> block, TVector* cells)
    {
    }

    protected TVector* Allocate(long vectors) => (TVector*)Arena.Allocate(vectors * sizeof(TVector));

    private void LoadPanel(int panel, long firstPrefix)
    {
        for (var slot = 0; slot < blocks.Length; slot++)
        {
            var (block, firstLane) = (blocks[slot], (long)panel * layout.PanelLanes + slot * LaneBlock<TVector>.Lanes);
            if (block.FirstLane != firstLane)
            {
                block.Place(firstLane);
                if (block.Prefixes > 0)
                {
                    filter.Place(slot, block.Columns);
                }
            }

            if (block.Prefixes > firstPrefix && tables > 0)
            {
                block.Slice(ranks);
            }
        }
    }

    /// <summary>How many of the batch's prefixes make a group with some lane of a block.</summary>
    private int Fitting(int slot) => (int)Math.Clamp(blocks[slot].Prefixes - batch.First, 0, batch.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector* CountersOf(int slot, int table, int prefix) => counters + ((long)(slot * tables + table) * batchSize + prefix) * classes * 2 * bits;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountBatch()
    {
        tile.Restart();
        for (var fresh = true; tables > 0 && tile.MoveNext(); fresh = false)
        {
            cancellation.ThrowIfCancellationRequested();
            lists.Build(batch, tile);
            for (var slot = 0; slot < blocks.Length; slot++)
            {
                var listCount = Fitting(slot) * classes;
                if (listCount == 0)
                {
                    continue;
                }

                blocks[slot].WriteSigns(tile, signs, tables, tableStride);
                for (var table = 0; table < tables; table++)
                {
                    var counter = CountersOf(slot, table, 0);
                    for (var list = 0; list < listCount; list++, counter += 2 * bits)
                    {
                        if (fresh)
                        {
                            NativeMemory.Clear(counter, (nuint)(2 * bits * sizeof(TVector)));
                        }

                        if (lists.Start(list) != lists.Start(list + 1))
                        {
                            LaneAdder<TVector>.Add(lists.Start(list), lists.Start(list + 1), (byte*)(signs + table * tableStride), counter, bits, carries);
                        }
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OfferBatch(IGroupSink sink)
    {
        var (allClasses, lastPattern) = (layout.Classes, layout.Patterns - 1);
        for (var slot = 0; slot < blocks.Length; slot++)
        {
            var block = blocks[slot];
            for (int prefix = 0, fitting = Fitting(slot); prefix < fitting; prefix++)
            {
                for (var table = 0; table < tables; table++)
                {
                    var counter = CountersOf(slot, table, prefix);
                    for (var trend = 0; trend < classes; trend++, counter += 2 * bits)
                    {
                        BitMatrix<TVector>.Transpose(counter, 2, bits, cells + (table * allClasses + trend) * BitMatrix<TVector>.Size);
                        BitMatrix<TVector>.Transpose(counter + 1, 2, bits, cells + ((lastPattern - table) * allClasses + trend) * BitMatrix<TVector>.Size);
                    }
                }

                Complete(batch[prefix], block, cells);
                filter.Offer(batch[prefix], slot, block.Columns, (int)Math.Max(batch.FirstLane(prefix) - block.FirstLane, 0), cells, sink);
            }
        }
    }
}
