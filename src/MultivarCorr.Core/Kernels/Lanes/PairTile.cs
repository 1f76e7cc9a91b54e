using System.Runtime.CompilerServices;

namespace MultivarCorr.Core.Kernels.Lanes;

/// <summary>
/// Walks the pair triangle in pieces whose table of signs stays in the second-level cache. A word is one later
/// sample against a chunk of up to 64 earlier ones; each of its pairs is a row of that table.
/// </summary>
internal sealed class PairTile(int samples)
{
    /// <summary>A table of up to 64 samples is one tile.</summary>
    public const int MostWords = 63;

    private const int UsualWords = 32;
    private int chunk;
    private int later;

    public int Words { get; private set; }

    public int[] Chunks { get; } = new int[MostWords];

    public int[] Laters { get; } = new int[MostWords];

    /// <summary>The row after those of the pairs. It is all zeros, and pads the lists.</summary>
    public int ZeroRow => 64 * WordsFor(samples);

    public static int WordsFor(int samples) => samples <= MostWords + 1 ? samples - 1 : UsualWords;

    /// <summary>The number of pairs in a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Length(int word) => Math.Min(Laters[word] - 64 * Chunks[word], 64);

    public void Restart() => (chunk, later) = (0, 1);

    public bool MoveNext()
    {
        for (Words = 0; Words < WordsFor(samples) && later < samples; Words++)
        {
            (Chunks[Words], Laters[Words]) = (chunk, later);
            if (++later == samples)
            {
                later = 64 * ++chunk + 1;
            }
        }

        return Words > 0;
    }
}
