using MultivarCorr.Core.Preparation;

namespace MultivarCorr.Core.Statistics;

/// <summary>The shuffled tables. Seeds must give the same tables in every release, so the generator may never change.</summary>
internal sealed class Shuffler(RankedColumn[] original, ulong seed)
{
    private readonly RankedColumn[] shuffled = Array.ConvertAll(original, column => column.Copy());

    /// <summary>One step of SplitMix64.</summary>
    public static ulong Next(ref ulong state)
    {
        var z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>Table number <paramref name="permutation"/>, from 1. It is valid until the next call.</summary>
    public RankedColumn[] Shuffle(int permutation)
    {
        var state = seed;
        state = Next(ref state) ^ (ulong)permutation;
        var table = Next(ref state);
        for (var k = 0; k < original.Length; k++)
        {
            var ranks = shuffled[k].Ranks;
            original[k].Ranks.AsSpan().CopyTo(ranks);
            FisherYates(ranks, table ^ (ulong)k);
        }

        return shuffled;
    }

    private static void FisherYates(int[] ranks, ulong state)
    {
        for (var i = ranks.Length - 1; i > 0; i--)
        {
            // The high word of random × (i + 1), in two halves since i + 1 has only 32 bits.
            var (random, choices) = (Next(ref state), (ulong)i + 1);
            var j = (int)(((random >> 32) * choices + ((uint)random * choices >> 32)) >> 32);
            (ranks[i], ranks[j]) = (ranks[j], ranks[i]);
        }
    }
}
