using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace MultivarCorr.Core.Preparation;

/// <summary>The analysed variables as ranks: all that counting needs, and all that its result depends on.</summary>
internal sealed class Dataset
{
    private const int Format = 1;
    private string? hash;

    public Dataset(IReadOnlyList<string> names, RankedColumn[] columns) => (Names, Columns) = (names, columns);

    public IReadOnlyList<string> Names { get; }

    public RankedColumn[] Columns { get; }

    public int Samples => Columns[0].Ranks.Length;

    /// <summary>SHA-256 of what <see cref="Write"/> writes, in hexadecimal.</summary>
    public string Hash => hash ??= ComputeHash();

    public static Dataset Read(Stream stream)
    {
        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        if (reader.ReadInt32() is not Format and var format)
        {
            throw new InvalidDataException($"The dataset has format {format}, and this release reads format {Format}.");
        }

        var (samples, variables) = (reader.ReadInt32(), reader.ReadInt32());
        var (names, columns) = (new string[variables], new RankedColumn[variables]);
        for (var k = 0; k < variables; k++)
        {
            names[k] = reader.ReadString();
            var ranks = new int[samples];
            stream.ReadExactly(MemoryMarshal.AsBytes(ranks.AsSpan()));
            columns[k] = new RankedColumn(ranks);
        }

        return new Dataset(names, columns);
    }

    /// <summary>Writes the stored form, little-endian: format, samples, variables, then each name with its 32-bit ranks.</summary>
    public void Write(Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        writer.Write(Format);
        writer.Write(Samples);
        writer.Write(Columns.Length);
        for (var k = 0; k < Columns.Length; k++)
        {
            writer.Write(Names[k]);
            writer.Write(MemoryMarshal.AsBytes(Columns[k].Ranks.AsSpan()));
        }
    }

    private string ComputeHash()
    {
        using var sha = SHA256.Create();
        using (var sink = new CryptoStream(Stream.Null, sha, CryptoStreamMode.Write))
        {
            Write(sink);
        }

        return Convert.ToHexStringLower(sha.Hash!);
    }
}
