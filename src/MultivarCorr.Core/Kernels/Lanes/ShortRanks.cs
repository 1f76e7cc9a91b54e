using System.Runtime.CompilerServices;
using MultivarCorr.Core.Kernels.Vectors;
using MultivarCorr.Core.Preparation;

namespace MultivarCorr.Core.Kernels.Lanes;

/// <summary>The table's ranks in 16 bits, padded to whole chunks of 64. A column is converted when it is first used.</summary>
internal sealed unsafe class ShortRanks(LaneLayout layout, Arena arena)
{
    private readonly bool[] converted = new bool[layout.Free.Length + layout.Groups.Required.Length];
    private readonly int stride = (layout.Samples + 63) & ~63;
    private RankedColumn[] columns = [];
    private short* ranks;

    public short* this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => converted[column] ? ranks + (long)column * stride : Convert(column);
    }

    public void Load(RankedColumn[] table)
    {
        ranks = ranks is null ? (short*)arena.Allocate((long)table.Length * stride * sizeof(short)) : ranks;
        columns = table;
        Array.Clear(converted);
    }

    private short* Convert(int column)
    {
        var source = columns[column].Ranks;
        var target = ranks + (long)column * stride;
        for (var i = 0; i < source.Length; i++)
        {
            target[i] = (short)source[i];
        }

        converted[column] = true;
        return target;
    }
}
