namespace MultivarCorr.Core.Merging;

/// <summary>Counts that add: the trends of a slot's groups in one tile, or the shuffles that beat each trend of a measure.</summary>
internal sealed class Sums(long[] values) : Tally
{
    public long[] Values => values;

    public static Sums Read(BinaryReader reader) => new(ReadArray<long>(reader));

    public override Tally Merge(Tally other) => new Sums(Add(values, ((Sums)other).Values));

    protected override void Write(BinaryWriter writer)
    {
        writer.Write((byte)Kind.Sums);
        WriteArray(writer, values);
    }
}
