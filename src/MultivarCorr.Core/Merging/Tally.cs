using System.Runtime.InteropServices;

namespace MultivarCorr.Core.Merging;

/// <summary>
/// What a job returns. Merging is associative and commutative, over whole numbers and a total order,
/// which is why no split and no order of arrival changes a result.
/// </summary>
internal abstract class Tally
{
    protected enum Kind : byte
    {
        Sums = 1,
        Groups = 2,
        Chance = 3,
    }

    public static Tally FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return (Kind)reader.ReadByte() switch
        {
            Kind.Sums => Sums.Read(reader),
            Kind.Groups => GroupList.Read(reader),
            Kind.Chance => ChanceTally.Read(reader),
            var kind => throw new InvalidDataException($"A stored tally has the unknown kind {kind}."),
        };
    }

    /// <summary>A new tally of both; neither is changed.</summary>
    public abstract Tally Merge(Tally other);

    public byte[] ToBytes()
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        Write(writer);
        return stream.ToArray();
    }

    protected abstract void Write(BinaryWriter writer);

    protected static void WriteArray<T>(BinaryWriter writer, T[] values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    protected static T[] ReadArray<T>(BinaryReader reader)
        where T : unmanaged
    {
        var values = new T[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    protected static long[] Add(long[] left, long[] right)
    {
        if (left.Length != right.Length)
        {
            throw new InvalidDataException($"Tallies of {left.Length} and {right.Length} counts cannot be added.");
        }

        var sums = new long[left.Length];
        for (var i = 0; i < sums.Length; i++)
        {
            sums[i] = left[i] + right[i];
        }

        return sums;
    }
}
