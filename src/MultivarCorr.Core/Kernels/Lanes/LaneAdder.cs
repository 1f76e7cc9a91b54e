using System.Runtime.CompilerServices;
using MultivarCorr.Core.Kernels.Vectors;

namespace MultivarCorr.Core.Kernels.Lanes;

/// <summary>
/// The lane kernel's inner loop: adds listed rows of a table to a counter in every lane. The counters are bit planes,
/// and a tree of carry-save adders (Harley and Seal's) spends about one adder on a vector. No popcount is needed.
/// </summary>
internal static unsafe class LaneAdder<TVector>
    where TVector : unmanaged, IVector<TVector>
{
    /// <summary>
    /// <paramref name="counters"/> interleaves the planes of two counters, for the halves of a row, lowest first.
    /// <paramref name="carries"/> is room for two vectors per 16 entries.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ushort* list, ushort* end, byte* table, TVector* counters, int bits, TVector* carries)
    {
        TVector ones = counters[0], twos = counters[2], fours = counters[4], eights = counters[6];
        TVector onesM = counters[1], twosM = counters[3], foursM = counters[5], eightsM = counters[7];
        var carry = carries;
        for (; list < end; list += 16, carry += 2)
        {
            AddFour(list, table, ref ones, ref twos, ref onesM, ref twosM, out var a, out var aM);
            AddFour(list + 4, table, ref ones, ref twos, ref onesM, ref twosM, out var b, out var bM);
            var first = CarrySave.Add(ref fours, a, b);
            var firstM = CarrySave.Add(ref foursM, aM, bM);
            AddFour(list + 8, table, ref ones, ref twos, ref onesM, ref twosM, out a, out aM);
            AddFour(list + 12, table, ref ones, ref twos, ref onesM, ref twosM, out b, out bM);
            carry[0] = CarrySave.Add(ref eights, first, CarrySave.Add(ref fours, a, b));
            carry[1] = CarrySave.Add(ref eightsM, firstM, CarrySave.Add(ref foursM, aM, bM));
        }

        counters[0] = ones;
        counters[1] = onesM;
        counters[2] = twos;
        counters[3] = twosM;
        counters[4] = fours;
        counters[5] = foursM;
        counters[6] = eights;
        counters[7] = eightsM;
        Propagate(carries, carry, counters + 8, counters + 2 * bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddFour(
        ushort* list, byte* table, ref TVector ones, ref TVector twos, ref TVector onesM, ref TVector twosM, out TVector fours, out TVector foursM)
    {
        nint a = list[0], b = list[1], half = PairLists<TVector>.Half;
        var first = CarrySave.Add(ref ones, Row(table, a), Row(table, b));
        var firstM = CarrySave.Add(ref onesM, Row(table, a ^ half), Row(table, b ^ half));
        a = list[2];
        b = list[3];
        fours = CarrySave.Add(ref twos, first, CarrySave.Add(ref ones, Row(table, a), Row(table, b)));
        foursM = CarrySave.Add(ref twosM, firstM, CarrySave.Add(ref onesM, Row(table, a ^ half), Row(table, b ^ half)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Row(byte* table, nint entry) => *(TVector*)(table + entry * PairLists<TVector>.Unit);

    /// <summary>Each higher plane takes the carries two at a time, and leaves half as many for the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Propagate(TVector* carries, TVector* end, TVector* plane, TVector* lastPlane)
    {
        for (; plane < lastPlane && end > carries + 2; plane += 2)
        {
            TVector sum = plane[0], sumM = plane[1];
            end[0] = end[1] = default;
            var next = carries;
            for (var carry = carries; carry < end; carry += 4, next += 2)
            {
                next[0] = CarrySave.Add(ref sum, carry[0], carry[2]);
                next[1] = CarrySave.Add(ref sumM, carry[1], carry[3]);
            }

            plane[0] = sum;
            plane[1] = sumM;
            end = next;
        }

        for (TVector last = carries[0], lastM = carries[1]; plane < lastPlane; plane += 2)
        {
            TVector sum = plane[0], sumM = plane[1];
            plane[0] = TVector.Xor(sum, last);
            plane[1] = TVector.Xor(sumM, lastM);
            last &= sum;
            lastM &= sumM;
        }
    }
}
