namespace MultivarCorr.Core.Planning;

/// <summary>Walks the groups in table order.</summary>
internal sealed class GroupCursor
{
    private readonly GroupSpace groups;
    private readonly int[] chosen;

    public GroupCursor(GroupSpace groups, long start)
    {
        (this.groups, chosen, Members) = (groups, new int[groups.Chosen], new int[groups.Order]);
        Subsets.Unrank(start, groups.Free.Length, chosen);
        Interleave();
    }

    /// <summary>The current group's columns, ascending.</summary>
    public int[] Members { get; }

    public void Advance()
    {
        Subsets.Advance(groups.Free.Length, chosen);
        Interleave();
    }

    private void Interleave()
    {
        var (required, free) = (groups.Required, groups.Free);
        for (int k = 0, r = 0, c = 0; k < Members.Length; k++)
        {
            Members[k] = c == chosen.Length || (r < required.Length && required[r] < free[chosen[c]]) ? required[r++] : free[chosen[c++]];
        }
    }
}
