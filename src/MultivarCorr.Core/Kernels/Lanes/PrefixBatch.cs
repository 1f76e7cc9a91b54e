using MultivarCorr.Core.Planning;

namespace MultivarCorr.Core.Kernels.Lanes;

/// <summary>A run of consecutive prefixes.</summary>
internal sealed class PrefixBatch(LaneLayout layout)
{
    private readonly int[] members = new int[layout.Batch * layout.PrefixMembers];
    private readonly long[] firstLanes = new long[layout.Batch];
    private readonly int size = layout.PrefixMembers;

    public long First { get; private set; }

    public int Count { get; private set; }

    /// <summary>The columns of a prefix.</summary>
    public ReadOnlySpan<int> this[int prefix] => members.AsSpan(prefix * size, size);

    /// <summary>The first lane that makes a group with a prefix. Every later lane does too.</summary>
    public long FirstLane(int prefix) => firstLanes[prefix];

    public void Load(long first, int count)
    {
        (First, Count) = (first, count);
        var (required, positions) = (layout.Groups.Required, new int[layout.FreeInPrefix]);
        Subsets.UnrankByLast(first, layout.Free.Length, positions);
        for (var prefix = 0; prefix < count; prefix++, Subsets.AdvanceByLast(positions))
        {
            required.CopyTo(members, prefix * size);
            for (var k = 0; k < positions.Length; k++)
            {
                members[prefix * size + required.Length + k] = layout.Free[positions[k]];
            }

            firstLanes[prefix] = layout.FirstLaneAfter(positions.Length == 0 ? -1 : positions[^1]);
        }
    }
}
