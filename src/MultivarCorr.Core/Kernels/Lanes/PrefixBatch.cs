using MultivarCorr.Core.Planning;

namespace MultivarCorr.Core.Kernels.Lanes;

/// <summary>Whether a prefix, whose last free member is at a position, can be in any group that the sink would keep.</summary>
internal delegate bool PrefixTest(ReadOnlySpan<int> prefix, int lastPosition);

/// <summary>The next prefixes of a panel.</summary>
internal sealed class PrefixBatch(LaneLayout layout)
{
    private readonly int[] members = new int[layout.Batch * layout.PrefixMembers];
    private readonly long[] firstLanes = new long[layout.Batch];
    private readonly int length = layout.PrefixMembers;

    public int Count { get; private set; }

    /// <summary>The columns of a prefix.</summary>
    public ReadOnlySpan<int> this[int prefix] => members.AsSpan(prefix * length, length);

    /// <summary>The first lane that makes a group with a prefix. Every later lane does too.</summary>
    public long FirstLane(int prefix) => firstLanes[prefix];

    /// <summary>How many of the prefixes make a group with some lane before this one. They are the first ones.</summary>
    public int CountBefore(long lane)
    {
        var (low, high) = (0, Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = firstLanes[middle] < lane ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Takes up to <paramref name="size"/> wanted prefixes from a range, and returns where it stopped.</summary>
    public long Load(UnitRange range, int size, PrefixTest wanted)
    {
        var (required, positions, next) = (layout.Groups.Required, new int[layout.FreeInPrefix], range.Start);
        Subsets.UnrankByLast(next, layout.Free.Length, positions);
        for (Count = 0; Count < size && next < range.End; next++, Subsets.AdvanceByLast(positions))
        {
            var prefix = members.AsSpan(Count * length, length);
            required.CopyTo(prefix);
            for (var k = 0; k < positions.Length; k++)
            {
                prefix[required.Length + k] = layout.Free[positions[k]];
            }

            var last = positions.Length == 0 ? -1 : positions[^1];
            if (wanted(prefix, last))
            {
                firstLanes[Count++] = layout.FirstLaneAfter(last);
            }
        }

        return next;
    }
}
